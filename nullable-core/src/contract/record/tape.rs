//! An object that was collected from one of serde's formats.

use super::{FieldWalk, through_tree};
use crate::contract::Reader;
use crate::data::Found;
use crate::errors::Failed;
use crate::wire::{Node, Pieces};

/// The [`ObjectWalk`](super::ObjectWalk) of a tape.
#[inline(never)]
pub fn through_tape<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    let Node::Tape(Found::Object, inside) = reader.cursor.node() else { return through_tree(walk, reader) };
    let mut entries = Pieces(inside);
    walk.through_entries(
        reader,
        std::iter::from_fn(
            #[inline(always)]
            || entries.next_entry(),
        ),
    )
}
