//! `equal`.

use super::{RuleRunner, Sibling};
use crate::contract::Candidate;
use crate::description::Rule;
use crate::errors::{Error, messages};

#[inline]
pub fn equal<V>(rules: &mut RuleRunner<'_, '_, V>, expected: &impl Candidate<V>) {
    rules.require(
        |value| expected.matches(value),
        || {
            Error::builtin("equal", format!("must be {}", expected.declared()))
                .with_param("equal", expected.declared())
        },
        || Rule::OneOf(vec![expected.declared()]),
    );
}

/// For a value from the context, such as a token, which the error must not give away.
pub fn equal_secret<V>(rules: &mut RuleRunner<'_, '_, V>, expected: &impl Candidate<V>) {
    rules.require(|value| expected.matches(value), messages::not_expected, || Rule::Custom);
}

/// A value does not equal an absent sibling.
pub fn equal_field<V: PartialEq<W>, W>(rules: &mut RuleRunner<'_, '_, V>, sibling: Option<Sibling<'_, W>>) {
    let Some(Sibling { name, value: expected }) = sibling else { return };
    rules.require(
        |value| expected.is_some_and(|expected| value == expected),
        || Error::builtin("equal-field", format!("must be the same as `{name}`")).with_figure("field", name),
        || Rule::Custom,
    );
}
