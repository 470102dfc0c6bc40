//! The entries of an object for one of the types that may share it.
//!
//! The first struct that goes through a shared object of JSON text notes the keys that it leaves. Whoever comes after it
//! goes to those alone, so that no value is scanned once for each type.

use std::ops::Range;

use crate::contract::Reader;
use crate::data::Found;
use crate::errors::{Expected, Failed};
use crate::wire::{Cursor, EntryKey, OpenObject, Position};

/// What is left of a pass through an object. It may skip keys that are claimed, and gives all others.
pub struct OpenEntries<'a> {
    way: Way<'a>,
    /// Where the last value starts. If the reader is still there, nobody has read it.
    value: usize,
}

enum Way<'a> {
    /// The reader stands on the first key of JSON text.
    FirstKey,
    /// It has been handed a value of JSON text.
    Text,
    /// Some of the keys that `Claims` has noted, and where the object ends.
    Noted(Range<usize>, Position<'a>),
    /// Any source, and any prefix. It knows by itself where it stands.
    Any {
        object: OpenObject<'a>,
        is_prefixed: bool,
        has_begun: bool,
    },
    Ended,
}

impl<'a> OpenEntries<'a> {
    /// Steps into the object that must stand here.
    #[inline]
    pub fn open(reader: &mut Reader<'a>) -> Result<Self, Failed> {
        let way = match reader.cursor.byte() {
            Some(b'{') if !reader.is_shared() => Way::into_text(reader)?,
            _ => Way::into_any(reader)?,
        };
        Ok(Self { way, value: 0 })
    }

    /// Moves onto the value of the next key, or else out of the object.
    #[inline]
    pub fn next(&mut self, reader: &mut Reader<'a>) -> Result<Option<EntryKey<'a>>, Failed> {
        let has_key = match self.way {
            Way::Text => self.end_text_entry(reader)?,
            Way::FirstKey => {
                self.way = Way::Text;
                true
            }
            _ => return self.next_otherwise(reader),
        };
        if has_key { self.text_key(reader).map(Some) } else { Ok(None) }
    }

    /// Whether the reader stands where `next` has left it.
    #[inline]
    pub fn is_at_value(&self, reader: &Reader<'a>) -> bool {
        !matches!(self.way, Way::FirstKey | Way::Any { has_begun: false, .. } | Way::Ended)
            && reader.cursor.offset() == self.value
    }

    #[inline]
    pub fn has_ended(&self) -> bool {
        matches!(self.way, Way::Ended)
    }

    /// Says whether another key follows.
    #[inline(always)]
    fn end_text_entry(&mut self, reader: &mut Reader<'a>) -> Result<bool, Failed> {
        if reader.cursor.offset() == self.value {
            reader.pass_over()?;
        }
        let has_key = reader.step(
            #[inline(always)]
            |cursor| cursor.advance(b'}'),
        )?;
        if !has_key {
            reader.cursor.close();
            self.way = Way::Ended;
        }
        Ok(has_key)
    }

    #[inline(always)]
    fn text_key(&mut self, reader: &mut Reader<'a>) -> Result<EntryKey<'a>, Failed> {
        let position = reader.cursor.position();
        let name = reader.text_key()?;
        self.value = reader.cursor.offset();
        Ok(EntryKey { name, position })
    }

    #[inline(never)]
    fn next_otherwise(&mut self, reader: &mut Reader<'a>) -> Result<Option<EntryKey<'a>>, Failed> {
        let key = match &mut self.way {
            Way::Noted(keys, end) => match keys.next() {
                Some(noted) => {
                    reader.cursor.go_to_offset(reader.claims.noted_key(noted));
                    return self.text_key(reader).map(Some);
                }
                None => {
                    reader.cursor.go_to(*end);
                    None
                }
            },
            Way::Any { object, is_prefixed, has_begun } => {
                if std::mem::replace(has_begun, true) {
                    if reader.cursor.offset() == self.value {
                        reader.pass_over()?;
                    }
                    reader.step(|cursor| cursor.end_entry(object))?;
                }
                reader.next_key(object, *is_prefixed)?
            }
            Way::FirstKey | Way::Text | Way::Ended => None,
        };
        self.value = reader.cursor.offset();
        if key.is_none() {
            self.way = Way::Ended;
        }
        Ok(key)
    }
}

impl<'a> Way<'a> {
    #[inline]
    fn into_text(reader: &mut Reader<'a>) -> Result<Self, Failed> {
        reader.step(Cursor::descend)?;
        if reader.cursor.open(b'}') {
            return Ok(Self::FirstKey);
        }
        reader.cursor.close();
        Ok(Self::Ended)
    }

    #[inline(never)]
    fn into_any(reader: &mut Reader<'a>) -> Result<Self, Failed> {
        if reader.cursor.found() != Found::Object {
            return Err(reader.mismatch(Expected::OBJECT));
        }
        if let Some((keys, end)) = reader.keys_left() {
            return reader.step(Cursor::descend).map(|()| Self::Noted(keys, end));
        }
        let is_prefixed = reader.is_prefixed();
        if reader.cursor.is_text() && !is_prefixed {
            return Self::into_text(reader);
        }
        Ok(Self::Any { object: reader.step(Cursor::open_object)?, is_prefixed, has_begun: false })
    }
}
