//! An object that the struct shares: with its flattened parts, with its holder, or with a tag.

use std::ops::Range;

use super::run::{RunState, Source, TextPass};
use super::{FieldWalk, KeyRun, ObjectWalk};
use crate::contract::{Claim, OpenEntries, Reader};
use crate::data::{Record, spelling};
use crate::errors::Failed;
use crate::wire::Cursor;

/// What a struct does in a shared object. Whoever begins to share one brings it, so that no other program links it.
pub struct SharedWays {
    pub(super) walk: ObjectWalk,
    pub(super) enter_keys_left: fn(&mut KeyRun, &mut Reader<'_>),
    pub(super) leave_keys: fn(&mut KeyRun, &mut Reader<'_>, &Record) -> bool,
    pub(super) claim_whole_part: fn(&KeyRun, &mut Reader<'_>, &'static Record) -> bool,
}

pub const SHARED_WAYS: &SharedWays = &SharedWays {
    walk: through_shared,
    enter_keys_left: KeyRun::enter_keys_left,
    leave_keys: KeyRun::leave_keys,
    claim_whole_part: KeyRun::claim_whole_part,
};

/// Reads the struct's own keys, then lets each part go through the object for its own. Unknown keys are for whoever
/// began the sharing to report.
#[inline(never)]
pub fn through_shared<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    if let Some(pass) = walk.run.pass {
        return walk.after_shared_run(reader, pass);
    }
    reader.cursor.guide(Some(walk.record));
    reader.share(&mut |reader| {
        let start = reader.cursor.position();
        if reader.cursor.is_text() && !reader.is_prefixed() {
            let pass = TextPass::begin(reader);
            let keys_left = reader.keys_left();
            reader.step(Cursor::descend)?;
            match keys_left {
                Some((keys, _)) => walk.through_keys_left(reader, keys, pass)?,
                None if reader.cursor.open(b'}') => walk.through_shared_text(reader, pass)?,
                None => {
                    reader.cursor.close();
                    walk.end_shared_text(reader, pass);
                }
            }
        } else {
            walk.through_any_entries(reader)?;
        }
        walk.hand_on(reader, |cursor| cursor.go_to(start))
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
    /// Begins to share an object that the run has gone through to its end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn after_whole_run(&mut self, reader: &mut Reader<'a>, pass: TextPass) -> Result<(), Failed> {
        let end = reader.cursor.offset();
        reader.cursor.go_to_text(pass.start);
        let outcome = reader.begin_sharing(
            #[inline(always)]
            |reader| {
                reader.cursor.go_to_offset(end);
                self.end_shared_text(reader, pass);
                self.hand_on(
                    reader,
                    #[inline(always)]
                    |cursor| cursor.go_to_text(pass.start),
                )
            },
        );
        reader.claims.forget_noted_keys(pass.first_left);
        outcome
    }

    /// Takes over the pass that the run has begun.
    fn after_shared_run(&mut self, reader: &mut Reader<'a>, pass: TextPass) -> Result<(), Failed> {
        self.count = self.run.seen.count_ones() as usize;
        let here = reader.cursor.position();
        reader.cursor.go_to_text(pass.start);
        let start = reader.cursor.position();
        let outcome = reader.share(&mut |reader| {
            reader.cursor.go_to(here);
            match (&self.run.source, self.run.state) {
                (_, RunState::Stopped) => return Err(Failed),
                (Source::Noted(keys), _) => self.through_keys_left(reader, keys.clone(), pass)?,
                (_, RunState::AtKey) => self.through_shared_text(reader, pass)?,
                _ => self.end_shared_text(reader, pass),
            }
            self.hand_on(reader, |cursor| cursor.go_to(start))
        });
        if let Source::Text = self.run.source {
            reader.claims.forget_noted_keys(pass.first_left);
        }
        outcome
    }

    /// Once the struct has claimed its keys, the missing ones and the parts have their turn. `go_back` leads to the object.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hand_on(&mut self, reader: &mut Reader<'a>, go_back: impl Fn(&mut Cursor<'a>)) -> Result<(), Failed> {
        go_back(&mut reader.cursor);
        self.offer_missing(reader)?;
        self.record.try_parts_in_turn(|part| {
            go_back(&mut reader.cursor);
            self.hand_over(reader, &part.key)
        })
    }

    fn through_any_entries(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        let mut total = 0;
        let mut entries = OpenEntries::new(reader);
        entries.open(reader)?;
        while entries.advance(reader)? {
            total += 1;
            self.shared_entry(reader, &entries.key().name)?;
        }
        reader.note_extent(total);
        reader.claims.claim(Claim::Fields(self.record), self.count);
        Ok(())
    }

    /// Goes from the key here to the end of the text, and notes the keys that it leaves.
    #[inline(never)]
    fn through_shared_text(&mut self, reader: &mut Reader<'a>, pass: TextPass) -> Result<(), Failed> {
        loop {
            if self.shared_text_entry(reader)? == Entry::Left {
                reader.pass_over()?;
            }
            if !reader.step(|cursor| cursor.advance(b'}'))? {
                reader.cursor.close();
                self.end_shared_text(reader, pass);
                return Ok(());
            }
        }
    }

    /// The reader stands after the object.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn end_shared_text(&self, reader: &mut Reader<'a>, pass: TextPass) {
        reader.note_extent(self.count + reader.claims.noted_count() - pass.first_left);
        reader.claims.claim_after_pass(self.record, self.count, pass.first_left);
    }

    /// The reader stands in the object, and is left anywhere in it.
    #[inline]
    fn through_keys_left(
        &mut self,
        reader: &mut Reader<'a>,
        keys: Range<usize>,
        pass: TextPass,
    ) -> Result<(), Failed> {
        for noted in keys {
            reader.cursor.go_to_offset(reader.claims.noted_key(noted));
            self.shared_text_entry(reader)?;
        }
        reader.claims.claim_after_pass(self.record, self.count, pass.first_left);
        Ok(())
    }

    /// Takes the entry of JSON text whose key stands here, or else notes that key.
    #[inline(never)]
    fn shared_text_entry(&mut self, reader: &mut Reader<'a>) -> Result<Entry, Failed> {
        let key = reader.cursor.offset();
        let name = reader.text_key()?;
        let may_be_own = spelling::sketch(&name) & self.record.index.sketch != 0;
        let entry = if may_be_own { self.shared_entry(reader, &name)? } else { Entry::Left };
        if entry == Entry::Left {
            reader.claims.note_key(key);
        }
        Ok(entry)
    }

    /// To a client, the key of an internal field is an unknown one, and so is left.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shared_entry(&mut self, reader: &mut Reader<'a>, sent: &str) -> Result<Entry, Failed> {
        match self.position_of(reader, sent) {
            Some(position) if !reader.is_claimed(sent) && !reader.is_hidden(&self.record.keys[position]) => {
                self.field(reader, position).map(|()| Entry::Taken)
            }
            _ => Ok(Entry::Left),
        }
    }
}
