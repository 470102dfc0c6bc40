//! The shortcut for JSON text that has the declared keys in their order, whichever are left out.
//!
//! Each field in turn looks whether its key stands next. What is left is for the general walk.

use super::Fields;
use crate::contract::{Job, Reader};
use crate::data::Key;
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

/// One run of the shortcut through an object: how far it has come, and what it has read.
pub struct OrderedKeys {
    pub(crate) state: ShortcutState,
    /// A bit for the rank of each field that was read.
    pub(crate) seen: u64,
    pub(crate) count: usize,
    pub(crate) outcome: Fields,
    /// The tag that came before the fields.
    pub(crate) tag: Option<&'static Key>,
}

impl OrderedKeys {
    pub const NONE: Self =
        Self { state: ShortcutState::Unopened, seen: 0, count: 0, outcome: Fields::AllRead, tag: None };

    /// Starts the shortcut, where the job and the source allow it.
    #[inline]
    pub fn open<J: Job>(reader: &mut Reader<'_>, _: J) -> Self {
        if J::READS_IN_ORDER && reader.cursor.is_text() { Self::enter(reader) } else { Self::NONE }
    }

    /// As `open`, for a variant whose enum may have opened the object and passed its tag.
    #[inline]
    pub fn open_variant(reader: &mut Reader<'_>, job: impl Job, passed_tag: Option<&'static Key>) -> Self {
        if passed_tag.is_some() { Self::after_tag(reader, passed_tag) } else { Self::open(reader, job) }
    }

    /// Moves on from the tag that the enum has passed, if it has.
    #[inline]
    pub fn after_tag(reader: &mut Reader<'_>, passed_tag: Option<&'static Key>) -> Self {
        if passed_tag.is_none() {
            return Self::NONE;
        }
        Self {
            state: ShortcutState::after(reader.step(|cursor| cursor.advance(b'}'))),
            tag: passed_tag,
            ..Self::NONE
        }
    }

    /// Steps into an object of JSON text, for a record with no flattened parts.
    #[inline]
    pub(super) fn enter(reader: &mut Reader<'_>) -> Self {
        if reader.cursor.byte() != Some(b'{') || reader.is_shared() {
            return Self::NONE;
        }
        Self {
            state: ShortcutState::after(reader.step(Cursor::descend).map(|()| reader.cursor.open(b'}'))),
            ..Self::NONE
        }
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
        self.count += 1;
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
