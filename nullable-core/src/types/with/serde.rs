//! For any type that is `Serialize` and `Deserialize`. Its value is not coerced.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

use crate::contract::{FieldValue, Kind, Reader, accept_any_context};
use crate::data::ValueOptions;
use crate::description::Type;
use crate::errors::{Error, Failed, MakeError};
use crate::wire::{Node, Writer};

/// Any JSON, or the fact that a value would not serialize, which `validate` reports.
#[derive(Debug)]
pub struct Repr(Option<Json>);

/// Deserializes the value. The error names the type and leaves out serde's own, which quotes the input.
pub fn from_repr<T: DeserializeOwned>(Repr(json): Repr) -> Result<T, Error> {
    let json = json.unwrap_or_default();
    T::deserialize(&json).map_err(|_| super::refusal::<T>(Node::Json(&json).found()))
}

/// Serializes the value.
pub fn to_repr<T: Serialize>(value: &T) -> Repr {
    Repr(serde_json::to_value(value).ok())
}

fn unwritable() -> Error {
    Error::new("type", "cannot be serialized as JSON").with_param("expected", "json")
}

impl FieldValue for Repr {
    const KIND: Kind = Kind::Any;

    fn read(reader: &mut Reader<'_>, options: &ValueOptions) -> Result<Self, Failed> {
        Json::read(reader, options).map(|json| Self(Some(json)))
    }

    fn write(&self, writer: &mut Writer, options: &ValueOptions) {
        self.0.as_ref().unwrap_or(&Json::Null).write(writer, options);
    }

    fn __describe(_: &ValueOptions) -> Type {
        Type::Any
    }

    fn takes_null() -> bool {
        true
    }

    fn merge(&mut self, reader: &mut Reader<'_>, options: &ValueOptions) -> Result<(), Failed> {
        self.0.get_or_insert_default().merge(reader, options)
    }

    fn __own_error(&self, _: &ValueOptions) -> Option<MakeError> {
        self.0.is_none().then_some(unwritable)
    }
}

accept_any_context!(Repr);
