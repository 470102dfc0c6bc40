//! Bytes that travel as text.

use std::any::type_name;
use std::marker::PhantomData;

use crate::contract::{Accepts, Conversion, FieldValue, Job, Kind, Reader, Refusal, describe_scalar};
use crate::data::{Found, ValueOptions};
use crate::description::{ScalarKind, TextFormat, Type};
use crate::errors::{Error, Expected, Failed, messages};
use crate::wire::{Token, Writer};

pub trait Encoding: 'static {
    const FORMAT: TextFormat;
    const EXPECTED: Expected<'static>;
    const ADVICE: &'static str;

    /// With `is_lax`, the spellings that mean the same bytes are read too.
    fn decode(text: &str, is_lax: bool) -> Option<Vec<u8>>;

    fn encode(bytes: &[u8]) -> String;
}

/// Bytes in an encoding.
#[derive(Debug)]
pub struct Encoded<E>(Vec<u8>, PhantomData<E>);

impl<E> Encoded<E> {
    pub(super) fn of(bytes: &[u8]) -> Self {
        Self(bytes.to_vec(), PhantomData)
    }

    pub(super) fn into_bytes<T: TryFrom<Vec<u8>>>(self) -> Result<T, Error> {
        let error = |_| {
            messages::refused_by(type_name::<T>(), Found::Text)
                .with_message("has the wrong number of bytes")
                .with_message_id("type-bytes")
        };
        self.0.try_into().map_err(error)
    }
}

/// The bytes of a binary format, which an `Input` has as a list.
fn raw_bytes(reader: &Reader<'_>) -> Option<Vec<u8>> {
    reader.cursor.node().bytes()
}

impl<E: Encoding> FieldValue for Encoded<E> {
    const KIND: Kind = Kind::Formatted;
    const __AS_REPR: Conversion = Conversion::OfBytes;

    /// A number is never coerced: its digits need not be those that were written.
    fn read(reader: &mut Reader<'_>, _: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        if let Some(bytes) = raw_bytes(reader).filter(|_| reader.coerces(options)) {
            return Ok(Self(bytes, PhantomData));
        }
        reader.scalar(options, E::EXPECTED, |token, coerce| match token {
            Token::Text(text) => E::decode(&text, coerce)
                .map(|bytes| Self(bytes, PhantomData))
                .ok_or(Refusal::Content(E::ADVICE)),
            _ => Err(Refusal::Kind),
        })
    }

    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.string(&E::encode(&self.0));
    }

    fn __describe(options: &ValueOptions) -> Type {
        describe_scalar::<Self>(ScalarKind::Formatted(E::FORMAT), options)
    }
}

impl<C, E> Accepts<C> for Encoded<E> {}
