//! Asks a deserializer for what a model expects, and puts the answers on a tape.

mod keys;

use std::fmt;

use keys::{AnyKey, Key};
use serde::de::{self, DeserializeSeed, Deserializer, VariantAccess, Visitor};

use super::hint::{NO_FIELDS, TEXT, find};
use super::merge::{MERGE, merged};
use super::tape::Tape;
use super::{ANY, Ask, Blank, Format, Hint, ObjectHint, Slot};
use crate::data::{Input, Number, Numeral};
use crate::errors::messages;
use crate::wire::roomy::roomy;
use crate::wire::{Piece, private_names, scan};

/// What the next value should be.
#[derive(Clone, Copy)]
enum Expected {
    Slot(&'static Slot),
    /// The value of the key that the tape ends with, and the field that the search for that key starts at. Most scalars
    /// are taken with no such search.
    InObject(&'static ObjectHint, usize),
}

/// As a seed or a visitor, it adds one value to its tape.
pub struct Collector<'de> {
    pub tape: Tape<'de>,
    expected: Expected,
    format: Format,
    depth: usize,
    max_depth: usize,
    /// Whether any object so far has had the key `<<`.
    has_met_merge: bool,
}

/// A container that is being filled.
#[derive(Clone, Copy)]
struct Open {
    place: usize,
    /// That of the collector outside it.
    depth: usize,
}

impl<'de> Collector<'de> {
    #[inline]
    pub fn new(max_depth: usize) -> Self {
        let expected = Expected::Slot(&ANY);
        Self {
            tape: Tape::default(),
            expected,
            format: Format::Typed,
            depth: 0,
            max_depth,
            has_met_merge: false,
        }
    }

    #[inline]
    pub(super) fn collect<D: Deserializer<'de>>(
        &mut self,
        source: D,
        format: Format,
        slot: &'static Slot,
    ) -> Result<(), D::Error> {
        self.tape.pieces = roomy();
        self.format = format;
        if self.expect(slot).takes_any() { source.deserialize_any(self) } else { self.request(source) }
    }

    #[inline]
    fn expect(&mut self, slot: &'static Slot) -> &mut Self {
        self.expected = Expected::Slot(slot);
        self
    }

