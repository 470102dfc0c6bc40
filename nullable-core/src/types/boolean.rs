//! `bool`.

use crate::contract::{FieldValue, Kind, Reader, Refusal, accept_any_context, describe_scalar};
use crate::data::{Input, ValueOptions, spelling};
use crate::description::{ScalarKind, Type};
use crate::errors::{Expected, Failed};
use crate::wire::{Node, Token, Writer};

const FORMS: &str = "write true or false, yes or no, on or off, 1 or 0";

/// A form's hidden input, followed by the checkbox of the same name.
fn ticked_checkbox(reader: &Reader<'_>) -> Option<bool> {
    let Node::Input(Input::Array(values)) = reader.cursor.node() else { return None };
    let [Input::String(hidden), Input::String(checkbox)] = values.as_slice() else { return None };
    let is_off = hidden.is_empty() || spelling::flag(hidden) == Some(false);
    spelling::flag(checkbox).filter(|_| is_off && reader.cursor.is_browser())
}

#[inline(never)]
fn read_any(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<bool, Failed> {
    if let Some(flag) = ticked_checkbox(reader) {
        return Ok(flag);
    }
    reader.scalar(options, Expected("boolean", "a boolean"), |token, coerce| match token {
        Token::Bool(flag) => Ok(flag),
        Token::Text(text) if coerce => spelling::flag(&text).ok_or(Refusal::Content(FORMS)),
        Token::Number(number) if coerce => match number.with_digits(|digits| digits.scaled::<u8>(0)) {
            Some(digit @ (0 | 1)) => Ok(digit == 1),
            _ => Err(Refusal::Content(FORMS)),
        },
        _ => Err(Refusal::Kind),
    })
}

impl FieldValue for bool {
    const KIND: Kind = Kind::Bool;

    #[inline(always)]
    fn read(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<Self, Failed> {
        reader.cursor.plain_bool().map_or_else(|| read_any(reader, options), Ok)
    }

    #[inline]
    fn write(&self, writer: &mut Writer, _: &ValueOptions) {
        writer.bool(*self);
    }

    fn __describe(options: &ValueOptions) -> Type {
        describe_scalar::<Self>(ScalarKind::Bool, options)
    }

    fn null_equivalent() -> Option<Self> {
        Some(false)
    }
}

accept_any_context!(bool);
