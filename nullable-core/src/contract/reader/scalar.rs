//! The general path that every scalar type falls back to.

use std::borrow::Cow;

use super::Reader;
use crate::data::{Decimals, ValueOptions};
use crate::errors::{Error, Expected, Failed, messages};
use crate::wire::{Cursor, Token};

/// Why a token does not become a value.
pub enum Refusal {
    /// It is the wrong kind of thing.
    Kind,
    /// Its content does not read. The advice may be empty.
    Content(&'static str),
    Other(Error),
}

impl Refusal {
    pub const ROUNDED: Self =
        Self::Content("it came as a float, which may have lost its last digits; send it as text");
}

impl<'a> Reader<'a> {
    /// Reads one token and hands it to `convert`, which is told whether it may coerce.
    pub(crate) fn scalar<T>(
        &mut self,
        options: &ValueOptions,
        expected: Expected<'_>,
        convert: impl FnOnce(Token<'a>, bool) -> Result<T, Refusal>,
    ) -> Result<T, Failed> {
        if self.cursor.at_repeated_key() {
            return Err(self.mismatch(expected));
        }
        let found = self.cursor.found();
        let token = self.step(Cursor::token)?;
        convert(token, self.coerces(options)).map_err(|refusal| {
            self.report.add(|| match refusal {
                Refusal::Kind => messages::wrong_type(expected, found),
                Refusal::Content(advice) => messages::unreadable(expected, found, advice),
                Refusal::Other(error) => error,
            })
        })
    }
    /// As `scalar`, for a number. One that is text is handed over with a decimal point.
    #[inline]
    pub(crate) fn number<T>(
        &mut self,
        options: &ValueOptions,
        expected: Expected<'_>,
        convert: impl FnOnce(Token<'a>, bool) -> Result<T, Refusal>,
    ) -> Result<T, Failed> {
        let decimals = self.cursor.decimals;
        self.scalar(options, expected, |token, coerce| match token {
            Token::Text(text) if decimals != Decimals::Point => {
                convert(Token::Text(with_point(text, decimals)?), coerce)
            }
            token => convert(token, coerce),
        })
    }
}

fn with_point(text: Cow<'_, str>, decimals: Decimals) -> Result<Cow<'_, str>, Refusal> {
    match decimals {
        Decimals::Point => Ok(text),
        #[cfg(feature = "csv")]
        _ => crate::wire::csv::with_point(text, decimals).map_err(Refusal::Content),
    }
}

/// Reads text, or a number or a boolean as text where coercion is on.
#[inline(never)]
pub fn read_text<'a>(
    reader: &mut Reader<'a>,
    options: &ValueOptions,
    expected: Expected<'_>,
) -> Result<Cow<'a, str>, Failed> {
    reader.scalar(options, expected, |token, coerce| match token {
        Token::Text(text) => Ok(text),
        Token::Number(number) if coerce && number.is_rounded() => Err(Refusal::ROUNDED),
        Token::Number(number) if coerce => number.canonical().map(Cow::Owned).ok_or(Refusal::Kind),
        Token::Bool(flag) if coerce => Ok(Cow::Borrowed(if flag { "true" } else { "false" })),
        _ => Err(Refusal::Kind),
    })
}
