//! The shapes that everyday types have, each beside serde doing the same work. Only ours checks any rule.
//!
//! `.ci/instructions/run` counts the instructions of these races, so their data is seeded and has no hash map.

mod bridge;
mod enums;
mod flat;
mod json;
mod patches;
mod product;
mod structs;
mod trees;

use fastrand::Rng;

/// The inputs of one race.
fn seeded<T>(mut make: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    let mut random = Rng::with_seed(20);
    (0..300).map(|_| make(&mut random)).collect()
}

fn price(random: &mut Rng) -> f64 {
    f64::from(random.u32(50..100_000)) / 100.0
}

fn main() {
    structs::run();
    enums::run();
    flat::run();
    patches::run();
    bridge::run();
    trees::run();
}
