//! What the test binaries share.

#![allow(dead_code, reason = "each binary uses a part")]

use nullable_core::Errors;

/// Each error as `"path code"`, or as its code alone at the top. Success has none.
pub fn faults<T>(result: Result<T, Errors>) -> Vec<String> {
    let errors = result.err().into_iter().flatten();
    errors.map(|error| format!("{} {}", error.path(), error.code()).trim_start().to_owned()).collect()
}

/// What [`faults`] gives for success.
pub const NONE: [&str; 0] = [];

/// Derives all that a test needs of a model.
#[allow(unused_macros, reason = "each binary uses a part")]
macro_rules! models {
    ($($model:item)*) => {$(
        #[derive(nullable_core::Attributes, Debug, Clone, PartialEq)]
        $model
    )*};
}
