//! Checks against public files that are not part of the project.
//!
//! Run them with `cargo test --test data -- --ignored`. They fail if `../shared/data` is absent.

mod catalog;
mod formats;
mod json;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::{Path, PathBuf};

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data").join(name)
}

fn text(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("cannot read {name}: {error}"))
}
