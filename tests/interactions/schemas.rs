//! Schemas say what reading does.

use nullable_core::{Attributes, schema};
use serde_json::{Value, json};

/// Whether the input schema accepts each document. What it accepts, `parse` must too.
#[track_caller]
fn accepted<T: Attributes, const N: usize>(documents: [Value; N]) -> [bool; N] {
    let validator = jsonschema::validator_for(schema::input::<T>().as_value()).unwrap();
    documents.map(|document| {
        let is_accepted = validator.is_valid(&document);
        assert!(!is_accepted || T::parse(&document).is_ok(), "{document}");
        is_accepted
    })
}

macro_rules! classes {
    ($($pattern:literal => $expected:literal,)*) => {$({
        models! { struct Text(#[attr(regex = $pattern)] String); }
        assert_eq!(schema::input::<Text>().get("pattern"), Some(&json!($expected)));
        assert_eq!(schema::output::<Text>().get("pattern"), Some(&json!($expected)));
    })*};
}

#[test]
fn a_dash_that_ecma_262_would_take_for_a_range_is_spelled_out() {
    classes! {
        "^[--a]$" => r"^[\x2Da]$",
        "^[^--a]$" => r"^[^\x2Da]$",
        "^[a-c-e]$" => r"^[\x2Da-ce]$",
        "^[-a][a-][a-c-]$" => "^[-a][a-][a-c-]$",
    }
}

#[test]
fn the_name_of_a_definition_is_ascii() {
    models! {
        struct Größe<T> { wert: T }
        struct 寸法 { x: u8 }
    }
    let mut generator = schemars::SchemaGenerator::default();
    generator.subschema_for::<schema::Input<Größe<寸法>>>();
    let mut names: Vec<_> = generator.definitions().keys().collect();
    names.sort();
    assert_eq!(names, ["GrU00F6U00DFeOfU5BF8U6CD5Input", "U5BF8U6CD5Input"]);
}

#[test]
fn an_untagged_variant_does_not_take_another_ones_keys() {
    models! {
        #[attr(untagged)]
        enum Post {
            Full { id: u32, body: String },
            Brief { id: u32 },
        }
        struct Flat { #[attr(flatten)] post: Post }
    }
    let documents =
        || [json!({"id": 1}), json!({"id": 1, "body": "b", "x": 1}), json!({"id": 1, "body": ""})];
    assert_eq!(accepted::<Post, _>(documents()), [true, true, false]);
    assert_eq!(accepted::<Flat, _>(documents()), [true, true, false]);
}

#[test]
fn a_newtype_variant_under_deny_is_closed() {
    models! {
        struct Point { x: u8 }
        #[attr(unknown = deny)]
        enum External { At(Point), Again(Box<External>) }
        #[attr(unknown = deny, tag = "type")]
        enum Internal { At(Point) }
    }
    let external = [json!({"Again": {"At": {"x": 1}}}), json!({"At": {"x": 1, "z": 2}})];
    assert_eq!(accepted::<External, _>(external), [true, false]);
    let internal = [json!({"type": "At", "x": 1}), json!({"type": "At", "x": 1, "z": 2})];
    assert_eq!(accepted::<Internal, _>(internal), [true, false]);
}

#[test]
fn a_default_of_empty_text_fits_both_schemas() {
    models! {
        struct Note { #[attr(default)] text: String }
    }
    assert_eq!(accepted::<Note, _>([json!({}), json!({"text": ""})]), [true, true]);
    assert!(jsonschema::is_valid(schema::output::<Note>().as_value(), &json!({"text": ""})));
}

#[test]
fn a_patch_may_remove_the_keys_of_another_variant() {
    models! {
        #[attr(tag = "type", unknown = deny)]
        enum Payment { Cash, Card { last: String } }
    }
    let fits = |patch| jsonschema::is_valid(schema::patch::<Payment>().as_value(), &patch);
    assert!(fits(json!({"type": "Cash", "last": null})));
    assert!(!fits(json!({"type": "Cash", "last": "1"})));
}
