//! The tokens of JSON text, as functions of the bytes and an offset.

use super::syntax::Wanted;
use crate::data::vector::{Bytes16, Bytes32, Vector};

/// Where the text stops being JSON, and what was needed there.
pub type BadSyntax = (usize, Wanted);

const ONES: u64 = u64::from_le_bytes([1; 8]);

#[inline]
pub fn chunk_at<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    // No offset comes near the top bit. Saying so spares the test for overflow.
    let at = at & (usize::MAX >> 1);
    bytes.get(at..at + N)?.first_chunk()
}

#[inline]
fn word_at(bytes: &[u8], at: usize) -> Option<u64> {
    chunk_at(bytes, at).map(|chunk| u64::from_le_bytes(*chunk))
}

#[inline]
pub fn after_space(bytes: &[u8], at: usize) -> usize {
    match bytes.get(at) {
        Some(byte) if *byte <= b' ' => after_some_space(bytes, at),
        _ => at,
    }
}

#[inline(never)]
fn after_some_space(bytes: &[u8], at: usize) -> usize {
    // The usual: a space after a colon, or a line break and an indent of under 32.
    if let Some([b' ' | b'\n', indent @ ..]) = chunk_at::<33>(bytes, at) {
        if indent[0] > b' ' {
            return at + 1;
        }
        let spaces = Bytes32::load(indent).equals(Bytes32::filled_with(b' ')).bits().trailing_ones() as usize;
        if indent.get(spaces).is_some_and(|byte| *byte > b' ') {
            return at + 1 + spaces;
        }
    }
    after_any_space(bytes, at)
}

#[inline(never)]
fn after_any_space(bytes: &[u8], mut at: usize) -> usize {
    while let Some(b' ' | b'\n' | b'\r' | b'\t') = bytes.get(at) {
        at += 1;
        // Indentation comes in runs, which go by eight at a time.
        while let Some(word) = word_at(bytes, at) {
            let others = word ^ (ONES * u64::from(b' '));
            at += (others.trailing_zeros() / 8) as usize;
            if others != 0 {
                break;
            }
        }
    }
    at
}

#[inline]
pub const fn needs_escape(byte: u8) -> bool {
    (byte < b' ') | (byte == b'"') | (byte == b'\\')
}

/// The offset of the next quote, backslash or control character, or the end.
#[inline]
pub fn plain_end(bytes: &[u8], at: usize) -> usize {
    let Some(chunk) = chunk_at(bytes, at) else { return plain_end_of_tail(bytes, at) };
    match escapes_in(chunk) {
        0 => plain_end_of_long(bytes, at + 16),
        found => at + found.trailing_zeros() as usize,
    }
}

/// Has a bit for each byte that needs an escape.
#[inline(always)]
fn escapes<const N: usize>(bytes: impl Vector<N>) -> u32 {
    // With its second bit flipped, a quote is the byte that follows the control characters.
    let flipped = bytes ^ Vector::filled_with(2);
    let controls_and_quotes = flipped.least(Vector::filled_with(b' ')).equals(flipped);
    (controls_and_quotes | bytes.equals(Vector::filled_with(b'\\'))).bits()
}

#[inline]
fn escapes_in(chunk: &[u8; 16]) -> u32 {
    escapes(Bytes16::load(chunk))
}

#[inline]
fn escapes_in_long(chunk: &[u8; 32]) -> u32 {
    escapes(Bytes32::load(chunk))
}

/// Calls `visit` with the offset of each byte from `at` on that needs an escape.
#[inline]
pub fn each_escape(bytes: &[u8], mut at: usize, mut visit: impl FnMut(usize)) {
    while let Some(([low, high], _)) = chunk_at::<64>(bytes, at).map(|block| block.as_chunks()) {
        let mut found = u64::from(escapes_in_long(high)) << 32 | u64::from(escapes_in_long(low));
        while found != 0 {
            visit(at + found.trailing_zeros() as usize);
            found &= found - 1;
        }
        at += 64;
    }
    at = plain_end(bytes, at);
    while at < bytes.len() {
        visit(at);
        at = plain_end(bytes, at + 1);
    }
}

#[inline(never)]
fn plain_end_of_long(bytes: &[u8], mut at: usize) -> usize {
    while let Some(found) = chunk_at(bytes, at).map(escapes_in_long) {
        if found != 0 {
            return at + found.trailing_zeros() as usize;
        }
        at += 32;
    }
    match chunk_at(bytes, at).map(escapes_in) {
        Some(0) => plain_end_of_tail(bytes, at + 16),
        Some(found) => at + found.trailing_zeros() as usize,
        None => plain_end_of_tail(bytes, at),
    }
}

/// For fewer than 16 bytes, which are looked at together with some before them, or twice.
#[inline]
fn plain_end_of_tail(bytes: &[u8], mut at: usize) -> usize {
    let rest = bytes.get(at..).unwrap_or_default();
    if let Some(last) = bytes.last_chunk() {
        return at + (escapes_in(last) >> (16 - rest.len()) | 1 << rest.len()).trailing_zeros() as usize;
    }
    let ends = match (
        rest.first_chunk::<8>().zip(rest.last_chunk()),
        rest.first_chunk::<4>().zip(rest.last_chunk()),
    ) {
        (Some((first, last)), _) => Some([first, last].map(|half| u64::from_le_bytes(*half))),
        (_, Some((first, last))) => {
            Some([u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last)); 2])
        }
        _ => None,
    };
    if ends
        .is_some_and(|[low, high]| escapes_in(&(u128::from(high) << 64 | u128::from(low)).to_le_bytes()) == 0)
    {
        return bytes.len();
    }
    while bytes.get(at).is_some_and(|byte| !needs_escape(*byte)) {
        at += 1;
    }
    at
}

