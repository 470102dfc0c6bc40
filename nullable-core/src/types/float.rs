//! `f32` and `f64`.

use std::str::FromStr;

use crate::contract::{FieldValue, Job, Kind, Reader, Refusal, accept_any_context, describe_scalar};
use crate::data::marks::name_of_float;
use crate::data::{Digits, Numeral, ValueOptions};
use crate::description::{ScalarKind, Type};
use crate::errors::{Error, Expected, Failed, MakeError};
use crate::wire::{Cursor, Token, Writer, cells};

pub(super) const EXPECTED: Expected<'_> = Expected("number", "a number");
pub(super) const FORMS: &str = "write it as in 1000.5, -0.25 or 1e3, with a point and no separators";

#[inline(never)]
fn read_any<T>(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<T, Failed>
where
    T: FromStr + From<bool> + Into<f64> + Copy,
{
    let finite = |text: &str| {
        let float = text.parse().ok().filter(|float: &T| (*float).into().is_finite());
        float.ok_or_else(|| Refusal::Other(not_finite()))
    };
    let is_stored = reader.marks.is_some() || !reader.transforms();
    let not_a_number = |float: f64| name_of_float(float).parse().map_err(|_| Refusal::Kind);
    reader.number(options, EXPECTED, |token, coerce| match token {
        Token::Number(Numeral::Float(float)) if is_stored && !float.is_finite() => not_a_number(float),
        Token::Null if is_stored => not_a_number(f64::NAN),
        Token::Number(number) => number.with_text(finite),
        Token::Text(text) if coerce && Digits::parse(text.trim()).is_some() => finite(text.trim()),
        Token::Text(_) if coerce => Err(Refusal::Content(FORMS)),
        Token::Bool(flag) if coerce => Ok(flag.into()),
        _ => Err(Refusal::Kind),
    })
}

pub(super) fn not_finite() -> Error {
    Error::builtin("type-finite", "expected a finite number, got one that is too large, infinite or NaN")
        .with_param("expected", "finite")
        .with_param("found", "number")
}

macro_rules! floats {
    ($($float:ty: $kind:ident $plain:expr, $narrowed:expr => $other:ident),*) => {$(
        impl FieldValue for $float {
            const KIND: Kind = Kind::Number;

            #[inline(always)]
            fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                let plain = match job.reads_cells() {
                    true => in_cell(&reader.cursor).and_then($narrowed),
                    false => $plain(&mut reader.cursor),
                };
                plain.map_or_else(|| $other(reader, options), Ok)
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
                writer.float(*self);
            }

            #[inline]
            fn __describe(options: &ValueOptions) -> Type {
                describe_scalar::<Self>(ScalarKind::$kind, options)
            }

            #[inline]
            fn null_equivalent() -> Option<Self> {
                Some(0.0)
            }

            #[inline]
            fn __own_error(&self, _: &ValueOptions) -> Option<MakeError> {
                (!self.is_finite()).then_some(not_finite)
            }
        }

        accept_any_context!($float);
    )*};
}

#[inline(always)]
fn in_cell(cursor: &Cursor<'_>) -> Option<f64> {
    cells::float(cursor.cell_text()?, cursor.decimals)
}

#[inline(never)]
fn read_f64(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<f64, Failed> {
    reader
        .cursor
        .tape_float()
        .or_else(|| reader.cursor.cell_float())
        .map_or_else(|| read_any(reader, options), Ok)
}

#[inline(never)]
fn read_f32(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<f32, Failed> {
    reader.cursor.cell_float().and_then(cells::narrowed).map_or_else(|| read_any(reader, options), Ok)
}

floats!(f64: Float64 Cursor::plain_float, Some => read_f64, f32: Float32 Cursor::plain_f32, cells::narrowed => read_f32);
