//! A short query string, and tables with and without quotes.

use std::slice;

use chrono::NaiveDate;
use fastrand::Rng;
use nullable_benches::race::Race;
use nullable_benches::words::{word, words};
use nullable_core::{Attributes, Form};
use serde::{Deserialize, Serialize};

use crate::json::Model;
use crate::{price, seeded};

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Search {
    #[attr(max_length = 80)]
    q: String,
    #[attr(min = 1)]
    page: u32,
    #[attr(max = 100)]
    per_page: Option<u8>,
    sort: Option<String>,
}

fn search(random: &mut Rng) -> Search {
    Search {
        q: words(random, 1..=2),
        page: random.u32(1..40),
        per_page: random.bool().then(|| random.u8(10..=100)),
        sort: random.bool().then(|| word(random)),
    }
}

fn queries() {
    let queries = seeded(|random| serde_urlencoded::to_string(search(random)).unwrap());
    let ours = |query: &String| Search::parse(Form::urlencoded(query)).unwrap();
    let urlencoded = |query: &String| serde_urlencoded::from_str::<Search>(query).unwrap();
    let html_form = |query: &String| serde_html_form::from_str::<Search>(query).unwrap();
    assert!(queries.iter().all(|query| ours(query) == urlencoded(query) && ours(query) == html_form(query)));
    Race::new("query")
        .with("nullable", &queries, ours)
        .with("serde_urlencoded", &queries, urlencoded)
        .with("serde_html_form", &queries, html_form)
        .run();
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Reading {
    #[attr(min = 1)]
    id: u64,
    #[attr(max_length = 40)]
    station: String,
    #[attr(min = 0)]
    level: f64,
    samples: u32,
    checked: bool,
}

fn reading(random: &mut Rng) -> Reading {
    Reading {
        id: random.u64(1..10_000_000),
        station: word(random),
        level: price(random),
        samples: random.u32(..2000),
        checked: random.bool(),
    }
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Invoice {
    #[attr(min = 1)]
    number: u32,
    issued_on: NaiveDate,
    #[attr(max_length = 80)]
    customer: String,
    address: String,
    item: String,
    #[attr(min = 1)]
    quantity: u16,
    #[attr(min = 0)]
    unit_price: f64,
    paid: bool,
    note: Option<String>,
}

/// Each has a comma in two cells, and one in four has quotes inside a third.
fn invoice(random: &mut Rng) -> Invoice {
    Invoice {
        number: random.u32(1..1_000_000),
        issued_on: NaiveDate::from_yo_opt(2024, random.u32(1..=366)).unwrap(),
        customer: format!("{}, {}", word(random), word(random)),
        address: format!("{} {}, {}", random.u8(1..), words(random, 1..=2), word(random)),
        item: words(random, 1..=3),
        quantity: random.u16(1..50),
        unit_price: price(random),
        paid: random.bool(),
        note: (random.u8(..4) == 0).then(|| format!("{} \"{}\"", word(random), word(random))),
    }
}

/// One input is one whole file.
fn table<T: Model>(name: &str, make: fn(&mut Rng) -> T) {
    let mut random = Rng::with_seed(20);
    let rows = Vec::from_iter((0..2000).map(|_| make(&mut random)));
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| writer.serialize(row).unwrap());
    let file = writer.into_inner().unwrap();

    let ours = |file: &Vec<u8>| Vec::from_iter(T::parse_csv(&file[..]).map(Result::unwrap));
    let peer = |file: &Vec<u8>| {
        Vec::from_iter(csv::Reader::from_reader(&file[..]).deserialize::<T>().map(Result::unwrap))
    };
    assert!(ours(&file) == rows && peer(&file) == rows, "{name}");
    let files = slice::from_ref(&file);
    Race::new(name).with("nullable", files, ours).with("csv", files, peer).run();
}

pub fn run() {
    queries();
    table("csv-plain", reading);
    table("csv-quoted", invoice);
}
