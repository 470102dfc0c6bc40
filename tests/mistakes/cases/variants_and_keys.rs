use nullable_core::Attributes;

#[derive(Attributes)]
#[attr(tag = "type")]
enum Twice {
    #[attr(other)]
    A,
    #[attr(other)]
    B,
    #[attr(default)]
    C,
    #[attr(default)]
    D,
}

#[derive(Attributes)]
enum NoTag {
    #[attr(default)]
    A,
    #[attr(other)]
    B(String, String),
}

#[derive(Attributes)]
#[attr(untagged)]
enum NoNames {
    #[attr(other)]
    A,
}

#[derive(Attributes)]
enum SameNumber {
    #[attr(rename = 1)]
    A,
    #[attr(rename = "1")]
    B,
    #[attr(rename = 1.5)]
    C,
}

#[derive(Attributes)]
#[attr(any_case)]
struct Keys {
    id: u8,
    #[attr(rename = "ID")]
    other_id: u8,
    #[attr(prefix = "a_")]
    plain: u8,
    #[attr(omit_default)]
    no_default: u8,
    #[attr(write_only, omit_if = String::is_empty)]
    secret: String,
}

#[derive(Attributes)]
struct Positions(#[attr(omit_if = String::is_empty)] String, u8);

fn main() {}
