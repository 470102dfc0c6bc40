//! Read-only fields of the models that a patch builds, and flattened parts that it clears.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field, Form};

use crate::sources::{after, parse, patch, reads_back};
use crate::support::faults;

models! {
    struct Audit {
        #[attr(read_only, alias = "approver")]
        approved_by: Option<String>,
        #[attr(read_only, default = 1)]
        revision: u8,
        #[attr(read_only, default = |revision| u16::from(*revision) + 1)]
        next: u16,
        reason: Option<String>,
    }

    struct Flat<T> {
        name: String,
        #[attr(flatten)]
        part: Option<T>,
    }

    struct Item {
        #[attr(read_only)]
        id: u32,
        label: Option<String>,
    }
}

fn without<T>() -> Flat<T> {
    Flat { name: "n".into(), part: None }
}

#[test]
fn a_flattened_part_is_not_built_from_its_read_only_keys() {
    let stored = without::<Audit>();
    assert_eq!(faults(patch(&stored, r#"{"approved_by":"x"}"#)), ["approved_by read_only"]);
    assert_eq!(faults(patch(&stored, r#"{"approver":"x","reason":"r"}"#)), ["approver read_only"]);
    assert_eq!(
        faults(patch(&stored, r#"{"revision":2,"next":9}"#)),
        ["revision read_only", "next read_only"]
    );
    assert_eq!(faults(stored.patched(Form::urlencoded("approved_by=x"))), ["approved_by read_only"]);
    assert_eq!(faults(patch(&without::<Item>(), r#"{"id":1}"#)), ["id read_only"]);
    assert_eq!(
        after(&stored, r#"{"approved_by":null,"revision":1,"reason":"r"}"#),
        r#"{"name":"n","revision":1,"next":2,"reason":"r"}"#
    );
}

models! {
    #[derive(Default)]
    struct Holder {
        audit: Option<Audit>,
        by_day: Option<BTreeMap<u8, Audit>>,
        state: Option<State>,
        item: Option<Item>,
        list: Option<Vec<Audit>>,
        sealed: Option<Sealed>,
    }

    #[attr(tag = "type")]
    enum State {
        Open,
        Closed(Audit),
    }

    struct Sealed {
        text: String,
        #[attr(flatten, read_only)]
        item: Option<Item>,
    }
}

#[test]
fn nor_is_a_nested_model_an_entry_or_a_variant() {
    let stored = Holder { by_day: Some(BTreeMap::new()), state: Some(State::Open), ..Holder::default() };
    let forged = r#"{
        "audit": {"approved_by": "x"}, "by_day": {"1": {"approved_by": "x"}},
        "state": {"type": "Closed", "approved_by": "x"}, "sealed": {"text": "t", "id": 1}
    }"#;
    let expected = ["audit.approved_by", "by_day.1.approved_by", "state.approved_by", "sealed.id"];
    assert_eq!(faults(patch(&stored, forged)), expected.map(|path| format!("{path} read_only")));
}

#[test]
fn a_new_model_gets_the_read_only_value_that_it_cannot_do_without() {
    assert_eq!(after(&Holder::default(), r#"{"item":{"id":7}}"#), r#"{"item":{"id":7}}"#);
}

#[test]
fn a_list_is_read_as_parse_reads_it() {
    let list = r#"{"list":[{"approved_by":"x","revision":3,"next":4}]}"#;
    assert_eq!(after(&Holder::default(), list), list);
}

#[test]
fn a_read_only_key_does_not_hand_the_value_to_a_variant_that_drops_it() {
    models! {
        #[attr(untagged)]
        enum Review {
            Plain { text: String },
            Approved { text: String, #[attr(read_only)] by: Option<String> },
        }
        struct Page { review: Option<Review> }
    }
    let outcome = patch(&Page { review: None }, r#"{"review":{"text":"t","by":"x"}}"#);
    assert_eq!(faults(outcome), ["review.by read_only"]);
}

models! {
    struct Venue {
        city: String,
        zip: Option<String>,
    }
}

#[test]
fn null_for_each_key_of_a_flattened_part_clears_it() {
    let stored = parse::<Flat<Venue>>(r#"{"name":"n","city":"Oslo","zip":"1"}"#).unwrap();
    assert_eq!(patch(&stored, r#"{"city":null,"zip":null}"#), Ok(without()));
    assert_eq!(faults(patch(&stored, r#"{"city":null}"#)), ["city null"]);
    assert_eq!(faults(patch(&stored, r#"{"city":null,"zip":"2"}"#)), ["city null"]);
    assert_eq!(patch(&without::<Venue>(), r#"{"city":null,"zip":null}"#), Ok(without()));

    let closed = parse::<Flat<State>>(r#"{"name":"n","type":"Open"}"#).unwrap();
    assert_eq!(patch(&closed, r#"{"type":null}"#), Ok(without()));
}

#[test]
fn a_part_with_a_read_only_value_or_a_kept_null_is_not_cleared() {
    models! {
        struct Room { #[attr(nullable)] room: Field<u8> }
    }
    let item = parse::<Flat<Item>>(r#"{"name":"n","id":1}"#).unwrap();
    assert_eq!(faults(patch(&item, r#"{"id":null}"#)), ["id read_only"]);
    let emptied = patch(&without::<Room>(), r#"{"room":null}"#).unwrap();
    assert_eq!(emptied.part, Some(Room { room: Field::Null }));
    reads_back(&emptied);
}

#[test]
fn nulls_neither_build_a_part_nor_wipe_a_secret_that_they_do_not_name() {
    models! {
        struct Defaulted { #[attr(default = 5)] size: u8, note: Option<String> }
        struct Login { user: String, #[attr(write_only)] pin: Option<String> }
    }
    assert_eq!(patch(&without::<Defaulted>(), r#"{"note":null}"#), Ok(without()));
    let login = parse::<Flat<Login>>(r#"{"name":"n","user":"u","pin":"1"}"#).unwrap();
    assert_eq!(faults(patch(&login, r#"{"user":null}"#)), ["user null"]);
    assert_eq!(patch(&login, r#"{"user":null,"pin":null}"#), Ok(without()));
}
