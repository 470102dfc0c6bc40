//! The writer as a serializer, which writes what serde_json's does.

use std::fmt;

use serde::ser::{self, Serialize};

use super::{Braces, Writer};
use crate::data::{Input, Output};
use crate::wire::private_names;

/// serde's error says no more here, since no output has a place for it.
#[derive(Debug)]
pub struct Unwritable;

impl fmt::Display for Unwritable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value cannot be serialized as JSON")
    }
}

impl std::error::Error for Unwritable {}

impl ser::Error for Unwritable {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self
    }
}

type Outcome<T = ()> = Result<T, Unwritable>;

pub struct Serializer<'s, 'w> {
    writer: &'s mut Writer<'w>,
    role: Role,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Value,
    /// Only a scalar will do.
    Key,
    /// The text is JSON: that of a `RawValue`, or of a number that keeps its digits.
    Verbatim,
}

impl Writer<'_> {
    /// Writes what `serialize` gives. If that fails, null stands in, and the output is known to have a gap.
    pub(crate) fn serialized_or_gap(&mut self, serialize: &dyn Fn(Serializer<'_, '_>) -> Outcome) {
        self.serialized(serialize).unwrap_or_else(|Unwritable| self.gap());
    }

    /// Writes what `serialize` gives, or nothing if that fails.
    pub(crate) fn serialized(&mut self, serialize: &dyn Fn(Serializer<'_, '_>) -> Outcome) -> Outcome {
        let run = |writer: &mut Writer<'_>| serialize(Serializer { writer, role: Role::Value });
        if self.is_text() && !self.is_inlining() {
            let start = self.written.text.len();
            run(self).inspect_err(|Unwritable| self.written.text.truncate(start))?;
            // Raw JSON passes as it is.
            if self.output.is_for_storage() {
                self.doubt_marks_since(start);
            }
            return Ok(());
        }
        if !self.is_inlining()
            && let Some(tree) = self.tree.as_mut().and_then(|tree| tree.exact())
        {
            return tree.all_or_nothing(&run);
        }
        // A cstruct keeps the scalars, and text the digits of a wide integer.
        let output =
            if self.output == Output::Json && !self.is_text() { Output::Json } else { Output::Attributes };
        if output == Output::Json
            && !self.is_inlining()
            && let Some(outcome) = self.tree.as_mut().and_then(|tree| tree.serialized(&run))
        {
            return outcome;
        }
        let mut outcome = Ok(());
        let mut tree = Self::tree(output, |writer| outcome = run(writer));
        match (outcome?, &tree) {
            (_, Input::Object(_)) if self.is_inlining() => self.input(&tree),
            (_, Input::Null) if self.is_inlining() => {}
            _ if self.is_inlining() => return Err(Unwritable),
            _ if self.output.is_for_storage() => self.input(&tree),
            _ => self.tree.iter_mut().for_each(|target| target.verbatim(std::mem::take(&mut tree))),
        }
        Ok(())
    }
}

impl<'s, 'w> Serializer<'s, 'w> {
    /// Has it refuse all that JSON cannot have as a key.
    pub(crate) fn for_key(self) -> Self {
        Self { role: Role::Key, ..self }
    }

    fn value(self) -> Outcome<&'s mut Writer<'w>> {
        if self.role == Role::Value { Ok(self.writer) } else { Err(Unwritable) }
    }

    fn open(
        self,
        variant: Option<&str>,
        container: fn(&mut Writer<'_>) -> Container,
    ) -> Outcome<Compound<'s, 'w>> {
        let writer = self.value()?;
        let outer = variant.map(|name| {
            let braces = writer.begin_object();
            writer.key(name);
            braces
        });
        Ok(Compound { container: container(writer), writer, outer })
    }
}

enum Container {
    List,
    Object(Braces),
    Verbatim,
}

fn list(writer: &mut Writer<'_>) -> Container {
    writer.begin_list();
    Container::List
}

fn object(writer: &mut Writer<'_>) -> Container {
    Container::Object(writer.begin_object())
}

pub struct Compound<'s, 'w> {
    writer: &'s mut Writer<'w>,
    container: Container,
    /// The object that has the name of a variant as its key.
    outer: Option<Braces>,
}

macro_rules! scalars {
    ($write:ident: $($method:ident $scalar:ty),*) => {$(
        fn $method(self, scalar: $scalar) -> Outcome {
            self.writer.$write(scalar);
            Ok(())
        }
    )*};
}

macro_rules! floats {
    ($($method:ident $float:ty),*) => {$(
        fn $method(self, float: $float) -> Outcome {
            if !float.is_finite() {
                return self.serialize_unit();
            }
            self.writer.float(float);
            Ok(())
        }
    )*};
}

impl<'s, 'w> ser::Serializer for Serializer<'s, 'w> {
    type Ok = ();
    type Error = Unwritable;
    type SerializeSeq = Compound<'s, 'w>;
    type SerializeTuple = Compound<'s, 'w>;
    type SerializeTupleStruct = Compound<'s, 'w>;
    type SerializeTupleVariant = Compound<'s, 'w>;
    type SerializeMap = Compound<'s, 'w>;
    type SerializeStruct = Compound<'s, 'w>;
    type SerializeStructVariant = Compound<'s, 'w>;

