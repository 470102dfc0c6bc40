//! What untagged enums keep track of while they try their variants.

use std::any::TypeId;
use std::collections::HashMap;

use super::{Checkpoint, Coercion, Reader};
use crate::data::Found;
use crate::errors::PendingError;
use crate::wire::ValueId;

/// An untagged enum at some place, with all that its choice of variant depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ChoiceKey {
    value: ValueId,
    model: TypeId,
    coercion: Coercion,
    claimed: Vec<usize>,
}

/// The variant that reads the most of a value.
#[derive(Clone, Copy)]
pub struct Choice {
    pub rank: usize,
    pub coercion: Coercion,
    /// False if it is invalid and so is every other, so that the error has to speak of them all.
    pub stands: bool,
}

/// How many keys were left unread at each depth. Fewer is less, and the outermost level decides.
/// A null says less than a value, so it counts only where the values are even.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct UnreadKeys {
    values: Vec<usize>,
    nulls: Vec<usize>,
}

fn add(counts: &mut Vec<usize>, depth: usize, count: usize) {
    counts.resize(counts.len().max(depth + 1), 0);
    counts[depth] += count;
}

impl UnreadKeys {
    pub fn add_all(&mut self, other: &Self) {
        for (own, other) in [(&mut self.values, &other.values), (&mut self.nulls, &other.nulls)] {
            other.iter().enumerate().for_each(|(depth, count)| add(own, depth, *count));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty() && self.nulls.is_empty()
    }
}

#[derive(Default)]
pub struct VariantCache {
    /// How many enums are being tried around the current value.
    pub open: usize,
    /// How many of them choose by the keys that a variant leaves unread.
    pub counting: usize,
    /// Whether one of them is finding out why no variant fits.
    pub is_explaining: bool,
    /// By the variant that is being tried.
    pub unread: UnreadKeys,
    /// Made when it is first needed, which takes one enum inside another.
    known: Option<Box<Known>>,
}

/// What has been worked out about the enums that are read more than once.
#[derive(Default)]
pub struct Known {
    choices: HashMap<ChoiceKey, Option<Choice>>,
    /// No value with a choice starts further into the text, so a first reading need not look for one.
    furthest: usize,
    /// Why no variant fits, for the enums inside the one that is being explained.
    pub explanations: HashMap<ChoiceKey, Vec<PendingError>>,
}

impl VariantCache {
    pub fn known(&mut self) -> &mut Known {
        self.known.get_or_insert_default()
    }
}

impl<'a> Reader<'a> {
    /// The choice that an enum of the type `model` has made for the value here, if that was remembered.
    #[inline]
    pub(crate) fn known_choice(&self, model: TypeId) -> Option<Option<Choice>> {
        let known = self.variants.known.as_ref().filter(|known| self.cursor.offset() <= known.furthest)?;
        known.choices.get(&self.choice_key(self.checkpoint(), model)).copied()
    }

    pub(crate) fn remember_choice(&mut self, start: Checkpoint<'a>, model: TypeId, choice: Option<Choice>) {
        let key = self.choice_key(start, model);
        let known = self.variants.known();
        known.furthest = known.furthest.max(start.position.offset());
        known.choices.insert(key, choice);
    }

    /// For an enum of the type `model` that is read from `start`.
    pub(crate) fn choice_key(&self, start: Checkpoint<'a>, model: TypeId) -> ChoiceKey {
        let value = start.position.value_id();
        let claimed = self.claims.all_on(value, start.claims).iter().map(|claim| claim.address()).collect();
        ChoiceKey { value, model, coercion: self.coercion(), claimed }
    }

    /// Counts the key whose value stands here against the variant that is being tried.
    #[inline]
    pub(crate) fn note_unread_key(&mut self) {
        if self.variants.counting > 0 {
            self.count_unread_key();
        }
    }

    #[inline(never)]
    fn count_unread_key(&mut self) {
        let mut unread = std::mem::take(&mut self.variants.unread);
        self.count_key_in(&mut unread);
        self.variants.unread = unread;
    }

    /// Counts the key whose value stands here, unless that says nothing.
    pub(in crate::contract) fn count_key_in(&self, keys: &mut UnreadKeys) {
        if !self.at_nothing() {
            add(
                if self.cursor.found() == Found::Null { &mut keys.nulls } else { &mut keys.values },
                self.cursor.depth(),
                1,
            );
        }
    }
}
