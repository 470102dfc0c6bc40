//! The name of a variant: text, a number or a boolean.

use std::borrow::Cow;

use crate::contract::{Coercion, Reader, Refusal};
use crate::data::{
    Dialect, EnumLayout, Found, Input, Numeral, Output, TagLayout, ValueOptions, VariantLayout, WrittenName,
    spelling,
};
use crate::errors::{Expected, Failed, messages};
use crate::wire::{Cursor, Position, Token, Writer};

const NAME: Expected<'_> = Expected("string", "the name of a variant");

/// What the value here has where the name of a variant belongs.
pub enum Naming<'a> {
    Known,
    /// With the place of that name.
    Unknown(Position<'a>),
    /// An object that says nothing of its variant.
    Absent,
    /// Something that is no name.
    Unfit,
}

/// What the call and the source allow of a name.
#[derive(Clone, Copy)]
struct NameReading {
    coerces: bool,
    is_form: bool,
    is_trusted: bool,
}

impl VariantLayout {
    /// Whether output and storage have `name` for it, though a client sends another.
    pub(super) fn is_written_as(&self, name: &str) -> bool {
        matches!(self.written, WrittenName::As(written) if written == name)
    }

    /// Its name as JSON.
    pub(in crate::models) fn tag(&self) -> Input {
        match self.form {
            Found::Number => Numeral::Text(self.key.name.into()).into_number().into(),
            Found::Bool => (self.key.name == "true").into(),
            _ => self.key.name.into(),
        }
    }

    pub(in crate::models) fn name_for(&self, output: Output) -> &'static str {
        match self.written {
            WrittenName::As(name) if output.is_json() => name,
            _ => self.key.name,
        }
    }

    #[inline]
    pub(super) fn write_name(&self, writer: &mut Writer<'_>) {
        match self.form {
            Found::Number => writer.number(Numeral::Text(self.key.name.into()).into_number().0),
            Found::Bool => writer.bool(self.key.name == "true"),
            _ if matches!(self.written, WrittenName::AsRead) => writer.declared_name(&self.key),
            _ => writer.string(self.name_for(writer.output)),
        }
    }
}

impl EnumLayout {
    fn name_reading(&self, reader: &Reader<'_>, options: &ValueOptions) -> NameReading {
        NameReading {
            coerces: if self.like_serde {
                reader.coercion() == Coercion::Always
            } else {
                reader.coerces(options)
            },
            is_form: reader.cursor.is_form(),
            is_trusted: reader.is_trusted(),
        }
    }

    /// The variant that a token names. `Ok(None)` for a name that none has.
    fn named_by(
        &self,
        token: Token<'_>,
        NameReading { coerces, is_form, is_trusted }: NameReading,
    ) -> Result<Option<&VariantLayout>, Refusal> {
        let (form, name): (_, Cow<'_, str>) = match token {
            Token::Text(text) => (Found::Text, text),
            Token::Bool(flag) => (Found::Bool, flag.to_string().into()),
            Token::Number(number) if coerces && number.is_rounded() => return Err(Refusal::ROUNDED),
            Token::Number(number) if coerces || number.is_written_whole() => {
                (Found::Number, number.canonical().ok_or(Refusal::Kind)?.into())
            }
            _ => return Err(Refusal::Kind),
        };
        let is_it = |variant: &&VariantLayout| match variant.key.name == name {
            true => coerces || variant.form == form,
            false => (coerces || form == Found::Text) && variant.key.answers_to(&name, Dialect::Json),
        };
        let as_flag = || {
            // In JSON, such a word is a name like any other to an `other` variant.
            let flag = spelling::flag(&name).filter(|_| coerces && (is_form || self.other().is_none()))?;
            self.named().find(|variant| variant.form == Found::Bool && (variant.key.name == "true") == flag)
        };
        let variant = self
            .named()
            .find(is_it)
            .or_else(as_flag)
            .or_else(|| self.named().find(|variant| is_trusted && variant.is_written_as(&name)));
        let is_name = coerces || form == Found::Text || self.named().any(|variant| variant.form == form);
        if variant.is_some() || is_name { Ok(variant) } else { Err(Refusal::Kind) }
    }

    #[inline]
    pub(super) fn read_name(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
    ) -> Result<&'static VariantLayout, Failed> {
        let start = reader.cursor.position();
        if let Some(name) = reader.cursor.plain_str() {
            match self.position_of(name).map(|rank| &self.variants[rank]) {
                Some(variant) if variant.is_named() && variant.form == Found::Text => return Ok(variant),
                _ => reader.cursor.go_to(start),
            }
        }
        self.read_any_name(reader, options)
    }

    #[inline(never)]
    fn read_any_name(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
    ) -> Result<&'static VariantLayout, Failed> {
        let reading = self.name_reading(reader, options);
        let variant = reader.scalar(options, NAME, |token, _| self.named_by(token, reading))?;
        variant.ok_or_else(|| reader.report.add(|| messages::no_such_variant(self.tags())))
    }

    pub(super) fn tags(&self) -> Vec<serde_json::Value> {
        self.named().map(|variant| variant.tag().into()).collect()
    }

    /// What the value here has where the name of a variant belongs. The reader does not move.
    pub(crate) fn naming<'a>(
        &self,
        reader: &mut Reader<'a>,
        options: &ValueOptions,
    ) -> Result<Naming<'a>, Failed> {
        let start = reader.cursor.position();
        let is_object = reader.cursor.found() == Found::Object;
        let position = match (self.tag(), is_object) {
            (Some(tag), true) => reader.find(&mut |reader, sent| reader.matches(tag, sent))?,
            (Some(_), false) => return Ok(Naming::Unfit),
            (None, true) if matches!(self.tagging, TagLayout::External) => return self.naming_by_key(reader),
            (None, _) => Some(start),
        };
        let Some(position) = position else { return Ok(Naming::Absent) };
        reader.cursor.go_to(position);
        let naming = match reader.cursor.found() {
            Found::Undefined if is_object => Naming::Absent,
            _ if is_object && reader.cursor.at_blank_form_value() => Naming::Absent,
            Found::Text | Found::Number | Found::Bool => {
                match self.named_by(reader.step(Cursor::token)?, self.name_reading(reader, options)) {
                    Ok(Some(_)) => Naming::Known,
                    Ok(None) => Naming::Unknown(position),
                    Err(_) => Naming::Unfit,
                }
            }
            _ => Naming::Unfit,
        };
        reader.cursor.go_to(start);
        Ok(naming)
    }

    /// Of the keys of a shared object, none can be told to be an unknown name.
    fn naming_by_key<'a>(&self, reader: &mut Reader<'a>) -> Result<Naming<'a>, Failed> {
        let start = reader.cursor.position();
        let is_shared = reader.is_shared();
        let mut naming = Naming::Absent;
        reader.entries(|reader, sent| {
            let variant =
                self.named().find(|variant| variant.key.answers_to(&sent.name, reader.cursor.dialect()));
            naming = match (&naming, variant) {
                (_, Some(variant)) if variant.is_unit() || !reader.at_nothing() => Naming::Known,
                (_, Some(_)) | (Naming::Known, _) => return reader.pass_over(),
                _ if is_shared || reader.at_nothing() => return reader.pass_over(),
                (Naming::Absent, _) => Naming::Unknown(sent.position),
                _ => Naming::Unfit,
            };
            reader.pass_over()
        })?;
        reader.cursor.go_to(start);
        Ok(naming)
    }
}
