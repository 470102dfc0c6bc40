//! Changing a stored field, by a patch or by `set_attr`.
//!
//! A patch leaves a field that it does not address. It merges into a value that has parts, and reads any other anew.
//! Where it has nothing stored to merge into, it builds a model, and `build.rs` has each field of that. The functions
//! that take a `&mut S` may change that field, and no other. They move the reader as reading does.

mod assign;
mod build;
mod carried;
mod echo;
mod flatten;
mod protected;
mod whole;

use super::read::Supplied;
use super::{Codec, Declaration, Plan};
use crate::contract::{Addressed, Change, Identifying, Job, Kind, Patch, Reader, Reading, copy};
use crate::data::{Access, Context, Field, Found, State, Storage};
use crate::errors::Failed;
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub fn merge_slot(
        &self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        match change {
            Change::Patch(patch) if self.declared.key.is_identity && patch.has_named_item() => reader.skip(),
            Change::Patch(patch) => self.patch_slot(reader, patch, slot),
            Change::Assign(assignment) => self.assign(reader, assignment, slot),
        }
    }

    fn patch_slot(&self, reader: &mut Reader<'_>, patch: Patch<'_>, slot: &mut S) -> Result<(), Failed> {
        let patch = self.declared.within(patch);
        let Some(supplied) = self.change_asked(reader, patch, slot)? else { return Ok(()) };
        self.note_addressed(patch);
        match self.declared.access() {
            Access::ReadOnly => self.guard(reader, patch, slot),
            _ => self.apply(reader, patch, supplied, slot),
        }
    }

    /// What the patch has here. With `None` it asks for no change, and the reader has passed over it.
    #[inline]
    fn change_asked(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &S,
    ) -> Result<Option<Supplied>, Failed> {
        let supplied =
            if !STEPS && reader.cursor.at_plain_value() { Supplied::Value } else { self.supplied(reader) };
        let is_left_alone = match patch.is_whole() {
            true => self.declared.access() != Access::ReadWrite && !self.is_sent(reader, supplied),
            false => !(addresses(supplied) || (supplied == Supplied::EmptiedList && Self::has_parts(slot))),
        };
        if is_left_alone {
            return reader.skip().map(|()| None);
        }
        if reader.is_barred_from(self.declared.access()) {
            return reader.pass_over_output_only().map(|()| None);
        }
        if self.declared.access() != Access::ReadOnly && self.is_echo(reader, patch, slot)? {
            return reader.skip().map(|()| None);
        }
        Ok(Some(supplied))
    }

    /// Whether the slot holds a value that a patch could merge into.
    fn has_parts(slot: &S) -> bool {
        !C::KIND.is_scalar() && St::state(slot).is_value()
    }

    fn note_addressed(&self, patch: Patch<'_>) {
        patch.note(if self.declared.access().is_secret() { Addressed::Secret } else { Addressed::Value });
    }

    /// Applies what the patch has `supplied` here, whatever the field's access.
    fn apply(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        supplied: Supplied,
        slot: &mut S,
    ) -> Result<(), Failed> {
        let merges = match supplied {
            Supplied::Value => Self::has_parts(slot) && self.separator_here(reader).is_none(),
            _ if patch.is_whole() => return self.replace_by_state(reader, patch, supplied, slot),
            // The list stands further down.
            Supplied::EmptiedList if reader.cursor.found() == Found::Object && C::KIND != Kind::List => true,
            Supplied::EmptiedList if self.emptied_list(reader).is_none() => return reader.skip(),
            // serde's code may make a new value of null, in which what is read-only must be the same.
            Supplied::State(State::Null) => {
                C::KIND == Kind::Foreign && !self.declared.presence.can_be_absent()
            }
            Supplied::EmptiedList | Supplied::State(_) => false,
        };
        if merges { self.merge_value(reader, patch, slot) } else { self.read_anew(reader, patch, slot) }
    }

    fn read_anew(&self, reader: &mut Reader<'_>, patch: Patch<'_>, slot: &mut S) -> Result<(), Failed> {
        if patch.is_whole() {
            patch.replace(slot, self.read_indirectly(reader, patch))
        } else {
            patch.replace(slot, self.read_by_row(reader, patch, &self.declared.presence))
        }
    }

    /// Merges into the value that the slot holds, and transforms the outcome if that is another.
    fn merge_value(&self, reader: &mut Reader<'_>, patch: Patch<'_>, slot: &mut S) -> Result<(), Failed> {
        debug_assert!(St::state(slot).is_value());
        let value = St::value_mut(slot).ok_or(Failed)?;
        let merge = |value: &mut St::Value, reader: &mut Reader<'_>, patch: Patch<'_>| {
            self.merge_in_codec(reader, Change::Patch(patch), value)
        };
        if !(STEPS && (self.steps().transform.is_some() || self.steps().transform_field.is_some())) {
            return merge(value, reader, patch);
        }
        let write = |value: &St::Value, writer: &mut Writer<'_>| {
            self.codec.write(value, writer, &self.declared.options)
        };
        let is_changed = patch.changes(value, reader, write, merge)? || self.declared.access().is_secret();
        // A transform takes its value, so it gets a clone.
        if is_changed && let Some(clone) = (self.clone)(value) {
            *slot = self.finish(reader, Field::Value(clone))?;
        }
        Ok(())
    }

    fn merge_in_codec(
        &self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        value: &mut St::Value,
    ) -> Result<(), Failed> {
        self.in_codec(reader, |reader| self.codec.merge(value, reader, change, &self.declared.options))
    }

    /// A copy for a patch to work on. A value that is not `Clone` is written and read, which may fail.
    pub fn copy(&self, slot: &S, context: Context<'_>) -> Option<S> {
        let value = match State::of(St::state(slot)) {
            Ok(value) => value,
            Err(state) => return St::store(state),
        };
        let read_back = || {
            let write = |writer: &mut Writer<'_>| self.codec.write(value, writer, &self.declared.options);
            copy(context, &write, |reader| self.read_value_outlined(reader, Reading))
        };
        (self.clone)(value).or_else(|| self.codec.copy(value, context)).or_else(read_back).map(St::wrap)
    }
}

impl Declaration {
    /// The patch for the field's value. An identity further down than a key is that of another model.
    fn within<'p>(&self, patch: Patch<'p>) -> Patch<'p> {
        if self.key.is_flattened() { patch } else { patch.identifying(Identifying::No) }
    }
}

/// Whether a patch that has this for a field says anything of it.
fn addresses(supplied: Supplied) -> bool {
    matches!(supplied, Supplied::Value | Supplied::State(State::Null))
}
