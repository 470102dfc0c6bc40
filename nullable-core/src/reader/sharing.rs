//! Who has taken which keys of an object that several types read in turn.

use smallvec::SmallVec;

use super::{Place, Spot};
use crate::model::{Enum, Record, Unknown};

#[derive(Clone, Copy)]
pub enum Claim {
    /// The keys of a struct or a variant.
    Fields(&'static Record),
    /// The same, inside a type that ignores unknown keys, misspelled or not.
    UnwatchedFields(&'static Record),
    /// In a patch, the keys of any variant that come with nothing to set.
    Removed(&'static Enum),
    /// An enum's tag, content, or variant name.
    Name(&'static crate::model::Key),
    /// All that is left, for a flattened map.
    Rest,
}

/// The innermost shared object.
#[derive(Clone, Copy)]
pub struct Shared<'a> {
    pub place: Place,
    first_claim: usize,
    /// How many keys have been read.
    pub taken: usize,
    /// How many keys there are, and where the object ends, once a pass has gone through it.
    pub extent: Option<(usize, Spot<'a>)>,
}

#[derive(Default)]
pub struct Sharing<'a> {
    pub object: Option<Shared<'a>>,
    claims: SmallVec<[Claim; 8]>,
}

#[derive(Clone, Copy)]
pub struct Saved<'a>(Option<Shared<'a>>, usize);

impl<'a> Sharing<'a> {
    pub fn save(&self) -> Saved<'a> {
        Saved(self.object, self.claims.len())
    }

    pub fn restore(&mut self, Saved(object, claims): Saved<'a>) {
        self.object = object;
        self.claims.truncate(claims);
    }

    pub fn begin(&mut self, place: Place) {
        self.object = Some(Shared { place, first_claim: self.claims.len(), taken: 0, extent: None });
    }

    pub fn claim(&mut self, claim: Claim, taken: usize) {
        if let Some(object) = &mut self.object {
            object.taken += taken;
            self.claims.push(claim);
        }
    }

    pub fn has_claims_since(&self, Saved(_, claims): Saved<'a>) -> bool {
        self.claims.len() > claims
    }

    /// Has a type's way with unknown keys hold for what it wraps, whose claims came after `saved`.
    pub fn impose(&mut self, saved: Saved<'a>, unknown: Unknown) {
        match unknown {
            Unknown::Deny if self.has_claims_since(saved) => self.claim(Claim::Fields(&Record::CLOSED), 0),
            Unknown::Ignore => {
                for claim in &mut self.claims[saved.1..] {
                    if let Claim::Fields(record @ Record { unknown: Unknown::Misspelled, .. }) = *claim {
                        *claim = Claim::UnwatchedFields(record);
                    }
                }
            }
            _ => {}
        }
    }

    pub fn claims(&self) -> &[Claim] {
        self.object.map_or(&[], |object| &self.claims[object.first_claim..])
    }
}

impl super::Reader<'_> {
    /// Whether the value here is an object that is being shared.
    #[inline]
    pub(crate) fn is_shared(&self) -> bool {
        self.sharing.object.as_ref().is_some_and(|object| object.place == self.place())
    }
}
