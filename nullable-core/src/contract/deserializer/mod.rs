//! The reader as a deserializer, which answers each request as serde_json's does.
//!
//! A method that fails leaves the cursor where it was, since the type may go on without the value.

mod access;
mod refused;

use std::any::type_name;
use std::borrow::Cow;

use access::{ListAccess, ObjectAccess, Selection, VariantAccess};
pub use refused::Refused;
use serde::de::value::{CowStrDeserializer, MapDeserializer};
use serde::de::{self, Error as _, Visitor};

use super::{Coercion, Reader, inexact, read_tree};
use crate::data::{Found, Input, Numeral};
use crate::errors::Failed;
use crate::wire::scan::is_number;
use crate::wire::{Cursor, ListForm, Stopped, Token, private_names};

/// What becomes of input that serde_json would read with a loss: a repeated key, a rounded integer.
#[derive(Clone, Copy, PartialEq)]
pub enum Strictness {
    NothingLost,
    LikeSerde,
}

pub struct Deserializer<'r, 'a> {
    reader: &'r mut Reader<'a>,
    strictness: Strictness,
    /// A key, which is read in place of what the cursor stands on.
    key: Option<Cow<'a, str>>,
}

impl<'a> Reader<'a> {
    /// Has `deserialize` read the value here, and reports the fault that it finds.
    pub(crate) fn deserialize<T>(
        &mut self,
        strictness: Strictness,
        deserialize: impl FnOnce(Deserializer<'_, 'a>) -> Result<T, Refused>,
    ) -> Result<T, Failed> {
        let start = self.cursor.position();
        let found = self.cursor.found();
        let outcome = deserialize(Deserializer { reader: self, strictness, key: None });
        self.report.proceed()?;
        let value = outcome.map_err(|refused| {
            let refused = if strictness == Strictness::NothingLost { refused.generalized() } else { refused };
            refused
                .placed(found, type_name::<T>())
                .into_entry()
                .into_iter()
                .for_each(|entry| self.report.add_entry(entry));
            Failed
        });
        self.report.proceed()?;
        if self.cursor.is_at(start) {
            self.pass_over()?;
        }
        value
    }
}

/// Visits the map `{name: text}`, as serde_json does for a `RawValue`, or for a number that keeps its digits.
fn visit_private<'de, V: Visitor<'de>>(
    name: &'static str,
    text: Cow<'de, str>,
    visitor: V,
) -> Result<V::Value, Refused> {
    match text {
        Cow::Borrowed(text) => visitor.visit_map(MapDeserializer::new(
            [(name, de::value::BorrowedStrDeserializer::new(text))].into_iter(),
        )),
        text => visitor.visit_map(MapDeserializer::new([(name, CowStrDeserializer::new(text))].into_iter())),
    }
}

fn visit_text<'de, V: Visitor<'de>>(text: Cow<'de, str>, visitor: V) -> Result<V::Value, Refused> {
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
        Cow::Owned(text) => visitor.visit_string(text),
    }
}

fn visit_number<'de, V: Visitor<'de>>(number: &Numeral<'_>, visitor: V) -> Result<V::Value, Refused> {
    match *number {
        Numeral::Integer(integer @ 0..) => visitor.visit_u64(integer.unsigned_abs()),
        Numeral::Integer(integer) => visitor.visit_i64(integer),
        Numeral::Float(float) if float.is_finite() => visitor.visit_f64(float),
        Numeral::Float(_) => Err(Refused::with(inexact())),
        Numeral::Text(ref text) => match (text.parse(), text.parse()) {
            (Ok(unsigned), _) => visitor.visit_u64(unsigned),
            (_, Ok(signed @ ..0)) => visitor.visit_i64(signed),
            _ => visit_number(&Numeral::Float(text.parse().unwrap_or(f64::NAN)), visitor),
        },
    }
}

