//! Scalars as serde's visitors take them, be they values or keys.

use std::borrow::Cow;
use std::str::FromStr;

use serde::de::value::{CowStrDeserializer, MapDeserializer};
use serde::de::{self, Error as _, Visitor};

use super::Refused;
use crate::contract::inexact;
use crate::data::Numeral;
use crate::wire::scan::is_number;
use crate::wire::{PlainNumber, private_names};

/// Gives several methods of a deserializer one body.
macro_rules! forward {
    ($($method:ident($($ignored:ty),*))* => |$this:ident, $visitor:ident| $body:expr) => {$(
        #[inline]
        fn $method<V: Visitor<'a>>(self, $(_: $ignored,)* $visitor: V) -> Result<V::Value, Refused> {
            #[allow(unused_mut, reason = "some bodies need it")]
            let mut $this = self;
            $body
        }
    )*};
}
pub(super) use forward;

#[derive(Clone, Copy)]
pub enum Number {
    Unsigned(u64),
    Negative(i64),
    Float(f64),
}

impl From<PlainNumber> for Number {
    #[inline]
    fn from(number: PlainNumber) -> Self {
        match number {
            PlainNumber::Integer(integer) => {
                u64::try_from(integer).map_or(Self::Negative(integer), Self::Unsigned)
            }
            PlainNumber::Float(float) => Self::Float(float),
        }
    }
}

impl Number {
    pub fn of(number: &Numeral<'_>) -> Result<Self, Refused> {
        match *number {
            Numeral::Integer(integer) => Ok(PlainNumber::Integer(integer).into()),
            Numeral::Float(float) if float.is_finite() => Ok(Self::Float(float)),
            Numeral::Float(_) => Err(Refused::with(inexact())),
            Numeral::Text(ref text) => match (text.parse(), text.parse()) {
                (Ok(unsigned), _) => Ok(Self::Unsigned(unsigned)),
                (_, Ok(negative @ ..0)) => Ok(Self::Negative(negative)),
                _ => Self::of(&Numeral::Float(text.parse().unwrap_or(f64::NAN))),
            },
        }
    }

    /// For a source that has nothing but text to give, as do the functions `…_in`.
    pub fn of_text(text: &str, expected: &dyn de::Expected) -> Result<Self, Refused> {
        if is_number(text) { Self::of(&Numeral::Text(text.into())) } else { Err(Refused::kind(expected)) }
    }

    #[inline]
    pub fn visit<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refused> {
        match self {
            Self::Unsigned(unsigned) => visitor.visit_u64(unsigned),
            Self::Negative(negative) => visitor.visit_i64(negative),
            Self::Float(float) => visitor.visit_f64(float),
        }
    }
}

pub enum Scalar<'a> {
    Null,
    Flag(bool),
    Number(Number),
    /// A number, where serde_json keeps its digits.
    Digits(Cow<'a, str>),
    Text(Cow<'a, str>),
}

impl<'a> Scalar<'a> {
    #[inline]
    pub fn visit<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Refused> {
        match self {
            Self::Null => visitor.visit_unit(),
            Self::Flag(flag) => visitor.visit_bool(flag),
            Self::Number(number) => number.visit(visitor),
            Self::Digits(digits) if Numeral::json_keeps_digits() => {
                visit_private(private_names::JSON_NUMBER, digits, visitor)
            }
            Self::Digits(text) | Self::Text(text) => visit_text(text, visitor),
        }
    }
}

pub fn flag_in(text: &str, expected: &dyn de::Expected) -> Result<bool, Refused> {
    text.parse().map_err(|_| Refused::kind(expected))
}

pub fn wide_in<T: FromStr>(text: &str, expected: &dyn de::Expected) -> Result<T, Refused> {
    if !is_number(text) {
        return Err(Refused::kind(expected));
    }
    text.parse().map_err(|_| Refused::invalid_value(de::Unexpected::Unit, expected))
}

/// Visits the map `{name: text}`, as serde_json does for a `RawValue`, or for a number that keeps its digits.
pub fn visit_private<'de, V: Visitor<'de>>(
    name: &'static str,
    text: Cow<'de, str>,
    visitor: V,
) -> Result<V::Value, Refused> {
    match text {
        Cow::Borrowed(text) => visitor.visit_map(MapDeserializer::new(
            [(name, de::value::BorrowedStrDeserializer::new(text))].into_iter(),
        )),
        text => visitor.visit_map(MapDeserializer::new([(name, CowStrDeserializer::new(text))].into_iter())),
    }
}

#[inline]
pub fn visit_text<'de, V: Visitor<'de>>(text: Cow<'de, str>, visitor: V) -> Result<V::Value, Refused> {
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
        Cow::Owned(text) => visitor.visit_string(text),
    }
}

pub fn visit_bytes<'de, V: Visitor<'de>>(text: Cow<'de, str>, visitor: V) -> Result<V::Value, Refused> {
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_bytes(text.as_bytes()),
        Cow::Owned(text) => visitor.visit_bytes(text.as_bytes()),
    }
}
