//! An object of JSON text.

use super::FieldWalk;
use crate::contract::Reader;
use crate::data::{Found, UnknownPolicy};
use crate::errors::{Expected, Failed};

/// The [`ObjectWalk`](super::ObjectWalk) of text, whose own objects are opened before it is asked. What is left is a
/// value of the wrong kind, or the `{}` that stands in for a missing one.
pub fn through_no_keys<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    if reader.cursor.found() != Found::Object {
        return Err(reader.mismatch(Expected::OBJECT));
    }
    debug_assert!(!reader.cursor.is_text() && reader.cursor.node().entries().next().is_none());
    walk.within_node(reader, |_, _| Ok(()))
}

impl<'a> FieldWalk<'_, '_, 'a> {
    /// Goes on to the end of the open object. `more` says whether a key stands here.
    #[inline(never)]
    pub(super) fn through_text(&mut self, reader: &mut Reader<'a>, mut more: bool) -> Result<(), Failed> {
        while more {
            match reader.cursor.plain_key().map(|name| (name, self.record.position_of(name))) {
                Some((_, Some(position))) => self.field(reader, position)?,
                Some((name, None)) => self.other_text_entry(reader, name)?,
                None => reader.any_text_key().and_then(|name| self.other_entry(reader, name))?,
            }
            more = reader.step(
                #[inline(always)]
                |cursor| cursor.advance(b'}'),
            )?;
        }
        reader.cursor.close();
        self.offer_missing(reader)
    }

    #[inline]
    fn other_text_entry(&mut self, reader: &mut Reader<'a>, name: &'a str) -> Result<(), Failed> {
        let tag = self.tag.map(|tag| tag.key());
        if self.record.is_unlike_keys(name, tag) && self.record.unknown != UnknownPolicy::Deny {
            reader.note_unread_key();
            return reader.skip();
        }
        self.other_entry(reader, name.into())
    }
}
