//! A field of a model that a patch builds, having nothing stored to merge into.
//!
//! It is read as any other, unless it is read-only, or its key had a value in the object that is being
//! replaced. It then has a value to start from, which the patch may change only as it could a stored one.

use super::addresses;
use crate::contract::protected::{self, FirstValues, Protected, Snapshot};
use crate::contract::{Identifying, Patch, PatchedField, Reader};
use crate::data::{Access, Path, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, DefaultSource, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> PatchedField<S> for Plan<S, St, C, STEPS> {
    fn build_field(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<S, Failed> {
        if let Identifying::Asking(sent) = patch.identity() {
            return Err(self.note_identity(reader, patch.identifying(Identifying::No), sent));
        }
        let patch = self.declared.within(patch);
        let is_addressed = addresses(self.supplied(reader));
        if is_addressed {
            self.note_addressed(patch);
        }
        let replaced = patch.replaced_parent(reader);
        match replaced.and_then(|replaced| replaced.get(self.declared.key.name)) {
            Some(protected) => self.build_over(reader, patch, protected),
            None if is_addressed && self.is_read_only_here(reader, patch) => {
                self.build_read_only(reader, patch, replaced)
            }
            None => match replaced.and_then(|replaced| self.carried(reader, replaced)) {
                Some(mut start) => self.patch_slot(reader, patch, &mut start).map(|()| start),
                None => self.read_indirectly(reader, patch),
            },
        }
    }

    fn build_part(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Option<Result<S, Failed>> {
        match self.declared.access() {
            _ if matches!(patch.identity(), Identifying::Asking(_)) => None,
            Access::ReadWrite => self.build_carried_part(reader, patch),
            _ => Some(self.build_part_by_access(reader, patch)),
        }
    }

    fn carried_over(&self, reader: &Reader<'_>, patch: Patch<'_>) -> Option<S> {
        let replaced = patch.replaced_parent(reader)?;
        match replaced.get(self.declared.key.name) {
            Some(protected) => self.take_over(reader, protected),
            None if patch.is_whole() && !self.declared.access().is_secret() => None,
            None => self.carried(reader, replaced),
        }
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// The new items of a list are read as `parse` would read them.
    pub(super) fn is_read_only_here(&self, reader: &Reader<'_>, patch: Patch<'_>) -> bool {
        self.declared.access() == Access::ReadOnly && patch.guards_new_models(reader)
    }

    /// For a field whose key had a value that is `protected`, or holds one that is.
    #[cold]
    fn build_over(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        protected: &Protected,
    ) -> Result<S, Failed> {
        let supplied = self.supplied(reader);
        let is_read_only = self.is_read_only_here(reader, patch);
        let Some(mut start) = self.take_over(reader, protected) else {
            return match &protected.within {
                _ if is_read_only => Err(refuse_value(reader)),
                Some(within) => {
                    patch.replacing(reader, within, |reader, patch| self.read_indirectly(reader, patch))
                }
                // The enum then compares what was read with the protected value.
                None => self.read_indirectly(reader, patch),
            };
        };
        let is_clients = self.declared.access() == Access::ReadWrite && !protected.is_protected_whole();
        if !(addresses(supplied) || (patch.is_whole() && is_clients)) {
            reader.skip()?;
        } else if is_read_only || protected.is_guarded_from(reader) {
            self.guard_and_go_on(reader, patch, &start)?;
        } else {
            self.apply(reader, patch, supplied, &mut start)?;
        }
        Ok(start)
    }

    /// For a read-only field that the patch addresses. It may set one that cannot do without a value.
    #[cold]
    fn build_read_only(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        replaced: Option<&Snapshot>,
    ) -> Result<S, Failed> {
        let is_dependent = matches!(self.default, DefaultSource::FromSiblings);
        let left_out = reader.attempt(|reader| self.read_left_out(reader, patch));
        match left_out.filter(|slot| !is_dependent && self.accepted(Some(slot)).is_some()) {
            Some(start) => self.guard_and_go_on(reader, patch, &start).map(|()| start),
            None if is_dependent
                || replaced.is_some_and(|object| object.first_values == FirstValues::Refused) =>
            {
                Err(refuse_value(reader))
            }
            None => self.read_indirectly(reader, patch),
        }
    }

    /// The field has a whole value whatever the patch wanted, so the rest of the model is still built.
    pub(super) fn guard_and_go_on(
        &self,
        reader: &mut Reader<'_>,
        patch: Patch<'_>,
        slot: &S,
    ) -> Result<(), Failed> {
        self.guard(reader, patch, slot).or_else(|Failed| reader.report.proceed())
    }
}

/// Moves past the value here, and reports that the field is read-only.
fn refuse_value(reader: &mut Reader<'_>) -> Failed {
    reader.skip().map_or(Failed, |()| protected::refuse(reader, [Path::default()]))
}
