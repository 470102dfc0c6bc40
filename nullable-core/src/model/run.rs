//! The shortcut for JSON text that has the declared keys in their order, whichever are left out.
//!
//! Each field in turn looks whether its key stands next. What is left is for the general walk.

use super::{Key, Record, Visit, read_record};
use crate::errors::Failed;
use crate::reader::{Reader, scan};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    /// The shortcut does not apply, and the reader has not moved.
    Unopened,
    AtKey,
    AtBrace,
    /// Work must end.
    Stopped,
}

pub struct Run {
    pub(super) stage: Stage,
    /// A bit for the rank of each field that was read.
    pub(super) seen: u64,
    pub(super) count: usize,
    pub(super) outcome: Result<(), Failed>,
}

impl Run {
    pub const NONE: Self = Self { stage: Stage::Unopened, seen: 0, count: 0, outcome: Ok(()) };

    /// Starts the shortcut. What a patch builds goes the general way, which minds each field's access.
    #[inline]
    pub fn open(reader: &mut Reader<'_>) -> Self {
        if reader.is_in_patch() { Self::NONE } else { Self::enter(reader) }
    }

    /// Steps into an object of JSON text, for a record with no flattened parts.
    #[inline]
    pub(super) fn enter(reader: &mut Reader<'_>) -> Self {
        if reader.byte() != Some(b'{') || reader.is_shared() {
            return Self::NONE;
        }
        Self { stage: Stage::after(reader.descend().map(|()| reader.open(b'}'))), ..Self::NONE }
    }

    #[inline(always)]
    pub(crate) fn is_at(&self, reader: &Reader<'_>, key: &Key) -> bool {
        self.stage == Stage::AtKey && key.rank < 64 && key.stands_at(reader.bytes(), reader.offset)
    }

    /// Has `read` take the value of the key that stands here, and moves on to the next.
    #[inline(always)]
    pub(crate) fn take(
        &mut self,
        reader: &mut Reader<'_>,
        key: &Key,
        read: impl FnOnce(&mut Reader<'_>) -> Result<(), Failed>,
    ) {
        let mark = reader.report.mark();
        reader.offset = scan::after_space(reader.bytes(), reader.offset + key.quoted_len());
        (self.seen, self.count) = (self.seen | 1 << key.rank, self.count + 1);
        if read(reader).is_err() {
            self.outcome = Err(Failed);
        }
        self.stage =
            Stage::after(reader.report.leave(mark, || key.hop()).and_then(|()| reader.advance(b'}')));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(
        &self,
        reader: &mut Reader<'_>,
        record: &'static Record,
        visit: &mut Visit<'_>,
    ) -> Result<(), Failed> {
        if self.stage != Stage::AtBrace || self.count != record.keys.len() || self.outcome.is_err() {
            return read_record(reader, record, self, visit);
        }
        reader.offset += 1;
        reader.ascend();
        Ok(())
    }
}

impl Stage {
    #[inline(always)]
    fn after(more: Result<bool, Failed>) -> Self {
        match more {
            Ok(true) => Self::AtKey,
            Ok(false) => Self::AtBrace,
            Err(Failed) => Self::Stopped,
        }
    }
}
