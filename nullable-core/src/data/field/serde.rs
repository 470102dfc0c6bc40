//! `Field` in structs that use serde's derives.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;

use serde::de::value::{EnumAccessDeserializer, MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Deserialize, Deserializer, IntoDeserializer, Visitor};
use serde::ser::{Serialize, Serializer};

use super::Field;

impl<T: Serialize> Serialize for Field<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct("Field", &self.value())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Field<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // For a missing key, serde's derive passes a stand-in that answers a request for an option
        // with `None`, just as null does. It refuses a newtype, which tells the two apart.
        let entered = Cell::new(false);
        match deserializer.deserialize_newtype_struct("Field", Present(&entered, PhantomData)) {
            Err(error) if !entered.get() && is_missing_field(&error) => Ok(Self::Missing),
            result => result,
        }
    }
}

/// Each format words this error in its own way, so the format is asked for a sample.
fn is_missing_field<E: de::Error>(error: &E) -> bool {
    const NAME: &str = "0000";
    let sample = E::missing_field(NAME).to_string();
    let error = error.to_string();
    let (start, end) = sample.split_once(NAME).unwrap_or((&sample, ""));
    error.starts_with(start) && error.ends_with(end)
}

struct Present<'a, T>(&'a Cell<bool>, PhantomData<T>);

/// For formats that pass over a newtype, and give what is in it.
macro_rules! visit_contents {
    ($($method:ident[$($generics:tt)*]($content:ty) -> $error:ty = $inner:expr;)*) => {$(
        fn $method<$($generics)*>(self, content: $content) -> Result<Field<T>, $error> {
            self.0.set(true);
            T::deserialize($inner(content)).map(Field::Value)
        }
    )*};
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Present<'_, T> {
    type Value = Field<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a value or null")
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Field<T>, D::Error> {
        self.0.set(true);
        Option::<T>::deserialize(inner).map(Field::from)
    }

    fn visit_unit<E>(self) -> Result<Field<T>, E> {
        Ok(Field::Null)
    }

    fn visit_none<E>(self) -> Result<Field<T>, E> {
        Ok(Field::Null)
    }

    visit_contents! {
        visit_bool[E: de::Error](bool) -> E = IntoDeserializer::into_deserializer;
        visit_i64[E: de::Error](i64) -> E = IntoDeserializer::into_deserializer;
        visit_i128[E: de::Error](i128) -> E = IntoDeserializer::into_deserializer;
        visit_u64[E: de::Error](u64) -> E = IntoDeserializer::into_deserializer;
        visit_u128[E: de::Error](u128) -> E = IntoDeserializer::into_deserializer;
        visit_f64[E: de::Error](f64) -> E = IntoDeserializer::into_deserializer;
        visit_str[E: de::Error](&str) -> E = IntoDeserializer::into_deserializer;
        visit_bytes[E: de::Error](&[u8]) -> E = IntoDeserializer::into_deserializer;
        visit_some[D: Deserializer<'de>](D) -> D::Error = std::convert::identity;
        visit_seq[A: de::SeqAccess<'de>](A) -> A::Error = SeqAccessDeserializer::new;
        visit_map[A: de::MapAccess<'de>](A) -> A::Error = MapAccessDeserializer::new;
        visit_enum[A: de::EnumAccess<'de>](A) -> A::Error = EnumAccessDeserializer::new;
    }
}
