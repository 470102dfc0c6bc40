//! What a struct's generated code calls to read its fields, and to merge into them.

use super::walk::{Absence, Progress, Walk};
use super::{ACROSS, Key, Pick, Record, Step, Visit};
use crate::errors::{Failed, Hop, faults};
use crate::reader::{Purpose, Reader, scan};

/// Has `visit` read each field. If one fails, those that were built are validated.
#[inline(never)]
pub fn read_record(
    reader: &mut Reader<'_>,
    record: &'static Record,
    visit: &mut Visit<'_>,
) -> Result<(), Failed> {
    let mut progress = Progress::Unopened;
    if reader.byte() == Some(b'{') && record.parts.is_empty() && !reader.is_shared() {
        progress = in_order(reader, record, visit)?;
        if let Progress::Closed = progress {
            return visit(reader, Step::Read, ACROSS).map_err(|Failed| salvage_record(reader, record, visit));
        }
    }
    in_any_order(reader, record, visit, progress)
}

/// The shortcut for text that has the declared keys in their order. It keeps no books.
#[inline(always)]
fn in_order(
    reader: &mut Reader<'_>,
    record: &'static Record,
    visit: &mut Visit<'_>,
) -> Result<Progress, Failed> {
    reader.descend()?;
    let (bytes, mark) = (reader.bytes(), reader.report.mark());
    let mut keys = record.keys;
    let stop = |left: &[Key], outcome, more| {
        Ok(Progress::Within { count: record.keys.len() - left.len(), outcome, more })
    };
    if reader.open(b'}') {
        loop {
            let Some((key, rest)) = keys.split_first().filter(|(key, _)| key.stands_at(bytes, reader.offset))
            else {
                return stop(keys, Ok(()), true);
            };
            keys = rest;
            reader.offset = scan::after_space(bytes, reader.offset + key.quoted_len());
            let outcome = visit(reader, Step::Read, key.rank);
            if outcome.is_err() || reader.report.grew(mark) {
                reader.report.leave(mark, || key.hop())?;
                return stop(keys, outcome, reader.advance(b'}')?);
            }
            if !reader.advance_in(bytes, b'}')? {
                break;
            }
        }
    }
    if !keys.is_empty() {
        return stop(keys, Ok(()), false);
    }
    reader.offset += 1;
    reader.ascend();
    Ok(Progress::Closed)
}

#[inline(never)]
fn in_any_order(
    reader: &mut Reader<'_>,
    record: &'static Record,
    visit: &mut Visit<'_>,
    progress: Progress,
) -> Result<(), Failed> {
    let fields = Walk::new(record, visit, Absence::Missing).run(reader, progress)?;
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
    while reader.checks_rules()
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
            .run(reader, Progress::Unopened)?;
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
