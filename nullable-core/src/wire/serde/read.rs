//! Collects an `Input` from a deserializer.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, VariantAccess, Visitor};

use super::hint::find;
use super::{ANY, Ask, Blank, Format, Hint, ObjectHint, Slot};
use crate::data::{Input, Limits, Numeral, Object};
use crate::errors::messages;
use crate::wire::{private_names, scan};

pub enum Collected<'de> {
    Json(Cow<'de, str>),
    Tree(Input),
}

/// Reads a value of which `hint` is expected. That is worked out only for a format that needs it.
pub fn collect<'de, D: Deserializer<'de>>(
    deserializer: D,
    hint: fn() -> &'static Slot,
    max_depth: usize,
) -> Result<Collected<'de>, D::Error> {
    let seed = |format, slot| Seed { slot, format, depth: 0, max_depth, is_top: true };
    match Format::of(&deserializer) {
        Format::JsonText => deserializer
            .deserialize_newtype_struct(private_names::RAW_JSON, RawJson(seed(Format::Typed, &ANY))),
        Format::Typed => seed(Format::Typed, &ANY).deserialize(deserializer).map(Collected::Tree),
        format => seed(format, hint()).request(deserializer).map(Collected::Tree),
    }
}

impl<'de> Deserialize<'de> for Input {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Seed { slot: &ANY, format: Format::Typed, depth: 0, max_depth: Limits::DEFAULT.depth, is_top: true }
            .deserialize(deserializer)
    }
}

/// Takes the text that serde_json hands over. A deserializer around it may hand over the value instead.
struct RawJson(Seed);

impl<'de> Visitor<'de> for RawJson {
    type Value = Collected<'de>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Collected<'de>, D::Error> {
        self.0.deserialize(inner).map(Collected::Tree)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Collected<'de>, A::Error> {
        map.next_key::<IgnoredAny>()?;
        map.next_value_seed(self)
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Collected<'de>, E> {
        Ok(Collected::Json(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Collected<'de>, E> {
        Ok(Collected::Json(text.to_owned().into()))
    }
}

impl<'de> DeserializeSeed<'de> for RawJson {
    type Value = Collected<'de>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Collected<'de>, D::Error> {
        deserializer.deserialize_str(self)
    }
}

#[derive(Clone, Copy)]
struct Seed {
    slot: &'static Slot,
    format: Format,
    depth: usize,
    max_depth: usize,
    is_top: bool,
}

static TEXT: Slot =
    Slot { hint: Hint::Scalar { ask: Ask::Text, coerces: true }, is_optional: false, blank: Blank::Text };

impl Seed {
    fn hint(self) -> &'static Hint {
        self.slot.hint.resolved()
    }

    fn deeper<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == self.max_depth {
            return Err(E::custom(messages::too_deep(self.depth)));
        }
        let format = if self.format == Format::Flattened { Format::Typed } else { self.format };
        Ok(Self { depth: self.depth + 1, format, is_top: false, ..self })
    }

    fn of(self, slot: &'static Slot) -> Self {
        Self { slot, ..self }
    }

    /// Asks for the value itself, in the way that loses nothing and fails least.
    fn request<'de, D: Deserializer<'de>>(self, source: D) -> Result<Input, D::Error> {
        match (self.format, self.hint()) {
            (Format::JsonText | Format::Typed | Format::Binary, _) => source.deserialize_any(self),
            (Format::Yaml | Format::Cells | Format::Other, Hint::Scalar { ask: Ask::Text, .. })
            | (Format::Cells, Hint::Scalar { coerces: true, .. }) => source.deserialize_string(self),
            (Format::Yaml, _) => source.deserialize_any(self),
            (Format::Other, Hint::Scalar { coerces: true, .. }) if !self.is_top => {
                source.deserialize_any(self)
            }
            (_, Hint::Scalar { ask, .. }) => match ask {
                Ask::Text => source.deserialize_string(self),
                Ask::Bool => source.deserialize_bool(self),
                Ask::Signed => source.deserialize_i64(self),
                Ask::Unsigned => source.deserialize_u64(self),
                Ask::WideSigned => source.deserialize_i128(self),
                Ask::WideUnsigned => source.deserialize_u128(self),
                Ask::Float => source.deserialize_f64(self),
            },
            (_, Hint::List { accepts_scalar: true, .. }) => source.deserialize_any(self),
            (_, Hint::List { .. }) => source.deserialize_seq(self),
            (_, Hint::Tuple(slots)) => source.deserialize_tuple(slots.len(), self),
            (_, Hint::Object(ObjectHint { name, names: Some(names), .. })) => {
                source.deserialize_struct(name, names, self)
            }
            (_, Hint::Object(_)) => source.deserialize_map(self),
            (_, Hint::Enum { name, names, .. }) => source.deserialize_enum(name, names, self),
            (_, Hint::Any | Hint::Deferred(_)) => source.deserialize_any(self),
        }
    }
}

