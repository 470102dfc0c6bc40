//! The cursor's moves on JSON text. Between moves it stands on the first byte of a token.

use std::borrow::Cow;

use super::{Cursor, StopCause, Stopped, Token};
use crate::data::Numeral;
use crate::wire::scan;
use crate::wire::scan::BadSyntax;
use crate::wire::syntax::Wanted;

/// From this depth on, looking ahead notes where long values end. Without that, each level of a
/// deep document whose tags come last would scan all that is below it.
const NOTES_FROM_DEPTH: usize = 4;
const NOTED_LENGTH: usize = 128;

impl<'a> Cursor<'a> {
    #[inline]
    pub fn bytes(&self) -> &'a [u8] {
        self.text.as_bytes()
    }

    #[inline]
    pub fn byte(&self) -> Option<u8> {
        self.bytes().get(self.offset).copied()
    }

    /// Moves to the first token at or after `offset`.
    #[inline]
    pub fn seek(&mut self, offset: usize) {
        self.offset = scan::after_space(self.bytes(), offset);
    }

    /// Steps into a list or an object, and says whether it has anything in it.
    #[inline]
    pub fn open(&mut self, closer: u8) -> bool {
        self.seek(self.offset + 1);
        self.byte() != Some(closer)
    }

    /// Moves from the end of a value to the next one, or to `closer`, and says whether there is one.
    #[inline]
    pub fn advance(&mut self, closer: u8) -> Result<bool, Stopped> {
        let bytes = self.bytes();
        match bytes.get(self.offset).copied() {
            Some(b',') => {
                self.offset = scan::after_space(bytes, self.offset + 1);
                Ok(true)
            }
            Some(byte) if byte == closer => Ok(false),
            _ => self.advance_over_space(closer),
        }
    }

    #[inline(never)]
    fn advance_over_space(&mut self, closer: u8) -> Result<bool, Stopped> {
        self.seek(self.offset);
        match self.byte() {
            Some(b',') => {
                self.seek(self.offset + 1);
                Ok(true)
            }
            Some(byte) if byte == closer => Ok(false),
            _ if closer == b']' => Err(self.bad_syntax((self.offset, Wanted::ListComma))),
            _ => Err(self.bad_syntax((self.offset, Wanted::ObjectComma))),
        }
    }

    /// Reads a key and its colon.
    #[inline(always)]
    pub fn text_key(&mut self) -> Result<Cow<'a, str>, Stopped> {
        self.expect(b'"', Wanted::Key)?;
        let key = self.string()?;
        self.colon()?;
        Ok(key)
    }

    #[inline]
    fn expect(&mut self, byte: u8, wanted: Wanted) -> Result<(), Stopped> {
        if self.byte() == Some(byte) { Ok(()) } else { Err(self.bad_syntax((self.offset, wanted))) }
    }

    #[inline]
    fn colon(&mut self) -> Result<(), Stopped> {
        if self.byte() != Some(b':') {
            self.seek(self.offset);
            self.expect(b':', Wanted::Colon)?;
        }
        self.seek(self.offset + 1);
        Ok(())
    }

    #[inline(always)]
    pub(super) fn string(&mut self) -> Result<Cow<'a, str>, Stopped> {
        let start = self.offset + 1;
        let plain = scan::plain_end(self.bytes(), start);
        if self.bytes().get(plain) == Some(&b'"') {
            self.offset = plain + 1;
            return Ok(Cow::Borrowed(self.text.split_at(plain).0.split_at(start).1));
        }
        self.escaped_string(start, plain)
    }

    #[inline(never)]
    fn escaped_string(&mut self, start: usize, plain: usize) -> Result<Cow<'a, str>, Stopped> {
        let mut decoded = String::with_capacity(scan::last_end(self.bytes(), plain) - start);
        let end =
            scan::unescape(self.text, start, plain, &mut decoded).map_err(|stop| self.bad_syntax(stop))?;
        self.offset = end + 1;
        Ok(Cow::Owned(decoded))
    }

    #[inline]
    pub(super) fn word<const N: usize>(&mut self, word: &[u8; N]) -> bool {
        let found = scan::chunk_at(self.bytes(), self.offset) == Some(word);
        if found {
            self.offset += N;
        }
        found
    }

    pub(super) fn text_token(&mut self) -> Result<Token<'a>, Stopped> {
        let start = self.offset;
        if self.byte() == Some(b'"') {
            return self.string().map(Token::Text);
        }
        self.skip_text::<false>()?;
        Ok(match self.bytes()[start] {
            b'n' => Token::Null,
            b't' => Token::Bool(true),
            b'f' => Token::Bool(false),
            b'[' => Token::List,
            b'{' => Token::Object,
            _ => Token::Number(Numeral::Text(Cow::Borrowed(&self.text[start..self.offset]))),
        })
    }

    #[inline(always)]
    fn skip_string(&mut self) -> Result<(), Stopped> {
        let mut end = scan::plain_end(self.bytes(), self.offset + 1);
        if self.bytes().get(end) != Some(&b'"') {
            end = scan::string_end(self.bytes(), end).map_err(|stop| self.bad_syntax(stop))?;
        }
        self.offset = end + 1;
        Ok(())
    }

    /// Checks a value and moves past it.
    #[inline]
    pub(super) fn skip_text<const NOTING: bool>(&mut self) -> Result<(), Stopped> {
        self.skip_value::<NOTING>()
    }

    #[inline(always)]
    fn skip_value<const NOTING: bool>(&mut self) -> Result<(), Stopped> {
        match self.byte() {
            Some(b'"') => self.skip_string(),
            Some(b'-' | b'0'..=b'9') => {
                let end = scan::number_end(self.bytes(), self.offset);
                self.offset = end.map_err(|stop| self.bad_syntax(stop))?;
                Ok(())
            }
            Some(opener @ (b'[' | b'{')) => self.skip_container::<NOTING>(opener),
            _ if self.word(b"null") || self.word(b"true") || self.word(b"false") => Ok(()),
            _ => Err(self.bad_syntax((self.offset, Wanted::Value))),
        }
    }

    #[inline(never)]
    fn skip_container<const NOTING: bool>(&mut self, opener: u8) -> Result<(), Stopped> {
        let closer = if opener == b'[' { b']' } else { b'}' };
        self.descend()?;
        let mut more = self.open(closer);
        while more {
            if opener == b'{' {
                self.expect(b'"', Wanted::Key)?;
                self.skip_string()?;
                self.colon()?;
            }
            if NOTING && opener == b'{' {
                self.skip_noting()?;
            } else {
                self.skip_value::<NOTING>()?;
            }
            more = self.advance(closer)?;
        }
        self.close();
        Ok(())
    }

    fn skip_noting(&mut self) -> Result<(), Stopped> {
        let start = self.offset;
        if !matches!(self.byte(), Some(b'[' | b'{')) {
            return self.skip_text::<false>();
        }
        if let Some(end) = self.ends.as_ref().and_then(|ends| ends.get(&start)) {
            self.offset = *end;
            return Ok(());
        }
        self.skip_text::<true>()?;
        if self.offset - start >= NOTED_LENGTH {
            self.ends.get_or_insert_default().insert(start, self.offset);
        }
        Ok(())
    }

    /// As `pass_over`, with no call for a scalar.
    #[inline(always)]
    pub fn pass_over_in_text(&mut self) -> Result<(), Stopped> {
        if matches!(self.byte(), Some(b'[' | b'{')) {
            self.pass_over_text()
        } else {
            self.skip_value::<false>()
        }
    }

    pub(super) fn pass_over_text(&mut self) -> Result<(), Stopped> {
        if self.depth < NOTES_FROM_DEPTH { self.skip_text::<false>() } else { self.skip_noting() }
    }

    /// Steps out of a list or an object, on whose closing bracket it stands.
    #[inline]
    pub fn close(&mut self) {
        self.offset += 1;
        self.ascend();
    }

    /// Checks that nothing follows the document.
    #[inline]
    pub fn finish(&mut self) -> Result<(), Stopped> {
        self.seek(self.offset);
        if self.byte().is_some() { Err(self.bad_syntax((self.offset, Wanted::End))) } else { Ok(()) }
    }

    fn bad_syntax(&mut self, syntax: BadSyntax) -> Stopped {
        self.stop(StopCause::Syntax(syntax))
    }
}
