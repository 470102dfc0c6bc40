//! Names that differ only by case, `_`, `-` or spaces, and the words for a boolean.

fn is_gap(c: char) -> bool {
    matches!(c, '_' | '-') || c.is_whitespace()
}

pub fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !is_gap(*c)).flat_map(char::to_lowercase)
}

/// What is left of `name` after a start that is alike to `prefix`, and after the gap that follows.
pub fn strip_alike<'n>(name: &'n str, prefix: &str) -> Option<&'n str> {
    let (mut wanted, mut rest) = (folded(prefix).peekable(), name.chars());
    while wanted.peek().is_some() {
        let letter = rest.find(|c| !is_gap(*c))?;
        if !letter.to_lowercase().all(|small| wanted.next() == Some(small)) {
            return None;
        }
    }
    Some(rest.as_str().trim_start_matches(is_gap))
}

/// A set of bits, of which names that are alike share at least one. Most others share none.
#[inline(always)]
pub const fn sketch(name: &str) -> u64 {
    match name.as_bytes() {
        [first @ (b'a'..=b'z' | b'A'..=b'Z'), .., last @ (b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9')] => {
            1 << (((*first | 0x20) as u32 * 11 + (*last | 0x20) as u32) % 64)
        }
        _ => u64::MAX,
    }
}

#[inline]
pub fn alike(left: &str, right: &str) -> bool {
    // Most names are told apart by the letters that they start with.
    for (left, right) in left.bytes().zip(right.bytes()) {
        if !left.is_ascii_alphanumeric() || !right.is_ascii_alphanumeric() {
            break;
        }
        if !left.eq_ignore_ascii_case(&right) {
            return false;
        }
    }
    folds_equal(left, right)
}

#[inline(never)]
fn folds_equal(left: &str, right: &str) -> bool {
    folded(left).eq(folded(right))
}

pub fn flag(text: &str) -> Option<bool> {
    let text = text.trim();
    let is_any = |words: [&str; 4]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_any(["true", "yes", "on", "1"]) {
        return Some(true);
    }
    is_any(["false", "no", "off", "0"]).then_some(false)
}
