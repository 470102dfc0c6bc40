//! Fields that go by position.

use super::fields::salvage;
use super::{Step, Visit};
use crate::errors::{Failed, Hop, faults};
use crate::reader::{Coercion, ListForm, Reader};
use crate::types::Style;

/// Reads a list of `length` items, of which those after the first `least` may be left off.
pub fn read_tuple(
    reader: &mut Reader<'_>,
    least: usize,
    length: usize,
    visit: &mut Visit<'_>,
) -> Result<(), Failed> {
    let (mut count, mut outcome) = (0, Ok(()));
    let mut item = |reader: &mut Reader<'_>, index| {
        let read = reader.within(|| Hop::index(index), |reader| visit(reader, Step::Read, index))?;
        outcome = outcome.and(read.ok_or(Failed));
        Ok(())
    };
    reader.with_purpose(reader.whole(), |reader| {
        reader.items(ListForm::Listed, |reader| {
            count += 1;
            if count > length { reader.skip() } else { item(reader, count - 1) }
        })?;
        (count..length)
            .filter(|_| count >= least)
            .try_for_each(|index| reader.on_missing(|reader| item(reader, index)))
    })?;
    if !(least..=length).contains(&count) {
        outcome = Err(reader.report.add(|| faults::wrong_length(length)));
    }
    outcome.map_err(|Failed| salvage(reader, &mut (0..length), visit))
}

/// Follows the route into a tuple. A patch replaces it, as any list.
pub fn merge_tuple<T>(
    reader: &mut Reader<'_>,
    stored: &mut T,
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    assign: impl FnOnce(&mut T, &mut Reader<'_>, usize) -> Option<Result<(), Failed>>,
) -> Result<(), Failed> {
    let Some(segment) = reader.turn() else { return reader.replace(stored, read) };
    let step = |reader: &mut Reader<'_>| {
        segment
            .to_index()
            .and_then(|index| assign(stored, reader, index))
            .unwrap_or_else(|| Err(reader.dead_end()))
    };
    reader.within(|| Hop::of(segment), step)?.ok_or(Failed)
}

/// Reads what a newtype wraps. It is one value with its field, so that field's `coerce` holds.
#[inline]
pub fn read_newtype<T>(reader: &mut Reader<'_>, style: &Style, read: impl FnOnce(&mut Reader<'_>) -> T) -> T {
    let coercion = if reader.coerces(style) { reader.coercion } else { Coercion::Never };
    reader.with_coercion(coercion, read)
}
