//! A model that uses every feature that needs no opt-in crate.
//!
//! Its transforms are idempotent and its untagged variants do not overlap, so that what it writes
//! can read back equal.

use std::borrow::Borrow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::net::Ipv4Addr;
use std::num::NonZeroU16;
use std::sync::Arc;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use nullable_core::{Attributes, CustomType, Error, Field, Input, with};

/// The `missing` default of [`Defaults::code`], which breaks that field's rule.
pub const NO_CODE: &str = "-";

/// Any one value, as a model.
#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Just<T>(pub T);

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Everything {
    #[attr(read_only, positive)]
    pub id: u64,
    #[attr(write_only, min_length = 3)]
    pub secret: Option<String>,
    pub presence: Option<Presence>,
    pub defaults: Option<Defaults>,
    pub scalars: Option<Scalars>,
    pub dates: Option<Dates>,
    pub rules: Option<Rules>,
    pub collections: Option<Collections>,
    pub enums: Option<Enums>,
    #[attr(flatten)]
    pub address: Option<Address>,
    pub open: Option<Open>,
    pub owned: Option<Owned>,
    #[attr(separator = ",", max_length = 3)]
    pub codes: Option<Vec<String>>,
    #[attr(optional)]
    pub next: Option<Box<Everything>>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Presence {
    bare: Field<i32>,
    #[attr(nullable)]
    nullable: Field<i32>,
    #[attr(required)]
    required: Field<i32>,
    #[attr(required, nullable)]
    stated: Option<i32>,
    #[attr(required)]
    needed: Option<i32>,
    #[attr(optional)]
    optional: Option<Option<i32>>,
    #[attr(exact_optional)]
    exact: Field<i32>,
    #[attr(undefinedable)]
    undefinedable: Field<i32>,
    #[attr(nullish)]
    nullish: Option<Option<i32>>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Defaults {
    #[attr(default = |base| u32::from(*base) * 2, max = 400)]
    double: u32,
    #[attr(default = 7)]
    base: u8,
    #[attr(skip, default = |base| *base > 9)]
    is_large: bool,
    #[attr(nullable, default = " Anon ", trim, to_lowercase)]
    nick: Field<String>,
    #[attr(optional, null_default = 5)]
    level: Option<u8>,
    #[attr(missing = NO_CODE, min_length = 2)]
    pub code: String,
    #[attr(default = 1, fallback = 3, one_of = [1, 3, 5])]
    odd: u8,
    #[attr(blank_as_missing, to_uppercase)]
    note: Option<String>,
    #[attr(transform_field = |field| field.map(|number: i64| number.max(0)))]
    floor: Field<i64>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(unknown = deny)]
pub struct Scalars {
    flag: bool,
    #[attr(empty)]
    text: String,
    letter: Option<char>,
    small: Option<i8>,
    wide: Option<u128>,
    port: Option<NonZeroU16>,
    single: Option<f32>,
    double: Option<f64>,
    #[attr(coerce = false)]
    strict: Option<i64>,
    #[attr(with = with::text)]
    host: Option<Ipv4Addr>,
    even: Option<Even>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Even(u32);

impl CustomType for Even {
    type Repr = u32;

    fn from_repr(number: u32) -> Result<Self, Error> {
        if number.is_multiple_of(2) { Ok(Self(number)) } else { Err(Error::new("even", "must be even")) }
    }

    fn to_repr(&self) -> impl Borrow<u32> {
        self.0
    }
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Dates {
    utc: Option<DateTime<Utc>>,
    zoned: Option<DateTime<FixedOffset>>,
    local: Option<NaiveDateTime>,
    start: Option<NaiveDate>,
    #[attr(format = "%d/%m/%Y", min = field(start))]
    end: Option<NaiveDate>,
    time: Option<NaiveTime>,
    #[attr(timestamp = seconds)]
    seconds: Option<DateTime<Utc>>,
    #[attr(timestamp = millis)]
    millis: Option<DateTime<Utc>>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(check = Self::has_a_contact)]
pub struct Rules {
    email: Option<Email>,
    #[attr(regex = "^[0-9 ]+$", message = "must be digits", max_bytes = 12)]
    phone: Option<String>,
    #[attr(equal = field(phone), required_if = |phone| phone.is_some())]
    again: Option<String>,
    #[attr(starts_with = "4", luhn)]
    card: Option<String>,
    #[attr(ip, none_of = ["0.0.0.0"])]
    ip: Option<String>,
    #[attr(uuid, lowercase)]
    token: Option<String>,
    #[attr(greater = 0, less = 1000, precision = 2, multiple_of = 0.05)]
    price: Option<f64>,
    #[attr(any_of(hostname, cidr), excludes = "admin", when(|ip| ip.is_some(), max_length = 9, code = "long", message = "is over {max_length}"))]
    host: Option<String>,
}

impl Rules {
    fn has_a_contact(&self) -> Result<(), Error> {
        let has_one = self.email.is_some() || self.phone.is_some();
        if has_one { Ok(()) } else { Err(Error::new("contact", "is needed without a phone").at("email")) }
    }
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(transparent)]
pub struct Email(#[attr(trim, email)] String);

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Collections {
    #[attr(default, accept_scalar, unique, max_length = 3, each(min_length = 2))]
    tags: Vec<String>,
    #[attr(default, each(each(nullable, min = 0)))]
    grid: VecDeque<Vec<Option<i16>>>,
    point: Option<[u8; 2]>,
    pair: Option<(bool, Span)>,
    #[attr(default)]
    sorted: BTreeSet<i32>,
    #[attr(default)]
    hashed: HashSet<u8>,
    #[attr(default, keys(max_length = 3), each(max = 9))]
    counts: HashMap<String, u8>,
    #[attr(default)]
    homes: BTreeMap<u16, Arc<Address>>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Span(u8, #[attr(default = 9, positive)] u8);

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(rename_all = "camelCase", transform = |address: Self| Self { floor: address.floor.map(|floor| floor.min(99)), ..address })]
pub struct Address {
    #[attr(alias = "zip", length = 5, alphanumeric)]
    zip_code: String,
    #[attr(rename = "floor.no")]
    floor: Option<u8>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Enums {
    #[attr(default)]
    external: Vec<External>,
    internal: Option<Internal>,
    adjacent: Option<Adjacent>,
    untagged: Option<Untagged>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(rename_all = "snake_case")]
pub enum External {
    Unit,
    One(#[attr(negative)] i32),
    Two(i32, String),
    Named { on: bool },
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "type", rename_all = "snake_case")]
pub enum Internal {
    Dot,
    At(Address),
    Group {
        #[attr(min_length = 1)]
        of: Vec<Internal>,
    },
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(tag = "t", content = "c", rename_all = "lowercase")]
pub enum Adjacent {
    Stop,
    Go(#[attr(max = 130)] u8),
    Turn(i16, i16),
    Park { at: Address },
}

#[derive(Attributes, Debug, Clone, PartialEq)]
#[attr(untagged)]
pub enum Untagged {
    Count(#[attr(max = 100)] u8),
    Mail(Email),
    List(Vec<Untagged>),
    Place(Address),
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Open {
    #[attr(flatten)]
    shape: Internal,
    any: Option<Input>,
    #[attr(flatten)]
    rest: BTreeMap<String, serde_json::Value>,
}

#[derive(Attributes, Debug, Clone, PartialEq)]
pub struct Owned {
    #[attr(output_only)]
    pub serial: u32,
    #[attr(positive)]
    pub parts: u8,
    #[attr(computed = |parts| 240_u8.checked_div(*parts).unwrap_or(0))]
    pub share: u8,
}
