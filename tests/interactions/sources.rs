//! Runs one JSON text as text, as an `Input` and as a `Value`, and holds the three to one outcome.

use std::fmt::Debug;

use nullable_core::{Attributes, Errors, Input, Source};
use serde_json::Value;

#[track_caller]
fn agreed<T: PartialEq + Debug>(
    text: &str,
    call: impl Fn(&dyn Source) -> Result<T, Errors>,
) -> Result<T, Errors> {
    let outcome = call(&text);
    assert_eq!(call(&text.parse::<Input>().unwrap()), outcome, "{text} as an Input");
    assert_eq!(call(&text.parse::<Value>().unwrap()), outcome, "{text} as a Value");
    outcome
}

#[track_caller]
pub fn parse<T: Attributes + PartialEq + Debug>(text: &str) -> Result<T, Errors> {
    agreed(text, |source| T::parse(source))
}

#[track_caller]
pub fn patch<T: Attributes + Clone + PartialEq + Debug>(stored: &T, text: &str) -> Result<T, Errors> {
    agreed(text, |source| stored.patched(source))
}

/// The JSON text of the patched model.
#[track_caller]
pub fn after<T: Attributes + Clone + PartialEq + Debug>(stored: &T, text: &str) -> String {
    patch(stored, text).unwrap().to_json_string()
}

#[track_caller]
pub fn reads_back<T: Attributes + PartialEq + Debug>(model: &T) {
    assert_eq!(model.validate(), Ok(()));
    assert_eq!(parse(&model.to_json_string()).as_ref(), Ok(model));
    assert_eq!(T::parse(model.to_json()).as_ref(), Ok(model));
}
