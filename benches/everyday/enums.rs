//! Enums that cannot be told by their first key.

use std::collections::BTreeMap;

use fastrand::Rng;
use nullable_benches::words::{word, words};
use nullable_core::Attributes;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::json::{both_ways, reading, reading_shuffled};
use crate::{price, seeded};

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
#[attr(untagged)]
#[serde(untagged)]
enum Port {
    Number(u16),
    Name(String),
    Range(Vec<u16>),
    Mapping {
        #[attr(min = 1)]
        target: u16,
        published: u16,
        protocol: String,
    },
}

fn port(random: &mut Rng) -> Port {
    match random.u8(..4) {
        0 => Port::Number(random.u16(1..)),
        1 => Port::Name(word(random)),
        2 => Port::Range(vec![random.u16(1..1000), random.u16(1000..)]),
        _ => Port::Mapping { target: random.u16(1..), published: random.u16(1..), protocol: word(random) },
    }
}

/// As an API's types have it: each variant is a wide struct of options, with a part and a map flattened into it.
#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
#[attr(like_serde)]
#[serde(untagged)]
enum Job {
    Script(Script),
    Container(Container),
    Request(Request),
}

macro_rules! jobs {
    ($($name:ident by $needed:ident: $($option:ident)*;)*) => {$(
        #[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
        #[attr(like_serde)]
        struct $name {
            #[attr(max_length = 200)]
            $needed: String,
            $(
                #[serde(skip_serializing_if = "Option::is_none")]
                $option: Option<String>,
            )*
            #[serde(flatten)]
            schedule: Schedule,
            #[serde(flatten)]
            extensions: BTreeMap<String, String>,
        }

        impl $name {
            fn random(random: &mut Rng) -> Self {
                Self {
                    $needed: words(random, 1..=3),
                    $($option: (random.u8(..5) == 0).then(|| word(random)),)*
                    schedule: Schedule { queue: word(random), retries: random.u8(..10) },
                    extensions: (0..random.usize(..2)).map(|_| (format!("x-{}", word(random)), word(random))).collect(),
                }
            }
        }
    )*};
}

jobs! {
    Script by script: shell user group directory umask locale stdin stdout stderr lock before after;
    Container by image: command entrypoint user network volume platform hostname memory cpus restart runtime logs;
    Request by url: method body accept agent proxy token referrer cookie encoding version certificate expect;
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
#[attr(like_serde)]
struct Schedule {
    queue: String,
    #[attr(max = 10)]
    retries: u8,
}

fn job(random: &mut Rng) -> Job {
    match random.u8(..3) {
        0 => Job::Script(Script::random(random)),
        1 => Job::Container(Container::random(random)),
        _ => Job::Request(Request::random(random)),
    }
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
#[attr(tag = "type")]
#[serde(tag = "type")]
enum Payment {
    Card {
        #[attr(min = 0)]
        amount: f64,
        holder: String,
        #[attr(max = 9999)]
        last_digits: u16,
    },
    Transfer {
        #[attr(min = 0)]
        amount: f64,
        bank: String,
        instant: bool,
        reference: String,
    },
}

fn payment(random: &mut Rng) -> Payment {
    let amount = price(random);
    if random.bool() {
        Payment::Card { amount, holder: words(random, 2..=3), last_digits: random.u16(..10_000) }
    } else {
        Payment::Transfer {
            amount,
            bank: word(random),
            instant: random.bool(),
            reference: words(random, 1..=5),
        }
    }
}

/// A `Value` sorts its keys, as many writers do, and `type` is then the last.
fn payment_with_sorted_keys(random: &mut Rng) -> String {
    let text = json!(payment(random)).to_string();
    assert!(text.rsplit(',').next().unwrap().starts_with(r#""type""#), "{text}");
    text
}

pub fn run() {
    both_ways("untagged", &seeded(|random| Vec::from_iter((0..6).map(|_| port(random)))));
    both_ways("untagged-wide", &seeded(job));
    reading::<Payment>("tag-last", &seeded(payment_with_sorted_keys));
    reading_shuffled("tag", &seeded(payment));
}
