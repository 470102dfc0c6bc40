//! Who has taken which keys of an object that several types read in turn.

use smallvec::SmallVec;

use super::Reader;
use crate::data::{EnumLayout, Key, Record, UnknownPolicy};
use crate::wire::{Position, ValueId};

#[derive(Clone, Copy)]
pub enum Claim {
    /// The keys of a struct or a variant.
    Fields(&'static Record),
    /// The same, inside a type that ignores unknown keys, misspelled or not.
    UnwatchedFields(&'static Record),
    /// In a patch, the keys of any variant that come with nothing to set.
    Removed(&'static EnumLayout),
    /// An enum's tag, content, or variant name.
    Name(&'static Key),
    /// All that is left, for a flattened map.
    Rest,
}

impl Claim {
    pub fn keys(self) -> &'static [Key] {
        match self {
            Self::Fields(record) | Self::UnwatchedFields(record) => record.keys,
            Self::Name(key) => std::slice::from_ref(key),
            Self::Rest | Self::Removed(_) => &[],
        }
    }

    pub fn unknown(self) -> UnknownPolicy {
        match self {
            Self::Fields(record) => record.unknown,
            Self::Name(_) | Self::UnwatchedFields(_) | Self::Removed(_) => UnknownPolicy::Ignore,
            Self::Rest => UnknownPolicy::Keep,
        }
    }
}

/// The innermost shared object.
#[derive(Clone, Copy)]
pub struct SharedObject<'a> {
    pub id: ValueId,
    first_claim: usize,
    /// How many keys have been read.
    pub taken: usize,
    /// How many keys there are, and where the object ends, once a pass has gone through it.
    pub extent: Option<(usize, Position<'a>)>,
}

#[derive(Default)]
pub struct Claims<'a> {
    pub object: Option<SharedObject<'a>>,
    claims: SmallVec<[Claim; 8]>,
}

#[derive(Clone, Copy)]
pub struct SavedClaims<'a>(Option<SharedObject<'a>>, usize);

impl<'a> Claims<'a> {
    pub fn save(&self) -> SavedClaims<'a> {
        SavedClaims(self.object, self.claims.len())
    }

    pub fn restore(&mut self, SavedClaims(object, claims): SavedClaims<'a>) {
        self.object = object;
        self.claims.truncate(claims);
    }

    pub fn begin(&mut self, id: ValueId) {
        self.object = Some(SharedObject { id, first_claim: self.claims.len(), taken: 0, extent: None });
    }

    pub fn claim(&mut self, claim: Claim, taken: usize) {
        if let Some(object) = &mut self.object {
            object.taken += taken;
            self.claims.push(claim);
        }
    }

    pub fn has_claims_since(&self, SavedClaims(_, claims): SavedClaims<'a>) -> bool {
        self.claims.len() > claims
    }

    /// Has a type's way with unknown keys hold for what it wraps, whose claims came after `saved`.
    pub fn impose(&mut self, saved: SavedClaims<'a>, unknown: UnknownPolicy) {
        match unknown {
            UnknownPolicy::Deny if self.has_claims_since(saved) => {
                self.claim(Claim::Fields(&Record::CLOSED), 0)
            }
            UnknownPolicy::Ignore => {
                for claim in &mut self.claims[saved.1..] {
                    if let Claim::Fields(record @ Record { unknown: UnknownPolicy::Misspelled, .. }) = *claim
                    {
                        *claim = Claim::UnwatchedFields(record);
                    }
                }
            }
            _ => {}
        }
    }

    pub fn list(&self) -> &[Claim] {
        self.object.map_or(&[], |object| &self.claims[object.first_claim..])
    }
}

impl Reader<'_> {
    /// Whether the value here is an object that is being shared.
    #[inline]
    pub(crate) fn is_shared(&self) -> bool {
        self.claims.object.as_ref().is_some_and(|object| object.id == self.cursor.value_id())
    }
}
