use models::{Attributes, Field};

#[derive(Attributes)]
#[attr(crate = models)]
struct Misfits {
    #[attr(email)]
    a: u8,
    #[attr(email)]
    b: Vec<String>,
    #[attr(min = 1)]
    c: Field<String>,
    #[attr(min_length = 1)]
    d: Option<u8>,
    #[attr(positive)]
    e: bool,
    #[attr(unique)]
    f: String,
    #[attr(trim)]
    g: u8,
    #[attr(each(min = 1))]
    h: u8,
    #[attr(keys(min = 1))]
    i: Vec<u8>,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Operands {
    #[attr(default = "1")]
    a: u8,
    #[attr(min = 0.5)]
    b: u8,
    #[attr(one_of = ["a"])]
    c: u8,
    #[attr(check = |_| true)]
    d: u8,
    #[attr(default = String::from("1"))]
    e: u8,
    #[attr(transform = |text| text.len())]
    f: String,
    #[attr(min = field(f))]
    g: u8,
    #[attr(equal = field(f))]
    h: u8,
}

fn main() {}

#[derive(Attributes)]
#[attr(crate = models)]
struct Seats(u32);

#[derive(Attributes)]
#[attr(crate = models)]
struct Wrapped {
    #[attr(email)]
    seats: Seats,
    #[attr(one_of = ["a"])]
    spare: Seats,
    #[attr(min = field(seats))]
    price: f64,
}
