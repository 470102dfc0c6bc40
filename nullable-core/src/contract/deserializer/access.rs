//! Hands serde the items of a list, the entries of an object, and the content of a variant.

use std::any::type_name;
use std::borrow::Cow;
use std::collections::HashSet;

use serde::de::{self, DeserializeSeed, Deserializer as _, Error as _, Visitor};

use super::{Deserializer, Refused, Strictness};
use crate::contract::Claim;
use crate::data::Found;
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::{Cursor, OpenList, OpenObject, Position};

impl<'a> Deserializer<'_, 'a> {
    /// Has `read` take the value here, or else `key`. Its fault goes under `level`.
    fn child<T>(
        &mut self,
        key: Option<Cow<'a, str>>,
        level: impl FnOnce() -> PathLevel,
        read: impl FnOnce(Deserializer<'_, 'a>) -> Result<T, Refused>,
    ) -> Result<T, Refused> {
        let child = Deserializer { reader: self.reader, strictness: self.strictness, key };
        let found = child.found();
        read(child).map_err(|refused| refused.placed(found, type_name::<T>()).under(level()))
    }

    /// Moves to the end of the value that started at `start`, whether or not it was read.
    fn end_value(&mut self, start: Position<'a>) -> Result<(), Refused> {
        self.reader.report.proceed().map_err(|Failed| Refused::halted())?;
        if self.reader.cursor.is_at(start) { self.step(Cursor::pass_over) } else { Ok(()) }
    }
}

pub struct ListAccess<'d, 'r, 'a> {
    source: &'d mut Deserializer<'r, 'a>,
    /// `None` once it has ended.
    list: Option<OpenList<'a>>,
    /// Where the last item started.
    last: Option<Position<'a>>,
    count: usize,
}

impl<'d, 'r, 'a> ListAccess<'d, 'r, 'a> {
    pub fn new(source: &'d mut Deserializer<'r, 'a>, list: OpenList<'a>) -> Self {
        Self { source, list: Some(list), last: None, count: 0 }
    }

    fn advance(&mut self) -> Result<bool, Refused> {
        let Some(list) = &mut self.list else { return Ok(false) };
        if let Some(start) = self.last.take() {
            self.source.end_value(start)?;
            self.source.step(|cursor| cursor.end_item(list))?;
        }
        if self.source.reader.cursor.next_item(list) {
            self.last = Some(self.source.reader.cursor.position());
            self.count += 1;
        } else {
            self.list = None;
        }
        Ok(self.list.is_some())
    }

    pub fn finish(mut self) -> Result<(), Refused> {
        if self.advance()? { Err(Refused::with(messages::wrong_length(self.count - 1))) } else { Ok(()) }
    }
}

impl<'a> de::SeqAccess<'a> for ListAccess<'_, '_, 'a> {
    type Error = Refused;

    fn next_element_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<Option<T::Value>, Refused> {
        if !self.advance()? {
            return Ok(None);
        }
        let index = self.count - 1;
        self.source.child(None, || PathLevel::index(index), |item| seed.deserialize(item)).map(Some)
    }
}

/// Which of the unclaimed keys of a shared object a type gets. Of any other object it gets all.
#[derive(Clone, Copy)]
pub enum Selection {
    All,
    Fields(&'static [&'static str]),
}

pub struct ObjectAccess<'d, 'r, 'a> {
    source: &'d mut Deserializer<'r, 'a>,
    /// `None` once it has ended.
    object: Option<OpenObject<'a>>,
    /// `None` unless the object is shared.
    selection: Option<Selection>,
    is_prefixed: bool,
    key: Cow<'a, str>,
    /// Where the value of that key starts.
    value: Option<Position<'a>>,
    seen: HashSet<Cow<'a, str>>,
}

impl<'d, 'r, 'a> ObjectAccess<'d, 'r, 'a> {
    pub fn open(source: &'d mut Deserializer<'r, 'a>, selection: Selection) -> Result<Self, Refused> {
        let selection = source.is_shared().then_some(selection);
        let is_prefixed = source.reader.is_prefixed();
        let object = Some(source.step(Cursor::open_object)?);
        Ok(Self {
            source,
            object,
            selection,
            is_prefixed,
            key: Cow::Borrowed(""),
            value: None,
            seen: HashSet::new(),
        })
    }

