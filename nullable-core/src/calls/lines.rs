//! JSON Lines.

use std::fmt;
use std::io::{self, BufRead};
use std::iter::FusedIterator;
use std::marker::PhantomData;

use super::awaiting::{self, refuse_async};
use super::call::Raw;
use super::{Options, OptionsFor, run};
use crate::contract::{FieldValue, Purpose};
use crate::data::Settings;
use crate::errors::{CheckError, Errors};
use crate::wire::Splitter;

/// The models of a JSON Lines input, made by [`Attributes::parse_lines`](crate::Attributes::parse_lines).
///
/// It holds one line at a time. Blank lines are skipped, a bad line gives its errors and reading
/// goes on, and an I/O error is the last item. LF, CRLF and a lone CR each end a line. A line
/// that is too long is refused as soon as it passes the limit, and its rest is passed over.
#[must_use = "iterators are lazy"]
pub struct Lines<T, R, O = Options> {
    splitter: Splitter<R>,
    options: O,
    model: PhantomData<fn() -> T>,
}

/// Why a line of JSON Lines, or a row of CSV, gave no model.
#[derive(Debug)]
#[non_exhaustive]
pub enum LineError {
    /// The line has bad syntax, or is no valid model.
    #[non_exhaustive]
    Invalid {
        /// Its number, from 1.
        line: usize,
        /// Its faults. For JSON, each has its [`location`](crate::Error::location) in the whole input.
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
    /// An async check of the line could not be carried out. Reading may go on.
    #[non_exhaustive]
    Unavailable {
        /// Its number, from 1.
        line: usize,
        /// What the check answered.
        source: Box<dyn std::error::Error + Send + Sync>,
    },
}

impl LineError {
    pub(super) fn of_check(line: usize, error: CheckError, place: impl FnOnce(Errors) -> Errors) -> Self {
        match error {
            CheckError::Invalid(errors) => Self::Invalid { line, errors: place(errors) },
            CheckError::Unavailable(source) => Self::Unavailable { line, source },
        }
    }
    /// The number of the line, from 1.
    pub fn line(&self) -> usize {
        match self {
            Self::Invalid { line, .. } | Self::Io { line, .. } | Self::Unavailable { line, .. } => *line,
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
            Self::Unavailable { line, .. } => write!(f, "line {line} could not be checked"),
            Self::Invalid { line, errors } => errors.iter().enumerate().try_for_each(|(position, error)| {
                write!(f, "{}{error}", if position == 0 { "" } else { "\n" })?;
                if error.location().is_none() { write!(f, " (line {line})") } else { Ok(()) }
            }),
        }
    }
}

impl std::error::Error for LineError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Invalid { .. } => None,
            Self::Io { source, .. } => Some(source),
            Self::Unavailable { source, .. } => Some(&**source),
        }
    }
}

fn on_line(number: usize, mut settings: Settings<'_>) -> Settings<'_> {
    // The limit was applied to the bytes of the input, which UTF-16 may have fewer of.
    settings.first_line = number;
    settings.limits.bytes = usize::MAX;
    settings
}

impl<T, R, O> Lines<T, R, O> {
    pub(crate) fn new(input: R, options: O) -> Self {
        Self { splitter: Splitter::new(input), options, model: PhantomData }
    }

    /// The number of the line that the last item came from, counted from 1.
    pub fn line(&self) -> usize {
        self.splitter.number
    }
}

impl<T: FieldValue, R: BufRead, O: OptionsFor<T>> Lines<T, R, O> {
    /// Has `parse` read the next line that is not blank.
    fn next_by<U>(
        &mut self,
        parse: impl FnOnce(&str, Settings<'_>) -> Result<U, Errors>,
    ) -> Option<Result<U, LineError>> {
        let settings = self.options.settings();
        loop {
            let has_line = self.splitter.advance(settings.limits.bytes);
            let line = self.line();
            let text = match has_line {
                Ok(true) => self.splitter.text(settings.limits.bytes).map_err(Errors::from),
                Ok(false) => return None,
                Err(source) => return Some(Err(LineError::Io { line, source })),
            };
            if !text.as_ref().is_ok_and(|text| text.trim_ascii().is_empty()) {
                let model = text.and_then(|text| parse(&text, on_line(line, settings)));
                return Some(model.map_err(|errors| LineError::Invalid { line, errors }));
            }
        }
    }

    /// The next item, for a model with async checks. The reader itself still blocks.
    pub async fn next_async(&mut self) -> Option<Result<T, LineError>>
    where
        O: Sync,
    {
        let read =
            self.next_by(|text, settings| Ok((awaiting::parse(Raw::Text(text), settings), text.to_owned())))?;
        let ((unchecked, text), line) = match read {
            Ok(read) => (read, self.line()),
            Err(error) => return Some(Err(error)),
        };
        let checked = unchecked.check(self.options).await;
        let locate =
            |errors: Errors| errors.locate_in(Raw::Text(&text), on_line(line, self.options.settings()));
        Some(checked.map_err(|error| LineError::of_check(line, error, locate)))
    }
}

impl<T: FieldValue, R: BufRead, O: OptionsFor<T>> Iterator for Lines<T, R, O> {
    type Item = Result<T, LineError>;

    fn next(&mut self) -> Option<Self::Item> {
        refuse_async!(T, true);
        self.next_by(|text, settings| {
            let raw = Raw::Text(text);
            run::build(raw, settings, Purpose::Parse).map_err(|errors| errors.locate_in(raw, settings))
        })
    }
}

impl<T: FieldValue, R: BufRead, O: OptionsFor<T>> FusedIterator for Lines<T, R, O> {}

impl<T, R, O> fmt::Debug for Lines<T, R, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lines").field("line", &self.line()).finish_non_exhaustive()
    }
}
