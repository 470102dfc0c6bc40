//! The values that have async checks, and which of them an error holds back.

use std::collections::HashMap;

use super::branches::Branch;
use super::deferred::Check;
use crate::data::Segment;
use crate::errors::{PathLevel, PendingError};

/// The position of a place among `Places`.
pub type PlaceId = usize;

const TOP: PlaceId = 0;

/// A value on the way to a check. A value that was reached twice has two.
struct Place {
    holder: PlaceId,
    level: PathLevel,
}

/// Each comes after its holder.
pub struct Places(Vec<Place>);

impl Places {
    /// The places of `branches`, and their checks in the order that they run.
    pub fn of(branches: Vec<Branch>) -> (Self, Vec<(PlaceId, Check)>) {
        let mut places = Self(vec![Place { holder: TOP, level: PathLevel::hidden(0) }]);
        let mut checks = Vec::new();
        places.add(TOP, branches, &mut checks);
        (places, checks)
    }

    fn add(&mut self, holder: PlaceId, branches: Vec<Branch>, checks: &mut Vec<(PlaceId, Check)>) {
        checks.reserve(branches.len());
        for branch in branches {
            let end = branch.place.levels.into_iter().rev().fold(holder, |holder, level| {
                self.0.push(Place { holder, level });
                self.0.len() - 1
            });
            checks.extend(branch.check.map(|check| (end, check)));
            self.add(end, branch.forks, checks);
        }
    }

    /// From `place` up to the top.
    pub fn levels(&self, place: PlaceId) -> impl Iterator<Item = PathLevel> {
        std::iter::successors(Some(place), |place| Some(self.0[*place].holder))
            .take_while(|place| *place != TOP)
            .map(|place| self.0[place].level.clone())
    }
}

/// Which places the errors so far have left sound. Of the places of one value, the first stands for all.
pub struct Soundness<'p> {
    firsts: Vec<PlaceId>,
    by_level: HashMap<(PlaceId, usize, Option<&'p Segment>), PlaceId>,
    /// Those in each place. An error around them takes them out, so that none is gone through twice.
    parts: Vec<Vec<PlaceId>>,
    is_sound: Vec<bool>,
    errors_seen: usize,
}

impl<'p> Soundness<'p> {
    pub fn new(Places(places): &'p Places) -> Self {
        let mut firsts = vec![TOP];
        let mut by_level = HashMap::with_capacity(places.len());
        let mut parts = vec![Vec::new(); places.len()];
        for (id, Place { holder, level }) in places.iter().enumerate().skip(1) {
            let holder = firsts[*holder];
            let first = *by_level.entry((holder, level.rank, level.segment.as_ref())).or_insert(id);
            parts[holder].extend((first == id).then_some(id));
            firsts.push(first);
        }
        Self { firsts, by_level, parts, is_sound: vec![true; places.len()], errors_seen: 0 }
    }

    /// Whether none of `errors` is at the value, at a part of it, or at a value around it. The list may only grow.
    pub fn is_sound(&mut self, place: PlaceId, errors: &[PendingError]) -> bool {
        errors[self.errors_seen..].iter().for_each(|error| self.note(error));
        self.errors_seen = errors.len();
        self.is_sound[self.firsts[place]]
    }

    fn note(&mut self, error: &PendingError) {
        let mut place = TOP;
        for level in error.levels.iter().rev() {
            self.is_sound[place] = false;
            let Some(part) = self.by_level.get(&(place, level.rank, level.segment.as_ref())) else { return };
            place = *part;
        }
        let mut covered = vec![place];
        while let Some(place) = covered.pop() {
            self.is_sound[place] = false;
            covered.append(&mut self.parts[place]);
        }
    }
}
