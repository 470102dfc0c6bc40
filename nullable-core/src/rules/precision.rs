//! `precision` and `integer`.

use super::subjects::{Decimal, Numeric};
use super::{Constraint, Rules};
use crate::errors::{Error, faults};

#[inline]
fn is_within(number: &impl Decimal, places: u32) -> bool {
    number.is_plainly_within(places) || number.test(|digits| digits.decimals() <= places.into())
}

#[inline]
pub fn precision<V: Numeric>(rules: &mut Rules<'_, '_, V>, places: u32) {
    let error = || {
        let counted = faults::counted(places as usize, "decimal place", "decimal places");
        Error::new("precision", format!("must have at most {counted}")).with_param("precision", places)
    };
    rules.require(|value| is_within(&value.position(), places), error, || Constraint::Precision(places));
}

#[inline]
pub fn integer<V: Numeric>(rules: &mut Rules<'_, '_, V>) {
    rules.require(
        |value| is_within(&value.position(), 0),
        || Error::new("integer", "must be a whole number"),
        || Constraint::Precision(0),
    );
}
