//! Hands serde the items of a list, the entries of an object, and the content of a variant.

use std::any::type_name;
use std::borrow::Cow;
use std::collections::HashSet;

use serde::de::{self, DeserializeSeed, Deserializer as _, Error as _, Visitor};

use super::key::KeyDeserializer;
use super::{Deserializer, Refused, Strictness};
use crate::contract::{Claim, OpenEntries};
use crate::data::Found;
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::{ListForm, OpenList};

impl<'a> Deserializer<'_, 'a> {
    /// Has `read` take the value here. Its fault goes under `level`.
    #[inline]
    fn child<T>(
        &mut self,
        level: impl FnOnce() -> PathLevel,
        read: impl FnOnce(Deserializer<'_, 'a>) -> Result<T, Refused>,
    ) -> Result<T, Refused> {
        let start = self.reader.cursor.offset();
        read(self.borrowed()).map_err(|refused| self.placed(refused, start, type_name::<T>(), level()))
    }

    #[cold]
    fn placed(&mut self, refused: Refused, start: usize, type_name: &str, level: PathLevel) -> Refused {
        refused.placed(self.reader.cursor.found_at(start), type_name).under(level)
    }
}

pub struct ListAccess<'r, 'a> {
    source: Deserializer<'r, 'a>,
    list: OpenList<'a>,
    /// The offset of the last item.
    last: Option<usize>,
    count: usize,
}

impl<'r, 'a> ListAccess<'r, 'a> {
    /// It has no items until it is opened.
    #[inline]
    pub fn new(source: Deserializer<'r, 'a>) -> Self {
        Self { source, list: OpenList::NONE, last: None, count: 0 }
    }

    pub fn open(&mut self, expected: &dyn de::Expected) -> Result<(), Refused> {
        let is_list = self.source.step(|cursor| cursor.open_list(&mut self.list, ListForm::Listed))?;
        if is_list { Ok(()) } else { Err(Refused::kind(expected)) }
    }

    fn advance(&mut self) -> Result<bool, Refused> {
        if let Some(start) = self.last.take() {
            self.source.reader.end_deserializing(start).map_err(|Failed| Refused::halted())?;
        }
        let has_item = self.source.step(|cursor| cursor.next_item(&mut self.list))?;
        if has_item {
            self.last = Some(self.source.reader.cursor.offset());
            self.count += 1;
        }
        Ok(has_item)
    }

    #[inline]
    pub fn finish(&mut self) -> Result<(), Refused> {
        if !self.list.has_ended() && self.advance()? {
            return Err(Refused::with(messages::wrong_length(self.count - 1)));
        }
        Ok(())
    }
}

impl<'a> de::SeqAccess<'a> for ListAccess<'_, 'a> {
    type Error = Refused;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<Option<T::Value>, Refused> {
        if !self.advance()? {
            return Ok(None);
        }
        let index = self.count - 1;
        self.source.child(|| PathLevel::index(index), |item| seed.deserialize(item)).map(Some)
    }
}

/// Which of the unclaimed keys of a shared object a type gets. Of any other object it gets all.
#[derive(Clone, Copy)]
pub enum Selection {
    All,
    Fields(&'static [&'static str]),
}

pub struct ObjectAccess<'r, 'a> {
    source: Deserializer<'r, 'a>,
    entries: OpenEntries<'a>,
    /// `None` unless the object is shared.
    selection: Option<Selection>,
    /// Whether the type gets every key, with no look at it.
    admits_all: bool,
    /// The keys so far, where a repeated one is refused.
    seen: Option<HashSet<Cow<'a, str>>>,
}

impl<'r, 'a> ObjectAccess<'r, 'a> {
    /// It has no entries until it is opened.
    #[inline]
    pub fn new(source: Deserializer<'r, 'a>, selection: Selection) -> Self {
        let selection = source.reader.is_shared().then_some(selection);
        let admits_all = selection.is_none()
            && source.strictness == Strictness::LikeSerde
            && source.reader.cursor.is_text();
        Self { entries: OpenEntries::new(source.reader), source, selection, admits_all, seen: None }
    }

    #[inline]
    pub fn open(&mut self) -> Result<(), Refused> {
        self.entries.open(self.source.reader).map_err(|Failed| Refused::halted())
    }

