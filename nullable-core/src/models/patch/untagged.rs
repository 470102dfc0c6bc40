//! Patching an untagged enum. No tag says which variant is meant, so the keys that the patch sets do.

use std::collections::HashSet;

use super::enums::{Outcome, StoredEnum};
use crate::contract::protected::{Search, Snapshot, has_secret, owned_by_client};
use crate::contract::{Addressed, Change, Patch, Purpose, Reader, Reading};
use crate::data::{EnumLayout, Extent, Found, Input, Object, Output, OutputOnlyKeys, VariantLayout};
use crate::errors::{Failed, Fault, PathLevel, messages};
use crate::models::{Build, Start};
use crate::wire::{Node, Writer};

impl<T: Build> StoredEnum<'_, T> {
    /// Merges into the stored variant, unless the patch asks for another and fits that better.
    pub(super) fn patch_untagged(
        &mut self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
    ) -> Result<Outcome, Failed> {
        if let Some(replaced) = self.switch_variant(reader, patch)? {
            return Ok(Outcome::Replaced(replaced));
        }
        let layout = self.layout;
        let (merged, addressed) = patch.watch(|patch| {
            layout.in_content(reader, self.rank, |reader| {
                (self.merge_content)(self.value, reader, Change::Patch(patch))
            })
        });
        merged?;
        if addressed != Addressed::Nothing && !reader.is_trusted() && T::__protects(&mut Search::default()) {
            self.refuse_keys_that_load_as_output_only(reader)?;
        }
        Ok(Outcome::Merged)
    }

    /// Builds the variant that fits the patch best, unless that is the stored one and can be merged into. It then gives
    /// the protected values of the stored one. With `None`, neither the reader nor the enum has changed.
    fn switch_variant(
        &mut self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
    ) -> Result<Option<Box<Snapshot>>, Failed> {
        let layout = self.layout;
        let foreign = layout.foreign_keys(reader, self.rank)?;
        let asks_for_another = foreign.as_ref().is_some_and(|foreign| !foreign.is_empty());
        let may_stay = match &foreign {
            Some(_) => !asks_for_another,
            None => self.is_list_with_more_than_clients(reader),
        };
        if may_stay && !self.may_not_hold(reader, patch)? {
            return Ok(None);
        }
        let replaced = self.snapshot(patch);
        let mergeable = (reader.cursor.found() == Found::Object).then_some(self.rank);
        let best_fit = |reader: &mut Reader<'_>| {
            let mut built = None;
            let winner =
                layout.read_best_fit(reader, self.options, mergeable, &mut built, |reader, rank| {
                    let build = |reader: &mut Reader<'_>, patch: Patch<'_>| {
                        T::__build(reader, patch, Start::of(rank))
                    };
                    if rank == self.rank {
                        return layout.in_content(reader, rank, |reader| build(reader, patch));
                    }
                    layout.require_one_of(reader, rank, foreign.as_deref().unwrap_or_default())?;
                    layout.in_content(reader, rank, |reader| patch.replacing(reader, &replaced, build))
                })?;
            Ok(built.filter(|_| Some(winner) != mergeable))
        };
        // If no variant fits, the stored one has the better errors to give.
        let built = if may_stay { reader.attempt(best_fit).flatten() } else { best_fit(reader)? };
        let Some(built) = built else { return reader.report.proceed().map(|()| None) };
        patch.replace(self.value, Ok(built)).map(|()| Some(replaced))
    }

    fn write(&self, writer: &mut Writer<'_>) {
        self.value.write(writer, self.options);
    }

    fn has_more_than_clients(&self) -> bool {
        let write = |writer: &mut Writer<'_>| self.write(writer);
        Writer::tree(Output::Writable, write) != Writer::tree(Output::Stored, write) || has_secret(&write)
    }

    /// Whether the patch here is a list, and so is the stored variant, whose items have something to keep.
    fn is_list_with_more_than_clients(&self, reader: &Reader<'_>) -> bool {
        reader.cursor.found() == Found::List
            && Writer::tree(Output::Visible, |writer| self.write(writer)).as_array().is_some()
            && self.has_more_than_clients()
    }

    /// Whether a patch with no key of another variant may be meant for one all the same: it takes away a key that the
    /// stored one cannot do without, or it is whole and the stored one has nothing to keep.
    fn may_not_hold(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<bool, Failed> {
        if reader.cursor.found() != Found::Object {
            return Ok(false);
        }
        if patch.is_whole() && !self.has_more_than_clients() {
            return Ok(true);
        }
        let mut keys = HashSet::new();
        reader.find(&mut |reader, sent| {
            let is_listed = if patch.is_whole() { !reader.at_absent_value() } else { reader.at_removal() };
            keys.extend(is_listed.then(|| sent.to_owned()));
            false
        })?;
        if keys.is_empty() && !patch.is_whole() {
            return Ok(false);
        }
        let owned = owned_by_client(&|writer| self.write(writer)).into_entries();
        let taken_away = owned.filter(|(key, _)| keys.contains(key) != patch.is_whole());
        let nulls: Object = taken_away.map(|(key, _)| (key, Input::Null)).collect();
        let Some(mut copy) = self.value.__copy(reader.report.context).filter(|_| !nulls.is_empty()) else {
            return Ok(false);
        };
        let merge = |reader: &mut Reader<'_>, patch: Patch<'_>| {
            (self.merge_content)(&mut copy, reader, Change::Patch(patch))
        };
        let outer = reader.report.begin_capture();
        let merged = reader.apart(Node::Input(&nulls.into()), |reader| {
            Patch::begin(|patch| patch.to_extent(reader, Extent::Named, merge))
        });
        reader.report.end_capture(outer);
        Ok(merged.is_err())
    }

    /// A variant that keeps any key, such as a `Value`, can be patched into the shape of another. Once stored and read
    /// back, a key of the client's would then be that one's output-only field.
    fn refuse_keys_that_load_as_output_only(&self, reader: &mut Reader<'_>) -> Result<(), Failed> {
        let supplied = Writer::tree(Output::Supplied, |writer| self.write(writer));
        let read =
            |reader: &mut Reader<'_>| self.layout.read_untagged::<T>(reader, Reading, self.options).ok();
        let outer = reader.report.begin_capture();
        reader.apart(Node::Input(&supplied), |reader| {
            reader
                .with_output_only(OutputOnlyKeys::Refused, |reader| reader.with_purpose(Purpose::Copy, read))
        });
        let mut refused = reader.report.end_capture(outer);
        refused.retain(|entry| entry.fault == Fault::OutputOnlyKey);
        if refused.is_empty() {
            return reader.report.proceed();
        }
        refused.into_iter().for_each(|entry| reader.report.add_entry(entry));
        Err(Failed)
    }
}

