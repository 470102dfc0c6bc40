//! Types with both derives, which between them have every attribute of serde's that `like_serde` honours.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::marker::PhantomData;
use std::net::{IpAddr, SocketAddrV4};
use std::num::NonZero;
use std::ops::{Bound, Range};
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use nullable_core::{Attributes, Field};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

macro_rules! models {
    ($($model:item)*) => {$(
        #[derive(Attributes, Serialize, Deserialize, Debug, Clone, PartialEq)]
        #[attr(like_serde)]
        $model
    )*};
}

macro_rules! foreign {
    ($($type:item)*) => {$(
        #[derive(Serialize, Deserialize, Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
        $type
    )*};
}

fn seven() -> Option<u8> {
    Some(7)
}

fn is_zero(number: &u8) -> bool {
    *number == 0
}

fn nullish<'de, D: Deserializer<'de>, T: Default + Deserialize<'de>>(source: D) -> Result<T, D::Error> {
    Ok(Option::deserialize(source)?.unwrap_or_default())
}

fn present<'de, D: Deserializer<'de>>(source: D) -> Result<Option<Option<u8>>, D::Error> {
    Option::deserialize(source).map(Some)
}

/// Would panic on what `skip_serializing_if` leaves out.
fn shouted<S: Serializer>(text: &Option<String>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&text.as_ref().unwrap().to_uppercase())
}

mod quoted {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn deserialize<'de, D: Deserializer<'de>>(source: D) -> Result<u32, D::Error> {
        String::deserialize(source)?.parse().map_err(serde::de::Error::custom)
    }

    pub fn serialize<S: Serializer>(number: &u32, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(number)
    }
}

