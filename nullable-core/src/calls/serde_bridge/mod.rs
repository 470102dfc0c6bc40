//! Models in serde's formats: `parse_serde`, and what `#[attr(serde)]` calls.

mod hints;
mod stored;

use std::fmt;

use serde::{Deserializer, Serializer};
pub use stored::Stored;

use super::awaiting::refuse_async;
use super::call::Raw;
use super::{Attributes, Options, OptionsFor, run};
use crate::contract::{FieldValue, Purpose};
use crate::data::{Output, Settings};
use crate::errors::Errors;
use crate::wire::Unwritable;
use crate::wire::serde::{Collected, Format, Hint, ObjectHint, collect, serialize_json, serialize_row};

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
pub fn on_input<'de, T: FieldValue, D: Deserializer<'de>, R>(
    deserializer: D,
    settings: Settings<'_>,
    read: impl FnOnce(Raw<'_>) -> R,
) -> Result<R, D::Error> {
    Ok(match collect(deserializer, hints::of::<T>, settings.limits.depth)? {
        Collected::Json(text) => read(Raw::Text(&text)),
        Collected::Tree(tree) => read(Raw::Tree(&tree)),
    })
}

/// The `Deserialize` of `#[attr(serde)]`.
pub fn deserialize<'de, T: Attributes, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    // How much is read is for the caller of the format to say.
    let options = Options::new().max_bytes(usize::MAX);
    parse(deserializer, OptionsFor::<T>::settings(&options)).map_err(|error| match error {
        SerdeError::Format(error) => error,
        SerdeError::Invalid(errors) => serde::de::Error::custom(errors),
    })
}

/// The model writes its JSON text into one buffer, from which the serializer is fed.
pub fn serialize<T: Attributes, S: Serializer>(model: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let written = run::json_text(model, Output::Json);
    if written.has_gap {
        return Err(serde::ser::Error::custom(Unwritable));
    }
    let text = written.text;
    if matches!(Format::of_serializer(&serializer), Format::Cells | Format::Other)
        && let Hint::Object(ObjectHint { name, written: Some(fields), .. }) = hints::of::<T>().hint.resolved()
    {
        return serialize_row(&text, name, fields, serializer);
    }
    serialize_json(&text, serializer)
}
