//! What a patch between two values must know of them, and their trees do not say.

use std::collections::HashMap;
use std::ops::Range;

use super::{Open, Writer};
use crate::data::{Input, Output};

#[derive(Clone, Copy)]
pub enum Remark {
    /// An enum wrote them, as its variant of this rank.
    Variant(usize),
    OutputOnly {
        is_default: bool,
    },
}

pub struct Note {
    /// The positions of the entries that it is about.
    pub entries: Range<usize>,
    pub remark: Remark,
}

/// The positions of the entries and items that lead to a value. Unlike its keys, no prefix changes them.
pub type Place = Vec<usize>;

pub struct NotedTree {
    pub tree: Input,
    /// By the place of their object.
    pub notes: HashMap<Place, Vec<Note>>,
}

impl Writer {
    pub(crate) fn noted_tree(write: &dyn Fn(&mut Self)) -> NotedTree {
        let mut notes = HashMap::<_, Vec<_>>::new();
        let tree = Self::tree(Output::Changes, |writer| {
            write(writer);
            writer.notes.drain(..).for_each(|(place, note)| notes.entry(place).or_default().push(note));
        });
        NotedTree { tree, notes }
    }

    /// The place of the value that comes next.
    fn next_place(&self) -> Place {
        let position = |open: &Open| match open {
            Open::List(items) => items.len(),
            Open::Object(entries) => entries.len().saturating_sub(1),
            Open::JsonList(_) | Open::JsonObject(..) => 0,
        };
        self.open.iter().skip(1).map(position).collect()
    }

    /// How many entries the open object of an `Input` has.
    #[inline]
    pub(crate) fn entry_count(&self) -> usize {
        if let Some(Open::Object(entries)) = self.open.last() { entries.len() } else { 0 }
    }

    /// For the entries of the open object from `start` on.
    pub(crate) fn note_entries(&mut self, start: usize, remark: Remark) {
        let mut place = self.next_place();
        place.pop();
        self.notes.push((place, Note { entries: start..self.entry_count(), remark }));
    }

    /// For the entries that `write` writes, in an object of their own or in the open one.
    pub(crate) fn noting(&mut self, remark: Remark, write: &mut dyn FnMut(&mut Self)) {
        if !self.is_inlining() {
            self.notes.push((self.next_place(), Note { entries: 0..usize::MAX, remark }));
            return write(self);
        }
        let start = self.entry_count();
        write(self);
        self.note_entries(start, remark);
    }
}
