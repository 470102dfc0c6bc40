//! The types that real models hold.

use std::marker::PhantomData;
use std::time::{Duration, SystemTime};

use nullable_core::{Attributes, Number};

use crate::support::faults;
use crate::{patched, rewritten, round_trips, survives_a_form};

models! {
    struct Job {
        #[attr(min = Duration::from_millis(1500))]
        pause: Option<Duration>,
        #[attr(timestamp = seconds, max = Duration::from_secs(60))]
        timeout: Option<Duration>,
        #[attr(default, timestamp = millis, omit_if = Vec::is_empty)]
        retries: Vec<Duration>,
        #[attr(min = SystemTime::UNIX_EPOCH)]
        started: Option<SystemTime>,
        #[attr(timestamp = seconds)]
        born: Option<SystemTime>,
    }

    struct Amounts {
        #[attr(min = 0, max = 9007199254740992, precision = 2)]
        json: Option<serde_json::Number>,
        #[attr(greater = 0.5, multiple_of = 2, none_of = [4])]
        exact: Option<Number>,
    }
}

#[test]
fn a_duration_has_serde_s_form_or_a_declared_unit() {
    let text = r#"{"pause":{"secs":1,"nanos":500000000},"timeout":0.25,"retries":[100,0.5]}"#;
    assert_eq!(Job::parse(text).unwrap().to_json_string(), text);
    survives_a_form::<Job>(text);
    assert_eq!(
        patched::<Job>(text, r#"{"pause":{"secs":2},"timeout":"1","retries":[]}"#),
        r#"{"pause":{"secs":2,"nanos":500000000},"timeout":1}"#
    );
}

#[test]
fn no_unit_is_guessed_and_no_part_dropped() {
    assert_eq!(
        faults(Job::parse(r#"{"pause":30,"timeout":-1,"retries":[1e-7,1e40]}"#)),
        ["pause type", "timeout type", "retries[0] type", "retries[1] type"]
    );
    assert_eq!(
        faults(Job::parse(r#"{"pause":{"secs":2,"millis":1}}"#)),
        ["pause.nanos required", "pause.millis unknown_field"]
    );
    assert_eq!(
        faults(Job::parse(r#"{"pause":{"secs":18446744073709551615,"nanos":1000000000}}"#)),
        ["pause type"]
    );
}

#[test]
fn a_duration_has_bounds() {
    let errors = Job::parse(r#"{"pause":{"secs":1,"nanos":0},"timeout":61}"#).unwrap_err();
    assert_eq!(errors.to_string(), "pause: must be at least 1.5s\ntimeout: must be at most 60s");
}

#[test]
fn a_system_time_is_a_date() {
    round_trips::<Job>(r#"{"started":"2024-03-01T12:30:00.000000001Z","born":-1.5}"#);
    assert_eq!(faults(Job::parse(r#"{"started":"1969-12-31T23:59:59Z"}"#)), ["started min"]);
    assert_eq!(faults(Job::parse(r#"{"started":"2016-12-31T23:59:60Z"}"#)), ["started type"]);
    let far = SystemTime::UNIX_EPOCH.checked_add(Duration::from_secs(1 << 50));
    assert_eq!(
        faults(Job { started: far.or(Some(SystemTime::UNIX_EPOCH)), ..Job::parse("{}").unwrap() }.validate())
            .len(),
        usize::from(far.is_some())
    );
}

#[test]
fn unit_and_markers_are_null_and_may_be_left_out() {
    struct NoModel;
    #[derive(Attributes)]
    struct Typed<T> {
        unit: (),
        marker: PhantomData<T>,
    }
    assert_eq!(Typed::<NoModel>::parse("{}").unwrap().to_json_string(), r#"{"unit":null,"marker":null}"#);
    assert_eq!(faults(Typed::<NoModel>::parse(r#"{"unit":null,"marker":0}"#)), ["marker type"]);
}

#[test]
fn a_number_keeps_its_digits_and_is_compared_exactly() {
    assert_eq!(rewritten::<Amounts>(r#"{"json":"1.50","exact":2}"#), r#"{"json":1.5,"exact":2}"#);
    let wide = r#"{"exact":123456789012345678901234567890}"#;
    let amounts = Amounts::parse(wide).unwrap();
    assert_eq!((amounts.to_json_string().as_str(), Amounts::parse(amounts.to_json())), (wide, Ok(amounts)));
    assert_eq!(
        faults(Amounts::parse(r#"{"json":9007199254740993,"exact":4.0}"#)),
        ["json max", "exact none_of"]
    );
    assert_eq!(faults(Amounts::parse(r#"{"json":0.125,"exact":-2}"#)), ["json precision", "exact greater"]);
}

#[test]
fn numbers_are_ordered_by_value() {
    let ascending = ["-1e30", "-10", "-9.5", "-0.01", "0", "1e-30", "0.1", "0.11", "1", "9", "10", "1e30"];
    let numbers =
        ascending.map(|text| text.parse::<nullable_core::Input>().unwrap().as_number().unwrap().clone());
    for (left, right) in
        (0..numbers.len()).flat_map(|left| (0..numbers.len()).map(move |right| (left, right)))
    {
        assert_eq!(numbers[left].partial_cmp(&numbers[right]), Some(left.cmp(&right)), "{left} and {right}");
    }
}

#[cfg(feature = "indexmap")]
#[test]
fn an_index_map_keeps_its_order_through_a_patch() {
    use indexmap::{IndexMap, IndexSet};
    models! {
        struct Menu { #[attr(max_length = 3, each(min = 1))] dishes: IndexMap<String, u8>, tags: IndexSet<u8> }
    }
    let text = r#"{"dishes":{"z":1,"a":2,"m":3},"tags":[3,1]}"#;
    assert_eq!(
        patched::<Menu>(text, r#"{"dishes":{"z":null,"b":4}}"#),
        r#"{"dishes":{"a":2,"m":3,"b":4},"tags":[3,1]}"#
    );
    assert_eq!(
        patched::<Menu>(text, r#"{"dishes":{"b":0},"tags":[1,1]}"#),
        "dishes max_length, dishes.b min, tags unique"
    );
}

#[cfg(feature = "jiff")]
#[test]
fn jiff_s_types_are_dates_with_all_their_options() {
    use jiff::{SignedDuration, Timestamp, ZonedDateTime, civil};
    models! {
        struct Trip {
            at: Timestamp,
            local: civil::DateTime,
            #[attr(format = "%d/%m/%Y", min = civil::date(2000, 1, 1))]
            day: civil::Date,
            time: civil::Time,
            #[attr(max = SignedDuration::from_hours(2))]
            length: SignedDuration,
            zoned: ZonedDateTime,
        }
    }
    let text = r#"{"at":"1969-12-31T23:59:59.500Z","local":"2024-03-01T12:30:00","day":"29/02/2024","time":"08:30:00","length":"PT1H30M","zoned":"2024-03-01T12:30:00+00:00[UTC]"}"#;
    round_trips::<Trip>(text);
    assert_eq!(Trip::parse(text).unwrap().at, Timestamp::new(0, -500_000_000).unwrap());
    assert_eq!(
        patched::<Trip>(text, r#"{"at":"9999-12-31T23:00:00Z","day":"31/12/1999","length":"PT3H"}"#),
        "at type, day min, length max"
    );
}

#[cfg(feature = "time")]
#[test]
fn time_s_types_are_dates_and_under_like_serde_as_serde_has_them() {
    use time::macros::{date, datetime};
    models! {
        struct Trip {
            at: time::OffsetDateTime,
            #[attr(timestamp = seconds)]
            utc: time::UtcDateTime,
            local: time::PrimitiveDateTime,
            #[attr(min = date!(2000-01-01))]
            day: time::Date,
            time: time::Time,
        }
    }
    adopted! {
        struct Adopted { days: Vec<time::Date> }
    }
    let text = r#"{"at":"2024-03-01T12:30:00-05:30","utc":5,"local":"2024-03-01T12:30:00","day":"2024-02-29","time":"08:30:00"}"#;
    round_trips::<Trip>(text);
    assert_eq!(Trip::parse(text).unwrap().at, datetime!(2024-03-01 18:00 UTC));
    assert_eq!(patched::<Trip>(text, r#"{"day":"1999-12-31"}"#), "day min");
    round_trips::<Adopted>(&serde_json::to_string(&Adopted { days: vec![date!(2024 - 02 - 29)] }).unwrap());
}
