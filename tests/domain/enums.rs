//! Enums whose variant is named in the input.

use std::collections::BTreeMap;

use nullable_core::Attributes;
use serde::Serialize;
use serde_json::{Value, json};

use crate::outcome::{errors, found, round_trips, valid, written};
use crate::support::{NONE, faults};

#[derive(Attributes, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[attr(rename_all = "kebab-case")]
enum Status {
    InProgress = 4,
    #[attr(rename = "ok", alias = "done", alias = "1")]
    Finished,
}

#[test]
fn unit_variants_are_text() {
    round_trips::<Vec<Status>>(json!(["in-progress", "ok"]));
    assert_eq!(written::<Vec<Status>>(json!(["done", 1])), json!(["ok", "ok"]));
    let input = json!(["Finished", "OK", "", 4, null, []]);
    let expected = ["[0] variant", "[1] variant", "[2] variant", "[3] variant", "[4] null", "[5] type"];
    assert_eq!(found::<Vec<Status>>(input), expected);
}

#[test]
fn an_unknown_name_gets_the_known_ones() {
    let errors = errors::<Status>(json!("late"));
    assert_eq!(errors.to_string(), r#"must be one of "in-progress", "ok""#);
    assert_eq!(json!(errors[0].params()), json!({"variants": ["in-progress", "ok"]}));
}

#[test]
fn unit_variants_can_be_keys() {
    round_trips::<BTreeMap<Status, Status>>(json!({"in-progress": "ok"}));
    assert_eq!(found::<BTreeMap<Status, Status>>(json!({"late": "ok"})), ["late variant"]);
}

#[derive(Attributes, Serialize, Debug, PartialEq)]
struct Point {
    #[attr(min = 0)]
    x: i32,
}

macro_rules! shapes {
    ($name:ident, $($tags:tt)*) => {
        #[derive(Attributes, Serialize, Debug, PartialEq)]
        #[attr($($tags)*)]
        #[serde($($tags)*)]
        enum $name {
            Empty,
            Size(#[attr(max = 9)] u8),
            Maybe(Option<u8>),
            Line(Point, #[attr(min = 1)] u8),
            Ring {
                #[attr(positive)]
                inner_radius: f64,
            },
        }
    };
}

shapes!(External, rename_all = "snake_case", rename_all_fields = "camelCase");
shapes!(Adjacent, tag = "t", content = "c");

#[derive(Attributes, Serialize, Debug, PartialEq)]
#[attr(tag = "type")]
#[serde(tag = "type")]
enum Internal {
    Empty,
    At(Box<Point>),
    Counts(BTreeMap<String, u8>),
    #[attr(rename_all = "UPPERCASE")]
    #[serde(rename_all = "UPPERCASE")]
    Ring {
        #[attr(positive)]
        radius: f64,
    },
}

#[track_caller]
fn agrees_with_serde<T: Attributes + Serialize>(input: Value) {
    assert_eq!(json!(valid::<T>(input.clone())), input);
    round_trips::<T>(input);
}

#[test]
fn each_form_is_the_one_that_serde_writes() {
    agrees_with_serde::<Vec<External>>(json!([
        "empty", {"size": 1}, {"maybe": null}, {"line": [{"x": 1}, 2]}, {"ring": {"innerRadius": 0.5}}
    ]));
    agrees_with_serde::<Vec<Adjacent>>(json!([
        {"t": "Empty"}, {"t": "Size", "c": 1}, {"t": "Maybe", "c": null}, {"t": "Line", "c": [{"x": 1}, 2]},
        {"t": "Ring", "c": {"inner_radius": 0.5}}
    ]));
    agrees_with_serde::<Vec<Internal>>(json!([
        {"type": "Empty"}, {"type": "At", "x": 1}, {"type": "Counts", "a": 1}, {"type": "Ring", "RADIUS": 0.5}
    ]));
}

#[test]
fn paths_lead_through_the_name_of_an_external_variant() {
    let input = json!([{"size": 10}, {"line": [{"x": -1}, "x"]}, {"ring": {}}, {"empty": 1}, "size"]);
    let expected = [
        "[0].size max",
        "[1].line[0].x min",
        "[1].line[1] type",
        "[2].ring.innerRadius required",
        "[3].empty type",
        "[4].size required",
    ];
    assert_eq!(found::<Vec<External>>(input), expected);
}

#[test]
fn an_external_enum_needs_exactly_one_variant() {
    let input = json!([{}, {"cube": 1}, {"size": 1, "maybe": 1}]);
    assert_eq!(found::<Vec<External>>(input), ["[0] variant", "[1] variant", "[2] variant"]);
    assert_eq!(valid::<External>(json!({"empty": null})), External::Empty);
}

#[test]
fn paths_lead_through_the_content_key() {
    let input =
        json!([{"t": "Size", "c": 10}, {"t": "Size"}, {"t": "Ring", "c": {"inner_radius": 0}}, {"c": 1}]);
    let expected = ["[0].c max", "[1].c required", "[2].c.inner_radius positive", "[3].t required"];
    assert_eq!(found::<Vec<Adjacent>>(input), expected);
    assert_eq!(found::<Adjacent>(json!({"t": "Empty", "c": 1})), ["c type"]);
}

#[test]
fn a_fault_of_the_tag_is_reported_at_the_tag_alone() {
    let input = json!([{"x": []}, {"type": null}, {"type": "Cube", "x": []}, {"type": []}, "At"]);
    let expected =
        ["[0].type required", "[1].type required", "[2].type variant", "[3].type type", "[4] type"];
    assert_eq!(found::<Vec<Internal>>(input), expected);
}

#[test]
fn the_fields_beside_a_tag_have_their_own_paths() {
    let input = json!([{"type": "At", "x": -1}, {"type": "Counts", "a": 256}, {"type": "Ring", "RADIUS": 0}]);
    assert_eq!(found::<Vec<Internal>>(input), ["[0].x min", "[1].a type", "[2].RADIUS positive"]);
}

#[test]
fn the_tag_is_read_anywhere_and_written_first() {
    let at = Internal::parse(r#"{"other": {"type": "Empty"}, "x": 1, "t\u0079pe": "At"}"#).unwrap();
    assert_eq!(at.to_json_string(), r#"{"type":"At","x":1}"#);
    assert_eq!(
        Adjacent::parse(r#"{"c": 1, "t": "Size"}"#).unwrap().to_json_string(),
        r#"{"t":"Size","c":1}"#
    );
}

#[test]
fn a_tag_or_a_content_given_twice_is_refused() {
    assert_eq!(faults(Internal::parse(r#"{"type": "Empty", "type": "At"}"#)), ["type duplicate_field"]);
    assert_eq!(faults(Internal::parse(r#"{"type": "Counts", "type": 1}"#)), ["type duplicate_field"]);
    assert_eq!(faults(Adjacent::parse(r#"{"t": "Size", "c": 1, "c": 2}"#)), ["c duplicate_field"]);
}

#[test]
fn the_options_of_an_enum_reach_the_fields_of_its_variants() {
    #[derive(Attributes)]
    #[attr(tag = "op", unknown = deny, coerce = false, empty)]
    enum Command {
        Stop,
        Say { text: String, times: u8 },
    }
    assert_eq!(found::<Command>(json!({"op": "Say", "text": "", "times": 1})), NONE);
    let input = json!([{"op": "Stop", "text": ""}, {"op": "Say", "text": "", "times": "1", "x": 1}]);
    assert_eq!(
        found::<Vec<Command>>(input),
        ["[0].text unknown_field", "[1].times type", "[1].x unknown_field"]
    );
}

#[test]
fn a_tagged_enum_can_hold_another_with_its_own_tag() {
    #[derive(Attributes)]
    #[attr(tag = "layer")]
    enum Layer {
        Shape(Internal),
    }
    round_trips::<Layer>(json!({"layer": "Shape", "type": "Counts", "a": 1}));
    assert_eq!(found::<Layer>(json!({"layer": "Shape"})), ["type required"]);
}
