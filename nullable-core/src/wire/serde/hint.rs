//! What is expected of a format.

use std::sync::LazyLock;

use crate::data::spelling;
use crate::description::Name;

type Resolve = Box<dyn FnOnce() -> &'static Hint + Send>;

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
    /// The keys and the values of a map.
    pub rest: Option<(&'static Slot, &'static Slot)>,
    /// The key of a tag, and what is expected after each of its values.
    pub tagged: Option<(Name, Vec<(Name, ObjectHint)>)>,
}

pub static ANY: Slot = Slot { hint: Hint::Any, is_optional: false, blank: Blank::Missing };

impl Hint {
    pub fn resolved(&self) -> &Self {
        if let Self::Deferred(hint) = self { hint.resolved() } else { self }
    }
}

pub(super) fn find<'t, T>(named: &'t [(Name, T)], sent: &str) -> Option<&'t T> {
    let answers =
        |name: Name| name.all().any(|own| own == sent || (name.any_case && spelling::alike(own, sent)));
    named.iter().find(|(name, _)| answers(*name)).map(|(_, value)| value)
}
