//! CSV: the rows of a table as models.

mod header;
mod row;
mod search;

use std::fmt;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::marker::PhantomData;

use encoding_rs::Encoding;
use header::{Header, Row};

use super::awaiting::{self, refuse_async};
use super::call::Raw;
use super::form::OpenForm;
use super::{LineError, Options, OptionsFor};
use crate::contract::FieldValue;
use crate::data::{Decimals, Limits, Record, Settings};
use crate::errors::messages::syntax;
use crate::errors::{Error, Errors};
use crate::wire::csv::{Records, Window};
use crate::wire::form::Span;

/// The models of a CSV input, made by [`Attributes::parse_csv`](crate::Attributes::parse_csv).
///
/// It holds one row at a time. Blank rows are skipped, and a bad row gives its errors and reading goes on. A bad
/// header, or an I/O error, is the last item. State what the file cannot say before the first row is read.
#[must_use = "iterators are lazy"]
pub struct Rows<T, R, O = Options> {
    records: Records<R>,
    delimiter: Option<u8>,
    decimals: Decimals,
    stage: Stage,
    /// The lines above the header that look like rows, from the last to the first.
    misplaced: Vec<usize>,
    line: usize,
    options: O,
    model: PhantomData<fn() -> T>,
}

enum Stage {
    Start,
    Rows(Box<Header>),
    End,
}

/// What stands before the fraction of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalSign {
    /// `1.5`
    Point,
    /// `1,5`
    Comma,
}

impl<T, R, O> Rows<T, R, O> {
    pub(crate) fn new(input: R, options: O) -> Self {
        Self {
            records: Records::new(Window::new(input), b','),
            delimiter: None,
            decimals: Decimals::Unstated,
            stage: Stage::Start,
            misplaced: Vec::new(),
            line: 0,
            options,
            model: PhantomData,
        }
    }

    /// The encoding of a file that has no byte-order mark. Unstated, it is UTF-8.
    pub fn encoding(mut self, encoding: &'static Encoding) -> Self {
        self.records.window.assume(encoding);
        self
    }

    /// Unstated, a point is read, except where it may mark thousands: as in `1.250`, in a file whose delimiter
    /// is no comma.
    pub fn decimal_sign(mut self, sign: DecimalSign) -> Self {
        self.decimals = if sign == DecimalSign::Comma { Decimals::Comma } else { Decimals::Point };
        self
    }

    /// Unstated, it is that of a `sep=` line, or else the comma, semicolon, tab or `|` under which the header
    /// names the most fields.
    pub fn delimiter(mut self, delimiter: u8) -> Self {
        self.delimiter = Some(delimiter);
        self
    }

    /// The number of the line that the last item's row starts on, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

/// Why there is no table.
enum NoTable {
    Io(io::Error),
    Invalid(Errors),
}

impl From<io::Error> for NoTable {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Error> for NoTable {
    fn from(error: Error) -> Self {
        Self::Invalid(error.into())
    }
}

impl<T: FieldValue, R: Read, O> Rows<T, R, O> {
    /// Reads up to the header, and that.
    #[inline(never)]
    fn open(&mut self, limits: &Limits) -> Result<Header, NoTable> {
        const LONGEST_HINT: usize = "\"sep=;\"\n".len();
        let window = &mut self.records.window;
        while window.bytes().len() < LONGEST_HINT && !window.bytes().contains(&b'\n') && window.extend()? {}
        let (hint, first_line) = match window.bytes() {
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return Err(
                    syntax("format", "the file is a workbook or a ZIP archive: save it as CSV").into()
                );
            }
            [0, ..] | [_, 0, ..] => {
                let message = "the file is UTF-32, or UTF-16 with no mark: state its `encoding`, or save it again as UTF-8";
                return Err(syntax("encoding", message).into());
            }
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, b'\r' | b'\n', ..]
            | [b'"', b's', b'e', b'p', b'=', delimiter, b'"', b'\r' | b'\n', ..] => (Some(*delimiter), 2),
            _ => (None, 1),
        };
        let record = T::RECORD.unwrap_or(&Record::OPEN);
        let found = search::header(window, self.delimiter.or(hint), record, first_line)?;
        let found = found.ok_or_else(|| syntax("empty", "the file is empty: expected a header"))?;
        self.records.set_delimiter(found.delimiter);
        if self.decimals == Decimals::Unstated && found.delimiter != b',' {
            self.decimals = Decimals::Doubtful;
        }
        let mut above = Vec::new();
        while self.records.advance(limits.bytes.min(Span::MOST_BYTES))? && self.records.line < found.line {
            let filled =
                self.records.cells().map_or(0, |cells| cells.iter().filter(|cell| !cell.is_empty()).count());
            above.extend((filled > 0).then_some((self.records.line, filled)));
        }
        let header =
            Header::new::<T>(self.records.cells().map_err(Error::from)?, limits).map_err(NoTable::Invalid)?;
        self.misplaced = above
            .iter()
            .rev()
            .filter(|(_, filled)| header.is_like_a_row(*filled))
            .map(|(line, _)| *line)
            .collect();
        Ok(header)
    }
}

