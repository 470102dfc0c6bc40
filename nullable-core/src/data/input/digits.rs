//! Exact decimal arithmetic on the text of a number, in time linear in that text.

use std::cmp::Ordering;
use std::fmt;

/// A decimal number as its significant digits and a power of ten.
#[derive(Clone, Copy, Debug)]
pub struct Digits<'a> {
    negative: bool,
    /// The digits on either side of the point, without leading or trailing zeros.
    parts: [&'a str; 2],
    exponent: i128,
}

/// Beyond this many digits a whole number is printed with an exponent. `u128` needs 39.
const PLAIN_DIGITS: i128 = 40;

impl<'a> Digits<'a> {
    /// Reads JSON's numbers, and also `+4`, `007`, `.5` and `5.`. An exponent must fit 64 bits.
    pub fn parse(text: &'a str) -> Option<Self> {
        let negative = text.starts_with('-');
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, exponent.parse::<i64>().ok()?),
            None => (unsigned, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let mut all = whole.bytes().chain(fraction.bytes()).peekable();
        if all.peek().is_none() || !all.all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let mut whole = whole.trim_start_matches('0');
        let mut fraction = fraction.trim_end_matches('0');
        let mut exponent = i128::from(exponent) - fraction.len() as i128;
        if fraction.is_empty() {
            let trimmed = whole.trim_end_matches('0');
            exponent += (whole.len() - trimmed.len()) as i128;
            whole = trimmed;
        } else if whole.is_empty() {
            fraction = fraction.trim_start_matches('0');
        }
        let zero = whole.is_empty() && fraction.is_empty();
        Some(Self {
            negative: negative && !zero,
            parts: [whole, fraction],
            exponent: if zero { 0 } else { exponent },
        })
    }

    fn digits(&self) -> impl Iterator<Item = u8> + 'a {
        let [whole, fraction] = self.parts;
        whole.bytes().chain(fraction.bytes()).map(|byte| byte - b'0')
    }

    /// How many digits are significant.
    pub(super) fn len(&self) -> i128 {
        (self.parts[0].len() + self.parts[1].len()) as i128
    }

    fn significand(&self) -> Option<u128> {
        self.digits().try_fold(0u128, |sum, digit| sum.checked_mul(10)?.checked_add(digit.into()))
    }

    pub fn is_zero(&self) -> bool {
        self.len() == 0
    }

    /// How many digits stand after the point.
    pub fn decimals(&self) -> u128 {
        self.exponent.min(0).unsigned_abs()
    }

    /// This number times `10^shift`, if that is a whole number that `T` holds.
    pub fn scaled<T: TryFrom<u128> + TryFrom<i128>>(&self, shift: u32) -> Option<T> {
        let magnitude = if self.is_zero() {
            0
        } else {
            let zeros = u32::try_from(self.exponent + i128::from(shift)).ok()?;
            self.significand()?.checked_mul(10u128.checked_pow(zeros)?)?
        };
        if self.negative {
            T::try_from(0i128.checked_sub_unsigned(magnitude)?).ok()
        } else {
            T::try_from(magnitude).ok()
        }
    }

    /// Whether `step` goes into this number a whole number of times.
    pub fn is_multiple_of(&self, step: &Digits<'_>) -> bool {
        if self.is_zero() {
            return true;
        }
        let (Some(value), Some(mut divisor @ 1..)) = (self.significand(), step.significand()) else {
            return false;
        };
        let zeros = self.exponent - step.exponent;
        // Each trailing zero cancels one 2 and one 5 of the divisor.
        for prime in [2, 5] {
            for _ in 0..zeros {
                if divisor % prime != 0 {
                    break;
                }
                divisor /= prime;
            }
        }
        zeros >= 0 && value % divisor == 0
    }
}

impl PartialEq for Digits<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.negative, self.exponent) == (other.negative, other.exponent) && self.digits().eq(other.digits())
    }
}

impl PartialOrd for Digits<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let size = |number: &Self| (!number.is_zero()).then(|| number.len() + number.exponent);
        let by_size = size(self).cmp(&size(other)).then_with(|| self.digits().cmp(other.digits()));
        Some(other.negative.cmp(&self.negative).then(if self.negative { by_size.reverse() } else { by_size }))
    }
}

/// One spelling for each value: `1.50`, `15e-1` and `1.5` all print as `1.5`.
impl fmt::Display for Digits<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        let sign = if self.negative { "-" } else { "" };
        let digits = self.parts.concat();
        let point = self.len() + self.exponent;
        let zeros = |count: i128| "0".repeat(count as usize);
        if self.exponent == 0 || (self.exponent > 0 && point <= PLAIN_DIGITS) {
            write!(f, "{sign}{digits}{}", zeros(self.exponent))
        } else if self.exponent < 0 && point > 0 {
            let (whole, fraction) = digits.split_at(point as usize);
            write!(f, "{sign}{whole}.{fraction}")
        } else if (-PLAIN_DIGITS..=0).contains(&point) {
            write!(f, "{sign}0.{}{digits}", zeros(-point))
        } else {
            let (first, rest) = digits.split_at(1);
            let dot = if rest.is_empty() { "" } else { "." };
            write!(f, "{sign}{first}{dot}{rest}e{}", point - 1)
        }
    }
}
