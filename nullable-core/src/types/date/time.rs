//! The dates and times of the time crate.

use chrono::{DateTime, Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Timelike, Utc};
use time::{Date, OffsetDateTime, PrimitiveDateTime, Time, UtcDateTime, UtcOffset};

fn from_date(date: NaiveDate) -> Option<Date> {
    Date::from_ordinal_date(date.year(), date.ordinal() as u16).ok()
}

/// Under `large-dates` it may lie past chrono's range, whose end is no valid date either.
fn to_date(date: Date) -> NaiveDate {
    NaiveDate::from_yo_opt(date.year(), date.ordinal().into()).unwrap_or(NaiveDate::MAX)
}

fn from_time(time: NaiveTime) -> Option<Time> {
    Time::from_hms_nano(time.hour() as u8, time.minute() as u8, time.second() as u8, time.nanosecond()).ok()
}

fn to_time(time: Time) -> NaiveTime {
    let (hour, minute, second, nanos) = time.as_hms_nano();
    NaiveTime::from_hms_nano_opt(hour.into(), minute.into(), second.into(), nanos).unwrap_or_default()
}

fn from_local(local: NaiveDateTime) -> Option<PrimitiveDateTime> {
    Some(from_date(local.date())?.with_time(from_time(local.time())?))
}

fn to_local(date: Date, time: Time) -> NaiveDateTime {
    to_date(date).and_time(to_time(time))
}

/// An offset of a day or more, which RFC 3339 does not have, gives way to UTC.
fn to_zoned(moment: OffsetDateTime) -> DateTime<FixedOffset> {
    let seconds = moment.offset().whole_seconds();
    let utc =
        to_local(moment.date(), moment.time()).checked_sub_signed(chrono::TimeDelta::seconds(seconds.into()));
    utc.unwrap_or(NaiveDateTime::MAX)
        .and_utc()
        .with_timezone(&FixedOffset::east_opt(seconds).unwrap_or(super::UTC))
}

super::by_way_of_chrono! {
    OffsetDateTime as DateTime<FixedOffset>:
        |moment| Some(from_local(moment.naive_local())?.assume_offset(UtcOffset::from_whole_seconds(moment.offset().local_minus_utc()).ok()?)),
        to_zoned;
    UtcDateTime as DateTime<Utc>: |moment| Some(from_local(moment.naive_utc())?.as_utc()), |moment| to_local(moment.date(), moment.time()).and_utc();
    PrimitiveDateTime as NaiveDateTime: from_local, |local| to_local(local.date(), local.time());
    Date as NaiveDate: from_date, to_date;
    Time as NaiveTime: from_time, to_time;
}
