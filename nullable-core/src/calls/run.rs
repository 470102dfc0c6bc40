//! What the methods of `Attributes` do, for any type that is a `FieldValue`.

use std::str::FromStr;

use super::call::{Call, Raw};
use crate::contract::{Assignment, Change, FieldType, FieldValue, Patch, Purpose, Reader, Reading};
use crate::data::{Input, Output, Path, Settings, ValueOptions};
use crate::description::Type;
use crate::errors::{Errors, Failed, Findings, Report};
use crate::wire::{Cursor, Writer, Written};

pub(super) const OPTIONS: &ValueOptions = &ValueOptions::DEFAULT;

/// Runs `read` on the whole input.
#[inline]
pub fn read_all<T>(
    call: &Call<'_>,
    mut read: impl FnMut(&mut Reader<'_>) -> Result<T, Failed>,
) -> Result<T, Errors> {
    let mut outcome = Err(Failed);
    let ran = call.run(&mut |reader| {
        outcome = read(reader);
        finish(reader);
    });
    // This is compiled for each model, so it calls no method of `Result`.
    match (ran, outcome) {
        (Ok(()), Ok(value)) => Ok(value),
        (Err(errors), _) => Err(errors),
        (Ok(()), Err(Failed)) => unreachable!("a failure is always reported"),
    }
}

/// Reports anything that follows the value.
pub(super) fn finish(reader: &mut Reader<'_>) {
    reader.report.proceed().and_then(|()| reader.step(Cursor::finish)).ok();
}

/// Reads with no rules, then, for `parse`, validates what was built into the same list.
///
/// Out of line, it is compiled apart from the model's `read` and `check`, which are then optimized once and not again
/// in each caller. That saves a third of a release build.
#[inline(never)]
pub fn build<T: FieldValue>(raw: Raw<'_>, settings: Settings<'_>, purpose: Purpose) -> Result<T, Errors> {
    read_all(&Call { raw, settings, purpose, record: T::RECORD }, read::<T>)
}

#[inline]
pub(super) fn read<T: FieldValue>(reader: &mut Reader<'_>) -> Result<T, Failed> {
    let value = T::read(reader, Reading, OPTIONS);
    if let Ok(value) = &value
        && reader.checks_rules()
        && reader.report.proceed().is_ok()
    {
        value.check(&mut reader.report, OPTIONS);
    }
    value
}

#[inline]
pub fn validate<T: FieldValue>(value: &T, settings: Settings<'_>) -> Result<(), Errors> {
    let mut report = Report::new(&settings);
    value.check(&mut report, OPTIONS);
    report.outcome().map_err(Findings::into_errors)
}

pub fn patched<T: FieldValue>(mut copy: T, raw: Raw<'_>, settings: Settings<'_>) -> Result<T, Errors> {
    read_all(&Call { raw, settings, purpose: Purpose::Parse, record: T::RECORD }, |reader| {
        merge(&mut copy, reader)
    })?;
    Ok(copy)
}

/// Applies the patch here, and validates the outcome, be it a part of what was asked for.
pub(super) fn merge<T: FieldValue>(model: &mut T, reader: &mut Reader<'_>) -> Result<(), Failed> {
    reader.take_as_patch();
    let merged = Patch::begin(|patch| model.merge(reader, Change::Patch(patch), OPTIONS));
    reader.report.proceed()?;
    match merged {
        Ok(()) => model.check(&mut reader.report, OPTIONS),
        Err(Failed) => reader.report.check_part(|report| model.check(report, OPTIONS)),
    }
    Ok(())
}

pub fn assign<T: FieldValue>(
    model: &mut T,
    path: &str,
    value: &Input,
    settings: Settings<'_>,
) -> Result<(), Errors> {
    let path: Path = path.parse()?;
    let mut reader = Reader::on_tree(value, Purpose::New, &settings);
    let change = Change::Assign(Assignment { path: path.segments() });
    model.merge(&mut reader, change, OPTIONS).map_err(|Failed| reader.report.take_findings().into_errors())
}

pub fn tree<T: FieldValue>(value: &T, output: Output) -> Input {
    Writer::tree(output, |writer| value.write(writer, OPTIONS))
}

pub fn json_tree<T: FieldValue>(value: &T, output: Output) -> serde_json::Value {
    Writer::json_tree(output, &|writer| value.write(writer, OPTIONS))
}

#[inline]
pub fn json_text<T: FieldValue>(value: &T, output: Output) -> Written {
    Writer::json_text(output, &|writer| value.write(writer, OPTIONS))
}

/// Describes `T`: a model, or any other type that the value of a field can have. That leaves out
/// `Option` and `Field`, which are part of a member's presence.
pub fn describe<T: FieldType>() -> Type {
    T::__describe(OPTIONS)
}

/// Reads JSON text, within the default limits.
impl FromStr for Input {
    type Err = Errors;

    fn from_str(text: &str) -> Result<Self, Errors> {
        build(Raw::Text(text), Settings::DEFAULT, Purpose::New)
    }
}
