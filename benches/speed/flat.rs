//! Forms against serde_html_form, and rows against the csv crate with serde. Only ours checks any rule.

use chrono::NaiveDate;
use fastrand::Rng;
use nullable_benches::race::Race;
use nullable_benches::words::{word, words};
use nullable_core::{Attributes, Form};
use serde::{Deserialize, Serialize};

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Signup {
    #[attr(min_length = 2, max_length = 80)]
    name: String,
    #[attr(email)]
    email: String,
    #[attr(min = 18, max = 130)]
    age: u8,
    #[attr(length = 5)]
    zip: String,
    #[attr(max_length = 80)]
    company: Option<String>,
    #[attr(min = 0)]
    budget: f64,
    newsletter: bool,
    #[attr(min_length = 1, each(max_length = 20))]
    topics: Vec<String>,
    #[attr(max_length = 500)]
    message: String,
}

#[derive(Attributes, Serialize, Deserialize, PartialEq, Debug)]
struct Product {
    #[attr(alphanumeric)]
    sku: String,
    #[attr(max_length = 80)]
    name: String,
    #[attr(min = 0)]
    unit_price: f64,
    #[attr(max = 100_000)]
    quantity: u32,
    restocked_on: Option<NaiveDate>,
}

pub fn forms() {
    let random = &mut Rng::with_seed(12);
    let signups = (0..1000).map(|_| Signup {
        name: words(random, 2..=2),
        email: format!("{}@{}.com", word(random), word(random)),
        age: random.u8(18..90),
        zip: format!("{:05}", random.u32(..100_000)),
        company: Some(words(random, 2..=2)),
        budget: f64::from(random.u32(..100_000)) / 100.0,
        newsletter: random.bool(),
        topics: (0..random.usize(1..4)).map(|_| word(random)).collect(),
        message: format!("{}, {}!", words(random, 3..=3), words(random, 5..=5)),
    });
    let bodies: Vec<_> = signups.map(|signup| serde_html_form::to_string(signup).unwrap()).collect();
    let ours = |body: &String| Signup::parse(Form::urlencoded(body)).unwrap();
    let peer = |body: &String| serde_html_form::from_str::<Signup>(body).unwrap();
    assert!(bodies.iter().all(|body| ours(body) == peer(body)));
    Race::new("form").with("nullable", &bodies, ours).with("serde_html_form", &bodies, peer).run();
}

pub fn rows() {
    let (random, mut writer) = (&mut Rng::with_seed(12), csv::Writer::from_writer(Vec::new()));
    for _ in 0..3000 {
        let product = Product {
            sku: format!("{}{}", word(random), random.u16(..)),
            // One in ten needs quotes.
            name: [word(random), words(random, 2..=2)].join(if random.u8(..10) == 0 { ", " } else { " " }),
            unit_price: f64::from(random.u32(..100_000)) / 100.0,
            quantity: random.u32(..2000),
            restocked_on: NaiveDate::from_yo_opt(2024, random.u32(1..440)),
        };
        writer.serialize(product).unwrap();
    }
    let files = [writer.into_inner().unwrap()];
    let ours = |file: &Vec<u8>| Product::parse_csv(&file[..]).map(Result::unwrap).collect::<Vec<_>>();
    let peer = |file: &Vec<u8>| {
        Vec::from_iter(csv::Reader::from_reader(&file[..]).deserialize::<Product>().map(Result::unwrap))
    };
    let by_pairs = |file: &Vec<u8>| {
        let (mut reader, mut row, mut products) =
            (csv::Reader::from_reader(&file[..]), csv::StringRecord::new(), Vec::new());
        let header = reader.headers().unwrap().clone();
        while reader.read_record(&mut row).unwrap() {
            products.push(Product::parse(Form::from_pairs(header.iter().zip(&row))).unwrap());
        }
        products
    };
    assert!(ours(&files[0]) == peer(&files[0]) && by_pairs(&files[0]) == peer(&files[0]));
    Race::new("csv").with("nullable", &files, ours).with("csv", &files, peer).run();
    Race::new("pairs").with("nullable", &files, by_pairs).with("csv", &files, peer).run();
}
