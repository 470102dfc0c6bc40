//! The shortcut for a row whose cells can be read where they stand: no quote or line break is inside one.

use crate::wire::form::Span;

const ONES: u64 = u64::MAX / 255;

/// The high bit of each byte of `word` that is `byte`.
#[inline(always)]
fn marks_of(word: u64, byte: u8) -> u64 {
    let other = word ^ (ONES * u64::from(byte));
    !(((other & (ONES * 0x7f)) + ONES * 0x7f) | other) & (ONES * 0x80)
}

/// Adds the cells of the row that `bytes` start with, and gives its length. `None` leaves it to the parser.
#[inline(always)]
pub fn split(bytes: &[u8], delimiter: u8, cells: &mut Vec<Span>) -> Option<usize> {
    let (mut start, mut quotes) = (0, 0);
    for (index, chunk) in bytes.as_chunks().0.iter().enumerate() {
        let word = u64::from_le_bytes(*chunk);
        // With these bits set, both line breaks are one byte. So are six other control characters.
        let mut marks = marks_of(word, delimiter) | marks_of(word | (ONES * 7), 0x0f) | marks_of(word, b'"');
        while marks != 0 {
            let place = (marks.trailing_zeros() / 8) as usize & 7;
            let (byte, at) = (chunk[place], index * 8 + place);
            marks &= marks - 1;
            let is_last = matches!(byte, b'\n' | b'\r');
            if byte == b'"' {
                quotes = if (quotes == 0 && at == start) || quotes == 1 { quotes + 1 } else { return None };
            } else if is_last || (byte == delimiter && quotes != 1) {
                cells.push(match quotes {
                    0 => Span::new(start, at),
                    2 if bytes[at - 1] == b'"' => Span::new(start + 1, at - 1),
                    _ => return None,
                });
                if is_last {
                    return Some(at);
                }
                (start, quotes) = (at + 1, 0);
            }
        }
    }
    None
}
