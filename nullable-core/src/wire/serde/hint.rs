//! What is expected of a format.

use std::sync::LazyLock;

use crate::data::spelling;
use crate::description::Name;

type Resolve = Box<dyn FnOnce() -> &'static Hint + Send>;

#[repr(u8)]
pub enum Hint {
    Any,
    Scalar {
        ask: Ask,
        coerces: bool,
    },
    List {
        items: &'static Slot,
        accepts_scalar: bool,
    },
    Tuple(Vec<&'static Slot>),
    Object(ObjectHint),
    /// An externally tagged enum. A unit variant has no slot.
    Enum {
        name: &'static str,
        names: &'static [&'static str],
        variants: Vec<(Name, Option<&'static Slot>)>,
    },
    /// That of a model, which may hold itself.
    Deferred(LazyLock<&'static Hint, Resolve>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ask {
    Text,
    Bool,
    Signed,
    Unsigned,
    WideSigned,
    WideUnsigned,
    Float,
}

/// A value with what stands for its absence.
pub struct Slot {
    pub hint: Hint,
    pub is_optional: bool,
    pub blank: Blank,
}

/// What a blank cell is.
#[derive(Clone, Copy, PartialEq)]
pub enum Blank {
    Missing,
    Null,
    Text,
}

#[derive(Clone, Default)]
pub struct ObjectHint {
    pub name: &'static str,
    /// Every key that is read, or `None` if there is no end of them.
    pub names: Option<&'static [&'static str]>,
    /// The declared keys that are written, in their order.
    pub written: Option<Vec<&'static str>>,
    pub fields: Vec<(Name, &'static Slot)>,
    /// Whether a field has an alias, or is read in any case.
    pub has_other_spellings: bool,
    /// The keys and the values of a map.
    pub rest: Option<(&'static Slot, &'static Slot)>,
    /// The key of a tag, and what is expected after each of its values.
    pub tagged: Option<(Name, Vec<(Name, ObjectHint)>)>,
}

pub static ANY: Slot = Slot { hint: Hint::Any, is_optional: false, blank: Blank::Missing };

pub(super) static TEXT: Slot =
    Slot { hint: Hint::Scalar { ask: Ask::Text, coerces: true }, is_optional: false, blank: Blank::Text };

pub(super) static NO_FIELDS: ObjectHint = ObjectHint {
    name: "",
    names: None,
    written: None,
    fields: Vec::new(),
    has_other_spellings: false,
    rest: None,
    tagged: None,
};

impl ObjectHint {
    /// What its keys are.
    #[inline]
    pub(super) fn keys(&self) -> &'static Slot {
        if self.fields.is_empty() { self.rest.map_or(&ANY, |(keys, _)| keys) } else { &TEXT }
    }

    /// The search starts at the field in the place `likely`.
    #[inline]
    pub(super) fn slot_of(&self, key: &str, likely: usize) -> &'static Slot {
        let (before, after) = self.fields.split_at(likely.min(self.fields.len()));
        let is_named = |(name, _): &&(Name, _)| name.wire == key;
        let declared = match self.has_other_spellings {
            true => find(&self.fields, key),
            false => {
                after.iter().find(is_named).or_else(|| before.iter().find(is_named)).map(|(_, slot)| slot)
            }
        };
        declared.copied().or(self.rest.map(|(_, values)| values)).unwrap_or(&ANY)
    }
}

impl Hint {
    /// For a format's error.
    pub(super) fn phrase(&self) -> &'static str {
        match self {
            Self::Scalar { ask: Ask::Text, .. } => "text",
            Self::Scalar { ask: Ask::Bool, .. } => "a boolean",
            Self::Scalar { .. } => "a number",
            Self::List { .. } | Self::Tuple(_) => "a list",
            Self::Object(_) => "an object",
            Self::Enum { .. } => "a variant",
            Self::Any | Self::Deferred(_) => "null, a boolean, a number, text, a list or an object",
        }
    }

    #[inline]
    pub fn resolved(&self) -> &Self {
        let mut hint = self;
        while let Self::Deferred(deferred) = hint {
            hint = deferred;
        }
        hint
    }
}

pub(super) fn find<'t, T>(named: &'t [(Name, T)], sent: &str) -> Option<&'t T> {
    let answers = |name: &Name| {
        name.wire == sent
            || name.aliases.contains(&sent)
            || (name.any_case && name.all().any(|own| spelling::alike(own, sent)))
    };
    named.iter().find(|(name, _)| answers(name)).map(|(_, value)| value)
}
