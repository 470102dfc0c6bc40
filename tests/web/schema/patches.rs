//! The schema of a merge patch.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field, schema};
use serde_json::{Value, json};

use super::laws::{explore, validator};
use super::structures::{Adjacent, External, Internal, Place, Span};

#[derive(Attributes, Clone)]
struct Talk {
    #[attr(read_only)]
    id: u8,
    #[attr(trim, min_length = 2)]
    title: String,
    #[attr(default = 30, max = 120)]
    minutes: u8,
    #[attr(nullable)]
    room: Field<String>,
    #[attr(optional)]
    note: Option<String>,
    #[attr(required)]
    level: Option<u8>,
    place: Place,
    breaks: Vec<Span>,
    #[attr(each(max = 9))]
    votes: BTreeMap<u8, u8>,
}

fn verdicts<T: Attributes>(patches: &Value) -> Vec<bool> {
    let validator = validator(&schema::patch::<T>());
    patches.as_array().unwrap().iter().map(|patch| validator.is_valid(patch)).collect()
}

#[test]
fn what_it_accepts_patches_a_value_that_has_every_part() {
    let stored =
        json!({"id": 1, "title": "ab", "level": 1, "place": {"zip": "1"}, "breaks": [], "votes": {"1": 1}});
    let (talk, output) = (Talk::parse(stored).unwrap(), validator(&schema::output::<Talk>()));
    let samples = json!([
        {},
        {"title": "cd", "minutes": 120, "room": null, "note": null, "level": 2},
        {"place": {"kiosk": null, "plz": "2"}, "breaks": [{"from": 1, "to": 2}], "votes": {"1": null, "2": 9}},
        {"votes": {}, "x": {"id": 2}},
    ]);
    explore(&schema::patch::<Talk>(), &samples, |patch, fits| match talk.patched(patch) {
        Ok(patched) => assert!(output.is_valid(&patched.to_json()), "{patch}"),
        Err(errors) => assert!(!fits, "the schema accepts {patch}, but: {errors}"),
    });
}

#[test]
fn it_refuses_a_read_only_key_a_null_for_a_default_and_a_partial_item() {
    let patches = json!([{"id": 1}, {"minutes": null}, {"level": null}, {"breaks": [{"from": 1}]}]);
    assert_eq!(verdicts::<Talk>(&patches), [false; 4]);
}

#[test]
fn it_has_no_defaults() {
    let minutes = json!({"type": "integer", "format": "uint8", "minimum": 0, "maximum": 120});
    assert_eq!(schema::patch::<Talk>().as_value()["properties"]["minutes"], minutes);
}

#[test]
fn the_tag_of_an_enum_may_be_left_out() {
    let patches = json!([{"r": 2}, {"type": "C", "to": 1}, {"r": "x"}, {"type": "A", "r": 1}, {"type": "Z"}]);
    assert_eq!(verdicts::<Internal>(&patches), [true, true, false, false, false]);
    let patches = json!([{"c": 1}, {"t": "C", "c": {}}, {"t": "B", "c": {}}]);
    assert_eq!(verdicts::<Adjacent>(&patches), [true, true, false]);
}

#[test]
fn an_external_variant_may_be_removed_for_another() {
    let patches = json!(["A", {"E": {}}, {"E": null, "C": 1}, {"E": {}, "C": 1}, {"C": null}]);
    assert_eq!(verdicts::<External>(&patches), [true, true, true, false, false]);
    let switched = External::parse(json!({"E": {"x": true}})).unwrap().patched(&patches[2]).unwrap();
    assert_eq!(switched.to_json(), json!({"C": 1}));
}
