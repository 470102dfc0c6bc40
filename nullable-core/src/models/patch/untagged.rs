//! Patching an untagged enum. No tag says which variant is meant, so the keys that the patch sets do.

use super::enums::{Outcome, StoredEnum};
use crate::contract::protected::{Search, Snapshot};
use crate::contract::{Addressed, Change, Patch, Purpose, Reader, Reading};
use crate::data::{EnumLayout, Found, Output, OutputOnlyKeys, VariantLayout};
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
    ) -> Result<Option<Snapshot>, Failed> {
        let layout = self.layout;
        let foreign = layout.foreign_keys(reader, self.rank)?;
        if foreign.as_ref().is_some_and(Vec::is_empty) {
            return Ok(None);
        }
        let replaced = self.snapshot();
        let mergeable = (reader.cursor.found() == Found::Object).then_some(self.rank);
        let built = layout.read_best_fit(reader, self.options, mergeable, &mut |reader, rank| {
            let build =
                |reader: &mut Reader<'_>, patch: Patch<'_>| T::__build(reader, patch, Start::of(rank));
            if rank == self.rank {
                return layout.in_content(reader, rank, |reader| build(reader, patch));
            }
            layout.require_one_of(reader, rank, foreign.as_deref().unwrap_or_default())?;
            layout.in_content(reader, rank, |reader| patch.replacing(reader, &replaced, build))
        })?;
        let Some(built) = built else { return Ok(None) };
        patch.replace(self.value, Ok(built)).map(|()| Some(replaced))
    }

    /// A variant that keeps any key, such as a `Value`, can be patched into the shape of another. Once stored and read
    /// back, a key of the client's would then be that one's output-only field.
    fn refuse_keys_that_load_as_output_only(&self, reader: &mut Reader<'_>) -> Result<(), Failed> {
        let supplied = Writer::tree(Output::Supplied, |writer| self.value.write(writer, self.options));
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
