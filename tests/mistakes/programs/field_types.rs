use models::Attributes;

struct Foreign;

#[derive(Attributes)]
#[attr(crate = models)]
struct Plain {
    a: Foreign,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Wrapped {
    #[attr(nullable)]
    a: Option<Foreign>,
    b: Vec<std::time::Instant>,
    c: &'static str,
}

#[derive(Attributes)]
#[attr(crate = models)]
enum Variant {
    A(Foreign),
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Options {
    #[attr(default = Foreign, check = |_| Ok::<(), models::Error>(()))]
    a: Foreign,
    #[attr(each(required))]
    b: Vec<Foreign>,
    #[attr(with = models::with::text)]
    c: Foreign,
    #[attr(with = std::fmt)]
    d: Foreign,
    #[attr(flatten)]
    e: Foreign,
}

fn main() {}
