//! Reading and patching a type by way of another, its `Repr`.

use super::{FieldValue, Kind, Reader};
use crate::data::{Output, ValueOptions};
use crate::errors::{Error, Failed};
use crate::wire::Writer;

/// The kind of a type that is converted from `repr`. Whether it may be empty is its own affair.
pub const fn converted(repr: Kind) -> Kind {
    if repr.is(Kind::Text) { Kind::Formatted } else { repr }
}

/// Gets an `R` and converts it. A model's rules come first, since `convert` may rely on them.
fn convert_checked<R: FieldValue, T>(
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    get: impl FnOnce(&mut Reader<'_>, &ValueOptions) -> Result<R, Failed>,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<T, Failed> {
    let options = &ValueOptions { empty: true, ..*options };
    let mark = reader.report.mark();
    let repr = get(reader, options)?;
    reader.report.proceed()?;
    if !reader.report.enforce_finally(|report| repr.check(report, options)) || reader.report.grew(mark) {
        return Err(Failed);
    }
    convert(repr).map_err(|error| reader.report.add(|| error))
}

pub fn read_converted<R: FieldValue, T>(
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<T, Failed> {
    convert_checked(reader, options, R::read, convert)
}

/// Merges into the `R` that `stored` stands for, so that a patch keeps what it does not name.
pub fn merge_converted<R: FieldValue, T>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    options: &ValueOptions,
    mut repr: R,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<(), Failed> {
    let written = |repr: &R| Writer::tree(Output::Stored, |writer| repr.write(writer, options));
    let before = written(&repr);
    let merged = |reader: &mut Reader<'_>, options: &ValueOptions| repr.merge(reader, options).map(|()| repr);
    // The stored value may have state that its `R` lacks, so it stays unless that has changed.
    let changed = |repr: R| if written(&repr) == before { Ok(None) } else { convert(repr).map(Some) };
    if let Some(value) = convert_checked(reader, options, merged, changed)? {
        *stored = value;
    }
    Ok(())
}