    #[inline]
    fn slot(&self) -> &'static Slot {
        match self.expected {
            Expected::Slot(slot) => slot,
            Expected::InObject(object, likely) => self.slot_in(object, likely),
        }
    }

    fn slot_in(&self, object: &'static ObjectHint, likely: usize) -> &'static Slot {
        let key = self.tape.text_at(self.end() - 1).unwrap_or_default();
        object.slot_of(key, likely)
    }

    #[inline]
    fn hint(&self) -> &'static Hint {
        self.slot().hint.resolved()
    }

    /// The place of the next piece.
    #[inline]
    fn end(&self) -> usize {
        self.tape.pieces.len()
    }

    #[inline]
    fn add<E>(&mut self, piece: Piece<'de>) -> Result<(), E> {
        self.tape.add(piece);
        Ok(())
    }

    fn add_number<E>(&mut self, number: Number) -> Result<(), E> {
        match number.0 {
            Numeral::Integer(integer) => self.tape.add(Piece::Integer(integer)),
            Numeral::Float(float) => self.tape.add(Piece::Float(float)),
            Numeral::Text(_) => self.tape.add_built(number.into()),
        }
        Ok(())
    }

    #[inline]
    fn open<E: de::Error>(&mut self) -> Result<Open, E> {
        let open = Open { place: self.end(), depth: self.depth };
        if self.depth == self.max_depth {
            return Err(E::custom(messages::too_deep(self.depth)));
        }
        if self.format == Format::Flattened {
            self.format = Format::Typed;
        }
        self.depth += 1;
        self.tape.add(Piece::List(0));
        Ok(open)
    }

    /// Ends a container at `end`. What follows that is of a value which the format has begun and given up.
    #[inline(always)]
    fn close(&mut self, open: Open, end: usize, container: impl FnOnce(usize) -> Piece<'de>) {
        self.depth = open.depth;
        if end < self.end() {
            self.tape.pieces.truncate(end);
        }
        self.tape.pieces[open.place] = container(end - open.place - 1);
    }

    /// Whether the format is asked for any value, whatever is expected.
    #[inline]
    fn takes_any(&self) -> bool {
        matches!(self.format, Format::Typed | Format::Binary)
    }

    /// Asks for the value itself, in the way that loses nothing and fails least.
    fn request<D: Deserializer<'de>>(&mut self, source: D) -> Result<(), D::Error> {
        match (self.format, self.hint()) {
            (Format::JsonText | Format::Typed | Format::Binary, _) => source.deserialize_any(self),
            (Format::Yaml | Format::Cells | Format::Other, Hint::Scalar { ask: Ask::Text, .. })
            | (Format::Cells, Hint::Scalar { coerces: true, .. }) => source.deserialize_string(self),
            (Format::Yaml, _) => source.deserialize_any(self),
            (Format::Other, Hint::Scalar { coerces: true, .. }) if self.depth > 0 => {
                source.deserialize_any(self)
            }
            (_, Hint::Scalar { ask, .. }) => match ask {
                Ask::Text => source.deserialize_string(self),
                Ask::Bool => source.deserialize_bool(self),
                Ask::Signed => source.deserialize_i64(self),
                Ask::Unsigned => source.deserialize_u64(self),
                Ask::WideSigned => source.deserialize_i128(self),
                Ask::WideUnsigned => source.deserialize_u128(self),
                Ask::Float => source.deserialize_f64(self),
            },
            (_, Hint::List { accepts_scalar: true, .. }) => source.deserialize_any(self),
            (_, Hint::List { .. }) => source.deserialize_seq(self),
            (_, Hint::Tuple(slots)) => source.deserialize_tuple(slots.len(), self),
            (_, Hint::Object(ObjectHint { name, names: Some(names), .. })) => {
                source.deserialize_struct(name, names, self)
            }
            (_, Hint::Object(_)) => source.deserialize_map(self),
            (_, Hint::Enum { name, names, .. }) => source.deserialize_enum(name, names, self),
            (_, Hint::Any | Hint::Deferred(_)) => source.deserialize_any(self),
        }
    }

    /// Asks for a value that may be absent.
    #[inline(never)]
    fn request_slot<D: Deserializer<'de>>(&mut self, source: D) -> Result<(), D::Error> {
        let slot = self.slot();
        self.expect(slot);
        let may_be_none = match (self.format, self.hint()) {
            (Format::Yaml, Hint::Scalar { ask: Ask::Text, .. })
            | (Format::Cells, Hint::Scalar { .. } | Hint::Enum { .. } | Hint::Any) => true,
            (Format::Cells | Format::Other, _) => slot.is_optional,
            _ => false,
        };
        if may_be_none { source.deserialize_option(self) } else { self.request(source) }
    }

    /// Takes a list as the fields of a struct, in their order, if it has as many.
    fn fields_from<A: de::SeqAccess<'de>>(
        &mut self,
        mut list: A,
        object: &ObjectHint,
    ) -> Result<(), A::Error> {
        let open = self.open()?;
        let mut count = 0;
        let end = loop {
            let end = self.end();
            let (name, slot) = match object.fields.get(count) {
                Some((name, slot)) => (name.wire, *slot),
                // A row with no header may go on with the cells of other fields.
                None if self.format == Format::Cells => break end,
                None => ("", &ANY),
            };
            self.tape.add(Piece::Text(name));
            if list.next_element_seed(self.expect(slot))?.is_none() {
                break end;
            }
            count += 1;
        };
        self.close(open, end, Piece::Object);
        if count != object.fields.len() {
            self.tape.drop_keys(open.place);
        } else if self.format == Format::Cells {
            self.tape.drop_undefined(open.place);
        }
        Ok(())
    }

    /// Takes an object in which no entry changes how another is asked for.
    #[inline(always)]
    fn entries_as_they_come<A: de::MapAccess<'de>>(
        &mut self,
        mut map: A,
        open: Open,
        object: &'static ObjectHint,
    ) -> Result<(), A::Error> {
        let keys = object.keys();
        let mut end = self.end();
        let mut count = 0;
        while map.next_key_seed(AnyKey(self, keys))?.is_some() {
            self.expected = Expected::InObject(object, count);
            map.next_value_seed(Any(self))?;
            end = self.end();
            count += 1;
        }
        self.close(open, end, Piece::Object);
        Ok(())
    }

    /// Takes any object.
    #[inline(never)]
    fn entries_as_expected<A: de::MapAccess<'de>>(
        &mut self,
        mut map: A,
        open: Open,
        own: &'static Slot,
    ) -> Result<(), A::Error> {
        let hint = own.hint.resolved();
        let mut object = if let Hint::Object(object) = hint { Some(object) } else { None };
        let keys = object.map_or(&ANY, ObjectHint::keys);
        let mut end = self.end();
        while map.next_key_seed(Key(self.expect(keys)))?.is_some() {
            self.expected = match (object, hint) {
                (Some(_), _) if self.format == Format::Yaml && self.tape.text_at(end) == Some(MERGE) => {
                    Expected::Slot(own)
                }
                (Some(object), _) => Expected::InObject(object, 0),
                (None, Hint::Enum { variants, .. }) => {
                    let content = self.tape.text_at(end).and_then(|name| *find(variants, name)?);
                    Expected::Slot(content.unwrap_or(&ANY))
                }
                (None, _) => Expected::Slot(&ANY),
            };
            map.next_value_seed(&mut *self)?;
            object = object.map(|object| self.after_entry(object, end));
            end = self.end();
        }
        self.close(open, end, Piece::Object);
        if self.format == Format::Cells {
            self.tape.drop_undefined(open.place);
        }
        Ok(())
    }

    /// What is expected of the rest of `object`, after the entry at `place`.
    fn after_entry(&self, object: &'static ObjectHint, place: usize) -> &'static ObjectHint {
        let Some((_, variants)) =
            object.tagged.as_ref().filter(|(tag, _)| self.tape.text_at(place) == Some(tag.wire))
        else {
            return object;
        };
        match self.tape.text_at(place + 1) {
            Some(name) => find(variants, name),
            None => find(variants, &self.tape.input_at(place + 1).to_string()),
        }
        .unwrap_or(object)
    }

    /// Replaces the last object, which has one entry, if that is how a format passes a date or a number.
    fn unwrap_private(&mut self, place: usize) {
        match (self.tape.text_at(place + 1), self.tape.text_at(place + 2)) {
            (Some(private_names::TOML_DATE), Some(_)) => drop(self.tape.pieces.drain(place..place + 2)),
            (Some(private_names::JSON_NUMBER), Some(text)) if scan::is_number(text) => {
                let number = Numeral::Text(text.into()).into_number();
                self.tape.pieces.truncate(place);
                self.tape.add_built(number.into());
            }
            _ => {}
        }
    }

    /// Applies the merges of the last object.
    #[cold]
    fn merge(&mut self, place: usize) {
        let entries = self.tape.take_input(place).into_entries().collect();
        self.tape.add_built(Input::Object(merged(entries)));
    }
}

