//! The paths of async checks, as a tree. A level is kept once for all checks below it, so a deep value costs no
//! more than a flat one.

use std::mem::take;

use super::deferred::{Changes, Check, Deferred};
use super::{Mark, Report};
use crate::data::Segment;
use crate::errors::{Error, PathLevel, PendingError, Rewording};

/// A stretch of path, and the checks that it leads to.
pub struct Branch {
    /// Its levels are that stretch. Its error is a blank.
    pub place: PendingError,
    /// Those that go on from its end, in the order that their checks run.
    pub forks: Vec<Branch>,
    /// A branch has either this or forks.
    pub(super) check: Option<Check>,
    /// How many checks the report had counted before it. That of a fork means nothing.
    number: usize,
}

impl Branch {
    pub(super) fn of(check: Check) -> Self {
        Self { check: Some(check), ..Self::joining(Vec::new()) }
    }

    fn joining(forks: Vec<Self>) -> Self {
        let number = forks.first().map_or(0, |first| first.number);
        Self { place: PendingError::here(Error::new("", "")), forks, check: None, number }
    }

    fn change(&mut self, change: &dyn Fn(&mut Changes)) {
        self.check.iter_mut().for_each(|check| change(&mut check.changes));
        self.forks.iter_mut().for_each(|fork| fork.change(change));
    }

    fn prefix_keys(&mut self, prefix: &str) {
        match (self.place.first_segment(), &mut self.check) {
            (Some(Segment::Key(key)), _) => key.insert_str(0, prefix),
            (Some(Segment::Index(_)), _) => {}
            (None, Some(check)) => check.changes.prefix.insert_str(0, prefix),
            (None, None) => self.forks.iter_mut().for_each(|fork| fork.prefix_keys(prefix)),
        }
    }

    fn unshare(mut self, above: &[PathLevel], whole: &mut Vec<Self>) {
        self.place.levels.extend_from_slice(above);
        for fork in take(&mut self.forks) {
            Self { number: self.number, ..fork }.unshare(&self.place.levels, whole);
        }
        if self.check.is_some() {
            whole.push(self);
        }
    }
}

/// The branches that no container has joined yet, oldest first.
#[derive(Default)]
struct Branches(Vec<Branch>);

impl Report<'_> {
    pub(super) fn add_branch(&mut self, branch: Branch) {
        let deferred = self.deferred.get_or_insert_with(|| Box::new(Branches::default()));
        deferred.branches().push(Branch { number: self.count.checks(), ..branch });
        self.count.count_check();
    }
}

impl Branches {
    fn count_before(&self, mark: Mark) -> usize {
        self.0.iter().rposition(|branch| branch.number < mark.checks()).map_or(0, |last| last + 1)
    }

    fn since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Branch> {
        self.0.iter_mut().rev().take_while(move |branch| branch.number >= mark.checks())
    }
}

impl Deferred for Branches {
    fn nest(&mut self, mark: Mark, level: &PathLevel) {
        let start = self.count_before(mark);
        if self.0.len() > start + 1 {
            let forks = self.0.drain(start..).collect();
            self.0.push(Branch::joining(forks));
        }
        if let Some(branch) = self.0.get_mut(start) {
            branch.place.levels.push(level.clone());
        }
    }

    fn prefix_keys(&mut self, mark: Mark, prefix: &str) {
        self.since(mark).for_each(|branch| branch.prefix_keys(prefix));
    }

    fn reword(&mut self, mark: Mark, rewording: Rewording) {
        self.since(mark).for_each(|branch| branch.change(&|changes| changes.rewording = rewording));
    }

    fn blame_key(&mut self, mark: Mark) {
        self.since(mark).for_each(|branch| branch.change(&|changes| changes.is_on_key = true));
    }

    fn forget(&mut self, mark: Mark) {
        self.0.truncate(self.count_before(mark));
    }

    fn move_to(self: Box<Self>, report: &mut Report<'_>) {
        self.0.into_iter().for_each(|branch| report.add_branch(branch));
    }

    fn unshare(&mut self) {
        take(&mut self.0).into_iter().for_each(|branch| branch.unshare(&[], &mut self.0));
    }

    fn branches(&mut self) -> &mut Vec<Branch> {
        &mut self.0
    }
}
