//! Transforms, and the order of all steps.

use nullable_core::{Attributes, Field, input};

use crate::support::faults;

fn wrapped(text: String) -> String {
    format!("<x{text}>")
}

#[test]
fn transforms_run_in_written_order() {
    #[derive(Attributes)]
    struct Model {
        #[attr(trim, transform = wrapped, to_uppercase)]
        first: String,
        #[attr(to_uppercase, transform = wrapped, trim)]
        second: String,
        #[attr(to_lowercase)]
        third: String,
    }
    let model = Model::new(input!({"first": "\u{a0}ß\n", "second": " a ", "third": "ÉA"})).unwrap();
    assert_eq!([model.first, model.second, model.third], ["<XSS>", "<x A >", "éa"]);
}

#[derive(Attributes)]
struct Wrapped {
    #[attr(nullable, transform = wrapped)]
    kept: Field<String>,
    #[attr(default = "d", transform = wrapped)]
    defaulted: String,
}

#[test]
fn a_transform_runs_on_coerced_values_and_on_defaults() {
    let model = Wrapped::new(r#"{"kept": 5}"#).unwrap();
    assert_eq!(model.attributes(), input!({"kept": "<x5>", "defaulted": "<xd>"}));
}

#[test]
fn a_transform_never_runs_on_a_state() {
    let inputs = [input!({}), input!({"kept": undefined}), input!({"kept": null})];
    let stored = inputs.map(|input| Wrapped::new(input).unwrap().kept);
    assert_eq!(stored, [Field::Missing, Field::Undefined, Field::Null]);
}

#[test]
fn a_transform_does_not_run_on_a_null_equivalent() {
    #[derive(Attributes)]
    struct Model {
        #[attr(transform = |n| n + 1)]
        v: u8,
    }
    assert_eq!([r#"{"v": null}"#, r#"{"v": 0}"#].map(|text| Model::new(text).unwrap().v), [0, 1]);
}

#[test]
fn rules_see_the_transformed_value() {
    #[derive(Attributes)]
    struct Model {
        #[attr(max_length = 2, trim)]
        v: String,
    }
    assert_eq!(Model::parse(r#"{"v": "  ab  "}"#).unwrap().v, "ab");
    assert_eq!(faults(Model::parse(r#"{"v": "  "}"#)), ["v empty"]);
}

#[test]
fn transform_field_can_turn_a_value_into_a_state() {
    fn dash_is_null(field: Field<String>) -> Field<String> {
        field.and_then(|text| if text == "-" { Field::Null } else { Field::Value(text) })
    }
    #[derive(Attributes)]
    struct Model {
        #[attr(nullable, trim, transform_field = dash_is_null)]
        v: Option<String>,
    }
    assert_eq!(Model::parse(r#"{"v": " - "}"#).unwrap().v, None);
    assert_eq!(Model::parse(r#"{"v": " a "}"#).unwrap().v.unwrap(), "a");
}

#[derive(Attributes)]
#[attr(transform = |it: Self| Self { derived: it.derived + 1, ..it })]
struct Steps {
    #[attr(default = |given| given + 5, transform = |n| n * 10, max = 250)]
    derived: u32,
    #[attr(default = 1, transform = |n| n * 10)]
    given: u32,
}

#[test]
fn the_order_is_presence_coercion_transforms_dependent_defaults_struct_transform_rules() {
    assert_eq!(Steps::parse("{}").unwrap().derived, 151);
    assert_eq!(Steps::new(r#"{"given": "2"}"#).unwrap().derived, 251);
    assert_eq!(faults(Steps::parse(r#"{"given": "2"}"#)), ["derived max"]);
}

#[test]
fn a_struct_transform_can_mend_what_a_rule_would_refuse_at_any_depth() {
    #[derive(Attributes)]
    #[attr(transform = |it: Self| Self { volume: it.volume.min(10) })]
    struct Clamped {
        #[attr(max = 10)]
        volume: u8,
    }
    assert_eq!(Vec::<Clamped>::parse(r#"[{"volume": 11}]"#).unwrap()[0].volume, 10);
}