impl<'de> DeserializeSeed<'de> for Seed {
    type Value = Input;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Input, D::Error> {
        let may_be_none = match (self.format, self.hint()) {
            (Format::Yaml, Hint::Scalar { ask: Ask::Text, .. })
            | (Format::Cells, Hint::Scalar { .. } | Hint::Enum { .. } | Hint::Any) => true,
            (Format::Cells | Format::Other, _) => self.slot.is_optional,
            _ => false,
        };
        if may_be_none { source.deserialize_option(self) } else { self.request(source) }
    }
}

/// A key, or the name of a variant.
struct Key(Seed);

impl<'de> DeserializeSeed<'de> for Key {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<String, D::Error> {
        let key = match (self.0.format, self.0.hint()) {
            (Format::Cells | Format::Other, Hint::Scalar { ask: Ask::Text, .. } | Hint::Any) => {
                source.deserialize_identifier(self.0.of(&TEXT))?
            }
            _ => self.0.request(source)?,
        };
        match key {
            Input::String(text) => Ok(text),
            Input::Number(number) => Ok(number.to_string()),
            Input::Bool(flag) => Ok(flag.to_string()),
            _ => Err(de::Error::custom("a key must be text, a number or a boolean")),
        }
    }
}

macro_rules! visit_scalars {
    ($($method:ident: $scalar:ty),*) => {$(
        fn $method<E>(self, scalar: $scalar) -> Result<Input, E> {
            Ok(scalar.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Seed {
    type Value = Input;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self.hint() {
            Hint::Scalar { ask: Ask::Text, .. } => "text",
            Hint::Scalar { ask: Ask::Bool, .. } => "a boolean",
            Hint::Scalar { .. } => "a number",
            Hint::List { .. } | Hint::Tuple(_) => "a list",
            Hint::Object(_) => "an object",
            Hint::Enum { .. } => "a variant",
            Hint::Any | Hint::Deferred(_) => "null, a boolean, a number, text, a list or an object",
        })
    }

    visit_scalars!(
        visit_bool: bool, visit_i64: i64, visit_i128: i128, visit_u64: u64, visit_u128: u128,
        visit_f32: f32, visit_f64: f64, visit_str: &str, visit_string: String
    );

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Input, E> {
        let is_text =
            self.format != Format::Binary && matches!(self.hint(), Hint::Scalar { ask: Ask::Text, .. });
        Ok(str::from_utf8(bytes).ok().filter(|_| is_text).map_or_else(|| bytes.to_vec().into(), Input::from))
    }

    fn visit_unit<E>(self) -> Result<Input, E> {
        Ok(Input::Null)
    }

    fn visit_none<E>(self) -> Result<Input, E> {
        Ok(match (self.format, self.slot.blank) {
            (Format::Cells, Blank::Missing) => Input::Undefined,
            (Format::Cells, Blank::Text) => "".into(),
            _ => Input::Null,
        })
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<Input, D::Error> {
        self.request(inner)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Input, D::Error> {
        self.request(inner)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Input, A::Error> {
        let inner = self.deeper()?;
        let mut items = Vec::new();
        let fields = match (self.hint(), self.format) {
            (
                Hint::Object(ObjectHint { fields, rest: None, tagged: None, .. }),
                Format::Binary | Format::Cells | Format::Other,
            ) => Some(fields),
            _ => None,
        };
        let slot = |at: usize| match (self.hint(), fields) {
            // A row with no header may go on with the cells of other fields.
            (_, Some(fields)) if at == fields.len() && self.format == Format::Cells => None,
            (Hint::Tuple(slots), _) if at == slots.len() && self.format == Format::Cells => None,
            (_, Some(fields)) => Some(fields.get(at).map_or(&ANY, |(_, slot)| slot)),
            (Hint::List { items, .. }, _) => Some(*items),
            (Hint::Tuple(slots), _) => Some(slots.get(at).map_or(&ANY, |slot| slot)),
            // The objects that `<<` merges in.
            (Hint::Object(_), _) => Some(self.slot),
            _ => Some(&ANY),
        };
        while let Some(item) =
            slot(items.len()).map(|slot| list.next_element_seed(inner.of(slot))).transpose()?.flatten()
        {
            items.push(item);
        }
        Ok(match fields.filter(|fields| fields.len() == items.len()) {
            Some(fields) => Input::Object(
                fields
                    .iter()
                    .map(|(name, _)| name.wire)
                    .zip(items)
                    .filter(|(_, item)| !item.is_undefined())
                    .collect(),
            ),
            None => Input::Array(items),
        })
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Input, A::Error> {
        let inner = self.deeper()?;
        let mut entries = Vec::new();
        let mut object = if let Hint::Object(object) = self.hint() { Some(object) } else { None };
        let keys = object
            .and_then(|object| object.rest.filter(|_| object.fields.is_empty()))
            .map_or(&ANY, |(keys, _)| keys);
        let keys = if object.is_some_and(|object| !object.fields.is_empty()) { &TEXT } else { keys };
        while let Some(key) = map.next_key_seed(Key(inner.of(keys)))? {
            let slot = match (object, self.hint()) {
                (Some(_), _) if key == MERGE && self.format == Format::Yaml => Some(self.slot),
                (Some(object), _) => {
                    find(&object.fields, &key).copied().or(object.rest.map(|(_, values)| values))
                }
                (None, Hint::Enum { variants, .. }) => find(variants, &key).copied().flatten(),
                (None, _) => None,
            };
            let value = map.next_value_seed(inner.of(slot.unwrap_or(&ANY)))?;
            if let Some((_, variants)) =
                object.and_then(|object| object.tagged.as_ref()).filter(|(tag, _)| tag.wire == key)
            {
                object = find(variants, &value.as_str().map_or_else(|| value.to_string(), str::to_owned))
                    .or(object);
            }
            entries.extend((!value.is_undefined()).then_some((key, value)));
        }
        Ok(match entries.as_slice() {
            [(key, Input::String(text))] if key == private_names::TOML_DATE => text.into(),
            [(key, Input::String(text))] if key == private_names::JSON_NUMBER && scan::is_number(text) => {
                Numeral::Text(text.into()).into_number().into()
            }
            _ if entries.iter().any(|(key, _)| key == MERGE) && Format::merges::<A::Error>() => {
                Input::Object(merged(entries))
            }
            _ => Input::Object(Object(entries)),
        })
    }

    /// A variant, which is how YAML passes a tag too. CBOR's tag only says how to see what follows.
    fn visit_enum<A: de::EnumAccess<'de>>(self, access: A) -> Result<Input, A::Error> {
        let inner = self.deeper()?;
        let (name, content) = access.variant_seed(Key(inner.of(&TEXT)))?;
        if name == private_names::CBOR_TAG {
            return content.tuple_variant(2, Tagged(inner));
        }
        let content = match (self.hint(), self.format) {
            (Hint::Enum { variants, .. }, format) => match find(variants, &name) {
                Some(Some(slot)) => content.newtype_variant_seed(inner.of(slot))?,
                _ if matches!(format, Format::Cells | Format::Other) => {
                    return content.unit_variant().map(|()| name.into());
                }
                _ => content.newtype_variant_seed(inner.of(&ANY))?,
            },
            _ => content.newtype_variant_seed(inner.of(&ANY))?,
        };
        Ok(Input::Object(Object(vec![(name, content)])))
    }
}

/// CBOR's tag, and its content.
struct Tagged(Seed);

impl<'de> Visitor<'de> for Tagged {
    type Value = Input;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a tag and its content")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut parts: A) -> Result<Input, A::Error> {
        parts.next_element::<u64>()?;
        parts.next_element_seed(self.0)?.ok_or_else(|| de::Error::invalid_length(1, &self))
    }
}

const MERGE: &str = "<<";

/// YAML's merge: an object's own keys win, then those of the first object that is merged in.
fn merged(entries: Vec<(String, Input)>) -> Object {
    let is_merge = |(key, value): &(String, Input)| {
        key == MERGE
            && value
                .as_array()
                .unwrap_or(std::slice::from_ref(value))
                .iter()
                .all(|item| item.as_object().is_some())
    };
    let (merges, mut own): (Vec<_>, Vec<_>) = entries.into_iter().partition(is_merge);
    let mut taken: HashSet<_> = own.iter().map(|(key, _)| key.clone()).collect();
    for (_, value) in merges {
        let sources = if let Input::Array(objects) = value { objects } else { vec![value] };
        for source in sources {
            own.extend(source.into_entries().filter(|(key, _)| taken.insert(key.clone())));
        }
    }
    Object(own)
}
