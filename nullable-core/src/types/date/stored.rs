//! A date in storage: in its declared form where that holds all of it, and else in ISO 8601.

use chrono::{DateTime, FixedOffset, NaiveDateTime};

use super::iso::Parts;
use super::{Temporal, format};
use crate::data::{DateForm, Output};
use crate::description::DateKind;

/// Whether `output`, which must be exact, can have the date in its declared `form`.
#[inline(never)]
pub(super) fn holds<T: Temporal>(form: DateForm, parts: &Parts, output: Output) -> bool {
    let read_back = match form {
        _ if output.is_for_comparing() => return false,
        DateForm::Format(format) => {
            format::write(parts, format).and_then(|text| T::from_parts(format::parse(&text, format)?))
        }
        // A timestamp has neither a zone nor a leap second.
        _ => T::from_parts(*parts).filter(|value| {
            value.is_ordinary() && parts.offset.is_none_or(|offset| offset.local_minus_utc() == 0)
        }),
    };
    read_back.map(|value| value.parts()).is_some_and(|read| {
        (read.date, read.time, read.offset) == (parts.date, parts.time, parts.offset) && read.is_in_range()
    })
}

/// Reads all that is written as ISO 8601, be its year or its leap second one that a client may not send.
pub(super) fn parse<T: Temporal>(text: &str) -> Option<T> {
    T::from_parts(match T::DATE_KIND {
        DateKind::Zoned => Parts::of(text.parse::<DateTime<FixedOffset>>().ok()?),
        DateKind::Local => text.parse::<NaiveDateTime>().ok()?.parts(),
        DateKind::Date => Parts { date: Some(text.parse().ok()?), ..Parts::default() },
        DateKind::Time => Parts { time: Some(text.parse().ok()?), ..Parts::default() },
    })
}
