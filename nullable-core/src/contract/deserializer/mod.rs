//! The reader as a deserializer, which answers each request as serde_json's does.
//!
//! A method that fails leaves the cursor before the value or after it, since the type may go on without the value.
//!
//! These methods are compiled for each of a user's types, so they leave what they can to functions that are not generic.

mod access;
mod key;
mod refused;
mod visits;

use std::any::type_name;
use std::borrow::Cow;
use std::str::FromStr;

use access::{ListAccess, ObjectAccess, Selection, VariantAccess};
pub use refused::Refused;
use serde::de::value::CowStrDeserializer;
use serde::de::{self, Error as _, Visitor};
use visits::{Number, Scalar, flag_in, forward, visit_bytes, visit_private, visit_text, wide_in};

use super::{Coercion, Reader, inexact, read_tree};
use crate::data::{Found, Input, Numeral};
use crate::errors::Failed;
use crate::wire::{Cursor, Stopped, Token, private_names};

/// What becomes of input that serde_json would read with a loss: a repeated key, a rounded integer.
#[derive(Clone, Copy, PartialEq)]
pub enum Strictness {
    NothingLost,
    LikeSerde,
}

pub struct Deserializer<'r, 'a> {
    reader: &'r mut Reader<'a>,
    strictness: Strictness,
}

impl<'a> Reader<'a> {
    /// Has `deserialize` read the value here, and reports the fault that it finds.
    pub(crate) fn deserialize<T>(
        &mut self,
        strictness: Strictness,
        deserialize: impl FnOnce(Deserializer<'_, 'a>) -> Result<T, Refused>,
    ) -> Result<T, Failed> {
        let start = self.cursor.offset();
        match deserialize(Deserializer { reader: self, strictness }) {
            Ok(value) => self.end_deserializing(start).map(|()| value),
            Err(refused) => Err(self.report_refusal(refused, start, strictness, type_name::<T>())),
        }
    }

    /// Moves past the value at the offset `start`, if the type has left it unread.
    #[inline]
    fn end_deserializing(&mut self, start: usize) -> Result<(), Failed> {
        self.report.proceed()?;
        if self.cursor.offset() == start { self.pass_over() } else { Ok(()) }
    }

    #[cold]
    fn report_refusal(
        &mut self,
        refused: Refused,
        start: usize,
        strictness: Strictness,
        type_name: &str,
    ) -> Failed {
        if self.report.proceed().is_ok() {
            let refused = if strictness == Strictness::NothingLost { refused.generalized() } else { refused };
            let entry = refused.placed(self.cursor.found_at(start), type_name).into_entry();
            entry.into_iter().for_each(|entry| self.report.add_entry(entry));
            self.end_deserializing(start).ok();
        }
        Failed
    }
}

