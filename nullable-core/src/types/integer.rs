//! The integer types, and their `NonZero` forms.

use std::num::NonZero;

use crate::contract::{FieldValue, Job, Kind, Reader, Refusal, accept_any_context, describe_scalar};
use crate::data::{Digits, Found, Number, ValueOptions};
use crate::description::{ScalarKind, Type};
use crate::errors::{Error, Expected, Failed, Param, messages};
use crate::wire::{Token, Writer, cells};

const EXPECTED: Expected<'_> = Expected("integer", "a whole number");
const FORMS: &str = "write digits, as in 1000 or -42, with no separators";

trait Integer: TryFrom<u128> + TryFrom<i128> + TryFrom<i64> + Into<Number> {
    const RANGE: [Self; 2];
}

fn out_of_range([min, max]: [Number; 2], found: Found) -> Error {
    messages::wrong_type(EXPECTED, found)
        .with_message(format!("expected a whole number from {min} to {max}, got one out of that range"))
        .with_message_id("type-range")
        .with_figure("min", Param::Integer(min))
        .with_figure("max", Param::Integer(max))
}

fn from_digits<T: Integer>(digits: Option<Digits<'_>>, found: Found) -> Result<T, Refusal> {
    let digits = digits.ok_or(Refusal::Content(if found == Found::Text { FORMS } else { "" }))?;
    if digits.decimals() > 0 {
        return Err(Refusal::Content("it has a fraction"));
    }
    digits.scaled(0).ok_or_else(|| Refusal::Other(out_of_range(T::RANGE.map(T::into), found)))
}

/// Whether this is an integer past 64 bits, which a `serde_json::Value` can hold only as text.
fn is_too_wide_for_json(text: &str) -> bool {
    let fits_128_bits = text.parse::<i128>().is_ok() || text.parse::<u128>().is_ok();
    fits_128_bits && text.parse::<i64>().is_err() && text.parse::<u64>().is_err()
}

#[inline(always)]
fn in_cell<T: Integer>(reader: &Reader<'_>) -> Option<T> {
    cells::integer(reader.cursor.cell_text()?)?.try_into().ok()
}

#[inline(never)]
fn read_any<T: Integer>(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<T, Failed> {
    if let Some(integer) = reader.cursor.other_integer() {
        return Ok(integer);
    }
    let takes_wide_text = !options.like_serde || reader.may_have_wide_text();
    reader.number(options, EXPECTED, |token, coerce| match token {
        Token::Number(number) if number.is_rounded() => Err(Refusal::ROUNDED),
        Token::Number(number) if coerce || number.is_written_whole() => {
            number.with_text(|text| from_digits(Digits::parse(text), Found::Number))
        }
        Token::Number(number) => {
            number.with_text(|text| from_digits::<T>(Digits::parse(text), Found::Number))?;
            Err(Refusal::Content("write it with no point and no exponent"))
        }
        // One to three digits, a point and three zeros is a thousand in much of the world.
        Token::Text(text) if coerce && is_grouped(text.trim()) => Err(Refusal::Content(FORMS)),
        Token::Text(text) if coerce || (takes_wide_text && is_too_wide_for_json(&text)) => {
            from_digits(Digits::parse(text.trim()), Found::Text)
        }
        Token::Bool(flag) if coerce => T::try_from(i64::from(flag)).map_err(|_| Refusal::Kind),
        _ => Err(Refusal::Kind),
    })
}

fn is_grouped(text: &str) -> bool {
    let whole = text.trim_start_matches(['-', '+']).strip_suffix(".000");
    whole.is_some_and(|whole| (1..=3).contains(&whole.len()) && !whole.starts_with('0'))
}

#[cold]
fn zero() -> Error {
    Error::builtin("type-nonzero", "expected a whole number other than zero")
        .with_figure("expected", "nonzero")
        .with_figure("found", "number")
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Integer for $integer {
            const RANGE: [Self; 2] = [Self::MIN, Self::MAX];
        }

        impl FieldValue for $integer {
            const KIND: Kind = Kind::Integer;

            #[inline(always)]
            fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                let plain = if job.reads_cells() { in_cell(reader) } else { reader.cursor.plain_integer() };
                plain.map_or_else(|| read_any(reader, options), Ok)
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
                writer.integer(*self);
            }

            #[inline]
            fn __describe(options: &ValueOptions) -> Type {
                let [min, max] = Self::RANGE.map(Number::from);
                describe_scalar::<Self>(ScalarKind::Integer { min, max, allows_zero: true }, options)
            }

            #[inline]
            fn null_equivalent() -> Option<Self> {
                Some(0)
            }
        }

        impl FieldValue for NonZero<$integer> {
            const KIND: Kind = Kind::Integer;

            #[inline]
            fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                Self::new(<$integer>::read(reader, job, options)?).ok_or_else(|| reader.report.add(zero))
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
                writer.integer(self.get());
            }

            #[inline]
            fn __describe(options: &ValueOptions) -> Type {
                let [min, max] = <$integer>::RANGE.map(Number::from);
                describe_scalar::<Self>(ScalarKind::Integer { min, max, allows_zero: false }, options)
            }
        }

        accept_any_context!($integer, NonZero<$integer>);
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
