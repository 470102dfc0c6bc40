//! Dates in the form of a `format = "…"` option.

use chrono::format::{Item, Numeric, ParseErrorKind, Parsed, StrftimeItems, parse_and_remainder};
use chrono::{Datelike, NaiveDate, NaiveTime, Weekday};

use super::iso::Parts;
use crate::contract::Kind;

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

/// Whether it is of the usual sort, in which any date reads back: a month and a day, and only
/// specifiers of a fixed width that each say all of their part.
pub(super) fn is_plain(format: &str) -> bool {
    let specifiers = || format.split('%').skip(1).map(|rest| rest.bytes().next().unwrap_or(b'%'));
    let has_any = |letters: &[u8]| specifiers().any(|letter| letters.contains(&letter));
    specifiers().all(|letter| b"YmbBdaAFHMSRTz:.369".contains(&letter)) && has_any(b"mbB") == has_any(b"d")
}

/// Whether `read` lacks only what is finer than the format. Two digits for a year, or twelve hours
/// with no AM or PM, can lead to quite another moment.
pub(super) fn is_faithful(format: &str, written: &Parts, read: &Parts) -> bool {
    let (Some(spelled), Some(written), Some(read)) =
        (spelled(format), written.since_1970(), read.since_1970())
    else {
        return false;
    };
    let lost = written - read;
    lost.num_weeks() == 0 && (!spelled.hour || lost.num_hours() % 24 == 0)
}

/// What chrono makes of the text. It writes a `%s` before 1970 with a sign, but reads none.
fn fields(mut text: &str, format: &str) -> Option<Parsed> {
    let mut parsed = Parsed::new();
    for item in StrftimeItems::new(format) {
        text = match (&item, text.strip_prefix('-')) {
            (Item::Numeric(Numeric::Timestamp, _), Some(digits)) => {
                let mut size = Parsed::new();
                let rest = parse_and_remainder(&mut size, digits, [item].iter()).ok()?;
                parsed.set_timestamp(-size.timestamp()?).ok()?;
                rest
            }
            _ => parse_and_remainder(&mut parsed, text, [item].iter()).ok()?,
        };
    }
    text.is_empty().then_some(parsed)
}

/// The first day that is written with these fields: for a week with no weekday, its start.
fn first_day(parsed: &Parsed) -> Option<NaiveDate> {
    match parsed.to_naive_date() {
        Err(error) if error.kind() == ParseErrorKind::NotEnough => {}
        outcome => return outcome.ok(),
    }
    // chrono's century for two digits. A week's year and a day's may be one apart.
    let short = parsed.year_mod_100().or(parsed.isoyear_mod_100());
    let century = |short| parsed.year_div_100().unwrap_or(if short < 70 { 20 } else { 19 });
    let year = parsed.year().or(parsed.isoyear()).or(short.map(|short| century(short) * 100 + short))?;
    let attempt = |year: i32, choice: u8| {
        let mut parsed = parsed.clone();
        if parsed.day().is_some() || parsed.ordinal().is_some() {
            parsed.set_year(year.into()).ok()?;
            if parsed.ordinal().is_none() {
                parsed.set_month(i64::from(choice) + 1).ok()?;
            }
        } else {
            parsed.set_weekday(Weekday::try_from(choice).ok()?).ok()?;
            let set_year = if parsed.isoweek().is_some() { Parsed::set_isoyear } else { Parsed::set_year };
            set_year(&mut parsed, year.into()).ok()?;
        }
        parsed.to_naive_date().ok()
    };
    let years = [year, year.saturating_sub(1), year.saturating_add(1)];
    years.into_iter().find_map(|year| (0..12).filter_map(|choice| attempt(year, choice)).min())
}

/// The time, with zero for each part that the format leaves out.
fn first_time(parsed: &Parsed) -> Option<NaiveTime> {
    let mut parsed = parsed.clone();
    parsed.set_ampm(parsed.hour_div_12() == Some(1)).ok()?;
    parsed.set_minute(parsed.minute().unwrap_or(0).into()).ok()?;
    parsed.set_second(parsed.second().unwrap_or(0).into()).ok()?;
    parsed.to_naive_time().ok()
}

pub(super) fn parse(text: &str, format: &str) -> Option<Parts> {
    let spelled = spelled(format)?;
    let parsed = fields(text, format)?;
    let offset = if spelled.zone { Some(parsed.to_fixed_offset().ok()?) } else { None };
    let (date, time) = if parsed.timestamp().is_some() {
        let both = parsed.to_naive_datetime_with_offset(parsed.offset().unwrap_or(0)).ok()?;
        (Some(both.date()), Some(both.time()))
    } else {
        let date = if spelled.year { Some(first_day(&parsed)?) } else { None };
        (date, if spelled.hour { Some(first_time(&parsed)?) } else { None })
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
