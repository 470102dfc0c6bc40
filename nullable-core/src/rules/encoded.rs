//! `base64` and `hex`: text that spells bytes or a number, and stays text.

use super::text_rules;

/// RFC 4648, with padding.
fn is_base64(text: &str) -> bool {
    let symbols = text.strip_suffix("==").or(text.strip_suffix('=')).unwrap_or(text);
    text.len().is_multiple_of(4)
        && symbols.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'+' || byte == b'/')
}

fn is_hex(text: &str) -> bool {
    let digits = match text.as_bytes() {
        [b'0', b'x' | b'X' | b'h' | b'H', digits @ ..] | digits => digits,
    };
    !digits.is_empty() && digits.iter().all(u8::is_ascii_hexdigit)
}

text_rules! {
    base64, is_base64, "must be in base64", Base64;
    hex, is_hex, "must be hexadecimal digits", Hex;
}
