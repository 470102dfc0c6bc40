//! `PathBuf`, as free text.

use std::path::PathBuf;

use crate::contract::{FieldValue, Job, Kind, Reader, accept_any_context};
use crate::data::{Found, ValueOptions};
use crate::description::Type;
use crate::errors::{Error, Expected, Failed, MakeError, messages};
use crate::wire::Writer;

fn not_unicode() -> Error {
    messages::unreadable(Expected("path", "a path in Unicode"), Found::Text, "")
}

impl FieldValue for PathBuf {
    const KIND: Kind = Kind::Text;

    fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        String::read(reader, job, options).map(Self::from)
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        writer.string(&self.to_string_lossy());
    }

    #[inline]
    fn __describe(options: &ValueOptions) -> Type {
        String::__describe(options)
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        Some(Self::new())
    }

    fn __own_error(&self, options: &ValueOptions) -> Option<MakeError> {
        match self.to_str() {
            None => Some(not_unicode),
            Some("") if !options.allows_empty() => Some(messages::empty),
            Some(_) => None,
        }
    }
}

accept_any_context!(PathBuf);
