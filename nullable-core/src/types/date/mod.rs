//! Dates and times: chrono's, and by way of those the others'.

mod format;
mod iso;
#[cfg(feature = "jiff")]
mod jiff;
mod read;
mod stored;
mod system;
#[cfg(feature = "time")]
mod time;
mod timestamp;

use std::time::SystemTime;

use chrono::{DateTime, Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeZone, Timelike};
pub use format::format_suits;
use iso::Parts;
use read::{read, read_any};

use crate::contract::{Accepts, FieldValue, Job, Kind, Purpose, Reader, accept_any_context, describe_scalar};
use crate::data::{DateForm, Output, Settings, ValueOptions};
use crate::description::{DateKind, ScalarKind, Type};
use crate::errors::{Error, Failed, MakeError};
use crate::wire::Writer;

const UTC: FixedOffset = FixedOffset::east_opt(0).unwrap();

/// One of the four kinds of value.
trait Temporal: Sized {
    const DATE_KIND: DateKind;

    /// `None` if that would lose or invent a part.
    fn from_parts(parts: Parts) -> Option<Self>;
    fn parts(&self) -> Parts;

    /// What its `Deserialize` makes of text. `None` also where that is asked instead.
    fn parse_like_serde(_: &str) -> Option<Self> {
        None
    }

    /// Whether it is no leap second, and in neither the first nor the last year, in any zone.
    #[inline]
    fn is_ordinary(&self) -> bool {
        let Parts { date, time, .. } = self.parts();
        date.is_none_or(|date| (1..9999).contains(&date.year()))
            && time.is_none_or(|time| time.nanosecond() < iso::NANOS)
    }
}

impl Parts {
    #[inline]
    fn of(moment: DateTime<FixedOffset>) -> Self {
        // RFC 3339 has no seconds in an offset, and chrono no local time past its last day.
        let offset = Some(*moment.offset()).filter(|offset| offset.local_minus_utc() % 60 == 0);
        let local = offset.and_then(|offset| Some((moment.naive_utc().checked_add_offset(offset)?, offset)));
        let (local, offset) = local.unwrap_or((moment.naive_utc(), UTC));
        Self { offset: Some(offset), ..local.parts() }
    }

    /// With no time it is midnight, and with no zone UTC.
    fn instant(&self) -> Option<DateTime<FixedOffset>> {
        let local = self.date?.and_time(self.time.unwrap_or(NaiveTime::MIN));
        local.and_local_timezone(self.offset.unwrap_or(UTC)).single()
    }

    /// As `instant`, with a time of day on the first day of 1970.
    fn since_1970(&self) -> Option<DateTime<FixedOffset>> {
        Self { date: self.date.or(Some(NaiveDate::default())), ..*self }.instant()
    }

    /// Whether it has just the parts that a type writes.
    fn is_own_form(&self, moment: DateKind) -> bool {
        let parts = (self.date.is_some(), self.time.is_some(), self.offset.is_some());
        let own = (moment != DateKind::Time, moment != DateKind::Date, moment == DateKind::Zoned);
        parts == own && !self.is_lax
    }

    #[inline]
    fn is_in_range(&self) -> bool {
        self.date.is_none_or(|date| (0..=9999).contains(&date.year()))
    }
}

impl<Zone: TimeZone> Temporal for DateTime<Zone>
where
    Self: From<DateTime<FixedOffset>>,
{
    const DATE_KIND: DateKind = DateKind::Zoned;

    fn parse_like_serde(text: &str) -> Option<Self> {
        text.parse::<DateTime<FixedOffset>>().ok().map(Self::from)
    }

    #[inline]
    fn from_parts(parts: Parts) -> Option<Self> {
        parts.instant().map(Self::from)
    }

    #[inline]
    fn parts(&self) -> Parts {
        Parts::of(self.fixed_offset())
    }

    #[inline]
    fn is_ordinary(&self) -> bool {
        self.naive_utc().is_ordinary()
    }
}

impl Temporal for NaiveDateTime {
    const DATE_KIND: DateKind = DateKind::Local;

    fn parse_like_serde(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    #[inline]
    fn from_parts(parts: Parts) -> Option<Self> {
        parts.instant().map(|instant| instant.naive_utc())
    }

    #[inline]
    fn parts(&self) -> Parts {
        Parts { date: Some(self.date()), time: Some(self.time()), ..Parts::default() }
    }
}

impl Temporal for NaiveDate {
    const DATE_KIND: DateKind = DateKind::Date;

    fn parse_like_serde(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    #[inline]
    fn from_parts(parts: Parts) -> Option<Self> {
        parts.date.filter(|_| parts.time.is_none_or(|time| time == NaiveTime::MIN))
    }

    #[inline]
    fn parts(&self) -> Parts {
        Parts { date: Some(*self), ..Parts::default() }
    }
}

impl Temporal for NaiveTime {
    const DATE_KIND: DateKind = DateKind::Time;

