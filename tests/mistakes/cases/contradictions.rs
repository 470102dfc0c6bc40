use nullable_core::{Attributes, Field};

#[derive(Attributes)]
struct Keywords {
    #[attr(required, optional)]
    a: Field<u8>,
    #[attr(optional, nullable)]
    b: Field<u8>,
    #[attr(nullish, nullable = false)]
    c: Field<u8>,
    #[attr(default = 1, missing = 2)]
    d: Field<u8>,
    #[attr(required, required_if = |a| a.is_missing())]
    e: Field<u8>,
    #[attr(default = 1, required_if = |a| a.is_missing())]
    f: Field<u8>,
    #[attr(fallback = 1, min = field(a))]
    g: Field<u8>,
    #[attr(read_only, write_only, serialize_default = 1)]
    h: Field<u8>,
    #[attr(to_lowercase, to_uppercase)]
    i: String,
    #[attr(format = "%F", timestamp = seconds)]
    j: chrono::NaiveDate,
    #[attr(with = nullable_core::with::serde, each(min = 1))]
    k: Vec<u8>,
}

#[derive(Attributes)]
struct Rules {
    #[attr(min = 10, max = 1)]
    a: u8,
    #[attr(greater = 0.5, max = 0.5)]
    b: f64,
    #[attr(positive, less = -1)]
    c: i8,
    #[attr(each(min_length = 3, length = 2))]
    d: Vec<String>,
    #[attr(min_length = 5, max_bytes = 4)]
    e: String,
    #[attr(ipv4, ipv6)]
    f: String,
    #[attr(email, uuid)]
    g: String,
}

#[derive(Attributes)]
#[attr(rename_all = "camelCase")]
struct Names {
    post_code: String,
    #[attr(rename = "postCode")]
    zip: String,
    #[attr(alias = "city")]
    town: String,
    city: String,
}

fn main() {}
