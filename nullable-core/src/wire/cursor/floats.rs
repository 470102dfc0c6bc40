//! Floats of up to 19 digits, which are too long for the shortcut in `numbers`, and `f32`.

use super::numbers::{POWERS, digits_at, joined, run_at, whole_part};
use crate::wire::scan::{chunk_at, first_two, non_digits};

/// Each power of five, shifted up to fill 64 bits, and 2^127 divided by that.
const FIVES: [(u64, u32, u64); 19] = {
    let mut fives = [(0, 0, 0); 19];
    let mut power = 1;
    while power < fives.len() {
        let five = 5_u64.pow(power as u32);
        let divisor = five << five.leading_zeros();
        fives[power] = (divisor, five.leading_zeros(), ((1 << 127) / divisor as u128) as u64);
        power += 1;
    }
    fives
};

/// The nearest float to `digits / 10^decimals`. Neither is 0.
#[inline(always)]
fn quotient(digits: u64, decimals: usize) -> f64 {
    let (divisor, down, inverse) = FIVES[decimals];
    let up = digits.leading_zeros();
    let dividend = u128::from(digits << up);
    // This has 62 or 63 bits, and is less than 2 below `dividend * 2^62 / divisor`. Rounding turns only at
    // multiples of 256, so away from those it rounds as the exact value does.
    let near = ((dividend * u128::from(inverse)) >> 65) as i64;
    let whole = if (1..254).contains(&(near & 255)) { near } else { divided(dividend << 62, divisor.into()) };
    let exponent = i64::from(down) - i64::from(up) - 62 - decimals as i64;
    whole as f64 * f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// With a last bit that is set for any remainder, so that it rounds as the exact value does.
#[inline(never)]
fn divided(dividend: u128, divisor: u128) -> i64 {
    let whole = dividend / divisor;
    whole as i64 | i64::from(whole * divisor != dividend)
}

/// A float as programs print it, with few digits before the point and 8 to 16 after it. One look finds
/// both ends, so that no step waits for the one before it.
#[inline]
pub fn printed_float(bytes: &[u8], at: usize) -> Option<(f64, usize)> {
    let negative = *bytes.get(at)? == b'-';
    let start = at + usize::from(negative);
    let chunk = chunk_at::<32>(bytes, start)?;
    let ([low, high], _) = chunk.as_chunks() else { return None };
    let (point, end) = first_two(non_digits(high) << 16 | non_digits(low));
    let leading = end.wrapping_sub(point + 9);
    if !(1..8).contains(&point)
        || leading > 8
        || end > 20
        || chunk[point] != b'.'
        || chunk[end] | 0x20 == b'e'
        || (chunk[0] == b'0' && point > 1)
    {
        return None;
    }
    let whole = value_at(chunk, 0, point);
    let high = value_at(chunk, point + 1, leading);
    let low = value_at(chunk, end - 8, 8);
    let digits = (whole * POWERS[leading] + high) * POWERS[8] + low;
    Some((signed(digits, leading + 8, negative), start + end))
}

/// The value of up to eight digits that start in the first half of `chunk`.
#[inline]
fn value_at(chunk: &[u8; 32], from: usize, count: usize) -> u64 {
    let word = chunk_at(chunk, from % 16).map_or(0, |word| u64::from_le_bytes(*word));
    joined((word & u64::from_le_bytes([15; 8])).unbounded_shl(64 - count as u32 * 8))
}

#[inline]
fn signed(digits: u64, decimals: usize, negative: bool) -> f64 {
    let magnitude = if digits == 0 { 0.0 } else { quotient(digits, decimals) };
    f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63)
}

/// A decimal with a point, no exponent and at most 19 digits, and the offset after it.
#[inline]
pub fn long_float(bytes: &[u8], at: usize) -> Option<(f64, usize)> {
    let (negative, mut digits, count, point) = whole_part(bytes, at)?;
    if bytes.get(point) != Some(&b'.') {
        return None;
    }
    let (fraction, mut decimals) = run_at(bytes, point + 1);
    let (last, more) = if decimals == 16 { digits_at(bytes, point + 17) } else { (0, 0) };
    if count + decimals + more > 19 {
        return None;
    }
    digits = (digits * POWERS[decimals] + fraction) * POWERS[more] + last;
    decimals += more;
    let end = point + 1 + decimals;
    if decimals == 0 || matches!(bytes.get(end), Some(b'e' | b'E')) {
        return None;
    }
    Some((signed(digits, decimals, negative), end))
}

/// The nearest `f32` to the decimal that `float` is the nearest `f64` to, for a decimal of the shortcuts.
/// Halfway between two, rounding twice could go the wrong way.
#[inline]
pub fn narrowed(float: f64) -> Option<f32> {
    (float.to_bits() & 0x1fff_ffff != 0x1000_0000).then_some(float as f32)
}
