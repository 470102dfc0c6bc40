//! Async checks. Validation only notes them, each with a copy of its value, and gives each a path as it would
//! an error. They run once the reader is done with.

use std::pin::Pin;

use super::{Aim, Mark, Report};
use crate::data::{AsyncChecks, Context, Settings};
use crate::errors::{CheckError, Error, Errors, PendingError, Rewording};

pub type Checking<'c> = Pin<Box<dyn Future<Output = Result<(), CheckError>> + Send + 'c>>;

pub type StartCheck<V> = for<'c> fn(V, Context<'c>) -> Checking<'c>;

pub(super) type Start = Box<dyn for<'c> FnOnce(Context<'c>) -> Checking<'c> + Send>;

pub struct Deferred {
    /// Its levels are those of the value. Its error is a blank.
    pub(super) place: PendingError,
    pub(super) changes: Changes,
    pub(super) start: Start,
}

/// What would have become of its errors on their way out, had they been there.
pub(super) struct Changes {
    aim: Aim,
    pub(super) rewording: Rewording,
    pub(super) is_on_key: bool,
    /// For a flattened model, whose errors have yet to name a key.
    pub(super) prefix: String,
}

impl Report<'_> {
    pub(crate) fn defer<V: Clone + Send + 'static>(&mut self, value: &V, start: StartCheck<V>, aim: Aim) {
        if self.async_checks != AsyncChecks::Absent {
            self.postponed.0 += 1;
        }
        if self.async_checks == AsyncChecks::Noted {
            let value = value.clone();
            self.add_deferred(Deferred {
                place: PendingError::here(Error::new("", "")),
                changes: Changes { aim, rewording: Rewording::NONE, is_on_key: false, prefix: String::new() },
                start: Box::new(move |context| start(value, context)),
            });
        }
    }

    pub(super) fn add_deferred(&mut self, check: Deferred) {
        self.deferred.push(check);
        self.count.count_check();
    }

    pub(super) fn deferred_since(&mut self, mark: Mark) -> &mut [Deferred] {
        self.deferred.get_mut(mark.checks()..).unwrap_or_default()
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
    /// The errors of a check on the value at `place`.
    pub(super) fn entries(&self, errors: Errors, place: &PendingError) -> Vec<PendingError> {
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
        report.entries.iter_mut().for_each(|entry| entry.levels.extend_from_slice(&place.levels));
        report.entries
    }
}
