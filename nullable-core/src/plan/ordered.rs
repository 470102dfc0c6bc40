//! The shortcut for JSON text that has the declared keys in their order, whichever are left out.
//!
//! Each field in turn looks whether its key stands next. What is left is for the general walk.

use crate::contract::Reader;
use crate::data::Key;
use crate::errors::{Failed, PathLevel};
use crate::wire::Cursor;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stage {
    /// The shortcut does not apply, and the reader has not moved.
    Unopened,
    AtKey,
    AtBrace,
    /// Work must end.
    Stopped,
}

pub struct OrderedKeys {
    pub(crate) stage: Stage,
    /// A bit for the rank of each field that was read.
    pub(crate) seen: u64,
    pub(crate) count: usize,
    pub(crate) outcome: Result<(), Failed>,
    /// The tag that came before the fields.
    pub(crate) tag: Option<&'static Key>,
}

impl OrderedKeys {
    pub const NONE: Self = Self { stage: Stage::Unopened, seen: 0, count: 0, outcome: Ok(()), tag: None };

    /// Starts the shortcut. What a patch builds goes the general way, which minds each field's access.
    #[inline]
    pub fn open(reader: &mut Reader<'_>) -> Self {
        if reader.is_in_patch() || !reader.cursor.is_text() { Self::NONE } else { Self::enter(reader) }
    }

    /// Steps into an object of JSON text, for a record with no flattened parts.
    #[inline]
    pub(crate) fn enter(reader: &mut Reader<'_>) -> Self {
        if let Some(tag) = reader.claims.passed_tag.take() {
            return Self {
                stage: Stage::after(reader.step(|cursor| cursor.advance(b'}'))),
                tag: Some(tag),
                ..Self::NONE
            };
        }
        if reader.cursor.byte() != Some(b'{') || reader.is_shared() {
            return Self::NONE;
        }
        Self {
            stage: Stage::after(reader.step(Cursor::descend).map(|()| reader.cursor.open(b'}'))),
            ..Self::NONE
        }
    }

    #[inline]
    pub(crate) fn is_at(&self, reader: &Reader<'_>, key: &Key) -> bool {
        self.stage == Stage::AtKey && key.rank < 64 && reader.cursor.is_at_key(key)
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
        (self.seen, self.count) = (self.seen | 1 << key.rank, self.count + 1);
        if read(reader).is_err() {
            self.outcome = Err(Failed);
        }
        self.stage = Stage::after(reader.report.leave(mark, || PathLevel::declared(key)).and_then(|()| {
            reader.step(
                #[inline(always)]
                |cursor| cursor.advance(b'}'),
            )
        }));
    }
}

impl Stage {
    #[inline]
    fn after(more: Result<bool, Failed>) -> Self {
        match more {
            Ok(true) => Self::AtKey,
            Ok(false) => Self::AtBrace,
            Err(Failed) => Self::Stopped,
        }
    }
}
