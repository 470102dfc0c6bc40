//! Reading and patching a type by way of another, its `Repr`.
//!
//! A `CustomType`, a `with` module and serde's `from` all come here.

use super::protected::Search;
use super::{Change, FieldValue, Job, Kind, Purpose, Reader};
use crate::data::{Output, ValueOptions};
use crate::errors::{Error, Failed, Report};
use crate::wire::Writer;

/// The kind of a type that is converted from `repr`. Whether it may be empty is its own affair.
pub const fn converted(repr: Kind) -> Kind {
    if repr.is(Kind::Text) { Kind::Formatted } else { repr }
}

/// Gets an `R` and converts it. Its rules come first, since `convert` may rely on them.
pub fn convert_checked<R, T>(
    reader: &mut Reader<'_>,
    get: impl FnOnce(&mut Reader<'_>) -> Result<R, Failed>,
    check: impl FnOnce(&R, &mut Report<'_>),
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<T, Failed> {
    let mark = reader.report.mark();
    let repr = get(reader)?;
    reader.report.proceed()?;
    let is_sound =
        reader.purpose() == Purpose::Load || reader.report.enforce_finally(|report| check(&repr, report));
    if !is_sound || reader.report.has_errors_since(mark) {
        return Err(Failed);
    }
    convert(repr).map_err(|error| reader.report.add(|| error))
}

pub fn read_converted<R: FieldValue, T>(
    reader: &mut Reader<'_>,
    job: impl Job,
    options: &ValueOptions,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<T, Failed> {
    let options = &options.for_repr();
    let read = |reader: &mut Reader<'_>| R::read(reader, job, options);
    convert_checked(reader, read, |repr, report| repr.check(report, options), convert)
}

/// Merges into the `R` that `stored` stands for, so that a patch keeps what it does not name.
pub fn merge_converted<R: FieldValue, T>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    options: &ValueOptions,
    mut repr: R,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<(), Failed> {
    let written = |repr: &R| Writer::tree(Output::Stored, |writer| repr.write(writer, options));
    let before = written(&repr);
    let options = &options.for_repr();
    let merged = |reader: &mut Reader<'_>| repr.merge(reader, change, options).map(|()| repr);
    // The stored value may have state that its `R` lacks, so it stays unless that has changed.
    let changed = |repr: R| if written(&repr) == before { Ok(None) } else { convert(repr).map(Some) };
    if let Some(value) = convert_checked(reader, merged, |repr, report| repr.check(report, options), changed)?
    {
        *stored = value;
    }
    Ok(())
}

/// Works out the computed fields of the `R` that `stored` stands for. `stored` stays unless one has changed.
pub fn recompute_converted<R: FieldValue, T>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    repr: impl FnOnce(&T, &Reader<'_>) -> Option<R>,
    convert: impl FnOnce(R) -> Result<T, Error>,
) {
    if !R::__protects(&mut Search::default()) {
        return;
    }
    let Some(mut repr) = repr(stored, reader) else { return };
    let written =
        |repr: &R| Writer::tree(Output::Ordered, |writer| repr.write(writer, &ValueOptions::DEFAULT));
    let before = written(&repr);
    repr.__recompute(reader);
    if written(&repr) != before {
        match convert(repr) {
            Ok(value) => *stored = value,
            Err(error) => _ = reader.report.add(|| error),
        }
    }
}
