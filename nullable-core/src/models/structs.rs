//! What a struct's generated code calls to read its fields, and to merge into them.

use super::walk::{Absence, FieldWalk};
use super::{ACROSS, CodeByRank, FieldCode, read_tuple};
use crate::contract::{Purpose, Reader};
use crate::data::{Found, Record};
use crate::errors::{Expected, Failed, PathLevel, messages};
use crate::plan::{OrderedKeys, Phase, Stage};

/// Ends the reading of a struct whose fields have each looked for their key in `run`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn finish_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &OrderedKeys,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.stage != Stage::AtBrace || run.count != record.keys.len() || run.outcome.is_err() {
        return read_record(reader, record, run, visit);
    }
    reader.cursor.close();
    Ok(())
}

/// As `finish_record`. serde also reads a struct from a list, which has at least the first `least` of its fields.
pub fn finish_record_or_list(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &OrderedKeys,
    least: usize,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.stage != Stage::Unopened || reader.cursor.found() != Found::List || reader.cursor.is_form() {
        return finish_record(reader, record, run, visit);
    }
    let listed = reader.attempt(|reader| {
        read_tuple(reader, least, record.keys.len(), &mut |reader, phase, at| {
            visit(reader, phase, record.keys[at].rank)
        })?;
        visit(reader, Phase::Read, ACROSS)
    });
    // Whoever sends a list that does not fit has more likely sent the wrong thing.
    listed.ok_or_else(|| reader.mismatch(Expected::OBJECT))
}

/// A unit struct is null in serde, and nothing where it shares an object.
pub fn read_unit_struct(reader: &mut Reader<'_>) -> Result<(), Failed> {
    match reader.cursor.found() {
        Found::Object if reader.is_shared() => Ok(()),
        Found::Null | Found::Undefined => reader.skip(),
        _ => Err(reader.mismatch(Expected::NULL)),
    }
}

/// Has `visit` read each field that `run` has not. If one fails, those that were built are validated.
#[inline(never)]
pub fn read_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &OrderedKeys,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let fields = FieldWalk::new(record, visit, Absence::Missing).resume(reader, run)?;
    visit(reader, Phase::Read, ACROSS).and(fields).map_err(|Failed| check_built_fields(reader, record, visit))
}

#[cold]
fn check_built_fields(reader: &mut Reader<'_>, record: &Record, visit: &mut FieldCode<'_>) -> Failed {
    let ranks = record.keys.iter().chain(record.parts.iter().map(|part| &part.key)).map(|key| key.rank);
    check_built(reader, &mut ranks.chain([ACROSS]), visit)
}

#[cold]
pub(super) fn check_built(
    reader: &mut Reader<'_>,
    ranks: &mut dyn Iterator<Item = usize>,
    visit: &mut FieldCode<'_>,
) -> Failed {
    while reader.checks_built_parts()
        && reader.report.proceed().is_ok()
        && let Some(rank) = ranks.next()
    {
        visit(reader, Phase::CheckBuilt, rank).ok();
    }
    Failed
}

/// Has `merge` change each field that the patch names, or the one that the path leads to.
pub fn merge_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    merge: &mut CodeByRank<'_>,
) -> Result<(), Failed> {
    if reader.purpose != Purpose::Assign {
        return FieldWalk::new(record, &mut |reader, _, rank| merge(reader, rank), Absence::Untouched)
            .resume(reader, &OrderedKeys::NONE)?;
    }
    let sent = reader.patch.path.first().ok_or_else(|| reader.no_such_path())?.to_key();
    let key = if let Some(key) = record.keys.iter().find(|key| key.answers_to(&sent, reader.cursor.dialect()))
    {
        reader.patch.next_segment();
        key
    } else if let Some(part) = record.part_for(&sent) {
        &part.key
    } else {
        let fault = || match record.keys.iter().find(|key| key.resembles(&sent)) {
            Some(key) => messages::misspelled_field(&sent, key.name),
            None => messages::unknown_field(),
        };
        return Err(reader.report.add_at(|| PathLevel::key(&sent, PathLevel::LAST), fault));
    };
    reader.within(|| PathLevel::declared(key), |reader| merge(reader, key.rank))?.ok_or(Failed)
}

/// Merges, then runs the model's transform if the patch addressed any of it.
pub fn merge_and_transform<T>(
    reader: &mut Reader<'_>,
    model: &mut T,
    merge: impl FnOnce(&mut T, &mut Reader<'_>) -> Result<(), Failed>,
    copy: impl FnOnce(&T) -> Option<T>,
    transform: impl FnOnce(T, &Reader<'_>) -> T,
) -> Result<(), Failed> {
    let touched = reader.patch.touched;
    merge(model, reader)?;
    if reader.purpose == Purpose::Patch
        && reader.patch.touched != touched
        && let Some(copy) = copy(model)
    {
        *model = transform(copy, reader);
    }
    Ok(())
}
