//! One struct for a record's whole life: what the server owns, differences, async checks, messages and languages.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod async_checks;
mod changes_only;
mod computed;
mod internal;
mod items;
#[cfg(feature = "i18n")]
mod languages;
mod output_only;
mod patch_to;
mod replacing;
mod rules;
mod storage;

use nullable_core::{Attributes, Errors, Options, Source};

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

/// All that is stored after the patch, or else the faults.
fn after<T: Attributes + Clone>(before: &T, sent: impl Source, options: Options) -> String {
    match before.patched_with(sent, options) {
        Ok(model) => model.to_trusted_json_string(),
        errors => shown(errors),
    }
}
