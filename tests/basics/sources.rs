//! Equal data gives equal results and equal errors from every source.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Errors, Field, Input};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::{NONE, faults};

#[derive(Attributes, Debug, PartialEq)]
struct Model {
    #[attr(trim, max_length = 5)]
    text: Option<String>,
    #[attr(default = 1, min = 0)]
    whole: i64,
    #[attr(nullable)]
    float: Field<f32>,
    #[attr(optional)]
    flag: Option<bool>,
    when: Option<DateTime<Utc>>,
    #[attr(accept_scalar)]
    list: Option<Vec<Model>>,
    map: Option<BTreeMap<String, Option<String>>>,
}

#[track_caller]
fn parsed_from_every_source(json: &Value) -> Result<Model, Errors> {
    let (text, tree) = (json.to_string(), Input::from(json));
    let outcome = Model::parse(json);
    let others = [
        Model::parse(json.clone()),
        Model::parse(&text),
        Model::parse(text.as_str()),
        Model::parse(text.as_bytes()),
        Model::parse(format!("{json:#}")),
        Model::parse(&tree),
        Model::parse(tree),
        text.parse::<Input>().and_then(Model::parse),
    ];
    for (index, other) in others.into_iter().enumerate() {
        assert_eq!(other, outcome, "source {index} of {text}");
    }
    outcome
}

#[test]
fn good_data_gives_one_result() {
    let model = parsed_from_every_source(&json!({"text": 1.5, "float": null, "list": {"whole": "2"}}));
    let expected = json!({"text": "1.5", "whole": 1, "float": null, "list": [{"whole": 2}]});
    assert_eq!(model.unwrap().to_json(), expected);
}

#[test]
fn bad_data_gives_one_list_of_errors() {
    let outcome = parsed_from_every_source(&json!({"text": " ", "flag": null, "list": [{"whole": -1}, 2]}));
    assert_eq!(faults(outcome), ["text empty", "flag null", "list[0].whole min", "list[1] type"]);
}

#[test]
fn toml_feeds_a_model_through_input() {
    let input: Input =
        toml::from_str("text = 'a'\nwhen = 2024-03-01T12:30:00Z\n[[list]]\nfloat = 0.5").unwrap();
    let expected = r#"{"text": "a", "when": "2024-03-01T12:30:00Z", "list": [{"float": 0.5}]}"#;
    assert_eq!(Model::parse(input), Ok(Model::parse(expected).unwrap()));
}

#[test]
fn bytes_may_have_a_byte_order_mark_of_utf_8_or_utf_16() {
    let text = "\u{feff}{\"text\": \"é😀\"}";
    let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [text.as_bytes().to_vec(), little, big] {
        assert_eq!(Model::parse(bytes).unwrap().text.unwrap(), "é😀");
    }
}

#[test]
fn nesting_past_128_is_a_limit_error() {
    let nested = |depth| (1..depth).fold(json!({}), |inner, _| json!({"list": inner}));
    assert_eq!(faults(parsed_from_every_source(&json!({"unknown": nested(127)}))), NONE);
    assert_eq!(faults(parsed_from_every_source(&json!({"unknown": nested(128)}))), ["limit"]);
    assert_eq!(faults(parsed_from_every_source(&nested(129))), ["limit"]);
}

fn object_of(values: impl Strategy<Value = Value>) -> impl Strategy<Value = Value> {
    let keys = prop::sample::select(&["text", "whole", "float", "flag", "when", "list", "map", "Text", "x"]);
    prop::collection::vec((keys, values), 0..4).prop_map(Value::from_iter)
}

fn any_json() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        any::<Option<bool>>().prop_map(Value::from),
        (-2..3).prop_map(Value::from),
        any::<u64>().prop_map(Value::from),
        // Past 2^53 a `Value` may have lost digits that text still has.
        any::<f64>().prop_map(|float| Value::from(float % 9e15)),
        "[ 01.e\"é-]{0,4}|yes|2024-02-(29|30)".prop_map(Value::from),
    ];
    leaf.prop_recursive(3, 16, 3, |inner| {
        prop_oneof![prop::collection::vec(inner.clone(), 0..3).prop_map(Value::from), object_of(inner)]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn parse_is_new_and_validate_for_any_data_from_any_source(json in object_of(any_json())) {
        let parsed = parsed_from_every_source(&json);
        match Model::new(&json) {
            Ok(model) => prop_assert_eq!(model.validate().map(|()| model), parsed),
            Err(unheld) => {
                let all = parsed.unwrap_err();
                prop_assert!(unheld.iter().all(|error| all.as_slice().contains(error)));
            }
        }
    }
}

#[test]
fn a_float_that_has_lost_digits_becomes_neither_an_integer_nor_text() {
    #[derive(Attributes, Debug)]
    struct Wide {
        number: u128,
        text: String,
    }
    let text = r#"{"number": 18446744073709551617, "text": 18446744073709551617}"#;
    let exact = Wide::parse(text).unwrap();
    assert_eq!((exact.number, exact.text.as_str()), ((1 << 64) + 1, "18446744073709551617"));
    let rounded = json!({"number": 2f64.powi(64), "text": 2f64.powi(64)});
    assert_eq!(faults(Wide::parse(rounded)), ["number type", "text type"]);
    assert_eq!(faults(Wide::parse(json!({"number": 1e30, "text": 1}))), ["number type"]);
}
