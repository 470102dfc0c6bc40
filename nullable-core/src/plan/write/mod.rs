//! From a field to the output. Nothing here changes anything but the writer.
//!
//! The writer's `Output` says which fields are written, and what becomes of their states.

mod flatten;
mod omit;
mod protected;

pub use omit::{OnSlot, OnTarget, OnValue, Test, is_default};

use super::{Codec, Declaration, Plan};
use crate::contract::Kind;
use crate::data::{Access, Field, Input, Key, Output, State, Storage};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Writes the key and the value of a named field.
    #[inline(never)]
    pub fn write_field(&self, writer: &mut Writer<'_>, slot: &S) {
        let is_plain = self.declared.access == Access::ReadWrite
            && self.omit.is_none()
            && self.declared.written_key.is_none();
        match St::state(slot) {
            Field::Value(value) if is_plain => {
                writer.declared_key(&self.declared.key);
                self.write_value(writer, value);
            }
            _ => self.write_any_field(writer, slot),
        }
    }

    #[inline(never)]
    fn write_any_field(&self, writer: &mut Writer<'_>, slot: &S) {
        if self.is_left_out(writer.output, slot) {
            return;
        }
        let stored = match State::of(St::state(slot)) {
            Ok(value) => return self.write_entry(writer, value),
            Err(stored) => stored,
        };
        let state = self.declared.presence.written(writer.output, stored);
        let is_for_client = writer.output.is_json() || writer.output.is_cstruct();
        match self.serialize_default {
            Some(default) if state != State::Null && is_for_client => self.write_default(writer, default),
            _ => self.declared.write_state(writer, state),
        }
    }

    #[inline]
    fn is_left_out(&self, output: Output, slot: &S) -> bool {
        !output.includes(self.declared.access) || self.omit.is_some_and(|omit| output.is_json() && omit(slot))
    }

    #[inline(never)]
    fn write_entry(&self, writer: &mut Writer<'_>, value: &St::Value) {
        writer.declared_key(self.declared.key_for(writer.output));
        self.write_value(writer, value);
    }

    #[inline(never)]
    fn write_default(&self, writer: &mut Writer<'_>, default: fn() -> Field<St::Value>) {
        match State::of(default()) {
            Ok(value) => self.write_entry(writer, &value),
            Err(State::Undefined) if writer.output.is_json() => {}
            Err(state) => self.declared.write_state(writer, state),
        }
    }

    /// Writes a value that has a place whatever its state, such as an item of a list.
    #[inline]
    pub fn write_slot(&self, writer: &mut Writer<'_>, slot: &S) {
        match State::of(St::state(slot)) {
            Ok(value) => self.write_value(writer, value),
            Err(stored) if self.declared.presence.written(writer.output, stored) == State::Null => {
                writer.null()
            }
            Err(_) => writer.undefined(),
        }
    }

    #[inline]
    fn write_value(&self, writer: &mut Writer<'_>, value: &St::Value) {
        let options = &self.declared.options;
        // One input of a form shows the whole of a list that has a separator.
        if const { STEPS && matches!(C::KIND, Kind::List | Kind::Tuple) }
            && writer.output.is_cstruct()
            && let Some(separator) = &self.steps().separator
        {
            return separator.write(writer, &|writer| self.codec.write(value, writer, options));
        }
        self.codec.write(value, writer, options);
    }

    /// Whether a map writes an entry for it.
    #[inline]
    pub(super) fn has_entry(&self, output: Output, slot: &S) -> bool {
        let stored = State::of(St::state(slot)).err();
        stored.is_none_or(|stored| self.declared.presence.written(output, stored) != State::Missing)
    }

    pub(super) fn value_tree(&self, output: Output, value: &St::Value) -> Input {
        Writer::tree(output, |writer| self.codec.write(value, writer, &self.declared.options))
    }

    /// What the slot writes, whatever the field's access. For a flattened field, that is an object of its entries.
    pub(super) fn slot_tree(&self, output: Output, slot: &S) -> Input {
        Writer::tree(output, |writer| self.write_apart(writer, slot))
    }

    pub(super) fn write_apart(&self, writer: &mut Writer<'_>, slot: &S) {
        if const { C::RECORD.is_some() } && self.declared.key.is_flattened() {
            self.write_part_apart(writer, slot);
        } else {
            self.write_slot(writer, slot);
        }
    }
}

impl Declaration {
    #[inline]
    fn key_for(&self, output: Output) -> &Key {
        self.written_key.filter(|_| output.is_json()).unwrap_or(&self.key)
    }

    /// Writes the key with a state for its value, or nothing for a missing one.
    #[inline]
    fn write_state(&self, writer: &mut Writer<'_>, state: State) {
        if state != State::Missing {
            writer.state_entry(self.key_for(writer.output), state);
        }
    }
}
