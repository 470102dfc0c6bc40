//! Writing a field for storage, so that it loads as it is. `read/stored.rs` is the other side.

use crate::contract::{Conversion, Kind};
use crate::data::{Capacity, Placement, State, Storage};
use crate::plan::{Codec, Declaration, Plan};
use crate::wire::Writer;

impl Declaration {
    /// The state that a null in storage stands for. `type_has_null` says whether it can be a value of the field.
    pub(in crate::plan) fn stored_null(&self, type_has_null: bool) -> Option<State> {
        self.presence.stored_null(type_has_null && self.key.placement == Placement::Named)
    }

    fn is_stored_as_null(&self, state: State, type_has_null: bool) -> bool {
        self.stored_null(type_has_null).is_some_and(|meant| self.presence.are_one(meant, state))
    }

    /// Writes a state with its key, or leaves both out. It is as in JSON output wherever that loads as the same.
    #[inline(never)]
    pub(super) fn store_state(&self, writer: &mut Writer<'_>, state: State, type_has_null: bool) {
        let is_null = self.presence.written(writer.output, state) == State::Null
            && self.is_stored_as_null(state, type_has_null);
        if is_null || !self.presence.is_stored_as_missing(state) {
            self.write_key(writer);
            self.store_placed_state(writer, state, type_has_null);
        }
    }

    pub(super) fn store_placed_state(&self, writer: &mut Writer<'_>, state: State, type_has_null: bool) {
        // Trusted input goes by the presence table, and must not fail on the null.
        if self.is_stored_as_null(state, type_has_null) && self.presence.reads_null_as_state() {
            writer.null();
        } else {
            writer.mark_state(if self.presence.capacity == Capacity::InOption {
                State::Missing
            } else {
                state
            });
        }
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Whether it has states, and a value that may be written as one: null, or the state of a newtype's content.
    #[inline]
    pub(in crate::plan) fn may_look_absent(&self) -> bool {
        may_look_absent::<S, St, C>(&self.codec)
    }

    #[inline(never)]
    pub(super) fn store_value(&self, writer: &mut Writer<'_>, value: &St::Value) {
        let write = &mut |writer: &mut Writer<'_>| self.codec.write(value, writer, &self.declared.options);
        let is_plain = match Writer::state_of(write) {
            Some(State::Null) if C::CONVERSION == Conversion::None => {
                self.declared.stored_null(true).is_none()
            }
            state => state.is_none(),
        };
        if is_plain { write(writer) } else { writer.mark_value(write) }
    }
}

#[inline]
pub(in crate::plan) fn may_look_absent<S, St: Storage<S>, C: Codec<St::Value>>(codec: &C) -> bool {
    let may_wrap = const { !matches!(C::CONVERSION, Conversion::None) && !C::KIND.is(Kind::Object) };
    St::CAPACITY != Capacity::Plain && (may_wrap || codec.takes_null() || codec.takes_absence())
}
