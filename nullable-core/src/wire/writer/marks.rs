//! Writing the [marks](crate::data::marks) of stored JSON.
//!
//! Text is the quick way, and has no code to escape a key. It is in doubt where one would need that, and its caller
//! then writes a tree.

use super::Writer;
use crate::data::{Output, State, marks};

type Write<'w> = &'w mut dyn FnMut(&mut Writer<'_>);

impl Writer<'_> {
    /// Says that what is being written for storage may load as another value.
    #[inline]
    pub(crate) fn doubt(&mut self) {
        self.written.is_in_doubt = true;
    }

    /// How much text there is so far. Only text is asked whether it is in doubt.
    #[inline]
    pub(crate) fn text_length(&self) -> usize {
        self.written.text.len()
    }

    pub(super) fn doubt_marks_since(&mut self, start: usize) {
        let text = &self.written.text.as_bytes()[start..];
        if text.windows(marks::KEY.len()).any(|window| window == marks::KEY.as_bytes()) {
            self.doubt();
        }
    }

    #[inline(never)]
    pub(super) fn stored_key(&mut self, key: &str) {
        if let Some(tree) = &mut self.tree {
            return tree.stored_key(key);
        }
        let start = self.written.text.len();
        self.key_as_is(key);
        self.doubt_marks_since(start);
    }

    #[inline(never)]
    fn under_key(&mut self, key: &str, write: Write<'_>) {
        let braces = self.begin_object();
        self.key_as_is(key);
        write(self);
        self.end_object(braces);
    }

    fn mark_by_name(&mut self, name: &str) {
        self.under_key(marks::KEY, &mut |writer| writer.string(name));
    }

    pub(crate) fn mark_state(&mut self, state: State) {
        self.mark_by_name(marks::name_of_state(state));
    }

    #[cold]
    pub(super) fn non_finite(&mut self, float: f64) {
        if self.output == Output::Json { self.null() } else { self.mark_by_name(marks::name_of_float(float)) }
    }

    #[cold]
    pub(super) fn mark_json(&mut self, text: &str) {
        self.under_key(marks::KEY, &mut |writer| {
            writer.under_key(marks::JSON, &mut |writer| writer.string(text))
        });
    }

    pub(crate) fn mark_value(&mut self, write: Write<'_>) {
        self.under_key(marks::KEY, &mut |writer| writer.under_key(marks::VALUE, write));
    }

    pub(crate) fn mark_variant(&mut self, name: &str, content: Write<'_>) {
        self.under_key(marks::KEY, &mut |writer| {
            let braces = writer.begin_object();
            writer.key_as_is(marks::VARIANT);
            writer.string(name);
            writer.key_as_is(marks::CONTENT);
            content(writer);
            writer.end_object(braces);
        });
    }

    /// Writes the key under which the flattened field of this name stands apart.
    pub(crate) fn mark_part(&mut self, rust_name: &str) {
        self.key_as_is(&[marks::PART, rust_name].concat());
    }
}
