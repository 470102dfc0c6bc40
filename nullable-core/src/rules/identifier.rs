//! `slug`, `ulid` and `phone`.

use super::text_rules;

fn is_slug(text: &str) -> bool {
    let is_word =
        |word: &str| !word.is_empty() && word.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'));
    text.split(['-', '_']).all(is_word)
}

/// 128 bits in Crockford's base 32, whose 26 symbols have two bits to spare.
fn is_ulid(text: &str) -> bool {
    let is_symbol = |byte: u8| byte.is_ascii_alphanumeric() && !b"ILOU".contains(&byte.to_ascii_uppercase());
    text.len() == 26 && text.as_bytes()[0] <= b'7' && text.bytes().all(is_symbol)
}

/// E.164.
fn is_phone(text: &str) -> bool {
    matches!(text.as_bytes(), [b'+', b'1'..=b'9', rest @ ..] if (1..15).contains(&rest.len()) && rest.iter().all(u8::is_ascii_digit))
}

text_rules! {
    slug, is_slug, "must be words of the letters a to z and digits, joined by - or _", Slug;
    ulid, is_ulid, "must be a ULID", Ulid;
    phone, is_phone, "must be a phone number with its country code and no spaces, as in +14155550123", Phone;
}
