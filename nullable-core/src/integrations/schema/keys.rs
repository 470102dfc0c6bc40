//! The keys that a type reads from an object, with those of its flattened parts.

use crate::describe::{Body, Enum, Name, Tagging, Type, UnknownKeys};

pub struct KeySet {
    /// The names and the aliases of its own fields, or of its tags.
    pub own: Vec<&'static str>,
    /// `None` for a map, which keeps the keys that nothing else reads.
    pub unknown: Option<UnknownKeys>,
    /// Those of its flattened fields, or of the variants that share its object.
    pub parts: Vec<KeySet>,
}

impl KeySet {
    pub const OPEN: Self = Self { own: Vec::new(), unknown: None, parts: Vec::new() };

    /// `None` if it is no object.
    pub fn of_type(ty: &Type) -> Option<Self> {
        match ty {
            Type::Model(model) => Self::of_body(&model.body()),
            Type::Converted { repr, .. } => Self::of_type(repr),
            Type::Map { .. } | Type::Any => Some(Self::OPEN),
            _ => None,
        }
    }

    pub fn of_body(body: &Body) -> Option<Self> {
        match body {
            Body::Newtype { content, .. } => Self::of_type(&content.ty),
            Body::Struct(object) => {
                let flattened = object.fields.iter().filter(|field| field.is_flattened);
                Some(Self {
                    own: object.fields.iter().filter_map(|field| field.name).flat_map(Name::all).collect(),
                    unknown: Some(object.unknown_keys),
                    parts: flattened.filter_map(|field| Self::of_type(&field.ty)).collect(),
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
        Self { own: own.into_iter().flat_map(Name::all).collect(), unknown: Some(choice.unknown_keys), parts }
    }

    pub fn is_open(&self) -> bool {
        self.unknown.is_none() || self.parts.iter().any(Self::is_open)
    }

    pub fn names(&self) -> Vec<&'static str> {
        self.own.iter().copied().chain(self.parts.iter().flat_map(Self::names)).collect()
    }
}
