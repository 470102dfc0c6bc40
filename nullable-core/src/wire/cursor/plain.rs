//! Shortcuts for a value that is in its own JSON form already.

use super::{Cursor, Node, Piece, PlainNumber, floats, numbers};
use crate::data::{Found, Input};
use crate::wire::scan;

impl<'a> Cursor<'a> {
    /// Runs shortcuts, and goes back if they come to nothing.
    #[cfg(feature = "chrono")]
    #[inline]
    pub fn try_plain<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.offset;
        let value = read(self);
        if value.is_none() {
            self.offset = start;
        }
        value
    }

    /// Whether a value stands here that no convention for blanks applies to.
    #[inline]
    pub fn at_plain_value(&self) -> bool {
        match self.byte() {
            Some(byte) => byte != b'n',
            None => match self.node {
                Node::Json(value) => !value.is_null(),
                Node::Cell(text) => !text.is_empty(),
                Node::Key(_) | Node::Tape(..) => true,
                _ => self.at_other_plain_value(),
            },
        }
    }

    #[inline(never)]
    fn at_other_plain_value(&self) -> bool {
        matches!(self.node, Node::Input(input) if !input.is_null() && !input.is_undefined() && !self.is_form())
    }

    /// Reads text that needs no decoding. `None` leaves the cursor where it was, as below.
    #[inline(always)]
    pub fn plain_str(&mut self) -> Option<&'a str> {
        if self.byte() != Some(b'"') {
            return self.node.as_str();
        }
        let start = self.offset + 1;
        let end = scan::plain_end(self.bytes(), start);
        if self.bytes().get(end) != Some(&b'"') {
            return None;
        }
        self.offset = end + 1;
        Some(self.text.split_at_checked(end)?.0.split_at_checked(start)?.1)
    }

    /// Reads a key of JSON text that needs no decoding, and the colon right after it.
    #[inline(always)]
    pub fn plain_key(&mut self) -> Option<&'a str> {
        let start = self.offset + 1;
        (self.byte()? == b'"').then_some(())?;
        let end = scan::plain_end(self.bytes(), start);
        (scan::chunk_at(self.bytes(), end)? == b"\":").then_some(())?;
        let key = self.text.split_at_checked(end)?.0.split_at_checked(start)?.1;
        self.seek(end + 2);
        Some(key)
    }

    #[inline(always)]
    pub fn plain_integer<T: TryFrom<i64> + TryFrom<u64>>(&mut self) -> Option<T> {
        if let Node::Json(serde_json::Value::Number(number)) = self.node {
            return number
                .as_u64()
                .map_or_else(|| number.as_i64()?.try_into().ok(), |unsigned| unsigned.try_into().ok());
        }
        let (integer, end) = numbers::short_integer(self.bytes(), self.offset)?;
        let integer = T::try_from(integer).ok()?;
        self.offset = end;
        Some(integer)
    }

    #[inline(always)]
    pub fn plain_float(&mut self) -> Option<f64> {
        if !self.is_text() {
            return if let Node::Json(value) = self.node { value.as_number()?.as_f64() } else { None };
        }
        let (float, end) = numbers::short_float(self.bytes(), self.offset)?;
        self.offset = end;
        Some(float)
    }

    /// A short number of JSON text: an integer if it is written as one, and else the nearest float.
    #[inline]
    pub fn plain_number(&mut self) -> Option<PlainNumber> {
        let (number, end) = numbers::short_number(self.bytes(), self.offset)?;
        self.offset = end;
        Some(number)
    }

    #[inline]
    pub fn plain_f32(&mut self) -> Option<f32> {
        let (float, end) = numbers::short_float(self.bytes(), self.offset)?;
        floats::narrowed(float).inspect(|_| self.offset = end)
    }

    /// An integer that `plain_integer` leaves: a long one, a form's, or a tape's.
    #[inline]
    pub fn other_integer<T: TryFrom<i64> + TryFrom<u128>>(&mut self) -> Option<T> {
        if let Node::Tape(Found::Number, [Piece::Integer(integer)]) = self.node {
            return (*integer).try_into().ok();
        }
        if let Some((form, text)) = self.cell() {
            return form.integer(text)?.try_into().ok();
        }
        let (integer, end) = numbers::long_integer(self.bytes(), self.offset)?;
        T::try_from(u128::from(integer)).ok().inspect(|_| self.offset = end)
    }

    #[inline]
    pub fn tape_float(&self) -> Option<f64> {
        let Node::Tape(Found::Number, [Piece::Float(float)]) = self.node else { return None };
        float.is_finite().then_some(*float)
    }

    #[inline]
    pub fn plain_bool(&mut self) -> Option<bool> {
        if let Node::Json(serde_json::Value::Bool(flag)) | Node::Input(Input::Bool(flag)) = self.node {
            return Some(*flag);
        }
        if self.word(b"true") { Some(true) } else { self.word(b"false").then_some(false) }
    }

    #[inline]
    pub fn plain_null(&mut self) -> bool {
        self.word(b"null") || matches!(self.node, Node::Json(serde_json::Value::Null))
    }
}
