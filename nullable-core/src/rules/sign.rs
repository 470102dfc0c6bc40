//! `positive` and `negative`. Zero is neither.

use super::subjects::Numeric;
use super::{Constraint, Rules};
use crate::errors::Error;

#[inline]
pub fn positive<V: Numeric>(rules: &mut Rules<'_, '_, V>) {
    rules.require(
        |value| value.position() > V::Bound::default(),
        || Error::new("positive", "must be greater than 0"),
        || Constraint::Greater(0.into()),
    );
}

#[inline]
pub fn negative<V: Numeric>(rules: &mut Rules<'_, '_, V>) {
    rules.require(
        |value| value.position() < V::Bound::default(),
        || Error::new("negative", "must be less than 0"),
        || Constraint::Less(0.into()),
    );
}
