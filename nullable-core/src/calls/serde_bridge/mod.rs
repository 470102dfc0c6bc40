//! Models in serde's formats: `parse_serde`, and what `#[attr(serde)]` calls.

mod hints;
mod stored;
mod taped;

use std::fmt;

use serde::{Deserializer, Serializer};
pub use stored::Stored;
use taped::Taped;

use super::awaiting::refuse_async;
use super::call::Raw;
use super::work::OPTIONS;
use super::{Attributes, Options, OptionsFor, run};
use crate::contract::{FieldValue, Purpose};
use crate::data::{Output, Settings};
use crate::errors::Errors;
use crate::wire::serde::{
    Collector, Format, Hint, ObjectHint, Replay, Slot, collect, is_json_text, serialize_text,
};
use crate::wire::{Transcript, Writer};

/// Why [`parse_serde`](Attributes::parse_serde) gave no model.
#[derive(Debug)]
pub enum SerdeError<E> {
    /// The format could not read its input. This is its own error, which may quote that input.
    Format(E),
    /// The input is no valid model.
    Invalid(Errors),
}

impl<E> SerdeError<E> {
    /// The faults of the model, unless the input could not be read at all.
    pub fn errors(&self) -> Option<&Errors> {
        if let Self::Invalid(errors) = self { Some(errors) } else { None }
    }
}

impl<E: fmt::Display> fmt::Display for SerdeError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Format(error) => error.fmt(f),
            Self::Invalid(errors) => errors.fmt(f),
        }
    }
}

impl<E: std::error::Error> std::error::Error for SerdeError<E> {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Format(error) = self { error.source() } else { None }
    }
}

pub fn parse<'de, T: FieldValue, D: Deserializer<'de>>(
    deserializer: D,
    settings: Settings<'_>,
) -> Result<T, SerdeError<D::Error>> {
    refuse_async!(T, true);
    let parsed = on_input::<T, _, _>(deserializer, settings, |raw| run::build(raw, settings, Purpose::Parse));
    parsed.map_err(SerdeError::Format)?.map_err(SerdeError::Invalid)
}

/// Runs `read` on what the format has for a `T`.
#[inline]
pub fn on_input<'de, T: FieldValue, D: Deserializer<'de>, R>(
    deserializer: D,
    settings: Settings<'_>,
    read: impl FnOnce(Raw<'_>) -> R,
) -> Result<R, D::Error> {
    let mut collector = Collector::new(settings.limits.depth);
    Ok(match collect(deserializer, hints::of::<T>, &mut collector)? {
        Some(text) => read(Raw::Text(&text)),
        None => collector.tape.read(|pieces| read(Raw::Tree(&Taped(pieces)))),
    })
}

/// The `Deserialize` of `#[attr(serde)]`.
pub fn deserialize<'de, T: Attributes, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    refuse_async!(T, true);
    // How much is read is for the caller of the format to say.
    let options = Options::new().max_bytes(usize::MAX);
    let settings = OptionsFor::<T>::settings(&options);
    let build = |raw: Raw<'_>| run::build(raw, settings, Purpose::Parse);
    on_input::<T, _, _>(deserializer, settings, build)?.map_err(serde::de::Error::custom)
}

/// The `Serialize` of `#[attr(serde)]`.
pub fn serialize<T: Attributes, S: Serializer>(model: &T, serializer: S) -> Result<S::Ok, S::Error> {
    if is_json_text::<S>() {
        return serialize_text(&run::json_text(model, Output::Json), serializer);
    }
    transcribe(&|writer| model.write(writer, OPTIONS), hints::of::<T>, serializer)
}

/// Has the model write a transcript, and feeds the serializer from that.
fn transcribe<S: Serializer>(
    write: &dyn Fn(&mut Writer<'_>),
    hint: fn() -> &'static Slot,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let transcript = &Transcript::of(write).map_err(serde::ser::Error::custom)?;
    let replay = Replay { transcript, format: Format::of_serializer(&serializer) };
    if matches!(replay.format, Format::Cells | Format::Other)
        && let Hint::Object(ObjectHint { name, written: Some(fields), .. }) = hint().hint.resolved()
    {
        return replay.row(name, fields, serializer);
    }
    replay.value(serializer)
}
