//! `one_of` and `none_of`.

use serde_json::Value as Json;

use super::RuleRunner;
use crate::contract::Candidate;
use crate::description::Rule;
use crate::errors::{Error, messages};

#[inline]
pub fn one_of<V, C: Candidate<V>>(rules: &mut RuleRunner<'_, '_, V>, allowed: &[C]) {
    let error = || {
        let allowed: Vec<Json> = allowed.iter().map(|candidate| candidate.declared().into()).collect();
        Error::builtin("one_of", format!("must be one of {}", messages::listed(&allowed)))
            .with_param("one_of", allowed)
    };
    rules.require(
        |value| allowed.iter().any(|candidate| candidate.matches(value)),
        error,
        || Rule::OneOf(allowed.iter().map(C::declared).collect()),
    );
}

/// The error leaves the list out: the input is in it.
#[inline]
pub fn none_of<V, C: Candidate<V>>(rules: &mut RuleRunner<'_, '_, V>, refused: &[C]) {
    rules.require(
        |value| !refused.iter().any(|candidate| candidate.matches(value)),
        || Error::builtin("none_of", "is not an allowed value"),
        || Rule::NoneOf(refused.iter().map(C::declared).collect()),
    );
}
