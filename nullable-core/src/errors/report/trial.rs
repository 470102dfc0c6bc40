//! Work whose errors are not the call's: a trial only counts them, and a capture hands them back.

use super::{CollectionNotes, Mark, Report};
use crate::errors::PendingError;

/// What becomes of a rule that is found broken while a value is read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BrokenRules {
    Reported,
    /// The trial goes on, to tell a value that breaks a rule from one that the type cannot hold.
    Noted {
        any: bool,
    },
}

/// How well a type takes a value that it has a place for. The best comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Valid,
    /// It was built, and breaks a rule.
    Invalid,
    /// A broken rule kept it from being built, as one of a conversion's `Repr` does.
    Blocked,
}

/// How often something was met that a trial leaves open: an async check, or a key that the input may not have.
#[derive(Clone, Copy, PartialEq)]
pub struct Postponed(pub(super) usize);

/// What a trial has set aside.
pub struct Trial {
    mark: Mark,
    keep: usize,
    stop: Mark,
    broken_rules: BrokenRules,
}

impl Report<'_> {
    /// Starts a trial, in which errors are only counted and the first one ends the work.
    pub(crate) fn begin_trial(&mut self) -> Trial {
        let trial =
            Trial { mark: self.mark(), keep: self.keep, stop: self.stop, broken_rules: self.broken_rules };
        self.keep = 0;
        self.stop = Mark::last_with(self.count.errors().min(Mark::HALTED));
        self.broken_rules = BrokenRules::Reported;
        trial
    }

    /// Forgets what the trial has found, and says whether there was no error.
    pub(crate) fn end_trial(&mut self, trial: Trial) -> bool {
        let mark = trial.mark;
        let is_clean = self.adopt_trial(trial, true);
        self.forget(mark);
        is_clean
    }

    /// Ends a trial whose value is kept, with its async checks, if that `is_built` and has no error. Says whether it is.
    pub(crate) fn adopt_trial(&mut self, trial: Trial, is_built: bool) -> bool {
        let is_kept = is_built && !self.has_errors_since(trial.mark) && !self.is_halted();
        self.keep = trial.keep;
        self.stop = trial.stop;
        self.broken_rules = trial.broken_rules;
        if !is_kept {
            self.forget(trial.mark);
        }
        is_kept
    }

    /// If it has changed over a trial, the value must be read again outside one.
    pub(crate) fn postponed(&self) -> Postponed {
        self.postponed
    }

    /// Starts a trial that a broken rule does not end.
    pub(crate) fn begin_fitting(&mut self) -> Trial {
        let trial = self.begin_trial();
        self.broken_rules = BrokenRules::Noted { any: false };
        trial
    }

    pub(crate) fn is_fitting(&self) -> bool {
        self.broken_rules != BrokenRules::Reported
    }

    /// `None` if the type has no place for the value.
    pub(crate) fn end_fitting(&mut self, trial: Trial, is_built: bool) -> Option<Fit> {
        let fit = match (is_built, self.broken_rules == BrokenRules::Noted { any: true }) {
            (true, false) => Fit::Valid,
            (true, true) => Fit::Invalid,
            (false, _) => Fit::Blocked,
        };
        self.end_trial(trial).then_some(fit)
    }

    /// Runs rules in the midst of reading, and says whether they hold. Async checks wait for the validation that follows.
    pub(crate) fn enforce(&mut self, rules: impl FnOnce(&mut Self)) -> bool {
        self.without_async_checks(|report| report.enforce_finally(rules))
    }

    /// As `enforce`, for a value that is not validated again.
    pub(crate) fn enforce_finally(&mut self, rules: impl FnOnce(&mut Self)) -> bool {
        if !self.is_fitting() {
            let mark = self.mark();
            rules(self);
            return !self.has_errors_since(mark);
        }
        let holds = self.passes(rules);
        if !holds {
            self.broken_rules = BrokenRules::Noted { any: true };
        }
        holds
    }

    /// Whether `check` finds nothing. What it finds is not reported.
    pub(crate) fn passes(&mut self, check: impl FnOnce(&mut Self)) -> bool {
        let trial = self.begin_trial();
        let set_fault = self.collections.set_fault.take();
        self.without_async_checks(check);
        self.collections.set_fault = set_fault;
        self.end_trial(trial)
    }

    /// Gives way to an empty report, and is kept until the capture ends.
    pub(crate) fn begin_capture(&mut self) -> Self {
        let limit = self.limit.max(1);
        let empty = Self {
            entries: Vec::new(),
            deferred: None,
            async_checks: self.async_checks.passed_over(),
            count: Mark::START,
            keep: limit,
            stop: Mark::last_with(limit),
            size: 0,
            fatal: None,
            collections: CollectionNotes::default(),
            broken_rules: BrokenRules::Reported,
            ..*self
        };
        std::mem::replace(self, empty)
    }

    /// The errors of the capture, in order.
    pub(crate) fn end_capture(&mut self, outer: Self) -> Vec<PendingError> {
        let Self { mut entries, fatal, .. } = std::mem::replace(self, outer);

        if let Some(fatal) = fatal {
            self.halt(|| fatal);
        }
        PendingError::sort(&mut entries);
        entries
    }
}
