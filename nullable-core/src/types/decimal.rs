//! `rust_decimal::Decimal`, digit for digit.

use rust_decimal::Decimal;

use super::float::{EXPECTED, FORMS};
use crate::contract::{FieldValue, Job, Kind, Literal, Reader, Refusal, accept_any_context, describe_scalar};
use crate::data::{Digits, ValueOptions};
use crate::description::{ScalarKind, Type};
use crate::errors::Failed;
use crate::wire::{Token, Writer};

const TOO_LONG: &str = "a decimal holds 28 digits";

/// Keeps the trailing zeros of `text`, as far as they fit.
fn exact(text: &str) -> Result<Decimal, Refusal> {
    let digits = Digits::parse(text).ok_or(Refusal::Content(FORMS))?;
    let scale = u32::try_from(digits.decimals()).ok();
    let decimal =
        scale.and_then(|scale| Decimal::try_from_i128_with_scale(digits.scaled(scale)?, scale).ok());
    let mut decimal = decimal.ok_or(Refusal::Content(TOO_LONG))?;
    if let Some((_, fraction)) = text.split_once('.').filter(|_| !text.contains(['e', 'E'])) {
        decimal.rescale(fraction.len().min(Decimal::MAX_SCALE as usize) as u32);
    }
    Ok(decimal)
}

/// Written as text, since most readers of JSON would take a number through a float. Both are its own form.
impl FieldValue for Decimal {
    const KIND: Kind = Kind::Number;

    fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        reader.number(options, EXPECTED, |token, coerce| match token {
            Token::Number(number) if number.is_rounded() || number.is_long_float() => Err(Refusal::ROUNDED),
            Token::Number(number) => number.with_text(exact),
            Token::Text(text) => exact(if coerce { text.trim() } else { &text }),
            Token::Bool(flag) if coerce => Ok(u8::from(flag).into()),
            _ => Err(Refusal::Kind),
        })
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.string(&if writer.output.is_for_comparing() { self.normalize() } else { *self }.to_string());
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        describe_scalar::<Self>(ScalarKind::Decimal, options)
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(Self::ZERO)
    }
}

accept_any_context!(Decimal);

impl super::foreign::SerdeDiffers for Decimal {}

impl Literal<Decimal> for i64 {
    fn into_value(self) -> Decimal {
        self.into()
    }
}

/// By its shortest decimal form, which is what was written in the option.
impl Literal<Decimal> for f64 {
    fn into_value(self) -> Decimal {
        exact(zmij::Buffer::new().format(self))
            .ok()
            .expect("the number in this option does not fit a `Decimal`")
    }
}

super::literal::literal_defaults!(i64 => Decimal);
super::literal::literal_defaults!(f64 => Decimal);
