//! Parses each input from text and from a `Value`, and holds the two to one outcome.

use nullable_core::{Attributes, Errors, Options, OptionsFor};
use serde_json::{Value, json};

use crate::support::faults;

#[track_caller]
pub fn parsed_with<T: Attributes>(input: &Value, options: impl OptionsFor<T>) -> Result<T, Errors> {
    let from_text = T::parse_with(input.to_string().as_str(), options);
    match (&from_text, T::parse_with(input, options)) {
        (Ok(model), Ok(other)) => {
            assert_eq!(faults(model.validate_with(options)), [""; 0], "validating {input}");
            assert!(model.changed_paths(&other).is_empty(), "the sources differ on {input}");
        }
        (from_text, from_value) => {
            assert_eq!(from_text.as_ref().err(), from_value.as_ref().err(), "the sources differ on {input}");
        }
    }
    if let (Err(errors), Ok(built)) = (&from_text, T::new_with(input, options)) {
        assert_ne!(faults(built.validate_with(options)), [""; 0], "only `parse` finds {errors}");
    }
    from_text
}

#[track_caller]
pub fn valid<T: Attributes>(input: Value) -> T {
    parsed_with(&input, Options::new()).unwrap_or_else(|errors| panic!("{input} gave {errors}"))
}

#[track_caller]
pub fn errors<T: Attributes>(input: Value) -> Errors {
    parsed_with::<T>(&input, Options::new()).err().unwrap_or_else(|| panic!("{input} was accepted"))
}

#[track_caller]
pub fn found<T: Attributes>(input: Value) -> Vec<String> {
    faults(parsed_with::<T>(&input, Options::new()))
}

/// What `input` is written as, to a `Value` and to text alike.
#[track_caller]
pub fn written<T: Attributes>(input: Value) -> Value {
    let model = valid::<T>(input);
    assert_eq!(serde_json::from_str::<Value>(&model.to_json_string()).unwrap(), model.to_json());
    model.to_json()
}

#[track_caller]
pub fn round_trips<T: Attributes>(input: Value) {
    assert_eq!(written::<T>(input.clone()), input);
}

/// The field `key` takes each of `good`. Each of `bad` gets one error, with this code and these params.
#[track_caller]
pub fn rule<T: Attributes>(key: &str, good: Value, bad: Value, code: &str, params: Value) {
    for value in good.as_array().unwrap() {
        valid::<T>(json!({key: value}));
    }
    for value in bad.as_array().unwrap() {
        let errors = errors::<T>(json!({key: value}));
        assert_eq!(json!(errors.first().params()), params, "the params for {value}");
        assert_eq!(faults::<()>(Err(errors)), [format!("{key} {code}")], "the errors for {value}");
    }
}
