//! Finds a table's delimiter, and its header below any title, by the names of the model.

use std::io::{self, Read};

use crate::data::{Dialect, Limits, Record};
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

/// The row that names the most fields. If none names any, the first.
fn best_in(
    start: &[u8],
    delimiters: &[u8],
    record: &'static Record,
    first_line: usize,
) -> (Option<Candidate>, usize) {
    let mut all = Vec::new();
    let mut rows = 0;
    for &delimiter in delimiters {
        let mut records = Records::new(Window::new(start), delimiter);
        let before = all.len();
        while all.len() - before < MOST_ROWS && records.advance(usize::MAX).unwrap_or(false) {
            let mut names = Form::empty(Dialect::Pairs);
            let cells = records.lossy_cells();
            cells.iter().filter(|cell| !is_blank(cell)).for_each(|cell| names.push(cell.trim(), Some("")));
            let (Ok(flat), top) = (names.flat(&Limits::DEFAULT), Group::default()) else { continue };
            let known =
                top.keys(&flat, record).entries.iter().filter(|entry| entry.declared.is_some()).count();
            let candidate = Candidate { delimiter, line: records.line, known, filled: flat.pairs.len() };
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
