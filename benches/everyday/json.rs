//! Races on JSON text against serde_json. Each first checks that both give the same result.

use std::fmt::Debug;

use fastrand::Rng;
use nullable_benches::race::Race;
use nullable_benches::words::word;
use nullable_core::Attributes;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

pub trait Model: Attributes + Serialize + DeserializeOwned + PartialEq + Debug {}

impl<T: Attributes + Serialize + DeserializeOwned + PartialEq + Debug> Model for T {}

pub fn reading<T: Model>(name: &str, texts: &[String]) {
    let ours = |text: &String| T::parse(text).unwrap();
    let peer = |text: &String| serde_json::from_str::<T>(text).unwrap();
    texts.iter().for_each(|text| assert_eq!(ours(text), peer(text), "{name}"));
    Race::new(name).with("nullable", texts, ours).with("serde_json", texts, peer).run();
}

/// Reads the models from text that has the keys of each object in an order of its own. One text in three has a key that
/// its model does not declare.
pub fn reading_shuffled<T: Model>(name: &str, models: &[T]) {
    let mut random = Rng::with_seed(23);
    let text = |model| {
        let mut tree = json!(model);
        if random.u8(..3) == 0 {
            tree["request_id"] = word(&mut random).into();
        }
        shuffled(&tree, &mut random)
    };
    reading::<T>(&format!("{name}-shuffled"), &Vec::from_iter(models.iter().map(text)));
}

fn shuffled(tree: &Value, random: &mut Rng) -> String {
    match tree {
        Value::Array(items) => {
            format!("[{}]", Vec::from_iter(items.iter().map(|item| shuffled(item, random))).join(","))
        }
        Value::Object(entries) => {
            let entry = |(key, value)| format!("{}:{}", json!(key), shuffled(value, random));
            let mut entries = Vec::from_iter(entries.iter().map(entry));
            random.shuffle(&mut entries);
            format!("{{{}}}", entries.join(","))
        }
        scalar => scalar.to_string(),
    }
}

/// Reads the models from a borrowed `Value`.
pub fn reading_values<T: Model>(name: &str, models: &[T]) {
    let values = Vec::from_iter(models.iter().map(|model| json!(model)));
    let ours = |value: &Value| T::parse(value).unwrap();
    let peer = |value: &Value| T::deserialize(value).unwrap();
    values.iter().for_each(|value| assert_eq!(ours(value), peer(value), "{name}"));
    Race::new(&format!("{name}-value"))
        .with("nullable", &values, ours)
        .with("serde_json", &values, peer)
        .run();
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
