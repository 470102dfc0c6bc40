//! Dates in the form of a `format = "…"` option.

use chrono::format::{Parsed, StrftimeItems};
use chrono::{Datelike, NaiveTime};

use super::iso::Parts;
use crate::types::Kind;

/// Which parts of a point in time a format spells.
#[derive(Clone, Copy)]
struct Spelled {
    year: bool,
    day: bool,
    hour: bool,
    zone: bool,
}

/// `None` if it has a specifier that chrono cannot both write and read.
const fn spelled(format: &str) -> Option<Spelled> {
    let mut spelled = Spelled { year: false, day: false, hour: false, zone: false };
    let mut rest = format.as_bytes();
    while let [first, after @ ..] = rest {
        rest = after;
        if *first != b'%' {
            continue;
        }
        let (letter, after) = match rest {
            [b'.', b'3' | b'6' | b'9', b'f', after @ ..] | [b'.' | b'3' | b'6' | b'9', b'f', after @ ..] => {
                (b'f', after)
            }
            [b':', b'z', after @ ..] => (b'z', after),
            [
                b'-' | b'_' | b'0',
                letter @ (b'Y' | b'y' | b'm' | b'd' | b'e' | b'j' | b'H' | b'k'),
                after @ ..,
            ]
            | [b'-' | b'_' | b'0', letter @ (b'I' | b'l' | b'M' | b'S' | b'U' | b'W' | b'V'), after @ ..]
            | [letter, after @ ..] => (*letter, after),
            [] => return None,
        };
        rest = after;
        match letter {
            b'Y' | b'y' | b'G' | b'g' => spelled.year = true,
            b'd' | b'e' | b'j' | b'U' | b'W' | b'V' => spelled.day = true,
            b'D' | b'x' | b'F' | b'v' => (spelled.year, spelled.day) = (true, true),
            b'H' | b'k' | b'I' | b'l' | b'R' | b'T' | b'X' | b'r' => spelled.hour = true,
            b'c' | b's' | b'+' => (spelled.year, spelled.day, spelled.hour) = (true, true, true),
            b'z' => {}
            b'C' | b'm' | b'b' | b'B' | b'h' | b'a' | b'A' | b'w' | b'u' | b'q' => {}
            b'P' | b'p' | b'M' | b'S' | b'f' | b't' | b'n' | b'%' => {}
            _ => return None,
        }
        spelled.zone |= matches!(letter, b'z' | b'+');
    }
    Some(spelled)
}

/// Whether a value of this kind can be written in `format` and read back from it.
pub const fn format_suits(format: &str, kind: Kind) -> bool {
    match (spelled(format), kind) {
        (Some(spelled), Kind::Date) => spelled.year && spelled.day,
        (Some(spelled), Kind::Time) => spelled.hour && !spelled.year && !spelled.day && !spelled.zone,
        (None, Kind::Date | Kind::Time) => false,
        // That the field is no date at all is another error.
        _ => true,
    }
}

pub(super) fn parse(text: &str, format: &str) -> Option<Parts> {
    let spelled = spelled(format)?;
    let mut parsed = Parsed::new();
    chrono::format::parse(&mut parsed, text, StrftimeItems::new(format)).ok()?;
    if spelled.hour && parsed.minute().is_none() && parsed.timestamp().is_none() {
        parsed.set_minute(0).ok()?;
    }
    let offset = if spelled.zone { Some(parsed.to_fixed_offset().ok()?) } else { None };
    let (date, time) = match (spelled.year, spelled.hour) {
        (true, true) => {
            let both = parsed.to_naive_datetime_with_offset(parsed.offset().unwrap_or(0)).ok()?;
            (Some(both.date()), Some(both.time()))
        }
        (true, false) => (Some(parsed.to_naive_date().ok()?), None),
        (false, _) => (None, Some(parsed.to_naive_time().ok()?)),
    };
    // chrono reads `03/04/24` under `%Y` as the year 24.
    let is_short_year =
        |year: i32| year < 1000 && parsed.year().is_some() && !text.contains(&format!("{year:04}"));
    (!date.is_some_and(|date| is_short_year(date.year()))).then_some(Parts {
        date,
        time,
        offset,
        is_lax: false,
    })
}

/// A format with no zone is read as UTC, so it is written in UTC.
pub(super) fn write(parts: &Parts, format: &str) -> Option<String> {
    let local = parts.date.unwrap_or_default().and_time(parts.time.unwrap_or(NaiveTime::MIN));
    let mut moment = local.and_local_timezone(parts.offset.unwrap_or(super::UTC)).single()?;
    if !spelled(format)?.zone {
        moment = moment.to_utc().fixed_offset();
    }
    let mut text = String::new();
    moment.format(format).write_to(&mut text).ok().map(|()| text)
}
