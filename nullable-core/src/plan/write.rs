//! From a field to the output.

use super::{Codec, Plan};
use crate::data::{Access, Field, Key, Output, State, Storage};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// Writes the key and the value of a named field.
    #[inline(never)]
    pub fn write_field(&self, writer: &mut Writer, slot: &S) {
        let is_plain = self.access == Access::ReadWrite && self.omit.is_none() && self.written_key.is_none();
        match St::state(slot) {
            Field::Value(value) if is_plain => {
                writer.declared_key(&self.key);
                self.write_value(writer, value);
            }
            _ => self.write_any_field(writer, slot),
        }
    }

    #[inline(never)]
    fn write_any_field(&self, writer: &mut Writer, slot: &S) {
        if self.is_hidden(writer) {
            return self.leave_out(writer, slot);
        }
        if self.is_omitted(writer, slot) {
            return;
        }
        let start = writer.entry_count();
        match State::of(St::state(slot)) {
            Ok(value) => self.write_entry(writer, value),
            Err(stored) => self.write_absent(writer, stored),
        }
        self.note_output_only(writer, start, slot);
    }

    #[inline]
    pub(super) fn is_omitted(&self, writer: &Writer, slot: &S) -> bool {
        self.omit.is_some_and(|omit| writer.output == Output::Json && omit(slot))
    }

    #[inline]
    fn key_for(&self, writer: &Writer) -> &Key {
        self.written_key.filter(|_| writer.output == Output::Json).unwrap_or(&self.key)
    }

    #[inline(never)]
    fn leave_out(&self, writer: &mut Writer, slot: &S) {
        let value = St::state(slot).into_option().filter(|_| writer.output == Output::Writable);
        if let Some(clone) = value.and_then(self.clone) {
            writer.leave_out(&self.key, Box::new(clone));
        }
    }

    #[inline]
    pub(super) fn is_hidden(&self, writer: &Writer) -> bool {
        match self.access {
            Access::ReadWrite | Access::Unread => false,
            Access::ReadOnly => writer.output == Output::Writable,
            Access::OutputOnly => matches!(writer.output, Output::Supplied | Output::Writable),
            Access::Computed => writer.output.is_for_copying() || writer.output == Output::Changes,
            Access::WriteOnly => {
                !(writer.output.is_for_copying() || writer.output == Output::Identity || writer.shows_secrets)
            }
        }
    }

    #[inline(never)]
    fn write_entry(&self, writer: &mut Writer, value: &St::Value) {
        writer.declared_key(self.key_for(writer));
        self.write_value(writer, value);
    }

    #[inline]
    fn write_absent(&self, writer: &mut Writer, stored: State) {
        let state = self.presence.written(writer.output, stored);
        match self.serialize_default {
            Some(default)
                if state != State::Null && matches!(writer.output, Output::Json | Output::Cstruct) =>
            {
                self.write_default(writer, &default());
            }
            _ => writer.state_entry(self.key_for(writer), state),
        }
    }

    #[inline(never)]
    fn write_default(&self, writer: &mut Writer, default: &Field<St::Value>) {
        match State::of(default.as_ref()) {
            Ok(value) => self.write_entry(writer, value),
            Err(State::Undefined) if writer.output == Output::Json => {}
            Err(state) => writer.state_entry(self.key_for(writer), state),
        }
    }

    /// Writes a value that has a place whatever its state, such as an item of a list.
    #[inline]
    pub fn write_slot(&self, writer: &mut Writer, slot: &S) {
        match State::of(St::state(slot)) {
            Ok(value) => self.write_value(writer, value),
            Err(stored) if self.presence.written(writer.output, stored) == State::Null => writer.null(),
            Err(_) => writer.undefined(),
        }
    }

    #[inline]
    pub(super) fn has_entry(&self, output: Output, slot: &S) -> bool {
        State::of(St::state(slot))
            .err()
            .is_none_or(|stored| self.presence.written(output, stored) != State::Missing)
    }
}
