//! Numbers that a `serde_json::Value` may have rounded.

use nullable_core::{Attributes, FieldType};
use serde_json::Value;

models! {
    struct Just<T>(T);
}

/// What is written for `number` from a `Value`, unless that is a `type` error.
fn through_a_value<T: FieldType>(number: &str) -> Option<String> {
    assert!(Just::<T>::parse(number).is_ok(), "text is exact");
    let outcome = Just::<T>::parse(number.parse::<Value>().unwrap());
    let written = outcome.map(|read| read.to_json_string().replace('"', ""));
    written.map_err(|errors| assert_eq!(errors[0].code(), "type")).ok()
}

/// Whether serde_json's `arbitrary_precision` is on.
fn is_exact() -> bool {
    "1.10".parse::<Value>().unwrap().to_string().len() == 4
}

#[test]
fn an_integer_past_64_bits_is_exact_or_refused() {
    for number in ["100000000000000000001", "-10000000000000000001", "-9223372036854775809"] {
        let expected = is_exact().then(|| number.to_owned());
        assert_eq!(through_a_value::<i128>(number), expected);
        assert_eq!(through_a_value::<String>(number), expected);
    }
    assert_eq!(through_a_value::<u64>("1e18").as_deref(), Some("1000000000000000000"));
}

#[test]
fn a_round_integer_past_64_bits_reads_back_from_to_json() {
    for model in [Just(10_i128.pow(20)), Just(-(10_i128.pow(19)))] {
        assert_eq!(Just::parse(model.to_json()).as_ref(), Ok(&model));
    }
}

#[cfg(feature = "decimal")]
#[test]
fn a_decimal_with_more_digits_than_a_float_keeps_is_exact_or_refused() {
    for number in ["1234567890123.456789", "0.12345678901234567891", "100000000000000000001"] {
        assert_eq!(through_a_value::<rust_decimal::Decimal>(number), is_exact().then(|| number.to_owned()));
    }
    assert_eq!(
        through_a_value::<rust_decimal::Decimal>("1234567890123.45").as_deref(),
        Some("1234567890123.45")
    );
}
