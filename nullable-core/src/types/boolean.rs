//! `bool`.

use super::{Kind, Refusal, Style, Value, accept_any_context};
use crate::errors::Failed;
use crate::errors::faults::Expected;
use crate::input::Input;
use crate::reader::{Node, Reader, Token};
use crate::shape::{Scalar, Shape};
use crate::writer::Writer;

const FORMS: &str = "write true or false, yes or no, on or off, 1 or 0";

fn from_text(text: &str) -> Option<bool> {
    let is_any = |words: [&str; 4]| words.iter().any(|word| text.trim().eq_ignore_ascii_case(word));
    if is_any(["true", "yes", "on", "1"]) {
        return Some(true);
    }
    is_any(["false", "no", "off", "0"]).then_some(false)
}

/// A form's hidden input, followed by the checkbox of the same name.
fn ticked_checkbox(reader: &Reader<'_>) -> Option<bool> {
    let Node::Input(Input::Array(values)) = reader.node else { return None };
    let [Input::String(hidden), Input::String(checkbox)] = values.as_slice() else { return None };
    let is_off = hidden.is_empty() || from_text(hidden) == Some(false);
    from_text(checkbox).filter(|_| is_off && reader.is_browser())
}

#[inline(never)]
fn read_any(reader: &mut Reader<'_>, style: &Style) -> Result<bool, Failed> {
    if let Some(flag) = ticked_checkbox(reader) {
        return Ok(flag);
    }
    reader.scalar(style, Expected("boolean", "a boolean"), |token, coerce| match token {
        Token::Bool(flag) => Ok(flag),
        Token::Text(text) if coerce => from_text(&text).ok_or(Refusal::Content(FORMS)),
        Token::Number(number) if coerce => match number.with_digits(|digits| digits.scaled::<u8>(0)) {
            Some(digit @ (0 | 1)) => Ok(digit == 1),
            _ => Err(Refusal::Content(FORMS)),
        },
        _ => Err(Refusal::Kind),
    })
}

impl Value for bool {
    const KIND: Kind = Kind::Bool;

    #[inline(always)]
    fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
        reader.plain_bool().map_or_else(|| read_any(reader, style), Ok)
    }

    #[inline]
    fn write(&self, writer: &mut Writer, _: &Style) {
        writer.bool(*self);
    }

    fn shape(style: &Style) -> Shape {
        Shape::scalar::<Self>(Scalar::Bool, style)
    }

    fn null_equivalent() -> Option<Self> {
        Some(false)
    }
}

accept_any_context!(bool);
