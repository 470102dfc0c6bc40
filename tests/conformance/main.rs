//! What structure 2.0.1, valibot 1.6.0 and colander 2.0 answer, recorded by running them.
//!
//! Each case is for a struct with the one field `v`. A state is `"missing"`, `"undefined"`,
//! `"null"` or `{"value": …}`.

mod models;

use std::fmt::Debug;

use nullable_core::{Attributes, Input, Object, Source};
use serde::Deserialize;
use serde_json::Value;

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum State {
    Missing,
    Undefined,
    Null,
    Value(Input),
}

#[derive(Debug, Deserialize)]
struct Case {
    field: String,
    input: State,
    /// Whether `parse` succeeds.
    valid: Option<bool>,
    /// `v` after `parse`, or after `new` where that fails.
    stored: Option<State>,
    json: Option<Input>,
    /// `v` in `to_cstruct()` after `new`.
    cstruct: Option<State>,
}

impl State {
    fn as_object(&self) -> Input {
        let value = match self {
            Self::Missing => None,
            Self::Undefined => Some(Input::Undefined),
            Self::Null => Some(Input::Null),
            Self::Value(value) => Some(value.clone()),
        };
        Object::from_iter(value.map(|value| ("v", value))).into()
    }
}

fn check_source<T: Attributes + Debug>(case: &Case, source: impl Source) {
    let parsed = T::parse(&source);
    if let Some(valid) = case.valid {
        assert_eq!(parsed.is_ok(), valid, "{case:?} gave {parsed:?}");
    }
    if case.stored.is_none() && case.json.is_none() && case.cstruct.is_none() {
        return;
    }
    let model = parsed.or_else(|_| T::new(&source)).unwrap_or_else(|errors| panic!("{case:?} gave {errors}"));
    if let Some(valid) = case.valid {
        assert_eq!(model.validate().is_ok(), valid, "{case:?}");
    }
    if let Some(stored) = &case.stored {
        assert_eq!(model.attributes(), stored.as_object(), "{case:?}");
    }
    if let Some(json) = &case.json {
        assert_eq!(Input::from(model.to_json()), *json, "{case:?}");
        assert_eq!(model.to_json_string().parse::<Input>().unwrap(), *json, "{case:?}");
    }
    if let Some(cstruct) = &case.cstruct {
        assert_eq!(model.to_cstruct(), cstruct.as_object(), "{case:?}");
        assert_eq!(T::partial_cstruct(&source).unwrap(), cstruct.as_object(), "{case:?}");
    }
}

fn check<T: Attributes + Debug>(case: &Case) {
    let input = case.input.as_object();
    check_source::<T>(case, &input);
    if !matches!(case.input, State::Undefined) {
        check_source::<T>(case, input.to_string());
        check_source::<T>(case, Value::from(input));
    }
}

fn run_all(cases: &str) -> usize {
    cases.lines().map(|line| models::run(&serde_json::from_str(line).unwrap())).count()
}

#[test]
fn presence_agrees_with_the_three_libraries() {
    assert_eq!(run_all(include_str!("cases/presence.jsonl")), 276);
}

#[test]
fn rules_agree_with_the_three_libraries() {
    assert_eq!(run_all(include_str!("cases/rules.jsonl")), 68);
}

#[test]
fn cstructs_agree_with_colander() {
    assert_eq!(run_all(include_str!("cases/cstruct.jsonl")), 18);
}

/// Each case is a text, with the verdict of Valibot's action of the same name, or of `hexadecimal` for `hex`.
#[test]
fn formats_agree_with_valibot() {
    #[derive(Debug, Deserialize)]
    struct Verdict {
        rule: String,
        text: String,
        valid: bool,
    }

    #[derive(Attributes)]
    struct Formats {
        #[attr(slug)]
        slug: Option<String>,
        #[attr(base64)]
        base64: Option<String>,
        #[attr(hex)]
        hex: Option<String>,
        #[attr(ulid)]
        ulid: Option<String>,
        #[attr(mac)]
        mac: Option<String>,
    }

    let cases = include_str!("cases/formats.jsonl").lines().map(|line| serde_json::from_str(line).unwrap());
    let check = |case: Verdict| {
        assert_eq!(
            Formats::parse(serde_json::json!({&case.rule: case.text})).is_ok(),
            case.valid,
            "{case:?}"
        );
    };
    assert_eq!(cases.map(check).count(), 600);
}
