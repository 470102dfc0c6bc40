//! What must hold for any input. Each law panics if it is broken.

pub mod crossed;
pub mod form;
pub mod json;
pub mod life;
pub mod model;
pub mod path;

use nullable_core::{Errors, Path};

/// Errors print one a line with nothing for a terminal to act on, and their paths read back.
pub fn errors_are_inert(errors: &Errors) {
    let printed = errors.to_string();
    assert_eq!(printed.split('\n').count(), errors.len(), "{printed:?}");
    assert!(!printed.contains(|c: char| c.is_control() && c != '\n'), "{printed:?}");
    for error in errors {
        assert_eq!(error.path().to_string().parse::<Path>().as_ref(), Ok(error.path()));
    }
}
