//! Payloads of other shapes than an order's. Only ours checks any rule.

use std::collections::HashMap;
use std::fmt::Debug;

use fastrand::Rng;
use nullable_benches::race::Race;
use nullable_core::Attributes;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;
use structio::Structio;

use crate::by_structio;
use crate::payloads::{Alphabet, words};

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug, Structio, Default)]
#[structio(json)]
struct Login {
    #[attr(min_length = 3, max_length = 40)]
    user: String,
    #[attr(min_length = 8)]
    password: String,
    remember: bool,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug, Structio, Default)]
#[structio(json)]
struct Article {
    #[attr(min = 1)]
    id: u64,
    #[attr(max_length = 200)]
    title: String,
    #[attr(max_length = 20_000)]
    body: String,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug, Structio, Default)]
#[structio(json)]
struct Counts {
    #[attr(each(max = 1_000_000))]
    counts: HashMap<String, u32>,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
#[attr(like_serde)]
#[serde(tag = "type")]
enum Event {
    Click {
        #[attr(max = 4000)]
        x: u32,
        #[attr(max = 4000)]
        y: u32,
    },
    View {
        #[attr(max_length = 200)]
        page: String,
        seconds: f64,
    },
    Leave,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug, Structio, Default)]
#[structio(json)]
struct Envelope {
    #[attr(min = 1)]
    id: u64,
    #[attr(max_length = 40)]
    action: String,
}

/// structio's variants hold a struct, and cannot have fields.
#[derive(Structio, Default)]
#[structio(json, tag = "type")]
enum StructioEvent {
    Click(Click),
    View(View),
    #[default]
    Leave,
}

#[derive(Structio, Default)]
#[structio(json)]
struct Click {
    x: u32,
    y: u32,
}

#[derive(Structio, Default)]
#[structio(json)]
struct View {
    page: String,
    seconds: f64,
}

/// Checks that all read the same values, times them, and gives those values. `S` is structio's form of `T`.
pub fn reading<T: Attributes + DeserializeOwned + PartialEq + Debug, S: by_structio::Model>(
    name: &str,
    texts: &[String],
) -> Vec<T> {
    // It parses in place, so a caller who keeps the text must copy it.
    let by_simd_json = |text: &String| simd_json::from_slice::<T>(&mut text.clone().into_bytes()).unwrap();
    let models: Vec<_> = texts.iter().map(|text| T::parse(text).unwrap()).collect();
    for (text, model) in texts.iter().zip(&models) {
        assert!(sonic_rs::from_str::<T>(text).unwrap() == *model && by_simd_json(text) == *model, "{name}");
        assert!(T::parse(structio::to_string(&by_structio::read::<S>(text))).unwrap() == *model, "{name}");
    }
    Race::new(name)
        .with("nullable", texts, T::parse)
        .with("serde_json", texts, |text| serde_json::from_str::<T>(text).unwrap())
        .with("sonic-rs", texts, |text| sonic_rs::from_str::<T>(text))
        .with("simd-json", texts, by_simd_json)
        .with("structio", texts, |text| by_structio::read::<S>(text))
        .run();
    models
}

pub fn writing<T: Attributes + Serialize + by_structio::Model>(name: &str, models: &[T]) {
    assert!(
        models.iter().all(|model| model.to_json_string() == serde_json::to_string(model).unwrap()),
        "{name}"
    );
    Race::new(name)
        .with("nullable", models, T::to_json_string)
        .with("serde_json", models, serde_json::to_string)
        .with("sonic-rs", models, sonic_rs::to_string)
        .with("simd-json", models, simd_json::to_string)
        .with("structio", models, structio::to_string)
        .run();
}

fn texts<T: Serialize>(count: usize, mut make: impl FnMut(&mut Rng) -> T) -> Vec<String> {
    let rng = &mut Rng::with_seed(13);
    (0..count).map(|_| serde_json::to_string(&make(rng)).unwrap()).collect()
}

pub fn run(orders: &[String]) {
    let text = |rng: &mut Rng, count| words(rng, Alphabet::Ascii, count..=count);
    let login = |rng: &mut Rng| Login { user: text(rng, 1), password: text(rng, 3), remember: rng.bool() };
    reading::<Login, Login>("logins", &texts(1000, login));

    let article = |rng: &mut Rng| {
        let paragraphs =
            (0..10).map(|_| format!("{} \"{}\" {}.", text(rng, 30), text(rng, 3), text(rng, 25)));
        Article {
            body: Vec::from_iter(paragraphs).join("\n\n"),
            id: rng.u64(1..1 << 30),
            title: text(rng, 6),
        }
    };
    writing("write-articles", &reading::<Article, Article>("articles", &texts(200, article)));

    let counts = |rng: &mut Rng| Counts {
        counts: (0..20_000).map(|at| (format!("{}{at}", text(rng, 1)), rng.u32(..100_000))).collect(),
    };
    reading::<Counts, Counts>("map", &texts(1, counts));

    let event = |rng: &mut Rng| match rng.u8(..5) {
        0 | 1 => Event::Click { x: rng.u32(..4000), y: rng.u32(..4000) },
        2 | 3 => Event::View { page: text(rng, 2), seconds: f64::from(rng.u16(..)) / 100.0 },
        _ => Event::Leave,
    };
    reading::<Vec<Event>, Vec<StructioEvent>>(
        "tagged",
        &texts(100, |rng| Vec::from_iter((0..50).map(|_| event(rng)))),
    );

    let envelope = |(id, orders): (u64, &[String])| {
        format!(r#"{{"id":{id},"orders":[{}],"action":{}}}"#, orders.join(","), json!("created"))
    };
    reading::<Envelope, Envelope>("skipped", &Vec::from_iter((1..).zip(orders.chunks(9)).map(envelope)));
}
