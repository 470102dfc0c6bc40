//! How a run comes from one key to the next, in an object of its own or in a shared one.

use std::ops::Range;

use super::{KeyRun, RunState};
use crate::contract::Reader;
use crate::errors::Failed;
use crate::wire::Cursor;

/// Where the keys come from.
pub enum Source {
    Text,
    /// Those that another struct has left of JSON text, from the one here on.
    Noted(Range<usize>),
}

/// A struct's pass through an object of JSON text that it shares.
#[derive(Clone, Copy)]
pub struct TextPass {
    /// The offset of the object, and its depth.
    pub start: (usize, usize),
    /// Where the keys that the pass leaves start among the noted ones.
    pub first_left: usize,
}

impl TextPass {
    /// The reader stands before the object.
    #[inline]
    pub fn begin(reader: &Reader<'_>) -> Self {
        Self {
            start: (reader.cursor.offset(), reader.cursor.depth()),
            first_left: reader.claims.noted_count(),
        }
    }
}

impl KeyRun {
    /// Steps into the object here, for a record with no flattened parts.
    #[inline(never)]
    pub(in crate::contract::record) fn enter(&mut self, reader: &mut Reader<'_>) {
        match reader.cursor.byte() {
            Some(b'{') if !reader.is_shared() => self.enter_text(reader),
            Some(b'{') => {
                reader.claims.ways.into_iter().for_each(|ways| (ways.enter_keys_left)(self, reader))
            }
            _ => {}
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enter_text(&mut self, reader: &mut Reader<'_>) {
        let more = reader.step(Cursor::descend).map(|()| reader.cursor.open(b'}'));
        self.after_text_entry(reader, more);
    }

    /// Moves from the end of a value to the next key. It is inlined for the comma of compact text alone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn advance(&mut self, reader: &mut Reader<'_>) {
        if let Source::Text = self.source
            && let Some(lead) = reader.cursor.pass_comma()
        {
            self.lead = lead;
        } else {
            self.advance_otherwise(reader);
        }
    }

    #[inline(never)]
    pub(super) fn advance_otherwise(&mut self, reader: &mut Reader<'_>) {
        match &mut self.source {
            Source::Text => {
                let more = reader.step(
                    #[inline(always)]
                    |cursor| cursor.advance(b'}'),
                );
                self.after_text_entry(reader, more);
            }
            Source::Noted(keys) => {
                keys.start += 1;
                self.stand_on_noted_key(reader);
            }
        }
    }

    /// `more` says whether a key stands here, and not the closing brace.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn after_text_entry(&mut self, reader: &mut Reader<'_>, more: Result<bool, Failed>) {
        match more {
            Ok(true) => self.stand_on_text_key(reader),
            Ok(false) => {
                reader.cursor.close();
                self.end(RunState::Ended);
            }
            Err(Failed) => self.end(RunState::Stopped),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn stand_on_text_key(&mut self, reader: &Reader<'_>) {
        self.state = RunState::AtKey;
        self.lead = reader.cursor.key_lead();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn stand_on_noted_key(&mut self, reader: &mut Reader<'_>) {
        match &self.source {
            Source::Noted(keys) if !keys.is_empty() => {
                reader.cursor.go_to_offset(reader.claims.noted_key(keys.start));
                self.stand_on_text_key(reader);
            }
            _ => self.end(RunState::Ended),
        }
    }
}
