//! `f32` and `f64`.

use std::str::FromStr;

use super::{Flaw, Kind, Refusal, Style, Value, accept_any_context};
use crate::errors::faults::Expected;
use crate::errors::{Error, Failed};
use crate::input::Digits;
use crate::reader::{Reader, Token};
use crate::shape::{Scalar, Shape};
use crate::writer::Writer;

pub(super) const EXPECTED: Expected<'_> = Expected("number", "a number");
pub(super) const FORMS: &str = "write it as in 1000.5, -0.25 or 1e3, with a point and no separators";

#[inline(never)]
fn read_any<T>(reader: &mut Reader<'_>, style: &Style) -> Result<T, Failed>
where
    T: FromStr + From<bool> + Into<f64> + Copy,
{
    let finite = |text: &str| {
        let float = text.parse().ok().filter(|float: &T| (*float).into().is_finite());
        float.ok_or_else(|| Refusal::Other(not_finite()))
    };
    reader.scalar(style, EXPECTED, |token, coerce| match token {
        Token::Number(number) => number.with_text(finite),
        Token::Text(text) if coerce && Digits::parse(text.trim()).is_some() => finite(text.trim()),
        Token::Text(_) if coerce => Err(Refusal::Content(FORMS)),
        Token::Bool(flag) if coerce => Ok(flag.into()),
        _ => Err(Refusal::Kind),
    })
}

pub(super) fn not_finite() -> Error {
    Error::new("type", "expected a finite number, got one that is too large, infinite or NaN")
        .with_param("expected", "finite")
        .with_param("found", "number")
}

macro_rules! floats {
    ($($float:ty: $plain:expr),*) => {$(
        impl Value for $float {
            const KIND: Kind = Kind::Number;

            #[inline(always)]
            fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
                $plain(reader).map_or_else(|| read_any(reader, style), Ok)
            }

            #[inline]
            fn write(&self, writer: &mut Writer, _: &Style) {
                writer.float(*self);
            }

            fn shape(style: &Style) -> Shape {
                Shape::scalar::<Self>(Scalar::Float { max: Self::MAX.into() }, style)
            }

            fn null_equivalent() -> Option<Self> {
                Some(0.0)
            }

            #[inline]
            fn flaw(&self, _: &Style) -> Option<Flaw> {
                (!self.is_finite()).then_some(not_finite)
            }
        }

        accept_any_context!($float);
    )*};
}

/// An `f32` that came by way of an `f64` would be rounded twice.
fn no_shortcut(_: &mut Reader<'_>) -> Option<f32> {
    None
}

floats!(f64: Reader::plain_float, f32: no_shortcut);
