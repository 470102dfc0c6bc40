//! `check_changes_only()` and `strict()`.

use std::sync::Mutex;
use std::task::{Context, Poll, Waker};

use nullable_core::{Attributes, CheckError, Error, Form, Options};
use serde_json::json;

use crate::shown;
use crate::support::{NONE, faults};

const CHANGES: Options = Options::new().check_changes_only();

#[test]
fn a_stored_fault_is_not_reported() {
    models! {
        struct Item { #[attr(identity)] id: u8, #[attr(max = 9)] size: u8 }
        struct Old {
            #[attr(max = 9)]
            level: u8,
            #[attr(required)]
            name: Option<String>,
            start: u8,
            #[attr(min = field(start))]
            end: u8,
            #[attr(required_if = |start| *start == 0)]
            reason: Option<String>,
            items: Vec<Item>,
        }
    }
    let old =
        Old::from_trusted_json(r#"{"level": 20, "start": 5, "end": 1, "items": [{"id": 1, "size": 20}]}"#)
            .unwrap();
    assert_eq!(faults(old.patched("{}")).len(), 4);
    let patch = |sent| faults(old.patched_with(sent, CHANGES));
    assert_eq!(patch(json!({"reason": "r", "level": 20})), NONE);
    assert_eq!(patch(json!({"level": 30})), ["level max"]);
    assert_eq!(patch(json!({"start": 4})), ["end min"]);
    assert_eq!(patch(json!({"start": 0})), ["reason required"]);
    assert_eq!(patch(json!({"items": [{"id": 2, "size": 1}, {"id": 1, "size": 20}]})), NONE);
    assert_eq!(
        patch(json!({"items": [{"id": 1, "size": 20}, {"id": 2, "size": 20}]})),
        ["items[1].size max"]
    );
    assert_eq!(patch(json!({"start": [], "level": 10})), ["level max", "start type"]);
    assert_eq!(old.patched_with(old.to_json(), CHANGES.replacing()).as_ref(), Ok(&old));
}

#[test]
fn more_stored_faults_than_the_limit_hide_no_new_one() {
    models! {
        struct Many { #[attr(each(max = 1))] all: Vec<u8>, #[attr(max = 1)] last: u8 }
    }
    let old = Many { all: vec![2; 50], last: 0 };
    assert_eq!(faults(old.patched_with(r#"{"last": 2}"#, CHANGES.max_errors(3))), ["last max"]);
    assert_eq!(faults(old.patched_with(json!({"all": vec![3; 50]}), CHANGES.max_errors(3))).len(), 4);
}

#[test]
fn a_computed_field_follows_in_spite_of_a_stored_fault() {
    models! {
        struct Line {
            #[attr(max = 9)]
            price: u32,
            #[attr(min = 1)]
            parts: u32,
            #[attr(computed = |price, parts| price / parts)]
            share: u32,
        }
    }
    let old = Line { price: 20, parts: 1, share: 20 };
    assert_eq!(shown(old.patched_with(r#"{"parts": 4}"#, CHANGES)), r#"{"price":20,"parts":4,"share":5}"#);
    assert_eq!(shown(old.patched_with(r#"{"parts": 0}"#, CHANGES)), "parts min");
}

#[test]
fn the_async_check_of_an_unchanged_value_is_not_run() {
    #[derive(Default)]
    struct Logins(Mutex<Vec<String>>);

    async fn is_free(login: &str, asked: &Logins) -> Result<(), Error> {
        asked.0.lock().unwrap().push(login.to_owned());
        if login == "ada" || login == "eve" { Err(Error::new("taken", "is taken")) } else { Ok(()) }
    }
    models! {
        #[attr(context = Logins)]
        struct User {
            #[attr(check_async = |login| is_free(login, context))]
            login: String,
            #[attr(each(check_async = |login| is_free(login, context)))]
            aliases: Vec<String>,
            bio: Option<String>,
        }
    }
    let user = User { login: "ada".into(), aliases: vec!["a".into(), "b".into()], bio: None };
    let patch = |sent: &str| {
        let asked = Logins::default();
        let outcome = std::pin::pin!(user.patched_async_with(sent, CHANGES.context(&asked)))
            .poll(&mut Context::from_waker(Waker::noop()));
        let Poll::Ready(outcome) = outcome else { panic!("a check waits") };
        let errors = outcome.err().map(|error| {
            if let CheckError::Invalid(errors) = error { errors.to_string() } else { panic!("{error}") }
        });
        (errors, asked.0.lock().unwrap().join(" "))
    };
    assert_eq!(patch(r#"{"bio": "b", "login": "ada"}"#), (None, String::new()));
    assert_eq!(patch(r#"{"aliases": ["c", "b", "a"]}"#), (None, "c".into()));
    assert_eq!(patch(r#"{"login": "eve"}"#), (Some("login: is taken".into()), "eve".into()));
}

#[test]
fn a_strict_call_coerces_nothing_but_a_form() {
    models! {
        struct Inner { on: bool }
        struct Outer { count: u8, inner: Vec<Inner>, by_id: std::collections::BTreeMap<u8, String> }
    }
    let strict = Options::new().strict();
    let loose = json!({"count": "1", "inner": [{"on": 1}], "by_id": {"1": 2}});
    let outer = Outer::parse(&loose).unwrap();
    let expected = ["count type", "inner[0].on type", "by_id.1 type"];
    let found =
        |errors: Vec<String>| errors.iter().map(|fault| fault.replace("[\"1\"]", ".1")).collect::<Vec<_>>();
    assert_eq!(found(faults(Outer::parse_with(&loose, strict))), expected);
    assert_eq!(found(faults(outer.patched_with(&loose, strict))), expected);
    assert_eq!(
        faults(Outer::parse_with(json!({"count": null, "inner": [], "by_id": {}}), strict)),
        ["count null"]
    );
    assert_eq!(Outer::parse_with(outer.to_json(), strict).as_ref(), Ok(&outer));
    assert_eq!(Outer::parse_with(Form::urlencoded("count=1&inner[0][on]=on&by_id[1]=2"), strict), Ok(outer));
}
