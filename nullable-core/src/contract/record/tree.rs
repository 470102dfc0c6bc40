//! An object of an `Input` or of a `serde_json::Value`.

use super::FieldWalk;
use crate::contract::Reader;
use crate::data::Found;
use crate::errors::{Expected, Failed};
use crate::wire::{Entries, Node};

/// The [`ObjectWalk`](super::ObjectWalk) of a tree.
#[inline(never)]
pub fn through_tree<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    if reader.cursor.found() != Found::Object {
        return Err(reader.mismatch(Expected::OBJECT));
    }
    // Each kind of tree gets a loop of its own, which need not ask for the kind again.
    walk.within_node(reader, |walk, reader| match reader.cursor.node().entries() {
        Entries::Json(entries) => {
            walk.through_entries(reader, entries.map(|(name, value)| (&**name, Node::Json(value))))
        }
        Entries::Input(entries) => {
            walk.through_entries(reader, entries.map(|(name, value)| (&**name, Node::Input(value))))
        }
        Entries::Form { .. } => Ok(()),
    })
}

impl<'a> FieldWalk<'_, '_, 'a> {
    #[inline]
    fn through_entries(
        &mut self,
        reader: &mut Reader<'a>,
        entries: impl Iterator<Item = (&'a str, Node<'a>)>,
    ) -> Result<(), Failed> {
        for (name, node) in entries {
            reader.cursor.stand_on(node);
            match self.record.position_of(name) {
                Some(position) => self.field(reader, position)?,
                None => self.other_entry(reader, name.into())?,
            }
        }
        Ok(())
    }
}
