//! Enums whose variant is found by trying each.

use std::collections::BTreeMap;

use nullable_core::Attributes;
use serde_json::json;

use crate::outcome::{errors, found, round_trips, valid};
use crate::support::faults;

#[derive(Attributes, Debug, PartialEq)]
#[attr(untagged)]
enum Tree {
    Null,
    Flag(bool),
    Integer(i64),
    Float(f64),
    Text(String),
    List(Vec<Tree>),
    Object(BTreeMap<String, Tree>),
}

#[test]
fn all_variants_are_tried_without_coercion_first() {
    let expected = [Tree::Integer(1), Tree::Text("1".into()), Tree::Flag(true), Tree::Float(0.5), Tree::Null];
    assert_eq!(valid::<Vec<Tree>>(json!([1, "1", true, 0.5, null])), expected);
    round_trips::<Tree>(json!({"a": [null, {"b": ["0", 0, false]}], "c": null}));
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(untagged)]
enum Contact {
    Email(#[attr(email)] String),
    Extension(#[attr(max = 999)] u16),
    Postal {
        #[attr(length = 5)]
        zip: String,
        city: String,
    },
    Position(f64, f64),
}

#[test]
fn a_broken_rule_passes_the_turn_and_coercion_comes_second() {
    assert_eq!(valid::<Contact>(json!("42")), Contact::Extension(42));
    assert_eq!(valid::<Contact>(json!(["1", 2])), Contact::Position(1.0, 2.0));
    round_trips::<Vec<Contact>>(json!(["a@b.co", 7, {"zip": "12345", "city": "Ulm"}, [1.5, 2.5]]));
}

#[test]
fn when_no_variant_fits_each_gives_its_reasons() {
    let errors = errors::<Vec<Contact>>(json!([{"zip": "1"}]));
    let reasons = errors[0].params()["reasons"].as_array().unwrap().iter().map(|reason| {
        let errors = reason["errors"].as_array().unwrap().iter();
        json!([
            reason["variant"],
            errors.map(|error| json!([error["path"], error["code"]])).collect::<Vec<_>>()
        ])
    });
    let expected = [
        json!(["Email", [[[], "type"]]]),
        json!(["Extension", [[[], "type"]]]),
        json!(["Postal", [[["zip"], "length"], [["city"], "required"]]]),
        json!(["Position", [[[], "type"]]]),
    ];
    assert_eq!(reasons.collect::<Vec<_>>(), expected);
    assert_eq!(faults::<()>(Err(errors)), ["[0] variant"]);
}

#[test]
fn the_message_has_the_reasons_too() {
    let expected = "fits no variant: as Email (must be an email address); as Extension (must be at most 999); \
        as Postal (expected an object, got a number); as Position (expected a list, got a number)";
    assert_eq!(errors::<Contact>(json!(1000)).to_string(), expected);
}

#[test]
fn new_settles_for_a_variant_that_it_can_hold() {
    assert_eq!(Contact::new("1000").unwrap(), Contact::Extension(1000));
    assert_eq!(Contact::new(r#""42""#).unwrap(), Contact::Extension(42));
    assert_eq!(faults(Contact::new("{}")), ["variant"]);
}

#[test]
fn bad_syntax_is_not_taken_for_a_misfit() {
    assert_eq!(
        faults(Contact::parse(r#"{"zip": "1", "city": tru}"#)).last().unwrap().split(' ').next_back(),
        Some("syntax")
    );
}

#[test]
fn denying_unknown_keys_tells_a_variant_from_a_wider_one() {
    #[derive(Attributes, Debug, PartialEq)]
    #[attr(untagged, unknown = deny)]
    enum Point {
        Flat { x: u8 },
        Deep { x: u8, z: u8 },
    }
    assert_eq!(valid::<Point>(json!({"x": 1, "z": 2})), Point::Deep { x: 1, z: 2 });
    assert_eq!(found::<Point>(json!({"x": 1, "y": 2})), ["variant"]);
}

#[test]
fn a_field_can_turn_coercion_off_for_its_enum() {
    #[derive(Attributes)]
    struct Card {
        #[attr(coerce = false)]
        contact: Contact,
    }
    assert_eq!(found::<Card>(json!({"contact": "42"})), ["contact variant"]);
}

#[test]
fn a_fault_deep_in_a_recursive_enum_is_one_error() {
    let deep = (0..60).fold(json!(""), |inner, _| json!([inner]));
    assert_eq!(found::<Tree>(deep), ["variant"]);
}
