//! Names that differ only by case, `_`, `-` or spaces.

pub fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !matches!(c, '_' | '-') && !c.is_whitespace()).flat_map(char::to_lowercase)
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