impl<'a> Deserializer<'_, 'a> {
    #[inline]
    fn step<T>(&mut self, step: impl FnOnce(&mut Cursor<'a>) -> Result<T, Stopped>) -> Result<T, Refused> {
        self.reader.step(step).map_err(|Failed| Refused::halted())
    }

    #[inline]
    fn found(&self) -> Found {
        self.reader.cursor.found()
    }

    /// The same, for a time.
    #[inline]
    fn borrowed(&mut self) -> Deserializer<'_, 'a> {
        Deserializer { reader: self.reader, strictness: self.strictness }
    }

    /// Whether the source has nothing but text to give, so that this stands for other scalars too.
    fn is_all_text(&self) -> bool {
        self.reader.coercion() == Coercion::Always
    }

    /// Runs `read`, and goes back if it fails.
    #[inline]
    fn or_back<T>(mut self, read: impl FnOnce(&mut Self) -> Result<T, Refused>) -> Result<T, Refused> {
        let start = self.reader.cursor.position();
        read(&mut self).inspect_err(|_| self.reader.cursor.go_to(start))
    }

    /// Reads a scalar. Anything else is not what is `expected`.
    fn token(&mut self, expected: &dyn de::Expected) -> Result<Token<'a>, Refused> {
        match self.found() {
            Found::Missing | Found::List | Found::Object => Err(Refused::kind(expected)),
            _ => self.step(Cursor::token),
        }
    }

    fn text(&mut self, expected: &dyn de::Expected) -> Result<Cow<'a, str>, Refused> {
        if let Some(text) = self.reader.cursor.plain_str() {
            return Ok(Cow::Borrowed(text));
        }
        match self.token(expected)? {
            Token::Text(text) => Ok(text),
            _ => Err(Refused::kind(expected)),
        }
    }

    fn flag(&mut self, expected: &dyn de::Expected) -> Result<bool, Refused> {
        if let Some(flag) = self.reader.cursor.plain_bool() {
            return Ok(flag);
        }
        match self.token(expected)? {
            Token::Bool(flag) => Ok(flag),
            Token::Text(text) if self.is_all_text() => flag_in(&text, expected),
            _ => Err(Refused::kind(expected)),
        }
    }

    fn number(&mut self, expected: &dyn de::Expected) -> Result<Number, Refused> {
        if let Some(number) = self.reader.cursor.plain_number() {
            return Ok(number.into());
        }
        match self.token(expected)? {
            Token::Number(number) => Number::of(&number),
            Token::Text(text) if self.is_all_text() => Number::of_text(&text, expected),
            _ => Err(Refused::kind(expected)),
        }
    }

    /// `to_json` has an integer past 64 bits as text.
    fn wide<T: FromStr>(&mut self, expected: &dyn de::Expected) -> Result<T, Refused> {
        let takes_text = self.strictness == Strictness::NothingLost || self.reader.may_have_wide_text();
        let is_wide = |text: &str| takes_text && text.parse::<i64>().is_err() && text.parse::<u64>().is_err();
        match self.token(expected)? {
            Token::Number(number) => number.with_text(|text| wide_in(text, expected)),
            Token::Text(text) if self.is_all_text() || is_wide(&text) => wide_in(&text, expected),
            _ => Err(Refused::kind(expected)),
        }
    }

    /// Reads whatever scalar stands here.
    fn scalar(&mut self, expected: &dyn de::Expected) -> Result<Scalar<'a>, Refused> {
        if let Some(text) = self.reader.cursor.plain_str() {
            return Ok(Scalar::Text(Cow::Borrowed(text)));
        }
        if !Numeral::json_keeps_digits()
            && let Some(number) = self.reader.cursor.plain_number()
        {
            return Ok(Scalar::Number(number.into()));
        }
        Ok(match self.token(expected)? {
            Token::Bool(flag) => Scalar::Flag(flag),
            Token::Text(text) => Scalar::Text(text),
            Token::Number(Numeral::Text(text))
                if Numeral::json_keeps_digits()
                    && text.parse::<u64>().is_err()
                    && !text.parse::<i64>().is_ok_and(i64::is_negative) =>
            {
                Scalar::Digits(text)
            }
            Token::Number(number)
                if self.strictness == Strictness::NothingLost && number.to_json().is_none() =>
            {
                return Err(Refused::with(inexact()));
            }
            Token::Number(number) => Scalar::Number(Number::of(&number)?),
            _ => Scalar::Null,
        })
    }

    fn null(&mut self, expected: &dyn de::Expected) -> Result<(), Refused> {
        if self.reader.is_shared() || matches!(self.token(expected)?, Token::Null | Token::Undefined) {
            return Ok(());
        }
        Err(Refused::kind(expected))
    }

    /// Whether no value stands here. It moves past what does.
    fn passes_absence(&mut self) -> Result<bool, Refused> {
        match self.found() {
            Found::Missing | Found::Undefined => Ok(true),
            Found::Null if self.reader.cursor.plain_null() => Ok(true),
            Found::Null => self.step(Cursor::skip).map(|()| true),
            _ => Ok(self.reader.cursor.at_blank_form_value()),
        }
    }

    fn list<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Refused> {
        self.or_back(|this| {
            let mut items = ListAccess::new(this.borrowed());
            items.open(&visitor)?;
            let value = visitor.visit_seq(&mut items)?;
            items.finish().map(|()| value)
        })
    }

    fn object<V: Visitor<'a>>(self, selection: Selection, visitor: V) -> Result<V::Value, Refused> {
        self.or_back(|this| {
            if this.found() != Found::Object {
                return Err(Refused::kind(&visitor));
            }
            let mut entries = ObjectAccess::new(this.borrowed(), selection);
            entries.open()?;
            let value = visitor.visit_map(&mut entries)?;
            entries.finish().map(|()| value)
        })
    }

    fn raw(&mut self) -> Result<Cow<'a, str>, Refused> {
        if !self.reader.cursor.is_text() {
            return read_tree::<Input>(self.reader)
                .map(|tree| tree.to_string().into())
                .map_err(|Failed| Refused::halted());
        }
        let start = self.reader.cursor.position();
        self.step(Cursor::skip).map(|()| self.reader.cursor.text_since(start).into())
    }
}

