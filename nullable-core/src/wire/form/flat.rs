//! Names and values, as they lie in a buffer.

#[cfg(feature = "csv")]
use super::Columns;
use crate::data::{Dialect, Record};
use crate::errors::Location;

/// A piece of a buffer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The most bytes that a form or a row may have. Decoded, they still fit a span.
    pub const MOST_BYTES: usize = 1 << 30;

    #[inline]
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    #[inline]
    pub fn of(self, buffer: &str) -> &str {
        buffer.split_at(self.end as usize).0.split_at(self.start as usize).1
    }

    /// As `of`, and empty for a cell that has nothing but white space.
    #[cfg(feature = "csv")]
    #[inline(always)]
    pub fn cell_of(self, row: &str) -> &str {
        let cell = self.of(row);
        if super::is_blank(cell) { "" } else { cell }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sent {
    Text(Span),
    /// A name with no `=`.
    Bare,
    /// It, or its name, is not UTF-8. That is a fault only once it is read.
    Undecodable {
        line: u32,
        column: u32,
    },
    /// Whatever the row has in the column of this index.
    #[cfg(feature = "csv")]
    Cell(u32),
    /// The file of this index.
    #[cfg(feature = "multipart")]
    File(u32),
}

impl Sent {
    pub fn undecodable_at(place: Location) -> Self {
        Self::Undecodable { line: place.line as u32, column: place.column as u32 }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    pub name: Span,
    pub value: Sent,
}

/// One form, row or environment.
#[derive(Clone, Copy)]
pub struct Flat<'a> {
    pub names: &'a str,
    pub values: &'a str,
    pub pairs: &'a [Pair],
    pub dialect: Dialect,
    /// For the environment: what each name starts with, which is no part of a field's.
    pub prefix: Option<&'a str>,
    /// That of the call's model. The top group is sorted by it, whichever type looks first.
    pub record: Option<&'static Record>,
    #[cfg(feature = "csv")]
    pub columns: Option<&'a Columns>,
    /// Those of a row, among its `values`.
    #[cfg(feature = "csv")]
    pub cells: &'a [Span],
    #[cfg(feature = "multipart")]
    pub files: &'a [crate::data::Upload],
}

impl<'a> Flat<'a> {
    pub const EMPTY: Self = Self {
        names: "",
        values: "",
        pairs: &[],
        dialect: Dialect::Pairs,
        prefix: None,
        record: None,
        #[cfg(feature = "csv")]
        columns: None,
        #[cfg(feature = "csv")]
        cells: &[],
        #[cfg(feature = "multipart")]
        files: &[],
    };

    #[inline]
    pub fn name(&self, pair: u32) -> &'a str {
        self.pairs[pair as usize].name.of(self.names)
    }

    /// `None` for a value that is no text.
    #[inline]
    pub fn text(&self, pair: u32) -> Option<&'a str> {
        match self.pairs[pair as usize].value {
            Sent::Text(span) => Some(span.of(self.values)),
            Sent::Bare => Some(""),
            #[cfg(feature = "csv")]
            Sent::Cell(column) => Some(self.cell(column)),
            _ => None,
        }
    }

    #[cfg(feature = "csv")]
    #[inline(always)]
    pub fn cell(&self, column: u32) -> &'a str {
        self.cells[column as usize].cell_of(self.values)
    }

    pub fn has_blank_value(&self, pair: u32) -> bool {
        self.text(pair) == Some("")
    }

    /// Whether its names have the environment's prefix, and so are all meant for the model.
    pub fn is_prefixed(&self) -> bool {
        self.prefix.is_some_and(|prefix| !prefix.is_empty())
    }
}
