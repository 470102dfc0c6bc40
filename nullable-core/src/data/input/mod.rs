//! The tree that can hold any input: JSON, plus undefined.

mod convert;
mod digits;
mod number;
mod object;

use std::collections::HashMap;
use std::fmt;
use std::hash::{Hash, Hasher};

pub use digits::Digits;
pub use number::{Number, Numeral};
pub use object::Object;

/// A JSON-like tree with ordered keys, exact numbers and one more leaf, `undefined`.
///
/// Write one with [`input!`](crate::input!), read one from JSON text with [`str::parse`], or
/// deserialize one from any self-describing format.
///
/// ```
/// use nullable_core::{Input, input};
///
/// let read: Input = r#"{"b": null, "c": 1.0}"#.parse()?;
/// assert_eq!(read, input!({"c": 1, "b": null}));
/// assert_eq!(input!({"a": undefined}).get("a"), Some(&Input::Undefined));
/// # Ok::<(), nullable_core::Errors>(())
/// ```
///
/// As JSON, and through serde, an undefined entry is left out and any other undefined is null.
#[derive(Clone, Default, PartialEq, Eq)]
pub enum Input {
    /// Present, with no value.
    #[default]
    Undefined,
    /// Null.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number.
    Number(Number),
    /// Text.
    String(String),
    /// A list.
    Array(Vec<Input>),
    /// Keys and their values.
    Object(Object),
}

impl Input {
    /// Whether this is undefined.
    pub const fn is_undefined(&self) -> bool {
        matches!(self, Self::Undefined)
    }

    /// Whether this is null.
    pub const fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// The boolean, if this is one.
    pub const fn as_bool(&self) -> Option<bool> {
        if let Self::Bool(flag) = self { Some(*flag) } else { None }
    }

    /// The number, if this is one.
    pub const fn as_number(&self) -> Option<&Number> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    /// The text, if this is text.
    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }

    /// The items, if this is a list.
    pub fn as_array(&self) -> Option<&[Input]> {
        if let Self::Array(items) = self { Some(items) } else { None }
    }

    /// The entries, if this is an object.
    pub const fn as_object(&self) -> Option<&Object> {
        if let Self::Object(object) = self { Some(object) } else { None }
    }

    /// The entries of an object. Anything else has none.
    pub(crate) fn into_entries(self) -> std::vec::IntoIter<(String, Self)> {
        if let Self::Object(entries) = self { entries.into_iter() } else { Vec::new().into_iter() }
    }

    /// Its entries by their keys, if it is an object. Of a repeated key, the last stays.
    pub(crate) fn by_key(&self) -> HashMap<&str, &Self> {
        let mut by_key = HashMap::new();
        if let Self::Object(entries) = self {
            for (key, value) in entries {
                by_key.insert(key.as_str(), value);
            }
        }
        by_key
    }

    pub(crate) fn is_blank(&self) -> bool {
        match self {
            Self::String(text) => text.is_empty(),
            Self::Array(items) => !items.is_empty() && items.iter().all(Self::is_blank),
            Self::Object(entries) => !entries.is_empty() && entries.iter().all(|entry| entry.1.is_blank()),
            _ => false,
        }
    }

    /// The value of `key`, if this is an object that has it.
    pub fn get(&self, key: &str) -> Option<&Input> {
        self.as_object()?.get(key)
    }
}

impl Hash for Input {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(self).hash(state);
        match self {
            Self::Undefined | Self::Null => {}
            Self::Bool(flag) => flag.hash(state),
            Self::Number(number) => match number.as_i64() {
                Some(integer) => integer.hash(state),
                None => number.0.canonical().unwrap_or_else(|| number.to_string()).hash(state),
            },
            Self::String(text) => text.hash(state),
            Self::Array(items) => items.hash(state),
            Self::Object(object) => object.sorted().hash(state),
        }
    }
}

/// As `input!` takes it.
impl fmt::Debug for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined => f.write_str("undefined"),
            Self::Null => f.write_str("null"),
            Self::Bool(flag) => flag.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::String(text) => text.fmt(f),
            Self::Array(items) => items.fmt(f),
            Self::Object(object) => object.fmt(f),
        }
    }
}
