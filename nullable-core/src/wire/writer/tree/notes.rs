//! What patches must know of a value, and its tree does not say.

use std::any::Any;
use std::collections::HashMap;
use std::ops::Range;

use super::input::{InputTree, Open};
use super::{Notes, Writer};
use crate::data::{Input, Output};

#[derive(Clone, Copy)]
pub enum Remark {
    /// An enum wrote them, as its variant of this rank.
    Variant(usize),
    OutputOnly {
        is_default: bool,
    },
    Identity,
    /// It is the key of a variant's content.
    Content,
    /// A patch has all of the value, or nothing of it.
    #[cfg(feature = "multipart")]
    Indivisible,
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

/// A clone of a protected value, which `Output::Writable` has left out.
pub struct Original {
    /// How many containers stand around its object.
    pub depth: usize,
    pub key: &'static str,
    pub value: Box<dyn Any>,
}

#[derive(Default)]
pub(super) struct Notebook {
    notes: Vec<(Place, Note)>,
    originals: Vec<Original>,
}

impl Writer<'_> {
    /// Writes `Output::Changes`.
    pub(crate) fn noted_tree(mut write: &dyn Fn(&mut Writer<'_>)) -> NotedTree {
        let InputTree { top, notebook, .. } = InputTree::of(Output::Changes, &mut write);
        let mut notes = HashMap::<_, Vec<_>>::new();
        for (place, note) in notebook.notes {
            notes.entry(place).or_default().push(note);
        }
        NotedTree { tree: top, notes }
    }

    /// Writes `Output::Writable`, and gives what that has left out.
    pub(crate) fn writable_tree(mut write: &dyn Fn(&mut Writer<'_>)) -> (Input, Vec<Original>) {
        let InputTree { top, notebook, .. } = InputTree::of(Output::Writable, &mut write);
        (top, notebook.originals)
    }

    /// Notes `remark` for the entries that `write` writes, in an object of their own or in the open one.
    pub(crate) fn noting(&mut self, remark: Remark, write: &mut dyn FnMut(&mut Writer<'_>)) {
        if self.is_inlining() {
            return self.noting_entries(remark, write);
        }
        if let Some(notes) = self.notes() {
            notes.note_next(remark);
        }
        write(self);
    }

    /// Notes `remark` for the entries that `write` adds to the open object.
    pub(crate) fn noting_entries(&mut self, remark: Remark, write: impl FnOnce(&mut Writer<'_>)) {
        let start = self.notes().map_or(0, |notes| notes.entry_count());
        write(self);
        if let Some(notes) = self.notes() {
            notes.note_entries(start, remark);
        }
    }

    pub(crate) fn notes(&mut self) -> Option<&mut dyn Notes> {
        self.tree.as_mut()?.notes()
    }
}

impl InputTree {
    /// The place of the value that comes next.
    fn next_place(&self) -> Place {
        let position = |open: &Open| match open {
            Open::List(items) => items.len(),
            Open::Object(entries) => entries.len().saturating_sub(1),
        };
        self.open.iter().map(position).collect()
    }
}

impl Notes for InputTree {
    fn entry_count(&self) -> usize {
        if let Some(Open::Object(entries)) = self.open.last() { entries.len() } else { 0 }
    }

    fn note_entries(&mut self, start: usize, remark: Remark) {
        let mut place = self.next_place();
        place.pop();
        let entries = start..self.entry_count();
        self.notebook.notes.push((place, Note { entries, remark }));
    }

    fn note_next(&mut self, remark: Remark) {
        let place = self.next_place();
        self.notebook.notes.push((place, Note { entries: 0..usize::MAX, remark }));
    }

    fn keep_original(&mut self, key: &'static str, value: Box<dyn Any>) {
        // Behind a prefix, `key` is not the one that the value has in the tree.
        if self.prefixes == 0 {
            self.notebook.originals.push(Original { depth: self.open.len() - 1, key, value });
        }
    }
}
