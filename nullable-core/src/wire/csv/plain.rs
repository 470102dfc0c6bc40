//! The shortcut for a row whose cells can be read where they stand: no quote or line break is inside one.

use crate::data::vector::{Bytes16, Vector};
use crate::wire::form::Span;

pub enum Unsplit {
    /// It is left to the parser.
    Quoted,
    /// Its end is not among the whole chunks.
    Unfinished,
}

/// Adds the cells of the row that `bytes` start with, and gives its length.
#[inline]
pub fn split(bytes: &[u8], delimiter: u8, cells: &mut Vec<Span>) -> Result<usize, Unsplit> {
    let mut start = 0;
    let mut quotes = 0;
    for (index, chunk) in bytes.as_chunks().0.iter().enumerate() {
        let has = |byte| Bytes16::load(chunk).equals(Bytes16::filled_with(byte));
        let mut marks = (has(delimiter) | has(b'\n') | has(b'\r') | has(b'"')).bits();
        while marks != 0 {
            let place = marks.trailing_zeros() as usize & 15;
            let byte = chunk[place];
            let at = index * 16 + place;
            marks &= marks - 1;
            let is_last = matches!(byte, b'\n' | b'\r');
            if byte == b'"' {
                quotes = if (quotes == 0 && at == start) || quotes == 1 {
                    quotes + 1
                } else {
                    return Err(Unsplit::Quoted);
                };
            } else if is_last || quotes != 1 {
                cells.push(match quotes {
                    0 => Span::new(start, at),
                    2 if bytes[at - 1] == b'"' => Span::new(start + 1, at - 1),
                    _ => return Err(Unsplit::Quoted),
                });
                if is_last {
                    return Ok(at);
                }
                start = at + 1;
                quotes = 0;
            }
        }
    }
    Err(Unsplit::Unfinished)
}
