//! What untagged enums keep track of while they try their variants.

use std::any::TypeId;

use super::{Coercion, Place, Reader};
use crate::errors::Found;

/// An untagged enum at some place, with all that its choice of variant depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Question {
    pub place: Place,
    pub model: TypeId,
    pub coercion: Coercion,
    pub claimed: Vec<usize>,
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
pub struct Dropped {
    values: Vec<usize>,
    nulls: Vec<usize>,
}

fn add(counts: &mut Vec<usize>, depth: usize, count: usize) {
    counts.resize(counts.len().max(depth + 1), 0);
    counts[depth] += count;
}

impl Dropped {
    /// Counts the key of the value that the reader stands on, unless that says nothing.
    pub fn add_key(&mut self, reader: &Reader<'_>) {
        if !reader.at_nothing() {
            add(
                if reader.found() == Found::Null { &mut self.nulls } else { &mut self.values },
                reader.depth,
                1,
            );
        }
    }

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
pub struct Untagged {
    /// How many enums are being tried around the current value.
    pub open: usize,
    /// Whether one of them is finding out why no variant fits.
    pub is_explaining: bool,
    /// By the variant that is being tried.
    pub dropped: Dropped,
}

impl Reader<'_> {
    /// Counts the key whose value stands here against the variant that is being tried.
    #[inline(always)]
    pub(crate) fn note_unread_key(&mut self) {
        if self.untagged.open > 0 {
            self.count_unread_key();
        }
    }

    #[inline(never)]
    fn count_unread_key(&mut self) {
        let mut dropped = std::mem::take(&mut self.untagged.dropped);
        dropped.add_key(self);
        self.untagged.dropped = dropped;
    }
}
