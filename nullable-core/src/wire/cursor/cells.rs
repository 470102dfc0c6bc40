//! The text of a form's input as a number or a boolean, in its plainest forms. `None` leaves it to the general path.

pub use super::floats::narrowed;
use super::numbers::{POWERS, joined, split};
use crate::data::{Decimals, spelling};

/// Text of one to eight bytes, which ends at the top of a word: the value of each byte as a digit, and the high bit
/// of each that is none.
#[inline(always)]
fn digits_of(text: &[u8]) -> Option<(u64, u64)> {
    let length = text.len();
    let word = match length {
        4..=8 => {
            let [first, last] =
                [text.first_chunk()?, text.last_chunk()?].map(|half| u32::from_le_bytes(*half));
            u64::from(first) | u64::from(last) << (length * 8 - 32)
        }
        1..4 => {
            let byte = |at: usize| u64::from(text[at]) << (at * 8);
            byte(0) | byte(length / 2) | byte(length - 1)
        }
        _ => return None,
    };
    let (digits, others) = split(word);
    let unused = 64 - length * 8;
    Some((digits << unused, others << unused))
}

#[inline]
pub fn integer(text: &str) -> Option<i64> {
    match digits_of(text.as_bytes()) {
        Some((digits, 0)) => Some(joined(digits).cast_signed()),
        _ => any_integer(text),
    }
}

#[inline(never)]
fn any_integer(text: &str) -> Option<i64> {
    text.parse().ok()
}

#[inline]
pub fn float(text: &str, decimals: Decimals) -> Option<f64> {
    let (sign, doubtful_places) = match decimals {
        #[cfg(feature = "csv")]
        Decimals::Comma => (b',', None),
        #[cfg(feature = "csv")]
        Decimals::Doubtful => (b'.', Some(3)),
        _ => (b'.', None),
    };
    let unsigned = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let (value, places) = decimal_in_one_word(unsigned, sign).or_else(|| longer_decimal(unsigned, sign))?;
    // Both are exact as floats, so their quotient is the nearest one.
    let float = value.cast_signed() as f64 / POWERS[places].cast_signed() as f64;
    (Some(places) != doubtful_places).then_some(if unsigned.len() < text.len() { -float } else { float })
}

/// The digits of up to eight bytes as one number, and how many of them follow the decimal `sign`.
#[inline(always)]
fn decimal_in_one_word(text: &[u8], sign: u8) -> Option<(u64, usize)> {
    let (digits, others) = digits_of(text)?;
    if others == 0 {
        return Some((joined(digits), 0));
    }
    let point = others.trailing_zeros() as usize / 8;
    let places = 7 - point;
    let is_sign = (digits >> (point * 8)) as u8 == sign ^ b'0';
    if !is_sign || others & (others - 1) != 0 || places == 0 || places + 1 == text.len() {
        return None;
    }
    let whole = (1 << (point * 8)) - 1;
    Some((joined((digits & whole) << 8 | digits & (!whole << 8)), places))
}

/// The same for up to 15 bytes.
#[inline(never)]
fn longer_decimal(text: &[u8], sign: u8) -> Option<(u64, usize)> {
    if !(1..16).contains(&text.len()) {
        return None;
    }
    let mut value = 0;
    let mut places = 0;
    for (at, byte) in text.iter().enumerate() {
        match byte {
            b'0'..=b'9' => value = value * 10 + u64::from(byte - b'0'),
            _ if *byte == sign && places == 0 && at > 0 && at + 1 < text.len() => {
                places = text.len() - at - 1
            }
            _ => return None,
        }
    }
    Some((value, places))
}

/// `true` and `false` are told apart with no branch, since a column has them in no order.
#[inline]
pub fn flag(text: &str) -> Option<bool> {
    const SMALL: u32 = u32::from_le_bytes([0x20; 4]);
    const WORDS: [[u8; 4]; 2] = [*b"true", *b"fals"];
    if let (Some(start), [.., last], 4..=5) = (text.as_bytes().first_chunk(), text.as_bytes(), text.len())
        && u32::from_le_bytes(*start) | SMALL == u32::from_le_bytes(WORDS[text.len() - 4])
        && last | 0x20 == b'e'
    {
        return Some(text.len() == 4);
    }
    any_flag(text)
}

#[inline(never)]
fn any_flag(text: &str) -> Option<bool> {
    spelling::flag(text)
}
