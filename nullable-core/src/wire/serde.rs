//! `Input` to and from any self-describing format.

use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Visitor};
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::scan;
use crate::data::{Input, Limits, Number, Numeral, Object};

/// How serde_json under `arbitrary_precision`, and toml, pass a scalar that serde has no type for.
const JSON_NUMBER: &str = "$serde_json::private::Number";
const TOML_DATE: &str = "$__toml_private_datetime";

impl Serialize for Input {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Undefined | Self::Null => serializer.serialize_none(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            Self::Number(number) => number.serialize(serializer),
            Self::String(text) => serializer.serialize_str(text),
            Self::Array(items) => serializer.collect_seq(items),
            Self::Object(object) => {
                let entries = object.iter().filter(|(_, value)| !value.is_undefined());
                let mut map = serializer.serialize_map(Some(entries.clone().count()))?;
                for (key, value) in entries {
                    map.serialize_entry(key, value)?;
                }
                map.end()
            }
        }
    }
}

/// As the number or text that a `serde_json::Value` would hold.
impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Numeral::Integer(integer) => serializer.serialize_i64(*integer),
            Numeral::Float(float) => serializer.serialize_f64(*float),
            Numeral::Text(text) => match (self.0.is_written_whole(), self.as_u64(), self.as_f64()) {
                (true, Some(integer), _) => serializer.serialize_u64(integer),
                (false, _, Some(float)) => serializer.serialize_f64(float),
                _ => serializer.serialize_str(text),
            },
        }
    }
}

impl<'de> Deserialize<'de> for Input {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Tree { depth: 0 }.deserialize(deserializer)
    }
}

#[derive(Clone, Copy)]
struct Tree {
    depth: usize,
}

impl Tree {
    fn deeper<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == Limits::DEFAULT.depth {
            return Err(E::custom(crate::errors::messages::too_deep(self.depth)));
        }
        Ok(Self { depth: self.depth + 1 })
    }
}

impl<'de> DeserializeSeed<'de> for Tree {
    type Value = Input;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Input, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident: $scalar:ty),*) => {$(
        fn $method<E>(self, scalar: $scalar) -> Result<Input, E> {
            Ok(scalar.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Tree {
    type Value = Input;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("null, a boolean, a number, text, a list or an object")
    }

    visit_scalars!(
        visit_bool: bool, visit_i64: i64, visit_i128: i128, visit_u64: u64, visit_u128: u128,
        visit_f32: f32, visit_f64: f64, visit_str: &str, visit_string: String
    );

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Input, E> {
        Ok(bytes.to_vec().into())
    }

    fn visit_unit<E>(self) -> Result<Input, E> {
        Ok(Input::Null)
    }

    fn visit_none<E>(self) -> Result<Input, E> {
        Ok(Input::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<Input, D::Error> {
        self.deserialize(inner)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Input, D::Error> {
        self.deserialize(inner)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Input, A::Error> {
        let inner = self.deeper()?;
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Input::Array(items))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Input, A::Error> {
        let inner = self.deeper()?;
        let mut entries = Vec::new();
        while let Some(key) = map.next_key_seed(inner)? {
            let key = match key {
                Input::String(text) => text,
                Input::Number(number) => number.to_string(),
                Input::Bool(flag) => flag.to_string(),
                _ => return Err(de::Error::custom("a key must be text, a number or a boolean")),
            };
            entries.push((key, map.next_value_seed(inner)?));
        }
        if let [(key, Input::String(text))] = entries.as_slice() {
            if key == TOML_DATE {
                return Ok(text.into());
            }
            if key == JSON_NUMBER && scan::number_end(text.as_bytes(), 0).is_ok_and(|end| end == text.len()) {
                return Ok(Numeral::Text(text.into()).into_number().into());
            }
        }
        Ok(Input::Object(Object(entries)))
    }
}
