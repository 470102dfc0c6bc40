//! What a release wrote opens whole in every later one.
//!
//! Each `version-N.jsonl` was written by the release of that format version, and is never edited. To record a new
//! one, give it a module here, copy this folder into a checkout of its release, and run there:
//!
//! ```sh
//! cargo test --test stored --all-features -- --ignored --nocapture version_3::record | grep '^{'
//! ```

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod case;
mod version_1;
mod version_2;
mod version_3;

use std::fmt::Debug;

use nullable_core::Attributes;

/// Something that is done with the value of each case.
trait Visitor {
    fn visit<T: Attributes + PartialEq + Debug>(&mut self, case: &str, value: T);
}
