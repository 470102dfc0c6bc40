use std::collections::BTreeMap;

use nullable_core::Attributes;

#[derive(Attributes)]
struct Part {
    id: u8,
}

#[derive(Attributes)]
struct Holder {
    id: u8,
    #[attr(flatten)]
    part: Part,
    #[attr(flatten)]
    list: Vec<u8>,
    #[attr(flatten)]
    first: BTreeMap<String, u8>,
    #[attr(flatten)]
    second: BTreeMap<String, u8>,
}

#[derive(Attributes)]
#[attr(unknown = deny)]
struct Denied {
    #[attr(flatten)]
    rest: BTreeMap<String, u8>,
}

#[derive(Attributes)]
#[attr(tag = "id")]
enum Tagged {
    Number(u8),
    Part(Part),
}

fn main() {}
