//! What a struct's generated code calls to read its fields.

use super::read_tuple;
use crate::contract::Reader;
use crate::contract::record::{
    ACROSS, Absence, FieldCode, FieldWalk, Fields, OrderedKeys, Phase, ShortcutState,
};
use crate::data::{Found, Record};
use crate::errors::{Expected, Failed};

/// Ends the reading of a struct whose fields have each looked for their key in `run`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn finish_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &OrderedKeys,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    if run.state != ShortcutState::AtClosingBrace
        || run.count != record.keys.len()
        || run.outcome == Fields::SomeFailed
    {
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
    if run.state != ShortcutState::Unopened || reader.cursor.found() != Found::List || reader.cursor.is_form()
    {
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

/// Has `visit` read each field that `run` has not.
#[inline(never)]
fn read_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &OrderedKeys,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let fields = FieldWalk::new(record, visit, Absence::Missing).resume(reader, run)?;
    conclude(reader, record, fields, visit)
}

/// Has `visit` read each field of a struct that flattens some.
#[inline(never)]
pub fn read_record_with_parts(
    reader: &mut Reader<'_>,
    record: &'static Record,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let fields = FieldWalk::new(record, visit, Absence::Missing).with_parts(reader)?;
    conclude(reader, record, fields, visit)
}

/// Works out the defaults that come from siblings. If a field has failed, those that were built are validated.
#[inline]
fn conclude(
    reader: &mut Reader<'_>,
    record: &Record,
    fields: Fields,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let defaults = visit(reader, Phase::Read, ACROSS);
    defaults.and(fields.into_result()).map_err(|Failed| check_built_fields(reader, record, visit))
}

#[cold]
fn check_built_fields(reader: &mut Reader<'_>, record: &Record, visit: &mut FieldCode<'_>) -> Failed {
    let ranks = record.keys.iter().chain(record.parts.iter().map(|part| &part.key)).map(|key| key.rank);
    check_built(reader, &mut ranks.chain([ACROSS]), visit)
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
