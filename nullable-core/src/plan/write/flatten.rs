//! Writing a flattened field, whose entries go into the object that is open.

use std::collections::HashSet;

use crate::data::{Field, Input, Storage};
use crate::plan::{Codec, OtherKeys, Plan};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub fn write_shared(&self, writer: &mut Writer<'_>, slot: &S, others: &OtherKeys<'_>) {
        let Field::Value(value) = St::state(slot) else { return };
        if self.is_left_out(writer.output, slot) || self.is_keyless(value) {
            return;
        }
        let contested = self.contested_keys(value, others);
        if contested.is_empty() {
            writer.inlined(|writer| self.codec.write(value, writer, &self.declared.options));
        } else {
            write_without(writer, self.value_tree(writer.output, value), &contested);
        }
    }

    /// Writes its entries as an object of their own.
    pub(super) fn write_part_apart(&self, writer: &mut Writer<'_>, slot: &S) {
        let braces = writer.begin_object();
        if let Field::Value(value) = St::state(slot)
            && !self.is_keyless(value)
        {
            writer.inlined(|writer| self.codec.write(value, writer, &self.declared.options));
        }
        writer.end_object(braces);
    }
}

/// Adds the entries of `object` to the open one, but for the keys that belong to other fields.
#[cold]
fn write_without(writer: &mut Writer<'_>, object: Input, contested: &[String]) {
    let Input::Object(mut entries) = object else { return };
    let contested: HashSet<_> = contested.iter().map(String::as_str).collect();
    entries.0.retain(|(key, _)| !contested.contains(key.as_str()));
    writer.inlined(|writer| writer.input(&Input::Object(entries)));
}
