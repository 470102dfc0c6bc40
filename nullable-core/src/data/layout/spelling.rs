//! Names that differ only by case, `_`, `-` or spaces, and the words for a boolean.

#[inline]
pub fn is_gap(c: char) -> bool {
    matches!(c, '_' | '-') || c.is_whitespace()
}

pub fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !is_gap(*c)).flat_map(char::to_lowercase)
}

/// What is left of `name` after a start that is alike to `prefix`.
#[inline]
pub fn after_alike<'n>(name: &'n str, prefix: &str) -> Option<&'n str> {
    let is_gap = |byte: u8| matches!(byte, b'_' | b'-' | b' ' | b'\t'..=b'\r');
    let mut rest = name.as_bytes();
    for wanted in prefix.bytes().filter(|byte| !is_gap(*byte)) {
        let start = rest.iter().position(|byte| !is_gap(*byte))?;
        if !(wanted | rest[start]).is_ascii() {
            return after_folded(name, prefix);
        }
        rest = rest[start].eq_ignore_ascii_case(&wanted).then(|| &rest[start + 1..])?;
    }
    name.get(name.len() - rest.len()..)
}

#[inline(never)]
fn after_folded<'n>(name: &'n str, prefix: &str) -> Option<&'n str> {
    let mut wanted = folded(prefix).peekable();
    let mut rest = name.chars();
    while wanted.peek().is_some() {
        let letter = rest.find(|c| !is_gap(*c))?;
        if !letter.to_lowercase().all(|small| wanted.next() == Some(small)) {
            return None;
        }
    }
    Some(rest.as_str())
}

/// As `after_alike`, and after the gap that follows.
pub fn strip_alike<'n>(name: &'n str, prefix: &str) -> Option<&'n str> {
    after_alike(name, prefix).map(|rest| rest.trim_start_matches(is_gap))
}

/// A set of bits, of which names that are alike share at least one. Most others share none.
#[inline]
pub const fn sketch(name: &str) -> u64 {
    match name.as_bytes() {
        [first @ (b'a'..=b'z' | b'A'..=b'Z'), .., last @ (b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9')]
        | [first @ last @ (b'a'..=b'z' | b'A'..=b'Z')] => {
            1 << (((*first | 0x20) as u32 * 11 + (*last | 0x20) as u32) % 64)
        }
        _ => u64::MAX,
    }
}

#[inline]
pub fn alike(left: &str, right: &str) -> bool {
    // Most names are told apart by the letter that they start with.
    match (left.as_bytes(), right.as_bytes()) {
        ([left, ..], [right, ..])
            if left.is_ascii_alphanumeric()
                && right.is_ascii_alphanumeric()
                && !left.eq_ignore_ascii_case(right) =>
        {
            false
        }
        _ => folds_equal(left, right),
    }
}

#[inline(never)]
fn folds_equal(left: &str, right: &str) -> bool {
    after_alike(right, left).is_some_and(|rest| rest.chars().all(is_gap))
}

pub fn flag(text: &str) -> Option<bool> {
    let text = text.trim();
    let is_any = |words: [&str; 4]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_any(["true", "yes", "on", "1"]) {
        return Some(true);
    }
    is_any(["false", "no", "off", "0"]).then_some(false)
}
