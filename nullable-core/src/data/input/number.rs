//! Numbers that keep every digit.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

use super::Digits;

/// A number of an [`Input`](super::Input), with every digit that its source had.
///
/// Numbers are equal when their values are: `1.50` equals `15e-1`.
#[derive(Clone)]
pub struct Number(pub(crate) Numeral<'static>);

/// A number in the form that its source holds it.
#[derive(Clone, Debug)]
pub enum Numeral<'a> {
    Integer(i64),
    Float(f64),
    /// In JSON's grammar.
    Text(Cow<'a, str>),
}

/// Whether some crate in the build has turned on serde_json's `arbitrary_precision`. Its numbers then own their text.
const JSON_KEEPS_DIGITS: bool = std::mem::needs_drop::<serde_json::Number>();

impl Numeral<'_> {
    pub fn of_json(number: &serde_json::Number) -> Numeral<'static> {
        match (number.as_i64(), number.as_f64()) {
            // Where digits are kept, a zero may have a sign.
            (Some(integer), _) if integer != 0 || !JSON_KEEPS_DIGITS => Numeral::Integer(integer),
            (_, Some(float)) if !number.is_u64() && !JSON_KEEPS_DIGITS => Numeral::Float(float),
            _ => Numeral::Text(number.to_string().into()),
        }
    }

    /// Whether serde_json passes numbers on as their text.
    #[inline]
    pub fn json_keeps_digits() -> bool {
        JSON_KEEPS_DIGITS
    }

    pub fn borrowed(&self) -> Numeral<'_> {
        match self {
            Self::Integer(integer) => Numeral::Integer(*integer),
            Self::Float(float) => Numeral::Float(*float),
            Self::Text(text) => Numeral::Text(Cow::Borrowed(text)),
        }
    }

    pub fn into_number(self) -> Number {
        Number(match self {
            Self::Integer(integer) => Numeral::Integer(integer),
            Self::Float(float) => Numeral::Float(float),
            Self::Text(text) => match text.parse() {
                Ok(integer) if text != "-0" => Numeral::Integer(integer),
                _ => Numeral::Text(text.into_owned().into()),
            },
        })
    }

    pub fn with_text<T>(&self, then: impl FnOnce(&str) -> T) -> T {
        match self {
            Self::Integer(integer) => then(itoa::Buffer::new().format(*integer)),
            Self::Float(float) => then(zmij::Buffer::new().format(*float)),
            Self::Text(text) => then(text),
        }
    }

    /// `None` for NaN, the infinities, and exponents past 64 bits.
    pub fn with_digits<T>(&self, then: impl FnOnce(Digits<'_>) -> Option<T>) -> Option<T> {
        self.with_text(|text| then(Digits::parse(text)?))
    }

    /// Whether it is written with no point and no exponent. `-0` is a float, as in serde_json.
    pub fn is_written_whole(&self) -> bool {
        match self {
            Self::Integer(_) => true,
            Self::Float(_) => false,
            Self::Text(text) => text != "-0" && !text.bytes().any(|byte| matches!(byte, b'.' | b'e' | b'E')),
        }
    }

    /// Whether it is a float so large that its last digits may be the work of rounding. An integer
    /// past 64 bits comes as a float, however round it then looks.
    pub fn is_rounded(&self) -> bool {
        let Self::Float(float) = *self else { return false };
        let is_past_64_bits = float <= i64::MIN as f64 || float >= u64::MAX as f64;
        float.is_finite() && (is_past_64_bits || (float.abs() >= (1u64 << 53) as f64 && self.is_long_float()))
    }

    /// Whether it is a float with more digits than every decimal keeps on its way through one.
    pub fn is_long_float(&self) -> bool {
        matches!(self, Self::Float(_)) && self.with_digits(|digits| Some(digits.len() > 15)) == Some(true)
    }

    /// The same text for the same value, whatever the source.
    pub fn canonical(&self) -> Option<String> {
        self.with_digits(|digits| Some(digits.to_string()))
    }

    /// `None` where serde_json would overflow, or change the digits of an integer.
    pub fn to_json(&self) -> Option<serde_json::Number> {
        let text = match self {
            Self::Integer(integer) => return Some((*integer).into()),
            Self::Float(float) => return serde_json::Number::from_f64(*float),
            Self::Text(text) if JSON_KEEPS_DIGITS => return text.parse().ok(),
            Self::Text(text) => text,
        };
        let whole = self.is_written_whole();
        if let (true, Ok(integer)) = (whole, text.parse::<i128>())
            && let Some(number) = serde_json::Number::from_i128(integer)
        {
            return Some(number);
        }
        let float: f64 = text.parse().ok()?;
        serde_json::Number::from_f64(float).filter(|_| !whole || *self == Numeral::Float(float))
    }

    /// Whether it comes back as it is from a `serde_json::Value`, and from any format that has 64-bit numbers.
    pub fn fits_json(&self) -> bool {
        match self {
            Self::Text(text) if self.is_written_whole() => {
                text.parse::<i64>().is_ok() || text.parse::<u64>().is_ok()
            }
            Self::Text(text) => text.parse().is_ok_and(|float| *self == Numeral::Float(float)),
            _ => true,
        }
    }

    /// As `to_json`, but an integer past 64 bits is rounded, as serde_json does it.
    pub fn to_nearest_json(&self) -> Option<serde_json::Number> {
        self.to_json().or_else(|| serde_json::Number::from_f64(self.with_text(str::parse).ok()?))
    }
}

