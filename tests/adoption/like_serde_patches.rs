//! Patches and `set_attr` on what came from serde.

use std::collections::BTreeMap;
use std::ops::Range;

use nullable_core::Attributes;
use serde::{Deserialize, Deserializer};

use crate::like_serde::nullish;
use crate::patched;
use crate::support::faults;

fn some<'de, D: Deserializer<'de>>(source: D) -> Result<Option<u8>, D::Error> {
    u8::deserialize(source).map(Some)
}

adopted! {
    struct Account {
        #[serde(rename(serialize = "NAME"))]
        name: String,
        note: Option<String>,
        span: Range<u8>,
        #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
        spans: BTreeMap<u8, Range<u8>>,
        #[serde(default, deserialize_with = "some", skip_serializing_if = "Option::is_none")]
        level: Option<u8>,
        #[serde(default, deserialize_with = "nullish")]
        owner: Owner,
        #[serde(skip_deserializing)]
        visits: u8,
    }

    #[derive(Default)]
    struct Owner {
        #[attr(read_only)]
        id: u8,
        #[attr(max = 9)]
        rank: u8,
    }
}

const ADA: &str = r#"{"name":"a","note":"n","span":{"start":1,"end":2},"level":1,"owner":{"id":1,"rank":1}}"#;

#[test]
fn a_patch_merges_into_serde_s_types_and_clears_options() {
    let patch = r#"{"name":"","note":null,"span":{"end":5},"spans":{"1":[3,4]},"level":null,"owner":{"rank":2},"visits":9}"#;
    let after = r#"{"NAME":"","note":null,"span":{"start":1,"end":5},"spans":{"1":{"start":3,"end":4}},"owner":{"id":1,"rank":2},"visits":0}"#;
    assert_eq!(patched::<Account>(ADA, patch), after);
}

#[test]
fn its_faults_have_their_paths() {
    let patch = r#"{"name":null,"span":{"end":"5"},"owner":{"rank":10}}"#;
    assert_eq!(patched::<Account>(ADA, patch), "name null, span.end type, owner.rank max");
}

#[test]
fn a_function_is_no_way_around_read_only() {
    assert_eq!(patched::<Account>(ADA, r#"{"owner":{"id":2}}"#), "owner.id read_only");
    assert_eq!(patched::<Account>(ADA, r#"{"owner":null}"#), "owner.id read_only");
    assert!(patched::<Account>(ADA, r#"{"owner":{"id":1}}"#).starts_with('{'));
    adopted! {
        struct Shop { #[serde(default, deserialize_with = "nullish")] owner: Option<Owner> }
    }
    assert_eq!(patched::<Shop>("{}", r#"{"owner":{"id":2,"rank":1}}"#), "owner.id read_only");
}

#[test]
fn paths_lead_into_serde_s_types() {
    let before = Account::parse(ADA).unwrap();
    let mut after = before.clone();
    after.set_attr("span.end", 7).unwrap();
    after.set_attr("name", "b").unwrap();
    assert_eq!(faults(after.set_attr("span.end", "x")), ["span.end type"]);
    assert_eq!(before.changed_paths(&after), ["name", "span.end"]);
    assert_eq!(after.get_attr("span.end"), Some(7.into()));
}

#[test]
fn a_converted_type_is_patched_as_what_it_is_read_from() {
    adopted! {
        struct Raw { #[attr(read_only)] id: u8, low: u8, #[attr(max = 9)] high: u8 }
        #[serde(try_from = "Raw", into = "Raw")]
        struct Span { id: u8, range: Range<u8> }
    }
    impl TryFrom<Raw> for Span {
        type Error = &'static str;

        fn try_from(Raw { id, low, high }: Raw) -> Result<Self, &'static str> {
            if low <= high { Ok(Self { id, range: low..high }) } else { Err("upside down") }
        }
    }
    impl From<Span> for Raw {
        fn from(Span { id, range }: Span) -> Self {
            Self { id, low: range.start, high: range.end }
        }
    }
    let outcomes = [r#"{"high":5}"#, r#"{"high":0}"#, r#"{"high":10}"#, r#"{"id":2}"#]
        .map(|patch| patched::<Span>(r#"{"id":1,"low":1,"high":2}"#, patch));
    assert_eq!(outcomes, [r#"{"id":1,"low":1,"high":5}"#, "type", "high max", "id read_only"]);
}

#[test]
fn a_patch_moves_between_named_and_untagged_variants() {
    adopted! {
        #[serde(tag = "type")]
        enum Shape { Line { length: u8, width: u8 }, #[serde(untagged)] Point { x: u8, y: u8 }, #[serde(untagged)] Number(u8) }
    }
    let (line, point) = (r#"{"type":"Line","length":1,"width":2}"#, r#"{"x":1,"y":2}"#);
    assert_eq!(patched::<Shape>(line, r#"{"width":3}"#), r#"{"type":"Line","length":1,"width":3}"#);
    assert_eq!(patched::<Shape>(line, "5"), "5");
    assert_eq!(patched::<Shape>(line, r#"{"type":null,"x":1,"y":2}"#), point);
    assert_eq!(patched::<Shape>(point, r#"{"y":3}"#), r#"{"x":1,"y":3}"#);
    assert_eq!(patched::<Shape>(point, line), line);
}

#[test]
fn what_a_serde_type_would_not_read_back_must_be_in_the_patch() {
    #[derive(serde::Serialize, serde::Deserialize, Debug, Clone, PartialEq)]
    struct Split {
        #[serde(rename(serialize = "out", deserialize = "in"), default)]
        a: u8,
        n: u8,
    }
    adopted! {
        struct Holder { split: Split }
    }
    let stored = r#"{"split":{"in":7,"n":1}}"#;
    assert_eq!(patched::<Holder>(stored, r#"{"split":{"n":2}}"#), "split.out required");
    assert_eq!(patched::<Holder>(stored, r#"{"split":{"n":2,"in":7}}"#), r#"{"split":{"out":7,"n":2}}"#);
}
