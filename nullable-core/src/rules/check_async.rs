//! `check_async`.

use super::RuleRunner;
use crate::description::Rule;
use crate::errors::{Aim, CheckError, Error, Errors, StartCheck};

/// The result of a `check_async`.
#[diagnostic::on_unimplemented(
    message = "an async check cannot give `{Self}`",
    label = "give `Result<(), CheckError>`, or what a `check` would return"
)]
pub trait AsyncCheckResult {
    fn verdict(self) -> Result<(), CheckError>;
}

macro_rules! verdicts {
    ($($error:ty: $verdict:expr),*) => {$(
        impl AsyncCheckResult for Result<(), $error> {
            fn verdict(self) -> Result<(), CheckError> {
                self.or_else($verdict).map_err(CheckError::from)
            }
        }
    )*};
}

verdicts!(CheckError: Err::<(), _>, Error: Err::<(), _>, Errors: Err::<(), _>, Vec<Error>: Errors::check);

pub fn check_async<V: Clone + Send + 'static>(rules: &mut RuleRunner<'_, '_, V>, start: StartCheck<V>) {
    match rules.value {
        Some(value) => rules.report.defer(value, start, Aim::Value),
        None => rules.list(|| Rule::Custom),
    }
}

/// What the `__refuse_async` of a model with an async check calls.
pub fn refuse_sync_call<Model, const VALIDATES: bool>() {
    const {
        assert!(
            !VALIDATES,
            "this model has a `check_async`, which a sync call would skip: call `parse_async`, `validate_async`, `patch_async` or `next_async`"
        );
    }
}
