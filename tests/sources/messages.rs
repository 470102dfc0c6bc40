//! Ordinary mistakes get a message that names their cause.

use chrono::{DateTime, NaiveDate, Utc};
use nullable_core::{Attributes, Input};
use serde_json::{Value, json};

use crate::support::{NONE, faults};

#[derive(Attributes, Debug)]
struct Entry {
    zip_code: Option<String>,
    count: Option<i64>,
    price: Option<f64>,
    day: Option<NaiveDate>,
    at: Option<DateTime<Utc>>,
}

fn assert_syntax(text: &str, cause: &str, line: usize, column: usize) {
    let errors = Entry::parse(text).unwrap_err();
    assert_eq!((errors.len(), errors.first().code()), (1, "syntax"), "{text}");
    let params = Value::from(errors.first().params().clone());
    assert_eq!(params, json!({"cause": cause, "line": line, "column": column}), "{text}");
    assert_eq!(text.parse::<Input>(), Err(errors), "{text}");
}

#[test]
fn a_bad_value_has_the_same_cause_in_any_field_and_under_an_unknown_key() {
    for (value, cause, offset) in [
        ("[1, 2, ]", "trailing_comma", 5),
        ("1,", "trailing_comma", 1),
        ("1 // why", "comment", 2),
        ("/* why */ 1", "comment", 0),
        ("1, # why", "comment", 3),
        ("'a'", "single_quotes", 0),
        ("{'a': 1}", "single_quotes", 1),
        ("“a”", "curly_quotes", 0),
        ("NaN", "not_finite", 0),
        ("Infinity", "not_finite", 0),
        ("-Infinity", "not_finite", 1),
        ("None", "literal", 0),
        ("True", "literal", 0),
        ("FALSE", "literal", 0),
        ("undefined", "literal", 0),
        ("00501", "number", 0),
        ("+1", "number", 0),
        (".5", "number", 0),
        ("1.", "number", 2),
        ("\u{a0}1", "space", 0),
        (r#""C:\Users""#, "escape", 3),
        (r#""\ud83d""#, "surrogate", 1),
        ("\"a\tb\"", "control_character", 2),
        ("\"open", "control_character", 5),
        ("{a: 1}", "key", 1),
        (r#"{"a" = 1}"#, "colon", 5),
        (r#"1 "b": 2"#, "comma", 2),
        ("[1 2]", "comma", 3),
        ("word", "value", 0),
    ] {
        for key in ["zip_code", "count", "price", "day", "unknown"] {
            assert_syntax(&format!("{{\"{key}\":\n  {value}\n}}"), cause, 2, 3 + offset);
        }
    }
}

#[test]
fn a_bad_document_has_its_cause_and_place() {
    assert_syntax("", "empty", 1, 1);
    assert_syntax(" \n ", "empty", 2, 2);
    assert_syntax("{\"count\": 1,\n \"pri", "cut_off", 2, 6);
    assert_syntax("{}\n{}", "second_document", 2, 1);
    assert_syntax("{}}", "trailing_text", 1, 3);
    assert_syntax("// why\n{}", "comment", 1, 1);
    assert_syntax("{} // why", "comment", 1, 4);
    assert_syntax("<!DOCTYPE html>", "markup", 1, 1);
    assert_syntax("{\"count\": [], \"price\": 1,}", "trailing_comma", 1, 25);
}

#[test]
fn the_message_names_the_cause() {
    for (text, message) in [
        ("{/**/}", "JSON allows no comments (line 1, column 2)"),
        ("{'a':1}", "JSON strings take double quotes, not single quotes (line 1, column 2)"),
        ("[NaN]", "JSON has no NaN or Infinity: write null or a number (line 1, column 2)"),
        (
            "[None]",
            "JSON has no None, True or False: write null, true or false, in lower case (line 1, column 2)",
        ),
        ("{", "the JSON is cut off: it ends before it is complete (line 1, column 2)"),
        ("{}{}", "a second document follows the first: is this JSON Lines? (line 1, column 3)"),
    ] {
        assert_eq!(Entry::parse(text).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_misspelled_key_is_named_with_the_declared_one() {
    for key in ["zipCode", "ZipCode", "ZIP_CODE", "zip-code", "zip code", "zipcode", "_zip_code"] {
        let errors = Entry::new(json!({key: "00501"})).unwrap_err();
        assert_eq!(
            errors.to_string(),
            format!("{key}: `{key}` is not a known field; did you mean `zip_code`?")
        );
        assert_eq!(errors.first().code(), "misspelled_field");
        assert_eq!(
            Value::from(errors.first().params().clone()),
            json!({"expected": "zip_code", "found": key})
        );
    }
}

#[test]
fn a_lookalike_beside_the_declared_key_or_another_word_is_only_unknown() {
    assert_eq!(faults(Entry::parse(r#"{"zipCode":"1","zip_code":"2","zip":"3"}"#)), NONE);
}

fn assert_refused(key: &str, values: &[&str], message: &str) {
    for value in values {
        let outcome = Entry::parse(json!({key: value})).map(|entry| entry.to_json());
        assert_eq!(outcome.map_err(|errors| errors.to_string()), Err(format!("{key}: {message}")), "{value}");
    }
}

#[test]
fn a_number_in_a_local_form_is_told_which_forms_are_read() {
    let local = [
        "1,5", "1.000,50", "1,000.50", "1,000", "1 000", "1'000", "1_000", "$5", "5 €", "5%", "(5)", "−5",
        "N/A",
    ];
    let message = "expected a number, got text that is not one: \
        write it as in 1000.5, -0.25 or 1e3, with a point and no separators";
    assert_refused("price", &local, message);
    let message = "expected a whole number, got text that is not one: write digits, as in 1000 or -42, with no separators";
    assert_refused("count", &local, message);
    assert_refused("count", &["1.000", "1.000.000", "0x10"], message);
}

#[test]
fn a_date_in_a_local_form_is_told_which_forms_are_read() {
    let local = ["03/04/2024", "3.4.2024", "03-04-24", "24-03-04", "March 4, 2024", "45355", "2024-02-30"];
    for (key, kind, sample) in
        [("day", "a date", "2024-03-01"), ("at", "a date and time", "2024-03-01T12:30:00Z")]
    {
        let advice = format!("write a real one in ISO 8601, as in {sample}");
        assert_refused(key, &local, &format!("expected {kind}, got text that is not one: {advice}"));
    }
}
