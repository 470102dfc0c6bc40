//! Dates as a count of seconds or milliseconds since 1970.

use chrono::{DateTime, FixedOffset};

use super::iso::Parts;
use crate::data::{DateForm, Digits};
use crate::description::DateKind;
use crate::wire::Writer;

const NANOS: i128 = 1_000_000_000;

/// Whether a number with no declared unit is likelier seconds, or digits such as `20240301` and
/// `123000`, than milliseconds. Zero is the same in any unit.
pub fn is_ambiguous(number: &str, moment: DateKind) -> bool {
    let least = if moment == DateKind::Time { 240_000.0 } else { 1e11 };
    number.parse().is_ok_and(|number: f64| number != 0.0 && number.abs() < least)
}

pub fn parse(text: &str, form: DateForm) -> Option<Parts> {
    let nanos: i128 = Digits::parse(text)?.scaled(form.places())?;
    let seconds = i64::try_from(nanos.div_euclid(NANOS)).ok()?;
    Some(Parts::of(DateTime::from_timestamp(seconds, nanos.rem_euclid(NANOS) as u32)?.fixed_offset()))
}

pub fn write(instant: DateTime<FixedOffset>, writer: &mut Writer<'_>, form: DateForm) {
    let nanos = i128::from(instant.timestamp()) * NANOS + i128::from(instant.timestamp_subsec_nanos());
    writer.fixed_point(nanos, form.places());
}
