//! A prefix for the keys of a flattened value, put in once they are written.

use super::{Writer, text};
use crate::wire::scan;

impl Writer<'_> {
    /// Has `write` add entries to the object that is open, and puts `prefix` before their keys.
    pub(crate) fn prefixed(&mut self, prefix: &str, write: impl FnOnce(&mut Self)) {
        let braces = self.begin_object();
        let start = self.tree.as_mut().map_or(self.written.text.len(), |tree| tree.begin_prefix());
        self.inlined(write);
        match &mut self.tree {
            Some(tree) => tree.end_prefix(start, prefix),
            None => prefix_keys(&self.written.text.split_off(start), prefix, &mut self.written.text),
        }
        self.end_object(braces);
    }
}

fn prefix_keys(text: &str, prefix: &str, output: &mut String) {
    let entries = text.as_bytes();
    let mut at = 0;
    let mut depth = 0_usize;
    while let Some(byte) = entries.get(at) {
        let mut end = at + 1;
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            b'"' => end = scan::string_end(entries, end).map_or(entries.len(), |quote| quote + 1),
            _ => {}
        }
        if depth == 0 && entries.get(end) == Some(&b':') {
            // The prefix opens the key, in the place of its first quote.
            text::string(output, prefix, "");
            at += 1;
        }
        output.push_str(&text[at..end]);
        at = end;
    }
}
