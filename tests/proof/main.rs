//! Properties, limits and allocation counts.
//!
//! The properties are seeded. `PROPTEST_RNG_SEED` and `PROPTEST_CASES` make them search elsewhere
//! and for longer.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod allocations;
mod cases;
mod crossings;
mod differences;
mod documents;
mod fast_paths;
mod json;
mod life;
mod like_serde;
mod limits;
mod patch_to;
mod properties;
mod regressions;
mod shared;
