//! Untagged variants under `like_serde`, where the first that can be built takes a value, valid or not.

use std::any::TypeId;

use super::draft::Draft;
use crate::describe::{Body, Capacity, Member, Outcome, ScalarKind, Type};

/// All that the variant could take, if it may then break a rule. Later variants must leave that to it.
pub fn contested(body: &Body) -> Option<Draft> {
    has_rules(body, &mut Vec::new()).then(|| outline(body))
}

fn has_rules(body: &Body, seen: &mut Vec<TypeId>) -> bool {
    match body {
        Body::Newtype { content, .. } => member_has_rules(content, seen),
        Body::Tuple { members, .. } => members.iter().any(|member| member_has_rules(member, seen)),
        Body::Struct(object) => object.fields.iter().any(|member| member_has_rules(member, seen)),
        Body::Enum(choice) => choice.variants.iter().any(|variant| has_rules(&variant.body, seen)),
        _ => false,
    }
}

fn member_has_rules(member: &Member, seen: &mut Vec<TypeId>) -> bool {
    !member.rules.is_empty() || type_has_rules(&member.ty, seen)
}

fn type_has_rules(ty: &Type, seen: &mut Vec<TypeId>) -> bool {
    match ty {
        Type::Scalar(scalar) => matches!(scalar.kind, ScalarKind::Text { allows_empty: false, .. }),
        Type::List { items: member, .. } | Type::Split { read: member, .. } => member_has_rules(member, seen),
        Type::Tuple { members, .. } => members.iter().any(|member| member_has_rules(member, seen)),
        Type::Map { keys, values, .. } => member_has_rules(keys, seen) || member_has_rules(values, seen),
        Type::Converted { repr, .. } => type_has_rules(repr, seen),
        Type::Model(model) if !seen.contains(&model.id) => {
            seen.push(model.id);
            has_rules(&model.body(), seen)
        }
        _ => false,
    }
}

fn outline(body: &Body) -> Draft {
    match body {
        Body::Tuple { .. } => Draft::of_type("array"),
        Body::Struct(object) => {
            let is_needed = |field: &&Member| {
                field.presence.missing == Outcome::Rejected && field.presence.capacity == Capacity::Plain
            };
            let needed = object
                .fields
                .iter()
                .filter(is_needed)
                .filter_map(|field| field.name)
                .filter(|name| name.aliases.is_empty() && !name.any_case);
            Draft::any()
                .and("type", ["object", "array"].as_slice())
                .and("required", needed.map(|name| name.wire).collect::<Vec<_>>())
        }
        Body::Newtype { content, .. } => match &content.ty {
            Type::Model(model) => outline(&model.body()),
            Type::List { accepts_scalar: false, .. } | Type::Tuple { .. } => Draft::of_type("array"),
            Type::Map { .. } => Draft::of_type("object"),
            Type::Scalar(scalar) if scalar.coerces => {
                Draft::any().not(Draft::any().and("type", ["object", "array"].as_slice()))
            }
            Type::Scalar(scalar) => match scalar.kind {
                ScalarKind::Text { .. } | ScalarKind::Formatted(_) => Draft::of_type("string"),
                ScalarKind::Bool => Draft::of_type("boolean"),
                ScalarKind::Integer { ref min, ref max, .. } => Draft::of_type("integer")
                    .and_some("minimum", min.as_i64())
                    .and_some("maximum", max.as_u64()),
                ScalarKind::Float32 | ScalarKind::Float64 | ScalarKind::Number => Draft::of_type("number"),
                _ => Draft::any().and("type", ["string", "number"].as_slice()),
            },
            _ => Draft::any(),
        },
        _ => Draft::any(),
    }
}
