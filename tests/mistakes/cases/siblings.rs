use nullable_core::Attributes;

#[derive(Attributes)]
#[attr(rename_all = "camelCase")]
struct Unknown {
    new_password: String,
    #[attr(equal = field(newPassword))]
    again: String,
    #[attr(default = |nothing| 1, min = field(a))]
    a: u8,
    #[attr(max = field(self.a), multiple_of = field(a))]
    b: u8,
    #[attr(required_if = |hidden| *hidden)]
    c: Option<u8>,
    #[attr(skip)]
    hidden: bool,
    #[attr(default = |(a, b)| a, fallback = |a| *a)]
    d: u8,
    #[attr(each(max = field(a)))]
    e: Vec<u8>,
}

#[derive(Attributes)]
struct Cycle {
    #[attr(default = |b| *b)]
    a: u8,
    #[attr(default = |c| *c)]
    b: u8,
    #[attr(missing = |a| *a)]
    c: u8,
}

#[derive(Attributes)]
struct Positions(u8, #[attr(min = field(first))] u8);

fn main() {}
