//! The tokens of JSON text. They go into a `String`, so that the whole need not be checked again.

use crate::wire::scan;

/// Holds a typical API payload without growing.
pub const FIRST_CAPACITY: usize = 1024;

/// As `push_str`. A function that ends with it need save no registers for the rare growth.
#[inline(always)]
pub fn push(text: &mut String, piece: &str) {
    if piece.len() <= text.capacity() - text.len() {
        text.push_str(piece)
    } else {
        grow_and_push(text, piece)
    }
}

#[cold]
#[inline(never)]
fn grow_and_push(text: &mut String, piece: &str) {
    text.push_str(piece);
}

#[inline]
pub fn token(text: &mut String, token: &str) {
    text.push_str(token);
    push(text, ",");
}

/// Whether an `f32` of this value has no exponent. It takes one sooner than an `f64` does.
#[inline]
pub fn is_spelled_as_f64(float: f64) -> bool {
    float == 0.0 || (1e-4..1e12).contains(&float.abs())
}

/// `end` is the closing quote, and a comma or a colon.
#[inline(always)]
pub fn string(text: &mut String, string: &str, end: &'static str) {
    text.push('"');
    match scan::plain_end(string.as_bytes(), 0) {
        plain if plain == string.len() => text.push_str(string),
        plain => with_escapes(text, string, plain),
    }
    push(text, end);
}

#[inline(never)]
fn with_escapes(text: &mut String, string: &str, plain: usize) {
    // It leaves room for one escape in 16 bytes, and for what usually follows.
    text.reserve(string.len() + string.len() / 16 + 64);
    let mut start = 0;
    scan::each_escape(
        string.as_bytes(),
        plain,
        #[inline(always)]
        |at| {
            text.push_str(&string[start..at]);
            escape(text, string.as_bytes()[at]);
            start = at + 1;
        },
    );
    text.push_str(&string[start..]);
}

#[inline]
fn escape(text: &mut String, byte: u8) {
    /// The letter that follows the backslash, for each control character.
    const LETTERS: &[u8; 32] = b"uuuuuuuubtnufruuuuuuuuuuuuuuuuuu";
    let letter = if byte < b' ' { LETTERS[usize::from(byte)] } else { byte };
    text.push('\\');
    text.push(char::from(letter & 0x7f));
    if letter == b'u' {
        code_point(text, byte);
    }
}

#[cold]
fn code_point(text: &mut String, byte: u8) {
    text.extend(
        [0, 0, byte >> 4, byte & 15].into_iter().filter_map(|digit| char::from_digit(digit.into(), 16)),
    );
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

/// Ends a list or an object. `closer` takes the place of the last value's comma.
#[inline]
pub fn close(text: &mut String, closer: &str) {
    drop_comma(text);
    push(text, closer);
}

#[inline]
pub fn drop_comma(text: &mut String) {
    if text.as_bytes().last() == Some(&b',') {
        text.pop();
    }
}
