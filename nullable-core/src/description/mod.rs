//! The description of a type, as plain data. It is public as `describe`.

mod member;
mod model;
mod rule;
mod types;

use std::fmt;

pub use member::{Annotations, Member, Name, Outcome, Presence, Relation, RelationKind};
pub use model::{Body, Enum, Model, Struct, Tagging, UnknownKeys, Variant};
pub use rule::{Rule, Transform};
pub use types::{DateKind, ListKind, Scalar, ScalarKind, TextFormat, Type};

/// A part that only the library's own calls use.
#[derive(Clone, Copy)]
pub(crate) struct Hidden<T>(pub T);

impl<T> fmt::Debug for Hidden<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
