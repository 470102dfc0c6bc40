//! What the benchmarks share.

pub mod chart;
pub mod program;
pub mod race;
pub mod words;
