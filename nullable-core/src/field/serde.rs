//! `Field` in structs that use serde's derives.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Visitor};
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
            Err(error) if !entered.get() && error.to_string().contains("missing field") => Ok(Self::Missing),
            result => result,
        }
    }
}

struct Present<'a, T>(&'a Cell<bool>, PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Present<'_, T> {
    type Value = Field<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a value or null")
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Field<T>, D::Error> {
        self.0.set(true);
        Option::<T>::deserialize(inner).map(Field::from)
    }
}
