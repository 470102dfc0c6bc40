//! The model and the laws of the property tests, for the fuzz targets.
//!
//! From the root of the repository, with `json`, `model`, `form` or `path` as the target:
//!
//! ```sh
//! mkdir -p fuzz/corpus/json
//! cargo fuzz run -s none json fuzz/corpus/json fuzz/seeds/json -- -dict=fuzz/dictionary -max_total_time=600 -timeout=10
//! ```

#[path = "../tests/proof/shared/mod.rs"]
mod shared;

pub use shared::laws;
pub use shared::model::Everything;
