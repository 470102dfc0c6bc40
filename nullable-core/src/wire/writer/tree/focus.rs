//! Writes a tree for the sake of one path. A collection asks what is wanted of it, and spares itself the rest.

use super::Writer;
use super::input::{InputTree, Open};
use crate::data::{Input, Output, Path, Segment, value_at};

pub enum Wanted<'w> {
    All,
    Key(&'w str),
    Nothing,
}

impl Writer<'_> {
    /// The part at `path` of what `write` writes.
    pub(crate) fn value_at(
        output: Output,
        path: &Path,
        mut write: impl FnMut(&mut Writer<'_>),
    ) -> Option<Input> {
        let focus = path.segments().iter().map(Segment::to_key).collect();
        value_at(InputTree::focused(output, focus, &mut write).top, path)
    }

    /// What is wanted of the list or the object that is open.
    #[inline]
    pub(crate) fn wanted(&self) -> Wanted<'_> {
        self.tree.as_ref().map_or(Wanted::All, |tree| tree.wanted())
    }
}

impl InputTree {
    pub(super) fn wanted_here(&self) -> Wanted<'_> {
        // Keys that are still to get a prefix cannot be held against the path.
        let Some((_, holders)) = self.open.split_last().filter(|_| self.prefixes == 0) else {
            return Wanted::All;
        };
        let leads_there = |(holder, wanted): (&Open, &String)| match holder {
            Open::List(items) => wanted.parse() == Ok(items.len()),
            Open::Object(entries) => entries.last().is_some_and(|(key, _)| key == wanted),
        };
        match holders.iter().zip(&self.focus).all(leads_there) {
            true => self.focus.get(holders.len()).map_or(Wanted::All, |key| Wanted::Key(key)),
            false => Wanted::Nothing,
        }
    }
}
