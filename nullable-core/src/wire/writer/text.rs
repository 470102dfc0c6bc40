//! The tokens of JSON text. They go into a `String`, so that the whole need not be checked again.

use crate::wire::scan;

/// Holds a typical API payload without growing.
pub const FIRST_CAPACITY: usize = 1000;

#[inline(always)]
pub fn token(text: &mut String, token: &str) {
    text.push_str(token);
    text.push(',');
}

/// `end` is the closing quote, and a comma or a colon.
#[inline]
pub fn string(text: &mut String, string: &str, end: &'static str) {
    text.push('"');
    match scan::plain_end(string.as_bytes(), 0) {
        plain if plain == string.len() => text.push_str(string),
        plain => with_escapes(text, string, plain),
    }
    text.push_str(end);
}

#[inline(never)]
fn with_escapes(text: &mut String, string: &str, mut plain: usize) {
    // It leaves room for one escape in 16 bytes, and for what usually follows.
    text.reserve(string.len() + string.len() / 16 + 64);
    let mut start = 0;
    while let Some(byte) = string.as_bytes().get(plain) {
        text.push_str(&string[start..plain]);
        escape(text, *byte);
        (start, plain) = (plain + 1, scan::plain_end(string.as_bytes(), plain + 1));
    }
    text.push_str(&string[start..]);
}

#[inline(always)]
fn escape(text: &mut String, byte: u8) {
    let short = match byte {
        b'"' => "\\\"",
        b'\\' => "\\\\",
        b'\n' => "\\n",
        b'\r' => "\\r",
        b'\t' => "\\t",
        0x08 => "\\b",
        0x0c => "\\f",
        _ => {
            text.push_str("\\u00");
            return text.extend(
                [byte >> 4, byte & 15].into_iter().filter_map(|digit| char::from_digit(digit.into(), 16)),
            );
        }
    };
    text.push_str(short);
}

/// Turns the scalar that was written from `start` on into a key.
pub fn value_to_key(text: &mut String, start: usize) {
    text.pop();
    if text.as_bytes().get(start) != Some(&b'"') {
        text.insert(start, '"');
        text.push('"');
    }
    text.push(':');
}
