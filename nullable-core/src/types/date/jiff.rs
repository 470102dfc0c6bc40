//! jiff's dates and times. Every one of them is one of chrono's too.

use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, Timelike, Utc};
use jiff::{Timestamp, civil};

fn from_date(date: NaiveDate) -> Option<civil::Date> {
    civil::Date::new(date.year().try_into().ok()?, date.month() as i8, date.day() as i8).ok()
}

fn to_date(date: civil::Date) -> NaiveDate {
    NaiveDate::from_ymd_opt(date.year().into(), date.month() as u32, date.day() as u32)
        .unwrap_or(NaiveDate::MAX)
}

fn from_time(time: NaiveTime) -> Option<civil::Time> {
    civil::Time::new(time.hour() as i8, time.minute() as i8, time.second() as i8, time.nanosecond() as i32)
        .ok()
}

fn to_time(time: civil::Time) -> NaiveTime {
    let [hour, minute, second] = [time.hour(), time.minute(), time.second()].map(|part| part as u32);
    NaiveTime::from_hms_nano_opt(hour, minute, second, time.subsec_nanosecond() as u32).unwrap_or_default()
}

fn to_local(local: civil::DateTime) -> NaiveDateTime {
    to_date(local.date()).and_time(to_time(local.time()))
}

super::by_way_of_chrono! {
    Timestamp as DateTime<Utc>:
        |moment| Timestamp::new(moment.timestamp(), moment.nanosecond() as i32).ok(),
        |moment| to_local(jiff::tz::Offset::UTC.to_datetime(moment)).and_utc();
    civil::DateTime as NaiveDateTime: |local| Some(from_date(local.date())?.to_datetime(from_time(local.time())?)), to_local;
    civil::Date as NaiveDate: from_date, to_date;
    civil::Time as NaiveTime: from_time, to_time;
}
