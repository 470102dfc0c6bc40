//! `bool`.

use crate::contract::{FieldValue, Job, Kind, Reader, Refusal, accept_any_context, describe_scalar};
use crate::data::{ValueOptions, spelling};
use crate::description::{ScalarKind, Type};
use crate::errors::{Expected, Failed};
use crate::wire::form::FormNode;
use crate::wire::{Token, Writer, cells};

const FORMS: &str = "write true or false, yes or no, on or off, 1 or 0";

/// A form's checkbox, before or after a hidden input of the same name that is off.
fn ticked_checkbox(reader: &Reader<'_>) -> Option<bool> {
    let (form, FormNode::Several(several)) = reader.cursor.form_node()? else { return None };
    let flat = form.flat();
    let flag = |pair| {
        flat.text(pair).and_then(|text| if text.is_empty() { Some(false) } else { spelling::flag(text) })
    };
    let [first, second] = <[u32; 2]>::try_from(&*several.pairs).ok()?.map(flag);
    Some(first? || second?).filter(|_| reader.cursor.is_browser() && [first, second].contains(&Some(false)))
}

#[inline(never)]
fn read_any(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<bool, Failed> {
    if let Some(flag) =
        reader.cursor.cell().map_or_else(|| ticked_checkbox(reader), |(form, text)| form.flag(text))
    {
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

    #[inline]
    fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        let cursor = &mut reader.cursor;
        let plain =
            if job.reads_cells() { cursor.cell_text().and_then(cells::flag) } else { cursor.plain_bool() };
        plain.map_or_else(|| read_any(reader, options), Ok)
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.bool(*self);
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        describe_scalar::<Self>(ScalarKind::Bool, options)
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(false)
    }
}

accept_any_context!(bool);
