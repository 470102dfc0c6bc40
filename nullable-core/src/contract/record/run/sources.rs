//! How a run comes from one key to the next, in each kind of object that it can go through.

use std::ops::Range;

use super::{KeyRun, RunState};
use crate::contract::Reader;
use crate::data::{Key, lead_of_name};
use crate::errors::Failed;
use crate::wire::{Cursor, Entries, Node};

/// Where the keys come from.
pub enum Source<'a> {
    Text,
    /// Those that another struct has left of JSON text, from the one here on.
    Noted(Range<usize>),
    Tree(TreeKeys<'a>),
}

/// While a run is at a key of a tree, the reader stands on its value.
pub struct TreeKeys<'a> {
    pub(super) object: Node<'a>,
    pub(super) name: &'a str,
    later: Entries<'a>,
}

impl TreeKeys<'_> {
    /// How many entries came before the one here.
    pub fn passed(&self) -> usize {
        self.object.entries().size_hint().0 - self.later.size_hint().0 - 1
    }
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

impl<'a> KeyRun<'a> {
    /// Steps into the object here, for a record with no flattened parts.
    #[inline(never)]
    pub(in crate::contract::record) fn enter(&mut self, reader: &mut Reader<'a>) {
        match reader.cursor.byte() {
            Some(b'{') if !reader.is_shared() => self.enter_text(reader),
            Some(b'{') => self.enter_keys_left(reader),
            _ => self.enter_tree(reader),
        }
    }

    #[inline(never)]
    pub(super) fn enter_with_parts(&mut self, reader: &mut Reader<'a>) {
        match reader.cursor.byte() {
            Some(b'{') if !reader.is_shared() => {
                self.pass = Some(TextPass::begin(reader));
                self.enter_text(reader);
            }
            Some(b'{') => self.enter_keys_left(reader),
            _ => {}
        }
    }

    #[inline(always)]
    fn enter_text(&mut self, reader: &mut Reader<'a>) {
        let more = reader.step(Cursor::descend).map(|()| reader.cursor.open(b'}'));
        self.after_text_entry(reader, more);
    }

    /// A run asks nobody whether a key is claimed, so it needs a list that has no such key.
    #[inline(never)]
    fn enter_keys_left(&mut self, reader: &mut Reader<'a>) {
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

    #[inline(never)]
    fn enter_tree(&mut self, reader: &mut Reader<'a>) {
        let object = reader.cursor.node();
        let Some(later) = object.object_entries().filter(|_| !reader.cursor.is_form() && !reader.is_shared())
        else {
            return;
        };
        if reader.step(Cursor::descend).is_err() {
            return self.end(RunState::Stopped);
        }
        self.source = Source::Tree(TreeKeys { object, name: "", later });
        self.state = RunState::AtKey;
        self.advance_otherwise(reader);
    }

    /// Moves from the end of a value to the next key. It is inlined for the comma of compact text alone.
    #[inline(always)]
    pub(super) fn advance(&mut self, reader: &mut Reader<'a>) {
        if let Source::Text = self.source
            && let Some(lead) = reader.cursor.pass_comma()
        {
            self.lead = lead;
        } else {
            self.advance_otherwise(reader);
        }
    }

    #[inline(never)]
    pub(super) fn advance_otherwise(&mut self, reader: &mut Reader<'a>) {
        match &mut self.source {
            Source::Text if reader.cursor.byte() == Some(b'}') => self.after_text_entry(reader, Ok(false)),
            Source::Text => self.advance_in_text(reader),
            Source::Noted(keys) => {
                keys.start += 1;
                self.stand_on_noted_key(reader);
            }
            Source::Tree(_) => self.advance_in_tree(reader),
        }
    }

    #[inline(never)]
    fn advance_in_text(&mut self, reader: &mut Reader<'a>) {
        let more = reader.step(
            #[inline(always)]
            |cursor| cursor.advance(b'}'),
        );
        self.after_text_entry(reader, more);
    }

    #[inline(always)]
    fn advance_in_tree(&mut self, reader: &mut Reader<'a>) {
        let Source::Tree(keys) = &mut self.source else { return };
        match keys.later.next() {
            Some((name, value)) => {
                keys.name = name;
                self.lead = lead_of_name(name);
                reader.cursor.stand_on(value);
            }
            None => {
                reader.cursor.stand_on(keys.object);
                reader.cursor.ascend();
                self.end(RunState::Ended);
            }
        }
    }

    /// `more` says whether a key stands here, and not the closing brace.
    #[inline(always)]
    fn after_text_entry(&mut self, reader: &mut Reader<'a>, more: Result<bool, Failed>) {
        match more {
            Ok(true) => self.stand_on_text_key(reader),
            Ok(false) => {
                reader.cursor.close();
                self.end(RunState::Ended);
            }
            Err(Failed) => self.end(RunState::Stopped),
        }
    }

    #[inline(always)]
    pub(super) fn stand_on_text_key(&mut self, reader: &Reader<'a>) {
        self.state = RunState::AtKey;
        self.lead = reader.cursor.key_lead();
    }

    #[inline(never)]
    fn stand_on_noted_key(&mut self, reader: &mut Reader<'a>) {
        match &self.source {
            Source::Noted(keys) if !keys.is_empty() => {
                reader.cursor.go_to_offset(reader.claims.noted_key(keys.start));
                self.stand_on_text_key(reader);
            }
            _ => self.end(RunState::Ended),
        }
    }

    /// Compares all of `key` with the one here, where one glance at the text cannot.
    #[inline(never)]
    pub(super) fn is_at_whole(&self, reader: &Reader<'a>, key: &Key) -> bool {
        match &self.source {
            Source::Tree(keys) => key.is_named(keys.name),
            Source::Text | Source::Noted(_) => reader.cursor.is_at_whole_key(key),
        }
    }
}
