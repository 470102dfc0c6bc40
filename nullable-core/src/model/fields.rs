//! What a struct's generated code calls to read its fields, and to merge into them.

use super::walk::{Absence, Walk};
use super::{ACROSS, Pick, Record, Run, Step, Visit};
use crate::errors::{Failed, Hop, faults};
use crate::reader::{Purpose, Reader};

/// Has `visit` read each field that `run` has not. If one fails, those that were built are validated.
#[inline(never)]
pub fn read_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    run: &Run,
    visit: &mut Visit<'_>,
) -> Result<(), Failed> {
    let fields = Walk::new(record, visit, Absence::Missing).resume(reader, run)?;
    visit(reader, Step::Read, ACROSS).and(fields).map_err(|Failed| salvage_record(reader, record, visit))
}

#[cold]
fn salvage_record(reader: &mut Reader<'_>, record: &Record, visit: &mut Visit<'_>) -> Failed {
    let ranks = record.keys.iter().chain(record.parts.iter().map(|part| &part.key)).map(|key| key.rank);
    salvage(reader, &mut ranks.chain([ACROSS]), visit)
}

#[cold]
pub(super) fn salvage(
    reader: &mut Reader<'_>,
    ranks: &mut dyn Iterator<Item = usize>,
    visit: &mut Visit<'_>,
) -> Failed {
    while reader.salvages()
        && reader.report.proceed().is_ok()
        && let Some(rank) = ranks.next()
    {
        visit(reader, Step::Salvage, rank).ok();
    }
    Failed
}

/// Has `merge` change each field that the patch names, or the one that the route leads to.
pub fn merge_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    merge: &mut Pick<'_>,
) -> Result<(), Failed> {
    if reader.purpose != Purpose::Assign {
        return Walk::new(record, &mut |reader, _, rank| merge(reader, rank), Absence::Untouched)
            .resume(reader, &Run::NONE)?;
    }
    let sent = reader.route.first().ok_or_else(|| reader.dead_end())?.to_key();
    let key = if let Some(key) = record.keys.iter().find(|key| key.answers_to(&sent, reader.dialect)) {
        reader.turn();
        key
    } else if let Some(part) = record.part_for(&sent) {
        &part.key
    } else {
        let fault = || match record.keys.iter().find(|key| key.resembles(&sent)) {
            Some(key) => faults::misspelled_field(&sent, key.name),
            None => faults::unknown_field(),
        };
        return Err(reader.report.add_at(|| Hop::key(&sent, Hop::LAST), fault));
    };
    reader.within(|| key.hop(), |reader| merge(reader, key.rank))?.ok_or(Failed)
}
