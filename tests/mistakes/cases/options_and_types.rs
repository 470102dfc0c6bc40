use chrono::{NaiveDate, NaiveTime};
use nullable_core::Attributes;

#[derive(Attributes)]
struct States {
    #[attr(nullable)]
    a: String,
    #[attr(optional)]
    b: u8,
    #[attr(default = null)]
    c: u8,
    #[attr(required, default = None)]
    d: u8,
    #[attr(required_if = |b| *b > 1)]
    e: u8,
    #[attr(serialize_default = 1)]
    f: u8,
    #[attr(each(nullable))]
    g: Vec<u8>,
    #[attr(nullish, default = 1, null_default = null)]
    h: u8,
}

#[derive(Attributes)]
struct Idle {
    #[attr(empty)]
    a: Vec<u8>,
    #[attr(accept_scalar)]
    b: u8,
    #[attr(timestamp = seconds)]
    c: u64,
    #[attr(format = "%Q")]
    d: NaiveDate,
    #[attr(format = "%Y-%m")]
    e: NaiveDate,
    #[attr(format = "%F")]
    f: NaiveTime,
    #[attr(coerce = false)]
    g: serde_json::Value,
}

#[derive(Attributes)]
struct Blank {
    #[attr(min_length = 0, format = "email")]
    note: String,
}

#[derive(Attributes)]
struct Separated {
    #[attr(separator = ",")]
    a: String,
    #[attr(separator = ", ")]
    b: Vec<String>,
}

fn main() {}