impl<'a> Deserializer<'_, 'a> {
    fn step<T>(&mut self, step: impl FnOnce(&mut Cursor<'a>) -> Result<T, Stopped>) -> Result<T, Refused> {
        self.reader.step(step).map_err(|Failed| Refused::halted())
    }

    fn found(&self) -> Found {
        if self.key.is_some() { Found::Text } else { self.reader.cursor.found() }
    }

    fn is_shared(&self) -> bool {
        self.key.is_none() && self.reader.is_shared()
    }

    /// Whether the source has nothing but text to give, so that this stands for other scalars too.
    fn is_all_text(&self) -> bool {
        self.key.is_some() || self.reader.coercion() == Coercion::Always
    }

    /// Runs `read`, and goes back if it fails.
    fn or_back<T>(mut self, read: impl FnOnce(&mut Self) -> Result<T, Refused>) -> Result<T, Refused> {
        let start = self.reader.cursor.position();
        read(&mut self).inspect_err(|_| self.reader.cursor.go_to(start))
    }

    fn scalar<V: Visitor<'a>>(
        self,
        visitor: V,
        visit: impl FnOnce(Token<'a>, V) -> Result<V::Value, Refused>,
    ) -> Result<V::Value, Refused> {
        self.or_back(|this| match (this.found(), this.key.take()) {
            (_, Some(key)) => visit(Token::Text(key), visitor),
            (Found::Missing | Found::List | Found::Object, _) => Err(Refused::kind(&visitor)),
            _ => visit(this.step(Cursor::token)?, visitor),
        })
    }

    fn number<V: Visitor<'a>>(
        self,
        visitor: V,
        visit: impl FnOnce(Numeral<'_>, V) -> Result<V::Value, Refused>,
    ) -> Result<V::Value, Refused> {
        let is_all_text = self.is_all_text();
        self.scalar(visitor, |token, visitor| match token {
            Token::Number(number) => visit(number, visitor),
            Token::Text(text) if is_all_text && is_number(&text) => visit(Numeral::Text(text), visitor),
            _ => Err(Refused::kind(&visitor)),
        })
    }

    /// `to_json` has an integer past 64 bits as text.
    fn wide<T: std::str::FromStr, V: Visitor<'a>>(
        self,
        visitor: V,
        visit: fn(V, T) -> Result<V::Value, Refused>,
    ) -> Result<V::Value, Refused> {
        let is_all_text = self.is_all_text();
        let takes_text = self.strictness == Strictness::NothingLost || self.reader.may_have_wide_text();
        let is_wide = |text: &str| takes_text && text.parse::<i64>().is_err() && text.parse::<u64>().is_err();
        self.scalar(visitor, |token, visitor| {
            let integer = match token {
                Token::Number(number) => number.with_text(str::parse).ok(),
                Token::Text(text) if is_number(&text) && (is_all_text || is_wide(&text)) => text.parse().ok(),
                _ => return Err(Refused::kind(&visitor)),
            };
            match integer {
                Some(integer) => visit(visitor, integer),
                None => Err(Refused::invalid_value(de::Unexpected::Unit, &visitor)),
            }
        })
    }

    fn list<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Refused> {
        self.or_back(|this| {
            let list = if this.key.is_none() {
                this.step(|cursor| cursor.open_list(ListForm::Listed))?
            } else {
                None
            };
            let Some(list) = list else { return Err(Refused::kind(&visitor)) };
            let mut items = ListAccess::new(this, list);
            let value = visitor.visit_seq(&mut items)?;
            items.finish().map(|()| value)
        })
    }

    fn object<V: Visitor<'a>>(self, selection: Selection, visitor: V) -> Result<V::Value, Refused> {
        self.or_back(|this| {
            if this.found() != Found::Object {
                return Err(Refused::kind(&visitor));
            }
            let mut entries = ObjectAccess::open(this, selection)?;
            let value = visitor.visit_map(&mut entries)?;
            entries.finish().map(|()| value)
        })
    }

    fn raw(&mut self) -> Result<Cow<'a, str>, Refused> {
        if let Some(key) = self.key.take() {
            return Ok(Input::from(&*key).to_string().into());
        }
        if !self.reader.cursor.is_text() {
            return read_tree::<Input>(self.reader)
                .map(|tree| tree.to_string().into())
                .map_err(|Failed| Refused::halted());
        }
        let start = self.reader.cursor.position();
        self.step(Cursor::skip).map(|()| self.reader.cursor.text_since(start).into())
    }
}

macro_rules! forward {
    ($($method:ident($($ignored:ty),*))* => |$this:ident, $visitor:ident| $body:expr) => {$(
        fn $method<V: Visitor<'a>>(self, $(_: $ignored,)* $visitor: V) -> Result<V::Value, Refused> {
            let $this = self;
            $body
        }
    )*};
}

