//! Tries one JSON value on a model with the single field `v`, as text and as a tree.

use std::fmt::Debug;

use nullable_core::{Attributes, Errors, Input};

use crate::support::faults;

#[derive(Attributes, Debug, PartialEq)]
pub struct One<T> {
    pub v: T,
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(coerce = false)]
pub struct Strict<T> {
    pub v: T,
}

#[derive(Attributes, Debug, PartialEq)]
pub struct Maybe<T> {
    pub v: Option<T>,
}

pub trait Model: Attributes + Debug + PartialEq {}

impl<M: Attributes + Debug + PartialEq> Model for M {}

#[track_caller]
pub fn read<M: Model>(value: &str) -> Result<M, Errors> {
    let text = format!(r#"{{"v": {value}}}"#);
    let outcome = M::parse(&text);
    assert_eq!(M::parse(text.parse::<Input>().unwrap()), outcome, "{value} reads otherwise from a tree");
    outcome
}

/// Each of `values` reads as `expected`.
#[track_caller]
pub fn accepts<M: Model>(expected: M, values: &[&str]) {
    for value in values {
        assert_eq!(read::<M>(value).as_ref(), Ok(&expected), "{value}");
    }
}

/// Each of `values` gets one `type` error.
#[track_caller]
pub fn refuses<M: Model>(values: &[&str]) {
    for value in values {
        assert_eq!(faults(read::<M>(value)), ["v type"], "{value}");
    }
}

/// `value` is written back as the same text.
#[track_caller]
pub fn round_trips<M: Model>(value: &str) {
    let model = read::<M>(value).unwrap();
    assert_eq!(model.to_json_string(), format!(r#"{{"v":{value}}}"#));
    assert_eq!(M::parse(model.to_json()), Ok(model));
}
