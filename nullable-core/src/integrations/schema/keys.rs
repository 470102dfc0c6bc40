//! The keys that a type reads from an object, with those of its flattened parts.

use crate::describe::{Access, Body, Enum, Member, Name, Tagging, Type, UnknownKeys};

pub struct KeySet {
    /// The names and the aliases of its own fields, or of its tags.
    pub own: Vec<String>,
    /// `None` for a map, which keeps the keys that nothing else reads.
    pub unknown: Option<UnknownKeys>,
    /// Those of its flattened fields, or of the variants that share its object.
    pub parts: Vec<KeySet>,
    /// What stands before the keys of its parts.
    pub prefix: Option<Name>,
}

impl KeySet {
    pub const OPEN: Self = Self { own: Vec::new(), unknown: None, parts: Vec::new(), prefix: None };

    /// `None` if it is no object.
    pub fn of_type(ty: &Type) -> Option<Self> {
        match ty {
            Type::Model(model) => Self::of_body(&model.body()),
            Type::Converted { repr, .. } => Self::of_type(repr),
            Type::Split { read, .. } => Self::of_type(&read.ty),
            Type::Map { .. } | Type::Any => Some(Self::OPEN),
            _ => None,
        }
    }

    /// Those of a flattened field.
    pub fn of_part(member: &Member) -> Option<Self> {
        let keys = Self::of_type(&member.ty)?;
        Some(if member.prefix.is_some() {
            Self {
                prefix: member.prefix,
                unknown: Some(UnknownKeys::Ignore),
                parts: vec![keys],
                ..Self::OPEN
            }
        } else {
            keys
        })
    }

    pub fn of_body(body: &Body) -> Option<Self> {
        match body {
            Body::Newtype { content, .. } => Self::of_type(&content.ty),
            Body::Struct(object) => {
                let flattened = object.fields.iter().filter(|field| field.is_flattened);
                Some(Self {
                    own: object
                        .fields
                        .iter()
                        .filter(|field| field.access != Access::Unread)
                        .filter_map(|field| field.name)
                        .flat_map(Name::all)
                        .map(String::from)
                        .collect(),
                    unknown: Some(object.unknown_keys),
                    parts: flattened.filter_map(Self::of_part).collect(),
                    prefix: None,
                })
            }
            Body::Enum(choice) => Some(Self::of_enum(choice)),
            _ => None,
        }
    }

    fn of_enum(choice: &Enum) -> Self {
        let contents = || choice.variants.iter().filter_map(|variant| Self::of_body(&variant.body)).collect();
        let (own, parts) = match choice.tagging {
            Tagging::External => (choice.variants.iter().map(|variant| variant.name).collect(), Vec::new()),
            Tagging::Internal { tag, .. } => (vec![tag], contents()),
            Tagging::Adjacent { tag, content, .. } => (vec![tag, content], Vec::new()),
            _ => (Vec::new(), contents()),
        };
        Self {
            own: own.into_iter().flat_map(Name::all).map(String::from).collect(),
            unknown: Some(choice.unknown_keys),
            parts,
            prefix: None,
        }
    }

    pub fn is_open(&self) -> bool {
        self.unknown.is_none() || (self.prefix.is_none() && self.parts.iter().any(Self::is_open))
    }

    pub fn names(&self) -> Vec<String> {
        let prefixed = |name: String| self.prefix.map_or("", |prefix| prefix.wire).to_owned() + &name;
        self.own.iter().cloned().chain(self.parts.iter().flat_map(Self::names).map(prefixed)).collect()
    }
}
