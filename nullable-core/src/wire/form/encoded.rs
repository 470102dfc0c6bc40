//! `application/x-www-form-urlencoded`, decoded within one copy of the body.

use super::flat::{Pair, Sent, Span};
use super::{Pairs, add};
use crate::data::vector::{Bytes16, Vector};
use crate::errors::Location;

const CHUNK: usize = 16;
const BLOCK: usize = 64;

/// A copy of `body` that goes on with `&` to the end of its last block, and for one more chunk. So a chunk can be
/// loaded from any name on.
#[inline]
fn padded(body: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(body.len() + BLOCK + CHUNK);
    bytes.extend_from_slice(body);
    bytes.extend_from_slice(&[b'&'; BLOCK + CHUNK]);
    bytes.truncate(body.len() / BLOCK * BLOCK + BLOCK + CHUNK);
    bytes
}

/// A bit for each byte of a block.
#[derive(Default)]
struct Marks {
    /// `&`
    ends: u64,
    /// `=`
    signs: u64,
    /// Those that may stand for another byte, but for `+`.
    escapes: u64,
}

/// Puts a space for each `+`, too.
#[inline(never)]
fn mark(block: &mut [u8; BLOCK]) -> Marks {
    let mut marks = Marks::default();
    for (index, chunk) in block.as_chunks_mut::<CHUNK>().0.iter_mut().enumerate() {
        let bytes = Bytes16::load(chunk);
        let has = |byte| bytes.equals(Bytes16::filled_with(byte));
        let placed = |found: Bytes16| u64::from(found.bits()) << (index * CHUNK);
        marks.ends |= placed(has(b'&'));
        marks.signs |= placed(has(b'='));
        marks.escapes |= placed(has(b'%') | has(b'\r'));
        *chunk = chunk.map(|byte| if byte == b'+' { b' ' } else { byte });
    }
    marks
}

#[inline]
fn escaped(rest: &[u8]) -> Option<u8> {
    let [b'%', high, low, ..] = *rest else { return None };
    Some((char::from(high).to_digit(16)? * 16 + char::from(low).to_digit(16)?) as u8)
}

/// Decodes a name or a value where it stands, and gives what is left of it. CRLF becomes LF.
fn unescape(bytes: &mut [u8], span: Span) -> Span {
    let piece = &mut bytes[span.start as usize..span.end as usize];
    let mut read = piece.iter().take_while(|byte| !matches!(byte, b'%' | b'\r')).count();
    let mut write = read;
    while let Some(&byte) = piece.get(read) {
        let (byte, length) = escaped(&piece[read..]).map_or((byte, 1), |byte| (byte, 3));
        write -= usize::from(byte == b'\n' && write > 0 && piece[write - 1] == b'\r');
        piece[write] = byte;
        read += length;
        write += 1;
    }
    piece[write..].fill(b' ');
    Span { end: span.start + write as u32, ..span }
}

#[inline(never)]
fn unescape_pair(bytes: &mut [u8], pair: &mut Pair) {
    pair.name = unescape(bytes, pair.name);
    if let Sent::Text(value) = &mut pair.value {
        *value = unescape(bytes, *value);
    }
}

/// Adds the pairs of a padded body, and decodes them where they stand.
#[inline]
fn cut(bytes: &mut [u8], length: usize, pairs: &mut Pairs) {
    let mut start = 0;
    // What earlier blocks have of the pair.
    let mut sign = None;
    let mut has_escape = false;
    for index in 0..length / BLOCK + 1 {
        let Marks { mut ends, mut signs, mut escapes } = mark(&mut bytes.as_chunks_mut().0[index]);
        let offset = index * BLOCK;
        let first = |bits: u64| offset + bits.trailing_zeros() as usize;
        while ends != 0 && start < length {
            let end = first(ends);
            let name_end = sign.take().unwrap_or(first(signs).min(end));
            let value = if name_end < end { Sent::Text(Span::new(name_end + 1, end)) } else { Sent::Bare };
            if end > start {
                add(pairs, Pair { name: Span::new(start, name_end), value });
            }
            let later = !(ends ^ (ends - 1));
            if (std::mem::take(&mut has_escape) || escapes & !later != 0)
                && let Some(pair) = pairs.last_mut()
            {
                unescape_pair(bytes, pair);
            }
            start = end + 1;
            ends &= later;
            signs &= later;
            escapes &= later;
        }
        sign = sign.or((signs != 0).then(|| first(signs)));
        has_escape |= escapes != 0;
    }
}

/// Adds the pairs, and gives the text that they lie in.
pub fn split(text: &[u8], pairs: &mut Pairs) -> String {
    let body = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
    let body = body.strip_prefix(b"?").unwrap_or(body);
    let before = &text[..text.len() - body.len()];
    // A body that was kept in a file ends in a line break, which no browser sends unescaped.
    let body = body.trim_ascii_end();
    if body.is_empty() {
        return String::new();
    }
    let mut bytes = padded(body);
    cut(&mut bytes, body.len(), pairs);
    String::from_utf8(bytes).unwrap_or_else(|error| set_aside(error.as_bytes(), pairs, body, before))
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
