//! `Input` and `input!`.

use nullable_core::{Field, Input, Object, input};
use serde_json::{Value, json};

use crate::support::faults;

fn tree(text: &str) -> Input {
    text.parse().unwrap()
}

#[test]
fn the_macro_takes_what_json_takes() {
    let (key, list) = ("k", vec![1, 2]);
    macro_rules! sample {
        ($macro:ident) => {
            $macro!({
                "a": [null, true, -1, 2.5, "x", [], {},], key: list, (format!("{key}2")): {"n": list.len() + 1},
                "none": None::<u8>, "last": -1,
            })
        };
    }
    assert_eq!(sample!(input), Input::from(sample!(json)));
}

#[test]
fn undefined_is_neither_null_nor_missing() {
    let input = input!({"a": undefined, "b": null, "c": Field::<u8>::Undefined});
    assert_eq!(
        ["a", "b", "c", "d"].map(|key| input.get(key).map(Input::is_undefined)),
        [Some(true), Some(false), Some(true), None]
    );
    assert_ne!(input!({"a": undefined}), input!({}));
    assert_ne!(input!([undefined]), input!([null]));
    assert_eq!(format!("{input:?}"), r#"{"a": undefined, "b": null, "c": undefined}"#);
}

#[test]
fn as_json_an_undefined_entry_is_left_out_and_an_undefined_item_is_null() {
    let input = input!({"a": undefined, "b": [undefined]});
    assert_eq!(input.to_string(), r#"{"b":[null]}"#);
    assert_eq!(serde_json::to_string(&input).unwrap(), input.to_string());
    assert_eq!(Value::from(input), json!({"b": [null]}));
}

#[test]
fn keys_keep_their_order_and_equality_ignores_it() {
    let text = r#"{"z":1,"a":2,"m":3}"#;
    assert_eq!(tree(text).to_string(), text);
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Input>(text).unwrap()).unwrap(), text);
    assert_eq!(tree(text), input!({"a": 2, "m": 3, "z": 1}));
    assert_ne!(tree("[1, 2]"), tree("[2, 1]"));
}

#[test]
fn numbers_keep_every_digit_and_compare_by_value() {
    let text = "[0.10000000000000000000001,123456789012345678901234567890123456789012,1e400]";
    assert_eq!(tree(text).to_string(), text);
    assert_eq!(tree("1.50"), tree("15e-1"));
    assert_ne!(tree("0.10000000000000000000001"), tree("0.1"));
    assert_ne!(tree("1"), tree(r#""1""#));
}

#[test]
fn a_number_converts_only_where_it_fits() {
    let list = tree("[-2.0, 1.5, 1e30, 1e400]");
    let numbers = || list.as_array().unwrap().iter().map(|item| item.as_number().unwrap());
    assert!(numbers().map(|n| n.as_i64()).eq([Some(-2), None, None, None]));
    assert!(numbers().map(|n| n.as_u128()).eq([None, None, Some(10u128.pow(30)), None]));
    assert!(numbers().map(|n| n.as_f64()).eq([Some(-2.0), Some(1.5), Some(1e30), None]));
}

#[test]
fn an_object_can_be_edited() {
    let mut object = Object::from_iter([("a", 1), ("b", 2)]);
    assert_eq!(object.insert("a", "x"), Some(input!(1)));
    assert_eq!(object.insert("c", true), None);
    assert_eq!(object.remove("b"), Some(input!(2)));
    assert_eq!(Input::from(object).to_string(), r#"{"a":"x","c":true}"#);
}

#[test]
fn text_that_is_not_json_is_a_syntax_error() {
    for text in ["", "undefined", "{a: 1}", "[1] 2"] {
        assert_eq!(faults(text.parse::<Input>()), ["syntax"], "{text}");
    }
}
