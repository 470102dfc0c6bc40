//! Lines and columns.

use std::fmt;

/// A place in a text. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Location {
    /// The line. LF, CRLF and a lone CR each end one.
    pub line: usize,
    /// The column.
    pub column: usize,
}

impl Location {
    pub(crate) const fn start_of(line: usize) -> Self {
        Self { line, column: 1 }
    }

    /// Where `text` ends, if it starts here.
    pub(crate) fn after(mut self, text: &[u8]) -> Self {
        let mut previous = 0;
        for &byte in text {
            match byte {
                b'\n' if previous == b'\r' => {}
                b'\n' | b'\r' => self = Self::start_of(self.line + 1),
                0x80..0xc0 => {}
                _ => self.column += 1,
            }
            previous = byte;
        }
        self
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}
