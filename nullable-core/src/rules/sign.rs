//! `positive` and `negative`. Zero is neither.

use super::RuleRunner;
use crate::contract::Numeric;
use crate::description::Rule;
use crate::errors::Error;

#[inline]
pub fn positive<V: Numeric>(rules: &mut RuleRunner<'_, '_, V>) {
    rules.require(
        |value| value.to_bound() > V::Bound::default(),
        || Error::builtin("positive", "must be greater than 0"),
        || Rule::Greater(0.into()),
    );
}

#[inline]
pub fn negative<V: Numeric>(rules: &mut RuleRunner<'_, '_, V>) {
    rules.require(
        |value| value.to_bound() < V::Bound::default(),
        || Error::builtin("negative", "must be less than 0"),
        || Rule::Less(0.into()),
    );
}
