//! The keys and the variants of a model, as constants that the derive emits.

mod index;
mod key;
mod numbered;
mod record;
pub mod spelling;
mod variants;

pub use key::{Key, Placement, Shape};
pub use numbered::Printed;
pub use record::{KeyVisit, ObjectKey, Part, Record, UnknownPolicy};
pub use variants::{Content, EnumLayout, TagLayout, VariantLayout, VariantRole, WrittenName};
