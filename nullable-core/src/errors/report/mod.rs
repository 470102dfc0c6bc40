//! Collects the errors of one call.
//!
//! Nothing tracks the current path. A container notes the count of errors before each child, and
//! only if the count has grown puts its own level in front of the new ones.

mod aim;
mod branches;
mod collections;
mod deferred;
mod findings;
mod mark;
mod places;
mod sifting;
mod trial;

pub use aim::Aim;
pub use branches::Branch;
use collections::CollectionNotes;
use deferred::Deferred;
pub use deferred::StartCheck;
pub use findings::Findings;
use mark::Mark;
pub use sifting::Finding;
pub use trial::Fit;
use trial::{BrokenRules, Postponed};

use super::params::Param;
use super::{Error, Fault, PathLevel, PendingError, Rewording, messages};
use crate::data::{AsyncChecks, Context, Key, OutputOnlyKeys, Path, Segment, Settings};

/// Says that a value could not be built, and that the report knows why.
#[derive(Clone, Copy, Debug)]
pub struct Failed;

/// How much of the value that was asked for is being validated.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Whole,
    /// Rules across fields would mislead, and do not run.
    Part,
}

/// Who gets the errors.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    Program,
    /// It can neither know nor mend the faults of an internal field.
    Client,
}

pub struct Report<'a> {
    /// The first errors. Those past `keep` are only counted.
    entries: Vec<PendingError>,
    deferred: Option<Box<dyn Deferred>>,
    async_checks: AsyncChecks,
    postponed: Postponed,
    /// Of all errors and async checks so far.
    count: Mark,
    /// How many errors are kept: `limit`, or none in a trial.
    keep: usize,
    /// Work is given up once the count passes this.
    stop: Mark,
    limit: usize,
    max_size: usize,
    /// Follows the size of the kept errors as they grow, so that their memory has a bound too.
    size: usize,
    /// An error that ends the call and is its only one: bad syntax, or a limit.
    fatal: Option<Error>,
    pub(crate) collections: CollectionNotes,
    scope: Scope,
    pub(crate) audience: Audience,
    broken_rules: BrokenRules,
    pub context: Context<'a>,
}

