//! Asks a deserializer for what a model expects, and puts the answers on a tape.

mod answers;
mod keys;

use keys::{AnyKey, Key};
use serde::de::{self, DeserializeSeed, Deserializer};

use super::hint::find;
use super::merge::{MERGE, merged};
use super::tape::Tape;
use super::{ANY, Ask, Format, Hint, ObjectHint, Slot};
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
