//! Cuts a stream into rows and cells, and keeps no more of a row than the limit allows.

use std::borrow::Cow;
use std::io::{self, Read};

use csv_core::{ReadRecordResult, ReaderBuilder};

use super::plain::Unsplit;
use super::{Window, plain};
use crate::errors::{Error, messages};
use crate::wire::form::{Span, is_blank};

/// A longer row at the end of the window goes to the parser.
const LONGEST_LAST: usize = 1024;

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
    /// The length of a row that needs no parser, and is read where it stands in the window.
    in_place: Option<usize>,
    spans: Vec<Span>,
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
    spans: &'r [Span],
}

impl<'r> Cells<'r> {
    #[inline]
    pub fn len(self) -> usize {
        self.spans.len()
    }

    /// That of a blank cell is empty.
    #[inline]
    pub fn span(self, cell: usize) -> Span {
        let span = self.spans[cell];
        let starts_plainly = self.text.as_bytes().get(span.start as usize).is_some_and(u8::is_ascii_graphic);
        if starts_plainly || !is_blank(span.of(self.text)) { span } else { Span::new(0, 0) }
    }

    #[inline]
    pub fn is_blank(self) -> bool {
        (0..self.len()).map(|cell| self.span(cell)).all(|span| span.start == span.end)
    }

    pub fn iter(self) -> impl Iterator<Item = &'r str> + Clone {
        (0..self.len()).map(move |cell| self.span(cell).of(self.text))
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
            spans: Vec::new(),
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
            Some(length) => self.window.text(length),
            None => self.parsed_text(),
        };
        Ok(Cells { text: text.ok_or(Fault::Encoding)?, spans: &self.spans })
    }

    /// Two cells may each have half a character.
    fn parsed_text(&self) -> Option<&str> {
        let ends = &self.ends[..self.count];
        let text = str::from_utf8(&self.text[..ends.last().copied().unwrap_or(0)]).ok();
        text.filter(|text| ends.iter().all(|end| text.is_char_boundary(*end)))
    }

    /// What can be made out of the row, whatever its fault.
    pub fn lossy_cells(&self) -> Vec<Cow<'_, str>> {
        let bytes = if self.in_place.is_some() { self.window.bytes() } else { &self.text };
        self.spans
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
        if let Some(length) = self.in_place.take() {
            self.lines.is_after_return = false;
            self.window.consume(length);
        } else if let Some(Fault::TooLarge(_)) = self.fault.take() {
            self.pass_rest()?;
        }
        loop {
            match self.window.bytes().first() {
                Some(b'\n' | b'\r') => self.pass(1),
                Some(_) => break,
                None => {
                    self.line = self.lines.next;
                    if !self.window.extend()? {
                        return Ok(false);
                    }
                }
            }
        }
        self.line = self.lines.next;
        self.spans.clear();
        let length = match plain::split(self.window.bytes(), self.delimiter, &mut self.spans) {
            Err(Unsplit::Unfinished) => self.split_last(most)?,
            length => length.ok(),
        };
        self.in_place = length.filter(|length| *length <= most && self.delimiter.is_ascii());
        if self.in_place.is_none() {
            self.parse_row(most)?;
            let ends = &self.ends[..if let Some(Fault::TooLarge(_)) = self.fault { 0 } else { self.count }];
            self.spans.clear();
            self.spans.extend([0].iter().chain(ends).zip(ends).map(|(start, end)| Span::new(*start, *end)));
        }
        Ok(true)
    }

    /// For the row at the end of the window. Making the parser costs as much as reading some 70 rows.
    #[cold]
    fn split_last(&mut self, most: usize) -> io::Result<Option<usize>> {
        let bytes = self.window.bytes();
        if bytes.len() <= most && memchr::memchr2(b'\n', b'\r', bytes).is_none() {
            self.window.extend()?;
        }
        let mut padded = self.window.bytes().iter().take(LONGEST_LAST).copied().collect::<Vec<_>>();
        padded.resize(padded.len().next_multiple_of(16), self.delimiter);
        self.spans.clear();
        Ok(plain::split(&padded, self.delimiter, &mut self.spans).ok())
    }

    #[inline(never)]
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
