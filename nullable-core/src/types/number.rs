//! Numbers of any size: our own `Number`, and serde_json's.

use super::float::{EXPECTED, FORMS, not_finite};
use crate::contract::{
    Candidate, DecimalDigits, FieldValue, Job, Kind, Literal, Ordered, Reader, Refusal, accept_any_context,
    describe_scalar, inexact,
};
use crate::data::{Digits, Input, Number, Numeral, ValueOptions};
use crate::description::{ScalarKind, Type};
use crate::errors::{Failed, MakeError};
use crate::wire::{Token, Writer};

fn read<T>(
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    convert: impl FnOnce(Numeral<'_>) -> Option<T>,
) -> Result<T, Failed> {
    // `to_json` writes as text what a `Value` cannot hold as a number.
    let takes_wide_text = !options.like_serde || reader.may_have_wide_text();
    let is_stored = !reader.transforms();
    reader.number(options, EXPECTED, |token, coerce| {
        let number = match token {
            Token::Number(Numeral::Float(float)) if !float.is_finite() && !is_stored => {
                return Err(Refusal::Other(not_finite()));
            }
            Token::Number(number) => number,
            Token::Text(text) => {
                let number =
                    Digits::parse(text.trim()).map(|digits| Numeral::Text(digits.to_string().into()));
                match number {
                    Some(number)
                        if coerce
                            || (takes_wide_text
                                && number
                                    .to_json()
                                    .is_none_or(|json| json.is_f64() && number.is_written_whole())) =>
                    {
                        number
                    }
                    _ if coerce => return Err(Refusal::Content(FORMS)),
                    _ => return Err(Refusal::Kind),
                }
            }
            _ => return Err(Refusal::Kind),
        };
        convert(number).ok_or_else(|| Refusal::Other(inexact()))
    })
}

impl FieldValue for Number {
    const KIND: Kind = Kind::Number;

    fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        read(reader, options, |number| Some(number.into_number()))
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.number(self.0.borrowed());
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        describe_scalar::<Self>(ScalarKind::Number, options)
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(Self::default())
    }

    fn __own_error(&self, _: &ValueOptions) -> Option<MakeError> {
        matches!(self.0, Numeral::Float(float) if !float.is_finite()).then_some(not_finite)
    }
}

impl FieldValue for serde_json::Number {
    const KIND: Kind = Kind::Number;

    fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        read(
            reader,
            options,
            |number| if options.like_serde { number.to_nearest_json() } else { number.to_json() },
        )
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.number(Numeral::of_json(self));
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        describe_scalar::<Self>(ScalarKind::Number, options)
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(0.into())
    }
}

accept_any_context!(Number, serde_json::Number);

impl DecimalDigits for Number {
    fn with_text<T>(&self, then: impl FnOnce(&str) -> T) -> T {
        self.0.with_text(then)
    }

    fn is_plainly_within(&self, _: u32) -> bool {
        matches!(self.0, Numeral::Integer(_))
    }
}

#[diagnostic::do_not_recommend]
impl Ordered for Number {
    type Bound = Self;

    fn to_bound(&self) -> Self {
        self.clone()
    }
}

#[diagnostic::do_not_recommend]
impl Ordered for serde_json::Number {
    type Bound = Number;

    fn to_bound(&self) -> Number {
        Number(Numeral::of_json(self))
    }
}

macro_rules! literals {
    ($($literal:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Literal<Number> for $literal {
            fn into_value(self) -> Number {
                self.into()
            }
        }

        #[diagnostic::do_not_recommend]
        impl Literal<serde_json::Number> for $literal {
            fn into_value(self) -> serde_json::Number {
                Number::from(self).0.to_json().expect("the number in this option is not finite")
            }
        }

        literals!(@candidate $literal => Number, serde_json::Number);
        super::literal::literal_defaults!($literal => Number, serde_json::Number);
    )*};
    (@candidate $literal:ty => $($number:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Candidate<$number> for $literal {
            fn matches(&self, value: &$number) -> bool {
                Number::from(*self) == value.to_bound()
            }

            fn declared(&self) -> Input {
                (*self).into()
            }
        }
    )*};
}

literals!(i64, f64);
