//! The keys that have not come.

use std::ops::Range;

use super::FieldWalk;
use crate::contract::Reader;
use crate::data::{Positions, Record};
use crate::errors::Failed;
use crate::wire::{Cursor, Node};

/// What a key that does not come means.
#[derive(Clone, Copy, PartialEq)]
pub enum Absence {
    /// Its field is offered a missing value.
    Missing,
    /// The same, but for the record's implied keys, whose slots stay empty for `Plan::fill_implied`.
    Implied,
    Untouched,
}

impl Absence {
    /// The first keys of `record` whose fields are offered a missing value.
    #[inline]
    pub(super) fn offered(self, record: &Record) -> Positions {
        match self {
            Self::Missing => Positions::first(record.keys.len()),
            Self::Implied => record.offered,
            Self::Untouched => Positions::NONE,
        }
    }
}

impl<'a> FieldWalk<'_, '_, 'a> {
    /// The reader stands before the object or after it, and does not move.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn offer_missing(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        let missing = self.run.absence.offered(self.record).without(self.seen.first);
        if missing.is_empty()
            && (self.record.keys.len() <= Positions::COUNT || self.run.absence == Absence::Untouched)
        {
            return Ok(());
        }
        self.offer(reader, missing, Positions::COUNT..self.record.keys.len())
    }

    /// Has the fields of the implied keys be built too, for a struct that has failed and is validated in parts.
    #[cold]
    pub fn offer_implied(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        if self.run.absence != Absence::Implied {
            return Ok(());
        }
        let missing = self.record.implied.without(self.seen.first);
        self.offer(reader, missing, 0..0)
    }

    /// Offers a missing value to the fields of these positions, and of the `later` ones that have had no key.
    #[inline(never)]
    fn offer(
        &mut self,
        reader: &mut Reader<'a>,
        missing: Positions,
        later: Range<usize>,
    ) -> Result<(), Failed> {
        let start = reader.cursor.position();
        // The missing values stand as deep as those that are there.
        reader.step(Cursor::descend)?;
        reader.cursor.leave_input_for(Node::Missing);
        for position in missing.chain(later) {
            if !self.seen.rest.contains(&position) {
                self.hand_over(reader, &self.record.keys[position])?;
            }
        }
        reader.cursor.go_to(start);
        Ok(())
    }
}