impl EnumLayout {
    /// The keys that the patch here sets, and that only other variants than the `stored` one read. `None` unless
    /// both the patch and that variant are objects.
    fn foreign_keys(&self, reader: &mut Reader<'_>, stored: usize) -> Result<Option<Vec<String>>, Failed> {
        let Some(own) = self.fields_of(stored).filter(|_| reader.cursor.found() == Found::Object) else {
            return Ok(None);
        };
        let is_shared = reader.is_shared();
        let dialect = reader.cursor.dialect();
        let mut keys = Vec::new();
        reader.find(&mut |reader, sent| {
            let mut records = self.variants.iter().filter_map(VariantLayout::record);
            let is_foreign = !own.takes(sent, dialect) && records.any(|record| record.reads(sent, dialect));
            let is_set = !(reader.at_nothing() || is_shared && reader.is_claimed(sent));
            keys.extend((is_foreign && is_set).then(|| sent.to_owned()));
            false
        })?;
        Ok(Some(keys))
    }

    /// A variant that has none of the keys which ask for a change does not displace the stored one.
    fn require_one_of(&self, reader: &mut Reader<'_>, rank: usize, foreign: &[String]) -> Result<(), Failed> {
        let (Some(record), Some(first)) = (self.variants[rank].record(), foreign.iter().min()) else {
            return Ok(());
        };
        if foreign.iter().any(|key| record.takes(key, reader.cursor.dialect())) {
            return Ok(());
        }
        Err(reader.report.add_at(|| PathLevel::key(first, PathLevel::LAST), messages::unknown_field))
    }
}
