//! What the methods of `Attributes` do, for any type that is a `Value`.

use std::str::FromStr;

use crate::errors::{Errors, Failed, Path, Report};
use crate::input::Input;
use crate::options::Settings;
use crate::reader::{Purpose, Reader};
use crate::source::{Call, Raw};
use crate::types::{Style, Value};
use crate::writer::{Output, Writer};

const STYLE: &Style = &Style::DEFAULT;

/// Runs `read` on the whole input.
#[inline]
pub fn read_all<T>(
    call: &Call<'_>,
    mut read: impl FnMut(&mut Reader<'_>) -> Result<T, Failed>,
) -> Result<T, Errors> {
    let mut outcome = Err(Failed);
    call.run(&mut |reader| {
        outcome = read(reader);
        reader.finish();
    })?;
    Ok(outcome.expect("a failure is always reported"))
}

/// Reads with no rules, then, for `parse`, validates what was built into the same list.
pub fn build<T: Value>(raw: Raw<'_>, settings: Settings<'_>, purpose: Purpose) -> Result<T, Errors> {
    read_all(&Call { raw, settings, purpose, record: T::RECORD }, |reader| {
        let value = T::read(reader, STYLE);
        if let (Ok(value), Purpose::Parse, Ok(())) = (&value, purpose, reader.report.proceed()) {
            value.check(&mut reader.report, STYLE);
        }
        value
    })
}

#[inline]
pub fn validate<T: Value>(value: &T, settings: Settings<'_>) -> Result<(), Errors> {
    let mut report = Report::new(&settings);
    value.check(&mut report, STYLE);
    if report.is_clean() { Ok(()) } else { Err(report.take_errors()) }
}

pub fn patched<T: Value>(mut copy: T, raw: Raw<'_>, settings: Settings<'_>) -> Result<T, Errors> {
    read_all(&Call { raw, settings, purpose: Purpose::Patch, record: T::RECORD }, |reader| {
        reader.report.partial = copy.merge(reader, STYLE).is_err();
        reader.report.proceed().map(|()| copy.check(&mut reader.report, STYLE))
    })?;
    Ok(copy)
}

pub fn assign<T: Value>(
    model: &mut T,
    path: &str,
    value: &Input,
    settings: Settings<'_>,
) -> Result<(), Errors> {
    let path: Path = path.parse()?;
    let mut reader = Reader::on_tree(value, &settings);
    (reader.purpose, reader.route) = (Purpose::Assign, path.segments());
    model.merge(&mut reader, STYLE).map_err(|Failed| reader.report.take_errors())
}

pub fn tree<T: Value>(value: &T, output: Output) -> Input {
    Writer::tree(output, |writer| value.write(writer, STYLE))
}

#[inline]
pub fn json_text<T: Value>(value: &T) -> Vec<u8> {
    Writer::json_text(|writer| value.write(writer, STYLE))
}

/// Reads JSON text, within the default limits.
impl FromStr for Input {
    type Err = Errors;

    fn from_str(text: &str) -> Result<Self, Errors> {
        build(Raw::Text(text), Settings::DEFAULT, Purpose::New)
    }
}
