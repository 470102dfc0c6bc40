//! What a deserializer answers, as pieces of the tape.

use std::fmt;

use serde::de::{self, Deserializer, VariantAccess, Visitor};

use super::Collector;
use super::keys::Key;
use crate::data::Input;
use crate::wire::serde::hint::{NO_FIELDS, TEXT, find};
use crate::wire::serde::merge::MERGE;
use crate::wire::serde::{ANY, Ask, Blank, Format, Hint, ObjectHint};
use crate::wire::{Piece, private_names};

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
