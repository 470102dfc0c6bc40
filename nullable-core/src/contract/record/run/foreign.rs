//! A key that a whole round has not taken.

use super::{FoundTag, KeyRun, RunState, Source};
use crate::contract::Reader;
use crate::data::{Dialect, Record, UnknownPolicy};
use crate::errors::Failed;

impl KeyRun {
    /// Says whether the run goes on.
    #[inline(never)]
    pub(super) fn pass_foreign_key(&mut self, reader: &mut Reader<'_>, record: &Record) -> bool {
        let passed = match (&self.source, self.tag) {
            (Source::Noted(_), _) => {
                return reader.claims.ways.is_some_and(|ways| (ways.leave_keys)(self, reader, record));
            }
            (Source::Text, Some(FoundTag::Ahead(tag))) if reader.cursor.is_at_key(tag) => {
                self.tag = Some(FoundTag::Passed(tag));
                reader.cursor.pass_key(tag);
                reader.skip().map(|()| true)
            }
            (Source::Text, _) => match pass_name(reader, |name| self.ignores(record, name)) {
                Ok(true) => {
                    reader.note_unread_key();
                    reader.skip().map(|()| true)
                }
                other => other,
            },
        };
        match passed {
            Ok(true) => self.advance(reader),
            Ok(false) => return false,
            Err(Failed) => self.end(RunState::Stopped),
        }
        self.state == RunState::AtKey
    }

    /// Whether the walk would pass over the key `name`, and do no more.
    #[inline]
    fn ignores(&self, record: &Record, name: &str) -> bool {
        let tag = self.tag.map(FoundTag::key);
        match record.unknown {
            UnknownPolicy::Deny => false,
            UnknownPolicy::Misspelled => record.is_unlike_keys(name, tag),
            UnknownPolicy::Ignore | UnknownPolicy::Keep => {
                !record.has_key_for(name) && tag.is_none_or(|tag| !tag.answers_to(name, Dialect::Json))
            }
        }
    }
}

/// Moves onto the value of the key of JSON text here, if that passes `test`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pass_name(reader: &mut Reader<'_>, test: impl FnOnce(&str) -> bool) -> Result<bool, Failed> {
    let key = reader.cursor.offset();
    let passes = test(&reader.text_key()?);
    if !passes {
        reader.cursor.go_to_offset(key);
    }
    Ok(passes)
}