impl<'de> DeserializeSeed<'de> for &mut Collector<'de> {
    type Value = ();

    #[inline(always)]
    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<(), D::Error> {
        if self.takes_any() { source.deserialize_any(self) } else { self.request_slot(source) }
    }
}

/// Asks for any value, with no look at the format.
struct Any<'c, 'de>(&'c mut Collector<'de>);

impl<'de> DeserializeSeed<'de> for Any<'_, 'de> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<(), D::Error> {
        source.deserialize_any(self.0)
    }
}

impl<'de> Visitor<'de> for &mut Collector<'de> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.hint().phrase())
    }

    #[inline]
    fn visit_bool<E>(self, flag: bool) -> Result<(), E> {
        self.add(Piece::Input(if flag { &Input::Bool(true) } else { &Input::Bool(false) }))
    }

    #[inline]
    fn visit_i64<E>(self, integer: i64) -> Result<(), E> {
        self.add(Piece::Integer(integer))
    }

    #[inline]
    fn visit_u64<E>(self, integer: u64) -> Result<(), E> {
        match integer.try_into() {
            Ok(signed) => self.add(Piece::Integer(signed)),
            Err(_) => self.add_number(integer.into()),
        }
    }

    fn visit_i128<E>(self, integer: i128) -> Result<(), E> {
        self.add_number(integer.into())
    }

    fn visit_u128<E>(self, integer: u128) -> Result<(), E> {
        self.add_number(integer.into())
    }

    fn visit_f32<E>(self, float: f32) -> Result<(), E> {
        self.add_number(float.into())
    }

    #[inline]
    fn visit_f64<E>(self, float: f64) -> Result<(), E> {
        self.add(Piece::Float(float))
    }

    #[inline]
    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<(), E> {
        self.add(Piece::Text(text))
    }

    #[inline]
    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.tape.add_copy(text);
        Ok(())
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<(), E> {
        let is_text =
            self.format != Format::Binary && matches!(self.hint(), Hint::Scalar { ask: Ask::Text, .. });
        match str::from_utf8(bytes) {
            Ok(text) if is_text => self.tape.add_copy(text),
            _ => self.tape.add_built(bytes.to_vec().into()),
        }
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        self.add(Piece::Input(&Input::Null))
    }

    fn visit_none<E>(self) -> Result<(), E> {
        match (self.format == Format::Cells).then(|| self.slot().blank) {
            Some(Blank::Missing) => self.add(Piece::Input(&Input::Undefined)),
            Some(Blank::Text) => self.add(Piece::Text("")),
            Some(Blank::Null) | None => self.add(Piece::Input(&Input::Null)),
        }
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<(), D::Error> {
        self.request(inner)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<(), D::Error> {
        self.request(inner)
    }

    #[inline(never)]
    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let own = self.slot();
        let (placed, others): (&[_], _) = match (own.hint.resolved(), self.format) {
            (
                Hint::Object(object @ ObjectHint { rest: None, tagged: None, .. }),
                Format::Binary | Format::Cells | Format::Other,
            ) => return self.fields_from(list, object),
            // A row with no header may go on with the cells of other fields.
            (Hint::Tuple(slots), Format::Cells) => (slots, None),
            (Hint::Tuple(slots), _) => (slots, Some(&ANY)),
            (Hint::List { items, .. }, _) => (&[], Some(*items)),
            // The objects that `<<` merges in.
            (Hint::Object(_), _) => (&[], Some(own)),
            _ => (&[], Some(&ANY)),
        };
        let open = self.open()?;
        let mut placed = placed.iter().copied();
        let mut end = self.end();
        while let Some(slot) = placed.next().or(others)
            && list.next_element_seed(self.expect(slot))?.is_some()
        {
            end = self.end();
        }
        self.close(open, end, Piece::List);
        Ok(())
    }

    #[inline(never)]
    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<(), A::Error> {
        let own = self.slot();
        let hint = own.hint.resolved();
        let open = self.open()?;
        let plain = match (hint, self.format) {
            (Hint::Object(object @ ObjectHint { tagged: None, .. }), Format::Binary) => Some(object),
            (Hint::Any, Format::Binary | Format::Typed) => Some(&NO_FIELDS),
            _ => None,
        };
        match plain {
            Some(object) => self.entries_as_they_come(map, open, object)?,
            None => self.entries_as_expected(map, open, own)?,
        }
        if self.has_met_merge && Format::merges::<A::Error>() && self.tape.has_key(open.place, MERGE) {
            self.merge(open.place);
        } else if self.end() == open.place + 3 {
            self.unwrap_private(open.place);
        }
        Ok(())
    }

    /// A variant, which is how YAML passes a tag too. CBOR's tag only says how to see what follows.
    fn visit_enum<A: de::EnumAccess<'de>>(self, access: A) -> Result<(), A::Error> {
        let own = self.slot();
        let open = self.open()?;
        let ((), content) = access.variant_seed(Key(self.expect(&TEXT)))?;
        let name = self.tape.text_at(open.place + 1).unwrap_or_default();
        if name == private_names::CBOR_TAG {
            self.tape.pieces.truncate(open.place);
            content.tuple_variant(2, Tagged(self.expect(own)))?;
            self.depth = open.depth;
            return Ok(());
        }
        let slot = match own.hint.resolved() {
            Hint::Enum { variants, .. } => match find(variants, name) {
                Some(Some(slot)) => slot,
                _ if matches!(self.format, Format::Cells | Format::Other) => {
                    self.tape.pieces.remove(open.place);
                    self.depth = open.depth;
                    return content.unit_variant();
                }
                _ => &ANY,
            },
            _ => &ANY,
        };
        content.newtype_variant_seed(self.expect(slot))?;
        self.close(open, self.end(), Piece::Object);
        Ok(())
    }
}

/// CBOR's tag, and its content.
struct Tagged<'c, 'de>(&'c mut Collector<'de>);

impl<'de> Visitor<'de> for Tagged<'_, 'de> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a tag and its content")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut parts: A) -> Result<(), A::Error> {
        parts.next_element::<u64>()?;
        parts.next_element_seed(&mut *self.0)?.ok_or_else(|| de::Error::invalid_length(1, &self))
    }
}
