//! `precision` and `integer`.

use super::RuleRunner;
use crate::contract::{DecimalDigits, Numeric};
use crate::description::Rule;
use crate::errors::{Error, messages};

#[inline]
fn is_within(number: &impl DecimalDigits, places: u32) -> bool {
    number.is_plainly_within(places) || number.test(|digits| digits.decimals() <= places.into())
}

#[inline]
pub fn precision<V: Numeric>(rules: &mut RuleRunner<'_, '_, V>, places: u32) {
    let error = || {
        let counted = messages::counted(places as usize, "decimal place", "decimal places");
        Error::builtin("precision", format!("must have at most {counted}")).with_param("precision", places)
    };
    rules.require(|value| is_within(&value.to_bound(), places), error, || Rule::Precision(places));
}

#[inline]
pub fn integer<V: Numeric>(rules: &mut RuleRunner<'_, '_, V>) {
    rules.require(
        |value| is_within(&value.to_bound(), 0),
        || Error::builtin("integer", "must be a whole number"),
        || Rule::Precision(0),
    );
}