    scalars!(bool: serialize_bool bool);
    scalars!(integer: serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128);
    scalars!(integer: serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128);
    floats!(serialize_f32 f32, serialize_f64 f64);

    fn serialize_char(self, character: char) -> Outcome {
        self.serialize_str(character.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, text: &str) -> Outcome {
        match self.role {
            Role::Verbatim if self.writer.is_text() => {
                self.writer.written.has_own_spelling = true;
                super::text::token(&mut self.writer.written.text, text)
            }
            Role::Verbatim => match self.writer.tree.as_mut().and_then(|tree| tree.exact()) {
                Some(tree) => tree.raw_json(text),
                None => self.writer.input(&serde_json::from_str(text).map_err(|_| Unwritable)?),
            },
            Role::Value | Role::Key => self.writer.string(text),
        }
        Ok(())
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Outcome {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Outcome {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Outcome {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Outcome {
        self.value().map(Writer::null)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Outcome {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Outcome {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Outcome {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Outcome {
        let mut entries = self.open(None, object)?;
        entries.field(variant, value)?;
        entries.close()
    }

    fn serialize_seq(self, _: Option<usize>) -> Outcome<Compound<'s, 'w>> {
        self.open(None, list)
    }

    fn serialize_tuple(self, _: usize) -> Outcome<Compound<'s, 'w>> {
        self.open(None, list)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Outcome<Compound<'s, 'w>> {
        self.open(None, list)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Outcome<Compound<'s, 'w>> {
        self.open(Some(variant), list)
    }

    fn serialize_map(self, _: Option<usize>) -> Outcome<Compound<'s, 'w>> {
        self.open(None, object)
    }

    fn serialize_struct(self, name: &'static str, _: usize) -> Outcome<Compound<'s, 'w>> {
        let is_verbatim = name == private_names::RAW_JSON || name == private_names::JSON_NUMBER;
        self.open(None, if is_verbatim { |_| Container::Verbatim } else { object })
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Outcome<Compound<'s, 'w>> {
        self.open(Some(variant), object)
    }
}

impl Compound<'_, '_> {
    fn item(&mut self, value: &(impl Serialize + ?Sized)) -> Outcome {
        value.serialize(Serializer { writer: self.writer, role: Role::Value })
    }

    fn field(&mut self, key: &'static str, value: &(impl Serialize + ?Sized)) -> Outcome {
        if let Container::Verbatim = self.container {
            return value.serialize(Serializer { writer: self.writer, role: Role::Verbatim });
        }
        self.writer.static_key(key);
        self.item(value)
    }

    fn close(self) -> Outcome {
        match self.container {
            Container::List => self.writer.end_list(),
            Container::Object(braces) => self.writer.end_object(braces),
            Container::Verbatim => {}
        }
        self.outer.into_iter().for_each(|braces| self.writer.end_object(braces));
        Ok(())
    }
}

macro_rules! compounds {
    ($($trait:ident: $method:ident($($key:ident)?) by $own:ident;)*) => {$(
        impl ser::$trait for Compound<'_, '_> {
            type Ok = ();
            type Error = Unwritable;

            fn $method<T: Serialize + ?Sized>(&mut self, $($key: &'static str,)? value: &T) -> Outcome {
                self.$own($($key,)? value)
            }

            fn end(self) -> Outcome {
                self.close()
            }
        }
    )*};
}

compounds! {
    SerializeSeq: serialize_element() by item;
    SerializeTuple: serialize_element() by item;
    SerializeTupleStruct: serialize_field() by item;
    SerializeTupleVariant: serialize_field() by item;
    SerializeStruct: serialize_field(key) by field;
    SerializeStructVariant: serialize_field(key) by field;
}

impl ser::SerializeMap for Compound<'_, '_> {
    type Ok = ();
    type Error = Unwritable;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Outcome {
        let mut outcome = Ok(());
        self.writer.key_from(|writer| {
            outcome =
                key.serialize(Serializer { writer, role: Role::Key }).inspect_err(|Unwritable| writer.null());
        });
        outcome
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Outcome {
        self.item(value)
    }

    fn end(self) -> Outcome {
        self.close()
    }
}
