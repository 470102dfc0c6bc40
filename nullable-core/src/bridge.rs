//! What `#[attr(serde)]` calls.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::writer::Output;
use crate::{Attributes, Input, calls};

pub fn serialize<T: Attributes, S: Serializer>(model: &T, serializer: S) -> Result<S::Ok, S::Error> {
    calls::tree(model, Output::Json).serialize(serializer)
}

pub fn deserialize<'de, T: Attributes, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::parse(Input::deserialize(deserializer)?).map_err(serde::de::Error::custom)
}
