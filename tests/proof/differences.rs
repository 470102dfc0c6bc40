//! Each deliberate difference from serde_json's reader.

use nullable_core::{Attributes, Input, input};
use serde::de::IgnoredAny;
use serde_json::{Value, from_slice, from_str, json};

use crate::shared::model::{Address, Just};
use crate::support::faults;

#[test]
fn a_utf8_byte_order_mark_is_skipped() {
    let text = "\u{feff}[1]";
    assert!(from_str::<Value>(text).unwrap_err().is_syntax());
    assert_eq!(text.parse(), Ok(input!([1])));
}

#[test]
fn utf16_with_a_mark_is_read() {
    for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<u8> = "\u{feff}[\"😀\"]".encode_utf16().flat_map(bytes_of).collect();
        assert!(from_slice::<Value>(&bytes).unwrap_err().is_syntax());
        assert_eq!(Just::parse(bytes), Ok(Just(input!(["😀"]))));
    }
}

#[test]
fn one_more_level_is_read() {
    let text = "[".repeat(128) + &"]".repeat(128);
    assert!(from_str::<Value>(&text).unwrap_err().to_string().starts_with("recursion limit"));
    assert_eq!(text.parse::<Input>().unwrap().to_string(), text);
}

#[test]
fn a_number_past_the_floats_is_json_and_only_a_float_refuses_it() {
    assert!(from_str::<Value>("1e999").unwrap_err().is_syntax());
    assert_eq!("1e999".parse::<Input>().unwrap().to_string(), "1e999");
    assert_eq!(faults(Just::<f64>::parse("1e999")), ["type"]);
}

#[test]
fn an_integer_past_64_bits_is_never_rounded() {
    let text = "18446744073709551617";
    assert_eq!(from_str::<Value>(text).unwrap().as_f64(), Some(18446744073709551616.0));
    assert_eq!(text.parse(), Ok(Input::from(18446744073709551617_u128)));
    assert_eq!(faults(Just::<Value>::parse(text)), ["type"]);
    assert_eq!(Just::parse(text), Ok(Just(18446744073709551617_u128)));
    assert_eq!(faults(Just::<u128>::parse(from_str::<Value>(text).unwrap())), ["type"]);
}

/// serde_json may be one step off, unless its `float_roundtrip` feature is on.
#[test]
fn a_float_is_always_the_nearest() {
    assert_eq!(Just::parse("2.2250738585072011e-308"), Ok(Just(f64::MIN_POSITIVE.next_down())));
    assert_eq!(Just::parse("9007199254740993.0000000001"), Ok(Just(9007199254740994.0)));
}

#[test]
fn a_repeated_key_is_never_dropped() {
    let text = r#"{"a":1,"a":2}"#;
    assert_eq!(from_str::<Value>(text).unwrap(), json!({"a": 2}));
    assert_eq!(text.parse::<Input>().unwrap().to_string(), text);
    assert_eq!(faults(Just::<Value>::parse(text)), ["a duplicate_field"]);
}

#[test]
fn a_skipped_value_must_be_unicode_and_within_the_depth() {
    let deep = "[".repeat(200) + &"]".repeat(200);
    for (value, code) in
        [(&br#""\ud800""#[..], "syntax"), (b"\"\xe9\"", "syntax"), (deep.as_bytes(), "limit")]
    {
        let text = [br#"{"zip": "12345", "other": "#, value, b"}"].concat();
        assert_eq!(from_slice(&text).ok(), Some(IgnoredAny));
        assert_eq!(faults(Address::parse(text)), [code]);
    }
}
