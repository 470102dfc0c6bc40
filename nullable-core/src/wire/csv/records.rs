//! Cuts a stream into rows and cells, and keeps no more of a row than the limit allows.

use std::borrow::Cow;
use std::io::{self, Read};

use csv_core::{ReadRecordResult, ReaderBuilder};

use super::Window;
use super::plain::{Cuts, Unsplit};
use crate::errors::{Error, messages};
use crate::wire::form::Span;

/// Why a row has no cells.
#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    TooLarge(usize),
    Encoding,
    OpenQuote,
    AfterQuote,
    BeforeQuote,
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        let (cause, message) = match fault {
            Fault::TooLarge(most) => return messages::too_large(most),
            Fault::Encoding => (
                "encoding",
                "the row is not UTF-8: if the file is Windows-1252 or Latin-1, state its `encoding`, or save it again as UTF-8",
            ),
            Fault::OpenQuote => ("quote", "a quote is left open, so the cell runs to the end of the file"),
            Fault::AfterQuote => (
                "quote",
                "a cell goes on after its closing quote: is a quote left open, or one inside it not doubled?",
            ),
            Fault::BeforeQuote => ("quote", "a space stands before the quote that opens a cell: remove it"),
        };
        messages::syntax(cause, message)
    }
}

pub struct Records<R> {
    pub window: Window<R>,
    /// It is built for the first row that needs it.
    parser: Option<Box<csv_core::Reader>>,
    delimiter: u8,
    /// The cells that the parser gives, one after another, and where each ends. Both have room to spare.
    text: Vec<u8>,
    ends: Vec<usize>,
    count: usize,
    /// The length of a row that needs no parser, and still stands in the window.
    in_place: Option<usize>,
    cuts: Cuts,
    /// Such a row is read from here if it has doubled quotes.
    undoubled: String,
    fault: Option<Fault>,
    lines: LineCount,
    /// The line that the row starts on.
    pub line: usize,
}

/// LF, CRLF and a lone CR each end a line.
struct LineCount {
    next: usize,
    is_after_return: bool,
}

impl LineCount {
    #[inline]
    fn pass(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.next += usize::from(byte == b'\r' || (byte == b'\n' && !self.is_after_return));
            self.is_after_return = byte == b'\r';
        }
    }
}

/// One row.
#[derive(Clone, Copy)]
pub struct Cells<'r> {
    pub text: &'r str,
    pub spans: &'r [Span],
}

impl<'r> Cells<'r> {
    #[inline]
    pub fn len(self) -> usize {
        self.spans.len()
    }

    /// That of a blank cell is empty.
    #[inline]
    pub fn text_of(self, cell: usize) -> &'r str {
        self.spans[cell].cell_of(self.text)
    }

    #[inline]
    pub fn is_blank(self) -> bool {
        self.iter().all(str::is_empty)
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = &'r str> + Clone {
        self.spans.iter().map(move |span| span.cell_of(self.text))
    }
}

impl<R> Records<R> {
    pub fn new(window: Window<R>, delimiter: u8) -> Self {
        Self {
            window,
            parser: None,
            delimiter,
            text: vec![0; 256],
            ends: vec![0; 16],
            count: 0,
            in_place: None,
            cuts: Cuts::default(),
            undoubled: String::new(),
            fault: None,
            lines: LineCount { next: 1, is_after_return: false },
            line: 0,
        }
    }

    /// It is for the start of a row.
    pub fn set_delimiter(&mut self, delimiter: u8) {
        self.parser = None;
        self.delimiter = delimiter;
    }

