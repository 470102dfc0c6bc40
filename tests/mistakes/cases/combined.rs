use nullable_core::Attributes;

#[derive(Attributes)]
struct Owned {
    #[attr(output_only, read_only)]
    a: u8,
    #[attr(computed = 1)]
    b: u8,
    #[attr(computed = |c| *c, default = 1)]
    d: u8,
    c: u8,
}

#[derive(Attributes)]
struct Rules {
    #[attr(when(length = 2))]
    a: String,
    #[attr(when(|a| a == "x", trim))]
    b: String,
    #[attr(any_of(email))]
    c: String,
    #[attr(any_of(email, equal = field(a)))]
    d: String,
    #[attr(code = "x", examples = "a")]
    e: String,
    #[attr(fallback = "a", check_async = f)]
    f: String,
}

fn main() {}
