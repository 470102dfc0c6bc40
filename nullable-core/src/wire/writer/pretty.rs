//! Indents JSON text, so that the writer itself has no layout to mind.
//!
//! Text is copied a chunk at a time, and what is too much is written over by the next.

use crate::data::vector::{Bytes16, Vector};
use crate::wire::scan::chunk_at;

const CHUNK: usize = 16;
const STEP: usize = 2;
const SPACES: &str = "                ";
const NEXT_LINE: &[u8; 32] = b"\n                               ";

/// Raw JSON may have brought white space of its own, which is dropped.
pub fn indent(mut text: String) -> String {
    let length = text.len();
    text.push_str(SPACES);
    let mut pretty =
        Pretty { bytes: grown(Vec::with_capacity(text.len() * 2), text.len()), end: 0, margin: 0 };
    pretty.lay_out(text.as_bytes(), length);
    pretty.into_text()
}

struct Pretty {
    bytes: Vec<u8>,
    /// How many of the bytes count.
    end: usize,
    margin: usize,
}

impl Pretty {
    /// `compact` has spaces after `length`, so each of its tokens has a whole chunk.
    #[inline(always)]
    fn lay_out(&mut self, compact: &[u8], length: usize) -> Option<()> {
        let mut at = 0;
        while at < length {
            let chunk = chunk_at(compact, at)?;
            at = match chunk[0] {
                b'"' => self.copy_string(compact, at)?,
                opener @ (b'[' | b'{') => {
                    at += 1;
                    while *compact.get(at)? <= b' ' {
                        at += 1;
                    }
                    let next = *compact.get(at)?;
                    if !matches!(next, b']' | b'}') {
                        self.put(&[opener], 1);
                        self.margin += STEP;
                        self.begin_line();
                        continue;
                    }
                    self.put(&[opener, next], 2);
                    at + 1
                }
                closer @ (b']' | b'}') => {
                    self.margin = self.margin.saturating_sub(STEP);
                    self.begin_line();
                    self.put(&[closer], 1);
                    at + 1
                }
                b',' | b':' => at,
                0..=b' ' => at + 1,
                _ => at + self.put(chunk, scalar_length(chunk)),
            };
            match compact.get(at)? {
                b':' => _ = self.put(b": ", 2),
                b',' => {
                    self.put(b",", 1);
                    self.begin_line();
                }
                _ => continue,
            }
            at += 1;
        }
        Some(())
    }

    #[inline(always)]
    fn into_text(mut self) -> String {
        // Whole chunks are the quickest to check. The text was cut only beside ASCII, so the check holds.
        self.put(&[b' '; CHUNK], 0);
        self.bytes.truncate(self.end.next_multiple_of(CHUNK));
        let mut text = String::from_utf8(self.bytes).unwrap_or_default();
        text.truncate(self.end);
        text
    }

    /// Copies the string that starts at `at`, and gives the offset after it.
    #[inline(always)]
    fn copy_string(&mut self, compact: &[u8], mut at: usize) -> Option<usize> {
        // A bit for each byte of the chunk that may end the string.
        let mut heeded = u32::MAX << 1;
        loop {
            let chunk = chunk_at(compact, at)?;
            let bytes = Bytes16::load(chunk);
            let stops = bytes.equals(Bytes16::filled_with(b'"')) | bytes.equals(Bytes16::filled_with(b'\\'));
            let plain = (stops.bits() & heeded | 1 << CHUNK).trailing_zeros() as usize;
            heeded = match chunk.get(plain) {
                Some(b'"') => return Some(at + self.put(chunk, plain + 1)),
                // The next chunk starts with the escape.
                Some(_) => u32::MAX << 2,
                None => u32::MAX,
            };
            at += self.put(chunk, plain);
        }
    }

    #[inline(always)]
    fn begin_line(&mut self) {
        if self.margin < NEXT_LINE.len() {
            self.put(NEXT_LINE, 1 + self.margin);
            return;
        }
        self.put(b"\n", 1);
        let mut left = self.margin;
        while left > 0 {
            left -= self.put(&[b' '; CHUNK], left.min(CHUNK));
        }
    }

    /// Adds `length` bytes of `piece`, and gives that length.
    #[inline(always)]
    fn put<const N: usize>(&mut self, piece: &[u8; N], length: usize) -> usize {
        // No offset comes near the top bit. Saying so spares the test for overflow.
        let start = self.end & (usize::MAX >> 1);
        match self.bytes.get_mut(start..start + N) {
            Some(room) => room.copy_from_slice(piece),
            None => self.bytes = grown_with(std::mem::take(&mut self.bytes), start, piece),
        }
        self.end = start + length;
        length
    }
}

#[cold]
#[inline(never)]
fn grown_with(mut bytes: Vec<u8>, end: usize, piece: &[u8]) -> Vec<u8> {
    bytes.truncate(end);
    bytes.extend_from_slice(piece);
    grown(bytes, end + piece.len())
}

fn grown(mut bytes: Vec<u8>, length: usize) -> Vec<u8> {
    bytes.resize(length.saturating_mul(2), 0);
    bytes
}

/// Of the number or the word that `chunk` starts with. It stops at the end of the chunk and at the plus of an exponent,
/// and the rest is then taken for another.
#[inline(always)]
fn scalar_length(chunk: &[u8; CHUNK]) -> usize {
    let bytes = Bytes16::load(chunk);
    let spaces_and_commas = bytes.least(Bytes16::filled_with(b',')).equals(bytes);
    // One bit tells the two closing brackets apart.
    let closers = (bytes | Bytes16::filled_with(b']' ^ b'}')).equals(Bytes16::filled_with(b'}'));
    ((spaces_and_commas | closers).bits() & !1 | 1 << CHUNK).trailing_zeros() as usize
}