/// Checks a string whose content starts at `at`, and gives the offset of its closing quote.
#[inline]
pub fn string_end(bytes: &[u8], mut at: usize) -> Result<usize, BadSyntax> {
    loop {
        at = plain_end(bytes, at);
        match bytes.get(at) {
            Some(b'"') => return Ok(at),
            Some(b'\\') => at = escape(bytes, at)?.1,
            _ => return Err((at, Wanted::StringEnd)),
        }
    }
}

/// An offset that the string around `at` does not end after: that of the next quote with no backslash before it.
pub fn last_end(bytes: &[u8], at: usize) -> usize {
    let mut quotes = memchr::memchr_iter(b'"', &bytes[at..]).map(|found| at + found);
    quotes.find(|quote| bytes[quote - 1] != b'\\').unwrap_or(bytes.len())
}

/// Adds the content of a string from `at` on to `decoded`, and gives the offset of its closing quote.
/// It is known to be plain up to `plain`.
pub fn unescape(
    text: &str,
    mut at: usize,
    mut plain: usize,
    decoded: &mut String,
) -> Result<usize, BadSyntax> {
    let bytes = text.as_bytes();
    loop {
        decoded.push_str(&text[at..plain]);
        let (character, next) = match bytes.get(plain) {
            Some(b'"') => return Ok(plain),
            Some(b'\\') => escape(bytes, plain)?,
            _ => return Err((plain, Wanted::StringEnd)),
        };
        decoded.push(character);
        at = next;
        plain = plain_end(bytes, next);
    }
}

/// The character of the escape at `at`, and the offset after it.
#[inline(always)]
fn escape(bytes: &[u8], at: usize) -> Result<(char, usize), BadSyntax> {
    let character = match bytes.get(at + 1) {
        Some(b'"') => '"',
        Some(b'\\') => '\\',
        Some(b'/') => '/',
        Some(b'b') => '\u{8}',
        Some(b'f') => '\u{c}',
        Some(b'n') => '\n',
        Some(b'r') => '\r',
        Some(b't') => '\t',
        Some(b'u') => return unicode_escape(bytes, at),
        _ => return Err((at, Wanted::Escape)),
    };
    Ok((character, at + 2))
}

fn unicode_escape(bytes: &[u8], at: usize) -> Result<(char, usize), BadSyntax> {
    let unit = |at: usize| {
        let digits = bytes.get(at + 2..at + 6).ok_or((at, Wanted::Escape))?;
        let add = |sum: u32, digit: &u8| Some(sum << 4 | char::from(*digit).to_digit(16)?);
        digits.iter().try_fold(0, add).ok_or((at, Wanted::Escape))
    };
    let first = unit(at)?;
    if let Some(character) = char::from_u32(first) {
        return Ok((character, at + 6));
    }
    let unpaired = (at, Wanted::Surrogate);
    let second = match &bytes[at + 6..] {
        [] | [b'\\'] if first < 0xdc00 => return Err((bytes.len(), Wanted::StringEnd)),
        [b'\\', b'u', ..] if first < 0xdc00 => unit(at + 6)?,
        _ => return Err(unpaired),
    };
    if !(0xdc00..0xe000).contains(&second) {
        return Err(unpaired);
    }
    let code = 0x10000 + ((first - 0xd800) << 10 | (second - 0xdc00));
    Ok((char::from_u32(code).ok_or(unpaired)?, at + 12))
}

/// Has a bit for each byte that is no digit.
#[inline]
pub fn non_digits(chunk: &[u8; 16]) -> u32 {
    let values = Bytes16::load(chunk) - Bytes16::filled_with(b'0');
    values.greatest(Bytes16::filled_with(10)).equals(values).bits()
}

/// The places of the two lowest bits.
#[inline]
pub fn first_two(bits: u32) -> (usize, usize) {
    (bits.trailing_zeros() as usize, (bits & bits.wrapping_sub(1)).trailing_zeros() as usize)
}

/// Checks the number at `at`, and gives the offset after it.
#[inline]
pub fn number_end(bytes: &[u8], at: usize) -> Result<usize, BadSyntax> {
    let short = |chunk: &[u8; 16]| {
        let (point, second) = first_two(non_digits(chunk));
        let end = if *chunk.get(point)? == b'.' && second > point + 1 { second } else { point };
        let is_plain =
            point > 0 && (chunk[0] != b'0' || point == 1) && !matches!(*chunk.get(end)?, b'.' | b'e' | b'E');
        is_plain.then_some(at + end)
    };
    chunk_at(bytes, at).and_then(short).map_or_else(|| any_number_end(bytes, at), Ok)
}

#[inline(never)]
fn any_number_end(bytes: &[u8], mut at: usize) -> Result<usize, BadSyntax> {
    let digits = |start: usize| {
        let count = bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        if count == 0 { Err((start, Wanted::Digit)) } else { Ok(start + count) }
    };
    at += usize::from(bytes.get(at) == Some(&b'-'));
    let start = at;
    at = digits(start)?;
    if bytes[start] == b'0' && at > start + 1 {
        return Err((start, Wanted::NoLeadingZero));
    }
    if bytes.get(at) == Some(&b'.') {
        at = digits(at + 1)?;
    }
    if let Some(b'e' | b'E') = bytes.get(at) {
        at = digits(at + 1 + usize::from(matches!(bytes.get(at + 1), Some(b'+' | b'-'))))?;
    }
    Ok(at)
}

/// Whether all of `text` is a number in JSON's grammar.
pub fn is_number(text: &str) -> bool {
    number_end(text.as_bytes(), 0).is_ok_and(|end| end == text.len())
}
