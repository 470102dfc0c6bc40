//! `omit_if`, `omit_default`, and `default = {}` for a section that is left out.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field, Form, input};

use crate::support::faults;
use crate::{patched, rewritten, round_trips};

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

models! {
    struct Sparse {
        #[attr(default, omit_if = Vec::is_empty)]
        tags: Vec<u8>,
        #[attr(empty, omit_if = str::is_empty)]
        note: Option<String>,
        #[attr(nullable, omit_if = Option::is_none)]
        room: Option<u8>,
        #[attr(default, omit_if = is_default)]
        count: u8,
        #[attr(omit_if = |level| *level > 5)]
        level: Field<u8>,
        #[attr(default = 30, omit_default)]
        minutes: u8,
        #[attr(nullable, default = "main", omit_default)]
        hall: Option<String>,
        #[attr(flatten, omit_if = |rest: &BTreeMap<String, u8>| rest.len() > 1)]
        rest: BTreeMap<String, u8>,
    }

    struct Config {
        #[attr(default = {})]
        server: Server,
    }

    struct Server {
        #[attr(default = "localhost")]
        host: String,
        #[attr(default = 80)]
        port: u16,
        #[attr(default = {})]
        tls: Option<Tls>,
    }

    struct Tls {
        #[attr(default = true)]
        on: bool,
    }
}

#[test]
fn a_key_is_left_out_when_its_test_holds() {
    let text =
        r#"{"tags":[],"note":"","room":null,"count":0,"level":6,"minutes":30,"hall":"main","a":1,"b":2}"#;
    assert_eq!(rewritten::<Sparse>(text), "{}");
    round_trips::<Sparse>(
        r#"{"tags":[1],"note":"n","room":1,"count":1,"level":5,"minutes":0,"hall":null,"a":1}"#,
    );
}

#[test]
fn what_is_stored_is_still_seen() {
    let (before, after) = (Sparse::parse("{}").unwrap(), Sparse::parse(r#"{"level":6}"#).unwrap());
    assert_eq!(before.get_attr("minutes"), Some(input!(30)));
    assert!(before.to_pairs().contains(&("minutes".into(), "30".into())));
    assert_eq!(before.changed_paths(&after), ["level"]);
    assert_eq!(patched::<Sparse>(r#"{"minutes":5}"#, r#"{"minutes":30}"#), "{}");
}

#[test]
fn a_generic_field_is_compared_too() {
    models! {
        struct Boxed<T> { #[attr(default, omit_default)] value: T }
    }
    assert_eq!(rewritten::<Vec<Boxed<u8>>>(r#"[{"value":0},{"value":1}]"#), r#"[{},{"value":1}]"#);
}

#[test]
fn an_omitted_section_takes_the_defaults_of_its_fields() {
    let whole = r#"{"server":{"host":"localhost","port":80,"tls":{"on":true}}}"#;
    for text in ["{}", r#"{"server":null}"#, r#"{"server":{}}"#] {
        assert_eq!(rewritten::<Config>(text), whole);
    }
    assert_eq!(Config::parse(Form::urlencoded("server.host=")).unwrap().to_json_string(), whole);
    assert_eq!(Config::parse(Form::from_pairs([("SERVER__PORT", "1")])).unwrap().server.port, 1);
}

#[test]
fn what_has_no_default_in_it_is_asked_for() {
    models! {
        struct App { #[attr(default = {})] db: Db }
        struct Db { url: String, #[attr(default = 0, min = 1)] pool: u8 }
    }
    assert_eq!(faults(App::parse("{}")), ["db.url required", "db.pool min"]);
}

#[test]
fn a_patch_that_builds_its_holder_fills_it() {
    let after = patched::<BTreeMap<String, Config>>("{}", r#"{"a":{}}"#);
    assert_eq!(after, r#"{"a":{"server":{"host":"localhost","port":80,"tls":{"on":true}}}}"#);
}
