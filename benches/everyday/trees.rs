//! `to_json()` beside `serde_json::to_value`.

use std::collections::BTreeMap;

use fastrand::Rng;
use nullable_benches::race::Race;
use nullable_benches::words::{word, words};
use nullable_core::Attributes;
use serde::Serialize;

use crate::product::product;
use crate::{price, seeded};

/// A wide record, of which some keys come and go.
#[derive(Attributes, Serialize)]
struct Account {
    id: u64,
    login: String,
    display_name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    company: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    location: Option<String>,
    followers: u32,
    following: u32,
    balance: f64,
    verified: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    suspended_at: Option<u64>,
    created_at: u64,
    updated_at: u64,
}

fn account(random: &mut Rng) -> Account {
    let time = |random: &mut Rng| random.u64(1_600_000_000..1_800_000_000);
    Account {
        id: random.u64(1..10_000_000),
        login: word(random),
        display_name: words(random, 1..=3),
        company: random.bool().then(|| words(random, 1..=2)),
        location: random.bool().then(|| word(random)),
        followers: random.u32(..5000),
        following: random.u32(..500),
        balance: price(random),
        verified: random.bool(),
        suspended_at: (random.u8(..10) == 0).then(|| time(random)),
        created_at: time(random),
        updated_at: time(random),
    }
}

/// Most of its keys are data.
#[derive(Attributes, Serialize)]
struct Inventory {
    warehouse: String,
    counts: BTreeMap<String, u32>,
}

fn inventory(random: &mut Rng) -> Inventory {
    let count = |random: &mut Rng| (words(random, 1..=2), random.u32(..5000));
    Inventory { warehouse: word(random), counts: (0..random.usize(1..16)).map(|_| count(random)).collect() }
}

fn race<T: Attributes + Serialize>(name: &str, models: &[T]) {
    let peer = |model: &T| serde_json::to_value(model).unwrap();
    models.iter().for_each(|model| assert_eq!(model.to_json(), peer(model), "{name}"));
    Race::new(name).with("nullable", models, T::to_json).with("serde_json", models, peer).run();
}

pub fn run() {
    race("plain-to_json", &seeded(product));
    race("wide-to_json", &seeded(account));
    race("map-to_json", &seeded(inventory));
}
