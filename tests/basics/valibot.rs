//! The examples of Valibot's page on optionals.

use std::sync::atomic::{AtomicI64, Ordering};

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Field, input};

use crate::support::faults;

/// A test that the wrapper lets text and the `accepted` states through as they are, and no others.
macro_rules! wrapper {
    ($test:ident, [$($keywords:tt)*], $accepted:expr) => {
        #[test]
        fn $test() {
            #[derive(Attributes)]
            struct Model {
                #[attr($($keywords)*)]
                key: Field<String>,
            }
            assert_eq!(states_let_through::<Model>(), $accepted);
        }
    };
}

fn states_let_through<M: Attributes>() -> Vec<&'static str> {
    let inputs = [
        ("text", input!({"key": "a"})),
        ("missing", input!({})),
        ("undefined", input!({"key": undefined})),
        ("null", input!({"key": null})),
    ];
    let let_through = inputs.into_iter().filter_map(|(state, input)| {
        assert_eq!(M::parse(&input).ok()?.attributes(), input);
        Some(state)
    });
    let_through.collect()
}

wrapper!(optional_takes_a_missing_key_and_undefined, [optional], ["text", "missing", "undefined"]);
wrapper!(exact_optional_takes_only_a_missing_key, [exact_optional], ["text", "missing"]);
wrapper!(undefinedable_takes_only_undefined, [undefinedable], ["text", "undefined"]);
wrapper!(nullable_takes_only_null, [required, nullable], ["text", "null"]);
wrapper!(nullish_takes_all_three, [nullish], ["text", "missing", "undefined", "null"]);

#[test]
fn an_optional_key_may_be_left_out_of_an_object() {
    #[derive(Attributes)]
    struct Model {
        #[attr(optional)]
        key: Option<String>,
        other: String,
    }
    assert_eq!(faults(Model::parse("{}")), ["other required"]);
    assert_eq!(Model::parse(r#"{"other": "a"}"#).unwrap().key, None);
}

#[test]
fn with_a_default_the_output_is_always_text() {
    #[derive(Attributes)]
    struct Model {
        #[attr(optional, default = "stand-in")]
        key: String,
    }
    let keys = [input!({"key": "a"}), input!({"key": undefined}), input!({})];
    assert_eq!(keys.map(|input| Model::parse(input).unwrap().key), ["a", "stand-in", "stand-in"]);
}

#[test]
fn a_dynamic_default_is_made_anew_for_each_null() {
    static CLOCK: AtomicI64 = AtomicI64::new(1);
    fn now() -> DateTime<Utc> {
        DateTime::from_timestamp(CLOCK.fetch_add(1, Ordering::Relaxed), 0).unwrap()
    }
    #[derive(Attributes)]
    struct Model {
        #[attr(required, nullable, null_default = now())]
        date: DateTime<Utc>,
    }
    let seconds = |text| Model::parse(text).unwrap().date.timestamp();
    assert_eq!([r#"{"date": null}"#, r#"{"date": 0}"#, r#"{"date": null}"#].map(seconds), [1, 0, 2]);
    assert_eq!(faults(Model::parse("{}")), ["date required"]);
}

#[test]
fn a_default_of_undefined_puts_the_key_in_the_output() {
    #[derive(Attributes)]
    struct Model {
        #[attr(optional, default = undefined)]
        filled: Field<String>,
        #[attr(optional)]
        skipped: Field<String>,
    }
    assert_eq!(Model::parse("{}").unwrap().attributes(), input!({"filled": undefined}));
}

fn assert_sum_defaults_to_a_plus_b<M: Attributes>() {
    let sum = |input| M::parse(input).unwrap().get_attr("sum");
    assert_eq!(sum(input!({"a": 1, "b": 2})), Some(input!(3)));
    assert_eq!(sum(input!({"a": 1, "b": 2, "sum": undefined})), Some(input!(3)));
    assert_eq!(sum(input!({"a": 1, "b": 2, "sum": 7})), Some(input!(7)));
}

#[test]
fn a_dependent_default_can_be_a_transform_of_the_struct() {
    #[derive(Attributes)]
    #[attr(transform = |it: Self| Self { sum: it.sum.or(Some(it.a + it.b)), ..it })]
    struct Calculation {
        a: f64,
        b: f64,
        #[attr(optional)]
        sum: Option<f64>,
    }
    assert_sum_defaults_to_a_plus_b::<Calculation>();
}

#[test]
fn a_dependent_default_can_be_a_closure() {
    #[derive(Attributes)]
    struct Calculation {
        a: f64,
        b: f64,
        #[attr(optional, default = |a, b| a + b)]
        sum: f64,
    }
    assert_sum_defaults_to_a_plus_b::<Calculation>();
}

fn shout(field: Field<String>) -> Field<String> {
    Field::Value(field.map_or("RAN".into(), |text| text.to_uppercase()))
}

#[derive(Attributes)]
struct Piped {
    #[attr(nullish, transform_field = shout)]
    value: Field<String>,
}

#[test]
fn a_pipe_does_not_run_for_a_missing_key() {
    assert_eq!(Piped::parse("{}").unwrap().attributes(), input!({}));
}

#[test]
fn a_pipe_runs_for_undefined_and_null() {
    for input in [input!({"value": undefined}), input!({"value": null})] {
        assert_eq!(Piped::parse(input).unwrap().attributes(), input!({"value": "RAN"}));
    }
}

#[test]
fn a_pipe_runs_on_the_default_of_a_missing_key() {
    #[derive(Attributes)]
    struct Model {
        #[attr(optional, default = "hello", transform_field = shout)]
        value: Field<String>,
    }
    assert_eq!(Model::parse("{}").unwrap().attributes(), input!({"value": "HELLO"}));
}
