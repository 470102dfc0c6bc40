//! A plain record of about 300 bytes, with a nested struct and two lists.

use fastrand::Rng;
use nullable_benches::words::{word, words};
use nullable_core::Attributes;
use serde::{Deserialize, Serialize};

use crate::price;

#[derive(Attributes, Serialize, Deserialize, Clone, PartialEq, Debug)]
pub struct Product {
    #[attr(min = 1)]
    pub id: u64,
    #[attr(max_length = 80)]
    pub name: String,
    #[attr(min = 0)]
    pub price: f64,
    pub listed: bool,
    #[attr(max_length = 200)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub summary: Option<String>,
    #[attr(max_length = 10)]
    pub tags: Vec<String>,
    pub maker: Maker,
    pub stock: Vec<Stock>,
}

#[derive(Attributes, Serialize, Deserialize, Clone, PartialEq, Debug)]
pub struct Maker {
    #[attr(max_length = 80)]
    pub name: String,
    #[attr(max_length = 60)]
    pub city: String,
}

#[derive(Attributes, Serialize, Deserialize, Clone, PartialEq, Debug)]
pub struct Stock {
    pub warehouse: String,
    #[attr(max = 100_000)]
    pub count: u32,
}

pub fn product(random: &mut Rng) -> Product {
    Product {
        id: random.u64(1..10_000_000),
        name: words(random, 1..=4),
        price: price(random),
        listed: random.bool(),
        summary: random.bool().then(|| words(random, 4..=14)),
        tags: (0..random.usize(..5)).map(|_| word(random)).collect(),
        maker: Maker { name: words(random, 1..=3), city: word(random) },
        stock: (0..random.usize(1..4))
            .map(|_| Stock { warehouse: word(random), count: random.u32(..5000) })
            .collect(),
    }
}
