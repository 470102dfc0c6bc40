//! A merge patch on its way through a stored value. It works on a copy, so it may fail halfway.

use std::cell::Cell;

use super::SentIdentity;
use super::numbered::refuse_gap;
use crate::contract::protected::Snapshot;
use crate::contract::record::Absence;
use crate::contract::{Job, Nulls, PatchedField, Reader};
use crate::data::{Blanks, Extent, Output};
use crate::errors::Failed;
use crate::wire::{OpenList, Writer};

/// The most that a patch has said something of. Each includes the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Addressed {
    Nothing,
    Value,
    /// A write-only field.
    Secret,
}

#[derive(Clone, Copy)]
pub struct Patch<'p> {
    addressed: &'p Cell<Addressed>,
    /// The innermost stored object that the patch builds another in the place of.
    replaced: Option<Replaced<'p>>,
    extent: Extent,
    identity: Identifying<'p>,
}

/// What a patch does with an `identity` field of the value here.
#[derive(Clone, Copy)]
pub enum Identifying<'p> {
    /// The same as with any other.
    No,
    /// It only notes the value, and passes over all other fields.
    Asking(&'p SentIdentity),
    /// It passes over the field, which has named the stored item.
    Done,
}

#[derive(Clone, Copy)]
struct Replaced<'p> {
    snapshot: &'p Snapshot,
    /// That of the new object's values.
    depth: usize,
}

impl<'p> Patch<'p> {
    /// Runs `work` with a patch that has done nothing so far.
    pub(crate) fn begin<T>(work: impl FnOnce(Patch<'_>) -> T) -> T {
        let addressed = &Cell::new(Addressed::Nothing);
        work(Patch { addressed, replaced: None, extent: Extent::Named, identity: Identifying::No })
    }

    /// Runs `work` with the input here as a patch of this `extent`.
    pub(crate) fn to_extent<'a, T>(
        self,
        reader: &mut Reader<'a>,
        extent: Extent,
        work: impl FnOnce(&mut Reader<'a>, Self) -> T,
    ) -> T {
        let nulls = if extent == Extent::Named { Nulls::Removals } else { Nulls::Values };
        reader.with_nulls(nulls, |reader| work(reader, Self { extent, ..self }))
    }

    /// Whether the input has all that a client owns of the value here.
    pub(crate) fn is_whole(self) -> bool {
        self.extent == Extent::Whole
    }

    /// Whether a read-only field of a model that it builds is kept from it.
    pub(crate) fn guards_new_models(self, reader: &Reader<'_>) -> bool {
        reader.null_removes() || self.is_whole()
    }

    pub(crate) fn identity(self) -> Identifying<'p> {
        self.identity
    }

    pub(crate) fn identifying(self, identity: Identifying<'p>) -> Self {
        Self { identity, ..self }
    }

    pub(crate) fn note(self, addressed: Addressed) {
        self.addressed.set(self.addressed.get().max(addressed));
    }

