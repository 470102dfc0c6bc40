//! Writing a flattened field, whose entries go into the object that is open.

use std::collections::HashSet;

use crate::data::{Dialect, Field, Input, Output, State, Storage};
use crate::plan::{Codec, OtherKeys, Plan};
use crate::wire::{Wanted, Writer};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Writes one that has a test that omits it.
    #[inline]
    pub fn write_omissible_part(
        &self,
        writer: &mut Writer<'_>,
        output: Output,
        slot: &S,
        others: &OtherKeys<'_>,
    ) {
        if !self.is_omitted_for_client(output, slot) {
            self.write_shared(writer, slot, others);
        }
    }

    /// Writes one that no test omits for a client.
    #[inline(never)]
    pub fn write_shared(&self, writer: &mut Writer<'_>, slot: &S, others: &OtherKeys<'_>) {
        match St::state(slot) {
            Field::Value(value) if self.shows_all_keys(writer, value, others) => {
                self.write_keys(writer, value)
            }
            _ => self.write_any_part(writer, slot, others),
        }
    }

    /// Whether the output is for a client, and surely has each key of `value`.
    #[inline]
    fn shows_all_keys(&self, writer: &Writer<'_>, value: &St::Value, others: &OtherKeys<'_>) -> bool {
        let has_free_keys = const { Self::KEYS.has_free_keys() };
        writer.output == Output::Json
            && Output::Json.includes(self.declared.access())
            && others.tag.is_none()
            && !self.is_keyless(value)
            && (!has_free_keys
                || (matches!(writer.wanted(), Wanted::All) && !self.has_contested_key(value, others)))
    }

    #[inline]
    fn write_keys(&self, writer: &mut Writer<'_>, value: &St::Value) {
        writer.inlined(|writer| self.codec.write(value, writer, &self.declared.options));
    }

    #[inline(never)]
    fn write_any_part(&self, writer: &mut Writer<'_>, slot: &S, others: &OtherKeys<'_>) {
        if writer.output == Output::Marked {
            return self.store_apart(writer, slot);
        }
        let value = St::state(slot).into_option();
        let Some(value) = value.filter(|value| !self.is_left_out(writer, slot) && !self.is_keyless(value))
        else {
            if !self.is_stored_as_no_keys(slot) {
                writer.doubt();
            }
            return;
        };
        // Looking for the tag writes the value. If each level within did so too, the work would double with each.
        if others.tag.is_some() && writer.drops_entries() {
            return;
        }
        let contested = match writer.wanted() {
            Wanted::Key(key) if const { Self::KEYS.has_free_keys() } && others.tag.is_none() => {
                if others.beside(self.declared.key.rank).have(key) && !Self::KEYS.reads(key, Dialect::Json) {
                    return;
                }
                Vec::new()
            }
            Wanted::Nothing if const { Self::KEYS.has_free_keys() } => return,
            _ => self.contested_keys(value, others),
        };
        let start = writer.text_length();
        if contested.is_empty() {
            self.write_keys(writer, value);
        } else {
            write_without(writer, self.value_tree(writer.output, value), &contested);
        }
        // Under `like_serde`, parts may share keys.
        let is_left_out = self.may_be_left_out() && writer.text_length() == start;
        if is_left_out || !contested.is_empty() || self.declared.options.like_serde {
            writer.doubt();
        }
    }

    /// Whether it is absent, as it is sure to load where none of its keys is stored.
    fn is_stored_as_no_keys(&self, slot: &S) -> bool {
        let is_missing = |state| self.declared.presence.is_stored_as_missing(state);
        State::of(St::state(slot)).err().is_some_and(is_missing)
            && self.may_be_left_out()
            && !self.declared.options.like_serde
    }

    /// Writes it as a value of its own. What a variant holds beside its tag is all that variant's content.
    #[cold]
    fn store_apart(&self, writer: &mut Writer<'_>, slot: &S) {
        if self.declared.is_flattened_field() {
            writer.mark_part(self.declared.key.rust_name);
        }
        self.write_slot(writer, slot);
    }

    /// Writes its entries as an object of their own.
    pub(super) fn write_part_apart(&self, writer: &mut Writer<'_>, slot: &S) {
        let braces = writer.begin_object();
        if let Field::Value(value) = St::state(slot)
            && !self.is_keyless(value)
        {
            self.write_keys(writer, value);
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
    writer.inlined(|writer| writer.splice(&Input::Object(entries)));
}
