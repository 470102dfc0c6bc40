//! What the methods of `Attributes` do, for any type that is a `FieldValue`.

use std::str::FromStr;

use super::call::{Call, Raw};
use super::work::{Merge, OPTIONS, Read};
use crate::contract::{Assignment, Change, FieldType, FieldValue, Purpose, Reader};
use crate::data::{Input, Output, Path, Settings};
use crate::description::Type;
use crate::errors::{Errors, Failed, Findings, Report};
use crate::wire::{Writer, Written};

/// Out of line, it is compiled apart from the model's `read` and `check`, which are then optimized once and not again
/// in each caller. That saves a third of a release build.
#[inline(never)]
pub fn build<T: FieldValue>(raw: Raw<'_>, settings: Settings<'_>, purpose: Purpose) -> Result<T, Errors> {
    let mut outcome = Err(Failed);
    let ran = Call { raw, settings, purpose, record: T::RECORD }.run(&mut Read(&mut outcome));
    #[allow(
        clippy::question_mark,
        reason = "this is compiled for each model, so it calls no method of `Result`"
    )]
    if let Err(errors) = ran {
        return Err(errors);
    }
    match outcome {
        Ok(value) => Ok(value),
        Err(Failed) => unreachable!("a failure is always reported"),
    }
}

#[inline]
pub fn validate<T: FieldValue>(value: &T, settings: Settings<'_>) -> Result<(), Errors> {
    let mut report = Report::for_program(&settings);
    value.check(&mut report, OPTIONS);
    report.outcome().map_err(Findings::into_errors)
}

pub fn patched<T: FieldValue>(mut copy: T, raw: Raw<'_>, settings: Settings<'_>) -> Result<T, Errors> {
    Call { raw, settings, purpose: Purpose::Parse, record: T::RECORD }.run(&mut Merge(&mut copy))?;
    Ok(copy)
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

/// Out of line, as `build` is.
#[inline(never)]
pub fn json_text<T: FieldValue>(value: &T, output: Output) -> Written {
    let mut writer = Writer::on_text(output);
    value.write(&mut writer, OPTIONS);
    writer.into_written()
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
