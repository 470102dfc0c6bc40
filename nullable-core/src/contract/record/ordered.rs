//! The shortcut for JSON text that has the declared keys in their order, whichever are left out.
//!
//! Each field in turn looks whether its key stands next. What is left is for the general walk.

use super::{Absence, Fields};
use crate::contract::{Job, Reader};
use crate::data::{Key, Positions, Record};
use crate::errors::{Failed, PathLevel};
use crate::wire::Cursor;

#[derive(Clone, Copy, PartialEq)]
pub enum ShortcutState {
    /// The shortcut does not apply, and the reader has not moved.
    Unopened,
    AtKey,
    AtClosingBrace,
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

/// One run of the shortcut through an object: how far it has come, and what it has read.
pub struct OrderedKeys {
    pub(crate) state: ShortcutState,
    /// A bit for the rank of each field that was read.
    pub(crate) seen: u64,
    pub(crate) outcome: Fields,
    pub(crate) absence: Absence,
    pub(crate) tag: Option<FoundTag>,
}

impl OrderedKeys {
    pub const NONE: Self = Self {
        state: ShortcutState::Unopened,
        seen: 0,
        outcome: Fields::AllRead,
        absence: Absence::Missing,
        tag: None,
    };

    /// Starts the shortcut, where the job and the source allow it.
    #[inline]
    pub fn open<J: Job>(reader: &mut Reader<'_>, _: J) -> Self {
        let state = if J::READS_IN_ORDER { Self::enter(reader) } else { ShortcutState::Unopened };
        Self { state, absence: J::ABSENCE, ..Self::NONE }
    }

    /// As `open`, for a variant whose enum may have opened the object to find its tag.
    #[inline]
    pub fn open_variant<J: Job>(reader: &mut Reader<'_>, job: J, tag: Option<FoundTag>) -> Self {
        match tag {
            Some(_) => Self { absence: J::ABSENCE, ..Self::beside_tag(reader, tag) },
            None => Self::open(reader, job),
        }
    }

    /// Moves onto a variant's first key, if its enum has opened the object.
    #[inline]
    pub fn beside_tag(reader: &mut Reader<'_>, tag: Option<FoundTag>) -> Self {
        let state = match tag {
            Some(FoundTag::Passed(_)) => ShortcutState::after(reader.step(|cursor| cursor.advance(b'}'))),
            Some(FoundTag::Ahead(_)) => ShortcutState::AtKey,
            None => ShortcutState::Unopened,
        };
        Self { state, tag, ..Self::NONE }
    }

    /// Whether it has come to the end of the object, with all that `record` needs.
    #[inline]
    pub(crate) fn has_finished(&self, record: &Record) -> bool {
        self.state == ShortcutState::AtClosingBrace
            && self.outcome == Fields::AllRead
            && record.keys.len() <= Positions::COUNT
            && self.absence.offered(record).without(Positions::of_bits(self.seen.into())).is_empty()
    }

    /// Steps into an object of JSON text, for a record with no flattened parts.
    #[inline]
    pub(super) fn enter(reader: &mut Reader<'_>) -> ShortcutState {
        if reader.cursor.byte() != Some(b'{') || reader.is_shared() {
            return ShortcutState::Unopened;
        }
        ShortcutState::after(reader.step(Cursor::descend).map(|()| reader.cursor.open(b'}')))
    }

    #[inline]
    pub(crate) fn is_at(&self, reader: &Reader<'_>, key: &Key) -> bool {
        self.state == ShortcutState::AtKey && key.rank < 64 && reader.cursor.is_at_key(key)
    }

    /// Has `read` take the value of the key that stands here, and moves on to the next.
    #[inline]
    pub(crate) fn take(
        &mut self,
        reader: &mut Reader<'_>,
        key: &Key,
        read: impl FnOnce(&mut Reader<'_>) -> Result<(), Failed>,
    ) {
        let mark = reader.report.mark();
        reader.cursor.pass_key(key);
        self.seen |= 1 << key.rank;
        if read(reader).is_err() {
            self.outcome = Fields::SomeFailed;
        }
        self.state =
            ShortcutState::after(reader.report.leave(mark, || PathLevel::declared(key)).and_then(|()| {
                reader.step(
                    #[inline(always)]
                    |cursor| cursor.advance(b'}'),
                )
            }));
    }
}

impl ShortcutState {
    #[inline]
    fn after(more: Result<bool, Failed>) -> Self {
        match more {
            Ok(true) => Self::AtKey,
            Ok(false) => Self::AtClosingBrace,
            Err(Failed) => Self::Stopped,
        }
    }
}
