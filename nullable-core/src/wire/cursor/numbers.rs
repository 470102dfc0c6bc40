//! Short numbers in JSON text, read eight digits at a time. `None` leaves one to the general path.

use super::floats::{long_float, printed_float};
use crate::wire::scan::chunk_at;

const ONES: u64 = u64::from_le_bytes([1; 8]);
pub(super) const POWERS: [u64; 17] = {
    let mut powers = [1; 17];
    let mut power = 1;
    while power < powers.len() {
        powers[power] = powers[power - 1] * 10;
        power += 1;
    }
    powers
};

/// The value and the count of the digits that the eight bytes at `at` start with.
#[inline]
pub(super) fn digits_at(bytes: &[u8], at: usize) -> (u64, usize) {
    let word = chunk_at(bytes, at).map_or_else(|| padded(bytes, at), |chunk| u64::from_le_bytes(*chunk));
    let (digits, others) = split(word);
    let count = others.trailing_zeros() / 8;
    (joined(digits.unbounded_shl(64 - count * 8)), count as usize)
}

/// The value of each byte as a digit, and the high bit of each that is none. A byte that follows
/// one outside ASCII may be marked wrongly.
#[inline]
pub(super) fn split(word: u64) -> (u64, u64) {
    let digits = word ^ (ONES * u64::from(b'0'));
    (digits, (digits.wrapping_add(ONES * 0x76) | digits) & (ONES * 0x80))
}

/// Eight digits as one number: neighbours are joined, three times.
#[inline]
pub(super) fn joined(digits: u64) -> u64 {
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

#[cold]
fn padded(bytes: &[u8], at: usize) -> u64 {
    bytes.iter().skip(at).rev().fold(0, |word, byte| word << 8 | u64::from(*byte))
}

/// The same for up to sixteen digits, where a count of sixteen means that there may be more.
#[inline(always)]
pub(super) fn run_at(bytes: &[u8], at: usize) -> (u64, usize) {
    let (first, count) = digits_at(bytes, at);
    if count < 8 {
        return (first, count);
    }
    let (second, more) = digits_at(bytes, at + 8);
    (first * POWERS[more] + second, 8 + more)
}

/// The sign, the value and the count of a number's first digits, and the offset after them.
#[inline(always)]
pub(super) fn whole_part(bytes: &[u8], at: usize) -> Option<(bool, u64, usize, usize)> {
    let negative = *bytes.get(at)? == b'-';
    let start = at + usize::from(negative);
    let (value, count) = run_at(bytes, start);
    let most = if bytes.get(start) == Some(&b'0') { 1 } else { 15 };
    (count.wrapping_sub(1) < most).then_some((negative, value, count, start + count))
}

/// An integer of 16 to 19 digits, such as an id, and the offset after it.
#[inline]
pub fn long_integer(bytes: &[u8], at: usize) -> Option<(u64, usize)> {
    let (high, count) = run_at(bytes, at);
    let (low, more) = digits_at(bytes, at + 16);
    let is_plain = count == 16
        && more <= 3
        && bytes[at] != b'0'
        && !matches!(bytes.get(at + 16 + more), Some(b'.' | b'e' | b'E'));
    is_plain.then(|| (high * POWERS[more] + low, at + 16 + more))
}

/// An integer of up to 15 digits, and the offset after it.
#[inline(always)]
pub fn short_integer(bytes: &[u8], at: usize) -> Option<(i64, usize)> {
    let (negative, value, _, end) = whole_part(bytes, at)?;
    if (negative && value == 0) || matches!(bytes.get(end), Some(b'.' | b'e' | b'E')) {
        return None;
    }
    Some((if negative { -(value as i64) } else { value as i64 }, end))
}

/// A number that is exact as an integer, or is written with a point.
#[derive(Clone, Copy)]
pub enum PlainNumber {
    Integer(i64),
    Float(f64),
}

/// What `short_integer` reads, or what `short_float` does if that has a point.
#[inline]
pub fn short_number(bytes: &[u8], at: usize) -> Option<(PlainNumber, usize)> {
    let (negative, value, _, end) = whole_part(bytes, at)?;
    match bytes.get(end) {
        Some(b'.') => short_float(bytes, at).map(|(float, end)| (PlainNumber::Float(float), end)),
        Some(b'e' | b'E') => None,
        _ if negative && value == 0 => None,
        _ => Some((PlainNumber::Integer(if negative { -(value as i64) } else { value as i64 }), end)),
    }
}

/// A decimal with no exponent, of up to 19 digits, and the offset after it.
#[inline]
pub fn short_float(bytes: &[u8], at: usize) -> Option<(f64, usize)> {
    decimal_in_one_word(bytes, at).or_else(|| longer_float(bytes, at))
}

/// One such as `1234.56`: the point is squeezed out, and the digits are joined once. They and the power of ten
/// are both exact as floats, so their quotient is correctly rounded.
#[inline(always)]
fn decimal_in_one_word(bytes: &[u8], at: usize) -> Option<(f64, usize)> {
    let chunk = chunk_at::<8>(bytes, at)?;
    let (digits, others) = split(u64::from_le_bytes(*chunk));
    let point = others.trailing_zeros() / 8;
    let end = (others & others.wrapping_sub(1)).trailing_zeros() / 8;
    let follows = *chunk.get(end as usize)?;
    let is_padded = chunk[0] == b'0' && point > 1;
    if point == 0 || point + 1 >= end || chunk[point as usize] != b'.' || follows | 0x20 == b'e' || is_padded
    {
        return None;
    }
    let whole = (1 << (point * 8)) - 1;
    let digits = (digits & whole) << 8 | digits & (!whole << 8);
    let value = joined(digits << (64 - end * 8));
    Some((value as i64 as f64 / POWERS[(end - point - 1) as usize] as i64 as f64, at + end as usize))
}

#[inline(never)]
fn longer_float(bytes: &[u8], at: usize) -> Option<(f64, usize)> {
    printed_float(bytes, at).or_else(|| any_short_float(bytes, at))
}

#[inline(never)]
fn any_short_float(bytes: &[u8], at: usize) -> Option<(f64, usize)> {
    long_float(bytes, at).or_else(|| {
        let (negative, value, _, end) = whole_part(bytes, at)?;
        let magnitude =
            (!matches!(bytes.get(end), Some(b'.' | b'e' | b'E'))).then_some(value as i64 as f64)?;
        Some((if negative { -magnitude } else { magnitude }, end))
    })
}
