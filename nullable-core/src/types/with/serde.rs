//! For any type that is `Serialize` and `Deserialize`. Its value is not coerced, unless it comes from a form.

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::contract::{Change, FieldValue, Job, Kind, Purpose, Reader, Strictness, accept_any_context};
use crate::data::{Input, Output, Settings, ValueOptions};
use crate::description::Type;
use crate::errors::{Error, Failed, MakeError};
use crate::plan::Direct;
use crate::wire::{Unwritable, Writer};

/// Any JSON, or the fact that a value would not serialize, which `validate` reports.
#[derive(Debug)]
pub struct Repr(Option<Input>);

/// Deserializes the value. The error has its path, and leaves out serde's own words, which quote the input.
pub fn from_repr<T: DeserializeOwned>(Repr(tree): Repr) -> Result<T, Error> {
    let tree = tree.unwrap_or(Input::Null);
    let reader = &mut Reader::on_tree(&tree, Purpose::New, &Settings::DEFAULT);
    read(reader).map_err(|Failed| reader.report.take_findings().into_errors().first().clone())
}

/// Serializes the value.
pub fn to_repr<T: Serialize>(value: &T) -> Repr {
    let mut outcome = Ok(());
    let tree = Writer::tree(Output::Attributes, |writer| {
        outcome = writer.serialized(&|serializer| value.serialize(serializer))
    });
    Repr(outcome.ok().map(|()| tree))
}

fn read<T: DeserializeOwned>(reader: &mut Reader<'_>) -> Result<T, Failed> {
    reader.deserialize(Strictness::NothingLost, |source| T::deserialize(source))
}

fn write<T: Serialize>(value: &T, writer: &mut Writer<'_>) {
    writer.serialized(&|serializer| value.serialize(serializer)).unwrap_or_else(|Unwritable| writer.null());
}

/// Has the way around the `Repr`, if `R` is the one of this module.
#[doc(hidden)]
pub struct __Shortcut<T, R>(PhantomData<(T, R)>);

impl<T: Serialize + DeserializeOwned> __Shortcut<T, Repr> {
    pub const DIRECT: Option<Direct<T>> = Some(Direct { read, write });
}

#[doc(hidden)]
pub trait __NoShortcut<T> {
    const DIRECT: Option<Direct<T>> = None;
}

impl<T, R> __NoShortcut<T> for __Shortcut<T, R> {}

fn unwritable() -> Error {
    Error::builtin("type-json", "cannot be serialized as JSON").with_param("expected", "json")
}

impl FieldValue for Repr {
    const KIND: Kind = Kind::Any;

    fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        Input::read(reader, job, options).map(|tree| Self(Some(tree)))
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions) {
        self.0.as_ref().unwrap_or(&Input::Null).write(writer, options);
    }

    #[inline]
    fn __describe(_: &ValueOptions) -> Type {
        Type::Any
    }

    fn takes_null() -> bool {
        true
    }

    #[inline]
    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        self.0.get_or_insert(Input::Null).merge(reader, change, options)
    }

    fn __own_error(&self, _: &ValueOptions) -> Option<MakeError> {
        self.0.is_none().then_some(unwritable)
    }
}

accept_any_context!(Repr);
