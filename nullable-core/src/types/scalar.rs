//! The general path that every scalar type falls back to.

use super::Style;
use crate::errors::faults::{self, Expected};
use crate::errors::{Error, Failed};
use crate::reader::{Reader, Token};

/// Why a token does not become a value.
pub(crate) enum Refusal {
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
        style: &Style,
        expected: Expected<'_>,
        convert: impl FnOnce(Token<'a>, bool) -> Result<T, Refusal>,
    ) -> Result<T, Failed> {
        if self.at_repeated_key() {
            return Err(self.mismatch(expected));
        }
        let (found, token) = (self.found(), self.token()?);
        convert(token, self.coerces(style)).map_err(|refusal| {
            self.report.add(|| match refusal {
                Refusal::Kind => faults::wrong_type(expected, found),
                Refusal::Content(advice) => faults::unreadable(expected, found, advice),
                Refusal::Other(error) => error,
            })
        })
    }
}