    #[inline(always)]
    pub fn cells(&self) -> Result<Cells<'_>, Fault> {
        self.fault.map_or(Ok(()), Err)?;
        let text = match self.in_place {
            Some(length) if self.cuts.doubled.is_empty() => self.window.text(length),
            Some(_) => Some(&*self.undoubled),
            None => self.parsed_text(),
        };
        Ok(Cells { text: text.ok_or(Fault::Encoding)?, spans: &self.cuts.spans })
    }

    /// Two cells may each have half a character.
    fn parsed_text(&self) -> Option<&str> {
        let ends = &self.ends[..self.count];
        let text = str::from_utf8(&self.text[..ends.last().copied().unwrap_or(0)]).ok();
        text.filter(|text| ends.iter().all(|end| text.is_char_boundary(*end)))
    }

    /// What can be made out of the row, whatever its fault.
    pub fn lossy_cells(&self) -> Vec<Cow<'_, str>> {
        let bytes = match self.in_place {
            Some(_) if self.cuts.doubled.is_empty() => self.window.bytes(),
            Some(_) => self.undoubled.as_bytes(),
            None => &self.text,
        };
        self.cuts
            .spans
            .iter()
            .map(|span| String::from_utf8_lossy(&bytes[span.start as usize..span.end as usize]))
            .collect()
    }

    /// Moves past bytes that are no row.
    #[inline]
    fn pass(&mut self, count: usize) {
        self.lines.pass(&self.window.bytes()[..count]);
        self.window.consume(count);
    }

    /// Makes each CRLF in a cell an LF, so that a file reads the same whatever saved it.
    fn unify_line_breaks(&mut self) {
        let mut read = 0;
        let mut write = 0;
        for end in &mut self.ends[..self.count] {
            while read < *end {
                if !self.text[read..*end].starts_with(b"\r\n") {
                    self.text[write] = self.text[read];
                    write += 1;
                }
                read += 1;
            }
            *end = write;
        }
    }
}

impl<R: Read> Records<R> {
    /// Reads the next row, and says whether there was one. One of more than `most` bytes is refused as soon as
    /// it passes that, and its rest is passed over by the next call.
    #[inline]
    pub fn advance(&mut self, most: usize) -> io::Result<bool> {
        if !self.pass_row_in_place() && !self.find_row()? {
            return Ok(false);
        }
        self.line = self.lines.next;
        let length = match self.cuts.split(self.window.bytes(), self.delimiter) {
            Err(Unsplit::Unfinished) => self.split_last(most)?,
            length => length.ok(),
        };
        self.in_place = length.filter(|length| {
            *length <= most
                && self.delimiter.is_ascii()
                && (self.cuts.doubled.is_empty() || self.undouble(*length))
        });
        if self.in_place.is_none() {
            self.take_parsed_row(most)?;
        }
        Ok(true)
    }

    /// Moves past a row that stands in the window and past its line break, if the next row follows at once.
    #[inline]
    fn pass_row_in_place(&mut self) -> bool {
        let Some(length) = self.in_place else { return false };
        let (ending, next) = match self.window.bytes().get(length..) {
            Some([b'\r', b'\n', next, ..]) => (2, next),
            Some([b'\n', next, ..]) => (1, next),
            _ => return false,
        };
        if matches!(next, b'\n' | b'\r') {
            return false;
        }
        self.in_place = None;
        self.lines = LineCount { next: self.lines.next + 1, is_after_return: false };
        self.window.consume(length + ending);
        true
    }

    /// Moves past what is left of the last row, and past empty lines. Says whether anything follows.
    #[inline(never)]
    fn find_row(&mut self) -> io::Result<bool> {
        if let Some(length) = self.in_place.take() {
            self.lines.is_after_return = false;
            self.window.consume(length);
        } else if let Some(Fault::TooLarge(_)) = self.fault.take() {
            self.pass_rest()?;
        }
        loop {
            match self.window.bytes().first() {
                Some(b'\n' | b'\r') => self.pass(1),
                Some(_) => return Ok(true),
                None => {
                    self.line = self.lines.next;
                    if !self.window.extend()? {
                        return Ok(false);
                    }
                }
            }
        }
    }

    /// For the row at the end of the window. Making the parser costs as much as reading some 100 rows.
    #[cold]
    fn split_last(&mut self, most: usize) -> io::Result<Option<usize>> {
        if self.window.bytes().len() <= most {
            self.window.extend()?;
        }
        Ok(self.cuts.split(self.window.bytes(), self.delimiter).ok())
    }

    /// Says whether it could. The parser has its own way with bytes that are no text, and with a quote as delimiter.
    #[inline(never)]
    fn undouble(&mut self, length: usize) -> bool {
        let row = self.window.text(length).filter(|_| self.delimiter != b'"');
        row.map(|row| self.cuts.undouble(row, &mut self.undoubled)).is_some()
    }

