//! Patching a flattened field. The reader stands on the shared object, and may be left anywhere in it.

use std::collections::HashSet;

use crate::contract::protected::{self, FirstValues, Search, Snapshot};
use crate::contract::{Change, Patch, Reader};
use crate::data::{Access, Dialect, Extent, Found, Input, Object, ObjectKey, Output, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, Plan};
use crate::wire::Node;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub fn merge_part(
        &self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        let Change::Patch(patch) = change else { return self.merge_slot(reader, change, slot) };
        if reader.is_barred_from(self.declared.access()) {
            return self.pass_over_part(reader);
        }
        if const { Self::KEYS.has_free_keys() } && !patch.is_whole() {
            self.give_up_claimed_keys(reader, patch, slot)?;
        }
        let empties_a_list = St::state(slot).is_value() && Self::has_emptied_list(reader)?;
        if !empties_a_list && !Self::KEYS.is_mentioned(reader)? {
            return if patch.is_whole() { self.replace_unsent_part(reader, patch, slot) } else { Ok(()) };
        }
        self.note_addressed(patch);
        match self.declared.access() {
            Access::ReadOnly => self.guard(reader, patch, slot),
            _ => self.apply_to_part(reader, patch, slot),
        }
    }

    /// A key that the patch sets for another field, such as one of a new variant, leaves the map that held it.
    fn give_up_claimed_keys(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        if self.declared.access() != Access::ReadWrite || !St::state(slot).is_value() {
            return Ok(());
        }
        let mut claimed = HashSet::new();
        reader.find(&mut |reader, sent| {
            claimed.extend((!reader.at_nothing() && reader.is_claimed(sent)).then(|| sent.to_owned()));
            false
        })?;
        if claimed.is_empty() {
            return Ok(());
        }
        let mut nulls = Object::new();
        self.visit_keys(slot, &mut |key| {
            if let ObjectKey::Free(name) = key
                && claimed.contains(name)
            {
                nulls.insert(name, Input::Null);
            }
        });
        if nulls.is_empty() {
            return Ok(());
        }
        reader.apart(Node::Input(&nulls.into()), |reader| {
            patch.to_extent(reader, Extent::Named, |reader, patch| {
                reader.share_with(|reader| self.merge_value(reader, patch, slot))
            })
        })
    }

    /// Whether a browser has said by `tags[]=` that a list of this part is empty.
    fn has_emptied_list(reader: &mut Reader<'_>) -> Result<bool, Failed> {
        let mut is_emptied = |reader: &mut Reader<'_>, sent: &str| {
            reader.cursor.at_emptied_list()
                && Self::KEYS.takes(sent, Dialect::Browser)
                && !reader.is_claimed(sent)
        };
        Ok(reader.cursor.is_browser() && reader.find(&mut is_emptied)?.is_some())
    }

    /// As `apply`. A part has no key of its own to clear, so it goes when all its keys do.
    pub(super) fn apply_to_part(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        let Some(cleared) =
            self.declared.presence.patched_null().filter(|_| !patch.is_whole()).and_then(St::store)
        else {
            return self.merge_or_build_part(reader, patch, slot);
        };
        let Some(nulls) = self.nulls_for_every_key(reader, slot) else {
            return self.merge_or_build_part(reader, patch, slot);
        };
        let is_merged = reader.attempt(|reader| self.merge_or_build_part(reader, patch, slot)).is_some();
        reader.report.proceed()?;
        if !is_merged {
            Self::KEYS.claim_unread(reader);
        }
        // A null that a field keeps is a value.
        if !is_merged || !self.stored_keys(slot).any(|key| nulls.contains(&key)) {
            *slot = cleared;
        }
        Ok(())
    }

    pub(super) fn merge_or_build_part(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        if !St::state(slot).is_value() {
            return self.build_absent_part(reader, patch, slot);
        }
        let before = reader.claims.save();
        let merged = self.merge_value(reader, patch, slot);
        if self.declared.options.like_serde {
            reader.claims.allow_unknown_keys_of_struct(before);
        }
        merged
    }

    fn build_absent_part(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &mut S,
    ) -> Result<(), Failed> {
        let holder = Snapshot::empty(FirstValues::Refused);
        let built = patch.replacing(reader, &holder, |reader, patch| self.read_part(reader, patch));
        patch.replace(slot, built)
    }

    /// The patch's keys for this part, if each is null and they are all that it stores. A part with a
    /// protected value stays, since that key would be changed too.
    fn nulls_for_every_key(&self, reader: &mut Reader<'_>, slot: &S) -> Option<HashSet<String>> {
        let mut nulls = HashSet::new();
        let mut sets_a_key = |reader: &mut Reader<'_>, sent: &str| {
            nulls.insert(sent.to_owned());
            reader.cursor.found() != Found::Null
        };
        if Self::KEYS.find_mention(reader, &mut sets_a_key).ok()?
            || !self.stored_keys(slot).all(|key| nulls.contains(&key))
        {
            return None;
        }
        (!self.is_guarded(reader, slot)).then_some(nulls)
    }

    /// Whether the part has a value that the input of `reader` may not change.
    pub(super) fn is_guarded(&self, reader: &Reader<'_>, slot: &S) -> bool {
        self.codec.protects(&mut Search::default())
            && Snapshot::of(&|writer| self.write_apart(writer, slot), None)
                .iter()
                .any(|(_, protected)| protected.is_guarded_from(reader))
    }

    fn stored_keys(&self, slot: &S) -> impl Iterator<Item = String> {
        self.slot_tree(Output::Stored, slot).into_entries().map(|(key, _)| key)
    }

    /// As `build_field`, for a part that is read-only, write-only or output-only as a whole.
    #[cold]
    pub(super) fn build_part_by_access(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
    ) -> Result<S, Failed> {
        let replaced = patch.replaced_here(reader);
        let taken_over = |reader: &Reader<'_>| self.take_over_part(reader, replaced?);
        let is_barred = reader.is_barred_from(self.declared.access());
        let is_mentioned = !is_barred && Self::KEYS.find_mention(reader, &mut |_, _| true)?;
        if is_mentioned {
            self.note_addressed(patch);
        } else if self.declared.access().is_servers() {
            let start = taken_over(reader);
            self.pass_over_part(reader)?;
            return start.map_or_else(|| self.initial_value(reader, patch), Ok);
        }
        if !self.is_read_only_here(reader, patch) {
            return self.build_carried_part(reader, patch).unwrap_or_else(|| self.read_part(reader, patch));
        }
        let start = match taken_over(reader) {
            Some(start) => start,
            None if self.may_be_left_out() => self.read_left_out(reader, patch)?,
            None if is_mentioned
                && replaced.is_some_and(|object| object.first_values == FirstValues::Refused) =>
            {
                let paths = Self::KEYS.mentions(reader, &|_, _| true)?;
                Self::KEYS.claim_unread(reader);
                return Err(protected::refuse(reader, paths));
            }
            None => return self.read_part(reader, patch),
        };
        self.guard_and_go_on(reader, patch, &start).map(|()| start)
    }
}
