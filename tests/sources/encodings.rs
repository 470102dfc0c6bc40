//! Files as editors save them.

use nullable_core::Attributes;

use crate::talk::{Venue, venue};

const CLEAN: &str = "{\n  \"city\": \"Zürich 🚋\",\n  \"seats\": 5\n}\n";

/// The text in UTF-8 with no mark and with one, and in both orders of UTF-16.
pub fn encoded(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
    [text.into(), marked.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
}

pub fn utf32(text: &str) -> [Vec<u8>; 2] {
    [u32::to_le_bytes, u32::to_be_bytes]
        .map(|unit| "\u{feff}".chars().chain(text.chars()).map(u32::from).flat_map(unit).collect())
}

fn saved(text: &str) -> impl Iterator<Item = Vec<u8>> {
    ["\n", "\r\n", "\r"].into_iter().flat_map(|ending| encoded(&text.replace('\n', ending)))
}

fn refusal(bytes: &[u8]) -> String {
    let errors = Venue::parse(bytes).unwrap_err();
    assert_eq!((errors.len(), errors.first().code()), (1, "syntax"));
    errors.to_string()
}

#[test]
fn marks_line_endings_and_tabs_change_nothing() {
    let expected = Ok(venue("Zürich 🚋", None, 5));
    for bytes in saved(CLEAN).chain(saved(&CLEAN.replace("  ", "\t"))) {
        assert_eq!(Venue::parse(bytes), expected);
    }
    assert_eq!(Venue::parse(format!("\u{feff}{CLEAN}")), expected);
}

#[test]
fn they_change_the_place_of_no_fault() {
    for bytes in saved("{\n\"city\": \"é🚋\", \"zip\": 1\n}") {
        let errors = Venue::parse(&bytes).unwrap_err().locate(&bytes);
        assert_eq!(errors.first().location().unwrap().to_string(), "line 2, column 22");
    }
    for bytes in saved("{\n\"city\": \"é🚋\",\n}") {
        assert_eq!(refusal(&bytes), "JSON allows no trailing comma (line 2, column 13)");
    }
    for bytes in saved("") {
        assert_eq!(refusal(&bytes), "the input is empty: expected JSON (line 1, column 1)");
    }
}

#[test]
fn windows_1252_is_named_with_its_place_even_under_an_unknown_key() {
    let message = "the input is not UTF-8: if it is Windows-1252 or Latin-1, save it again as UTF-8";
    assert_eq!(refusal(b"{\r\n  \"city\": \"Z\xfcrich\"}"), format!("{message} (line 2, column 13)"));
    assert_eq!(refusal(b"{\"city\":\"A\",\"x\":\"caf\xe9\"}"), format!("{message} (line 1, column 21)"));
}

#[test]
fn utf16_with_no_mark_is_named() {
    let [.., little, big] = encoded(CLEAN);
    let [.., ascii_little, ascii_big] = encoded("{}");
    for (bytes, column) in [(little, 2), (big, 1), (ascii_little, 2), (ascii_big, 1)] {
        let message =
            "unexpected NUL byte: if the text is UTF-16, save it as UTF-8 or with a byte-order mark";
        assert_eq!(refusal(&bytes[2..]), format!("{message} (line 1, column {column})"));
    }
}

#[test]
fn utf32_and_broken_utf16_are_named() {
    for bytes in utf32(CLEAN) {
        assert_eq!(refusal(&bytes), "the input is UTF-32: save it again as UTF-8 (line 1, column 1)");
    }
    assert_eq!(
        refusal(b"\xff\xfe\"\0\x00\xd8\"\0"),
        "the input has the byte-order mark of UTF-16, but is not valid UTF-16 (line 1, column 2)"
    );
}

#[test]
fn a_file_that_is_cut_at_any_byte_says_so() {
    let text = r#"{"city": "é🚋\u00e9\ud83d\ude8b\n", "x": [true, false, null, -1.5e+3, {}], "seats": 5}"#;
    for bytes in encoded(text) {
        for end in 4..bytes.len() {
            assert_eq!(
                Venue::parse(&bytes[..end]).unwrap_err().first().params()["cause"],
                "cut_off",
                "{end}"
            );
        }
    }
}
