//! The conveniences of `Field`.

use nullable_core::Field::{self, Missing, Null, Undefined, Value};
use serde_json::json;

const STATES: [Field<u8>; 4] = [Missing, Undefined, Null, Value(2)];

#[test]
fn the_default_is_missing() {
    assert_eq!(Field::<u8>::default(), Missing);
}

#[test]
fn each_state_has_its_question() {
    assert_eq!(STATES.map(|field| field.is_missing()), [true, false, false, false]);
    assert_eq!(STATES.map(|field| field.is_undefined()), [false, true, false, false]);
    assert_eq!(STATES.map(|field| field.is_null()), [false, false, true, false]);
    assert_eq!(STATES.map(|field| field.is_value()), [false, false, false, true]);
    assert_eq!(STATES.map(|field| field.is_absent()), [true, true, false, false]);
    assert_eq!([Null, Value(1), Value(2)].map(|field| field.is_value_and(|n| n > 1)), [false, false, true]);
}

#[test]
fn combinators_keep_a_state_that_is_no_value() {
    assert_eq!(STATES.map(|field| field.map(|n| n + 1)), [Missing, Undefined, Null, Value(3)]);
    assert_eq!(STATES.map(|field| field.and_then(|_| Null::<u8>)), [Missing, Undefined, Null, Null]);
    assert_eq!(STATES.map(|field| field.filter(|n| *n > 2)), [Missing, Undefined, Null, Missing]);
    assert_eq!(STATES.map(|field| field.filter(|n| *n == 2)), STATES);
    assert_eq!(STATES.map(|field| field.as_ref().copied()), STATES);
    assert_eq!(STATES.map(|field| field.as_ref().cloned()), STATES);
    assert_eq!(STATES.map(|mut field| field.as_mut().map(|n| *n)), STATES);
}

#[test]
fn a_stand_in_serves_every_state_that_is_no_value() {
    assert_eq!(STATES.map(|field| field.unwrap_or(9)), [9, 9, 9, 2]);
    assert_eq!(STATES.map(|field| field.unwrap_or_else(|| 9)), [9, 9, 9, 2]);
    assert_eq!(STATES.map(Field::unwrap_or_default), [0, 0, 0, 2]);
    assert_eq!(STATES.map(|field| field.map_or(9, |n| n * 2)), [9, 9, 9, 4]);
    assert_eq!(STATES.map(|field| field.or(Null)), [Null, Null, Null, Value(2)]);
    assert_eq!(STATES.map(|field| field.ok_or('e')), [Err('e'), Err('e'), Err('e'), Ok(2)]);
    assert_eq!(STATES.map(|field| field.ok_or_else(|| 'e')), STATES.map(|field| field.ok_or('e')));
}

#[test]
fn a_field_iterates_over_its_value() {
    assert_eq!(STATES.into_iter().flatten().collect::<Vec<_>>(), [2]);
    assert_eq!(STATES.iter().flatten().collect::<Vec<_>>(), [&2]);
}

#[test]
fn a_field_changes_in_place() {
    let mut field = Null;
    assert_eq!(field.replace(1), Null);
    *field.value_mut().unwrap() += 1;
    assert_eq!(field.value(), Some(&2));
    assert_eq!((field.take().unwrap(), field), (2, Missing));
}

#[test]
#[should_panic = "a field with no value"]
fn unwrap_panics_on_null() {
    Null::<u8>.unwrap();
}

#[test]
fn a_field_converts_to_and_from_both_options() {
    assert_eq!(STATES.map(Option::<u8>::from), [None, None, None, Some(2)]);
    assert_eq!(STATES.map(Option::<Option<u8>>::from), [None, None, Some(None), Some(Some(2))]);
    assert_eq!([None::<u8>, Some(2)].map(Field::<u8>::from), [Null, Value(2)]);
    assert_eq!([None, Some(None), Some(Some(2))].map(Field::<u8>::from), [Missing, Null, Value(2)]);
}

#[test]
fn serde_tells_a_missing_key_from_null() {
    #[derive(serde::Serialize, serde::Deserialize)]
    struct Model {
        #[serde(skip_serializing_if = "Field::is_absent")]
        v: Field<u8>,
    }
    for (json, state) in [(json!({}), Missing), (json!({"v": null}), Null), (json!({"v": 2}), Value(2))] {
        let model: Model = serde_json::from_str(&json.to_string()).unwrap();
        assert_eq!((model.v, json!(model)), (state, json));
    }
}

#[test]
fn named_conversions_need_no_annotation() {
    assert_eq!(Field::from_option(Some(1)), Field::Value(1));
    assert_eq!(Field::<u8>::from_option(None), Field::Null);
    for nested in [None, Some(None), Some(Some(1))] {
        assert_eq!(Field::from_nested(nested).into_nested(), nested);
    }
    let mut field = Field::Null;
    *field.get_or_insert_with(|| 1) += 1;
    assert_eq!(*field.get_or_insert_with(|| 7), 2);
    assert_eq!([field, Field::Missing].map(|field| field.map_or_else(|| 0, |value| value * 2)), [4, 0]);
}
