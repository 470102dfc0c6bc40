//! An object of an `Input` or of a `serde_json::Value`.

use super::FieldWalk;
use super::run::Source;
use crate::contract::Reader;
use crate::data::Found;
use crate::errors::{Expected, Failed};

/// The [`ObjectWalk`](super::ObjectWalk) of a tree.
#[inline(never)]
pub fn through_tree<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    if reader.cursor.found() != Found::Object {
        return Err(reader.mismatch(Expected::OBJECT));
    }
    let passed = if let Source::Tree(keys) = &walk.run.source { keys.passed() } else { 0 };
    walk.within_node(reader, |walk, reader| {
        for (name, node) in reader.cursor.node().entries().skip(passed) {
            reader.cursor.stand_on(node);
            match walk.record.position_of(name) {
                Some(position) => walk.field(reader, position)?,
                None => walk.other_entry(reader, name.into())?,
            }
        }
        Ok(())
    })
}
