//! A key that a whole round has not taken. Each function here says whether the run goes on.

use super::{FoundTag, KeyRun, RunState, Source};
use crate::contract::Reader;
use crate::data::{Dialect, Record, UnknownPolicy, spelling};
use crate::errors::Failed;

impl KeyRun {
    #[inline(never)]
    pub(super) fn pass_foreign_key(&mut self, reader: &mut Reader<'_>, record: &Record) -> bool {
        let passed = match (&self.source, self.tag) {
            (Source::Noted(_), _) => self.leave_key(reader, record),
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
        self.go_on_if(reader, passed)
    }

    /// The keys of a part mostly stand together, so it goes on for as long as they are foreign.
    #[inline(never)]
    pub(super) fn leave_keys_to_parts(&mut self, reader: &mut Reader<'_>, record: &Record) -> bool {
        let mut has_moved = false;
        while self.state == RunState::AtKey {
            let mut left = self.leave_key(reader, record);
            if let (Source::Text, Ok(true)) = (&self.source, left) {
                left = reader
                    .step(
                        #[inline(always)]
                        |cursor| cursor.pass_over_in_text(),
                    )
                    .map(|()| true);
            }
            match left {
                Ok(true) => self.advance(reader),
                Ok(false) => return has_moved,
                Err(Failed) => self.end(RunState::Stopped),
            }
            has_moved = true;
            if record.index.may_have_lead(self.lead) {
                break;
            }
        }
        self.state == RunState::AtKey
    }

    /// Notes the key here for the other types of a shared object, and moves onto its value, unless it is of `record`.
    #[inline(always)]
    fn leave_key(&self, reader: &mut Reader<'_>, record: &Record) -> Result<bool, Failed> {
        let key = reader.cursor.offset();
        let is_foreign = pass_name(reader, |name| !record.has_key_for(name))?;
        if is_foreign {
            reader.claims.note_key(key);
        }
        Ok(is_foreign)
    }

    /// Whether the walk would pass over the key `name`, and do no more.
    #[inline(never)]
    fn ignores(&self, record: &Record, name: &str) -> bool {
        let tag = self.tag.map(FoundTag::key);
        match record.unknown {
            UnknownPolicy::Deny => false,
            UnknownPolicy::Misspelled => {
                spelling::sketch(name) & (record.index.sketch | tag.map_or(0, |tag| tag.sketch)) == 0
            }
            UnknownPolicy::Ignore | UnknownPolicy::Keep => {
                !record.has_key_for(name) && tag.is_none_or(|tag| !tag.answers_to(name, Dialect::Json))
            }
        }
    }

    #[inline(always)]
    fn go_on_if(&mut self, reader: &mut Reader<'_>, passed: Result<bool, Failed>) -> bool {
        match passed {
            Ok(true) => self.advance(reader),
            Ok(false) => return false,
            Err(Failed) => self.end(RunState::Stopped),
        }
        self.state == RunState::AtKey
    }
}

/// Moves onto the value of the key of JSON text here, if that passes `test`.
#[inline(always)]
fn pass_name(reader: &mut Reader<'_>, test: impl FnOnce(&str) -> bool) -> Result<bool, Failed> {
    let key = reader.cursor.offset();
    let passes = test(&reader.text_key()?);
    if !passes {
        reader.cursor.go_to_offset(key);
    }
    Ok(passes)
}
