//! Async checks. Validation only notes them, each with a copy of its value, and gives each a path as it would
//! an error. They run once the reader is done with.

use std::pin::Pin;

use super::branches::Branch;
use super::{Aim, Mark, Report};
use crate::data::{AsyncChecks, Context, Settings};
use crate::errors::{CheckError, Errors, PathLevel, PendingError, Rewording};

pub type Checking<'c> = Pin<Box<dyn Future<Output = Result<(), CheckError>> + Send + 'c>>;

pub type StartCheck<V> = for<'c> fn(V, Context<'c>) -> Checking<'c>;

pub(super) type Start = Box<dyn for<'c> FnOnce(Context<'c>) -> Checking<'c> + Send>;

pub struct Check {
    pub(super) changes: Changes,
    pub(super) start: Start,
    /// That of the function which the model has for it.
    pub(super) address: usize,
}

/// What would have become of its errors on their way out, had they been there.
pub(super) struct Changes {
    aim: Aim,
    pub(super) rewording: Rewording,
    pub(super) is_on_key: bool,
    /// For a flattened model, whose errors have yet to name a key.
    pub(super) prefix: String,
}

/// The checks of a report. The first one brings this, so a program that has none links none of it.
///
/// A method with a `mark` is about the checks that came after it.
pub(super) trait Deferred: Send {
    fn nest(&mut self, mark: Mark, level: &PathLevel);
    fn prefix_keys(&mut self, mark: Mark, prefix: &str);
    fn reword(&mut self, mark: Mark, rewording: Rewording);
    fn blame_key(&mut self, mark: Mark);
    fn forget(&mut self, mark: Mark);
    /// Adds them all to another report.
    fn move_to(self: Box<Self>, report: &mut Report<'_>);
    /// Gives each check a branch of its own, with its whole path.
    fn unshare(&mut self);
    fn branches(&mut self) -> &mut Vec<Branch>;
}

impl Report<'_> {
    pub(crate) fn defer<V: Clone + Send + 'static>(&mut self, value: &V, start: StartCheck<V>, aim: Aim) {
        if self.async_checks != AsyncChecks::Absent {
            self.postponed.0 += 1;
        }
        if self.async_checks == AsyncChecks::Noted {
            let value = value.clone();
            self.add_branch(Branch::of(Check {
                changes: Changes { aim, rewording: Rewording::NONE, is_on_key: false, prefix: String::new() },
                start: Box::new(move |context| start(value, context)),
                address: start as usize,
            }));
        }
    }

    pub(crate) fn is_async(&self) -> bool {
        self.async_checks == AsyncChecks::Noted
    }

    pub(super) fn without_async_checks<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.async_checks;
        self.async_checks = outer.passed_over();
        let outcome = work(self);
        self.async_checks = outer;
        outcome
    }
}

impl Changes {
    /// The errors of a check, with their paths from its value.
    pub(super) fn entries(&self, errors: Errors) -> Vec<PendingError> {
        let mut report = Report::new(&Settings::DEFAULT);
        report.keep = usize::MAX;
        report.max_size = usize::MAX;
        errors.into_iter().for_each(|error| _ = report.add(|| error));
        report.reword(Mark::START, self.rewording);
        report.aim(Mark::START, self.aim);
        report.prefix_keys(Mark::START, &self.prefix);
        if self.is_on_key {
            report.blame_key(Mark::START);
        }
        report.entries
    }
}
