//! What the benchmarks share.

pub mod program;
pub mod race;
pub mod words;