    fn parse_like_serde(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn from_parts(parts: Parts) -> Option<Self> {
        parts.time.filter(|_| parts.date.is_none() && parts.offset.is_none_or(|offset| offset == UTC))
    }

    #[inline]
    fn parts(&self) -> Parts {
        Parts { time: Some(*self), ..Parts::default() }
    }
}

/// Has a type stand for one of chrono's, and gives it what a date needs beside `FieldValue`.
macro_rules! by_way_of_chrono {
    ($($type:ty as $chrono:ty: $from:expr, $to:expr;)*) => {$(
        impl super::Temporal for $type {
            const DATE_KIND: $crate::description::DateKind = <$chrono>::DATE_KIND;

            fn from_parts(parts: super::Parts) -> Option<Self> {
                let from: fn($chrono) -> Option<Self> = $from;
                let has_leap_second = parts.time.is_some_and(|time| chrono::Timelike::nanosecond(&time) >= super::iso::NANOS);
                from(<$chrono>::from_parts(parts).filter(|_| !has_leap_second)?)
            }

            fn parts(&self) -> super::Parts {
                let to: fn(Self) -> $chrono = $to;
                to(*self).parts()
            }
        }

        #[diagnostic::do_not_recommend]
        impl $crate::contract::Ordered for $type {
            type Bound = Self;

            fn to_bound(&self) -> Self {
                *self
            }
        }

        impl $crate::types::foreign::SerdeDiffers for $type {}
        $crate::contract::accept_any_context!($type);
    )*};
}

use by_way_of_chrono;

fn out_of_range() -> Error {
    Error::builtin("type-year", "expected a date in the years 0 to 9999")
        .with_param("expected", "year")
        .with_param("min", 0)
        .with_param("max", 9999)
}

fn unwritable() -> Error {
    Error::builtin("type-writable", "cannot be written in its declared form and read back")
        .with_param("expected", "writable")
}

#[inline]
fn write<T: Temporal>(parts: &Parts, writer: &mut Writer<'_>, form: DateForm) {
    if writer.output == Output::Inputs && form == DateForm::Iso && parts.offset.is_none() {
        let time =
            parts.time.and_then(|time| time.with_nanosecond(time.nanosecond() / 1_000_000 * 1_000_000));
        return write_iso(&Parts { time, ..*parts }, writer);
    }
    if form == DateForm::Iso || (writer.output.is_exact() && !stored::holds::<T>(form, parts, writer.output))
    {
        return write_iso(parts, writer);
    }
    write_declared(parts, writer, form);
}

#[inline]
fn write_iso(parts: &Parts, writer: &mut Writer<'_>) {
    writer.ascii(iso::IsoText::of(parts).as_bytes());
}

fn write_declared(parts: &Parts, writer: &mut Writer<'_>, form: DateForm) {
    let text = match form {
        DateForm::Format(format) => format::write(parts, format),
        _ => None,
    };
    match (text, parts.since_1970(), form) {
        (Some(text), ..) => writer.string(&text),
        (_, Some(instant), DateForm::Seconds | DateForm::Millis) => timestamp::write(instant, writer, form),
        _ => write_iso(parts, writer),
    }
}

/// Finds what would not read back, by trying it.
#[inline(never)]
fn own_error<T: Temporal>(value: &T, options: &ValueOptions) -> Option<MakeError> {
    if options.like_serde && options.date == DateForm::Iso {
        return None;
    }
    let parts = value.parts();
    if !parts.is_in_range() {
        return Some(out_of_range);
    }
    if options.date == DateForm::Iso {
        return (!parts.is_real()).then_some(unwritable);
    }
    let written = Writer::tree(Output::Json, |writer| write_declared(&parts, writer, options.date));
    let read = read_any::<T>(&mut Reader::on_tree(&written, Purpose::New, &Settings::DEFAULT), options);
    let reads_back = read.is_ok_and(|read| match options.date {
        DateForm::Format(format) => format::is_faithful(format, &parts, &read.parts()),
        _ => true,
    });
    (!reads_back).then_some(unwritable)
}

macro_rules! temporals {
    ($([$($generics:tt)*] $type:ty, $kind:ident, $from_utc:expr $(, where [$($bounds:tt)*])?;)*) => {$(
        impl<$($generics)*> FieldValue for $type $(where $($bounds)*)? {
            const KIND: Kind = Kind::$kind;

            #[inline]
            fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                read(reader, options, $from_utc)
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions) {
                write::<Self>(&self.parts(), writer, options.date);
            }

            fn __describe(options: &ValueOptions) -> Type {
                describe_scalar::<Self>(ScalarKind::Date { kind: Self::DATE_KIND, form: options.date }, options)
            }

            fn null_equivalent() -> Option<Self> {
                let epoch = NaiveDateTime::default().parts();
                Temporal::from_parts(epoch).or_else(|| Temporal::from_parts(Parts { date: None, ..epoch }))
            }

            #[inline]
            fn __own_error(&self, options: &ValueOptions) -> Option<MakeError> {
                let is_plain = !matches!(options.date, DateForm::Format(format) if !format::is_plain(format));
                if is_plain && self.is_ordinary() { None } else { own_error(self, options) }
            }
        }
    )*};
}

temporals! {
    [] SystemTime, Date, |_| None;
    [Zone: TimeZone + 'static] DateTime<Zone>, Date, |utc| Some(utc.and_utc().fixed_offset().into()),
        where [Self: From<DateTime<FixedOffset>>];
    [] NaiveDateTime, Date, |_| None;
    [] NaiveDate, Date, |_| None;
    [] NaiveTime, Time, |_| None;
}

impl<C, Zone: TimeZone> Accepts<C> for DateTime<Zone> {}
accept_any_context!(NaiveDateTime, NaiveDate, NaiveTime);

#[cfg(feature = "jiff")]
temporals! {
    [] ::jiff::Timestamp, Date, |_| None;
    [] ::jiff::civil::DateTime, Date, |_| None;
    [] ::jiff::civil::Date, Date, |_| None;
    [] ::jiff::civil::Time, Time, |_| None;
}

#[cfg(feature = "time")]
temporals! {
    [] ::time::OffsetDateTime, Date, |_| None;
    [] ::time::UtcDateTime, Date, |_| None;
    [] ::time::PrimitiveDateTime, Date, |_| None;
    [] ::time::Date, Date, |_| None;
    [] ::time::Time, Time, |_| None;
}
