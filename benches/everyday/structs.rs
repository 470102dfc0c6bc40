//! Structs: plain, sparse and flattened ones, and those that hold a `Value` or types with only serde's traits.

use std::collections::BTreeMap;

use fastrand::Rng;
use nullable_benches::words::{word, words};
use nullable_core::Attributes;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::json::{both_ways, reading_shuffled, reading_values, writing_pretty};
use crate::product::product;
use crate::{price, seeded};

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Login {
    #[attr(max_length = 40)]
    user: String,
    #[attr(min_length = 8)]
    password: String,
    remember: bool,
}

fn login(random: &mut Rng) -> Login {
    Login { user: word(random), password: words(random, 3..=4), remember: random.bool() }
}

macro_rules! settings {
    ($($text:ident $number:ident $other_text:ident $flag:ident,)*) => {
        /// 32 options.
        #[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
        struct Settings {$(
            #[attr(max_length = 80)]
            #[serde(skip_serializing_if = "Option::is_none")]
            $text: Option<String>,
            #[attr(max = 100_000)]
            #[serde(skip_serializing_if = "Option::is_none")]
            $number: Option<u32>,
            #[serde(skip_serializing_if = "Option::is_none")]
            $other_text: Option<String>,
            #[serde(skip_serializing_if = "Option::is_none")]
            $flag: Option<bool>,
        )*}

        /// Any three are present.
        fn settings(random: &mut Rng) -> Settings {
            let present = random.choose_multiple(0..32, 3);
            let mut positions = 0..;
            let mut is_present = || present.contains(&positions.next().unwrap());
            Settings {$(
                $text: is_present().then(|| words(random, 1..=2)),
                $number: is_present().then(|| random.u32(..100_000)),
                $other_text: is_present().then(|| word(random)),
                $flag: is_present().then(|| random.bool()),
            )*}
        }
    };
}

settings! {
    image port hostname privileged,
    command timeout user read_only,
    entrypoint retries working_dir tty,
    restart memory_limit network_mode stdin_open,
    platform cpu_shares stop_signal init,
    container_name replicas log_driver detached,
    domain start_period runtime auto_remove,
    pull_policy max_open_files isolation publish_all,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Post {
    #[attr(min = 1)]
    id: u64,
    #[attr(max_length = 80)]
    title: String,
    #[attr(flatten)]
    #[serde(flatten)]
    audit: Audit,
    published: bool,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Audit {
    created_by: String,
    created_at: u64,
    #[attr(min = 1)]
    revision: u32,
}

fn post(random: &mut Rng) -> Post {
    Post {
        id: random.u64(1..10_000_000),
        title: words(random, 2..=6),
        audit: Audit {
            created_by: word(random),
            created_at: random.u64(1_600_000_000..1_800_000_000),
            revision: random.u32(1..40),
        },
        published: random.bool(),
    }
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Resource {
    #[attr(min = 1)]
    id: u64,
    #[attr(max_length = 80)]
    name: String,
    #[attr(flatten)]
    #[serde(flatten)]
    labels: BTreeMap<String, String>,
}

fn resource(random: &mut Rng) -> Resource {
    let label = |random: &mut Rng| (format!("x-{}", word(random)), words(random, 1..=2));
    Resource {
        id: random.u64(1..10_000_000),
        name: words(random, 1..=3),
        labels: (0..random.usize(2..8)).map(|_| label(random)).collect(),
    }
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Webhook {
    #[attr(min = 1)]
    id: u64,
    #[attr(max_length = 40)]
    topic: String,
    payload: Value,
}

fn webhook(random: &mut Rng) -> Webhook {
    Webhook { id: random.u64(1..10_000_000), topic: word(random), payload: json!(product(random)) }
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
#[attr(like_serde)]
struct Shipment {
    #[attr(min = 1)]
    id: u64,
    to: Address,
    parcels: Vec<Parcel>,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Address {
    street: String,
    city: String,
    floor: Option<u8>,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Parcel {
    code: String,
    grams: u32,
    worth: f64,
    fragile: bool,
}

fn shipment(random: &mut Rng) -> Shipment {
    let parcel = |random: &mut Rng| Parcel {
        code: word(random),
        grams: random.u32(..30_000),
        worth: price(random),
        fragile: random.bool(),
    };
    Shipment {
        id: random.u64(1..10_000_000),
        to: Address {
            street: words(random, 2..=3),
            city: word(random),
            floor: random.bool().then(|| random.u8(..30)),
        },
        parcels: (0..random.usize(1..5)).map(|_| parcel(random)).collect(),
    }
}

pub fn run() {
    let products = seeded(product);
    both_ways("plain", &products);
    both_ways("tiny", &seeded(login));
    both_ways("sparse", &seeded(settings));
    both_ways("flatten", &seeded(post));
    both_ways("flatten-map", &seeded(resource));
    both_ways("value-field", &seeded(webhook));
    both_ways("serde-only", &seeded(shipment));
    writing_pretty("pretty-write", &products);

    reading_shuffled("plain", &products);
    reading_shuffled("sparse", &seeded(settings));
    reading_shuffled("flatten", &seeded(post));
    reading_shuffled("flatten-map", &seeded(resource));
    reading_shuffled("serde-only", &seeded(shipment));

    reading_values("plain", &products);
    reading_values("sparse", &seeded(settings));
    reading_values("flatten", &seeded(post));
}