    /// Runs `work`, and says what the patch has addressed there.
    pub(crate) fn watch<T>(self, work: impl FnOnce(Patch<'_>) -> T) -> (T, Addressed) {
        let addressed = Cell::new(Addressed::Nothing);
        let outcome = work(Patch { addressed: &addressed, ..self });
        self.note(addressed.get());
        (outcome, addressed.get())
    }

    /// Has `merge` change `value`, and says whether it has. To name a secret counts as a change, so that nobody learns
    /// whether it was the same.
    pub(crate) fn changes<T>(
        self,
        value: &mut T,
        reader: &mut Reader<'_>,
        write: impl Fn(&T, &mut Writer<'_>),
        merge: impl FnOnce(&mut T, &mut Reader<'_>, Patch<'_>) -> Result<(), Failed>,
    ) -> Result<bool, Failed> {
        let tree = |value: &T| Writer::tree(Output::Ordered, |writer| write(value, writer));
        let before = tree(value);
        let (merged, addressed) = self.watch(|patch| merge(value, reader, patch));
        merged.map(|()| match addressed {
            Addressed::Nothing => false,
            Addressed::Value => tree(value) != before,
            Addressed::Secret => true,
        })
    }

    /// Stores what was built in the place of a stored value.
    pub(crate) fn replace<T>(self, stored: &mut T, built: Result<T, Failed>) -> Result<(), Failed> {
        *stored = built?;
        self.note(Addressed::Value);
        Ok(())
    }

    /// Has `build` read the object here, in the place of the one that `snapshot` was taken of.
    pub(crate) fn replacing<T>(
        self,
        reader: &mut Reader<'_>,
        snapshot: &Snapshot,
        build: impl FnOnce(&mut Reader<'_>, Patch<'_>) -> T,
    ) -> T {
        let depth = reader.cursor.depth() + 1;
        let nulls = if reader.null_removes() { Nulls::RemovalsReplacing { depth } } else { Nulls::Values };
        let patch = Patch { replaced: Some(Replaced { snapshot, depth }), ..self };
        reader.with_nulls(nulls, |reader| build(reader, patch))
    }

    /// What was stored in the place of the object here.
    pub(crate) fn replaced_here(self, reader: &Reader<'_>) -> Option<&'p Snapshot> {
        self.replaced_at(reader, reader.cursor.depth() + 1)
    }

    /// What was stored in the place of the object that has the value here.
    pub(crate) fn replaced_parent(self, reader: &Reader<'_>) -> Option<&'p Snapshot> {
        self.replaced_at(reader, reader.cursor.depth())
    }

    fn replaced_at(self, reader: &Reader<'_>, depth: usize) -> Option<&'p Snapshot> {
        // The items of a list take over nothing.
        let replaced =
            self.replaced.filter(|replaced| replaced.depth == depth && self.guards_new_models(reader))?;
        Some(replaced.snapshot)
    }
}

impl Job for Patch<'_> {
    type Scoped<'s> = Patch<'s>;

    const READS_IN_RUNS: bool = false;
    const ABSENCE: Absence = Absence::Missing;
    const READS_WHOLE_RECORDS: bool = false;

    fn build_field<S>(
        self,
        reader: &mut Reader<'_>,
        field: &impl PatchedField<S>,
    ) -> Option<Result<S, Failed>> {
        Some(field.build_field(reader, self))
    }

    fn build_part<S>(
        self,
        reader: &mut Reader<'_>,
        part: &impl PatchedField<S>,
    ) -> Option<Result<S, Failed>> {
        part.build_part(reader, self)
    }

    fn carried_over<S>(self, reader: &Reader<'_>, field: &impl PatchedField<S>) -> Option<S> {
        field.carried_over(reader, self)
    }

    /// They are read as `parse` would read them.
    fn for_items(self) -> Self {
        Self { replaced: None, extent: Extent::Named, identity: Identifying::No, ..self }
    }

    fn for_entries(self) -> Self {
        self.identifying(Identifying::No)
    }

    fn has_named_item(self) -> bool {
        matches!(self.identity, Identifying::Done)
    }

    fn check_numbers<'a>(
        self,
        reader: &mut Reader<'a>,
        list: &OpenList<'a>,
        blanks: impl FnOnce() -> Blanks,
    ) -> Result<(), Failed> {
        match list.numbered() {
            [] => Ok(()),
            _ if self.is_whole() => Ok(()),
            numbered => refuse_gap(reader, numbered, blanks()),
        }
    }

    fn behind_prefix<T>(
        self,
        reader: &mut Reader<'_>,
        prefix: &str,
        read: impl FnOnce(&mut Reader<'_>, Self::Scoped<'_>) -> T,
    ) -> T {
        match self.replaced_here(reader) {
            Some(snapshot) => self.replacing(reader, &snapshot.behind(prefix), read),
            None => read(reader, self),
        }
    }
}