    #[inline(never)]
    fn take_parsed_row(&mut self, most: usize) -> io::Result<()> {
        self.parse_row(most)?;
        let ends = &self.ends[..if let Some(Fault::TooLarge(_)) = self.fault { 0 } else { self.count }];
        self.cuts.spans.clear();
        self.cuts.spans.extend([0].iter().chain(ends).zip(ends).map(|(start, end)| Span::new(*start, *end)));
        Ok(())
    }

    fn parse_row(&mut self, most: usize) -> io::Result<()> {
        let (length, is_whole) = self.parse(most)?;
        let raw = &self.window.bytes()[..length];
        if length - usize::from(is_whole && matches!(raw.last(), Some(b'\n' | b'\r'))) > most {
            self.fault = Some(Fault::TooLarge(most));
            self.count = usize::from(is_whole);
            self.pass(length);
        } else {
            self.fault = misquoted(raw, self.delimiter);
            let breaks =
                raw[..length - 1].iter().fold(false, |has, byte| has | matches!(byte, b'\n' | b'\r'));
            if breaks {
                self.unify_line_breaks();
            }
            let before_last = if breaks { 0 } else { length - 1 };
            self.lines.is_after_return = false;
            self.window.consume(before_last);
            self.pass(length - before_last);
        }
        Ok(())
    }

    /// How many bytes of the window it has read, and whether they are the whole row.
    #[inline]
    fn parse(&mut self, most: usize) -> io::Result<(usize, bool)> {
        let mut length = 0;
        let mut written = 0;
        let parser = self.parser.get_or_insert_with(|| {
            let mut parser = ReaderBuilder::new().delimiter(self.delimiter).build();
            // It drops a byte-order mark from the first bytes that it is given, which may be those of any row.
            parser.read_record(b"\n", &mut [0], &mut [0]);
            parser.into()
        });
        self.count = 0;
        loop {
            // The parser takes no bytes for the end of the file.
            if length == self.window.bytes().len() {
                self.window.extend()?;
            }
            let input = &self.window.bytes()[length..];
            let text = &mut self.text[written..];
            let ends = &mut self.ends[self.count..];
            let (result, read, wrote, ended) = parser.read_record(input, text, ends);
            length += read;
            written += wrote;
            self.count += ended;
            match result {
                ReadRecordResult::Record | ReadRecordResult::End => return Ok((length, true)),
                _ if length > most => return Ok((length, false)),
                ReadRecordResult::InputEmpty => {}
                ReadRecordResult::OutputFull => self.text.resize(self.text.len() * 2, 0),
                ReadRecordResult::OutputEndsFull => self.ends.resize(self.ends.len() * 2, 0),
            }
        }
    }

    #[cold]
    fn pass_rest(&mut self) -> io::Result<()> {
        let mut is_whole = self.count > 0;
        while let Some(parser) = self.parser.as_mut().filter(|_| !is_whole) {
            if self.window.bytes().is_empty() {
                self.window.extend()?;
            }
            let (result, read, ..) = parser.read_record(self.window.bytes(), &mut self.text, &mut self.ends);
            self.pass(read);
            is_whole = matches!(result, ReadRecordResult::Record | ReadRecordResult::End);
        }
        Ok(())
    }
}

/// The parser makes something of any quote, and would so join rows, or keep the quotes as text.
fn misquoted(raw: &[u8], delimiter: u8) -> Option<Fault> {
    let is_end = |byte: &u8| [delimiter, b'\n', b'\r'].contains(byte);
    let mut rest = raw;
    while !rest.is_empty() {
        let is_quoted = rest[0] == b'"';
        while let [b'"', inside @ ..] = rest {
            let Some(end) = inside.iter().position(|byte| *byte == b'"') else {
                return Some(Fault::OpenQuote);
            };
            rest = &inside[end + 1..];
        }
        let (bare, after) = rest.split_at(rest.iter().position(is_end).unwrap_or(rest.len()));
        match bare.trim_ascii_start() {
            [_, ..] if is_quoted => return Some(Fault::AfterQuote),
            [b'"', ..] => return Some(Fault::BeforeQuote),
            _ => rest = after.get(1..).unwrap_or_default(),
        }
    }
    None
}
