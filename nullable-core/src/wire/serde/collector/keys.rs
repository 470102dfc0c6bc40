//! The keys of objects, and the names of variants, which go on the tape as text.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, Visitor};

use super::Collector;
use crate::data::Input;
use crate::wire::Piece;
use crate::wire::serde::hint::TEXT;
use crate::wire::serde::merge::MERGE;
use crate::wire::serde::{Ask, Format, Hint, Slot};

impl Collector<'_> {
    #[inline]
    fn note_key(&mut self, key: &str) {
        if key == MERGE {
            self.has_met_merge = true;
        }
    }

    /// Turns the last value, which starts at `place`, into text.
    #[inline(never)]
    fn make_key<E: de::Error>(&mut self, place: usize) -> Result<(), E> {
        if let Some(key) = self.tape.text_at(place) {
            self.has_met_merge |= key == MERGE;
            return Ok(());
        }
        match self.tape.take_input(place) {
            Input::Number(number) => number.0.with_text(|text| self.tape.add_copy(text)),
            Input::Bool(flag) => self.tape.add(Piece::Text(if flag { "true" } else { "false" })),
            _ => return Err(E::custom("a key must be text, a number or a boolean")),
        }
        Ok(())
    }
}

/// It is asked for as the collector expects it.
pub struct Key<'c, 'de>(pub &'c mut Collector<'de>);

impl<'de> DeserializeSeed<'de> for Key<'_, 'de> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<(), D::Error> {
        let Self(collector) = self;
        let place = collector.end();
        match (collector.format, collector.hint()) {
            (Format::Cells | Format::Other, Hint::Scalar { ask: Ask::Text, .. } | Hint::Any) => {
                source.deserialize_identifier(collector.expect(&TEXT))
            }
            _ => collector.request(source),
        }?;
        collector.make_key(place)
    }
}

/// It is asked for as any value.
pub struct AnyKey<'c, 'de>(pub &'c mut Collector<'de>, pub &'static Slot);

impl<'de> DeserializeSeed<'de> for AnyKey<'_, 'de> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<(), D::Error> {
        let Self(collector, slot) = self;
        let place = collector.end();
        match source.deserialize_any(AnyKey(collector, slot))? {
            Added::Key => Ok(()),
            Added::Value => collector.make_key(place),
        }
    }
}

/// What a visitor has added in the place of a key.
pub enum Added {
    Key,
    /// It is judged afterwards, since a format may put an error of its own in the place of a visitor's.
    Value,
}

macro_rules! visit_other_keys {
    ($($method:ident<$generic:ident: $bound:path>($($value:ident: $type:ty)?) -> $error:ty;)*) => {$(
        #[inline(never)]
        fn $method<$generic: $bound>(self $(, $value: $type)?) -> Result<Added, $error> {
            self.0.expect(self.1).$method($($value)?).map(|()| Added::Value)
        }
    )*};
}

impl<'de> Visitor<'de> for AnyKey<'_, 'de> {
    type Value = Added;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.1.hint.resolved().phrase())
    }

    #[inline]
    fn visit_borrowed_str<E: de::Error>(self, key: &'de str) -> Result<Added, E> {
        self.0.note_key(key);
        self.0.visit_borrowed_str(key).map(|()| Added::Key)
    }

    #[inline]
    fn visit_str<E: de::Error>(self, key: &str) -> Result<Added, E> {
        self.0.note_key(key);
        self.0.visit_str(key).map(|()| Added::Key)
    }

    visit_other_keys! {
        visit_bool<E: de::Error>(flag: bool) -> E;
        visit_i64<E: de::Error>(integer: i64) -> E;
        visit_i128<E: de::Error>(integer: i128) -> E;
        visit_u64<E: de::Error>(integer: u64) -> E;
        visit_u128<E: de::Error>(integer: u128) -> E;
        visit_f32<E: de::Error>(float: f32) -> E;
        visit_f64<E: de::Error>(float: f64) -> E;
        visit_bytes<E: de::Error>(bytes: &[u8]) -> E;
        visit_unit<E: de::Error>() -> E;
        visit_none<E: de::Error>() -> E;
        visit_some<D: Deserializer<'de>>(inner: D) -> D::Error;
        visit_newtype_struct<D: Deserializer<'de>>(inner: D) -> D::Error;
        visit_seq<A: de::SeqAccess<'de>>(list: A) -> A::Error;
        visit_map<A: de::MapAccess<'de>>(map: A) -> A::Error;
        visit_enum<A: de::EnumAccess<'de>>(access: A) -> A::Error;
    }
}
