//! The variants of an enum, and how they are told apart.

use super::{Key, Record};
use crate::data::Dialect;

pub struct EnumLayout {
    pub tagging: TagLayout,
    pub variants: &'static [VariantLayout],
    /// Has no keys, only the enum's way with unknown ones.
    pub bare: Record,
}

pub enum TagLayout {
    External,
    Internal { tag: Key },
    Adjacent { tag: Key, content: Key },
    Untagged,
}

pub struct VariantLayout {
    pub key: Key,
    pub content: Content,
}

#[derive(Clone, Copy)]
pub enum Content {
    Unit,
    /// With the keys that it reads, if it is an object. A function, since it may hold its own enum.
    Data(fn() -> Option<&'static Record>),
}

impl VariantLayout {
    pub(crate) fn is_unit(&self) -> bool {
        matches!(self.content, Content::Unit)
    }

    pub(crate) fn record(&self) -> Option<&'static Record> {
        if let Content::Data(record) = self.content { record() } else { None }
    }
}

impl EnumLayout {
    /// The fields of a variant, if they stand in the enum's own object.
    pub fn fields_of(&self, rank: usize) -> Option<&'static Record> {
        self.variants[rank].record().filter(|_| self.content_key(rank).is_none())
    }

    /// The key that the content of a variant stands under.
    pub(crate) fn content_key(&self, rank: usize) -> Option<&Key> {
        match &self.tagging {
            TagLayout::External => Some(&self.variants[rank].key),
            TagLayout::Adjacent { content, .. } => Some(content),
            TagLayout::Internal { .. } | TagLayout::Untagged => None,
        }
    }

    /// Whether some variant has this key, in the object of its content or as its name.
    pub(crate) fn has_key(&self, sent: &str, dialect: Dialect) -> bool {
        self.variants.iter().any(|variant| match self.tagging {
            TagLayout::External => variant.key.answers_to(sent, dialect),
            _ => variant.record().is_some_and(|record| record.takes(sent, dialect)),
        })
    }
}
