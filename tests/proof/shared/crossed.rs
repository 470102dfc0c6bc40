//! A model in which flatten, every enum form, maps, `with`, access and key transforms all meet.
//!
//! Its `Serialize` is serde's own, and shows all that is stored, so the laws can look at a value
//! without the library. They know a field's access by its name: `ro_`, `wo_` or `skip_`. The entries
//! of a map stand under `*`, since their keys may be anything.

use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, CustomType, Error, with};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::own::{NonEmpty, VecMap};

macro_rules! models {
    ($($model:item)*) => {$(
        #[derive(Attributes, Serialize, Debug, Clone, PartialEq)]
        $model
    )*};
}

fn starred<S: Serializer>(map: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map([("*", map)])
}

/// Under the keys that the model has, so that the laws find them in a patch.
fn prefixed<S: Serializer>(audit: &Option<Audit>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(audit.iter().flat_map(|audit| {
        [("by_ro_approver", audit.ro_approver.as_ref()), ("by_reason", Some(&audit.reason))]
    }))
}

fn nullish<'de, D: Deserializer<'de>>(source: D) -> Result<Option<Pass>, D::Error> {
    Option::deserialize(source)
}

fn debugged<S: Serializer>(value: &impl std::fmt::Debug, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&format_args!("{value:?}"))
}

models! {
    pub struct Crossed {
        #[attr(read_only)]
        ro_id: u32,
        #[attr(read_only, format = "%Y-%m-%d", default = DateTime::<Utc>::from_timestamp(90_000, 5).unwrap())]
        #[serde(serialize_with = "debugged")]
        ro_made: DateTime<Utc>,
        #[attr(read_only, with = with::serde, default = Database { host: "h".into(), password: "p".into() })]
        #[serde(serialize_with = "debugged")]
        ro_db: Database,
        #[attr(read_only)]
        ro_login: Option<Login>,
        #[attr(write_only)]
        wo_pin: Option<String>,
        #[attr(skip)]
        pub skip_visits: u32,
        #[attr(with = with::text)]
        host: Option<Ipv4Addr>,
        pub session: Option<Session>,
        who: Option<Visitor>,
        external: Option<External>,
        adjacent: Option<Adjacent>,
        strict: Option<Strict>,
        #[attr(default, keys(trim, to_lowercase))]
        #[serde(serialize_with = "starred")]
        people: BTreeMap<String, Visitor>,
        #[attr(default)]
        history: Vec<Internal>,
        #[attr(default, max_length = 3, keys(to_lowercase, max_length = 6))]
        #[serde(serialize_with = "starred")]
        roster: VecMap<String, Visitor>,
        #[attr(separator = ",", each(max_length = 4))]
        handles: Option<NonEmpty<Handle>>,
        #[attr(default = {})]
        limits: Limits,
        event: Option<Event>,
        adopted: Option<Adopted>,
        #[attr(flatten)]
        #[serde(flatten)]
        audit: Option<Audit>,
        #[attr(flatten)]
        #[serde(flatten)]
        payment: Internal,
        #[attr(flatten, keys(to_lowercase))]
        #[serde(rename = "*")]
        rest: BTreeMap<String, String>,
    }

    #[attr(any_case)]
    pub struct Limits {
        #[attr(default = 3, omit_default)]
        level: u8,
        #[attr(default, omit_if = Vec::is_empty)]
        tiers: Vec<Tier>,
        #[attr(flatten, prefix = "by_")]
        #[serde(flatten, serialize_with = "prefixed")]
        by: Option<Audit>,
    }

    #[attr(numbered)]
    pub enum Tier {
        Free = 3,
        Paid,
        #[attr(other)]
        Unknown,
    }

    #[attr(tag = "type")]
    #[serde(tag = "type")]
    pub enum Event {
        #[attr(rename = 3, default)]
        Audited(Audit),
        #[attr(rename = true)]
        Login(Login),
        #[attr(other)]
        #[serde(serialize_with = "starred")]
        Other(String),
    }

    #[attr(like_serde)]
    pub struct Adopted {
        #[serde(default, deserialize_with = "nullish")]
        login: Option<Pass>,
        span: Option<std::ops::Range<u8>>,
    }

    #[derive(Deserialize)]
    #[attr(like_serde)]
    pub struct Pass {
        #[attr(read_only)]
        ro_serial: Option<u32>,
        note: String,
    }

    pub struct Handle(#[attr(trim)] String);

    pub struct Login {
        user: String,
        #[attr(write_only)]
        wo_password: Option<String>,
    }

    pub struct Audit {
        #[attr(read_only)]
        ro_approver: Option<String>,
        reason: String,
    }

    #[attr(tag = "type")]
    #[serde(tag = "type")]
    pub enum Internal {
        Cash,
        Card {
            #[attr(read_only)]
            ro_serial: Option<u32>,
            last: String,
            #[attr(write_only)]
            wo_code: Option<String>,
        },
        Bank {
            #[attr(read_only)]
            ro_serial: Option<u32>,
            iban: String,
        },
    }

    pub enum External {
        Off,
        Login(Login),
        Audited(Audit),
    }

    #[attr(tag = "t", content = "c", unknown = deny)]
    #[serde(tag = "t", content = "c")]
    pub enum Adjacent {
        Nobody,
        Member(Member),
        Staff(Staff),
    }

    #[attr(unknown = deny)]
    pub struct Strict {
        #[attr(flatten)]
        #[serde(flatten)]
        by: Visitor,
        #[attr(flatten)]
        #[serde(flatten)]
        mode: Option<External>,
    }

    #[attr(untagged)]
    #[serde(untagged)]
    pub enum Visitor {
        Named(Named),
        Guest(Guest),
        Member(Member),
        Staff(Staff),
        Count(u8),
    }

    pub struct Named {
        name: String,
    }

    pub struct Guest {
        token: String,
    }

    pub struct Member {
        #[attr(read_only)]
        ro_id: u32,
        name: String,
        note: Option<String>,
        #[attr(write_only)]
        wo_pin: Option<String>,
    }

    pub struct Staff {
        #[attr(read_only)]
        ro_id: u32,
        name: String,
        #[attr(max = 9)]
        level: u8,
    }

    pub struct SessionRepr {
        #[attr(read_only)]
        ro_id: u32,
        user: String,
        #[attr(write_only)]
        wo_password: Option<String>,
        #[attr(skip)]
        pub skip_visits: u32,
    }
}

#[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
pub struct Database {
    host: String,
    #[serde(skip_serializing, default)]
    password: String,
}

#[derive(Serialize, Debug, Clone, PartialEq)]
pub struct Session(pub SessionRepr);

impl CustomType for Session {
    type Repr = SessionRepr;

    fn from_repr(repr: SessionRepr) -> Result<Self, Error> {
        Ok(Self(repr))
    }

    fn to_repr(&self) -> impl Borrow<SessionRepr> {
        &self.0
    }
}
