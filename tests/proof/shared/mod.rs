//! What the property tests and the fuzz targets have in common.

pub mod crossed;
pub mod laws;
pub mod model;
pub mod own;
