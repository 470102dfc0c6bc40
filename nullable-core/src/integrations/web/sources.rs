//! Extractors that leave the parsing to the handler.
//!
//! Each brings the `Options` of the application to the call that it is given to. What that call sets itself wins.

use std::fmt;

use crate::__Preset as Preset;
use crate::{Form, Source, SourceRef};

/// A JSON body that is not parsed yet. It takes the content types
/// of [`Json`](super::Json).
#[derive(Clone)]
pub struct JsonSource(pub(in super::super) Preset<Vec<u8>>);

/// A JSON Merge Patch (RFC 7396), sent as `application/merge-patch+json` or `application/json`.
///
/// It is read when it is applied, so even bad syntax is reported then.
#[derive(Clone)]
pub struct MergePatch(pub(in super::super) Preset<Vec<u8>>);

/// The body that a [`Form`](super::Form) reads, not parsed yet: to show the form again with what was typed.
#[derive(Clone)]
pub struct FormSource(pub(in super::super) Preset<Form>);

/// The query string that a [`Query`](super::Query) reads, not parsed yet.
#[derive(Clone)]
pub struct QuerySource(pub(in super::super) Preset<Form>);

macro_rules! sources {
    ($($source:ident),*) => {$(
        impl Source for $source {
            fn as_source(&self) -> SourceRef<'_> {
                self.0.as_source()
            }
        }

        /// Shows no content, since that may hold a password.
        impl fmt::Debug for $source {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($source)).finish_non_exhaustive()
            }
        }
    )*};
}

sources!(JsonSource, MergePatch, FormSource, QuerySource);
