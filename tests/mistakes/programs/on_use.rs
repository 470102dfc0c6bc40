use std::collections::BTreeMap;

use models::Attributes;

#[derive(Attributes)]
#[attr(crate = models, context = u8)]
struct Team {
    #[attr(max = *context)]
    seats: u8,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Generic<T> {
    #[attr(nullable)]
    a: Vec<T>,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct ListKeys {
    a: BTreeMap<Vec<u8>, u8>,
}

fn main() {
    let _ = Team::parse("{}");
    let _ = Generic::<u8>::parse("{}");
    let _ = ListKeys::parse("{}");
}