impl<'a> de::Deserializer<'a> for Deserializer<'_, 'a> {
    type Error = Refused;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Refused> {
        let strictness = self.strictness;
        match self.found() {
            Found::List => self.list(visitor),
            Found::Object => self.object(Selection::All, visitor),
            _ => self.scalar(visitor, |token, visitor| match token {
                Token::Bool(flag) => visitor.visit_bool(flag),
                Token::Text(text) => visit_text(text, visitor),
                Token::Number(Numeral::Text(text))
                    if Numeral::json_keeps_digits()
                        && text.parse::<u64>().is_err()
                        && !text.parse::<i64>().is_ok_and(i64::is_negative) =>
                {
                    visit_private(private_names::JSON_NUMBER, text, visitor)
                }
                Token::Number(number)
                    if strictness == Strictness::NothingLost && number.to_json().is_none() =>
                {
                    Err(Refused::with(inexact()))
                }
                Token::Number(number) => visit_number(&number, visitor),
                _ => visitor.visit_unit(),
            }),
        }
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Refused> {
        let is_all_text = self.is_all_text();
        self.scalar(visitor, |token, visitor| match token {
            Token::Bool(flag) => visitor.visit_bool(flag),
            Token::Text(text) if is_all_text && (text == "true" || text == "false") => {
                visitor.visit_bool(text == "true")
            }
            _ => Err(Refused::kind(&visitor)),
        })
    }

    forward! {
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_f32() deserialize_f64()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64()
        => |this, visitor| this.number(visitor, |number, visitor| visit_number(&number, visitor))
    }

    forward!(deserialize_i128() => |this, visitor| this.wide(visitor, V::visit_i128));
    forward!(deserialize_u128() => |this, visitor| this.wide(visitor, V::visit_u128));

    forward! {
        deserialize_char() deserialize_str() deserialize_string() deserialize_identifier()
        => |this, visitor| this.scalar(visitor, |token, visitor| match token {
            Token::Text(text) => visit_text(text, visitor),
            _ => Err(Refused::kind(&visitor)),
        })
    }

    forward! {
        deserialize_bytes() deserialize_byte_buf() => |this, visitor| match this.found() {
            Found::List => this.list(visitor),
            _ => this.scalar(visitor, |token, visitor| match token {
                Token::Text(Cow::Borrowed(text)) => visitor.visit_borrowed_bytes(text.as_bytes()),
                Token::Text(text) => visitor.visit_bytes(text.as_bytes()),
                _ => Err(Refused::kind(&visitor)),
            }),
        }
    }

    forward! {
        deserialize_unit() deserialize_unit_struct(&'static str) => |this, visitor| match this.is_shared() {
            true => visitor.visit_unit(),
            false => this.scalar(visitor, |token, visitor| match token {
                Token::Null | Token::Undefined => visitor.visit_unit(),
                _ => Err(Refused::kind(&visitor)),
            }),
        }
    }

    forward! {
        deserialize_seq() deserialize_tuple(usize) deserialize_tuple_struct(&'static str, usize)
        => |this, visitor| this.list(visitor)
    }

    forward!(deserialize_map() => |this, visitor| this.object(Selection::All, visitor));

    // Whoever hands out a value passes over it, if it is left unread.
    forward!(deserialize_ignored_any() => |_this, visitor| visitor.visit_unit());

    fn deserialize_option<V: Visitor<'a>>(mut self, visitor: V) -> Result<V::Value, Refused> {
        match self.found() {
            Found::Missing | Found::Undefined | Found::Null => visitor.visit_none(),
            _ if self.key.is_none() && self.reader.cursor.at_blank_form_value() => {
                self.step(Cursor::skip).and_then(|()| visitor.visit_none())
            }
            _ => visitor.visit_some(self),
        }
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
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Refused> {
        if self.found() != Found::Object {
            return self.scalar(visitor, |token, visitor| match token {
                Token::Text(name) => visitor.visit_enum(CowStrDeserializer::new(name)),
                _ => Err(Refused::kind(&visitor)),
            });
        }
        self.or_back(|this| {
            let mut entries = ObjectAccess::open(this, Selection::Fields(variants))?;
            let value = visitor.visit_enum(VariantAccess(&mut entries))?;
            entries.finish().map(|()| value)
        })
    }
}
