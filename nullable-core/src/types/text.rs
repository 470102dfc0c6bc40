//! Free text.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use super::{Flaw, Kind, Literal, Refusal, Style, Value, accept_any_context};
use crate::errors::Failed;
use crate::errors::faults::{self, Expected};
use crate::reader::{Reader, Token};
use crate::shape::{Scalar, Shape};
use crate::writer::Writer;

/// Reads text, or a number or a boolean as text where coercion is on.
#[inline(never)]
pub(crate) fn read_text<'a>(
    reader: &mut Reader<'a>,
    style: &Style,
    expected: Expected<'_>,
) -> Result<Cow<'a, str>, Failed> {
    reader.scalar(style, expected, |token, coerce| match token {
        Token::Text(text) => Ok(text),
        Token::Number(number) if coerce && number.is_rounded() => Err(Refusal::ROUNDED),
        Token::Number(number) if coerce => number.canonical().map(Cow::Owned).ok_or(Refusal::Kind),
        Token::Bool(flag) if coerce => Ok(Cow::Borrowed(if flag { "true" } else { "false" })),
        _ => Err(Refusal::Kind),
    })
}

macro_rules! texts {
    ($($text:ty),*) => {$(
        impl Value for $text {
            const KIND: Kind = Kind::Text;

            #[inline(always)]
            fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
                match reader.plain_str() {
                    Some(text) => Ok(text.into_value()),
                    None => read_text(reader, style, Expected::TEXT).map(|text| text.into_owned().into()),
                }
            }

            #[inline]
            fn write(&self, writer: &mut Writer, _: &Style) {
                writer.string(self);
            }

            fn shape(style: &Style) -> Shape {
                Shape::scalar::<Self>(Scalar::Text, style)
            }

            fn null_equivalent() -> Option<Self> {
                Some("".into())
            }

            #[inline]
            fn flaw(&self, style: &Style) -> Option<Flaw> {
                (self.is_empty() && !style.allows_empty()).then_some(faults::empty)
            }
        }

        accept_any_context!($text);
    )*};
}

texts!(String, Box<str>, Rc<str>, Arc<str>, Cow<'static, str>);
