//! Fields that go by position.

use super::structs::check_built;
use crate::contract::record::{FieldCode, Phase};
use crate::contract::{Coercion, Nulls, Reader};
use crate::data::ValueOptions;
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::ListForm;

/// Reads a list of `length` items, of which those after the first `least` may be left off.
pub fn read_tuple(
    reader: &mut Reader<'_>,
    least: usize,
    length: usize,
    visit: &mut FieldCode<'_>,
) -> Result<(), Failed> {
    let mut count = 0;
    let mut outcome = Ok(());
    let mut item = |reader: &mut Reader<'_>, index| {
        let read = reader.within(|| PathLevel::index(index), |reader| visit(reader, Phase::Read, index))?;
        outcome = outcome.and(read.ok_or(Failed));
        Ok(())
    };
    reader.with_nulls(Nulls::Values, |reader| {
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

/// Reads what a newtype wraps. It is one value with its field, so that field's `coerce` holds.
#[inline]
pub fn read_newtype<T>(
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    read: impl FnOnce(&mut Reader<'_>) -> T,
) -> T {
    let coercion =
        if reader.coerces(options) || options.like_serde { reader.coercion() } else { Coercion::Never };
    reader.with_coercion(coercion, read)
}
