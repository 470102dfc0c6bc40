//! JSON Lines.

use std::fmt;
use std::io::{self, BufRead};
use std::iter::FusedIterator;
use std::marker::PhantomData;

use super::Raw;
use super::encoding::Encoding;
use crate::calls;
use crate::errors::{Errors, faults};
use crate::options::{Options, OptionsFor, Settings};
use crate::reader::Purpose;
use crate::types::Value;

/// The models of a JSON Lines input, made by [`Attributes::parse_lines`](crate::Attributes::parse_lines).
///
/// It holds one line at a time. Blank lines are skipped, a bad line gives its errors and reading
/// goes on, and an I/O error is the last item.
#[must_use = "iterators are lazy"]
pub struct Lines<T, R, O = Options> {
    splitter: Splitter<R>,
    options: O,
    model: PhantomData<fn() -> T>,
}

/// Why a line of JSON Lines gave no model.
#[derive(Debug)]
#[non_exhaustive]
pub enum LineError {
    /// The line is not JSON, or not a valid model.
    #[non_exhaustive]
    Invalid {
        /// Its number, from 1.
        line: usize,
        /// Its faults, each with its [`location`](crate::Error::location) in the whole input.
        errors: Errors,
    },
    /// The input could not be read.
    #[non_exhaustive]
    Io {
        /// The number of the line that was being read.
        line: usize,
        /// What the reader answered.
        source: io::Error,
    },
}

impl LineError {
    /// The number of the line, from 1.
    pub fn line(&self) -> usize {
        match self {
            Self::Invalid { line, .. } | Self::Io { line, .. } => *line,
        }
    }

    /// The faults of the line, unless it could not be read at all.
    pub fn errors(&self) -> Option<&Errors> {
        if let Self::Invalid { errors, .. } = self { Some(errors) } else { None }
    }
}

/// One fault a line, each with its line number.
impl fmt::Display for LineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io { line, .. } => write!(f, "line {line} could not be read"),
            Self::Invalid { line, errors } => errors.iter().enumerate().try_for_each(|(position, error)| {
                write!(f, "{}{error}", if position == 0 { "" } else { "\n" })?;
                if error.location().is_none() { write!(f, " (line {line})") } else { Ok(()) }
            }),
        }
    }
}

impl std::error::Error for LineError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Io { source, .. } = self { Some(source) } else { None }
    }
}

/// Cuts the input into lines, of which it keeps no more than the limit allows.
struct Splitter<R> {
    /// `None` once it has ended.
    input: Option<R>,
    /// `None` until the first two bytes are known.
    encoding: Option<Encoding>,
    line: Vec<u8>,
    number: usize,
}

/// Room for a line's ending, and for a byte-order mark, which do not count toward its limit.
const MARGIN: usize = 8;

fn fill(input: &mut impl BufRead) -> io::Result<&[u8]> {
    while let Err(error) = input.fill_buf() {
        if error.kind() != io::ErrorKind::Interrupted {
            return Err(error);
        }
    }
    input.fill_buf()
}

impl<R: BufRead> Splitter<R> {
    /// Reads the next line, and gives its length without its ending. `None` at the end.
    fn advance(&mut self, max: usize) -> io::Result<Option<usize>> {
        let Some(mut input) = self.input.take() else { return Ok(None) };
        let (mut length, mut tail) = (0, [0xff; 4]);
        self.line.clear();
        self.number += 1;
        let ending = loop {
            let buffer = fill(&mut input)?;
            if buffer.is_empty() {
                self.number -= usize::from(length == 0);
                return Ok((length > 0).then_some(length));
            }
            // In little-endian UTF-16, a line feed ends one byte after its 0x0A.
            let end = if tail[3] == b'\n' { Some(0) } else { buffer.iter().position(|byte| *byte == b'\n') };
            let chunk = &buffer[..end.map_or(buffer.len(), |end| end + 1)];
            let room = max.saturating_add(MARGIN) - self.line.len();
            self.line.extend_from_slice(&chunk[..chunk.len().min(room)]);
            for byte in &chunk[chunk.len().saturating_sub(4)..] {
                tail = [tail[1], tail[2], tail[3], *byte];
            }
            let taken = chunk.len();
            input.consume(taken);
            length += taken;
            if length >= 2 || tail[3] == b'\n' {
                self.encoding.get_or_insert(Encoding::of(&self.line));
            }
            match (self.encoding, length % 2, tail) {
                (Some(Encoding::Utf8), _, [.., b'\r', b'\n']) => break 2,
                (Some(Encoding::Utf8), _, [.., b'\n']) => break 1,
                (Some(Encoding::Utf16Le), 0, [b'\r', 0, b'\n', 0])
                | (Some(Encoding::Utf16Be), 0, [0, b'\r', 0, b'\n']) => break 4,
                (Some(Encoding::Utf16Le), 0, [.., b'\n', 0])
                | (Some(Encoding::Utf16Be), 0, [.., 0, b'\n']) => break 2,
                _ => {}
            }
        };
        self.input = Some(input);
        Ok(Some(length - ending))
    }

    /// `None` for a blank line.
    fn parse<T: Value>(&self, length: usize, mut settings: Settings<'_>) -> Result<Option<T>, Errors> {
        if length > settings.limits.bytes {
            return Err(faults::too_large(settings.limits.bytes).into());
        }
        let text = self.encoding.unwrap_or(Encoding::Utf8).decode(&self.line[..length], self.number)?;
        if text.trim_ascii().is_empty() {
            return Ok(None);
        }
        (settings.first_line, settings.limits.bytes) = (self.number, usize::MAX);
        let raw = Raw::Text(&text);
        calls::build(raw, settings, Purpose::Parse)
            .map(Some)
            .map_err(|errors| errors.locate_in(raw, settings))
    }
}

impl<T, R, O> Lines<T, R, O> {
    pub(crate) fn new(input: R, options: O) -> Self {
        let splitter = Splitter { input: Some(input), encoding: None, line: Vec::new(), number: 0 };
        Self { splitter, options, model: PhantomData }
    }

    /// The number of the line that the last item came from, counted from 1.
    pub fn line(&self) -> usize {
        self.splitter.number
    }
}

impl<T: Value, R: BufRead, O: OptionsFor<T>> Iterator for Lines<T, R, O> {
    type Item = Result<T, LineError>;

    fn next(&mut self) -> Option<Self::Item> {
        let settings = self.options.settings();
        loop {
            let length = self.splitter.advance(settings.limits.bytes).transpose()?;
            let line = self.line();
            let model = length.map_err(|source| LineError::Io { line, source }).and_then(|length| {
                self.splitter.parse(length, settings).map_err(|errors| LineError::Invalid { line, errors })
            });
            if let Some(item) = model.transpose() {
                return Some(item);
            }
        }
    }
}

impl<T: Value, R: BufRead, O: OptionsFor<T>> FusedIterator for Lines<T, R, O> {}

impl<T, R, O> fmt::Debug for Lines<T, R, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lines").field("line", &self.line()).finish_non_exhaustive()
    }
}
