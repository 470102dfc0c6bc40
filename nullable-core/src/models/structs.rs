//! What a struct's generated code calls to read its fields.

use super::read_tuple;
use crate::contract::Reader;
use crate::contract::record::{ACROSS, Absence, FieldCode, FieldWalk, Fields, KeyRun, Phase, RunState};
use crate::data::{Found, Record};
use crate::errors::{Expected, Failed};

/// Ends the reading of a struct whose fields have each looked for their key in `run`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn finish_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &KeyRun,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.has_finished(record) { Ok(()) } else { read_record(reader, record, run, visit) }
}

/// As `finish_record`. serde also reads a struct from a list, which has at least the first `least` of its fields.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn finish_record_or_list(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &KeyRun,
    least: usize,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.has_finished(record) { Ok(()) } else { read_record_or_list(reader, record, run, least, visit) }
}

#[inline(never)]
fn read_record_or_list(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &KeyRun,
    least: usize,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.state != RunState::Unopened || reader.cursor.found() != Found::List || reader.cursor.is_form() {
        return read_record(reader, record, run, visit);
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

/// Has `visit` read each field that `run` has not.
#[inline(never)]
fn read_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &KeyRun,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.finish_part(reader, record) {
        return Ok(());
    }
    let mut walk = FieldWalk::after(run, record, visit);
    let fields = walk.resume(reader)?;
    conclude(reader, record, fields, &mut walk)
}

/// As `finish_record`, for a struct that flattens some fields.
#[inline(never)]
pub fn finish_record_with_parts(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &KeyRun,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let mut walk = FieldWalk::after(run, record, visit);
    let fields = walk.with_parts(reader)?;
    conclude(reader, record, fields, &mut walk)
}

/// Has `visit` read each field of any record, those of its implied keys too.
pub(crate) fn read_every_field(
    reader: &mut Reader<'_>,
    record: &'static Record,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let run = &KeyRun::unopened(Absence::Missing);
    match record.parts {
        [] => read_record(reader, record, run, visit),
        _ => finish_record_with_parts(reader, record, run, visit),
    }
}

/// Works out the defaults that come from siblings. If a field has failed, those that were built are validated.
#[inline]
fn conclude<'a>(
    reader: &mut Reader<'a>,
    record: &Record,
    fields: Fields,
    walk: &mut FieldWalk<'_, '_, 'a>,
) -> Result<(), Failed> {
    let defaults = walk.code()(reader, Phase::Read, ACROSS);
    defaults.and(fields.into_result()).map_err(|Failed| check_built_fields(reader, record, walk))
}

#[cold]
fn check_built_fields<'a>(
    reader: &mut Reader<'a>,
    record: &Record,
    walk: &mut FieldWalk<'_, '_, 'a>,
) -> Failed {
    if !reader.checks_built_parts() || walk.offer_implied(reader).is_err() {
        return Failed;
    }
    let ranks = record.keys.iter().chain(record.parts.iter().map(|part| &part.key)).map(|key| key.rank);
    check_built(reader, &mut ranks.chain([ACROSS]), walk.code())
}

/// Validates the fields of these ranks that were built, so that all errors are listed.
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
