#![deny(warnings, future_incompatible, rust_2021_compatibility, rust_2024_compatibility)]

use std::collections::BTreeMap;
use std::net::IpAddr;

use models::{Attributes, Field, Options, with};

#[derive(Attributes)]
#[attr(crate = models, tag = "type", serde)]
enum Shape<T> {
    Dot,
    Ring {
        #[attr(positive)]
        radius: T,
    },
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Pair(u8, #[attr(trim, nullable)] Field<String>);

#[derive(Attributes)]
#[attr(crate = models, context = u8, transform = |drawing| drawing)]
struct Drawing {
    #[attr(default = *context, max = *context)]
    r#gen: u8,
    #[attr(default = |r#gen| r#gen + 1, min = field(r#gen))]
    next: u8,
    #[attr(flatten)]
    shape: Shape<f64>,
    #[attr(keys(with = with::text), required_if = |next| *next > 1)]
    pairs: Option<BTreeMap<IpAddr, Pair>>,
}

fn main() {
    let input = r#"{"type": "Ring", "radius": 1, "pairs": {"::1": [1, " a "]}}"#;
    let drawing = Drawing::parse_with(input, Options::new().context(&2_u8));
    print!("{}", drawing.unwrap().to_json_string());
}