    #[inline]
    fn key(&self) -> &Cow<'a, str> {
        &self.entries.key().name
    }

    /// Moves onto the value of the next key that the type gets, and says whether there is one.
    #[inline]
    fn advance(&mut self) -> Result<bool, Refused> {
        if self.admits_all { self.advance_to_any() } else { self.advance_to_admitted() }
    }

    #[inline]
    fn advance_to_any(&mut self) -> Result<bool, Refused> {
        let reader = &mut *self.source.reader;
        reader
            .report
            .proceed()
            .and_then(|()| self.entries.advance(reader))
            .map_err(|Failed| Refused::halted())
    }

    #[inline(never)]
    fn advance_to_admitted(&mut self) -> Result<bool, Refused> {
        while self.advance_to_any()? {
            if self.admits_key()? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn admits_key(&mut self) -> Result<bool, Refused> {
        let key = &self.entries.key().name;
        let reader = &*self.source.reader;
        let is_admitted = match self.selection {
            _ if reader.cursor.found() == Found::Undefined => false,
            Some(Selection::Fields(names)) if !names.contains(&&**key) => false,
            Some(_) => !reader.is_claimed(key),
            None => true,
        };
        if is_admitted
            && self.source.strictness == Strictness::NothingLost
            && !self.seen.get_or_insert_default().insert(key.clone())
        {
            return Err(Refused::with(messages::duplicate_field()).under(PathLevel::key(self.key(), 0)));
        }
        Ok(is_admitted)
    }

    #[inline]
    fn value<T>(
        &mut self,
        read: impl FnOnce(Deserializer<'_, 'a>) -> Result<T, Refused>,
    ) -> Result<T, Refused> {
        if !self.entries.is_at_value(self.source.reader) {
            return Err(Refused::custom("a value was asked for before its key"));
        }
        self.source.child(|| PathLevel::key(&self.entries.key().name, 0), read)
    }

    #[cold]
    fn at_key(&self, refused: Refused, type_name: &str) -> Refused {
        refused.placed(Found::Text, type_name).under(PathLevel::key(self.key(), 0))
    }

    #[inline]
    pub fn finish(&mut self) -> Result<(), Refused> {
        if self.selection.is_none() && self.entries.has_ended() { Ok(()) } else { self.finish_otherwise() }
    }

    fn finish_otherwise(&mut self) -> Result<(), Refused> {
        let selection = self.selection;
        let claim = match selection {
            None if self.advance()? => {
                return Err(Refused::with(messages::unknown_field()).under(PathLevel::key(self.key(), 0)));
            }
            None => return Ok(()),
            Some(Selection::All) => Claim::Rest,
            Some(Selection::Fields(names)) => Claim::Names(names),
        };
        self.source.reader.claims.claim(claim, 0);
        while self.advance()? {}
        Ok(())
    }
}

impl<'a> de::MapAccess<'a> for ObjectAccess<'_, 'a> {
    type Error = Refused;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'a>>(&mut self, seed: K) -> Result<Option<K::Value>, Refused> {
        if !self.advance()? {
            return Ok(None);
        }
        let key = seed.deserialize(KeyDeserializer(self.key()));
        key.map(Some).map_err(|refused| self.at_key(refused, type_name::<K::Value>()))
    }

    #[inline]
    fn next_value_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<T::Value, Refused> {
        self.value(|value| seed.deserialize(value))
    }
}

/// An object whose one key is the name of a variant.
pub struct VariantAccess<'e, 'r, 'a>(pub &'e mut ObjectAccess<'r, 'a>);

impl<'a> de::EnumAccess<'a> for VariantAccess<'_, '_, 'a> {
    type Error = Refused;
    type Variant = Self;

    fn variant_seed<K: DeserializeSeed<'a>>(self, seed: K) -> Result<(K::Value, Self), Refused> {
        let name = de::MapAccess::next_key_seed(self.0, seed)?;
        Ok((name.ok_or_else(|| Refused::kind(&"the name of a variant"))?, self))
    }
}

impl<'a> de::VariantAccess<'a> for VariantAccess<'_, '_, 'a> {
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