impl PartialEq for Numeral<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.with_text(|left| {
            other.with_text(|right| {
                left == right || Digits::parse(left).is_some_and(|l| Some(l) == Digits::parse(right))
            })
        })
    }
}

impl Number {
    fn whole<T: TryFrom<u128> + TryFrom<i128>>(&self) -> Option<T> {
        self.0.with_digits(|digits| digits.scaled(0))
    }

    /// The value, if it is whole and in range.
    pub fn as_i64(&self) -> Option<i64> {
        self.whole()
    }

    /// The value, if it is whole and in range.
    pub fn as_u64(&self) -> Option<u64> {
        self.whole()
    }

    /// The value, if it is whole and in range.
    pub fn as_i128(&self) -> Option<i128> {
        self.whole()
    }

    /// The value, if it is whole and in range.
    pub fn as_u128(&self) -> Option<u128> {
        self.whole()
    }

    /// The nearest float, if that is finite.
    pub fn as_f64(&self) -> Option<f64> {
        self.0.with_text(|text| text.parse().ok()).filter(|float: &f64| float.is_finite())
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Number {}

/// By value, and exactly. NaN and the infinities have no place in the order.
impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let by_value = self.0.with_digits(|left| other.0.with_digits(|right| left.partial_cmp(&right)));
        by_value.or_else(|| (self == other).then_some(Ordering::Equal))
    }
}

/// Zero.
impl Default for Number {
    fn default() -> Self {
        Self(Numeral::Integer(0))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.with_text(|text| f.write_str(text))
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Number {
            fn from(integer: $integer) -> Self {
                let small = i128::try_from(integer).ok().and_then(|wide| i64::try_from(wide).ok());
                Self(small.map_or_else(|| Numeral::Text(integer.to_string().into()), Numeral::Integer))
            }
        }
    )*};
}

from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// NaN and the infinities are kept, so that a model can refuse them at their path.
impl From<f64> for Number {
    fn from(float: f64) -> Self {
        Self(Numeral::Float(float))
    }
}

/// By its shortest decimal form: `0.1f32` is `0.1`.
impl From<f32> for Number {
    fn from(float: f32) -> Self {
        zmij::Buffer::new().format(float).parse().unwrap_or(f64::from(float)).into()
    }
}
