//! Who has taken which keys of an object that several types read in turn.

use std::ops::Range;

use smallvec::SmallVec;

use crate::contract::Reader;
use crate::contract::record::{SHARED_WAYS, SharedWays};
use crate::data::{Dialect, EnumLayout, Key, Record, UnknownPolicy};
use crate::wire::ValueId;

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

    /// The one of its `keys` that answers to `sent`.
    #[inline(never)]
    pub fn key_for(self, sent: &str, dialect: Dialect) -> Option<&'static Key> {
        match self {
            Self::Fields(record) | Self::UnwatchedFields(record) => {
                record.keys.get(record.answering(sent, dialect)?)
            }
            Self::Name(key) => key.answers_to(sent, dialect).then_some(key),
            _ => None,
        }
    }

    pub fn takes(self, sent: &str, dialect: Dialect) -> bool {
        self.key_for(sent, dialect).is_some() || self.covers(sent, dialect)
    }

    /// Tells claims apart.
    pub fn address(self) -> usize {
        match self {
            Self::Fields(record) | Self::UnwatchedFields(record) | Self::Prefixed(record) => {
                std::ptr::from_ref(record).addr()
            }
            Self::Names(names) => names.as_ptr().addr(),
            Self::Name(key) | Self::Within(key) => std::ptr::from_ref(key).addr(),
            Self::Removed(layout) | Self::Variants(layout) => std::ptr::from_ref(layout).addr(),
            Self::Rest => 0,
        }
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
pub struct SharedObject {
    pub id: ValueId,
    first_claim: usize,
    /// The first claim on this object under any prefix. It differs only while one is taken off.
    root: usize,
    /// How many keys have been read.
    pub taken: usize,
    /// How many keys there are, and the offset after the object, once a pass has gone through it.
    pub extent: Option<(usize, usize)>,
    /// Where the keys start among the noted ones that a struct has left, once it has gone through the text.
    first_left: Option<usize>,
    /// None of the keys that are left is claimed, as long as there are so many claims.
    is_free_with: Option<usize>,
}

#[derive(Default)]
pub struct Claims {
    pub object: Option<SharedObject>,
    /// `Some` once an object has been shared.
    pub ways: Option<&'static SharedWays>,
    claims: SmallVec<[Claim; 8]>,
    /// The offsets of keys in JSON text. Those of the innermost object come last.
    noted_keys: SmallVec<[usize; 16]>,
}

#[derive(Clone, Copy)]
pub struct SavedClaims {
    object: Option<SharedObject>,
    claims: usize,
    noted_keys: usize,
}

impl Claims {
    #[inline]
    pub fn save(&self) -> SavedClaims {
        SavedClaims { object: self.object, claims: self.claims.len(), noted_keys: self.noted_keys.len() }
    }

    #[inline]
    pub fn restore(&mut self, saved: SavedClaims) {
        self.object = saved.object;
        self.claims.truncate(saved.claims);
        self.noted_keys.truncate(saved.noted_keys);
    }

    #[inline]
    pub fn begin(&mut self, id: ValueId) {
        self.ways = Some(SHARED_WAYS);
        let first_claim = self.claims.len();
        self.object = Some(SharedObject {
            id,
            first_claim,
            root: first_claim,
            taken: 0,
            extent: None,
            first_left: None,
            is_free_with: Some(first_claim),
        });
    }

    /// Starts anew on the same object, of which only the unclaimed keys with `prefix` are then seen.
    pub fn begin_within(&mut self, prefix: &'static Key) {
        self.claims.push(Claim::Within(prefix));
        let first_claim = self.claims.len();
        self.object = self.object.map(|object| SharedObject {
            first_claim,
            taken: 0,
            extent: None,
            first_left: None,
            is_free_with: None,
            ..object
        });
    }

    /// The claims that `value` had under every prefix when they were `saved`. It has none unless it was shared.
    pub fn all_on(&self, value: ValueId, saved: SavedClaims) -> &[Claim] {
        let object = saved.object.filter(|object| object.id == value);
        object.map_or(&[], |object| &self.claims[object.root..saved.claims])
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
    pub fn allow_unknown_keys_of_struct(&mut self, saved: SavedClaims) {
        if let [claim] = &mut self.claims[saved.claims..]
            && let Claim::Fields(record @ Record { unknown: UnknownPolicy::Deny, .. }) = *claim
        {
            *claim = Claim::UnwatchedFields(record);
        }
    }

    #[inline]
    pub fn claim(&mut self, claim: Claim, taken: usize) {
        if let Some(object) = &mut self.object {
            object.taken += taken;
            self.claims.push(claim);
        }
    }

    pub fn has_claims_since(&self, saved: SavedClaims) -> bool {
        self.claims.len() > saved.claims
    }

    /// Has a type's way with unknown keys hold for what it wraps, whose claims came after `saved`.
    pub fn impose(&mut self, saved: SavedClaims, unknown: UnknownPolicy) {
        match unknown {
            UnknownPolicy::Deny if self.has_claims_since(saved) => {
                self.claim(Claim::Fields(&Record::CLOSED), 0)
            }
            UnknownPolicy::Ignore => {
                for claim in &mut self.claims[saved.claims..] {
                    if let Claim::Fields(record @ Record { unknown: UnknownPolicy::Misspelled, .. }) = *claim
                    {
                        *claim = Claim::UnwatchedFields(record);
                    }
                }
            }
            _ => {}
        }
    }

    #[inline]
    pub fn list(&self) -> &[Claim] {
        self.object.as_ref().map_or(&[], |object| &self.claims[object.first_claim..])
    }

    /// Where the next key will be noted.
    #[inline]
    pub fn noted_count(&self) -> usize {
        self.noted_keys.len()
    }

    #[inline]
    pub fn note_key(&mut self, offset: usize) {
        self.noted_keys.push(offset);
    }

    #[inline]
    pub fn noted_key(&self, index: usize) -> usize {
        self.noted_keys[index]
    }

    pub fn forget_noted_keys(&mut self, first: usize) {
        self.noted_keys.truncate(first);
    }

    /// Whether none of the keys that are left of the object is claimed.
    #[inline]
    pub fn leaves_only_free_keys(&self) -> bool {
        self.object.as_ref().is_some_and(|object| object.is_free_with == Some(self.claims.len()))
    }

    /// Claims the keys of `record`, which has read `taken` of them from JSON text, and left those noted from `first_left` on.
    #[inline]
    pub fn claim_after_pass(&mut self, record: &'static Record, taken: usize, first_left: usize) {
        // The key of an internal field is claimed, and left.
        let stays_free = self.leaves_only_free_keys() && !record.has_secret_key();
        self.claim(Claim::Fields(record), taken);
        if let Some(object) = &mut self.object {
            object.first_left = Some(first_left);
            object.is_free_with = stays_free.then_some(self.claims.len());
        }
    }
}

impl Reader<'_> {
    /// Which of the noted keys are left of the shared object here, and the offset after that.
    #[inline]
    pub(in crate::contract) fn keys_left(&self) -> Option<(Range<usize>, usize)> {
        let object = self.claims.object.as_ref().filter(|_| self.is_shared())?;
        Some((object.first_left?..self.claims.noted_count(), object.extent?.1))
    }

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
