//! Changing a stored model, by a patch or by `set_attr`: which of its fields the change goes to.
//!
//! These functions move the reader and report faults. The model itself is changed by the closure that they are handed,
//! or is replaced whole.

mod enums;
mod untagged;

use super::{Build, Start, read_tuple};
use crate::contract::record::{Absence, FieldWalk, KeyRun, Phase};
use crate::contract::{
    Assignment, Change, FieldValue, NumberedPatch, Reader, Reading, no_such_path, with_unknown,
};
use crate::data::{Extent, Record, UnknownPolicy, ValueOptions};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::Writer;

/// Generated code that changes the field of a rank.
type MergeField<'m> = dyn FnMut(&mut Reader<'_>, Change<'_>, usize) -> Result<(), Failed> + 'm;

/// The same for the item of an index. It gives `None` if there is no such item.
type MergeItem<'m> = dyn FnMut(&mut Reader<'_>, Change<'_>, usize) -> Option<Result<(), Failed>> + 'm;

/// Has `merge` change each field of `model` that the patch names, or the one that the path leads to.
///
/// It is handed the model, since a closure that captures each field takes the compiler long to check.
#[inline]
pub fn merge_fields<T>(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    model: &mut T,
    record: &'static Record,
    merge: impl Fn(&mut T, &mut Reader<'_>, Change<'_>, usize) -> Result<(), Failed>,
) -> Result<(), Failed> {
    merge_record(reader, change, record, &mut |reader, change, rank| merge(model, reader, change, rank))
}

fn merge_record(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    record: &'static Record,
    merge: &mut MergeField<'_>,
) -> Result<(), Failed> {
    let absence = match change {
        Change::Assign(assignment) => return assign_field(reader, assignment, record, merge),
        Change::Patch(patch) if patch.is_whole() => Absence::Missing,
        Change::Patch(_) => Absence::Untouched,
    };
    let visit = &mut |reader: &mut Reader<'_>, _, rank| merge(reader, change, rank);
    let run = KeyRun::unopened(absence);
    let mut walk = FieldWalk::after(&run, record, visit);
    let fields = if record.parts.is_empty() { walk.resume(reader) } else { walk.with_parts(reader) };
    fields?.into_result()
}

fn assign_field(
    reader: &mut Reader<'_>,
    assignment: Assignment<'_>,
    record: &Record,
    merge: &mut MergeField<'_>,
) -> Result<(), Failed> {
    let (segment, rest) = assignment.split().ok_or_else(|| no_such_path(reader))?;
    let sent = segment.to_key();
    let own = record.keys.iter().find(|key| key.answers_to(&sent, reader.cursor.dialect()));
    // A part looks for the same key among its own.
    let field = own.map(|key| (key, rest)).or_else(|| Some((&record.part_for(&sent)?.key, assignment)));
    let Some((key, onward)) = field.filter(|(key, _)| !reader.is_hidden(key)) else {
        let fault = || match record.keys.iter().find(|key| key.resembles(&sent)) {
            Some(key) => messages::misspelled_field(&sent, key.name),
            None => messages::unknown_field(),
        };
        return Err(reader.report.add_at(|| PathLevel::key(&sent, PathLevel::LAST), fault));
    };
    reader
        .within(|| PathLevel::declared(key), |reader| merge(reader, Change::Assign(onward), key.rank))?
        .ok_or(Failed)
}

/// How many places a tuple has, and how many of them a list must fill.
#[derive(Clone, Copy)]
pub struct Places {
    pub least: usize,
    pub length: usize,
}

/// Changes the places of a tuple: those that a path or a flat patch names, or all that a list has. `None` for a
/// `set_attr` of the whole tuple.
pub fn merge_places(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    Places { least, length }: Places,
    merge: &mut MergeItem<'_>,
) -> Option<Result<(), Failed>> {
    match change {
        Change::Patch(patch) => Some(match NumberedPatch::here(reader, patch, Some(length)) {
            Some(numbered) => {
                numbered.apply(reader, patch, &mut |reader, index| merge(reader, change, index))
            }
            None => patch.to_extent(reader, Extent::Whole, |reader, patch| {
                read_tuple(reader, least, length, &mut |reader, phase, index| match phase {
                    Phase::Read => merge(reader, Change::Patch(patch), index).unwrap_or(Ok(())),
                    Phase::CheckBuilt => Ok(()),
                })
            }),
        }),
        Change::Assign(assignment) => assignment.descend(reader, |reader, segment, rest| {
            let merged = segment.to_index().and_then(|index| merge(reader, Change::Assign(rest), index));
            merged.unwrap_or_else(|| Err(no_such_path(reader)))
        }),
    }
}

/// Changes a tuple struct, or the tuple variant of `start`.
pub fn merge_tuple<T: Build>(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    stored: &mut T,
    start: Start,
    places: Places,
    merge: impl Fn(&mut T, &mut Reader<'_>, Change<'_>, usize) -> Option<Result<(), Failed>>,
) -> Result<(), Failed> {
    let merged = merge_places(reader, change, places, &mut |reader, change, index| {
        merge(stored, reader, change, index)
    });
    merged.unwrap_or_else(|| {
        Assignment::HERE.replace(stored, reader, |reader| T::__build(reader, Reading, start))
    })
}

/// Has `merge` change what a newtype holds. A patch is held to the newtype's way with unknown keys.
pub fn merge_newtype(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    unknown: UnknownPolicy,
    merge: impl FnOnce(&mut Reader<'_>) -> Result<(), Failed>,
) -> Result<(), Failed> {
    match change {
        Change::Patch(_) => with_unknown(reader, unknown, merge),
        Change::Assign(_) => merge(reader),
    }
}

/// Merges, then runs the model's transform if a patch has changed any of it. A transform takes its value, so it gets a
/// clone.
pub fn merge_and_transform<T: FieldValue>(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    model: &mut T,
    merge: impl FnOnce(&mut T, &mut Reader<'_>, Change<'_>) -> Result<(), Failed>,
    clone: impl FnOnce(&T) -> Option<T>,
    transform: impl FnOnce(T, &mut Reader<'_>) -> T,
) -> Result<(), Failed> {
    let Change::Patch(patch) = change else { return merge(model, reader, change) };
    let write = |model: &T, writer: &mut Writer<'_>| model.write(writer, &ValueOptions::DEFAULT);
    if patch
        .changes(model, reader, write, |model, reader, patch| merge(model, reader, Change::Patch(patch)))?
        && let Some(clone) = clone(model)
    {
        *model = transform(clone, reader);
    }
    Ok(())
}
