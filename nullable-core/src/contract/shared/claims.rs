//! Who has taken which keys of an object that several types read in turn.

use smallvec::SmallVec;

use crate::contract::Reader;
use crate::contract::record::ObjectWalk;
use crate::data::{Dialect, EnumLayout, Key, Record, UnknownPolicy};
use crate::wire::{Position, ValueId};

#[derive(Clone, Copy)]
pub enum Claim {
    /// The keys of a struct or a variant.
    Fields(&'static Record),
    /// The same, inside a type that ignores unknown keys, misspelled or not.
    UnwatchedFields(&'static Record),
    /// In a patch, the keys of any variant that come with nothing to set.
    Removed(&'static EnumLayout),
    /// None, but says whose variant reads the object: the others may have secret keys.
    Variants(&'static EnumLayout),
    /// An enum's tag, content, or variant name.
    Name(&'static Key),
    /// All that is left, for a flattened map.
    Rest,
    /// The fields that a type has named to serde.
    Names(&'static [&'static str]),
    /// The keys of a part with a prefix.
    Prefixed(&'static Record),
    /// The claims that follow are on what is left of the keys without this prefix.
    Within(&'static Key),
}

impl Claim {
    pub fn keys(self) -> &'static [Key] {
        match self {
            Self::Fields(record) | Self::UnwatchedFields(record) => record.keys,
            Self::Name(key) => std::slice::from_ref(key),
            _ => &[],
        }
    }

    /// Whether it is on `sent`, though not by one of its `keys`.
    pub fn covers(self, sent: &str, dialect: Dialect) -> bool {
        match self {
            Self::Names(names) => names.contains(&sent),
            Self::Prefixed(record) => record.reads(sent, dialect),
            _ => false,
        }
    }

    pub fn takes(self, sent: &str, dialect: Dialect) -> bool {
        self.keys().iter().any(|key| key.answers_to(sent, dialect)) || self.covers(sent, dialect)
    }

    pub fn unknown(self) -> UnknownPolicy {
        match self {
            Self::Fields(record) => record.unknown,
            Self::Rest => UnknownPolicy::Keep,
            _ => UnknownPolicy::Ignore,
        }
    }
}

/// The innermost shared object.
#[derive(Clone, Copy)]
pub struct SharedObject<'a> {
    pub id: ValueId,
    first_claim: usize,
    /// The first claim on this object under any prefix. It differs only while one is taken off.
    root: usize,
    /// How many keys have been read.
    pub taken: usize,
    /// How many keys there are, and where the object ends, once a pass has gone through it.
    pub extent: Option<(usize, Position<'a>)>,
}

#[derive(Default)]
pub struct Claims<'a> {
    pub object: Option<SharedObject<'a>>,
    /// A struct's way through a shared object. Whoever begins to share one brings it.
    pub object_walk: Option<ObjectWalk>,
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

    pub fn begin(&mut self, id: ValueId, object_walk: ObjectWalk) {
        self.object_walk = Some(object_walk);
        let first_claim = self.claims.len();
        self.object = Some(SharedObject { id, first_claim, root: first_claim, taken: 0, extent: None });
    }

    /// Starts anew on the same object, of which only the unclaimed keys with `prefix` are then seen.
    pub fn begin_within(&mut self, prefix: &'static Key) {
        self.claims.push(Claim::Within(prefix));
        let first_claim = self.claims.len();
        self.object =
            self.object.map(|object| SharedObject { first_claim, taken: 0, extent: None, ..object });
    }

    /// The claims on the object under every prefix.
    pub fn all(&self) -> &[Claim] {
        self.object.map_or(&[], |object| &self.claims[object.root..])
    }

    /// `sent` without the prefixes that are being taken off, unless it is hidden by them.
    pub fn unprefixed<'s>(&self, sent: &'s str, dialect: Dialect) -> Option<&'s str> {
        let outer = &self.claims[self.object?.root..self.object?.first_claim];
        outer.iter().try_fold(sent, |sent, claim| match claim {
            Claim::Within(prefix) => prefix.strip_from(sent, dialect),
            claim => (!claim.takes(sent, dialect)).then_some(sent),
        })
    }

    /// Lifts `deny` from the struct that has claimed its keys since `saved`. serde hands a flattened struct its own
    /// keys alone, so it has none to deny.
    pub fn allow_unknown_keys_of_struct(&mut self, saved: SavedClaims<'a>) {
        if let [claim] = &mut self.claims[saved.1..]
            && let Claim::Fields(record @ Record { unknown: UnknownPolicy::Deny, .. }) = *claim
        {
            *claim = Claim::UnwatchedFields(record);
        }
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

    /// Whether the keys of the object here are seen without a prefix.
    #[inline]
    pub(crate) fn is_prefixed(&self) -> bool {
        self.claims.object.as_ref().is_some_and(|object| object.root != object.first_claim)
            && self.is_shared()
    }
}
