//! A patch that is the whole model, as a PUT or an edit form sends it; what comes back unchanged; other variants.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Field, Form, Options};
use serde_json::{Value, json};

use crate::{IGNORING, TRUSTED, after, shown, stored};

const PUT: Options = Options::new().replacing();

models! {
    struct User {
        #[attr(output_only)]
        id: u8,
        #[attr(output_only, default = false)]
        banned: bool,
        #[attr(read_only)]
        login: String,
        #[attr(write_only, empty)]
        totp: String,
        #[attr(internal)]
        salt: u8,
        name: String,
        bio: Option<String>,
        #[attr(default = 1)]
        level: u8,
    }
}

const KEPT: &str = r#""id":7,"banned":true,"login":"ada","totp":"t","salt":9"#;

fn ada() -> User {
    stored(&format!(r#"{{{KEPT},"name":"Ada","bio":"Counts","level":3}}"#))
}

#[test]
fn what_a_client_owns_is_as_parse_has_it_and_the_rest_stays() {
    let put = |sent: &str| after(&ada(), sent, PUT);
    assert_eq!(put(r#"{"name": "Grace"}"#), format!(r#"{{{KEPT},"name":"Grace","level":1}}"#));
    assert_eq!(put(r#"{"login": "ada", "name": "G", "bio": null, "level": null}"#), put(r#"{"name": "G"}"#));
    assert!(put(r#"{"name": "Ada", "totp": "new"}"#).contains(r#""totp":"new""#));
    assert_eq!(
        put(r#"{"login": "eve", "banned": false}"#),
        "banned read_only, login read_only, name required"
    );
    assert_eq!(put(r#"{"name": "Ada", "Bio": "x"}"#), "Bio misspelled_field");
    assert_eq!(ada().patched_with(ada().to_json(), IGNORING.replacing()), Ok(ada()));
}

#[test]
fn an_edit_form_clears_a_field_and_leaves_a_secret() {
    let form = Form::urlencoded("login=ada&totp=&name=Ada&bio=&level=3");
    assert_eq!(ada().patched_with(&form, PUT), Ok(User { bio: None, ..ada() }));
    assert_eq!(ada().patched(&form).unwrap().bio.as_deref(), Some("Counts"));
}

#[test]
fn it_holds_at_any_depth() {
    models! {
        struct Key {
            #[attr(output_only)]
            id: u8,
            #[attr(write_only)]
            code: String,
            #[attr(default = 1)]
            uses: u8,
        }
        #[derive(Default)]
        struct Quota { #[attr(output_only)] used: u8, #[attr(default)] warn_at: u8 }
        struct Holder {
            #[attr(default = {})]
            main: Key,
            spare: Option<Key>,
            #[attr(default)]
            by_name: BTreeMap<String, Key>,
            #[attr(default)]
            quota: Quota,
            pair: (Key, u8),
            #[attr(flatten, prefix = "x_")]
            flat: Option<Key>,
        }
    }
    let key = |id, uses| Key { id, code: format!("c{id}"), uses };
    let before = Holder {
        main: key(1, 5),
        spare: Some(key(2, 5)),
        by_name: [("a".into(), key(3, 5)), ("b".into(), key(4, 5))].into(),
        quota: Quota { used: 8, warn_at: 9 },
        pair: (key(5, 5), 0),
        flat: Some(key(6, 5)),
    };
    let sent = json!({"by_name": {"a": {"uses": 2}, "c": {"code": "c0"}}, "pair": [{}, 1]});
    let expected = Holder {
        main: key(1, 1),
        spare: None,
        by_name: [("a".into(), key(3, 2)), ("c".into(), key(0, 1))].into(),
        quota: Quota { used: 8, warn_at: 0 },
        pair: (key(5, 1), 1),
        flat: Some(key(6, 1)),
    };
    assert_eq!(before.patched_with(sent, PUT), Ok(expected));
}

#[test]
fn defaults_from_siblings_are_worked_out_and_null_is_a_value() {
    models! {
        struct Line {
            #[attr(computed = |total| total * 2)]
            double: u8,
            #[attr(default = |price| price + 1)]
            total: u8,
            price: u8,
            #[attr(nullable)]
            note: Field<String>,
            more: Value,
        }
    }
    let line: Line = stored(r#"{"total": 9, "price": 1, "note": "n", "more": {"a": 1, "b": 2}}"#);
    let put = |sent| after(&line, sent, PUT);
    assert_eq!(
        put(r#"{"price": 3, "more": {"a": null}}"#),
        r#"{"double":8,"total":4,"price":3,"more":{"a":null}}"#
    );
    assert_eq!(
        put(r#"{"total": 5, "price": 3, "note": null, "more": 1}"#),
        r#"{"double":10,"total":5,"price":3,"note":null,"more":1}"#
    );
}

#[test]
fn an_untagged_variant_stays_for_the_sake_of_what_it_keeps() {
    models! {
        #[attr(untagged)]
        enum Who {
            Named { name: String },
            Member { #[attr(output_only)] id: u8, name: String, note: Option<String> },
            Staff { #[attr(output_only)] id: u8, name: String, level: u8 },
        }
    }
    let member = Who::Member { id: 7, name: "a".into(), note: Some("n".into()) };
    assert_eq!(after(&member, r#"{"name": "b"}"#, PUT), r#"{"id":7,"name":"b"}"#);
    assert_eq!(after(&member, r#"{"name": "b", "level": 1}"#, PUT), r#"{"id":7,"name":"b","level":1}"#);
    let staff = Who::Staff { id: 7, name: "a".into(), level: 1 };
    assert_eq!(staff.patched_with(r#"{"name": "b"}"#, PUT), Ok(Who::Named { name: "b".into() }));
}

#[test]
fn what_comes_back_as_it_was_written_changes_nothing() {
    models! {
        #[attr(transform = |note: Self| Self { version: note.version + 1, ..note })]
        struct Note {
            #[attr(output_only)]
            version: u8,
            #[attr(transform = |text| text + "!")]
            text: String,
            #[attr(format = "%Y-%m-%d")]
            at: DateTime<Utc>,
            #[attr(each(format = "%Y-%m-%d"))]
            seen: Vec<DateTime<Utc>>,
            #[attr(serialize_default = "n/a")]
            by: Option<String>,
            #[attr(default = "14".parse::<u8>().ok())]
            days: Option<u8>,
            #[attr(omit_if = Vec::is_empty)]
            tags: Vec<u8>,
        }
    }
    let at = "2024-03-01T12:30:00Z".parse().unwrap();
    let note =
        Note { version: 1, text: "a!".into(), at, seen: vec![at], by: None, days: None, tags: Vec::new() };
    for options in [IGNORING, IGNORING.replacing()] {
        assert_eq!(note.patched_with(note.to_json(), options).as_ref(), Ok(&note));
        assert_eq!(note.patched_with(Form::from_inputs(note.to_pairs()), options).as_ref(), Ok(&note));
    }
    let edited = note.patched(r#"{"text": "b", "seen": ["2025-01-01", "2024-03-01"]}"#).unwrap();
    assert_eq!((edited.version, edited.text.as_str(), edited.seen[1]), (2, "b!", at));
}

#[test]
fn another_variant_keeps_the_keys_that_it_shares() {
    models! {
        #[attr(tag = "type")]
        enum Channel {
            Email { label: Option<String>, #[attr(default = true)] enabled: bool, #[attr(write_only)] key: Option<String> },
            Sms { label: Option<String>, #[attr(default = true)] enabled: bool, #[attr(write_only)] key: Option<String> },
            Shown { key: Option<String>, #[attr(output_only)] label: Option<String>, enabled: Option<Vec<u8>> },
        }
        #[attr(tag = "t", content = "c")]
        enum Adjacent { A { x: u8 }, B { x: u8, y: Option<u8> }, One(u8), Two(u16) }
        #[attr(tag = "type")]
        enum Open {
            A { a: u8, #[attr(flatten)] rest: BTreeMap<String, u8> },
            B { #[attr(flatten)] rest: BTreeMap<String, u8> },
        }
    }
    let patch = Options::new();
    let email: Channel = stored(r#"{"type": "Email", "label": "l", "enabled": false, "key": "k"}"#);
    assert_eq!(
        after(&email, r#"{"type": "Sms"}"#, patch),
        r#"{"type":"Sms","label":"l","enabled":false,"key":"k"}"#
    );
    assert_eq!(
        after(&email, r#"{"type": "Sms", "label": null}"#, patch),
        r#"{"type":"Sms","enabled":false,"key":"k"}"#
    );
    assert_eq!(after(&email, r#"{"type": "Sms"}"#, PUT), r#"{"type":"Sms","enabled":true,"key":"k"}"#);
    assert_eq!(after(&email, r#"{"type": "Shown"}"#, patch), r#"{"type":"Shown"}"#);
    assert_eq!(Adjacent::A { x: 1 }.patched(r#"{"t": "B"}"#), Ok(Adjacent::B { x: 1, y: None }));
    assert_eq!(Adjacent::One(1).patched(r#"{"t": "Two"}"#), Ok(Adjacent::Two(1)));
    let open: Open = stored(r#"{"type": "A", "a": 1, "x": 2}"#);
    assert_eq!(after(&open, r#"{"type": "B", "y": 3}"#, patch), r#"{"type":"B","x":2,"y":3}"#);
}

#[test]
fn a_key_that_is_passed_over_makes_no_part() {
    models! {
        struct Lock { #[attr(output_only, default = false)] locked: bool }
        struct Door { #[attr(flatten)] lock: Option<Lock> }
    }
    let (none, sent) = (Door { lock: None }, r#"{"locked": true}"#);
    for outcome in [
        none.patched_with(sent, IGNORING),
        none.patched_with(sent, IGNORING.replacing()),
        Door::parse_with(sent, IGNORING),
    ] {
        assert_eq!(outcome.as_ref(), Ok(&none));
    }
    assert_eq!(shown(none.patched(sent)), "locked read_only");
    assert_eq!(shown(none.patched_with(sent, TRUSTED)), r#"{"locked":true}"#);
}
