//! Runs a property on seeded cases.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner, contextualize_config};

/// Text that matches `regex`. A bare `&str` as a strategy would compile it again for each case.
pub fn matching(regex: &str) -> BoxedStrategy<String> {
    proptest::string::string_regex(regex).unwrap().boxed()
}

/// Panics with the smallest case on which `property` panics.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let config =
        Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(contextualize_config(config)).run(&strategy, |case| {
        property(case);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// As [`for_all`], for a property that says whether its case was valid. A property proves little
/// on cases of one kind, so each kind must make up a fifth of them.
#[track_caller]
pub fn for_valid_and_invalid<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value) -> bool) {
    let counts = [Cell::new(0), Cell::new(0)];
    for_all(cases, strategy, |case| counts[usize::from(property(case))].update(|count| count + 1));
    let [invalid, valid] = counts.map(Cell::into_inner);
    assert!(valid.min(invalid) * 5 >= valid + invalid, "{valid} cases were valid and {invalid} invalid");
}
