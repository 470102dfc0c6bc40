//! Whom a value is read for: a call that builds a model, or a patch that has nothing stored to merge into.
//!
//! Every `read` is generic over its job, and hands it on to the values that it holds. The job brings the code for
//! what it does differently. So only a program that patches has any of that, for any of its types.

use super::record::Absence;
use super::{Patch, Reader};
use crate::data::Blanks;
use crate::errors::Failed;
use crate::wire::OpenList;

/// Each method that gives an `Option` gives `None` to leave the matter to plain reading.
pub trait Job: Copy {
    /// The same job, where it borrows something for a shorter time.
    type Scoped<'s>: Job;

    /// Whether a struct may take the shortcut of a `KeyRun`, which does not ask the job.
    const READS_IN_RUNS: bool;

    /// Whether a struct may fill the fields of missing keys by itself, which does not ask the job either.
    const ABSENCE: Absence;

    /// Whether trusted input is a whole stored record, which has the keys of its output-only fields.
    const READS_WHOLE_RECORDS: bool;

    /// Whether the values are cells, so that scalars have the shortcut for those in the place of that for JSON.
    #[inline(always)]
    fn reads_cells(self) -> bool {
        false
    }

    /// Reads the value here for a field of a struct or a tuple.
    fn build_field<S>(
        self,
        reader: &mut Reader<'_>,
        field: &impl PatchedField<S>,
    ) -> Option<Result<S, Failed>>;

    /// Reads the keys of a flattened field from the shared object here.
    fn build_part<S>(self, reader: &mut Reader<'_>, part: &impl PatchedField<S>)
    -> Option<Result<S, Failed>>;

    /// The value that the field takes over from the object which this one replaces.
    fn carried_over<S>(self, reader: &Reader<'_>, field: &impl PatchedField<S>) -> Option<S>;

    /// The same job, for items that no list had before.
    fn for_items(self) -> Self;

    /// The same job, for the values of a map, whose identities name no item.
    fn for_entries(self) -> Self;

    /// Whether the `identity` fields of the value here have named a stored item, and so ask for nothing more.
    fn has_named_item(self) -> bool;

    /// Fails if the numbers that a form has given to the items of `list` do not suit the job.
    fn check_numbers<'a>(
        self,
        reader: &mut Reader<'a>,
        list: &OpenList<'a>,
        blanks: impl FnOnce() -> Blanks,
    ) -> Result<(), Failed>;

    /// Runs `read` for the keys here that have `prefix`.
    fn behind_prefix<T>(
        self,
        reader: &mut Reader<'_>,
        prefix: &str,
        read: impl FnOnce(&mut Reader<'_>, Self::Scoped<'_>) -> T,
    ) -> T;
}

/// What a patch asks of the plan of a field, in a model that it builds.
pub trait PatchedField<S> {
    fn build_field(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<S, Failed>;
    fn build_part(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Option<Result<S, Failed>>;
    fn carried_over(&self, reader: &Reader<'_>, patch: Patch<'_>) -> Option<S>;
}

/// The job of `new`, `parse` and all else that builds a value from its input alone.
#[derive(Clone, Copy)]
pub struct Reading;

/// The same job on a row of a table. Only a program that reads tables has its code.
#[cfg(feature = "csv")]
#[derive(Clone, Copy)]
pub struct ReadingRow;

/// The jobs that build a value from its input alone.
pub trait PlainJob: Copy {
    const IS_ON_CELLS: bool;
}

impl PlainJob for Reading {
    const IS_ON_CELLS: bool = false;
}

#[cfg(feature = "csv")]
impl PlainJob for ReadingRow {
    const IS_ON_CELLS: bool = true;
}

impl<J: PlainJob> Job for J {
    type Scoped<'s> = Self;

    const READS_IN_RUNS: bool = !J::IS_ON_CELLS;
    const ABSENCE: Absence = Absence::Implied;
    const READS_WHOLE_RECORDS: bool = true;

    #[inline(always)]
    fn reads_cells(self) -> bool {
        J::IS_ON_CELLS
    }

    #[inline]
    fn build_field<S>(self, _: &mut Reader<'_>, _: &impl PatchedField<S>) -> Option<Result<S, Failed>> {
        None
    }

    #[inline]
    fn build_part<S>(self, _: &mut Reader<'_>, _: &impl PatchedField<S>) -> Option<Result<S, Failed>> {
        None
    }

    #[inline]
    fn carried_over<S>(self, _: &Reader<'_>, _: &impl PatchedField<S>) -> Option<S> {
        None
    }

    #[inline]
    fn for_items(self) -> Self {
        self
    }

    #[inline]
    fn for_entries(self) -> Self {
        self
    }

    #[inline]
    fn has_named_item(self) -> bool {
        false
    }

    #[inline]
    fn check_numbers<'a>(
        self,
        _: &mut Reader<'a>,
        _: &OpenList<'a>,
        _: impl FnOnce() -> Blanks,
    ) -> Result<(), Failed> {
        Ok(())
    }

    #[inline]
    fn behind_prefix<T>(
        self,
        reader: &mut Reader<'_>,
        _: &str,
        read: impl FnOnce(&mut Reader<'_>, Self::Scoped<'_>) -> T,
    ) -> T {
        read(reader, self)
    }
}
