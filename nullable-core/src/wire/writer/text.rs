//! The tokens of JSON text.

use crate::wire::scan;

/// Holds a typical API payload without growing.
pub const FIRST_CAPACITY: usize = 1000;

#[inline(always)]
pub fn token(text: &mut Vec<u8>, token: &str) {
    text.extend_from_slice(token.as_bytes());
    text.push(b',');
}

#[inline]
pub fn string(text: &mut Vec<u8>, string: &str, separator: u8) {
    let mut rest = string.as_bytes();
    text.push(b'"');
    loop {
        let (plain, special) = rest.split_at(scan::plain_end(rest, 0));
        text.extend_from_slice(plain);
        let Some((byte, after)) = special.split_first() else { break };
        escape(text, *byte);
        rest = after;
    }
    text.extend_from_slice(&[b'"', separator]);
}

#[cold]
fn escape(text: &mut Vec<u8>, byte: u8) {
    let letter = match byte {
        b'"' | b'\\' => byte,
        b'\n' => b'n',
        b'\r' => b'r',
        b'\t' => b't',
        0x08 => b'b',
        0x0c => b'f',
        _ => {
            let hex = |digit: u8| b"0123456789abcdef"[usize::from(digit)];
            return text.extend_from_slice(&[b'\\', b'u', b'0', b'0', hex(byte >> 4), hex(byte & 15)]);
        }
    };
    text.extend_from_slice(&[b'\\', letter]);
}

/// Turns the scalar that was written from `start` on into a key.
pub fn value_to_key(text: &mut Vec<u8>, start: usize) {
    text.pop();
    if text.get(start) != Some(&b'"') {
        text.insert(start, b'"');
        text.push(b'"');
    }
    text.push(b':');
}
