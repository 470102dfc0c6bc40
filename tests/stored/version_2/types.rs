//! The types that version 2 adds, built without the reader.

use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::time::{Duration, SystemTime};

use nullable_core::extend::{List, Map, list_type, map_type};
use nullable_core::{Error, Input, Number, with};

use crate::Visitor;
use crate::version_1::models::{One, Strict};

models! {
    struct Spans {
        #[attr(timestamp = seconds)]
        seconds: Duration,
        #[attr(timestamp = millis)]
        millis: Duration,
        #[attr(timestamp = seconds)]
        since_1970: SystemTime,
        #[attr(format = "%d/%m/%Y %H:%M")]
        formatted: SystemTime,
    }

    struct Bytes {
        #[attr(with = with::base64)]
        base64: Vec<u8>,
        #[attr(with = with::hex)]
        hex: [u8; 3],
        #[attr(with = with::base64)]
        none: Option<Vec<u8>>,
        #[attr(each(with = with::hex))]
        several: Vec<Vec<u8>>,
    }
}

#[derive(Debug, PartialEq)]
struct Stack(Vec<u8>);

impl List for Stack {
    type Item = u8;

    fn from_items(items: Vec<u8>) -> Result<Self, Error> {
        Ok(Self(items))
    }

    fn items(&self) -> impl ExactSizeIterator<Item = &u8> + Clone {
        self.0.iter()
    }

    fn item_mut(&mut self, index: usize) -> Option<&mut u8> {
        self.0.get_mut(index)
    }
}

list_type!(impl[] Stack);

#[derive(Debug, PartialEq, Default)]
struct Scores(BTreeMap<u8, bool>);

impl Map for Scores {
    type Key = u8;
    type Value = bool;

    fn entries(&self) -> impl ExactSizeIterator<Item = (&u8, &bool)> {
        self.0.iter()
    }

    fn value_mut(&mut self, key: &u8) -> Option<&mut bool> {
        self.0.get_mut(key)
    }

    fn put(&mut self, key: u8, value: bool) -> Result<Option<bool>, Error> {
        Ok(self.0.insert(key, value))
    }

    fn delete(&mut self, key: &u8) {
        self.0.remove(key);
    }
}

map_type!(impl[] Scores);

pub fn each(visitor: &mut impl Visitor) {
    built_in(visitor);
    #[cfg(feature = "indexmap")]
    of_indexmap(visitor);
    #[cfg(feature = "jiff")]
    of_jiff(visitor);
    #[cfg(feature = "time")]
    of_time(visitor);
    #[cfg(feature = "multipart")]
    visitor.visit(
        "upload",
        One { v: nullable_core::Upload::new("ü \"1\".pdf", "application/pdf", [0, 255, 10]) },
    );
}

fn built_in(visitor: &mut impl Visitor) {
    visitor.visit("units", Strict { v: ((), PhantomData::<u8>) });
    visitor.visit("numbers", Strict { v: [Number::from(-7), Number::from(u64::MAX)] });
    let wide: Input = "-123456789012345678901234567890".parse().unwrap();
    visitor.visit("wide_number", Strict { v: wide.as_number().unwrap().clone() });
    let fraction = serde_json::Number::from_f64(0.1).unwrap();
    visitor.visit("json_numbers", Strict { v: [fraction, i64::MIN.into(), u64::MAX.into()] });
    visitor.visit("durations", Strict { v: [Duration::ZERO, Duration::new(5, 1), Duration::MAX] });

    let after_1970 = |seconds, nanos| SystemTime::UNIX_EPOCH + Duration::new(seconds, nanos);
    let before_1970 = SystemTime::UNIX_EPOCH - Duration::from_millis(1500);
    visitor.visit("system_times", Strict { v: [after_1970(1_709_296_200, 123_456_700), before_1970] });
    let spans = Spans {
        seconds: Duration::from_millis(1500),
        millis: Duration::from_secs(90),
        since_1970: after_1970(86_400, 0),
        formatted: after_1970(1_709_296_200, 0),
    };
    visitor.visit("declared_spans", spans);

    let bytes = Bytes {
        base64: vec![251, 255, 0, 1],
        hex: [0, 171, 255],
        none: None,
        several: vec![vec![1], vec![2, 3]],
    };
    visitor.visit("bytes", bytes);
    visitor.visit("own_containers", One { v: (Stack(vec![3, 1]), Scores([(7, true)].into())) });
}

#[cfg(feature = "indexmap")]
fn of_indexmap(visitor: &mut impl Visitor) {
    let map = indexmap::IndexMap::from([("z".to_owned(), 1), ("a".to_owned(), 2)]);
    visitor.visit("indexmap", One { v: (map, indexmap::IndexSet::from([3, 1])) });
}

#[cfg(feature = "jiff")]
fn of_jiff(visitor: &mut impl Visitor) {
    use jiff::{SignedDuration, Span, Timestamp, civil, tz};

    models! {
        struct Declared {
            #[attr(format = "%d/%m/%Y")]
            day: civil::Date,
            #[attr(timestamp = millis)]
            at: Timestamp,
        }
    }

    #[derive(nullable_core::Attributes, Debug)]
    struct Period(Span);

    impl PartialEq for Period {
        fn eq(&self, other: &Self) -> bool {
            self.0.fieldwise() == other.0.fieldwise()
        }
    }

    let at = Timestamp::new(0, -500_000_000).unwrap();
    let day = civil::date(2024, 2, 29);
    visitor.visit("jiff_dates", Strict { v: (at, day.at(12, 30, 0, 1), day, civil::time(8, 30, 0, 0)) });
    visitor.visit("jiff_declared", Declared { day, at });
    visitor.visit("jiff_zoned", Strict { v: jiff::ZonedDateTime::new(at, tz::TimeZone::UTC) });
    let period = Period(Span::new().days(1).hours(12));
    visitor.visit("jiff_durations", Strict { v: (SignedDuration::new(-5400, -1), period) });
}

#[cfg(feature = "time")]
fn of_time(visitor: &mut impl Visitor) {
    use time::macros::datetime;

    models! {
        struct Declared {
            #[attr(format = "%d/%m/%Y")]
            day: time::Date,
            #[attr(timestamp = seconds)]
            at: time::UtcDateTime,
        }
    }

    let local = datetime!(2024-02-29 12:30:00.25);
    let zoned = datetime!(2024-03-01 12:30 -5:30);
    visitor.visit("time_dates", Strict { v: (zoned, local.as_utc(), local, local.date(), local.time()) });
    visitor.visit("time_declared", Declared { day: local.date(), at: local.as_utc() });
}
