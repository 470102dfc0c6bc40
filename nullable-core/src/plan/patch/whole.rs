//! A field for which a patch has no value, where that patch is the whole model: under `replacing()`, or in a list.
//!
//! The field becomes what `parse` would make of it. A model that is still there then keeps its protected values and its
//! secrets.

use std::cell::Cell;

use super::addresses;
use crate::contract::protected::{Search, has_secret, output_for, owned_by_client};
use crate::contract::{Change, Kind, Patch, Purpose, Reader};
use crate::data::{Access, Field, Fingerprint, Storage, within};
use crate::errors::Failed;
use crate::plan::read::Supplied;
use crate::plan::{Codec, Plan};
use crate::wire::{Node, Writer};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// No form shows a secret, so its blank input says nothing, even where empty text is a value.
    pub(super) fn is_sent(&self, reader: &Reader<'_>, supplied: Supplied) -> bool {
        let is_blank_secret = self.declared.access().is_secret() && reader.cursor.at_blank_form_value();
        supplied == Supplied::EmptiedList || (addresses(supplied) && !is_blank_secret)
    }

    /// As `merge_slot`, for a field whose default comes from siblings. Where it needs that, it sets `waits`.
    pub fn merge_or_wait(
        &self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        slot: &mut S,
        waits: &Cell<bool>,
    ) -> Result<(), Failed> {
        let is_clients = self.declared.access() == Access::ReadWrite;
        let patch = match change {
            Change::Patch(patch) if is_clients && patch.is_whole() && self.takes_default(reader) => patch,
            _ => return self.merge_slot(reader, change, slot),
        };
        if !self.is_echo(reader, patch, slot)? {
            self.note_addressed(patch);
            waits.set(true);
        }
        reader.skip()
    }

    pub(super) fn replace_by_state(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        supplied: Supplied,
        slot: &mut S,
    ) -> Result<(), Failed> {
        if !matches!(C::KIND, Kind::Object | Kind::Choice | Kind::Mixed) || !self.has_more_than_clients(slot)
        {
            return patch.replace(slot, self.read_indirectly(reader, patch));
        }
        if supplied.state().is_some_and(|state| self.is_read_from_no_keys(reader, state)) {
            reader.skip()?;
            return reader.on_no_keys(|reader| self.merge_value(reader, patch, slot));
        }
        let default = self.read_indirectly(reader, patch)?;
        let Field::Value(value) = St::state(&default) else { return patch.replace(slot, Ok(default)) };
        let owned = owned_by_client(&|writer| self.codec.write(value, writer, &self.declared.options));
        reader.apart(Node::Input(&owned), |reader| {
            reader.with_purpose(Purpose::Copy, |reader| self.merge_value(reader, patch, slot))
        })
    }

    /// Whether it holds a value with more in it than a client sends.
    fn has_more_than_clients(&self, slot: &S) -> bool {
        let write = |writer: &mut Writer<'_>| self.write_apart(writer, slot);
        St::state(slot).is_value() && (self.codec.protects(&mut Search::default()) || has_secret(&write))
    }

    /// For a flattened field none of whose keys was sent.
    pub(super) fn replace_unsent_part(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        if self.declared.access() != Access::ReadWrite || !St::state(slot).is_value() {
            return Ok(());
        }
        if self.may_be_left_out() {
            let owned = owned_by_client(&|writer| self.write_apart(writer, slot));
            let sent_back = within(&self.slot_tree(output_for(reader), slot), &owned);
            if sent_back
                .into_entries()
                .all(|(_, value)| Fingerprint::of(&value, reader.cursor.dialect()).is_blank())
            {
                return Ok(());
            }
            if !self.is_guarded(reader, slot) {
                return patch.replace(slot, self.read_left_out(reader, patch));
            }
        }
        self.merge_or_build_part(reader, patch, slot)
    }
}