impl<'a> Report<'a> {
    #[inline]
    pub(crate) fn new(settings: &Settings<'a>) -> Self {
        let limit = settings.limits.errors.min(Mark::HALTED / 4);
        Self {
            entries: Vec::new(),
            deferred: None,
            async_checks: settings.async_checks,
            postponed: Postponed(0),
            count: Mark::START,
            keep: limit,
            stop: Mark::last_with(limit),
            limit,
            max_size: settings.limits.error_bytes,
            size: 0,
            fatal: None,
            collections: CollectionNotes::default(),
            scope: Scope::Whole,
            audience: match settings.limits.output_only {
                OutputOnlyKeys::Trusted => Audience::Program,
                OutputOnlyKeys::Refused | OutputOnlyKeys::Ignored => Audience::Client,
            },
            broken_rules: BrokenRules::Reported,
            context: settings.context,
        }
    }

    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        self.count
    }

    #[inline]
    pub(crate) fn has_errors_since(&self, mark: Mark) -> bool {
        self.count.errors() != mark.errors()
    }

    /// Whether an error or an async check has come.
    #[inline]
    pub(crate) fn changed(&self, since: Mark) -> bool {
        self.count != since
    }

    #[inline]
    pub(crate) fn is_clean(&self) -> bool {
        self.count == Mark::START
    }

    /// `Err` when more work is pointless. Callers return at once, wherever the reader stands.
    #[inline]
    pub(crate) fn proceed(&self) -> Result<(), Failed> {
        if self.count > self.stop { Err(Failed) } else { Ok(()) }
    }

    /// Whether rules across fields would see the value that was asked for.
    #[inline]
    pub fn is_whole(&self) -> bool {
        self.scope == Scope::Whole
    }

    /// A report on a value that the program has, and no client has sent.
    pub(crate) fn for_program(settings: &Settings<'a>) -> Self {
        Self { audience: Audience::Program, ..Self::new(settings) }
    }

    /// Has `check` validate a value that a patch was applied to only in part.
    pub(crate) fn check_part(&mut self, check: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.scope, Scope::Part);
        check(self);
        self.scope = outer;
    }

    /// Whether the next error would be kept, not only counted.
    pub(crate) fn is_listening(&self) -> bool {
        self.count.errors() < self.keep && self.count.errors() == self.entries.len()
    }

    pub(crate) fn is_halted(&self) -> bool {
        self.fatal.is_some()
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn add(&mut self, error: impl FnOnce() -> Error) -> Failed {
        if self.is_listening() {
            self.keep_error(error());
        }
        self.count.count_error();
        Failed
    }

    #[cold]
    pub(crate) fn add_at(
        &mut self,
        level: impl FnOnce() -> PathLevel,
        error: impl FnOnce() -> Error,
    ) -> Failed {
        let mark = self.mark();
        self.add(error);
        self.nest(mark, level);
        Failed
    }

    /// Adds an error that a capture found, with the path that it has so far.
    pub(crate) fn add_entry(&mut self, entry: PendingError) {
        if self.is_listening() {
            self.keep_entry(entry);
        }
        self.count.count_error();
    }

    /// Adds the error for a key that the input may not have. A variant is chosen as if it were allowed, so that it cannot
    /// fall to another one, which keeps it in a map.
    pub(crate) fn add_output_only_key(&mut self, path: Path) {
        self.postponed.0 += 1;
        if !self.is_fitting() {
            let entry = PendingError::below(messages::output_only().at_path(path));
            self.add_entry(PendingError { fault: Fault::OutputOnlyKey, ..entry });
        }
    }

    fn keep_error(&mut self, error: Error) {
        self.keep_entry(PendingError::below(error));
    }

    fn keep_entry(&mut self, entry: PendingError) {
        let size = entry.least_size();
        self.entries.push(entry);
        self.grow(size);
    }

    /// Lets go of the errors that can no longer fit. Waiting for twice the limit keeps that rare.
    fn grow(&mut self, bytes: usize) {
        self.size += bytes;
        if self.size / 2 > self.max_size {
            self.size = 0;
            let fits = |entry: &&PendingError| {
                let size = self.size + entry.least_size();
                (size <= self.max_size).then(|| self.size = size).is_some()
            };
            let fitting = self.entries.iter().take_while(fits).count();
            self.entries.truncate(fitting);
        }
    }

    #[cold]
    pub(crate) fn halt(&mut self, error: impl FnOnce() -> Error) -> Failed {
        self.fatal.get_or_insert_with(error);
        self.count = Mark::new(self.count.errors().max(Mark::HALTED) + 1, self.count.checks());
        Failed
    }

    /// The kept errors that came after `mark`.
    fn since(&mut self, mark: Mark) -> &mut [PendingError] {
        self.entries.get_mut(mark.errors()..).unwrap_or_default()
    }

    /// Puts `level` in front of the path of each error that came after `mark`.
    #[inline]
    pub(crate) fn nest(&mut self, mark: Mark, level: impl FnOnce() -> PathLevel) {
        if self.changed(mark) && self.has_kept_since(mark) {
            self.push_level(mark, level());
        }
    }

    /// As `nest`, for a declared key.
    #[inline]
    pub(crate) fn nest_under(&mut self, mark: Mark, key: &Key) {
        if self.changed(mark) {
            self.nest_errors_under(mark, key);
        }
    }

    #[cold]
    #[inline(never)]
    fn nest_errors_under(&mut self, mark: Mark, key: &Key) {
        self.nest(mark, || PathLevel::declared(key));
    }

    /// Ends the work on a child: nests its errors, and says whether to go on.
    #[inline]
    pub(crate) fn leave(&mut self, mark: Mark, level: impl FnOnce() -> PathLevel) -> Result<(), Failed> {
        if self.changed(mark) { self.leave_with_errors(mark, level) } else { Ok(()) }
    }

    #[cold]
    #[inline(never)]
    fn leave_with_errors(&mut self, mark: Mark, level: impl FnOnce() -> PathLevel) -> Result<(), Failed> {
        let level = self.has_kept_since(mark).then(level);
        self.leave_under(mark, level)
    }

    #[inline(never)]
    fn leave_under(&mut self, mark: Mark, level: Option<PathLevel>) -> Result<(), Failed> {
        level.into_iter().for_each(|level| self.push_level(mark, level));
        self.proceed()
    }

    /// Whether an error or an async check that has a path came after `mark`.
    #[inline(never)]
    fn has_kept_since(&self, mark: Mark) -> bool {
        mark.errors() < self.entries.len() || mark.checks() < self.count.checks()
    }

    /// Replaces the messages, or the codes, of the errors that came after `mark`.
    pub(crate) fn reword(&mut self, mark: Mark, rewording: Rewording) {
        self.since(mark).iter_mut().for_each(|entry| rewording.change(&mut entry.error));
        self.deferred.iter_mut().for_each(|checks| checks.reword(mark, rewording));
    }

    pub(crate) fn aim(&mut self, mark: Mark, aim: Aim) {
        self.since(mark).iter_mut().for_each(|entry| aim.direct(&mut entry.levels));
    }

    /// Says that the errors after `mark` are about a map's key, which has the same path as its value.
    #[inline]
    pub(crate) fn blame_key(&mut self, mark: Mark) {
        if self.changed(mark) {
            self.blame_key_since(mark);
        }
    }

    #[cold]
    fn blame_key_since(&mut self, mark: Mark) {
        for PendingError { error, .. } in self.since(mark) {
            let lead = if error.message().starts_with("must ") { "the key" } else { "as a key," };
            error.0.message = format!("{lead} {}", error.message()).into();
            error.0.params.add("key".into(), Param::Flag(true));
        }
        self.deferred.iter_mut().for_each(|checks| checks.blame_key(mark));
    }

    /// Puts `prefix` before the first key in the path of each error that came after `mark`.
    pub(crate) fn prefix_keys(&mut self, mark: Mark, prefix: &str) {
        for entry in self.since(mark) {
            if let Some(Segment::Key(key)) = entry.first_segment() {
                key.insert_str(0, prefix);
            }
        }
        self.deferred.iter_mut().for_each(|checks| checks.prefix_keys(mark, prefix));
    }

    /// Drops the errors and the async checks that came after `mark`, unless the call has halted.
    pub(crate) fn forget(&mut self, mark: Mark) {
        if !self.is_halted() {
            self.count = mark;
            self.entries.truncate(mark.errors());
            self.deferred.iter_mut().for_each(|checks| checks.forget(mark));
            self.collections.forget(mark);
        }
    }

    #[cold]
    fn push_level(&mut self, mark: Mark, level: PathLevel) {
        self.deferred.iter_mut().for_each(|checks| checks.nest(mark, &level));
        let entries = self.since(mark);
        let added = entries.len() * level.least_size();
        let [earlier @ .., last] = entries else { return };
        earlier.iter_mut().for_each(|entry| entry.levels.push(level.clone()));
        last.levels.push(level);
        self.grow(added);
    }

    /// The kept errors and the async checks, to change the names in their paths.
    pub(crate) fn take_paths(&mut self) -> Paths {
        Paths { entries: std::mem::take(&mut self.entries), deferred: self.deferred.take() }
    }

    pub(crate) fn put_back(&mut self, paths: Paths) {
        self.entries = paths.entries;
        self.deferred = paths.deferred;
    }

    /// Takes over all that another report has found.
    pub(crate) fn absorb(&mut self, other: Report<'_>) {
        other.entries.into_iter().for_each(|entry| self.add_entry(entry));
        other.deferred.into_iter().for_each(|checks| checks.move_to(self));
        self.postponed.0 += other.postponed.0;
    }
}

/// All that has a path, taken out of a report.
pub struct Paths {
    entries: Vec<PendingError>,
    deferred: Option<Box<dyn Deferred>>,
}

impl Paths {
    /// Each with its whole path.
    pub(crate) fn iter_mut(&mut self) -> impl Iterator<Item = &mut PendingError> {
        self.deferred.iter_mut().for_each(|checks| checks.unshare());
        let (entries, branches) = self.split();
        entries.iter_mut().chain(branches.iter_mut().map(|branch| &mut branch.place))
    }

    /// The errors, and the tree of the checks.
    pub(crate) fn split(&mut self) -> (&mut [PendingError], &mut [Branch]) {
        (&mut self.entries, self.deferred.as_mut().map_or(&mut [], |checks| checks.branches()))
    }
}
