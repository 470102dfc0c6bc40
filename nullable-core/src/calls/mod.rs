//! What users call: each opens a reader or a writer, and hands it to a type.

mod attributes;
mod awaiting;
mod call;
mod changes;
mod cstruct;
#[cfg(feature = "csv")]
pub mod csv;
mod form;
mod input_macro;
mod lines;
#[cfg(feature = "multipart")]
pub mod multipart;
mod options;
#[allow(missing_docs, reason = "no public API")]
pub mod preset;
mod run;
mod serde_bridge;
mod source;
mod storage;
mod stored_faults;
mod trace;
mod work;

pub use attributes::Attributes;
pub use input_macro::{ToInput, entry, object};
pub use lines::{LineError, Lines};
pub use options::{Options, OptionsFor, WithContext};
pub use run::describe;
pub use serde_bridge::{SerdeError, Stored, deserialize, serialize};
pub use source::{Source, SourceRef};
pub use trace::expect_aliases;
