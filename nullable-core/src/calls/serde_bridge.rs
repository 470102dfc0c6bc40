//! What `#[attr(serde)]` calls.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Attributes, run};
use crate::data::{Input, Output};

pub fn serialize<T: Attributes, S: Serializer>(model: &T, serializer: S) -> Result<S::Ok, S::Error> {
    run::tree(model, Output::Json).serialize(serializer)
}

pub fn deserialize<'de, T: Attributes, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::parse(Input::deserialize(deserializer)?).map_err(serde::de::Error::custom)
}
