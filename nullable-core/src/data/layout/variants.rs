//! The variants of an enum, and how they are told apart.

use super::{Key, Record};
use crate::data::{Dialect, Found};

#[allow(missing_docs, reason = "no public API")]
pub struct EnumLayout {
    pub tagging: TagLayout,
    pub variants: &'static [VariantLayout],
    /// Has no keys, only the enum's way with unknown ones.
    pub bare: Record,
    /// Whether names are never coerced, and the first untagged variant that fits is taken.
    pub like_serde: bool,
    /// The rank of the variant for a missing tag.
    pub default: Option<usize>,
    /// Whether each variant is found by a name, and that is text.
    pub is_plain: bool,
}

#[allow(missing_docs, reason = "no public API")]
pub enum TagLayout {
    External,
    Internal { tag: Key },
    Adjacent { tag: Key, content: Key },
    Untagged,
}

#[allow(missing_docs, reason = "no public API")]
pub struct VariantLayout {
    /// A number or a boolean is here as it prints.
    pub key: Key,
    pub content: Content,
    /// Whether its name is text, a number or a boolean.
    pub form: Found,
    pub role: VariantRole,
    pub written: WrittenName,
    /// Whether it has named fields, none of them flattened.
    pub is_plain_struct: bool,
}

/// Which input a variant is read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VariantRole {
    /// That which has its name. In an untagged enum, that which fits it.
    Named,
    /// `other` on a unit variant: that which has its name, or one that no variant has.
    Other,
    /// `other`, holding the name that no variant has.
    OtherName,
    /// `other`, holding the whole value whose name no variant has.
    OtherValue,
    /// serde's `untagged` on a variant: that which fits it, and no variant with a name.
    Untagged,
    /// serde's `skip` or `skip_deserializing`: none.
    Unread,
}

/// What JSON output has for a variant's name.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "no public API")]
pub enum WrittenName {
    AsRead,
    As(&'static str),
    /// The variant cannot be written.
    Never,
}

#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "no public API")]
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

    /// Whether the input can ask for it by its name.
    #[inline]
    pub(crate) fn is_named(&self) -> bool {
        matches!(self.role, VariantRole::Named | VariantRole::Other)
    }
}

impl EnumLayout {
    /// The position of the variant whose name is exactly `sent`.
    #[inline]
    pub(crate) fn position_of(&self, sent: &str) -> Option<usize> {
        for (position, variant) in self.variants.iter().enumerate() {
            if variant.key.is_named(sent) {
                return Some(position);
            }
        }
        None
    }
    /// The fields of a variant, if they stand in the enum's own object.
    pub fn fields_of(&self, rank: usize) -> Option<&'static Record> {
        self.variants[rank].record().filter(|_| self.content_key(rank).is_none())
    }

    pub(crate) fn tag(&self) -> Option<&Key> {
        match &self.tagging {
            TagLayout::Internal { tag } | TagLayout::Adjacent { tag, .. } => Some(tag),
            TagLayout::External | TagLayout::Untagged => None,
        }
    }

    /// The key that the content of a variant stands under.
    pub(crate) fn content_key(&self, rank: usize) -> Option<&Key> {
        match (&self.tagging, self.variants[rank].role) {
            (_, VariantRole::OtherName) => self.tag(),
            (TagLayout::Internal { .. } | TagLayout::Untagged, _)
            | (_, VariantRole::OtherValue | VariantRole::Untagged) => None,
            (TagLayout::External, _) => Some(&self.variants[rank].key),
            (TagLayout::Adjacent { content, .. }, _) => Some(content),
        }
    }

    pub(crate) fn named(&self) -> impl Iterator<Item = &VariantLayout> + Clone {
        self.variants.iter().filter(|variant| variant.is_named())
    }

    /// The variant for the names that no other has.
    pub(crate) fn other(&self) -> Option<&VariantLayout> {
        use VariantRole::{Other, OtherName, OtherValue};
        self.variants.iter().find(|variant| matches!(variant.role, Other | OtherName | OtherValue))
    }

    /// Whether a variant is found by trying it.
    pub(crate) fn is_untagged(&self, variant: &VariantLayout) -> bool {
        match self.tagging {
            TagLayout::Untagged => variant.role == VariantRole::Named,
            _ => variant.role == VariantRole::Untagged,
        }
    }

    /// Whether some variants have names, and some are untagged.
    pub(crate) fn is_mixed(&self) -> bool {
        !self.is_plain && self.variants.iter().any(|variant| variant.role == VariantRole::Untagged)
    }

    /// Whether some variant has this key, in the object of its content or as its name.
    pub(crate) fn has_key(&self, sent: &str, dialect: Dialect) -> bool {
        self.variants.iter().any(|variant| match self.tagging {
            TagLayout::External if variant.is_named() => variant.key.answers_to(sent, dialect),
            _ => variant.record().is_some_and(|record| record.takes(sent, dialect)),
        })
    }
}
