//! One struct for a record's whole life: what the server owns, differences, async checks, messages and languages.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod async_checks;
mod computed;
mod internal;
#[cfg(feature = "i18n")]
mod languages;
mod output_only;
mod patch_to;
mod rules;
mod storage;

use nullable_core::{Attributes, Errors, Options};

const TRUSTED: Options = Options::new().trusted();
const IGNORING: Options = Options::new().ignore_output_only();

/// The output, or else the faults.
fn shown<T: Attributes>(outcome: Result<T, Errors>) -> String {
    match outcome {
        Ok(model) => model.to_json_string(),
        errors => support::faults(errors).join(", "),
    }
}

#[track_caller]
fn stored<T: Attributes>(text: &str) -> T {
    T::parse_with(text, TRUSTED).unwrap_or_else(|errors| panic!("{errors}"))
}
