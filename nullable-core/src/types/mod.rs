//! The types that a value can have: how each is read, coerced, checked and written.

mod any;
mod boolean;
mod collection;
mod custom;
#[cfg(feature = "chrono")]
pub mod date;
#[cfg(feature = "decimal")]
mod decimal;
mod deletions;
mod duration;
mod float;
#[allow(missing_docs, reason = "no public API")]
pub mod foreign;
mod formatted;
mod integer;
mod list;
mod literal;
mod map;
mod number;
mod path_buf;
mod set;
mod subjects;
mod text;
mod tuple;
mod unit;
#[cfg(feature = "multipart")]
mod upload;
pub mod with;

pub use collection::names as collection_names;
pub use custom::CustomType;
pub use list::List;
pub use map::Map;
