//! A run through an object that other types read too: it notes the keys that it leaves to them.

use super::foreign::pass_name;
use super::{KeyRun, RunState, Source, TextPass};
use crate::contract::{Job, Reader};
use crate::data::Record;
use crate::errors::Failed;
use crate::wire::Cursor;

impl KeyRun {
    /// As `open`, for a struct with flattened parts.
    #[inline]
    pub fn open_with_parts<J: Job>(&mut self, reader: &mut Reader<'_>, _: J) {
        if J::READS_IN_RUNS {
            self.enter_with_parts(reader);
        }
    }

    #[inline(never)]
    fn enter_with_parts(&mut self, reader: &mut Reader<'_>) {
        match reader.cursor.byte() {
            Some(b'{') if !reader.is_shared() => {
                self.pass = Some(TextPass::begin(reader));
                self.enter_text(reader);
            }
            Some(b'{') => self.enter_keys_left(reader),
            _ => {}
        }
    }

    /// A run asks nobody whether a key is claimed, so it needs a list that has no such key.
    #[inline(never)]
    pub(in crate::contract::record) fn enter_keys_left(&mut self, reader: &mut Reader<'_>) {
        let Some((keys, _)) = reader.keys_left().filter(|_| reader.claims.leaves_only_free_keys()) else {
            return;
        };
        self.pass = Some(TextPass::begin(reader));
        self.source = Source::Noted(keys);
        match reader.step(Cursor::descend) {
            Ok(()) => self.stand_on_noted_key(reader),
            Err(Failed) => self.end(RunState::Stopped),
        }
    }

    /// As `goes_on`, for a struct with flattened parts.
    #[inline]
    pub fn goes_on_with_parts(&mut self, reader: &mut Reader<'_>, record: &Record) -> bool {
        self.is_at_key() && (self.has_taken_any() || self.leave_keys(reader, record))
    }

    /// Notes the key here for the other types, unless it is of `record`, and says whether the run goes on. The keys of a
    /// part mostly stand together, so it does the same for those that follow.
    #[inline(never)]
    pub(in crate::contract::record) fn leave_keys(
        &mut self,
        reader: &mut Reader<'_>,
        record: &Record,
    ) -> bool {
        let mut has_moved = false;
        while self.state == RunState::AtKey && !(has_moved && record.index.is_likely_lead(self.lead)) {
            match self.leave_key(reader, record) {
                Ok(true) => self.advance(reader),
                Ok(false) => return has_moved,
                Err(Failed) => self.end(RunState::Stopped),
            }
            has_moved = true;
        }
        self.state == RunState::AtKey
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_key(&self, reader: &mut Reader<'_>, record: &Record) -> Result<bool, Failed> {
        let key = reader.cursor.offset();
        if !pass_name(
            reader,
            #[inline(always)]
            |name| !record.has_key_for(name),
        )? {
            return Ok(false);
        }
        reader.claims.note_key(key);
        if let Source::Text = self.source {
            reader.step(
                #[inline(always)]
                |cursor| cursor.pass_over_in_text(),
            )?;
        }
        Ok(true)
    }

    /// Whether a struct with flattened parts has read its object to the end, with all that `record` needs, and has left
    /// no key to them.
    #[inline]
    pub fn has_left_nothing(&self, reader: &Reader<'_>, record: &Record) -> bool {
        self.state == RunState::Ended
            && matches!(self.source, Source::Text)
            && self.pass.is_some_and(|pass| pass.first_left == reader.claims.noted_count())
            && self.is_complete(record)
    }

    /// Claims the keys of a part that it has read whole, with all that `record` needs, and says whether it has.
    pub(in crate::contract::record) fn claim_whole_part(
        &self,
        reader: &mut Reader<'_>,
        record: &'static Record,
    ) -> bool {
        let Some(pass) = self.pass.filter(|_| self.state == RunState::Ended && self.is_complete(record))
        else {
            return false;
        };
        reader.claims.claim_after_pass(record, self.seen.count_ones() as usize, pass.first_left);
        reader.cursor.go_to_text(pass.start);
        true
    }
}
