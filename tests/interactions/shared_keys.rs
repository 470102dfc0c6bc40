//! A map's key that would be written twice.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Form};
use serde_json::{Value, json};

use crate::sources::{after, parse, patch, reads_back};
use crate::support::faults;

models! {
    struct Record {
        #[attr(read_only, alias = "key")]
        id: u32,
        note: Option<u32>,
        #[attr(write_only)]
        pin: Option<u32>,
        #[attr(flatten, keys(to_lowercase))]
        rest: BTreeMap<String, u32>,
    }

    #[attr(tag = "type")]
    enum Payment {
        Cash,
        Card { last: u32 },
    }

    struct Order<T> {
        #[attr(flatten)]
        by: Payment,
        #[attr(flatten)]
        rest: T,
    }
}

fn record() -> Record {
    Record { id: 1, note: None, pin: None, rest: BTreeMap::new() }
}

#[test]
fn a_key_transform_cannot_lead_onto_a_declared_key() {
    for key in ["id", "key", "note", "pin"] {
        let (sent, expected) = (key.to_uppercase(), [format!("{key} duplicate_field")]);
        assert_eq!(faults(patch(&record(), &format!(r#"{{"{sent}":99}}"#))), expected);
        assert_eq!(faults(parse::<Record>(&format!(r#"{{"id":1,"{sent}":99}}"#))), expected);
        assert_eq!(faults(record().patched(Form::urlencoded(format!("{sent}=99")))), expected);
    }
    assert_eq!(after(&record(), r#"{"OTHER":99}"#), r#"{"id":1,"other":99}"#);
}

#[test]
fn one_put_there_by_hand_is_invalid_and_is_not_written() {
    let record = Record { rest: [("id".into(), 99), ("x".into(), 2)].into(), ..record() };
    assert_eq!(record.validate().unwrap_err().to_string(), "id: the key belongs to another field");
    assert_eq!(record.to_json_string(), r#"{"id":1,"x":2}"#);
    assert_eq!(record.to_json(), json!({"id": 1, "x": 2}));
}

#[test]
fn a_new_variant_takes_a_key_from_the_map_only_if_the_patch_sets_it() {
    fn holds<T: nullable_core::FieldType + Clone + PartialEq + std::fmt::Debug>() {
        let order = parse::<Order<T>>(r#"{"type":"Cash","last":1}"#).unwrap();
        reads_back(&order);
        let card = parse::<Order<T>>(r#"{"type":"Card","last":2}"#).unwrap();
        assert_eq!(patch(&order, r#"{"type":"Card","last":2}"#).as_ref(), Ok(&card));
        assert_eq!(order.patched(order.patch_to(&card)).as_ref(), Ok(&card));
        assert_eq!(card.patched(card.patch_to(&order)).as_ref(), Ok(&order));
        assert_eq!(faults(patch(&order, r#"{"type":"Card"}"#))[0], "last required");
    }
    models! {
        #[allow(clippy::box_collection, reason = "the box is what is tested")]
        struct Nested { #[attr(flatten)] rest: Box<BTreeMap<String, u8>> }
        struct Wrapped(BTreeMap<Box<str>, u8>);
    }
    holds::<BTreeMap<String, u8>>();
    holds::<Value>();
    holds::<serde_json::Map<String, Value>>();
    holds::<nullable_core::Input>();
    holds::<Nested>();
    holds::<Wrapped>();
}

#[test]
fn a_tag_is_a_declared_key_too() {
    models! {
        struct Kind { r#type: Option<u8> }
        #[attr(tag = "type")]
        enum Event {
            Free(BTreeMap<String, u8>),
            Named { #[attr(flatten)] kind: Kind },
        }
    }
    let (free, named) =
        (Event::Free([("type".into(), 1)].into()), Event::Named { kind: Kind { r#type: Some(1) } });
    for (event, text) in [(free, r#"{"type":"Free"}"#), (named, r#"{"type":"Named"}"#)] {
        assert_eq!(faults(event.validate()), ["type duplicate_field"]);
        assert_eq!(event.to_json_string(), text);
    }
    reads_back(&Event::Named { kind: Kind { r#type: None } });
}

#[test]
fn two_keys_that_a_format_writes_alike_are_invalid() {
    models! {
        struct Visits { #[attr(keys(format = "%F"))] by_day: BTreeMap<DateTime<Utc>, u8> }
    }
    let by_day = [0, 60].map(|seconds| (DateTime::from_timestamp(seconds, 0).unwrap(), 1)).into();
    assert_eq!(faults(Visits { by_day }.validate()), ["by_day.1970-01-01 duplicate_field"]);
}
