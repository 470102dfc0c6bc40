//! Structs and enums.

use std::any::TypeId;

use super::{Annotations, Hidden, Member, Name};
use crate::data::{EnumLayout, Input, Record, UnknownPolicy, VariantRole};

/// A derived type.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Model {
    /// Its Rust name, with no module and no type arguments.
    pub name: &'static str,
    /// Its name with both, as `std::any::type_name` gives it.
    pub type_name: &'static str,
    /// Tells models apart, and finds one that holds itself.
    pub id: TypeId,
    /// Its doc comment.
    pub docs: &'static str,
    /// Whether the type itself has a `check` or a `check_async`.
    pub has_check: bool,
    /// Whether it has a `transform`, which comes before the rules of its fields.
    pub has_transform: bool,
    pub(crate) body: Hidden<fn() -> Body>,
    pub(crate) annotations: Hidden<fn() -> Annotations>,
}

impl Model {
    /// Its fields or its variants. They are described on demand, since a model may hold itself.
    ///
    /// This evaluates the operands of rules, literal defaults, and `missing`, `fallback` and
    /// `serialize_default`, and holds those values to their field's rules, `check` included.
    pub fn body(&self) -> Body {
        self.body.0()
    }

    /// Its `title`, `examples` and `deprecated`.
    pub fn annotations(&self) -> Annotations {
        self.annotations.0()
    }
}

/// What a model, or a variant, is made of. Skipped fields are left out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Body {
    /// Null: a unit variant, or a unit struct under `like_serde`.
    Unit,
    /// One field that stands for the whole: a `transparent` struct, or a struct or a variant with one
    /// unnamed field.
    #[non_exhaustive]
    Newtype {
        /// That field.
        content: Box<Member>,
        /// The type's `unknown` option, which holds for the model in that field too.
        unknown_keys: UnknownKeys,
    },
    /// Several unnamed fields, as a list.
    #[non_exhaustive]
    Tuple {
        /// In order.
        members: Vec<Member>,
    },
    /// Named fields, as an object. A unit struct has none.
    Struct(Struct),
    /// Variants.
    Enum(Enum),
}

/// An object with declared keys.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Struct {
    /// In declaration order.
    pub fields: Vec<Member>,
    /// What happens to any other key.
    pub unknown_keys: UnknownKeys,
    /// A key and the text that is written under it, and never read: serde's `tag` on a struct.
    pub written_tag: Option<(&'static str, &'static str)>,
    /// The rank of each field. An `internal` one is not described, and leaves a gap.
    pub(crate) ranks: Hidden<Vec<usize>>,
    pub(crate) record: Hidden<&'static Record>,
}

/// What happens to a key that no field reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnknownKeys {
    /// It is ignored, unless it [folds](Name::fold) to the name of an absent field.
    RefuseMisspelled,
    /// `unknown = ignore`.
    Ignore,
    /// `unknown = deny`.
    Deny,
}

/// `UnknownPolicy` has a map's way too, which is no option of a model.
impl UnknownKeys {
    pub(crate) fn of(policy: UnknownPolicy) -> Self {
        match policy {
            UnknownPolicy::Misspelled => Self::RefuseMisspelled,
            UnknownPolicy::Ignore | UnknownPolicy::Keep => Self::Ignore,
            UnknownPolicy::Deny => Self::Deny,
        }
    }

    pub(crate) fn policy(self) -> UnknownPolicy {
        match self {
            Self::RefuseMisspelled => UnknownPolicy::Misspelled,
            Self::Ignore => UnknownPolicy::Ignore,
            Self::Deny => UnknownPolicy::Deny,
        }
    }
}

/// A choice of variants.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Enum {
    /// How they are told apart.
    pub tagging: Tagging,
    /// In declaration order.
    pub variants: Vec<Variant>,
    /// What happens to an unknown key beside a tag.
    pub unknown_keys: UnknownKeys,
    /// Whether an untagged variant is chosen as in serde: the first that can be built.
    pub takes_first_fit: bool,
    pub(crate) layout: Hidden<&'static EnumLayout>,
}

/// How an enum's input names its variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tagging {
    /// As the only key of an object, or as text for a unit variant.
    External,
    /// Under a key among those of the variant.
    #[non_exhaustive]
    Internal {
        /// That key.
        tag: Name,
    },
    /// Under a key beside that of the content.
    #[non_exhaustive]
    Adjacent {
        /// The key of the variant's name.
        tag: Name,
        /// The key of its content.
        content: Name,
    },
    /// It does not.
    Untagged,
}

/// One variant of an enum.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variant {
    /// Its wire name. A number or a boolean is here as it prints.
    pub name: Name,
    /// The name that is read, as JSON: text, a number or a boolean.
    pub tag: Input,
    /// Which input it is read from.
    pub role: VariantRole,
    /// Whether it is also read from an object with no tag.
    pub is_default: bool,
    /// False under serde's `skip` and `skip_serializing`.
    pub is_written: bool,
    /// Its name in Rust.
    pub rust_name: &'static str,
    /// Its doc comment.
    pub docs: &'static str,
    /// Its content.
    pub body: Body,
}
