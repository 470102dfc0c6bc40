//! The tokens of JSON text, as functions of the bytes and an offset.

use super::syntax::Wanted;

/// Where the text stops being JSON, and what was needed there.
pub type BadSyntax = (usize, Wanted);

const ONES: u64 = u64::from_le_bytes([1; 8]);

#[inline(always)]
pub fn chunk_at<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    // No offset comes near the top bit. Saying so spares the test for overflow.
    let at = at & (usize::MAX >> 1);
    bytes.get(at..at + N)?.first_chunk()
}

#[inline(always)]
fn word_at(bytes: &[u8], at: usize) -> Option<u64> {
    chunk_at(bytes, at).map(|chunk| u64::from_le_bytes(*chunk))
}

#[inline(always)]
pub fn after_space(bytes: &[u8], at: usize) -> usize {
    match bytes.get(at) {
        Some(byte) if *byte <= b' ' => after_some_space(bytes, at),
        _ => at,
    }
}

#[inline(never)]
fn after_some_space(bytes: &[u8], at: usize) -> usize {
    // The usual: a space after a colon, or a line break and an indent of under 16.
    if let Some([b' ' | b'\n', indent @ ..]) = chunk_at::<17>(bytes, at) {
        let spaces =
            (u128::from_le_bytes(*indent) ^ u128::from_le_bytes([b' '; 16])).trailing_zeros() as usize / 8;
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

#[inline(always)]
pub const fn needs_escape(byte: u8) -> bool {
    (byte < b' ') | (byte == b'"') | (byte == b'\\')
}

/// The offset of the next quote, backslash or control character, or the end.
#[inline(always)]
pub fn plain_end(bytes: &[u8], mut at: usize) -> usize {
    while let Some(chunk) = chunk_at(bytes, at) {
        let found = escapes_in(chunk);
        if found != 0 {
            return at + (found.trailing_zeros() / 8) as usize;
        }
        at += 16;
    }
    plain_end_of_tail(bytes, at)
}

/// Has ones for each byte that needs an escape. The optimizer makes vector comparisons of it.
#[inline(always)]
fn escapes_in(chunk: &[u8; 16]) -> u128 {
    let (mut marks, mut at) = ([0; 16], 0);
    while at < 16 {
        marks[at] = if needs_escape(chunk[at]) { 0xff } else { 0 };
        at += 1;
    }
    u128::from_le_bytes(marks)
}

#[inline]
fn plain_end_of_tail(bytes: &[u8], mut at: usize) -> usize {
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

/// Decodes the content of a string that `string_end` has checked.
pub fn unescape(content: &str) -> String {
    let bytes = content.as_bytes();
    let mut text = String::with_capacity(content.len());
    let mut at = 0;
    loop {
        let end = plain_end(bytes, at);
        text.push_str(&content[at..end]);
        let Ok((character, next)) = escape(bytes, end) else { return text };
        text.push(character);
        at = next;
    }
}

/// The character of the escape at `at`, and the offset after it.
#[inline]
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

/// Checks the number at `at`, and gives the offset after it.
#[inline]
pub fn number_end(bytes: &[u8], mut at: usize) -> Result<usize, BadSyntax> {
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
