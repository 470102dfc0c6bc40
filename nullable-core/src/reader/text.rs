//! The reader's moves on JSON text. Between moves it stands on the first byte of a token.

use std::borrow::Cow;

use super::scan::{self, Stop};
use super::syntax::{self, Wanted};
use super::{Reader, Token};
use crate::errors::Failed;
use crate::input::Numeral;

/// From this depth on, looking ahead notes where long values end. Without that, each level of a
/// deep document whose tags come last would scan all that is below it.
const NOTES_FROM_DEPTH: usize = 4;
const NOTED_LENGTH: usize = 128;

impl<'a> Reader<'a> {
    #[inline(always)]
    pub(crate) fn bytes(&self) -> &'a [u8] {
        self.text.as_bytes()
    }

    #[inline(always)]
    pub(crate) fn byte(&self) -> Option<u8> {
        self.bytes().get(self.offset).copied()
    }

    /// Moves to the first token at or after `offset`.
    #[inline(always)]
    pub(crate) fn seek(&mut self, offset: usize) {
        self.offset = scan::after_space(self.bytes(), offset);
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn stop(&mut self, (offset, wanted): Stop) -> Failed {
        let (bytes, first_line) = (self.bytes(), self.first_line);
        self.report.halt(|| syntax::diagnose(bytes, offset, wanted, first_line))
    }

    /// Steps into a list or an object, and says whether it has anything in it.
    #[inline(always)]
    pub(crate) fn open(&mut self, closer: u8) -> bool {
        self.seek(self.offset + 1);
        self.byte() != Some(closer)
    }

    /// Moves from the end of a value to the next one, or to `closer`, and says whether there is one.
    #[inline(always)]
    pub(crate) fn advance(&mut self, closer: u8) -> Result<bool, Failed> {
        self.advance_in(self.bytes(), closer)
    }

    /// The same, for a caller that has the reader's bytes at hand.
    #[inline(always)]
    pub(crate) fn advance_in(&mut self, bytes: &[u8], closer: u8) -> Result<bool, Failed> {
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
    fn advance_over_space(&mut self, closer: u8) -> Result<bool, Failed> {
        self.seek(self.offset);
        match self.byte() {
            Some(b',') => {
                self.seek(self.offset + 1);
                Ok(true)
            }
            Some(byte) if byte == closer => Ok(false),
            _ if closer == b']' => Err(self.stop((self.offset, Wanted::ListComma))),
            _ => Err(self.stop((self.offset, Wanted::ObjectComma))),
        }
    }

    /// Reads a key and its colon.
    #[inline(always)]
    pub(crate) fn text_key(&mut self) -> Result<Cow<'a, str>, Failed> {
        self.expect(b'"', Wanted::Key)?;
        let key = self.string()?;
        self.colon()?;
        Ok(key)
    }

    #[inline(always)]
    fn expect(&mut self, byte: u8, wanted: Wanted) -> Result<(), Failed> {
        if self.byte() == Some(byte) { Ok(()) } else { Err(self.stop((self.offset, wanted))) }
    }

    #[inline(always)]
    fn colon(&mut self) -> Result<(), Failed> {
        self.seek(self.offset);
        self.expect(b':', Wanted::Colon)?;
        self.seek(self.offset + 1);
        Ok(())
    }

    #[inline(always)]
    pub(super) fn string(&mut self) -> Result<Cow<'a, str>, Failed> {
        let start = self.offset + 1;
        let plain = scan::plain_end(self.bytes(), start);
        if self.bytes().get(plain) == Some(&b'"') {
            self.offset = plain + 1;
            return Ok(Cow::Borrowed(self.text.split_at(plain).0.split_at(start).1));
        }
        self.escaped_string(start, plain)
    }

    #[inline(never)]
    fn escaped_string(&mut self, start: usize, plain: usize) -> Result<Cow<'a, str>, Failed> {
        let end = scan::string_end(self.bytes(), plain).map_err(|stop| self.stop(stop))?;
        self.offset = end + 1;
        Ok(Cow::Owned(scan::unescape(&self.text[start..end])))
    }

    #[inline(always)]
    pub(super) fn word<const N: usize>(&mut self, word: &[u8; N]) -> bool {
        let found = scan::chunk_at(self.bytes(), self.offset) == Some(word);
        if found {
            self.offset += N;
        }
        found
    }

    pub(super) fn text_token(&mut self) -> Result<Token<'a>, Failed> {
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
    fn skip_string(&mut self) -> Result<(), Failed> {
        let end = scan::string_end(self.bytes(), self.offset + 1).map_err(|stop| self.stop(stop))?;
        self.offset = end + 1;
        Ok(())
    }

    /// Checks a value and moves past it.
    #[inline]
    pub(super) fn skip_text<const NOTING: bool>(&mut self) -> Result<(), Failed> {
        match self.byte() {
            Some(b'"') => self.skip_string(),
            Some(b'-' | b'0'..=b'9') => {
                let end = scan::number_end(self.bytes(), self.offset);
                self.offset = end.map_err(|stop| self.stop(stop))?;
                Ok(())
            }
            Some(opener @ (b'[' | b'{')) => self.skip_container::<NOTING>(opener),
            _ if self.word(b"null") || self.word(b"true") || self.word(b"false") => Ok(()),
            _ => Err(self.stop((self.offset, Wanted::Value))),
        }
    }

    fn skip_container<const NOTING: bool>(&mut self, opener: u8) -> Result<(), Failed> {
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
                self.skip_text::<NOTING>()?;
            }
            more = self.advance(closer)?;
        }
        self.offset += 1;
        self.ascend();
        Ok(())
    }

    fn skip_noting(&mut self) -> Result<(), Failed> {
        let start = self.offset;
        if !matches!(self.byte(), Some(b'[' | b'{')) {
            return self.skip_text::<false>();
        }
        if let Some(end) = self.notes.as_ref().and_then(|notes| notes.ends.get(&start)) {
            self.offset = *end;
            return Ok(());
        }
        self.skip_text::<true>()?;
        if self.offset - start >= NOTED_LENGTH {
            self.notes.get_or_insert_default().ends.insert(start, self.offset);
        }
        Ok(())
    }

    pub(super) fn pass_over_text(&mut self) -> Result<(), Failed> {
        if self.depth < NOTES_FROM_DEPTH { self.skip_text::<false>() } else { self.skip_noting() }
    }

    /// Checks that nothing follows the document.
    #[inline]
    pub(crate) fn finish(&mut self) {
        self.seek(self.offset);
        if self.byte().is_some() && self.report.proceed().is_ok() {
            self.stop((self.offset, Wanted::End));
        }
    }
}
