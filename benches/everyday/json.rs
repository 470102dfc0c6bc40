//! Races on JSON text against serde_json. Each first checks that both give the same result.

use std::fmt::Debug;

use nullable_benches::race::Race;
use nullable_core::Attributes;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub trait Model: Attributes + Serialize + DeserializeOwned + PartialEq + Debug {}

impl<T: Attributes + Serialize + DeserializeOwned + PartialEq + Debug> Model for T {}

pub fn reading<T: Model>(name: &str, texts: &[String]) {
    let ours = |text: &String| T::parse(text).unwrap();
    let peer = |text: &String| serde_json::from_str::<T>(text).unwrap();
    texts.iter().for_each(|text| assert_eq!(ours(text), peer(text), "{name}"));
    Race::new(name).with("nullable", texts, ours).with("serde_json", texts, peer).run();
}

/// Reads what serde_json writes of the models, and then writes them.
pub fn both_ways<T: Model>(name: &str, models: &[T]) {
    let peer = |model: &T| serde_json::to_string(model).unwrap();
    let texts = Vec::from_iter(models.iter().map(peer));
    reading::<T>(name, &texts);

    assert_eq!(Vec::from_iter(models.iter().map(T::to_json_string)), texts, "{name}");
    Race::new(&format!("{name}-write"))
        .with("nullable", models, T::to_json_string)
        .with("serde_json", models, peer)
        .run();
}

pub fn writing_pretty<T: Model>(name: &str, models: &[T]) {
    let peer = |model: &T| serde_json::to_string_pretty(model).unwrap();
    models.iter().for_each(|model| assert_eq!(model.to_json_pretty(), peer(model), "{name}"));
    Race::new(name).with("nullable", models, T::to_json_pretty).with("serde_json", models, peer).run();
}