impl<T: FieldValue, R: Read, O: OptionsFor<T>> Iterator for Rows<T, R, O> {
    type Item = Result<T, LineError>;

    fn next(&mut self) -> Option<Self::Item> {
        refuse_async!(T, true);
        self.next_by(|row, settings| row::parse(row, &settings))
    }
}

impl<T: FieldValue, R: Read, O: OptionsFor<T>> Rows<T, R, O> {
    /// The next item, for a model with async checks. The reader itself still blocks.
    pub async fn next_async(&mut self) -> Option<Result<T, LineError>>
    where
        O: Sync,
    {
        let unchecked = match self.next_by(|row, settings| Ok(awaiting::parse(Raw::Tree(row), settings)))? {
            Ok(unchecked) => unchecked,
            Err(error) => return Some(Err(error)),
        };
        let checked = unchecked.check(self.options).await;
        let respelled = |errors| match (&self.stage, self.records.cells()) {
            (Stage::Rows(header), Ok(cells)) => header.respelled(cells, errors),
            _ => errors,
        };
        Some(checked.map_err(|error| LineError::of_check(self.line, error, respelled)))
    }

    #[inline]
    fn next_by<U>(
        &mut self,
        parse: impl FnOnce(&OpenForm<'_>, Settings<'_>) -> Result<U, Errors>,
    ) -> Option<Result<U, LineError>> {
        if let Stage::Start = self.stage {
            let opened = self.open(&{ self.options.settings().limits });
            let line = self.records.line.max(1);
            self.stage = Stage::End;
            self.line = line;
            match opened {
                Ok(header) => self.stage = Stage::Rows(header.into()),
                Err(NoTable::Io(source)) => return Some(Err(LineError::Io { line, source })),
                Err(NoTable::Invalid(errors)) => return Some(Err(LineError::Invalid { line, errors })),
            }
        }
        if let Some(line) = self.misplaced.pop() {
            self.line = line;
            return Some(Err(LineError::Invalid {
                line,
                errors: syntax("header", "the row stands above the header").into(),
            }));
        }
        let Stage::Rows(header) = &self.stage else { return None };
        loop {
            let has_row = self.records.advance(self.options.settings().limits.bytes.min(Span::MOST_BYTES));
            let line = self.records.line;
            let model = match has_row.map(|has_row| has_row.then(|| self.records.cells())) {
                Ok(Some(Ok(cells))) => match header.fit(cells) {
                    Ok(Row::Blank) => continue,
                    Ok(Row::Filled) => {
                        header.read(cells, self.decimals, |row| parse(row, self.options.settings()))
                    }
                    Err(error) => Err(error.into()),
                },
                Ok(Some(Err(fault))) => Err(Error::from(fault).into()),
                Ok(None) => return None,
                Err(source) => {
                    self.stage = Stage::End;
                    self.line = line;
                    return Some(Err(LineError::Io { line, source }));
                }
            };
            self.line = line;
            return Some(model.map_err(|errors| LineError::Invalid { line, errors }));
        }
    }
}

impl<T: FieldValue, R: Read, O: OptionsFor<T>> FusedIterator for Rows<T, R, O> {}

impl<T, R, O> fmt::Debug for Rows<T, R, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("line", &self.line()).finish_non_exhaustive()
    }
}
