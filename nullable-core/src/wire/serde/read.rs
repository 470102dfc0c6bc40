//! Takes a value from a deserializer: as its JSON text, or else onto a tape.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, Visitor};

use super::collector::Collector;
use super::{ANY, Format, Slot};
use crate::data::{Input, Limits};
use crate::wire::private_names;

/// Reads a value of which `hint` is expected. That is worked out only for a format that needs it.
///
/// Gives its JSON text if the format has that, and else leaves it on the tape of `collector`.
#[inline]
pub fn collect<'de, D: Deserializer<'de>>(
    deserializer: D,
    hint: fn() -> &'static Slot,
    collector: &mut Collector<'de>,
) -> Result<Option<Cow<'de, str>>, D::Error> {
    let format = Format::of(&deserializer);
    if format == Format::JsonText {
        return deserializer.deserialize_newtype_struct(private_names::RAW_JSON, RawJson(collector));
    }
    let slot = if format == Format::Typed { &ANY } else { hint() };
    collector.collect(deserializer, format, slot).map(|()| None)
}

impl<'de> Deserialize<'de> for Input {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut collector = Collector::new(Limits::DEFAULT.depth);
        collector.collect(deserializer, Format::Typed, &ANY)?;
        Ok(collector.tape.into_input())
    }
}

/// Takes the text that serde_json hands over. A deserializer around it may hand over the value instead.
struct RawJson<'c, 'de>(&'c mut Collector<'de>);

impl<'de> Visitor<'de> for RawJson<'_, 'de> {
    type Value = Option<Cow<'de, str>>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Option<Cow<'de, str>>, D::Error> {
        self.0.collect(inner, Format::Typed, &ANY).map(|()| None)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Option<Cow<'de, str>>, A::Error> {
        map.next_key::<IgnoredAny>()?;
        map.next_value_seed(self)
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Option<Cow<'de, str>>, E> {
        Ok(Some(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Option<Cow<'de, str>>, E> {
        Ok(Some(text.to_owned().into()))
    }
}

impl<'de> DeserializeSeed<'de> for RawJson<'_, 'de> {
    type Value = Option<Cow<'de, str>>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<Cow<'de, str>>, D::Error> {
        deserializer.deserialize_str(self)
    }
}
