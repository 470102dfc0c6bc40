//! Keys that a terminal or a log would act on.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Error, Form, Segment};
use serde_json::json;

use crate::talk::Venue;

#[derive(Attributes, Debug)]
#[attr(unknown = deny)]
struct Closed {}

const KEYS: [(&str, &str); 7] = [
    ("a\nERROR forged", r"a\nERROR forged"),
    ("a\rb\tc", r"a\rb\tc"),
    ("\u{1b}c", r"\u001bc"),
    ("\u{9b}2J", r"\u009b2J"),
    ("\0\u{7}\u{7f}", r"\u0000\u0007\u007f"),
    ("\u{202e}cba", r"\u202ecba"),
    ("a\u{2028}\u{85}b", r"a\u2028\u0085b"),
];

#[test]
fn an_unknown_key_is_escaped_in_print_and_kept_in_the_path() {
    for (key, escaped) in KEYS {
        let text = json!({key: 1}).to_string();
        for errors in
            [Closed::parse(&text), Closed::parse(Form::from_inputs([(key, "1")]))].map(Result::unwrap_err)
        {
            assert_eq!(errors.to_string(), format!("[\"{escaped}\"]: is not a known field"));
            assert_eq!(errors.first().path().segments(), [Segment::Key(key.into())]);
            assert!(format!("{errors:?}").chars().all(|c| matches!(c, ' '..='~')));
        }
        let line = Closed::parse_lines(text.as_bytes()).next().unwrap().unwrap_err().to_string();
        assert!(line.starts_with(&format!("[\"{escaped}\"]: is not a known field (line 1, column ")));
    }
}

#[test]
fn the_key_of_a_map_is_escaped_within_the_reasons_of_an_enum() {
    #[derive(Attributes, Debug)]
    #[attr(untagged)]
    enum Any {
        Map(BTreeMap<String, Venue>),
    }
    for (key, escaped) in KEYS {
        let printed = Any::parse(json!({key: {}})).unwrap_err().to_string();
        assert_eq!(printed, format!("fits no variant: as Map ([\"{escaped}\"].city: is required)"));
    }
}

#[test]
fn a_key_within_a_message_is_escaped() {
    let errors = Venue::parse(json!({"city": "A", "z\nip": 1})).unwrap_err();
    assert_eq!(errors.to_string(), r#"["z\nip"]: `z\nip` is not a known field; did you mean `zip`?"#);
    assert_eq!(Error::new("own", "one\n\u{1b}[2J").to_string(), r"one\n\u001b[2J");
}
