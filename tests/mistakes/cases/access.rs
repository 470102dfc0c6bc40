use nullable_core::Attributes;

#[derive(Attributes)]
struct Hidden {
    #[attr(output_only, write_only)]
    a: u8,
    #[attr(internal, read_only)]
    b: u8,
    #[attr(internal, required)]
    c: Option<u8>,
    #[attr(internal, omit_default)]
    d: u8,
    #[attr(write_only, computed = |a| *a)]
    e: u8,
}

#[derive(Attributes)]
struct Named {
    #[attr(identity, write_only)]
    a: u8,
    #[attr(identity, internal)]
    b: u8,
    #[attr(identity, computed = |a| *a)]
    c: u8,
}

fn main() {}
