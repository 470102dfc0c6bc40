//! The entries of an object for one of the types that may share it.
//!
//! The first struct that goes through a shared object of JSON text notes the keys that it leaves. Whoever comes after it
//! goes to those alone, so that no value is scanned once for each type.

use std::borrow::Cow;
use std::ops::Range;

use crate::contract::Reader;
use crate::data::Found;
use crate::errors::{Expected, Failed};
use crate::wire::{Cursor, EntryKey, OpenObject};

/// What is left of a pass through an object. It may skip keys that are claimed, and gives all others.
pub struct OpenEntries<'a> {
    way: Way<'a>,
    /// It is changed in place, which takes less time than to hand out a new one.
    key: EntryKey<'a>,
    /// Where the value of that key starts. If the reader is still there, nobody has read it.
    value: usize,
}

/// With a tag of its own, it is quick to match.
#[repr(u8)]
enum Way<'a> {
    /// The reader stands on the first key of JSON text.
    FirstKey,
    /// It has been handed a value of JSON text.
    Text,
    /// Some of the keys that `Claims` has noted, and the offset after the object.
    Noted(Range<usize>, usize),
    /// Any source, and any prefix, before the first key.
    Opened(AnyObject<'a>),
    Any(AnyObject<'a>),
    Ended,
}

struct AnyObject<'a> {
    object: OpenObject<'a>,
    is_prefixed: bool,
}

impl<'a> OpenEntries<'a> {
    /// It has no entries until it is opened.
    #[inline]
    pub fn new(reader: &Reader<'a>) -> Self {
        Self {
            way: Way::Ended,
            key: EntryKey { name: Cow::Borrowed(""), position: reader.cursor.position() },
            value: 0,
        }
    }

    /// Steps into the object that must stand here.
    pub fn open(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        if reader.cursor.byte() != Some(b'{') || reader.is_prefixed() {
            return self.open_any(reader);
        }
        let keys_left = reader.keys_left();
        reader.step(Cursor::descend)?;
        self.key.position.descend();
        match keys_left {
            Some((keys, end)) => self.way = Way::Noted(keys, end),
            None if reader.cursor.open(b'}') => self.way = Way::FirstKey,
            None => reader.cursor.close(),
        }
        Ok(())
    }

    #[inline(never)]
    fn open_any(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        if reader.cursor.found() != Found::Object {
            return Err(reader.mismatch(Expected::OBJECT));
        }
        let is_prefixed = reader.is_prefixed();
        self.way = Way::Opened(AnyObject { object: reader.step(Cursor::open_object)?, is_prefixed });
        Ok(())
    }

    /// The key whose value `advance` has moved onto.
    #[inline]
    pub fn key(&self) -> &EntryKey<'a> {
        &self.key
    }

    /// Whether the reader stands where `advance` has left it.
    #[inline]
    pub fn is_at_value(&self, reader: &Reader<'a>) -> bool {
        matches!(self.way, Way::Text | Way::Noted(..) | Way::Any(_)) && reader.cursor.offset() == self.value
    }

    #[inline]
    pub fn has_ended(&self) -> bool {
        matches!(self.way, Way::Ended)
    }

    /// Moves onto the value of the next key, or else out of the object, and says whether there is a key.
    #[inline(never)]
    pub fn advance(&mut self, reader: &mut Reader<'a>) -> Result<bool, Failed> {
        match &mut self.way {
            Way::Text => {
                if reader.cursor.offset() == self.value {
                    reader.pass_over()?;
                }
                if !reader.step(
                    #[inline(always)]
                    |cursor| cursor.advance(b'}'),
                )? {
                    reader.cursor.close();
                    return Ok(self.end());
                }
            }
            Way::FirstKey => self.way = Way::Text,
            Way::Noted(keys, end) => match keys.next() {
                Some(noted) => reader.cursor.go_to_offset(reader.claims.noted_key(noted)),
                None => {
                    reader.cursor.go_to_offset(*end);
                    reader.cursor.ascend();
                    return Ok(self.end());
                }
            },
            Way::Opened(_) | Way::Any(_) => return self.advance_in_any(reader),
            Way::Ended => return Ok(false),
        }
        self.key.position.move_to(reader.cursor.offset());
        match reader.cursor.plain_key() {
            Some(name) => self.key.name = Cow::Borrowed(name),
            None => self.key.name = reader.any_text_key()?,
        }
        self.value = reader.cursor.offset();
        Ok(true)
    }

    #[inline(never)]
    fn advance_in_any(&mut self, reader: &mut Reader<'a>) -> Result<bool, Failed> {
        if let Way::Any(any) = &mut self.way {
            if reader.cursor.offset() == self.value {
                reader.pass_over()?;
            }
            reader.step(|cursor| cursor.end_entry(&mut any.object))?;
        } else if let Way::Opened(any) = std::mem::replace(&mut self.way, Way::Ended) {
            self.way = Way::Any(any);
        }
        let Way::Any(any) = &mut self.way else { return Ok(false) };
        let Some(key) = reader.next_key(&mut any.object, any.is_prefixed)? else { return Ok(self.end()) };
        self.key = key;
        self.value = reader.cursor.offset();
        Ok(true)
    }

    /// It gives what `advance` then does.
    #[inline]
    fn end(&mut self) -> bool {
        self.way = Way::Ended;
        false
    }
}
