//! Short query strings, and tables with and without quotes. Each comes as declared, and as another program sends it.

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

fn declared_query(random: &mut Rng) -> String {
    serde_urlencoded::to_string(search(random)).unwrap()
}

/// The names in any order, among up to three that no field has.
fn mixed_query(random: &mut Rng) -> String {
    let mut pairs = Vec::from_iter(declared_query(random).split('&').map(str::to_owned));
    for name in ["utm_source", "ref", "sessionId"] {
        if random.bool() {
            pairs.push(format!("{name}={}", word(random)));
        }
    }
    random.shuffle(&mut pairs);
    pairs.join("&")
}

fn queries(name: &str, make: fn(&mut Rng) -> String) {
    let queries = seeded(make);
    let ours = |query: &String| Search::parse(Form::urlencoded(query)).unwrap();
    let urlencoded = |query: &String| serde_urlencoded::from_str::<Search>(query).unwrap();
    let html_form = |query: &String| serde_html_form::from_str::<Search>(query).unwrap();
    assert!(queries.iter().all(|query| ours(query) == urlencoded(query) && ours(query) == html_form(query)));
    Race::new(name)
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

fn declared_file<T: Model>(rows: &[T]) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| writer.serialize(row).unwrap());
    writer.into_inner().unwrap()
}

/// The columns in another order, among three that no field has, with CRLF after each row.
fn mixed_file<T: Model>(rows: &[T]) -> Vec<u8> {
    let random = &mut Rng::with_seed(21);
    let declared = declared_file(rows);
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&declared[..]);
    let mut records = Vec::from_iter(reader.records().map(Result::unwrap));
    records[0].extend(["batch", "remarks", "updated_by"]);
    for record in &mut records[1..] {
        record.extend([random.u32(..).to_string(), words(random, 0..=6), word(random)]);
    }
    let mut order = Vec::from_iter(0..records[0].len());
    random.shuffle(&mut order);
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    for record in &records {
        writer.write_record(order.iter().map(|column| &record[*column])).unwrap();
    }
    writer.into_inner().unwrap()
}

/// One input is one whole file.
fn table<T: Model>(name: &str, make: fn(&mut Rng) -> T, save: fn(&[T]) -> Vec<u8>) {
    let mut random = Rng::with_seed(20);
    let rows = Vec::from_iter((0..2000).map(|_| make(&mut random)));
    let file = save(&rows);

    let ours = |file: &Vec<u8>| Vec::from_iter(T::parse_csv(&file[..]).map(Result::unwrap));
    let peer = |file: &Vec<u8>| {
        Vec::from_iter(csv::Reader::from_reader(&file[..]).deserialize::<T>().map(Result::unwrap))
    };
    assert!(ours(&file) == rows && peer(&file) == rows, "{name}");
    let files = slice::from_ref(&file);
    Race::new(name).with("nullable", files, ours).with("csv", files, peer).run();
}

pub fn run() {
    queries("query", declared_query);
    queries("query-mixed", mixed_query);
    table("csv-plain", reading, declared_file);
    table("csv-plain-mixed", reading, mixed_file);
    table("csv-quoted", invoice, declared_file);
    table("csv-quoted-mixed", invoice, mixed_file);
}
