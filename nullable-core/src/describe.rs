//! Any model as plain data: its fields, wire names, presence, defaults, rules, access and docs.
//!
//! It is for code that works from a type and has no value, such as a generator of forms, of docs or
//! of another language's types. JSON Schemas are made from it alone. Start at [`of`]; the
//! [manual](crate::manual::describing) has an example.

pub use crate::calls::describe as of;
pub use crate::data::{Access, Capacity, DateForm, VariantRole};
pub use crate::description::{
    Annotations, Body, DateKind, Enum, ListKind, Member, Model, Name, Outcome, Presence, Relation,
    RelationKind, Rule, Scalar, ScalarKind, Struct, Tagging, TextFormat, Transform, Type, UnknownKeys,
    Variant,
};
