//! The laws hold for what came with `like_serde`: its models, the same powers without it, and more types.

use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use nullable_core::{Attributes, schema, with};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::laws::{explore, fields, validator};

macro_rules! models {
    ($($model:item)*) => {$(
        #[derive(Attributes, Clone)]
        $model
    )*};
}

models! {
    #[attr(numbered)]
    enum Status { Off, Fine = 200, #[attr(alias = "gone")] Lost }
    #[attr(any_case)]
    enum Named { Cash, Card(u8), #[attr(other)] Other(#[attr(max_length = 4)] String) }
    enum Whole { Cash, Card(#[attr(max = 9)] u8), #[attr(other)] Other(Value) }
    #[attr(tag = "ok", unknown = deny)]
    enum Reply { #[attr(rename = true, default)] Done { id: u8 }, #[attr(rename = false)] Failed, #[attr(other)] Unknown }
    #[attr(tag = "type", any_case)]
    enum Event { Card { #[attr(max = 9)] last: u8 }, #[attr(other)] Other(BTreeMap<String, Value>) }
    #[attr(tag = "op", content = "d")]
    enum Frame { #[attr(rename = 1)] Ping(u8), #[attr(other)] Other(u8) }

    #[attr(any_case, unknown = ignore)]
    struct Place { #[attr(alias = "plz", length = 2)] zip: String, #[attr(default = 1, omit_default)] floor: u8 }
    struct Order {
        x_id: Option<String>,
        #[attr(flatten, prefix = "to_")] to: Place,
        #[attr(flatten, prefix = "from_")] from: Option<Place>,
        #[attr(flatten, prefix = "x_", each(max = 9))] extensions: BTreeMap<String, u8>,
        #[attr(flatten, prefix = "re_")] reply: Reply,
    }
    struct Server { #[attr(default = 80)] port: u16, note: Option<String> }

    #[derive(Serialize, Deserialize)]
    #[attr(like_serde)]
    #[serde(rename_all(serialize = "UPPERCASE"), tag = "kind", deny_unknown_fields)]
    struct Account {
        name: String,
        #[attr(max = 9)]
        level: Option<u8>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        sizes: Vec<Size>,
        #[serde(skip_deserializing)]
        visits: u8,
        #[serde(default, skip_serializing)]
        secret: String,
        #[serde(serialize_with = "quoted")]
        count: Option<u8>,
        shape: Option<Shape>,
        #[serde(default)]
        half: Half,
    }

    #[derive(Serialize, Deserialize)]
    #[attr(like_serde)]
    #[serde(untagged)]
    enum Size { Small(#[attr(max = 9)] u8), Large(u32), Box { #[attr(min = 1)] side: u8 }, Map(BTreeMap<String, u8>) }

    #[derive(Serialize, Deserialize)]
    #[attr(like_serde)]
    #[serde(tag = "type")]
    enum Shape { Line { #[attr(max = 9)] length: u8 }, #[serde(rename(serialize = "dot"))] Dot, #[serde(untagged)] Bare { length: u8 } }

    #[derive(Serialize, Deserialize, Default)]
    #[attr(like_serde)]
    #[serde(from = "u8")]
    struct Half { of: u8 }
}

impl From<u8> for Half {
    fn from(of: u8) -> Self {
        Self { of }
    }
}

fn quoted<S: serde::Serializer>(count: &Option<u8>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&format_args!("{count:?}"))
}

fields! {
    numbered: [] Status = [0, 200, 201, "gone"];
    numbered_keys: [] BTreeMap<Keyed, u8> = [{"0": 1, "200": 2}];
    other_names: [] Vec<Named> = [["Cash", {"Card": 1}, "Gold", "car"]];
    other_values: [] Vec<Whole> = [["Cash", {"Card": 9}, "Gold", {"Gold": 1}]];
    boolean_and_missing_tags: [] Vec<Reply> = [[{"ok": true, "id": 1}, {"id": 1}, {"ok": false}, {"ok": "so", "a": 1}]];
    other_objects: [] Vec<Event> = [[{"type": "Card", "last": 9}, {"type": "car", "last": 99}]];
    other_numbers: [] Vec<Frame> = [[{"op": 1, "d": 1}, {"op": 2, "d": []}]];
    prefixes: [] Order = [{"x_id": "a", "to_zip": "10", "from_plz": "20", "from_floor": 2, "x_a": 9, "re_id": 1}, {"to_plz": "10", "re_ok": false}];
    omitted_sections: [default = {}] Server = [{"port": 1}];
    omitted_sections_that_ask_for_more: [default = {}] Place = [{"zip": "10"}];
    omitted_values: [omit_if = Vec::is_empty] Vec<u8> = [[], [1]];
    like_serde: [] Account = [
        {"name": "", "level": null, "sizes": [9, 300, {"side": 1}, {"a": 0}], "secret": "s", "count": 1, "half": 1},
        {"name": "a", "shape": {"type": "Line", "length": 9}}, {"name": "a", "shape": {"length": 10}}, {"name": "a", "shape": {"type": "Dot"}}
    ];

    durations: [min = Duration::from_millis(1500), less = Duration::from_secs(3)] Duration = [{"secs": 1, "nanos": 500000000}, {"secs": 2, "nanos": 0}];
    seconds: [timestamp = seconds, greater = Duration::from_millis(1500), max = Duration::from_secs(5)] Duration = [2, 5];
    system_times: [] SystemTime = ["2024-03-01T12:30:00Z"];
    units: [] ((), u8) = [[null, 1]];
    numbers: [min = 0.5, max = 100] serde_json::Number = [0.5, 100];
    base64: [with = with::base64, min_length = 2, max_length = 5] Vec<u8> = ["AAA=", "AAAA", "AAAAAA==", "AAAAAAA="];
    short_base64: [with = with::base64, min_length = 3, max_length = 4] Vec<u8> = ["AAAA", "AAAAAA=="];
    hex: [with = with::hex, length = 2] Vec<u8> = ["0aFF"];
    #[cfg(feature = "indexmap")] index_maps: [max_length = 2] indexmap::IndexMap<String, u8> = [{"b": 1, "a": 2}];
    #[cfg(feature = "jiff")] jiff_dates: [] (jiff::civil::Date, jiff::SignedDuration) = [["2024-02-29", "PT1H30M"]];
    #[cfg(feature = "time")] time_dates: [] time::OffsetDateTime = ["2024-03-01T12:30:00+01:00"];
}

#[derive(Attributes, PartialEq, Eq, PartialOrd, Ord)]
#[attr(numbered)]
enum Keyed {
    Off,
    Fine = 200,
}

#[test]
fn base64_has_just_the_lengths_that_its_rules_allow() {
    #[derive(Attributes)]
    struct Key(#[attr(with = with::base64, min_length = 2, max_length = 4)] Vec<u8>);
    #[derive(Attributes)]
    struct Other(#[attr(with = with::base64, min_length = 3, max_length = 5)] Vec<u8>);
    let allowed = |schema| {
        (0..9)
            .filter(|length| validator(&schema).is_valid(&Key(vec![0; *length]).to_json()))
            .collect::<Vec<_>>()
    };
    assert_eq!(allowed(schema::input::<Key>()), [2, 3, 4]);
    assert_eq!(allowed(schema::input::<Other>()), [3, 4, 5]);
}

#[test]
fn a_section_is_required_only_if_it_cannot_do_with_its_defaults() {
    #[derive(Attributes)]
    struct Config {
        #[attr(default = {})]
        server: Server,
        #[attr(default = {})]
        place: Place,
    }
    assert_eq!(schema::input::<Config>().get("required"), Some(&json!(["place"])));
}

#[test]
fn what_the_patch_schema_accepts_patches_a_value_that_has_every_part() {
    let order = Order::parse(json!({"to_zip": "10", "from_zip": "20", "re_id": 1})).unwrap();
    let samples = json!([{"to_floor": 2, "from_plz": "21", "x_a": 9, "x_b": null}, {"x_id": null, "re_ok": true, "re_id": 2}]);
    explore(&schema::patch::<Order>(), &samples, |patch, fits| {
        assert!(!fits || order.patched(patch).is_ok(), "{patch}")
    });

    let account = Account::parse(json!({"name": "a"})).unwrap();
    let samples = json!([{"name": "", "level": null, "sizes": [1], "count": null}, {"level": 9, "secret": "s", "count": 1, "half": 2}]);
    explore(&schema::patch::<Account>(), &samples, |patch, fits| {
        assert!(!fits || account.patched(patch).is_ok(), "{patch}")
    });
}
