//! What a call does with its reader, once the source is open.

use super::stored_faults::StoredFaults;
use crate::contract::{Change, FieldValue, Patch, Purpose, Reader, Reading};
use crate::data::{Faults, Patching, ValueOptions};
use crate::errors::{Failed, Report};
use crate::wire::Cursor;

/// Those of a model that stands in no field.
pub const OPTIONS: &ValueOptions = &ValueOptions::DEFAULT;

/// It leaves its faults in the reader's report.
///
/// A closure would do, but as a `dyn FnMut` it has the compiler make two more functions for each model.
pub trait Work {
    fn run(&mut self, reader: &mut Reader<'_>);
}

/// Reports anything that follows the value.
pub fn finish(reader: &mut Reader<'_>) {
    reader.report.proceed().and_then(|()| reader.step(Cursor::finish)).ok();
}

/// Reads a model with no rules, then, for `parse`, validates what was built into the same list.
pub struct Read<'w, T>(pub &'w mut Result<T, Failed>);

impl<T: FieldValue> Work for Read<'_, T> {
    fn run(&mut self, reader: &mut Reader<'_>) {
        *self.0 = T::read(reader, Reading, OPTIONS);
        if let Ok(value) = self.0
            && reader.checks_rules()
            && reader.report.proceed().is_ok()
        {
            value.check(&mut reader.report, OPTIONS);
        }
        finish(reader);
    }
}

/// Applies a patch to a model, and validates the outcome, be it a part of what was asked for.
pub struct Merge<'w, T>(pub &'w mut T);

impl<T: FieldValue> Work for Merge<'_, T> {
    fn run(&mut self, reader: &mut Reader<'_>) {
        let Self(model) = self;
        let Patching { extent, faults } = reader.patching;
        let stored = (faults == Faults::New).then(|| StoredFaults::of(*model, &mut reader.report));
        let merge =
            |reader: &mut Reader<'_>, patch: Patch<'_>| model.merge(reader, Change::Patch(patch), OPTIONS);
        let merged = Patch::begin(|patch| patch.to_extent(reader, extent, merge));
        reader.take_as_patch();
        if reader.report.proceed().is_err() {
            return;
        }
        if merged.is_ok() {
            stored.iter().for_each(|stored| compute_in_spite_of(stored, *model, reader));
        }
        let check = |report: &mut Report<'_>| match stored {
            Some(stored) => stored.check_others(*model, report),
            None => model.check(report, OPTIONS),
        };
        match merged {
            Ok(()) => check(&mut reader.report),
            Err(Failed) => reader.report.check_part(check),
        }
        finish(reader);
    }
}

/// A computed field waits for its siblings to obey their rules. Where only stored faults are in the way, nothing would
/// say that it is stale.
#[cold]
fn compute_in_spite_of<T: FieldValue>(stored: &StoredFaults, model: &mut T, reader: &mut Reader<'_>) {
    if stored.has_errors() && reader.report.passes(|report| stored.clone().check_others(model, report)) {
        reader.with_purpose(Purpose::New, |reader| model.__recompute(reader));
    }
}
