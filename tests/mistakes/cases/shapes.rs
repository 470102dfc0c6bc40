use nullable_core::Attributes;

#[derive(Attributes)]
struct Borrowed<'a> {
    name: &'a str,
}

#[derive(Attributes)]
union Bits {
    integer: u32,
}

#[derive(Attributes)]
enum Never {}

#[derive(Attributes)]
#[attr(transparent)]
struct Two {
    a: u8,
    b: u8,
}

#[derive(Attributes)]
#[attr(untagged, tag = "type")]
enum Untagged {
    A,
    B,
    #[attr(rename = "c")]
    C(u8),
}

#[derive(Attributes)]
#[attr(content = "data")]
enum NoTag {
    A(u8),
    #[attr(alias = "A")]
    B,
}

#[derive(Attributes)]
#[attr(tag = "t", content = "t")]
enum SameKey {
    A(u8),
}

#[derive(Attributes)]
#[attr(tag = "kind")]
enum Internal {
    Pair(u8, u8),
    Named { kind: u8 },
}

fn main() {}
