//! Seeded orders, and the ways that clients spell them.

use chrono::DateTime;
use fastrand::Rng;
use nullable_benches::words::word;
use nullable_core::{Attributes, Input, Object, input};

use crate::order::{Address, Customer, Item, Order, Status};

const COUNT: usize = 1000;

/// The words that names, streets and notes are made of.
#[derive(Clone, Copy)]
pub enum Alphabet {
    Ascii,
    /// With quotes, line breaks and other scripts.
    Mixed,
}

pub fn words(rng: &mut Rng, alphabet: Alphabet, count: std::ops::RangeInclusive<usize>) -> String {
    const SPECIAL: [&str; 8] = ["Müller", "\"old\"", "東京都", "São", "a\\b", "next\nline", "Ελλάδα", "🙂"];
    let any_word = |rng: &mut Rng| match alphabet {
        Alphabet::Mixed if rng.bool() => SPECIAL[rng.usize(..SPECIAL.len())].to_owned(),
        _ => word(rng),
    };
    (0..rng.usize(count)).map(|_| any_word(rng)).collect::<Vec<_>>().join(" ")
}

fn order(rng: &mut Rng, alphabet: Alphabet) -> Order {
    let item = |rng: &mut Rng| Item {
        sku: format!("{}{}-{}", rng.uppercase(), rng.uppercase(), rng.u32(100..1_000_000)),
        quantity: rng.u32(1..25),
        unit_price: f64::from(rng.u32(50..50_000)) / 100.0,
        discount: (rng.u8(..3) == 0).then(|| f64::from(rng.u8(1..60)) / 100.0),
    };
    let millis = rng.i64(1_600_000_000..1_800_000_000) * 1000 + if rng.bool() { rng.i64(0..1000) } else { 0 };
    Order {
        id: rng.u64(1..10_000_000_000),
        reference: (0..rng.usize(8..=16)).map(|_| rng.alphanumeric()).collect(),
        status: [Status::Pending, Status::Paid, Status::Shipped, Status::Cancelled][rng.usize(..4)],
        placed_at: DateTime::from_timestamp_millis(millis).unwrap(),
        customer: Customer {
            name: words(rng, alphabet, 2..=3),
            email: format!(
                "{}@{}.example",
                words(rng, Alphabet::Ascii, 1..=2).replace(' ', "."),
                words(rng, Alphabet::Ascii, 1..=1)
            ),
            phone: rng.bool().then(|| format!("+{}", rng.u64(1_000_000_000..999_999_999_999))),
            age: rng.bool().then(|| rng.u8(18..95)),
        },
        shipping: Address {
            street: format!("{} {}", rng.u16(1..400), words(rng, alphabet, 1..=3)),
            city: words(rng, alphabet, 1..=2),
            postal_code: format!("{:05}", rng.u32(..100_000)),
            country: (0..2).map(|_| rng.uppercase()).collect(),
        },
        items: (0..rng.usize(1..=5)).map(|_| item(rng)).collect(),
        total: f64::from(rng.u32(100..900_000)) / 100.0,
        gift: rng.bool(),
        note: rng.bool().then(|| words(rng, alphabet, 3..=12)),
    }
}

pub fn orders(alphabet: Alphabet) -> Vec<Order> {
    let mut rng = Rng::with_seed(1);
    (0..COUNT).map(|_| order(&mut rng, alphabet)).collect()
}

type Entries = Vec<(String, Input)>;

fn each_object(tree: Input, change: &mut impl FnMut(&mut Entries)) -> Input {
    match tree {
        Input::Array(items) => {
            Input::Array(items.into_iter().map(|item| each_object(item, change)).collect())
        }
        Input::Object(object) => {
            let mut entries =
                object.into_iter().map(|(key, value)| (key, each_object(value, change))).collect();
            change(&mut entries);
            Object::from_iter(entries).into()
        }
        scalar => scalar,
    }
}

fn respelled(mut change: impl FnMut(&mut Entries, &mut Rng)) -> Vec<String> {
    let mut rng = Rng::with_seed(2);
    let respell =
        |order: &Order| each_object(order.attributes(), &mut |entries| change(entries, &mut rng)).to_string();
    orders(Alphabet::Ascii).iter().map(respell).collect()
}

/// Each object has its keys in an order of its own.
pub fn shuffled() -> Vec<String> {
    respelled(|entries, rng| rng.shuffle(entries))
}

/// A third of each object's keys are unknown.
pub fn with_unknown_keys() -> Vec<String> {
    respelled(|entries, rng| {
        for _ in 0..entries.len() / 2 {
            let value = match rng.u8(..5) {
                0 => input!(rng.u32(..100_000)),
                1 => input!(null),
                2 => input!([rng.u8(..), rng.bool()]),
                _ => words(rng, Alphabet::Ascii, 1..=2).into(),
            };
            let key = words(rng, Alphabet::Ascii, 2..=2).replace(' ', "_");
            entries.insert(rng.usize(..=entries.len()), (key, value));
        }
    })
}

/// Every second payload has `\u` escapes for all that is not ASCII, as Python writes it.
pub fn with_escapes() -> Vec<String> {
    let ascii_only = |text: &str| -> String {
        text.encode_utf16()
            .map(|unit| if unit < 128 { char::from(unit as u8).into() } else { format!("\\u{unit:04x}") })
            .collect()
    };
    let texts = orders(Alphabet::Mixed).into_iter().map(|order| order.to_json_string());
    texts.enumerate().map(|(index, text)| if index % 2 == 0 { text } else { ascii_only(&text) }).collect()
}

/// Each breaks three rules. A wrong type would stop the peers at the first.
pub fn with_faults() -> Vec<String> {
    let spoil = |mut order: Order| {
        order.customer.email = order.customer.email.replace('@', " at ");
        order.shipping.country.push('X');
        order.items[0].quantity = 0;
        order.to_json_string()
    };
    orders(Alphabet::Ascii).into_iter().map(spoil).collect()
}
