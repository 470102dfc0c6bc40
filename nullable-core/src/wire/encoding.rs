//! From bytes to text: UTF-8, or UTF-16 that a byte-order mark announces.

use std::borrow::Cow;

use super::syntax;
use super::syntax::{Cause, Wanted};
use crate::errors::{Error, Location};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
}

const NOT_UTF8: Cause =
    Cause("encoding", "the input is not UTF-8: if it is Windows-1252 or Latin-1, save it again as UTF-8");
const NOT_UTF16: Cause =
    Cause("encoding", "the input has the byte-order mark of UTF-16, but is not valid UTF-16");
const UTF32: Cause = Cause("encoding", "the input is UTF-32: save it again as UTF-8");
const CUT_OFF: Cause = Cause("cut_off", "the input is cut off: it ends in the middle of a character");

impl Encoding {
    pub fn of(start: &[u8]) -> Self {
        match start {
            [0xff, 0xfe, ..] => Self::Utf16Le,
            [0xfe, 0xff, ..] => Self::Utf16Be,
            _ => Self::Utf8,
        }
    }

    /// Leaves out a byte-order mark.
    #[inline]
    pub fn decode(self, bytes: &[u8], first_line: usize) -> Result<Cow<'_, str>, Error> {
        let fault = |cause: Cause, before: &[u8]| cause.at(Location::start_of(first_line).after(before));
        if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = bytes {
            return Err(fault(UTF32, &[]));
        }
        let unit = match self {
            Self::Utf16Le => u16::from_le_bytes,
            Self::Utf16Be => u16::from_be_bytes,
            Self::Utf8 => {
                let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
                return str::from_utf8(bytes).map(Cow::Borrowed).map_err(|error| {
                    let valid = &bytes[..error.valid_up_to()];
                    // UTF-16 with no mark has a NUL byte in its first character.
                    match valid.iter().take(2).position(|byte| *byte == 0) {
                        Some(nul) => syntax::diagnose(valid, nul, Wanted::Value, first_line),
                        None => fault(if error.error_len().is_some() { NOT_UTF8 } else { CUT_OFF }, valid),
                    }
                });
            }
        };
        let (units, odd) = bytes.as_chunks();
        // The first half of a surrogate pair may be all that a cut has left of it.
        let (units, is_cut) = match units {
            [whole @ .., last] if (0xd800..0xdc00).contains(&unit(*last)) => (whole, true),
            _ => (units, !odd.is_empty()),
        };
        let mut units = units.iter().copied().map(unit).peekable();
        units.next_if_eq(&0xfeff);
        let mut text = String::with_capacity(bytes.len() / 2);
        for character in char::decode_utf16(units) {
            text.push(character.map_err(|_| fault(NOT_UTF16, text.as_bytes()))?);
        }
        if is_cut { Err(fault(CUT_OFF, text.as_bytes())) } else { Ok(text.into()) }
    }
}

#[inline]
pub fn decode(bytes: &[u8], first_line: usize) -> Result<Cow<'_, str>, Error> {
    Encoding::of(bytes).decode(bytes, first_line)
}
