//! Reading, validating, writing and patching a model.

use std::sync::LazyLock;

use nullable_core::{Attributes, Error, Errors, Input, Options, Source};
use serde_json::Value;

use super::super::model::{Everything, NO_CODE};

type Outcome = Result<Everything, Errors>;

/// A valid model with something in each of its parts, for patches and paths to work on.
pub fn stored() -> &'static Everything {
    static STORED: LazyLock<Everything> =
        LazyLock::new(|| Everything::parse(include_str!("../stored.json")).unwrap());
    &STORED
}

fn has_code(outcome: &Outcome, code: &str) -> bool {
    outcome.as_ref().is_err_and(|errors| errors.iter().any(|error| error.code() == code))
}

/// Whether it holds a float past 2^53, whose last digits are trusted in text but not in a `Value`.
fn may_be_rounded(value: &Value) -> bool {
    match value {
        Value::Number(number) => number.is_f64() && number.as_f64().unwrap().abs() >= 2f64.powi(53),
        Value::Array(items) => items.iter().any(may_be_rounded),
        Value::Object(entries) => entries.values().any(may_be_rounded),
        _ => false,
    }
}

/// `read` gives the same model or the same errors for text, for its `Input` and for its `Value`.
pub fn sources_agree(text: &str, read: impl Fn(&dyn Source) -> Outcome) {
    let from_text = read(&text);
    assert_eq!(from_text, read(&text.as_bytes()), "text against bytes");
    let input = match text.parse::<Input>() {
        Ok(input) => input,
        Err(_) if has_code(&from_text, "limit") => return,
        Err(errors) => return assert_eq!(from_text, Err(errors), "bad syntax is the only error"),
    };
    assert_eq!(from_text, read(&input), "text against Input");

    let Ok(value) = serde_json::from_str::<Value>(text) else { return };
    let from_value = read(&value);
    assert_eq!(read(&Input::from(&value)), from_value, "Input against Value");
    if may_be_rounded(&value) {
        return;
    }
    assert_eq!(read(&value.to_string()), from_value, "text against Value");
    // A `Value` sorts its keys. That decides which of two aliases is the repeat, and where a list is cut.
    let order_counts = has_code(&from_text, "duplicate_field") || has_code(&from_text, "limit");
    if !order_counts && Input::from(value) == input {
        assert_eq!(from_text, from_value, "keys in another order");
    }
}

/// Whether `error` may be that of a supplied value that equals its field's `missing` default.
fn is_on_the_missing_default(error: &Error, model: &Everything) -> bool {
    error.path().to_string().ends_with("defaults.code")
        && model.get_attr(&error.path().to_string()) == Some(NO_CODE.into())
}

/// No client has set the output-only field, and the computed one is fresh.
fn is_the_programs_own(model: &Everything) {
    if let Some(owned) = &model.owned {
        assert_eq!((owned.serial, owned.share), (0, 240 / owned.parts));
    }
}

/// Gives the model if it is valid.
pub fn parse_is_new_and_validate(source: &dyn Source) -> Option<Everything> {
    let (parsed, built) = (Everything::parse(source), Everything::new(source));
    [&parsed, &built]
        .into_iter()
        .filter_map(|outcome| outcome.as_ref().err())
        .for_each(super::errors_are_inert);
    if let Ok(built) = &built {
        super::life::reloaded(built).iter().for_each(|loaded| assert_eq!(loaded, built));
    }
    match (&parsed, built) {
        (Ok(parsed), built) => {
            assert_eq!(built.as_ref(), Ok(parsed));
            assert_eq!(parsed.validate(), Ok(()));
            is_the_programs_own(parsed);
        }
        (Err(errors), Ok(built)) if built.validate().is_ok() => {
            assert!(errors.iter().all(|error| is_on_the_missing_default(error, &built)), "{errors}");
        }
        (Err(_), _) => {}
    }
    parsed.ok()
}

/// Every JSON output of a parsed model gives that model again, but for what is `write_only`.
pub fn reads_back_equal(mut model: Everything) {
    let (text, value) = (model.to_json_string(), model.to_json());
    let written: Input = text.parse().unwrap();
    assert_eq!(Value::from(written.clone()), value);
    let outputs: [&dyn Source; 4] = [&text, &model.to_json_pretty(), &model.attributes(), &value];
    // A `Value` has no room for a repeated key, or for more digits than a float has.
    let fits_a_value = Input::from(&value) == written && !may_be_rounded(&value);
    let outputs = &outputs[..if fits_a_value { 4 } else { 3 }];
    let mut level = Some(&mut model);
    while let Some(Everything { secret, next, .. }) = level {
        (*secret, level) = (None, next.as_deref_mut());
    }
    for (position, output) in outputs.iter().enumerate() {
        let again = Everything::new_with(output, Options::new().trusted()).unwrap();
        assert_eq!(again.validate(), Ok(()));
        assert_eq!(again, model, "output {position}");
        assert_eq!(model.changed_paths(&again), [""; 0]);
    }
}

/// Says whether the patch was applied.
pub fn patch_is_all_or_nothing(before: &Everything, patch: &dyn Source) -> bool {
    let mut after = before.clone();
    if let Err(errors) = after.patch(patch) {
        super::errors_are_inert(&errors);
        assert_eq!(&after, before);
        return false;
    }
    assert_eq!(after.validate(), Ok(()));
    assert_eq!(after.id, before.id);
    is_the_programs_own(&after);
    assert_eq!(after.patched(patch).as_ref(), Ok(&after), "a second time changes nothing");
    true
}
