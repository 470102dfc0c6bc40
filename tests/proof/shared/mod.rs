//! What the property tests and the fuzz targets have in common.

pub mod crossed;
pub mod dice;
pub mod laws;
pub mod model;
pub mod own;
pub mod record;
