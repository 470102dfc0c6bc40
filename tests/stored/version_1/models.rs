//! A model for each shape that a declaration can have.

use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::net::SocketAddrV4;
use std::time::Duration;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime, Utc};
use nullable_core::{CustomType, Error, Field, with};

models! {
    pub struct One<T> {
        pub v: T,
    }

    #[attr(coerce = false)]
    pub struct Strict<T> {
        pub v: T,
    }

    pub struct States {
        pub missing: Field<u8>,
        #[attr(nullable)]
        pub null: Field<u8>,
        #[attr(required)]
        pub value: Field<u8>,
        pub none: Option<u8>,
        #[attr(nullable)]
        pub null_none: Option<u8>,
        #[attr(nullish)]
        pub some_none: Option<Option<u8>>,
        #[attr(nullable, default = 7)]
        pub null_for_default: Field<u8>,
        #[attr(empty)]
        pub empty: String,
    }

    #[attr(rename_all = "camelCase", unknown = deny)]
    pub struct Account {
        #[attr(rename = "ID", read_only)]
        pub id: u64,
        #[attr(alias = "login")]
        pub user_name: String,
        #[attr(write_only)]
        pub password: Option<String>,
        #[attr(skip)]
        pub visits: u32,
        #[attr(default = |id| id + 1)]
        pub next_id: u64,
    }

    pub struct DeclaredDates {
        #[attr(format = "%d/%m/%Y")]
        pub day: NaiveDate,
        #[attr(format = "%d/%b/%Y:%H:%M:%S %z")]
        pub logged: DateTime<FixedOffset>,
        #[attr(format = "%I:%M %p")]
        pub clock: NaiveTime,
        #[attr(timestamp = seconds)]
        pub seconds: DateTime<Utc>,
        #[attr(timestamp = seconds)]
        pub fraction: DateTime<Utc>,
        #[attr(timestamp = millis)]
        pub early_millis: DateTime<Utc>,
        #[attr(timestamp = millis)]
        pub since_midnight: NaiveTime,
    }

    /// The release wrote these, and could not open them.
    pub struct OnceUnreadable {
        #[attr(format = "%G-W%V")]
        pub week: NaiveDate,
        #[attr(format = "%s")]
        pub before_1970: DateTime<Utc>,
        #[attr(default)]
        pub note: String,
        pub nick: Nick,
    }

    pub struct Nick(#[attr(optional)] pub Option<String>);

    pub struct Converted {
        pub share: Percent,
        #[attr(with = with::text)]
        pub host: SocketAddrV4,
        #[attr(with = with::serde)]
        pub pause: Duration,
    }

    pub struct Unit;

    pub struct Pair(pub u8, #[attr(default = 9)] pub u8);

    #[attr(transparent)]
    pub struct Email {
        #[attr(email)]
        pub text: String,
    }

    pub struct Point {
        pub x: i8,
        pub y: i8,
    }

    pub struct Flat<E> {
        pub name: String,
        #[attr(flatten)]
        pub point: Option<Point>,
        #[attr(flatten)]
        pub shape: E,
        #[attr(flatten)]
        pub rest: BTreeMap<String, u8>,
    }

    pub struct Node {
        pub children: Vec<Node>,
    }

    pub enum External {
        Unit,
        Newtype(u8),
        Tuple(u8, bool),
        Named { side: u8 },
    }

    #[attr(tag = "type", rename_all = "snake_case")]
    pub enum Internal {
        Unit,
        Newtype(One<u8>),
        Named { side: u8 },
    }

    #[attr(tag = "type", content = "data")]
    pub enum Adjacent {
        Unit,
        Newtype(u8),
        Tuple(u8, bool),
        Named { side: u8 },
    }

    #[attr(untagged)]
    pub enum Untagged {
        Unit,
        Number(u8),
        Text(String),
        Tuple(u8, bool),
        Wide { side: u8, depth: u8 },
        Named { side: u8 },
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Percent(pub u8);

impl CustomType for Percent {
    type Repr = String;

    fn from_repr(text: String) -> Result<Self, Error> {
        let number = text.strip_suffix('%').and_then(|digits| digits.parse().ok());
        number.map(Self).ok_or_else(|| Error::new("percent", "must look like 40%"))
    }

    fn to_repr(&self) -> impl Borrow<String> {
        format!("{}%", self.0)
    }
}
