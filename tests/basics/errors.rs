//! `Errors`: order, paths, messages and forms.

use std::collections::{BTreeMap, HashMap};

use chrono::NaiveDate;
use nullable_core::{Attributes, Errors, Segment};
use serde_json::json;

use crate::support::faults;
use crate::trial::{One, read};

#[derive(Attributes, Debug)]
struct Book {
    #[attr(min_length = 3, lowercase)]
    name: String,
    #[attr(min = 1)]
    pages: Option<u16>,
}

#[derive(Attributes, Debug)]
struct Library {
    town: String,
    books: Vec<Book>,
    #[attr(max = 5)]
    floors: u8,
}

fn errors() -> Errors {
    Library::parse(r#"{"floors": 6, "books": [{"pages": "x", "name": "A"}, {"pages": 0}]}"#).unwrap_err()
}

#[test]
fn parse_lists_missing_keys_wrong_types_and_broken_rules_in_declaration_order() {
    let expected = [
        "town required",
        "books[0].name min_length",
        "books[0].name lowercase",
        "books[0].pages type",
        "books[1].name required",
        "books[1].pages min",
        "floors max",
    ];
    assert_eq!(faults::<()>(Err(errors())), expected);
    assert_eq!(errors().len(), expected.len());
}

#[test]
fn new_lists_only_what_cannot_be_held() {
    let text = r#"{"floors": 6, "books": [{"pages": "x", "name": "A"}]}"#;
    assert_eq!(faults(Library::new(text)), ["town required", "books[0].pages type"]);
}

#[test]
fn the_errors_of_a_hash_map_have_a_fixed_order() {
    let outcome = read::<One<HashMap<String, String>>>(r#"{"d": "", "b": "", "c": [], "a": ""}"#);
    assert_eq!(faults(outcome), ["v.a empty", "v.b empty", "v.c type", "v.d empty"]);
}

#[test]
fn errors_can_be_grouped_and_looked_up_by_path() {
    let errors = errors();
    let groups = errors.by_path();
    assert_eq!(groups.iter().map(|(_, group)| group.len()).collect::<Vec<_>>(), [1, 2, 1, 1, 1, 1]);
    assert_eq!(groups[1].0, "books[0].name");
    assert_eq!(groups[1].1, [&errors[1], &errors[2]]);
    assert_eq!(errors.at("books[0].name").collect::<Vec<_>>(), groups[1].1);
}

#[test]
fn a_path_has_segments_and_a_pointer() {
    let error = &errors()[4];
    let key = |key: &str| Segment::Key(key.into());
    assert_eq!(error.path().segments(), [key("books"), Segment::Index(1), key("name")]);
    assert_eq!(error.pointer(), "/books/1/name");
    assert_eq!(Library::parse("1").unwrap_err().first().pointer(), "");
}

#[test]
fn an_odd_key_is_escaped_in_the_path_and_in_the_pointer() {
    let errors = read::<One<BTreeMap<String, u8>>>(r#"{"a/~.\n": []}"#).unwrap_err();
    assert_eq!(errors.to_string(), r#"v["a/~.\n"]: expected a whole number, got a list"#);
    assert_eq!(errors.first().pointer(), "/v/a~1~0.\n");
}

fn two_errors() -> Errors {
    Vec::<Book>::parse(r#"[{"pages": 0}]"#).unwrap_err()
}

#[test]
fn errors_print_one_a_line() {
    assert_eq!(two_errors().to_string(), "[0].name: is required\n[0].pages: must be at least 1");
}

#[test]
fn errors_serialize_with_path_code_message_and_params() {
    let expected = json!([
        {"path": [0, "name"], "code": "required", "message": "is required", "params": {}},
        {"path": [0, "pages"], "code": "min", "message": "must be at least 1", "params": {"min": 1}},
    ]);
    assert_eq!(serde_json::to_value(two_errors()).unwrap(), expected);
}

#[test]
fn a_type_error_has_the_params_for_another_language() {
    let errors = read::<One<u8>>("256").unwrap_err();
    let expected = json!({"expected": "integer", "found": "number", "min": 0, "max": 255});
    assert_eq!(json!(errors.first().params()), expected);
}

#[test]
fn errors_cross_threads_as_a_boxed_error() {
    let boxed: Box<dyn std::error::Error + Send + Sync + 'static> = errors().into();
    let returned = std::thread::spawn(move || boxed).join().unwrap();
    assert_eq!(returned.downcast_ref(), Some(&errors()));
}

#[test]
fn no_errors_cannot_be_made() {
    assert_eq!(Errors::check([]), Ok(()));
    assert_eq!(Errors::check(errors()), Err(errors()));
}

#[test]
fn no_input_value_appears_in_an_error() {
    #[derive(Attributes, Debug)]
    struct Secrets(
        u8,
        u8,
        f32,
        bool,
        NaiveDate,
        Vec<u8>,
        #[attr(max = 5)] u32,
        #[attr(max_length = 1)] String,
    );
    let secrets = json!([7391, "x7391", "7391,", 7391, "7391-13-01", "7391", 7391, "7391"]);
    let errors = Secrets::parse(secrets).unwrap_err();
    assert_eq!(errors.len(), 8);
    for errors in [errors, Secrets::parse("[x7391]").unwrap_err()] {
        let shown = format!("{errors} {errors:?} {}", json!(errors));
        assert!(!shown.contains("7391"), "{shown}");
    }
}

#[test]
fn bad_json_is_one_error_with_a_line_and_a_column_in_characters() {
    let errors = Library::parse("{\"floors\": [],\n \"é\": 1 2}").unwrap_err();
    assert_eq!(errors.to_string(), "expected `,` or `}` (line 2, column 9)");
    assert_eq!(json!(errors.first().params()), json!({"cause": "comma", "line": 2, "column": 9}));
}

#[test]
fn locate_places_a_value_at_its_start_and_a_missing_key_at_its_object() {
    let text = "[\n  {\"pages\": 0}\n]";
    assert_eq!(
        Vec::<Book>::parse(text).unwrap_err().locate(text).to_string(),
        "[0].name: is required (line 2, column 3)\n[0].pages: must be at least 1 (line 2, column 13)"
    );
}
