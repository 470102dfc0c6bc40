use std::collections::BTreeMap;

use nullable_core::Attributes;

#[derive(Attributes)]
#[attr(min_length = 1, tag = "type", rename = "x")]
struct Named {
    #[attr(rename_all = "camelCase")]
    a: u8,
    #[attr(skip, min = 1)]
    b: u8,
    #[attr(skip, default = null)]
    c: Option<u8>,
    #[attr(flatten, rename = "x", nullable)]
    d: Option<BTreeMap<String, u8>>,
    #[attr(keys(default), each(alias = "x"))]
    e: BTreeMap<String, u8>,
}

#[derive(Attributes)]
struct Tuple(#[attr(rename = "x")] u8, #[attr(flatten)] BTreeMap<String, u8>);

#[derive(Attributes)]
#[attr(transparent)]
enum Variants {
    #[attr(min = 1, check = is_fine)]
    A(u8),
    #[attr(skip, rename_all = "camelCase")]
    B,
}

#[derive(Attributes)]
enum NoKeysInVariant {
    #[attr(rename_all = "camelCase")]
    A {},
}

#[derive(Attributes)]
struct Overridden {
    #[attr(timestamp = seconds, each(format = "%F"))]
    dates: Vec<chrono::NaiveDate>,
    #[attr(empty, each(empty = false))]
    lines: Vec<String>,
    #[attr(required = false, message = "is needed")]
    note: Option<String>,
}

fn main() {}
