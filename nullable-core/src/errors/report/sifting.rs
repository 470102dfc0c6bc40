//! Validating apart, to report only some of what is found.

use super::{Mark, Report};
use crate::errors::PendingError;

/// An error, or an async check that is still to run.
pub struct Finding<'f> {
    /// For a check it has a path, and a blank for its error.
    pub place: &'f PendingError,
    /// Tells a check from the others of its value.
    pub check: Option<usize>,
}

impl Report<'_> {
    /// Has `check` validate, and takes over the findings that `keep` asks for. It may turn down `surplus` of them,
    /// beside all that the limits leave room for.
    pub(crate) fn sift(
        &mut self,
        surplus: usize,
        check: &dyn Fn(&mut Report<'_>),
        keep: &mut dyn FnMut(Finding<'_>) -> bool,
    ) {
        let limit = self.limit.saturating_add(surplus).saturating_add(1).min(Mark::HALTED / 4);
        let mut apart = Report {
            entries: Vec::new(),
            deferred: None,
            count: Mark::START,
            keep: limit,
            stop: Mark::last_with(limit),
            limit,
            max_size: usize::MAX,
            size: 0,
            fatal: None,
            ..*self
        };
        check(&mut apart);
        apart.entries.retain(|place| keep(Finding { place, check: None }));
        if let Some(deferred) = &mut apart.deferred {
            deferred.unshare();
            deferred.branches().retain(|branch| {
                keep(Finding {
                    place: &branch.place,
                    check: branch.check.as_ref().map(|check| check.address),
                })
            });
        }
        self.absorb(apart);
    }
}
