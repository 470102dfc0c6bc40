//! The limits of a call, and the work that is done below them.

mod cost;
mod depth;
mod growth;
mod size;
mod work;

use nullable_core::Errors;
use serde_json::{Value, json};

/// Asserts that the last error is the limit `name` at `max`, and gives the number of those before it.
#[track_caller]
fn errors_before_limit<T>(outcome: Result<T, Errors>, name: &str, max: usize) -> usize {
    let errors = outcome.err().expect("the limit was not met");
    let last = &errors[errors.len() - 1];
    assert_eq!(last.code(), "limit", "{last}");
    assert_eq!(Value::from(last.params().clone()), json!({"limit": name, "max": max}));
    errors.len() - 1
}

/// Asserts that the limit `name` at `max` is the only error.
#[track_caller]
fn assert_refused<T>(outcome: Result<T, Errors>, name: &str, max: usize) {
    assert_eq!(errors_before_limit(outcome, name, max), 0);
}

/// `core` within `times` of `before` and `after`.
fn nested([before, core, after]: [&str; 3], times: usize) -> String {
    before.repeat(times) + core + &after.repeat(times)
}