impl<'a> de::Deserializer<'a> for Deserializer<'_, 'a> {
    type Error = Refused;

    fn deserialize_any<V: Visitor<'a>>(mut self, visitor: V) -> Result<V::Value, Refused> {
        match self.found() {
            Found::List => self.list(visitor),
            Found::Object => self.object(Selection::All, visitor),
            _ => self.scalar(&visitor)?.visit(visitor),
        }
    }

    forward!(deserialize_bool() => |this, visitor| { let flag = this.flag(&visitor)?; visitor.visit_bool(flag) });

    forward! {
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_f32() deserialize_f64()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64()
        => |this, visitor| this.number(&visitor)?.visit(visitor)
    }

    forward!(deserialize_i128() => |this, visitor| { let wide = this.wide(&visitor)?; visitor.visit_i128(wide) });
    forward!(deserialize_u128() => |this, visitor| { let wide = this.wide(&visitor)?; visitor.visit_u128(wide) });

    forward! {
        deserialize_char() deserialize_str() deserialize_string() deserialize_identifier()
        => |this, visitor| visit_text(this.text(&visitor)?, visitor)
    }

    forward! {
        deserialize_bytes() deserialize_byte_buf() => |this, visitor| match this.found() {
            Found::List => this.list(visitor),
            _ => visit_bytes(this.text(&visitor)?, visitor),
        }
    }

    forward! {
        deserialize_unit() deserialize_unit_struct(&'static str)
        => |this, visitor| { this.null(&visitor)?; visitor.visit_unit() }
    }

    forward! {
        deserialize_seq() deserialize_tuple(usize) deserialize_tuple_struct(&'static str, usize)
        => |this, visitor| this.list(visitor)
    }

    forward!(deserialize_map() => |this, visitor| this.object(Selection::All, visitor));

    // Whoever hands out a value passes over it, if it is left unread.
    forward!(deserialize_ignored_any() => |_this, visitor| visitor.visit_unit());

    fn deserialize_option<V: Visitor<'a>>(mut self, visitor: V) -> Result<V::Value, Refused> {
        if self.passes_absence()? { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Refused> {
        match self.found() {
            Found::Missing => Err(Refused::missing_field("")),
            _ if name == private_names::RAW_JSON => {
                self.or_back(|this| visit_private(name, this.raw()?, visitor))
            }
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_struct<V: Visitor<'a>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Refused> {
        match self.found() {
            Found::List => self.list(visitor),
            _ => self.object(Selection::Fields(fields), visitor).map_err(|refused| refused.among(fields)),
        }
    }

    fn deserialize_enum<V: Visitor<'a>>(
        mut self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Refused> {
        if self.found() != Found::Object {
            let name = self.text(&visitor)?;
            return visitor.visit_enum(CowStrDeserializer::new(name));
        }
        self.or_back(|this| {
            let mut entries = ObjectAccess::new(this.borrowed(), Selection::Fields(variants));
            entries.open()?;
            let value = visitor.visit_enum(VariantAccess(&mut entries))?;
            entries.finish().map(|()| value)
        })
    }
}
