//! `check`.

use super::RuleRunner;
use crate::description::Rule;
use crate::errors::{Error, Errors, Report};

/// The result of a `check`.
#[diagnostic::on_unimplemented(
    message = "a check cannot return `{Self}`",
    label = "return `Result<(), Error>`, or `Errors` or `Vec<Error>` in its place for several",
    note = "for a check that awaits, write `check_async`"
)]
pub trait CheckResult {
    fn report(self, report: &mut Report<'_>);
}

macro_rules! verdicts {
    ($($error:ty: $errors:expr),*) => {$(
        impl CheckResult for Result<(), $error> {
            #[inline]
            fn report(self, report: &mut Report<'_>) {
                for error in self.err().into_iter().flat_map($errors) {
                    report.add(|| error);
                }
            }
        }
    )*};
}

verdicts!(Error: Some, Errors: Errors::into_iter, Vec<Error>: Vec::into_iter);

#[inline]
pub fn check<V, R: CheckResult>(rules: &mut RuleRunner<'_, '_, V>, check: impl FnOnce(&V) -> R) {
    match rules.value {
        Some(value) => check(value).report(rules.report),
        None => rules.list(|| Rule::Custom),
    }
}