foreign! {
    #[serde(deny_unknown_fields)]
    pub struct Point { x: i8, #[serde(default)] y: Option<i8> }
    pub struct Code(String);
    #[serde(transparent)]
    pub struct Maybe(Option<u8>);
    pub enum Step { Stay, Go(u8), Turn(i8, i8), Jump { to: Point } }
    #[serde(untagged)]
    pub enum Either { Number(u8), Words(Vec<String>), Place(Point) }
    pub struct Stamp { by: String, at: Option<u32> }
}

models! {
    #[serde(rename_all = "camelCase")]
    pub struct Scalars {
        text: String,
        small_number: i8,
        wide: u128,
        ratio: f64,
        single: f32,
        flag: bool,
        letter: char,
        positive: NonZero<u16>,
        path: PathBuf,
        address: IpAddr,
        unit: (),
        marker: PhantomData<Point>,
        number: serde_json::Number,
        any: Value,
        maybe: Option<String>,
        double: Option<Option<u8>>,
        field: Field<u8>,
    }

    pub struct Times {
        utc: DateTime<Utc>,
        zoned: Option<DateTime<FixedOffset>>,
        local: Option<NaiveDateTime>,
        days: Vec<NaiveDate>,
        time: Option<NaiveTime>,
        pause: Duration,
        since: Option<SystemTime>,
        #[serde(default, with = "chrono::serde::ts_seconds_option")]
        stamp: Option<DateTime<Utc>>,
    }

    pub struct Collections {
        list: Vec<Option<u8>>,
        doubles: VecDeque<Option<Option<u8>>>,
        set: BTreeSet<String>,
        pair: (String, Option<u8>),
        fixed: [u8; 2],
        by_number: BTreeMap<i16, Option<bool>>,
        by_flag: BTreeMap<bool, u8>,
        by_level: BTreeMap<Level, Box<Name>>,
        free: serde_json::Map<String, Value>,
    }

    pub struct Foreign {
        point: Point,
        maybe: Maybe,
        range: Option<Range<u8>>,
        bound: Bound<u8>,
        sockets: Vec<SocketAddrV4>,
        steps: BTreeMap<Code, Vec<Option<Step>>>,
        by_key: BTreeMap<u8, Either>,
        boxed: Option<Box<Point>>,
        mixed: (Code, u8),
        outcome: Result<u8, String>,
    }

    #[serde(rename_all(serialize = "SCREAMING-KEBAB-CASE", deserialize = "camelCase"), deny_unknown_fields)]
    pub struct Fields {
        #[serde(rename(serialize = "out", deserialize = "in"), alias = "into", alias = "in")]
        split_name: u8,
        #[serde(default = "seven")]
        has_default: Option<u8>,
        #[serde(default, skip_serializing_if = "is_zero")]
        count: u8,
        #[serde(default, skip_serializing)]
        secret: String,
        #[serde(skip_deserializing, default = "seven")]
        shown: Option<u8>,
        #[serde(skip)]
        cache: Vec<u8>,
        #[serde(with = "quoted")]
        quoted: u32,
        #[serde(deserialize_with = "nullish")]
        names: Vec<Name>,
        #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
        double: Option<Option<u8>>,
        #[serde(serialize_with = "shouted", skip_serializing_if = "Option::is_none")]
        loud: Option<String>,
    }

    #[serde(default, tag = "kind", rename = "settings")]
    pub struct Settings {
        retries: u8,
        label: Option<String>,
        #[serde(default)]
        own: u8,
        #[serde(skip)]
        hidden: u8,
    }

    pub struct Name(String);
    pub struct Wrapped(Option<u8>);
    pub struct Nothing;
    pub struct Row(u8, #[serde(skip)] u8, #[serde(default)] Option<u8>, #[serde(default = "seven")] Option<u8>);

    #[serde(transparent)]
    pub struct Id<T> { value: Option<u8>, of: PhantomData<T> }

    pub struct Shapes {
        wrapped: Wrapped,
        id: Id<Point>,
        nothing: Nothing,
        row: Row,
        page: Page<Name>,
        foreign_page: Page<Point>,
        alarm: Alarm,
    }

    #[serde(bound(deserialize = "T: Deserialize<'de>"))]
    pub struct Page<T> {
        items: Vec<T>,
        by_name: BTreeMap<String, T>,
        span: Option<Range<T>>,
    }

    pub struct Alarm<Reason = Point> { reason: Option<Reason>, earlier: Vec<Reason> }

    #[derive(Eq, PartialOrd, Ord)]
    #[serde(rename_all = "lowercase")]
    pub enum Level { Low, #[serde(alias = "hi")] High, #[serde(other)] Unknown }

    #[allow(dead_code, reason = "no input gives the skipped variants")]
    #[serde(rename_all_fields = "UPPERCASE")]
    pub enum External {
        Off,
        #[serde(rename(serialize = "uno", deserialize = "one"))]
        One(Option<u8>),
        Two(u8, String),
        #[serde(rename_all = "PascalCase")]
        Named { first_name: String, age: Option<u8> },
        Upper { at: u8 },
        #[serde(with = "quoted")]
        Quoted(u32),
        #[serde(skip)]
        Local(std::cmp::Ordering),
        #[serde(skip_deserializing)]
        Outgoing(u8),
        #[serde(skip_serializing)]
        Incoming(u8),
    }

    #[serde(tag = "type", deny_unknown_fields)]
    pub enum Internal {
        Unit,
        Named { name: String },
        Held(Settings),
        Stamped(Stamp),
        Map(BTreeMap<String, u8>),
        Void(Nothing),
        #[serde(other)]
        Other,
    }

    #[serde(tag = "t", content = "c")]
    pub enum Adjacent { Unit, One(Option<u8>), Two(u8, u8), Named { name: String }, #[serde(other)] Other }

    #[serde(untagged)]
    pub enum Untagged { Null, Also, Small(u8), Short { name: String }, Long { name: String, age: u8 }, Pair(u8, u8), Loose(Loose), Point(Point), Text(String) }

    #[serde(deny_unknown_fields)]
    pub struct Loose { a: Option<u8>, #[serde(default)] b: Vec<u8> }

    #[serde(tag = "type")]
    pub enum Mixed {
        Dot,
        Line { length: u8 },
        #[serde(untagged)]
        Bare { length: String },
        #[serde(untagged)]
        Number(u8),
    }

    pub enum Word { Yes, No, Maybe(u8), #[serde(untagged)] Else(String) }

    pub struct Enums {
        external: Vec<External>,
        internal: Vec<Internal>,
        adjacent: Vec<Adjacent>,
        untagged: Vec<Untagged>,
        mixed: Vec<Mixed>,
        words: Vec<Word>,
        level: Level,
    }

    pub struct Flat {
        id: u8,
        #[serde(flatten)]
        loose: Loose,
        #[serde(flatten)]
        owner: Option<Owner>,
        #[serde(flatten)]
        stamp: Stamp,
        #[serde(flatten, skip_serializing_if = "BTreeMap::is_empty")]
        rest: BTreeMap<String, Value>,
    }

    pub struct Owner { owner: String }

    pub struct FlatEnums { #[serde(flatten)] adjacent: Adjacent, #[serde(flatten)] step: Step, #[serde(flatten)] mixed: Mixed }

    #[serde(try_from = "u8", into = "u8")]
    pub struct Even { half: u8 }

    #[serde(from = "Vec<Point>")]
    pub struct Count { points: usize }

    #[serde(into = "String")]
    pub enum Loud { Hello }

    pub struct Converted { even: Option<Even>, count: Count, loud: Loud, by_even: Vec<Even> }
}

impl Default for Settings {
    fn default() -> Self {
        Self { retries: 3, label: Some("main".into()), own: 4, hidden: 5 }
    }
}

impl TryFrom<u8> for Even {
    type Error = String;

    fn try_from(number: u8) -> Result<Self, String> {
        if number.is_multiple_of(2) { Ok(Self { half: number / 2 }) } else { Err(format!("{number} is odd")) }
    }
}

impl From<Even> for u8 {
    fn from(even: Even) -> Self {
        even.half * 2
    }
}

impl From<Vec<Point>> for Count {
    fn from(points: Vec<Point>) -> Self {
        Self { points: points.len() }
    }
}

impl From<Loud> for String {
    fn from(loud: Loud) -> Self {
        format!("{loud:?}!")
    }
}
