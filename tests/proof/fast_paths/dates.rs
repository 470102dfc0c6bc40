//! The common RFC 3339 form, timestamps and the writing of dates, against chrono.

use chrono::{DateTime, Datelike, FixedOffset, SecondsFormat, Timelike, Utc};
use nullable_core::{Attributes, Input};
use proptest::prelude::{Strategy, prop_oneof};
use proptest::sample::select;
use serde_json::json;

use crate::cases::{for_all, for_valid_and_invalid, matching};
use crate::shared::model::Just;
use crate::support::faults;

/// The first second of the year 0, and of the year 10000.
const YEARS: std::ops::Range<i64> = -62_167_219_200..253_402_300_800;

#[test]
fn rfc_3339_is_read_as_by_chrono() {
    let near_misses = "[0-9]{4}-(0[0-9]|0[1-9]|1[0-3])-[0-3][0129]T[0-2][0-4]:[0-6][09]:[0-6][019]\
        (|\\.[0-9]{3}|\\.[0-9]{1,10})(Z|Z|Z|[+-][01][0-9]:[0-5][0-9])";
    let edges = "(0000|1900|2000|2023|2024|9999)-(02-29|12-31)T23:59:(59|60|5:|/9)(|\\.999|\\.9:9|\\.99/)Z";
    for_valid_and_invalid(1500, prop_oneof![3 => matching(near_misses), 1 => matching(edges)], |text| {
        // chrono takes a leap second in any minute.
        let is_real = |moment: &DateTime<FixedOffset>| {
            let utc = moment.to_utc();
            utc.nanosecond() < 1_000_000_000 || (utc.hour(), utc.minute()) == (23, 59)
        };
        let expected = DateTime::parse_from_rfc3339(&text).ok().filter(is_real);
        let with_offset = |moment: DateTime<FixedOffset>| (moment, *moment.offset());
        let read = Just::parse(format!("\"{text}\""));
        assert_eq!(read, Just::parse(format!("\" {text}\"")), "a space leads to the general path");
        assert_eq!(read, Just::parse(Input::from(&text)));
        assert_eq!(read.ok().map(|read| with_offset(read.0)), expected.map(with_offset));
        expected.is_some()
    });
}

#[test]
fn millisecond_timestamps_are_read_as_by_chrono() {
    #[derive(Attributes)]
    struct Stamp(#[attr(timestamp = millis)] DateTime<Utc>);

    let edge = (select(&[YEARS.start, 0, YEARS.end]), -2..2i64).prop_map(|(edge, step)| edge * 1000 + step);
    let millis = prop_oneof![edge, YEARS.start * 2000..YEARS.end * 2000, proptest::num::i64::ANY];
    for_valid_and_invalid(1000, millis, |millis| {
        let expected = DateTime::from_timestamp_millis(millis).filter(|at| (0..=9999).contains(&at.year()));
        for text in [format!("{millis}"), format!("{millis}.0")] {
            let read = Stamp::parse(text).ok();
            assert_eq!(read.as_ref().map(|stamp| stamp.0), expected);
            assert_eq!(read.map(|stamp| stamp.to_json()), expected.map(|_| json!(millis)));
        }
        expected.is_some()
    });
}

#[test]
fn dates_are_written_as_by_chrono() {
    let day = 86_400;
    let nanos = (0..1_000_000_000u32, select(&[1, 1_000, 1_000_000, 1_000_000_000]));
    let minutes = prop_oneof![0..1, -1439..1440];
    for_all(
        1000,
        (YEARS.start + day..YEARS.end - day, nanos, minutes),
        |(seconds, (nanos, unit), minutes)| {
            let utc = DateTime::from_timestamp(seconds, nanos / unit * unit).unwrap();
            let zoned = utc.with_timezone(&FixedOffset::east_opt(minutes * 60).unwrap());
            let naive = utc.naive_utc();
            let expected = json!([
                utc.to_rfc3339_opts(SecondsFormat::AutoSi, true),
                zoned.to_rfc3339_opts(SecondsFormat::AutoSi, true),
                format!("{naive:?}"),
                naive.date().to_string(),
                naive.time().to_string(),
            ]);
            let model = Just((utc, zoned, naive, naive.date(), naive.time()));
            assert_eq!(model.to_json_string(), expected.to_string());
            assert_eq!(Just::parse(expected), Ok(model));
        },
    );
}

#[test]
fn a_stored_date_is_valid_exactly_when_its_local_year_has_four_digits() {
    let near_an_end = (select(&[YEARS.start, YEARS.end]), -30..30i64, select(&[3600, 30 * 86_400]));
    for_valid_and_invalid(500, (near_an_end, -23..24), |((end, steps, unit), hours)| {
        let utc = DateTime::from_timestamp(end + steps * unit, 0).unwrap();
        let zoned = utc.with_timezone(&FixedOffset::east_opt(hours * 3600).unwrap());
        let is_valid = (0..=9999).contains(&zoned.year());
        assert_eq!(faults(Just(zoned).validate()), Vec::from_iter((!is_valid).then_some("type")));
        is_valid
    });
}

#[test]
fn a_day_is_read_as_with_a_space_after_it() {
    let days = crate::cases::matching("[0-9]{3}[0-9/]-[01][0-9]-[0-3][0-9:]");
    crate::cases::for_valid_and_invalid(1000, days, |day| {
        let read = |text: &str| Just::<chrono::NaiveDate>::parse(nullable_core::Input::from(text)).ok();
        assert_eq!(read(&day), read(&format!("{day} ")));
        read(&day).is_some()
    });
}
