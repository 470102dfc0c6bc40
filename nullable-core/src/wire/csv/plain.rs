//! The shortcut for a row that needs no parser: no line break is inside a cell, and each quote is in its place.
//!
//! A row is looked at in blocks, with one bit for each byte.

use crate::data::vector::{Bytes32, Vector, places};
use crate::wire::form::Span;

const BLOCK: usize = 64;

pub enum Unsplit {
    /// It is left to the parser.
    Irregular,
    /// Its end is not among the bytes.
    Unfinished,
}

/// Where the cells of a row are.
#[derive(Default)]
pub struct Cuts {
    /// Without the quotes around them.
    pub spans: Vec<Span>,
    /// The second quote of each two that stand for one.
    pub doubled: Vec<usize>,
}

struct Marks {
    delimiters: u64,
    breaks: u64,
    quotes: u64,
}

impl Marks {
    /// Inlined, the compiler takes the vectors apart into bytes.
    #[inline(never)]
    fn of(block: &[u8; BLOCK], delimiter: u8) -> Self {
        let halves = block.as_chunks().0;
        let [low, high] = [Bytes32::load(&halves[0]), Bytes32::load(&halves[1])];
        let any = |[first, second]: [u8; 2]| {
            let bits = |half: Bytes32| {
                (half.equals(Bytes32::filled_with(first)) | half.equals(Bytes32::filled_with(second))).bits()
            };
            u64::from(bits(low)) | u64::from(bits(high)) << 32
        };
        Self { delimiters: any([delimiter; 2]), breaks: any(*b"\n\r"), quotes: any([b'"'; 2]) }
    }
}

/// A bit for each byte that has an odd number of `quotes` up to and with itself.
#[inline]
fn after_odd(quotes: u64) -> u64 {
    [1, 2, 4, 8, 16, 32].into_iter().fold(quotes, |odd, shift| odd ^ odd << shift)
}

impl Cuts {
    /// Finds the cells of the row that `bytes` start with, and gives its length.
    #[inline]
    pub fn split(&mut self, bytes: &[u8], delimiter: u8) -> Result<usize, Unsplit> {
        self.spans.clear();
        self.doubled.clear();
        let mut offset = 0;
        let mut start = 0;
        // What the block before ends with: all ones inside quotes, and a one on a closing quote.
        let mut was_inside = 0;
        let mut was_closed = 0;
        while let Some(rest) = bytes.get(offset..) {
            let padded;
            let block = match rest.first_chunk() {
                Some(block) => block,
                None => {
                    padded = pad(rest);
                    &padded
                }
            };
            let Marks { delimiters, breaks, quotes } = Marks::of(block, delimiter);
            // Up to and with the first line break.
            let row = breaks ^ breaks.wrapping_sub(1);
            if breaks == 0 && rest.len() <= BLOCK {
                break;
            }
            let quotes = quotes & row;
            let ends = (delimiters | breaks) & row;
            if quotes | was_inside | was_closed == 0 {
                for end in places(ends) {
                    self.spans.push(Span::new(start, offset + end));
                    start = offset + end + 1;
                }
            } else {
                let inside = after_odd(quotes) ^ was_inside;
                let ends = ends & !inside & !quotes;
                let (opening, closing) = (quotes & inside, quotes & !inside);
                let after_closing = closing << 1 | was_closed;
                let starts = ends << 1 | u64::from(start == offset);
                let misplaced = opening & !(starts | after_closing) | after_closing & !(ends | quotes);
                if misplaced | breaks & row & inside != 0 {
                    return Err(Unsplit::Irregular);
                }
                places(opening & after_closing).for_each(|place| self.doubled.push(offset + place));
                for end in places(ends) {
                    let quote = usize::from(bytes[start] == b'"');
                    self.spans.push(Span::new(start + quote, offset + end - quote));
                    start = offset + end + 1;
                }
                was_inside = (inside.cast_signed() >> 63).cast_unsigned();
                was_closed = closing >> 63;
            }
            if breaks != 0 {
                return Ok(start - 1);
            }
            offset += BLOCK;
        }
        Err(Unsplit::Unfinished)
    }

    /// Copies `row` with one quote for each two, and moves the cells to their places in the copy.
    pub fn undouble(&mut self, row: &str, copy: &mut String) {
        copy.clear();
        let mut start = 0;
        for &quote in &self.doubled {
            copy.push_str(&row[start..quote]);
            start = quote + 1;
        }
        copy.push_str(&row[start..]);
        let mut dropped = 0;
        for span in &mut self.spans {
            span.start -= dropped as u32;
            while self.doubled.get(dropped).is_some_and(|quote| *quote < span.end as usize) {
                dropped += 1;
            }
            span.end -= dropped as u32;
        }
    }
}

#[cold]
fn pad(rest: &[u8]) -> [u8; BLOCK] {
    let mut block = [0; BLOCK];
    block[..rest.len()].copy_from_slice(rest);
    block
}