    fn advance(&mut self) -> Result<bool, Refused> {
        while let Some(object) = &mut self.object {
            if let Some(start) = self.value.take() {
                self.source.end_value(start)?;
                self.source.step(|cursor| cursor.end_entry(object))?;
            }
            let reader = &mut *self.source.reader;
            let Some(key) = reader.next_key(object, self.is_prefixed).map_err(|Failed| Refused::halted())?
            else {
                break;
            };
            self.key = key.name;
            self.value = Some(reader.cursor.position());
            let is_seen = match self.selection {
                _ if reader.cursor.found() == Found::Undefined => false,
                Some(Selection::Fields(names)) if !names.contains(&&*self.key) => false,
                Some(_) => !reader.is_claimed(&self.key),
                None => true,
            };
            if is_seen
                && self.source.strictness == Strictness::NothingLost
                && !self.seen.insert(self.key.clone())
            {
                return Err(Refused::with(messages::duplicate_field()).under(PathLevel::key(&self.key, 0)));
            } else if is_seen {
                return Ok(true);
            }
        }
        self.object = None;
        Ok(false)
    }

    fn value<T>(
        &mut self,
        read: impl FnOnce(Deserializer<'_, 'a>) -> Result<T, Refused>,
    ) -> Result<T, Refused> {
        let is_ready = self.value.is_some_and(|start| self.source.reader.cursor.is_at(start));
        if !is_ready {
            return Err(Refused::custom("a value was asked for before its key"));
        }
        self.source.child(None, || PathLevel::key(&self.key, 0), read)
    }

    pub fn finish(mut self) -> Result<(), Refused> {
        let selection = self.selection;
        match selection {
            None if self.advance()? => {
                return Err(Refused::with(messages::unknown_field()).under(PathLevel::key(&self.key, 0)));
            }
            None => {}
            Some(Selection::All) => self.source.reader.claims.claim(Claim::Rest, 0),
            Some(Selection::Fields(names)) => self.source.reader.claims.claim(Claim::Names(names), 0),
        }
        while self.advance()? {}
        Ok(())
    }
}

impl<'a> de::MapAccess<'a> for ObjectAccess<'_, '_, 'a> {
    type Error = Refused;

    fn next_key_seed<K: DeserializeSeed<'a>>(&mut self, seed: K) -> Result<Option<K::Value>, Refused> {
        if !self.advance()? {
            return Ok(None);
        }
        self.source
            .child(Some(self.key.clone()), || PathLevel::key(&self.key, 0), |key| seed.deserialize(key))
            .map(Some)
    }

    fn next_value_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<T::Value, Refused> {
        self.value(|value| seed.deserialize(value))
    }
}

/// An object whose one key is the name of a variant.
pub struct VariantAccess<'e, 'd, 'r, 'a>(pub &'e mut ObjectAccess<'d, 'r, 'a>);

impl<'a> de::EnumAccess<'a> for VariantAccess<'_, '_, '_, 'a> {
    type Error = Refused;
    type Variant = Self;

    fn variant_seed<K: DeserializeSeed<'a>>(self, seed: K) -> Result<(K::Value, Self), Refused> {
        let name = de::MapAccess::next_key_seed(self.0, seed)?;
        Ok((name.ok_or_else(|| Refused::kind(&"the name of a variant"))?, self))
    }
}

impl<'a> de::VariantAccess<'a> for VariantAccess<'_, '_, '_, 'a> {
    type Error = Refused;

    fn unit_variant(self) -> Result<(), Refused> {
        self.0.value(|content| de::Deserialize::deserialize(content))
    }

    fn newtype_variant_seed<T: DeserializeSeed<'a>>(self, seed: T) -> Result<T::Value, Refused> {
        self.0.value(|content| seed.deserialize(content))
    }

    fn tuple_variant<V: Visitor<'a>>(self, _: usize, visitor: V) -> Result<V::Value, Refused> {
        self.0.value(|content| content.deserialize_seq(visitor))
    }

    fn struct_variant<V: Visitor<'a>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Refused> {
        self.0.value(|content| content.deserialize_struct("", fields, visitor))
    }
}
