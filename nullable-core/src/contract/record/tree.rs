//! An object of an `Input` or of a `serde_json::Value`.

use serde_json::Value;

use super::FieldWalk;
use crate::contract::Reader;
use crate::data::Input;
use crate::errors::{Expected, Failed};
use crate::wire::Node;

/// The [`ObjectWalk`](super::ObjectWalk) of a tree. Each kind gets a loop of its own, which need not ask for the kind again.
#[inline(never)]
pub fn through_tree<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    match reader.cursor.node() {
        Node::Json(Value::Object(entries)) => {
            walk.through_entries(reader, entries.iter().map(|(name, value)| (&**name, Node::Json(value))))
        }
        Node::Input(Input::Object(entries)) => {
            walk.through_entries(reader, entries.iter().map(|(name, value)| (&**name, Node::Input(value))))
        }
        _ => Err(reader.mismatch(Expected::OBJECT)),
    }
}

impl<'a> FieldWalk<'_, '_, 'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn through_entries(
        &mut self,
        reader: &mut Reader<'a>,
        entries: impl Iterator<Item = (&'a str, Node<'a>)>,
    ) -> Result<(), Failed> {
        let record = self.record;
        self.within_node(
            reader,
            #[inline(always)]
            |walk, reader| {
                for (name, node) in entries {
                    reader.cursor.stand_on(node);
                    match record.position_of(name) {
                        Some(position) => walk.field_of(reader, position, &record.keys[position])?,
                        None => walk.other_entry(reader, name.into())?,
                    }
                }
                Ok(())
            },
        )
    }
}
