use nullable_core::Attributes;

#[derive(Attributes)]
struct Order {
    gift: Option<bool>,
    flags: Vec<bool>,
    count: u8,
    #[attr(required_if = |gift| gift)]
    a: Option<String>,
    #[attr(when(|flags| flags.first().unwrap(), min_length = 2))]
    b: Option<String>,
    #[attr(required_if = |count| count + 1)]
    c: Option<String>,
}

fn main() {}
