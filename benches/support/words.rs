//! Seeded text.

use std::ops::RangeInclusive;

use fastrand::Rng;

/// Three to nine small letters.
pub fn word(random: &mut Rng) -> String {
    (0..random.usize(3..10)).map(|_| random.lowercase()).collect()
}

/// Words with a space between each two.
pub fn words(random: &mut Rng, count: RangeInclusive<usize>) -> String {
    let count = random.usize(count);
    Vec::from_iter((0..count).map(|_| word(random))).join(" ")
}
