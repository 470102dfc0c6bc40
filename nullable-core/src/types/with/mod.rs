//! Ready-made modules for `#[attr(with = module)]`, which lets a field have another crate's type.
//!
//! A module of your own has the three items of [`CustomType`](crate::CustomType):
//!
//! ```
//! use std::time::Duration;
//!
//! use nullable_core::Attributes;
//!
//! mod millis {
//!     use std::time::Duration;
//!
//!     pub type Repr = u64;
//!
//!     pub fn from_repr(millis: u64) -> Result<Duration, nullable_core::Error> {
//!         Ok(Duration::from_millis(millis))
//!     }
//!
//!     pub fn to_repr(duration: &Duration) -> u64 {
//!         duration.as_millis().try_into().unwrap_or(u64::MAX)
//!     }
//! }
//!
//! #[derive(Attributes)]
//! struct Job {
//!     #[attr(with = millis)]
//!     timeout: Option<Duration>,
//! }
//!
//! assert_eq!(Job::parse(r#"{"timeout": "1500"}"#)?.timeout, Some(Duration::from_millis(1500)));
//! # Ok::<(), nullable_core::Errors>(())
//! ```
//!
//! The module converts the value alone: an `Option` or a `Field` around it keeps its meaning, and
//! `each(with = module)` applies it to the items of a collection.

pub mod base64;
mod bytes;
pub mod hex;
pub mod serde;
pub mod text;
