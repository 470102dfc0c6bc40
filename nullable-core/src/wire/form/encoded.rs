//! `application/x-www-form-urlencoded`, decoded within one copy of the body.

use super::flat::{Pair, Sent, Span};
use crate::errors::Location;

/// The bytes that end a name or a value, or stand for another.
static IS_SPECIAL: [bool; 256] = {
    let mut table = [false; 256];
    let mut special = b"&=%+\r".as_slice();
    while let [byte, rest @ ..] = special {
        table[*byte as usize] = true;
        special = rest;
    }
    table
};

#[inline]
fn escaped(rest: &[u8]) -> Option<u8> {
    let [b'%', high, low, ..] = *rest else { return None };
    Some((char::from(high).to_digit(16)? * 16 + char::from(low).to_digit(16)?) as u8)
}

/// Decodes from `start` up to `&` or `end`, and leaves `start` there. CRLF becomes LF.
#[inline(always)]
fn decode(bytes: &mut [u8], start: &mut usize, end: u8) -> Span {
    let first = *start;
    let mut read = first + bytes[first..].iter().take_while(|byte| !IS_SPECIAL[usize::from(**byte)]).count();
    let mut write = read;
    while let Some(&byte) = bytes.get(read).filter(|byte| **byte != b'&' && **byte != end) {
        let (byte, length) = match byte {
            b'+' => (b' ', 1),
            b'%' => escaped(&bytes[read..]).map_or((byte, 1), |byte| (byte, 3)),
            _ => (byte, 1),
        };
        write -= usize::from(byte == b'\n' && write > first && bytes[write - 1] == b'\r');
        bytes[write] = byte;
        read += length;
        write += 1;
    }
    if write < read {
        bytes[write..read].fill(b' ');
    }
    *start = read;
    Span::new(first, write)
}

pub fn split(text: &[u8]) -> (String, Vec<Pair>) {
    let body = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
    let body = body.strip_prefix(b"?").unwrap_or(body);
    let before = &text[..text.len() - body.len()];
    // A body that was kept in a file ends in a line break, which no browser sends unescaped.
    let body = body.trim_ascii_end();
    let mut bytes = body.to_vec();
    let mut pairs = Vec::with_capacity(16);
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] != b'&' {
            let name = decode(&mut bytes, &mut at, b'=');
            let mut value = Sent::Bare;
            if bytes.get(at) == Some(&b'=') {
                at += 1;
                value = Sent::Text(decode(&mut bytes, &mut at, b'&'));
            }
            pairs.push(Pair { name, value });
        }
        at += 1;
    }
    match String::from_utf8(bytes) {
        Ok(text) => (text, pairs),
        Err(error) => (set_aside(error.as_bytes(), &mut pairs, body, before), pairs),
    }
}

/// Keeps the text that there is, and marks the other pairs with their place in `body`.
#[cold]
fn set_aside(bytes: &[u8], pairs: &mut [Pair], body: &[u8], before: &[u8]) -> String {
    let mut text = String::new();
    let mut place = Location::start_of(1).after(before);
    let mut done = 0;
    let piece = |span: Span| &bytes[span.start as usize..span.end as usize];
    let mut push = |piece: &str| {
        text.push_str(piece);
        Span::new(text.len() - piece.len(), text.len())
    };
    for pair in pairs {
        let name = piece(pair.name);
        let start = pair.name.start as usize;
        place = place.after(&body[std::mem::replace(&mut done, start)..start]);
        pair.name = push(&String::from_utf8_lossy(name));
        pair.value = match pair.value {
            _ if str::from_utf8(name).is_err() => Sent::undecodable_at(place),
            Sent::Text(value) => str::from_utf8(piece(value))
                .map_or(Sent::undecodable_at(place), |value| Sent::Text(push(value))),
            other => other,
        };
    }
    text
}
