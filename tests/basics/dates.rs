//! Reading and writing chrono's types.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use nullable_core::Attributes;

use crate::trial::{One, Strict, accepts, read, refuses, round_trips};

fn day() -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 3, 1).unwrap()
}

fn at(hour: u32, minute: u32) -> NaiveDateTime {
    day().and_hms_opt(hour, minute, 0).unwrap()
}

#[test]
fn a_date_time_takes_iso_8601_rfc_2822_and_milliseconds() {
    let forms = [
        r#""2024-03-01T12:30:00Z""#,
        r#""2024-03-01T12:30:00.000Z""#,
        r#""2024-03-01 12:30:00Z""#,
        r#""2024-03-01T12:30Z""#,
        r#""2024-03-01T12:30:00""#,
        r#""2024-03-01 12:30""#,
        r#""2024-03-01T14:30:00+02:00""#,
        r#""2024-03-01T07:00-0530""#,
        r#""Fri, 01 Mar 2024 12:30:00 GMT""#,
        r#""1 Mar 2024 13:30 +0100""#,
        "1709296200000",
    ];
    accepts(One { v: at(12, 30).and_utc() }, &forms);
    accepts(One { v: at(12, 30).and_utc().fixed_offset() }, &forms);
    accepts(One { v: at(12, 30) }, &forms);
}

#[test]
fn a_date_alone_is_midnight_and_only_midnight_is_a_date() {
    let forms = [r#""2024-03-01""#, r#""2024-03-01T00:00:00Z""#, "1709251200000"];
    accepts(One { v: at(0, 0).and_utc() }, &forms);
    accepts(One { v: day() }, &forms);
    refuses::<One<NaiveDate>>(&[r#""2024-03-01T12:30:00Z""#, "1709251200001", r#""12:30""#]);
}

#[test]
fn a_time_of_day_needs_no_seconds_and_loses_no_date_or_offset() {
    accepts(One { v: at(12, 30).time() }, &[r#""12:30:00""#, r#""12:30""#, r#""12:30:00Z""#, "45000000"]);
    refuses::<One<NaiveTime>>(&[r#""24:01""#, r#""12:30+02:00""#, r#""2024-03-01T12:30:00""#, "86400000"]);
}

#[test]
fn a_date_that_does_not_exist_or_would_be_a_guess_is_refused() {
    let unreal =
        [r#""2024-02-30""#, r#""2023-02-29T00:00:00Z""#, r#""Mon, 01 Mar 2024 00:00:00 GMT""#, "1e18"];
    let unclear =
        [r#""01/02/2024""#, r#""20240301""#, r#""1709251200000""#, r#""2024""#, r#""""#, "true", "[]"];
    for values in [&unreal[..], &unclear] {
        refuses::<One<DateTime<Utc>>>(values);
        refuses::<One<NaiveDateTime>>(values);
        refuses::<One<NaiveDate>>(values);
    }
}

#[test]
fn the_message_for_a_local_form_names_the_form_that_is_read() {
    let errors = read::<One<NaiveDate>>(r#""01/02/2024""#).unwrap_err();
    assert!(errors.first().message().ends_with("in ISO 8601, as in 2024-03-01"), "{errors}");
}

#[test]
fn dates_are_written_as_rfc_3339() {
    round_trips::<One<DateTime<Utc>>>(r#""2024-03-01T12:30:00Z""#);
    round_trips::<One<DateTime<Utc>>>(r#""0001-01-01T00:00:00.000000001Z""#);
    round_trips::<One<DateTime<FixedOffset>>>(r#""2024-03-01T12:30:00.250-05:30""#);
    round_trips::<One<NaiveDateTime>>(r#""2024-03-01T12:30:00""#);
    round_trips::<One<NaiveDate>>(r#""9999-12-31""#);
    round_trips::<One<NaiveTime>>(r#""12:30:00""#);
}

#[test]
fn without_coercion_a_date_takes_only_the_form_that_it_writes() {
    accepts(Strict { v: at(12, 30).and_utc() }, &[r#""2024-03-01T13:30:00+01:00""#]);
    refuses::<Strict<DateTime<Utc>>>(&[r#""2024-03-01""#, r#""2024-03-01 12:30:00Z""#, "0"]);
    refuses::<Strict<NaiveDateTime>>(&[r#""2024-03-01T12:30:00Z""#, r#""2024-03-01T12:30""#]);
}

#[test]
fn format_sets_the_one_form_for_reading_and_writing() {
    #[derive(Attributes, Debug, PartialEq)]
    struct DayFirst {
        #[attr(format = "%d/%m/%Y")]
        v: NaiveDate,
    }
    accepts(DayFirst { v: day() }, &[r#""01/03/2024""#, r#""1/3/2024""#]);
    refuses::<DayFirst>(&[
        r#""2024-03-01""#,
        r#""03/13/2024""#,
        r#""01/03/24""#,
        r#""01/03/2024 9:00""#,
        "0",
    ]);
    round_trips::<DayFirst>(r#""01/03/2024""#);
}

#[test]
fn a_format_may_have_a_time_and_a_zone() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Logged {
        #[attr(format = "%d/%b/%Y:%H:%M:%S %z")]
        v: Option<DateTime<FixedOffset>>,
    }
    let text = r#""01/Mar/2024:14:30:00 +0200""#;
    accepts(Logged { v: Some(at(12, 30).and_utc().into()) }, &[text]);
    round_trips::<Logged>(text);
}

#[test]
fn timestamp_sets_the_unit_for_reading_and_writing() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Seconds {
        #[attr(timestamp = seconds)]
        v: DateTime<Utc>,
    }
    #[derive(Attributes, Debug, PartialEq)]
    struct Millis {
        #[attr(timestamp = millis)]
        v: DateTime<Utc>,
    }
    accepts(Seconds { v: at(12, 30).and_utc() }, &["1709296200", r#""1709296200""#]);
    accepts(Millis { v: at(12, 30).and_utc() }, &["1709296200000", "1.7092962e12"]);
    for value in ["1709296200", "-1", "1.5", "-0.25"] {
        round_trips::<Seconds>(value);
        round_trips::<Millis>(value);
    }
    refuses::<Seconds>(&["1709296200000", r#""2024-03-01T12:30:00Z""#, "true"]);
}
