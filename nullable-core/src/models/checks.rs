//! The `check` and the `check_async` of a struct or an enum, whose fields are those of `record`.

use crate::data::Record;
use crate::errors::{Aim, Report, Rewording, StartCheck};
use crate::rules::CheckResult;

#[inline]
pub fn check_model<T, R: CheckResult>(
    report: &mut Report<'_>,
    record: Option<&'static Record>,
    model: &T,
    rewording: Rewording,
    check: impl FnOnce(&T) -> R,
) {
    let mark = report.mark();
    if report.is_whole() {
        check(model).report(report);
    }
    if report.has_errors_since(mark) {
        report.reword(mark, rewording);
        report.aim(mark, Aim::Model(record));
    }
}

pub fn check_model_async<T: Clone + Send + 'static>(
    report: &mut Report<'_>,
    record: Option<&'static Record>,
    model: &T,
    rewording: Rewording,
    start: StartCheck<T>,
) {
    let mark = report.mark();
    if report.is_whole() {
        report.defer(model, start, Aim::Model(record));
    }
    report.reword(mark, rewording);
}
