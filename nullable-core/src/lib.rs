//! Read, coerce, validate and write structs, with missing, undefined and null kept apart.
//!
//! ```
//! use nullable_core::{Attributes, Field};
//! use serde_json::json;
//!
//! #[derive(Attributes, Debug, Clone)]
//! struct User {
//!     #[attr(required, min_length = 2)]
//!     name: Field<String>,
//!     #[attr(nullable, default = "anon")]
//!     nickname: Field<String>,
//!     #[attr(default = 18, max = 130)]
//!     age: u8,
//! }
//!
//! let user = User::new(json!({"name": "Ada", "nickname": null, "age": "36"}))?;
//! user.validate()?;
//! assert_eq!(user.to_json(), json!({"name": "Ada", "nickname": null, "age": 36}));
//! # Ok::<(), nullable_core::Errors>(())
//! ```
//!
//! Start at [`Attributes`](trait@Attributes) for the methods, and at the [`manual`] for the
//! [options](manual::options) and the [rules](manual::rules).

#![forbid(unsafe_code)]
#![deny(missing_docs)]

// The layers. Each uses only those above it.
//
// The lint for missing docs also counts what only generated code names, by way of `__private`. It is allowed on those
// items, and on the modules that have no others.

/// `Field`, `Input`, `Path`, the presence table, limits, and the keys of a model.
mod data;

/// `Error`, `Errors`, their messages, and the report that collects them.
mod errors;

/// A type as plain data.
mod description;

/// The cursor over text and trees, and the writer.
mod wire;

/// What a type implements to be a field, and the reader that it is handed.
mod contract;

/// One file for each rule.
#[allow(missing_docs, reason = "no public API")]
mod rules;

/// One field: its presence, defaults, transforms and rules.
#[allow(missing_docs, reason = "no public API")]
mod plan;

/// Structs and enums.
#[allow(missing_docs, reason = "no public API")]
mod models;

/// Scalars and collections.
mod types;

/// `Attributes`, `Source` and `Options`.
mod calls;

// What is public of those layers, beside the names below.
#[cfg(feature = "csv")]
pub mod csv;
pub mod describe;
pub mod extend;

/// Schemas, web frameworks, TypeScript and translations, which use only what is public.
mod integrations;

#[cfg(all(doc, not(doctest)))]
pub mod manual;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "multipart")]
pub use calls::multipart::MultipartError;
#[doc(hidden)]
pub use calls::preset::Preset as __Preset;
pub use calls::{
    Attributes, LineError, Lines, Options, OptionsFor, SerdeError, Source, SourceRef, Stored, WithContext,
};
pub use contract::FieldType;
#[cfg(feature = "multipart")]
pub use data::Upload;
pub use data::{Field, Input, Number, Object, Path, Segment};
pub use errors::{CheckError, Error, Errors, Location};
#[cfg(feature = "actix")]
pub use integrations::actix;
#[cfg(feature = "axum")]
pub use integrations::axum;
#[cfg(feature = "i18n")]
pub use integrations::i18n;
#[cfg(feature = "schemars")]
pub use integrations::schema;
#[cfg(feature = "typescript")]
pub use integrations::typescript;
#[cfg(any(feature = "axum", feature = "actix"))]
pub use integrations::web;
/// The manual explains the [options](manual::options) and the [rules](manual::rules).
///
#[cfg(feature = "derive")]
pub use nullable_derive::Attributes;
pub use types::{CustomType, with};
pub use wire::Form;
