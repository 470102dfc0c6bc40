//! Fields that go by position.

use super::FieldCode;
use super::structs::check_built;
use crate::contract::{Coercion, Reader};
use crate::data::ValueOptions;
use crate::errors::{Failed, PathLevel, messages};
use crate::plan::Phase;
use crate::wire::ListForm;

/// Reads a list of `length` items, of which those after the first `least` may be left off.
pub fn read_tuple(
    reader: &mut Reader<'_>,
    least: usize,
    length: usize,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let (mut count, mut outcome) = (0, Ok(()));
    let mut item = |reader: &mut Reader<'_>, index| {
        let read = reader.within(|| PathLevel::index(index), |reader| visit(reader, Phase::Read, index))?;
        outcome = outcome.and(read.ok_or(Failed));
        Ok(())
    };
    reader.with_purpose(reader.purpose_of_items(), |reader| {
        reader.items(ListForm::Placed(length), |reader| {
            count += 1;
            if count > length { reader.skip() } else { item(reader, count - 1) }
        })?;
        (count..length)
            .filter(|_| count >= least)
            .try_for_each(|index| reader.on_missing(|reader| item(reader, index)))
    })?;
    if !(least..=length).contains(&count) {
        outcome = Err(reader.report.add(|| messages::wrong_length(length)));
    }
    outcome.map_err(|Failed| check_built(reader, &mut (0..length), visit))
}

/// Follows the path, or the numbers of a flat patch, into a tuple. Any other patch replaces it, as a list.
pub fn merge_tuple<T>(
    reader: &mut Reader<'_>,
    stored: &mut T,
    length: usize,
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    mut assign: impl FnMut(&mut T, &mut Reader<'_>, usize) -> Option<Result<(), Failed>>,
) -> Result<(), Failed> {
    if let Some(numbered) = reader.numbered_changes(Some(length)) {
        return reader.merge_numbered(numbered, &mut |reader, index| assign(stored, reader, index));
    }
    let Some(segment) = reader.patch.next_segment() else { return reader.replace(stored, read) };
    let step = |reader: &mut Reader<'_>| {
        segment
            .to_index()
            .and_then(|index| assign(stored, reader, index))
            .unwrap_or_else(|| Err(reader.no_such_path()))
    };
    reader.within(|| PathLevel::of(segment), step)?.ok_or(Failed)
}

/// Reads what a newtype wraps. It is one value with its field, so that field's `coerce` holds.
#[inline]
pub fn read_newtype<T>(
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    read: impl FnOnce(&mut Reader<'_>) -> T,
) -> T {
    let coercion =
        if reader.coerces(options) || options.like_serde { reader.coercion } else { Coercion::Never };
    reader.with_coercion(coercion, read)
}
