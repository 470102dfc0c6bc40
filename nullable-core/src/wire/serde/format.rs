//! How a format has to be asked for a value.
//!
//! A request for the wrong type ends serde's reading, where a model would coerce the value, or list the fault
//! with all the others. A request for any type makes a number of YAML's `1.10`. serde has no way to ask
//! a format which sort it is, so this goes by the name of its type.

use std::any::type_name;

use serde::{Deserializer, Serializer};

use super::is_json_text;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    /// serde_json on text, which it can hand over as it is.
    JsonText,
    /// Its values say what they are, so it is asked for any.
    Typed,
    /// The same, but a struct may be the list of its fields.
    Binary,
    /// As `Typed`, but a bare scalar is text only to those who ask for text.
    Yaml,
    /// CSV: all is text, and a blank cell is no value.
    Cells,
    /// The keys that are left to a field with serde's `flatten`, which takes those that it names.
    Flattened,
    /// It is told what is expected, as by serde's derive.
    Other,
}

const TYPED: [&str; 9] = [
    "serde_json::",
    "toml",
    "ron::",
    "json5",
    "simd_json::",
    "sonic_rs::",
    "erased_serde::",
    "nullable_core::",
    "figment::",
];
const YAML: [&str; 4] = ["yaml", "_yml::", "serde_norway::", "saphyr"];

fn is_among(name: &str, crates: &[&str]) -> bool {
    crates.iter().any(|known| name.contains(known))
}

impl Format {
    #[inline]
    pub fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        match type_name::<D>() {
            _ if is_json_text::<D>() => Self::JsonText,
            _ if !deserializer.is_human_readable() => Self::Binary,
            name if name.contains("FlatMapDeserializer") => Self::Flattened,
            // A tree, or serde's buffer, has settled the types already.
            name if name.contains("Content") || name.contains("Value") => Self::Typed,
            name if name.contains("serde_json::de::") => Self::JsonText,
            _ => Self::of_error(type_name::<D::Error>()),
        }
    }

    pub fn of_serializer<S: Serializer>(serializer: &S) -> Self {
        if serializer.is_human_readable() { Self::of_error(type_name::<S::Error>()) } else { Self::Binary }
    }

    fn of_error(name: &str) -> Self {
        match name {
            _ if is_among(name, &TYPED) => Self::Typed,
            _ if is_among(name, &YAML) => Self::Yaml,
            _ if name.starts_with("csv") => Self::Cells,
            _ => Self::Other,
        }
    }

    pub(super) fn is_serde_json<E>() -> bool {
        type_name::<E>().starts_with("serde_json::")
    }

    /// Whether the errors of this type are TOML's, which leaves out a key whose value is null.
    pub fn lacks_null<E>() -> bool {
        type_name::<E>().starts_with("toml")
    }

    /// Whether the errors of this type are YAML's, where the key `<<` merges other objects in.
    pub(super) fn merges<E>() -> bool {
        is_among(type_name::<E>(), &YAML)
    }
}
