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
//! Start at [`Attributes`](trait@Attributes) for the methods, and at the derive of the same name for
//! the options.

#![forbid(unsafe_code)]

mod attributes;
#[cfg(feature = "axum")]
pub mod axum;
mod bridge;
mod calls;
mod changes;
mod cstruct;
mod errors;
mod field;
mod input;
mod model;
mod options;
mod plan;
mod presence;
mod reader;
mod rules;
#[cfg(feature = "schemars")]
pub mod schema;
mod shape;
mod source;
mod types;
pub mod with;
mod writer;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use attributes::Attributes;
pub use errors::{Error, Errors, Location, Path, Segment};
pub use field::Field;
pub use input::{Input, Number, Object};
#[cfg(feature = "derive")]
pub use nullable_derive::Attributes;
pub use options::{Options, OptionsFor, WithContext};
pub use source::{Form, LineError, Lines, Source};
pub use types::{CustomType, FieldType};
