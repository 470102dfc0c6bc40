//! Flat input, read by the model: forms, the environment, CSV and multipart.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod browser;
#[cfg(feature = "csv")]
mod csv;
#[cfg(feature = "csv")]
mod csv_shortcuts;
mod environment;
mod items;
#[cfg(feature = "multipart")]
mod multipart;
mod names;
mod separator;
mod shortcuts;

use nullable_core::{Attributes, Errors, Form, Source};

#[derive(Attributes)]
struct Map<T>(std::collections::BTreeMap<String, T>);

/// Names and values with no decoding, from `name=value&…`.
fn split(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split('&').filter_map(|pair| pair.split_once('='))
}

fn pairs(text: &str) -> Form {
    Form::from_pairs(split(text))
}

/// The output, or else the faults.
fn shown<T: Attributes>(outcome: Result<T, Errors>) -> String {
    match outcome {
        Ok(model) => model.to_json_string(),
        errors => support::faults(errors).join(", "),
    }
}

fn read<T: Attributes>(source: impl Source) -> String {
    shown(T::parse(source))
}

#[track_caller]
fn patched<T: Attributes + Clone>(stored: &str, patch: Form) -> String {
    shown(T::parse(stored).unwrap().patched(patch))
}
