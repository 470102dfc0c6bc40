//! Counts work, and holds it to the size of the input.

pub fn bytes(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).bytes_total
}

/// Eight times the size may cost twice eight times as much, which leaves room for the logarithm of
/// a B-tree. Quadratic work would cost 64 times as much.
#[track_caller]
pub fn assert_linear(size: usize, cost: impl Fn(usize) -> u64) {
    let (small, large) = (cost(size), cost(size * 8));
    assert!(small > 0 && large <= small * 16, "the cost went from {small} to {large}");
}

pub fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}
