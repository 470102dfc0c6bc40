//! An object that the struct shares: with its flattened parts, with its holder, or with a tag.

use std::ops::Range;

use super::FieldWalk;
use crate::contract::{Claim, OpenEntries, Reader};
use crate::data::spelling;
use crate::errors::Failed;
use crate::wire::Cursor;

/// Reads the struct's own keys, then lets each part go through the object for its own. Unknown keys are for whoever
/// began the sharing to report.
#[inline(never)]
pub fn through_shared<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    reader.cursor.guide(Some(walk.record));
    reader.share(&mut |reader| {
        let start = reader.cursor.position();
        if !reader.cursor.is_text() || reader.is_prefixed() {
            walk.through_any_entries(reader)?;
        } else if let Some((keys, _)) = reader.keys_left() {
            walk.through_keys_left(reader, keys)?;
        } else {
            walk.through_shared_text(reader)?;
        }
        reader.claims.claim(Claim::Fields(walk.record), walk.count);
        // The missing values stand as deep as those that are there.
        reader.cursor.go_to(start);
        reader.step(Cursor::descend)?;
        walk.offer_missing(reader)?;
        reader.cursor.ascend();
        for part in walk.record.parts_in_turn() {
            reader.cursor.go_to(start);
            walk.hand_over(reader, &part.key)?;
        }
        Ok(())
    })
}

/// What has become of an entry.
#[derive(PartialEq)]
enum Entry {
    Taken,
    /// The reader stands on its value.
    Left,
}

impl<'a> FieldWalk<'_, '_, 'a> {
    fn through_any_entries(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        let mut total = 0;
        let mut entries = OpenEntries::open(reader)?;
        while let Some(key) = entries.next(reader)? {
            total += 1;
            self.shared_entry(reader, &key.name)?;
        }
        reader.note_extent(total);
        Ok(())
    }

    /// Goes through the whole of the text, and notes the keys that it leaves.
    fn through_shared_text(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        let first_left = reader.claims.noted_count();
        let mut total = 0;
        reader.step(Cursor::descend)?;
        let mut more = reader.cursor.open(b'}');
        while more {
            let key = reader.cursor.offset();
            if self.shared_text_entry(reader)? == Entry::Left {
                reader.claims.note_key(key);
                reader.pass_over()?;
            }
            total += 1;
            more = reader.step(
                #[inline(always)]
                |cursor| cursor.advance(b'}'),
            )?;
        }
        reader.cursor.close();
        reader.note_extent(total);
        reader.claims.leave_noted_keys(first_left);
        Ok(())
    }

    /// It leaves the reader anywhere in the object.
    fn through_keys_left(&mut self, reader: &mut Reader<'a>, keys: Range<usize>) -> Result<(), Failed> {
        reader.step(Cursor::descend)?;
        for noted in keys {
            reader.cursor.seek(reader.claims.noted_key(noted));
            self.shared_text_entry(reader)?;
        }
        Ok(())
    }

    /// The reader stands on a key of JSON text.
    #[inline(always)]
    fn shared_text_entry(&mut self, reader: &mut Reader<'a>) -> Result<Entry, Failed> {
        if let Some(position) = reader.cursor.position_among(self.record) {
            reader.cursor.pass_key(&self.record.keys[position]);
            return self.shared_field(reader, position, self.record.keys[position].name);
        }
        let name = reader.step(
            #[inline(always)]
            |cursor| cursor.text_key(),
        )?;
        if spelling::sketch(&name) & self.record.index.sketch == 0 {
            return Ok(Entry::Left);
        }
        self.shared_entry(reader, &name)
    }

    #[inline(never)]
    fn shared_entry(&mut self, reader: &mut Reader<'a>, sent: &str) -> Result<Entry, Failed> {
        match self.position_of(reader, sent) {
            Some(position) => self.shared_field(reader, position, sent),
            None => Ok(Entry::Left),
        }
    }

    /// To a client, the key of an internal field is an unknown one, and so is left.
    #[inline(always)]
    fn shared_field(
        &mut self,
        reader: &mut Reader<'a>,
        position: usize,
        sent: &str,
    ) -> Result<Entry, Failed> {
        if reader.is_claimed(sent) || reader.is_hidden(&self.record.keys[position]) {
            return Ok(Entry::Left);
        }
        self.field(reader, position).map(|()| Entry::Taken)
    }
}
