//! Dates are not guessed, and read back in every form that they are written in.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};
use nullable_core::Attributes;

use crate::sources::{parse, reads_back};
use crate::support::faults;

models! {
    struct Just<T>(T);
}

#[test]
fn a_small_number_is_not_taken_for_milliseconds() {
    for number in ["1692363214", "20240301", "1692363214.5", "1", "-86400000", "99999999999"] {
        let errors = parse::<Just<DateTime<Utc>>>(number).unwrap_err();
        assert!(errors[0].code() == "type" && errors[0].message().contains("may count seconds"), "{errors}");
        assert_eq!(faults(parse::<Just<NaiveDateTime>>(number)), ["type"]);
        assert_eq!(faults(parse::<Just<NaiveDate>>(number)), ["type"]);
    }
    for number in ["1230", "45000", "123000"] {
        assert_eq!(faults(parse::<Just<NaiveTime>>(number)), ["type"]);
    }
    for millis in [0, 100_000_000_000, -100_000_000_000] {
        assert_eq!(parse::<Just<DateTime<Utc>>>(&millis.to_string()).unwrap().0.timestamp_millis(), millis);
    }
}

fn moment(text: &str) -> DateTime<Utc> {
    text.parse().unwrap()
}

macro_rules! formats {
    ($($name:ident: $format:literal,)*) => {$(
        #[test]
        fn $name() {
            models! {
                struct Formatted(#[attr(format = $format)] DateTime<Utc>);
            }
            // Each turn of a year from 1969 on, through all weekdays and leap years.
            for year in 1970..1999 {
                for days in -8..8 {
                    let model = Formatted(moment(&format!("{year}-01-01T09:30:15.250Z")) + TimeDelta::days(days));
                    if days < 0 && year == 1970 && $format.contains(['y', 'g']) {
                        continue;
                    }
                    assert_eq!(model.validate(), Ok(()), "{model:?}");
                    let read = parse::<Formatted>(&model.to_json_string()).unwrap();
                    assert_eq!(read.to_json_string(), model.to_json_string());
                    assert!((0..7).contains(&(model.0 - read.0).num_days()), "{model:?} as {read:?}");
                    reads_back(&read);
                }
            }
        }
    )*};
}

formats! {
    an_iso_week_reads_back: "%G-W%V",
    an_iso_week_with_a_short_year_reads_back: "%g%V",
    a_week_from_sunday_reads_back: "%Y %U",
    a_week_from_monday_reads_back: "%Y %W",
    a_week_with_its_day_reads_back: "%G-W%V-%u %H",
    seconds_on_either_side_of_1970_read_back: "%s",
    seconds_with_a_fraction_and_a_zone_read_back: "%s%.3f %z",
    a_fraction_with_no_seconds_reads_back: "%F %R%.3f",
    a_morning_on_a_twelve_hour_clock_reads_back: "%F %I:%M",
    a_day_of_the_year_reads_back: "%y%j",
}

#[test]
fn a_date_that_its_format_would_turn_into_another_is_invalid() {
    models! {
        struct Lossy {
            #[attr(format = "%d/%m/%y")]
            century: DateTime<Utc>,
            #[attr(format = "%F %I:%M")]
            afternoon: DateTime<Utc>,
            #[attr(format = "%Y %d")]
            month: DateTime<Utc>,
            #[attr(format = "%Y%-m%-d")]
            unpadded: DateTime<Utc>,
        }
    }
    let lossy = Lossy {
        century: moment("1950-03-01T00:00:00Z"),
        afternoon: moment("2024-03-01T15:00:00Z"),
        month: moment("2024-03-01T00:00:00Z"),
        unpadded: moment("2024-01-11T00:00:00Z"),
    };
    assert_eq!(faults(lossy.validate()), ["century type", "afternoon type", "month type", "unpadded type"]);
}

#[test]
fn a_leap_second_is_read_and_valid_only_at_the_end_of_a_day() {
    assert_eq!(faults(parse::<Just<DateTime<Utc>>>(r#""Fri, 01 Mar 2024 12:30:60 GMT""#)), ["type"]);
    reads_back(&parse::<Just<DateTime<FixedOffset>>>(r#""Sun, 01 Jan 2017 00:59:60 +0100""#).unwrap());
    let unreal = NaiveTime::from_hms_milli_opt(12, 30, 59, 1000).unwrap();
    assert_eq!(faults(Just(unreal).validate()), ["type"]);
    assert_eq!(faults(Just(NaiveDate::default().and_time(unreal).and_utc()).validate()), ["type"]);
}
