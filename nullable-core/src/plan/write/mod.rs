//! From a field to the output. Nothing here changes anything but the writer.
//!
//! The writer's `Output` says which fields are written, and what becomes of their states.

mod flatten;
mod omit;
mod protected;
mod stored;

pub use omit::{OnSlot, OnTarget, OnValue, Test, is_default};
pub(super) use stored::may_look_absent;

use super::{Codec, Declaration, Plan};
use crate::contract::Kind;
use crate::data::{Access, Field, Input, Key, Output, State, Storage};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Writes a named field that may be absent, or has a test that omits it. A wide struct leaves most such fields out,
    /// so that is decided in the struct's own code, where the plan is a constant.
    ///
    /// `output` is the writer's. Given apart, the compiler knows it to be the same from one field to the next.
    #[inline]
    pub fn write_omissible_field(&self, writer: &mut Writer<'_>, output: Output, slot: &S) {
        if !self.is_omitted_for_client(output, slot) {
            self.write_field(writer, slot);
        }
    }

    #[inline]
    fn is_omitted_for_client(&self, output: Output, slot: &S) -> bool {
        let has_no_entry = |stored| {
            self.serialize_default.is_none()
                && self.declared.presence.written(Output::Json, stored) == State::Missing
        };
        output == Output::Json
            && (self.omit.is_some_and(|omit| omit(slot))
                || State::of(St::state(slot)).is_err_and(has_no_entry))
    }

    /// Writes the key and the value of a named field, which no test omits for a client.
    #[inline(never)]
    pub fn write_field(&self, writer: &mut Writer<'_>, slot: &S) {
        let is_plain = self.declared.access() == Access::ReadWrite
            && self.declared.written_key.is_none()
            && !Self::may_omit_from_storage(writer);
        match State::of(St::state(slot)) {
            Ok(value) => {
                if is_plain {
                    writer.declared_key(&self.declared.key);
                } else if !self.begin_any_entry(writer, slot) {
                    return;
                }
                self.write_value(writer, value);
            }
            Err(stored) if is_plain && self.serialize_default.is_none() => {
                self.declared.write_absent(writer, stored, self.codec.takes_null());
            }
            Err(stored) => self.write_any_state(writer, slot, stored),
        }
    }

    /// Writes the key of a value, and says so, unless the field is left out.
    #[inline(never)]
    fn begin_any_entry(&self, writer: &mut Writer<'_>, slot: &S) -> bool {
        let is_written = !self.is_left_out(writer, slot);
        if is_written {
            self.declared.write_key(writer);
        }
        is_written
    }

    #[inline(never)]
    fn write_any_state(&self, writer: &mut Writer<'_>, slot: &S, stored: State) {
        match self.serialize_default {
            _ if self.is_left_out(writer, slot) => {}
            Some(default) if self.declared.shows_default(writer.output, stored) => {
                self.write_default(writer, default)
            }
            _ => self.declared.write_absent(writer, stored, self.codec.takes_null()),
        }
    }

    /// A function of serde's may count on never getting what `skip_serializing_if` leaves out.
    #[inline]
    fn may_omit_from_storage(writer: &Writer<'_>) -> bool {
        let is_foreign = const { C::KIND.is(Kind::Foreign) };
        is_foreign && writer.output == Output::TrustedJson
    }

    #[inline]
    fn is_left_out(&self, writer: &mut Writer<'_>, slot: &S) -> bool {
        let is_omitted = Self::may_omit_from_storage(writer) && self.omit.is_some_and(|omit| omit(slot));
        if is_omitted {
            writer.doubt();
        }
        is_omitted || !writer.output.includes(self.declared.access())
    }

    #[inline(never)]
    fn write_default(&self, writer: &mut Writer<'_>, default: fn() -> Field<St::Value>) {
        match State::of(default()) {
            Ok(value) => {
                self.declared.write_key(writer);
                self.write_value(writer, &value);
            }
            Err(State::Undefined) if writer.output.is_json() => {}
            Err(state) => self.declared.write_state(writer, state),
        }
    }

    /// Writes a value that has a place whatever its state, such as an item of a list.
    #[inline]
    pub fn write_slot(&self, writer: &mut Writer<'_>, slot: &S) {
        match State::of(St::state(slot)) {
            Ok(value) => self.write_value(writer, value),
            Err(stored) => self.declared.write_placed_state(writer, stored),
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
        if self.may_look_absent() && writer.output.is_for_storage() {
            return self.store_value(writer, value);
        }
        self.codec.write(value, writer, options);
    }

    /// Whether a map writes an entry for it.
    #[inline]
    pub(super) fn has_entry(&self, output: Output, slot: &S) -> bool {
        let stored = State::of(St::state(slot)).err();
        let is_written = |stored| self.declared.presence.written(output, stored) != State::Missing;
        output.is_for_storage() || stored.is_none_or(is_written)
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

    #[inline(never)]
    fn write_key(&self, writer: &mut Writer<'_>) {
        writer.declared_key(self.key_for(writer.output));
    }

    /// Whether a `serialize_default` stands in for the state `stored`.
    #[inline(never)]
    fn shows_default(&self, output: Output, stored: State) -> bool {
        (output == Output::Json || output.is_cstruct())
            && self.presence.written(output, stored) != State::Null
    }

    /// Writes a named field that has the state `stored`. `type_has_null` says whether null can also be a value of it.
    #[inline(never)]
    fn write_absent(&self, writer: &mut Writer<'_>, stored: State, type_has_null: bool) {
        match writer.output {
            // The usual output has an arm of its own, in which the compiler knows it.
            Output::Json => self.write_state(writer, self.presence.written(Output::Json, stored)),
            output if output.is_for_storage() => self.store_state(writer, stored, type_has_null),
            output => self.write_state(writer, self.presence.written(output, stored)),
        }
    }

    /// Writes a state in a place that cannot be left out.
    #[inline(never)]
    fn write_placed_state(&self, writer: &mut Writer<'_>, stored: State) {
        match self.presence.written(writer.output, stored) {
            _ if writer.output.is_for_storage() => self.store_placed_state(writer, stored, false),
            State::Null => writer.null(),
            _ => writer.undefined(),
        }
    }

    /// Writes the key with a state for its value, or nothing for a missing one.
    #[inline]
    fn write_state(&self, writer: &mut Writer<'_>, state: State) {
        if state != State::Missing {
            writer.state_entry(self.key_for(writer.output), state);
        }
    }
}
