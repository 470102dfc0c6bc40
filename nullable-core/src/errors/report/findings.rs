//! What is left of a report once the reading is done: errors to sort and to cut, and async checks to run.

use std::mem::take;

use super::Report;
use super::deferred::{Check, Deferred};
use super::places::{Places, Soundness};
use crate::data::Context;
use crate::errors::{CheckError, Error, Errors, PendingError, messages, size};

pub struct Findings {
    entries: Vec<PendingError>,
    deferred: Option<Box<dyn Deferred>>,
    fatal: Option<Error>,
    count: usize,
    limit: usize,
    max_size: usize,
}

impl From<Error> for Findings {
    fn from(fatal: Error) -> Self {
        Self { entries: Vec::new(), deferred: None, fatal: Some(fatal), count: 1, limit: 1, max_size: 0 }
    }
}

impl Report<'_> {
    /// `Ok` if it has no error, and no check to run.
    #[inline]
    pub(crate) fn outcome(&mut self) -> Result<(), Findings> {
        if self.is_clean() { Ok(()) } else { Err(self.take_findings()) }
    }

    #[cold]
    pub(crate) fn take_findings(&mut self) -> Findings {
        Findings {
            entries: take(&mut self.entries),
            deferred: self.deferred.take(),
            fatal: self.fatal.take(),
            count: self.count.errors(),
            limit: self.limit,
            max_size: self.max_size,
        }
    }
}

impl Findings {
    /// The result of a call that has not come through clean.
    #[cold]
    pub(crate) fn into_errors(mut self) -> Errors {
        if let Some(fatal) = self.fatal {
            return fatal.into();
        }
        PendingError::sort(&mut self.entries);
        let mut errors: Vec<_> = self.entries.into_iter().map(PendingError::into_error).collect();
        if size::cut(&mut errors, self.max_size) || errors.len() < self.count.min(self.limit) {
            errors.push(messages::errors_too_large(self.max_size));
        } else if self.count > errors.len() {
            errors.push(messages::too_many_errors(self.limit));
        }
        debug_assert!(!errors.is_empty(), "a failure is always reported");
        Errors(errors)
    }

    /// Runs the async checks in turn. A context is not `Send`, so it is asked for anew each time.
    pub(crate) async fn settle<'c>(
        mut self,
        context: &(dyn Fn() -> Context<'c> + Sync),
    ) -> Result<(), CheckError> {
        let branches = self.deferred.take().map(|mut deferred| take(deferred.branches()));
        let (places, checks) = Places::of(branches.unwrap_or_default());
        let mut soundness = None;
        for (place, Check { changes, start, .. }) in checks {
            // Once errors were dropped, nobody knows which values are sound.
            if self.count > self.entries.len() {
                break;
            }
            let is_sound = self.entries.is_empty()
                || soundness.get_or_insert_with(|| Soundness::new(&places)).is_sound(place, &self.entries);
            if !is_sound {
                continue;
            }
            let checking = start(context());
            match checking.await {
                Ok(()) => {}
                Err(CheckError::Invalid(errors)) => {
                    self.count += errors.len();
                    for mut entry in changes.entries(errors) {
                        entry.levels.extend(places.levels(place));
                        self.entries.push(entry);
                    }
                    self.entries.truncate(self.limit);
                }
                Err(unavailable) => return Err(unavailable),
            }
        }
        if self.count == 0 { Ok(()) } else { Err(self.into_errors().into()) }
    }
}
