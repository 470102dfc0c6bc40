//! What the derive calls to describe a model's body.

use crate::data::{Access, EnumLayout, Input, Output, Record, TagLayout, UnknownPolicy, WrittenName};
use crate::description::{
    Annotations, Body, Enum, Hidden, Member, Model, Name, Struct, Tagging, Type, UnknownKeys, Variant,
};

pub fn describe_struct(record: &'static Record, mut fields: Vec<Member>) -> Body {
    let ranks = (0..fields.len()).filter(|rank| fields[*rank].access != Access::Internal).collect();
    fields.retain(|field| field.access != Access::Internal);
    Body::Struct(Struct {
        fields,
        ranks: Hidden(ranks),
        unknown_keys: UnknownKeys::of(record.unknown),
        written_tag: None,
        record: Hidden(record),
    })
}

pub fn with_written_tag(mut body: Body, key: &'static str, name: &'static str) -> Body {
    if let Body::Struct(object) = &mut body {
        object.written_tag = Some((key, name));
    }
    body
}

pub fn describe_tuple(members: Vec<Member>) -> Body {
    Body::Tuple { members }
}

pub fn describe_newtype(mut members: Vec<Member>, policy: UnknownPolicy) -> Body {
    let content = members.pop().expect("a newtype has one field");
    Body::Newtype { content: content.into(), unknown_keys: UnknownKeys::of(policy) }
}

/// `contents` has the Rust name, the docs and the body of each variant.
pub fn describe_enum(layout: &'static EnumLayout, contents: Vec<(&'static str, &'static str, Body)>) -> Body {
    let variants = layout.variants.iter().zip(contents);
    Body::Enum(Enum {
        tagging: match &layout.tagging {
            TagLayout::External => Tagging::External,
            TagLayout::Internal { tag } => Tagging::Internal { tag: Name::of(tag) },
            TagLayout::Adjacent { tag, content } => {
                Tagging::Adjacent { tag: Name::of(tag), content: Name::of(content) }
            }
            TagLayout::Untagged => Tagging::Untagged,
        },
        variants: variants
            .map(|(variant, (rust_name, docs, body))| Variant {
                name: Name { written: variant.name_for(Output::Json), ..Name::of(&variant.key) },
                tag: variant.tag(),
                role: variant.role,
                is_default: layout.default == Some(variant.key.rank),
                is_written: !matches!(variant.written, WrittenName::Never),
                rust_name,
                docs,
                body,
            })
            .collect(),
        unknown_keys: UnknownKeys::of(layout.bare.unknown),
        takes_first_fit: layout.like_serde,
        layout: Hidden(layout),
    })
}

pub fn annotations(title: Option<&'static str>, examples: Vec<Input>, is_deprecated: bool) -> Annotations {
    Annotations { title, examples, is_deprecated }
}

pub fn annotated_member(mut members: Vec<Member>, rank: usize, annotations: Annotations) -> Vec<Member> {
    members[rank].annotations = annotations;
    members
}

/// Which functions of the user's a type declares on itself.
pub struct OwnFunctions {
    pub has_check: bool,
    pub has_transform: bool,
}

/// Adds the options of the type itself.
pub fn annotated_model(
    ty: Type,
    annotations: fn() -> Annotations,
    OwnFunctions { has_check, has_transform }: OwnFunctions,
) -> Type {
    let Type::Model(model) = ty else { return ty };
    Type::Model(Model { annotations: Hidden(annotations), has_check, has_transform, ..model })
}
