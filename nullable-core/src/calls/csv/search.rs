//! Finds a table's delimiter, and its header below any title, by the names of the model.

use std::io::{self, Read};

use crate::data::{Dialect, Key, Limits, Record};
use crate::wire::Form;
use crate::wire::csv::{Records, Window};
use crate::wire::form::{Group, is_blank};

const DELIMITERS: [u8; 4] = *b",;\t|";

/// How far into a file the header is looked for.
const MOST_ROWS: usize = 32;
const MOST_BYTES: usize = 64 << 10;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub delimiter: u8,
    /// The line that it starts on.
    pub line: usize,
    /// How many of its cells name a field, and how many have anything.
    known: usize,
    filled: usize,
}

impl Candidate {
    /// Whether no later row need be looked at.
    fn is_sure(&self, record: &Record) -> bool {
        self.known == self.filled && self.known >= record.keys.len().clamp(1, 2)
    }
}

/// A bit for each ASCII letter and digit that a name of a record may start with, in either case.
#[derive(Clone, Copy)]
struct Initials(u128);

impl Initials {
    /// All, for a name that starts with anything else.
    fn of_name(name: &str) -> u128 {
        let initial = name.bytes().next().filter(u8::is_ascii_alphanumeric);
        initial.map_or(u128::MAX, |initial| 1 << initial.to_ascii_lowercase())
    }

    fn of(record: &Record) -> Self {
        let names = record.keys.iter().chain(record.prefix).flat_map(Key::names);
        let parts = record.parts.iter().filter_map(|part| Some(Self::of(part.record?).0));
        Self(names.map(Self::of_name).chain(parts).fold(0, |all, own| all | own))
    }

    fn may_name_a_field(self, cell: &str) -> bool {
        self.0 & Self::of_name(cell) != 0
    }
}

/// Whether the search under a delimiter that `start` does not have can change nothing. Each row is one cell under it,
/// which is neither sure nor better than two known cells, so all that it could add is a full count of `rows`.
fn is_settled(start: &[u8], all: &[Candidate], rows: usize, record: &Record) -> bool {
    let mut lines = start.split(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_empty());
    record.keys.len() > 1
        && all.iter().any(|row| row.known > 1)
        && (rows == MOST_ROWS || lines.nth(MOST_ROWS - 1).is_none())
}

/// The row that names the most fields. If none names any, the first.
fn best_in(
    start: &[u8],
    delimiters: &[u8],
    record: &'static Record,
    first_line: usize,
) -> (Option<Candidate>, usize) {
    let mut all = Vec::new();
    let mut rows = 0;
    let initials = Initials::of(record);
    for &delimiter in delimiters {
        if is_settled(start, &all, rows, record) && memchr::memchr(delimiter, start).is_none() {
            continue;
        }
        let mut records = Records::new(Window::new(start), delimiter);
        let before = all.len();
        while all.len() - before < MOST_ROWS && records.advance(usize::MAX).unwrap_or(false) {
            let mut names = Form::empty(Dialect::Pairs);
            let cells = records.lossy_cells();
            let filled = cells.iter().filter(|cell| !is_blank(cell)).map(|cell| cell.trim());
            filled
                .clone()
                .filter(|cell| initials.may_name_a_field(cell))
                .for_each(|cell| names.push(cell, Some("")));
            let (Ok(flat), top) = (names.flat(&Limits::DEFAULT), Group::default()) else { continue };
            let known =
                top.keys(&flat, record).entries.iter().filter(|entry| entry.declared.is_some()).count();
            let candidate = Candidate { delimiter, line: records.line, known, filled: filled.count() };
            if candidate.is_sure(record) {
                return (Some(candidate), rows);
            }
            all.extend((candidate.line >= first_line && candidate.filled > 0).then_some(candidate));
        }
        rows = rows.max(all.len() - before);
    }
    let merit = |row: &&Candidate| (row.known, usize::MAX - row.line, row.filled);
    (all.iter().rev().max_by_key(merit).copied(), rows)
}

/// It looks ahead in the window, from `first_line` on, and consumes nothing.
pub fn header<R: Read>(
    window: &mut Window<R>,
    delimiter: Option<u8>,
    record: &'static Record,
    first_line: usize,
) -> io::Result<Option<Candidate>> {
    let delimiters = delimiter.as_ref().map_or(&DELIMITERS[..], std::slice::from_ref);
    let mut has_more = true;
    let mut searched = 0;
    loop {
        let bytes = &window.bytes()[..window.bytes().len().min(MOST_BYTES)];
        let is_last = !has_more || bytes.len() == MOST_BYTES;
        let whole = bytes.iter().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(0, |end| end + 1);
        if is_last || whole > searched {
            let (best, rows) =
                best_in(if is_last { bytes } else { &bytes[..whole] }, delimiters, record, first_line);
            if is_last || rows == MOST_ROWS || best.is_some_and(|best| best.is_sure(record)) {
                return Ok(best);
            }
            searched = whole;
        }
        has_more = window.extend()?;
    }
}
