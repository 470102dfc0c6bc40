//! Changing a stored field: by a patch, or by `set_attr`.

use super::{Codec, Plan};
use crate::contract::{Kind, Purpose, Reader};
use crate::data::{Access, Context, Field, Found, Input, Output, State, Storage};
use crate::errors::{Failed, messages};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub fn merge_slot(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.assign(reader, slot);
        }
        reader.cursor.guide(C::RECORD);
        let is_emptied =
            reader.cursor.at_emptied_list() && St::state(slot).is_value() && !C::KIND.is_scalar();
        if !self.is_addressed(reader) && !is_emptied {
            return reader.skip();
        }
        if self.is_closed_to(reader) {
            return reader.pass_over_output_only();
        }
        self.note_addressed(reader);
        if self.access == Access::ReadOnly { self.restate(reader, slot) } else { self.change(reader, slot) }
    }

    /// Whether a patch says anything of the field here.
    pub(super) fn is_addressed(&self, reader: &Reader<'_>) -> bool {
        matches!(self.state_here(reader), None | Some(State::Null))
    }

    pub(super) fn note_addressed(&self, reader: &mut Reader<'_>) {
        reader.patch.touched += 1;
        reader.patch.secrets += usize::from(self.access == Access::WriteOnly);
    }

    /// Applies what a patch says of the field, whatever its access.
    pub(super) fn change(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        match self.state_here(reader) {
            None if St::value_mut(slot).is_some()
                && !C::KIND.is_scalar()
                && self.separator_here(reader).is_none() =>
            {
                self.merge_value(reader, slot)
            }
            // All in the group is blank, but a list in it is emptied.
            Some(State::Missing) if reader.cursor.found() == Found::Object && C::KIND != Kind::List => {
                self.merge_value(reader, slot)
            }
            Some(State::Missing)
                if reader.cursor.at_emptied_list() && self.emptied_list(reader).is_none() =>
            {
                reader.skip()
            }
            // serde's code may make a new value of null, in which what is read-only must be the same.
            Some(State::Null) if C::KIND == Kind::Foreign && !self.presence.can_be_absent() => {
                self.merge_value(reader, slot)
            }
            _ => reader.replace(slot, |reader| self.read_with(reader, &self.presence)),
        }
    }

    /// What a struct's field writes. For a flattened one, that is its entries.
    pub(super) fn slot_tree(&self, output: Output, slot: &S) -> Input {
        Writer::tree(output, |writer| self.write_apart(writer, slot))
    }

    pub(super) fn write_apart(&self, writer: &mut Writer, slot: &S) {
        if !Self::HAS_KEYS || !self.key.is_flattened() {
            return self.write_slot(writer, slot);
        }
        let braces = writer.begin_object();
        if let Some(value) = St::state(slot).into_option().filter(|value| !self.is_keyless(value)) {
            writer.inlined(|writer| self.codec.write(value, writer, &self.options));
        }
        writer.end_object(braces);
    }

    /// A copy of a field whose type may not be `Clone`, by way of what it writes.
    pub fn copy(&self, slot: &S, context: Context<'_>) -> Option<S> {
        match State::of(St::state(slot)) {
            Ok(value) => {
                (self.clone)(value).or_else(|| self.codec.copy(value, context)).map(St::wrap).or_else(|| {
                    let read = |reader: &mut Reader<'_>| self.read_value_outlined(reader).map(St::wrap);
                    Reader::read_copy(&self.tree(Output::Stored, value), context, read)
                })
            }
            Err(state) => St::store(state),
        }
    }

    /// Merges into the value that the slot holds, and transforms the outcome.
    pub(super) fn merge_value(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        let value = St::value_mut(slot).ok_or(Failed)?;
        let merged = self.enter(reader, |reader| self.codec.merge(value, reader, &self.options));
        self.after_failure(reader, merged)?;
        let is_transformed = self.steps().transform.is_some() || self.steps().transform_field.is_some();
        if is_transformed && let Some(copy) = (self.clone)(value) {
            *slot = self.finish(reader, Field::Value(copy))?;
        }
        Ok(())
    }

    fn assign(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        if self.is_closed_to(reader) {
            return Err(reader.report.add(messages::output_only));
        }
        if !reader.patch.path.is_empty() {
            let value = St::value_mut(slot).ok_or_else(|| reader.no_such_path())?;
            return self.enter(reader, |reader| self.codec.merge(value, reader, &self.options));
        }
        reader.replace(slot, |reader| match self.state_here(reader) {
            None => self.read_supplied(reader),
            Some(_) => self.read_with(reader, &self.presence.without_defaults()),
        })
    }
}
