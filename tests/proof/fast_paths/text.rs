//! Strings and spaces, which are scanned a word at a time, and the writing of text.

use nullable_core::{Attributes, Input};
use proptest::strategy::Strategy;
use serde_json::Value;

use crate::cases::{for_all, for_valid_and_invalid, matching};
use crate::json;
use crate::shared::model::Just;

#[derive(Attributes, Debug)]
struct Text(#[attr(empty, required, coerce = false)] String);

fn reads_as_serde_json_does(bytes: &[u8]) -> bool {
    let read = Text::parse(bytes).ok().map(|text| text.0);
    assert_eq!(read, serde_json::from_slice(bytes).ok(), "{}", bytes.escape_ascii());
    read.is_some()
}

#[test]
fn any_character_at_any_place_in_a_word_is_read_and_written_as_by_serde_json() {
    for character in '\0'..='\u{ff}' {
        for (before, after) in (0..34).flat_map(|before| [(before, 0), (before, 17)]) {
            let text = format!("{}{character}{}", "x".repeat(before), "n".repeat(after));
            reads_as_serde_json_does(format!("\"{text}\"").as_bytes());
            assert_eq!(serde_json::to_string(&text).unwrap(), Text(text).to_json_string());
        }
    }
}

#[test]
fn long_text_with_escapes_anywhere_is_written_as_by_serde_json() {
    for_all(1000, matching(r#"([a-z]{0,70}[\x00-\x22\\é]{1,3}){0,8}[a-z]{0,70}"#), |text| {
        assert_eq!(serde_json::to_string(&text).unwrap(), Text(text).to_json_string());
    });
}

#[test]
fn strings_are_read_as_by_serde_json() {
    let strings = json::written(json::text().prop_map(Input::from));
    for_valid_and_invalid(1000, json::damaged(strings), |bytes| reads_as_serde_json_does(&bytes));
}

#[test]
fn only_the_four_spaces_are_skipped_at_any_place_in_a_run() {
    for character in ('\0'..='!').chain(['\u{a0}']) {
        for (before, after) in (0..36).flat_map(|before| [(before, 0), (before, 7), (before, 32)]) {
            let run = format!("{:before$}{character}{:after$}", "", "");
            for text in [format!("[{run}1]"), format!("[\n{run}1]{:32}", ""), format!("[1]{run}")] {
                let expected = " \t\r\n".contains(character).then(|| Just(vec![1u8]));
                assert_eq!(Just::parse(&text).ok(), expected, "{text:?}");
            }
        }
    }
}

#[test]
fn compact_and_pretty_text_is_that_of_serde_json() {
    for_all(400, json::tree(), |tree| {
        let model = Just(Value::from(tree));
        assert_eq!(model.to_json_string(), model.0.to_string());
        assert_eq!(model.to_json_pretty(), serde_json::to_string_pretty(&model.0).unwrap());
    });
}
