//! An object that the struct shares: with its flattened parts, with its holder, or with a tag.

use super::{Company, FieldWalk};
use crate::contract::{Claim, Reader};
use crate::errors::Failed;
use crate::wire::Cursor;

/// Reads the struct's own keys, then lets each part go through the object for its own. Unknown keys are for whoever
/// began the sharing to report.
#[inline(never)]
pub fn through_shared<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    walk.company = Company::Shared;
    reader.cursor.guide(Some(walk.record));
    reader.share(&mut |reader| {
        let start = reader.cursor.position();
        let mut total = 0;
        reader.entries(|reader, key| {
            total += 1;
            match walk.position_of(reader, &key.name) {
                Some(position) if !reader.is_claimed(&key.name) => walk.field(reader, position),
                _ => reader.pass_over(),
            }
        })?;
        reader.note_extent(total);
        reader.claims.claim(Claim::Fields(walk.record), walk.count);
        // The missing values stand as deep as those that are there.
        reader.step(Cursor::descend)?;
        reader.on_missing(|reader| walk.offer_missing(reader))?;
        reader.cursor.ascend();
        for part in walk.record.parts_in_turn() {
            reader.cursor.go_to(start);
            walk.hand_over(reader, &part.key)?;
        }
        Ok(())
    })
}
