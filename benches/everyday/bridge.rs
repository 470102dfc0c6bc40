//! `#[attr(serde)]` beside serde's derives, each through the same crate of a format.

use nullable_benches::race::Race;
use nullable_core::Attributes;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::product::{Product, product};
use crate::seeded;

/// It is read and written by the options of `Product`, and not by its serde derives.
#[derive(Attributes)]
#[attr(serde)]
struct Bridged(Product);

trait Format {
    const NAME: &str;
    const CRATE: &str;
    type Document: PartialEq;

    fn read<T: DeserializeOwned>(document: &Self::Document) -> T;
    fn write<T: Serialize>(value: &T) -> Self::Document;
}

struct Json;

impl Format for Json {
    const NAME: &str = "json";
    const CRATE: &str = "serde_json";
    type Document = String;

    fn read<T: DeserializeOwned>(document: &String) -> T {
        serde_json::from_str(document).unwrap()
    }

    fn write<T: Serialize>(value: &T) -> String {
        serde_json::to_string(value).unwrap()
    }
}

struct Toml;

impl Format for Toml {
    const NAME: &str = "toml";
    const CRATE: &str = "toml";
    type Document = String;

    fn read<T: DeserializeOwned>(document: &String) -> T {
        toml::from_str(document).unwrap()
    }

    fn write<T: Serialize>(value: &T) -> String {
        toml::to_string(value).unwrap()
    }
}

/// With the names of the fields, as a model writes it.
struct MessagePack;

impl Format for MessagePack {
    const NAME: &str = "msgpack";
    const CRATE: &str = "rmp-serde";
    type Document = Vec<u8>;

    fn read<T: DeserializeOwned>(document: &Vec<u8>) -> T {
        rmp_serde::from_slice(document).unwrap()
    }

    fn write<T: Serialize>(value: &T) -> Vec<u8> {
        rmp_serde::to_vec_named(value).unwrap()
    }
}

fn both_ways<F: Format>(products: &[Product]) {
    let documents = Vec::from_iter(products.iter().map(F::write));
    let bridged = Vec::from_iter(documents.iter().map(F::read::<Bridged>));
    assert!(bridged.iter().map(|read| &read.0).eq(products), "{} is read differently", F::NAME);
    assert!(Vec::from_iter(bridged.iter().map(F::write)) == documents, "{} is written differently", F::NAME);

    Race::new(&format!("bridge-{}", F::NAME))
        .with("nullable", &documents, F::read::<Bridged>)
        .with(F::CRATE, &documents, F::read::<Product>)
        .run();
    Race::new(&format!("bridge-{}-write", F::NAME))
        .with("nullable", &bridged, F::write)
        .with(F::CRATE, products, F::write)
        .run();
}

pub fn run() {
    let products = seeded(product);
    both_ways::<Json>(&products);
    both_ways::<Toml>(&products);
    both_ways::<MessagePack>(&products);
}
