//! Reading a date in any of its forms, and why one is refused.

use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, Utc};

use super::iso::{self, Parts};
use super::{Temporal, format, out_of_range, stored, timestamp};
use crate::contract::{Reader, Refusal, read_text};
use crate::data::{DateForm, Found, ValueOptions};
use crate::description::DateKind;
use crate::errors::{Expected, Failed, messages};
use crate::wire::Token;

fn expected(moment: DateKind) -> (Expected<'static>, &'static str) {
    match moment {
        DateKind::Zoned => (Expected("date-time", "a date and time"), "2024-03-01T12:30:00Z"),
        DateKind::Local => (Expected("date-time", "a date and time"), "2024-03-01T12:30:00"),
        DateKind::Date => (Expected("date", "a date"), "2024-03-01"),
        DateKind::Time => (Expected("time", "a time of day"), "12:30:00"),
    }
}

fn unreadable(moment: DateKind, form: DateForm, found: Found) -> Refusal {
    let (expected, example) = expected(moment);
    let id = match form {
        DateForm::Iso => "type-iso8601",
        DateForm::Format(_) => "type-format",
        DateForm::Seconds => "type-seconds",
        DateForm::Millis => "type-millis",
    };
    let (form, advice) = match form {
        DateForm::Iso => ("iso8601", format!("write a real one in ISO 8601, as in {example}")),
        DateForm::Format(format) => (format, format!("write a real one in the format {format}")),
        DateForm::Seconds => ("seconds", "give the seconds since 1970".to_owned()),
        DateForm::Millis => ("millis", "give the milliseconds since 1970".to_owned()),
    };
    Refusal::Other(
        messages::unreadable(expected, found, &advice).with_param("format", form).with_message_id(id),
    )
}

/// For ISO 8601 that is not in the one form which the type writes.
fn needs_coercion(moment: DateKind) -> Refusal {
    let (expected, example) = expected(moment);
    let zone = if moment == DateKind::Zoned { ", or with a colon in the offset, as in +01:00" } else { "" };
    let advice = format!("write it as in {example}{zone}; no other form of ISO 8601 is read here");
    Refusal::Other(
        messages::unreadable(expected, Found::Text, &advice)
            .with_param("format", "iso8601")
            .with_message_id("type-iso8601"),
    )
}

fn unit_unknown(moment: DateKind) -> Refusal {
    let (expected, example) = expected(moment);
    let advice = format!("one this small may count seconds, or spell out digits; write it as in {example}");
    Refusal::Other(
        messages::unreadable(expected, Found::Number, &advice)
            .with_param("format", "iso8601")
            .with_message_id("type-iso8601"),
    )
}

fn from_text(text: &str, moment: DateKind, form: DateForm, coerce: bool) -> Option<Parts> {
    let text = if coerce { text.trim() } else { text };
    match form {
        DateForm::Format(format) => format::parse(text, format),
        DateForm::Seconds | DateForm::Millis => timestamp::parse(text, form),
        DateForm::Iso if coerce => iso::parse(text)
            .or_else(|| DateTime::parse_from_rfc2822(text).ok().map(Parts::of).filter(Parts::is_real)),
        DateForm::Iso => iso::parse(text).filter(|parts| parts.is_own_form(moment)),
    }
}

#[inline(never)]
pub(super) fn read_any<T: Temporal>(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<T, Failed> {
    if reader.is_trusted() || !reader.transforms() {
        let declared = reader.attempt(|reader| read_declared(reader, options));
        let stored = || {
            reader.attempt(|reader| stored::parse(&read_text(reader, options, Expected::TEXT)?).ok_or(Failed))
        };
        if let Some(value) = declared.or_else(stored) {
            return Ok(value);
        }
    }
    read_declared(reader, options)
}

fn read_declared<T: Temporal>(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<T, Failed> {
    let form = options.date;
    let found = reader.cursor.found();
    let is_timestamp = matches!(form, DateForm::Seconds | DateForm::Millis);
    let is_like_serde =
        options.like_serde && !options.coerce && form == DateForm::Iso && !reader.cursor.is_form();
    reader.scalar(options, expected(T::DATE_KIND).0, |token, coerce| {
        let coerce = coerce && !is_like_serde;
        if let (true, Token::Text(text)) = (is_like_serde, &token)
            && let Some(value) = T::parse_like_serde(text)
        {
            return Ok(value);
        }
        let parts = match token {
            Token::Text(text) if form == DateForm::Iso && !coerce => {
                let parts = from_text(&text, T::DATE_KIND, form, coerce);
                if parts.is_none() && !is_like_serde && iso::parse(&text).and_then(T::from_parts).is_some() {
                    return Err(needs_coercion(T::DATE_KIND));
                }
                parts
            }
            Token::Text(text) if coerce || !is_timestamp => from_text(&text, T::DATE_KIND, form, coerce),
            Token::Number(number) if is_timestamp || (coerce && form == DateForm::Iso) => {
                if !is_timestamp && number.with_text(|text| timestamp::is_ambiguous(text, T::DATE_KIND)) {
                    return Err(unit_unknown(T::DATE_KIND));
                }
                let parts = number.with_text(|text| timestamp::parse(text, form));
                // For a time of day, a timestamp counts from midnight.
                let is_time = |parts: &Parts| {
                    T::DATE_KIND == DateKind::Time && parts.date == Some(NaiveDate::default())
                };
                parts.map(|parts| if is_time(&parts) { Parts { date: None, ..parts } } else { parts })
            }
            Token::Text(_) | Token::Number(_) if form != DateForm::Iso => None,
            _ => return Err(Refusal::Kind),
        };
        let parts = parts.ok_or_else(|| unreadable(T::DATE_KIND, form, found))?;
        let value = T::from_parts(parts).ok_or(Refusal::Content(match T::DATE_KIND {
            _ if parts.is_own_form(T::DATE_KIND) => "its type has no such day or second",
            _ if parts.date.is_none() => "it has no day",
            DateKind::Time => "it has a day or a zone, which would be lost",
            _ => "it has a time of day, which would be lost",
        }))?;
        if value.parts().is_in_range() { Ok(value) } else { Err(Refusal::Other(out_of_range())) }
    })
}

#[inline]
pub(super) fn read<T: Temporal>(
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    from_utc: fn(NaiveDateTime) -> Option<T>,
) -> Result<T, Failed> {
    let common = reader.cursor.try_plain(
        #[inline(always)]
        |cursor| {
            if options.date == DateForm::Iso && T::DATE_KIND == DateKind::Date {
                return T::from_parts(iso::common_day(cursor.plain_str()?.as_bytes())?);
            }
            from_utc(match options.date {
                DateForm::Iso if T::DATE_KIND == DateKind::Zoned => {
                    iso::common(cursor.plain_str()?.as_bytes())?
                }
                DateForm::Millis if T::DATE_KIND == DateKind::Zoned => {
                    let moment = DateTime::<Utc>::from_timestamp_millis(cursor.plain_integer()?)?.naive_utc();
                    Some(moment).filter(|moment| (1..9999).contains(&moment.year()))?
                }
                _ => return None,
            })
        },
    );
    common.map_or_else(|| read_any(reader, options), Ok)
}
