//! A prefix for the keys of a flattened value, put in once they are written.

use super::{Open, Writer, text};
use crate::wire::scan;

impl Writer {
    /// Has `write` add entries to the object that is open, and puts `prefix` before their keys.
    pub(crate) fn prefixed(&mut self, prefix: &str, write: impl FnOnce(&mut Self)) {
        let braces = self.begin_object();
        if self.is_json_tree() {
            self.open_object();
        }
        let (start, left_out) = (self.end(), self.left_out.len());
        self.inlined(write);
        self.left_out.truncate(left_out);
        match self.open.last_mut() {
            Some(Open::Object(entries)) => {
                entries[start..].iter_mut().for_each(|(key, _)| key.insert_str(0, prefix))
            }
            Some(Open::JsonObject(entries, _)) => {
                let entries = std::mem::take(entries);
                self.open.pop();
                for (key, value) in entries {
                    self.put_key(&[prefix, &key].concat());
                    self.put_json(value);
                }
            }
            _ => prefix_keys(&self.text.split_off(start), prefix, &mut self.text),
        }
        self.end_object(braces);
    }

    fn end(&self) -> usize {
        if let Some(Open::Object(entries)) = self.open.last() { entries.len() } else { self.text.len() }
    }
}

fn prefix_keys(text: &str, prefix: &str, output: &mut String) {
    let entries = text.as_bytes();
    let (mut at, mut depth) = (0, 0_usize);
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
