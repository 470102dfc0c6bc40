//! What holds for a newtype by way of its content.

use super::View;
use super::member::{Requirements, Standing, reads_null_as_state};
use crate::describe::{Body, Member, Model, Outcome, Rule, Type};

/// The content of a newtype, through any conversions.
fn content_of(ty: &Type) -> Option<Member> {
    match ty {
        Type::Converted { repr, .. } => content_of(repr),
        Type::Model(model) => match model.body() {
            Body::Newtype { content, .. } => Some(*content),
            _ => None,
        },
        _ => None,
    }
}

fn is_transformed(ty: &Type) -> bool {
    content_of(ty).is_some_and(|content| !content.transforms.is_empty() || is_transformed(&content.ty))
}

/// In a patch, a null does not give the content of a newtype its default.
pub fn leaves_null_to_type(member: &Member, view: View) -> bool {
    let takes_it =
        |content: Member| reads_null_as_state(&content, view) || leaves_null_to_type(&content, view);
    member.presence.null == Outcome::ReadByType
        && (view != View::Patch || content_of(&member.ty).is_none_or(takes_it))
}

/// The content of a newtype with the rules of its field, if those cannot stand beside a reference.
pub fn with_rules_inside(model: &Model, asked: Requirements<'_>) -> Option<Member> {
    asked.rules.iter().find(|rule| match rule {
        Rule::OneOf(_) | Rule::NoneOf(_) => {
            asked.standing == Standing::Key
                || !asked.transforms.is_empty()
                || is_transformed(&Type::Model(*model))
        }
        rule => **rule != Rule::Custom,
    })?;
    let mut content = content_of(&Type::Model(*model))?;
    content.rules.extend_from_slice(asked.rules);
    content.transforms.extend_from_slice(asked.transforms);
    // Its default has not been held to them.
    content.default_is_invalid = true;
    Some(content)
}
