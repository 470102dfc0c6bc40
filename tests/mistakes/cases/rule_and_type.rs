use nullable_core::Attributes;

// One build finds the mistakes in the options and those in the types.
#[derive(Attributes)]
struct Mixed {
    #[attr(requird)]
    a: u8,
    #[attr(email)]
    b: u8,
    #[attr(nullable)]
    c: u8,
    d: std::time::Instant,
}

fn main() {}
