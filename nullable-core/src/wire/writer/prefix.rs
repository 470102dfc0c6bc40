//! A prefix for the keys of a flattened value, put in once they are written.
//!
//! In text, each such value marks its entries, and only the outermost goes through what was written.

use super::{Writer, text};
use crate::wire::scan;

/// Stands before the entries of a value, and is followed by its prefix, in quotes. JSON text has no such byte.
const BEGIN: u8 = 2;
/// Stands before the comma of its last entry, since a closing bracket looks for that comma.
const END: u8 = 3;

#[derive(Clone, Copy)]
pub(super) enum Prefixing {
    Idle,
    /// The text that is being written will be gone through.
    Pending,
}

impl Writer<'_> {
    /// Has `write` add entries to the object that is open, and puts `prefix` before their keys.
    pub(crate) fn prefixed(&mut self, prefix: &str, write: impl FnOnce(&mut Self)) {
        let braces = self.begin_object();
        let outer = std::mem::replace(&mut self.prefixing, Prefixing::Pending);
        let start = self.tree.as_mut().map_or(self.written.text.len(), |tree| tree.begin_prefix());
        if self.is_text() {
            begin_mark(&mut self.written.text, prefix);
        }
        self.inlined(write);
        match &mut self.tree {
            Some(tree) => tree.end_prefix(start, prefix),
            None => end_mark(&mut self.written.text, start, outer),
        }
        self.prefixing = outer;
        self.end_object(braces);
    }
}

fn begin_mark(text: &mut String, prefix: &str) {
    text.push(BEGIN.into());
    text::string(text, prefix, "\"");
}

/// Ends the entries that were marked at `start`.
fn end_mark(text: &mut String, start: usize, outer: Prefixing) {
    if !text.ends_with(',') {
        return text.truncate(start);
    }
    text.pop();
    text.push(END.into());
    text.push(',');
    if let Prefixing::Idle = outer {
        let marked = text.split_off(start);
        let rest = copy_marked(&marked, "", text);
        text.push_str(rest);
    }
}

/// Copies the marked entries that `text` starts with, and gives what follows their end. `outer` stands before their own prefix.
fn copy_marked<'t>(text: &'t str, outer: &str, output: &mut String) -> &'t str {
    let (quoted, mut rest) = text[1..].split_at(string_length(&text[1..]));
    let own = &quoted[1..quoted.len() - 1];
    let prefix = if outer.is_empty() { own } else { &[outer, own].concat() };
    let mut at = 0;
    let mut depth = 0_usize;
    while let Some(byte) = rest.as_bytes().get(at) {
        match *byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            b'"' => {
                let length = string_length(&rest[at..]);
                if depth == 0 && rest.as_bytes().get(at + length) == Some(&b':') {
                    output.push_str(&rest[..=at]);
                    output.push_str(prefix);
                    (rest, at) = (&rest[at + 1..], length - 1);
                } else {
                    at += length;
                }
                continue;
            }
            BEGIN => {
                output.push_str(&rest[..at]);
                (rest, at) = (copy_marked(&rest[at..], if depth == 0 { prefix } else { "" }, output), 0);
                continue;
            }
            END => break,
            _ => {}
        }
        at += 1;
    }
    output.push_str(&rest[..at]);
    rest.get(at + 1..).unwrap_or_default()
}

/// Of the string that `text` starts with, quotes included. Its escapes are not judged, as a `RawValue` may have any.
fn string_length(text: &str) -> usize {
    let mut at = scan::plain_end(text.as_bytes(), 1);
    while text.as_bytes().get(at) == Some(&b'\\') {
        at = scan::plain_end(text.as_bytes(), text.len().min(at + 2));
    }
    text.len().min(at + 1)
}
