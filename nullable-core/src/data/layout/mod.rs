//! The keys and the variants of a model, as constants that the derive emits.

mod index;
#[allow(missing_docs, reason = "no public API")]
mod key;
#[allow(missing_docs, reason = "no public API")]
mod numbered;
mod positions;
#[allow(missing_docs, reason = "no public API")]
mod record;
pub mod spelling;
mod variants;

pub use key::{Key, Placement, Shape};
pub use numbered::Printed;
pub use positions::Positions;
pub use record::{KeyVisit, ObjectKey, Part, Record, UnknownPolicy};
pub use variants::{Content, EnumLayout, TagLayout, VariantLayout, VariantRole, WrittenName};
