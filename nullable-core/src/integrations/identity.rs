//! The items of a list in a patch. One with an `identity` may be a stored one, and then needs less than a new one.

use std::any::TypeId;

use crate::describe::{Access, Body, Member, Outcome, Type};

fn members(body: &Body) -> Vec<&Member> {
    match body {
        Body::Struct(object) => object.fields.iter().collect(),
        Body::Newtype { content, .. } => vec![content],
        Body::Tuple { members, .. } => members.iter().collect(),
        Body::Enum(choice) => choice.variants.iter().flat_map(|variant| members(&variant.body)).collect(),
        _ => Vec::new(),
    }
}

/// Which members are looked into.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    /// Those that stand in the same object, or for it.
    Own,
    AnyDepth,
}

fn finds_identity(ty: &Type, reach: Reach, seen: &mut Vec<TypeId>) -> bool {
    match ty {
        Type::Model(model) if !seen.contains(&model.id) => {
            seen.push(model.id);
            members(&model.body()).into_iter().any(|member| {
                let is_reached = reach == Reach::AnyDepth || member.name.is_none();
                member.is_identity || (is_reached && finds_identity(&member.ty, reach, seen))
            })
        }
        Type::Converted { repr, .. } => finds_identity(repr, reach, seen),
        Type::Split { read, .. } => finds_identity(&read.ty, reach, seen),
        Type::List { items, .. } if reach == Reach::AnyDepth => finds_identity(&items.ty, reach, seen),
        _ => false,
    }
}

/// Whether a value of it is told from others by an identity.
pub fn has_identity(ty: &Type) -> bool {
    finds_identity(ty, Reach::Own, &mut Vec::new())
}

/// Whether it has one, or holds what has.
pub fn holds_identity(ty: &Type) -> bool {
    finds_identity(ty, Reach::AnyDepth, &mut Vec::new())
}

/// Whether it is sent only to name a stored item, so that an item without it is a new one.
pub fn is_servers_identity(field: &Member) -> bool {
    field.is_identity && field.access == Access::OutputOnly
}

/// A field as an item has it that may be a stored one: it may name that, and leave out what that keeps.
pub fn in_item(field: &Member) -> Member {
    let mut field = field.clone();
    let names_item = is_servers_identity(&field);
    if names_item || matches!(field.access, Access::ReadOnly | Access::WriteOnly) {
        field.presence.missing = Outcome::Absent;
    }
    if names_item {
        field.access = Access::ReadWrite;
        field.default = None;
    }
    field
}
