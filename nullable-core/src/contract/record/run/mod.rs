//! The shortcut for the keys of a struct in JSON text, in any order, with any of them left out.
//!
//! In a *round*, each field in turn looks whether its key stands next, and compares that as a constant. Keys in their
//! declared order take one round. A key that a whole round has not taken is passed over if it is surely none of the
//! struct's. Any other ends the run, and what is left is for the general walk.

mod foreign;
mod shared;
mod sources;

pub use sources::{Source, TextPass};

use super::{Absence, Fields};
use crate::contract::{Job, Reader};
use crate::data::{Key, Positions, Record};
use crate::errors::{Failed, PathLevel};

#[derive(Clone, Copy, PartialEq)]
pub enum RunState {
    /// The reader stands before the object, or whatever is here.
    Unopened,
    AtKey,
    /// The reader has left the object.
    Ended,
    /// Work must end.
    Stopped,
}

/// The tag of the enum around a variant, in an open object whose other keys are the variant's.
#[derive(Clone, Copy)]
pub enum FoundTag {
    /// The reader stands behind its value.
    Passed(&'static Key),
    /// The reader stands on an earlier key.
    Ahead(&'static Key),
}

impl FoundTag {
    #[inline]
    pub(super) fn key(self) -> &'static Key {
        let (Self::Passed(key) | Self::Ahead(key)) = self;
        key
    }
}

/// No name starts so.
const NO_KEY: u32 = 0;

/// One run of the shortcut through an object: how far it has come, and what it has read.
pub struct KeyRun {
    pub(crate) state: RunState,
    /// The start of the key here, for `Key::has_lead`.
    lead: u32,
    /// A bit for the position of each key that was read.
    pub(super) seen: u64,
    seen_before_round: u64,
    pub(super) outcome: Fields,
    pub(super) absence: Absence,
    pub(super) tag: Option<FoundTag>,
    pub(super) source: Source,
    /// `Some` if other types read the object too.
    pub(super) pass: Option<TextPass>,
}

impl KeyRun {
    /// It leaves every key to the walk.
    #[inline]
    pub const fn unopened(absence: Absence) -> Self {
        Self {
            state: RunState::Unopened,
            lead: NO_KEY,
            seen: 0,
            seen_before_round: 0,
            outcome: Fields::AllRead,
            absence,
            tag: None,
            source: Source::Text,
            pass: None,
        }
    }

    /// The run of a struct that is read for `job`.
    #[inline]
    pub fn new<J: Job>(_: J) -> Self {
        Self::unopened(J::ABSENCE)
    }

    /// Starts the shortcut, where the job and the source allow it.
    #[inline]
    pub fn open<J: Job>(&mut self, reader: &mut Reader<'_>, _: J) {
        if J::READS_IN_RUNS {
            self.enter(reader);
        }
    }

    /// As `open`, for a variant whose enum may have opened the object to find its tag.
    #[inline]
    pub fn open_variant(&mut self, reader: &mut Reader<'_>, job: impl Job, tag: Option<FoundTag>) {
        if tag.is_some() { self.open_beside(reader, tag) } else { self.open(reader, job) }
    }

    /// Moves onto a variant's first key, if its enum has opened the object.
    #[inline]
    pub fn open_beside(&mut self, reader: &mut Reader<'_>, tag: Option<FoundTag>) {
        self.tag = tag;
        match tag {
            Some(FoundTag::Passed(_)) => self.advance_otherwise(reader),
            Some(FoundTag::Ahead(_)) => self.stand_on_text_key(reader),
            None => {}
        }
    }

    #[inline]
    pub fn is_at_key(&self) -> bool {
        self.state == RunState::AtKey
    }

    /// Ends a round, and says whether another is to follow.
    #[inline]
    pub fn goes_on(&mut self, reader: &mut Reader<'_>, record: &Record) -> bool {
        self.is_at_key() && (self.has_taken_any() || self.pass_foreign_key(reader, record))
    }

    #[inline]
    fn has_taken_any(&mut self) -> bool {
        std::mem::replace(&mut self.seen_before_round, self.seen) != self.seen
    }

    /// Whether it has read an object of its own to the end, with all that `record` needs.
    #[inline]
    pub(crate) fn has_finished(&self, record: &Record) -> bool {
        self.state == RunState::Ended && self.pass.is_none() && self.is_complete(record)
    }

    /// The same for a part, whose keys it then claims.
    #[inline]
    pub(crate) fn finish_part(&self, reader: &mut Reader<'_>, record: &'static Record) -> bool {
        self.pass.is_some()
            && reader.claims.ways.is_some_and(|ways| (ways.claim_whole_part)(self, reader, record))
    }

    #[inline]
    fn is_complete(&self, record: &Record) -> bool {
        self.outcome == Fields::AllRead
            && record.keys.len() <= Positions::COUNT
            && self.absence.offered(record).without(Positions::of_bits(self.seen.into())).is_empty()
    }

    #[inline]
    pub(crate) fn is_at(&self, reader: &Reader<'_>, key: &Key) -> bool {
        key.has_lead(self.lead) && reader.cursor.is_at_key(key)
    }

    /// Has `read` take the value of the key that stands here, and moves on to the next. `bit` is that of the key's position.
    #[inline]
    pub(crate) fn take(
        &mut self,
        reader: &mut Reader<'_>,
        (key, bit): (&Key, u64),
        read: impl FnOnce(&mut Reader<'_>) -> Result<(), Failed>,
    ) {
        // The walk reports a repeat.
        if self.seen & bit != 0 {
            return;
        }
        self.seen |= bit;
        let mark = reader.report.mark();
        reader.cursor.pass_key(key);
        if read(reader).is_err() {
            self.outcome = Fields::SomeFailed;
        }
        match reader.report.leave(mark, || PathLevel::declared(key)) {
            Ok(()) => self.advance(reader),
            Err(Failed) => self.end(RunState::Stopped),
        }
    }

    #[inline]
    fn end(&mut self, state: RunState) {
        self.state = state;
        self.lead = NO_KEY;
    }
}
