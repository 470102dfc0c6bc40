//! `PathBuf`, as free text.

use std::path::PathBuf;
#[cfg(unix)]
use std::{ffi::OsString, os::unix::ffi::OsStringExt};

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
        #[cfg(unix)]
        if reader.is_trusted() && reader.cursor.found() == Found::List {
            return Vec::read(reader, job, options).map(|bytes| OsString::from_vec(bytes).into());
        }
        String::read(reader, job, options).map(Self::from)
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        // Storage has the bytes of a path that is not Unicode.
        #[cfg(unix)]
        if writer.output.is_for_storage() && self.to_str().is_none() {
            return self.as_os_str().to_owned().into_vec().write(writer, &ValueOptions::DEFAULT);
        }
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
