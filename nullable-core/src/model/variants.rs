//! Enums: how their variants are told apart, written and checked.

use super::{Key, Record};
use crate::errors::{Failed, Found, Report};
use crate::reader::Reader;
use crate::types::{Kind, Style, Value};
use crate::writer::Writer;

pub struct Enum {
    pub tagging: Tagging,
    pub variants: &'static [Variant],
    /// Has no keys, only the enum's way with unknown ones.
    pub bare: Record,
}

pub enum Tagging {
    External,
    Internal { tag: Key },
    Adjacent { tag: Key, content: Key },
    Untagged,
}

pub struct Variant {
    pub key: Key,
    pub content: Content,
}

#[derive(Clone, Copy)]
pub enum Content {
    Unit,
    /// With the keys that it reads, if it is an object. A function, since it may hold its own enum.
    Data(fn() -> Option<&'static Record>),
}

impl Variant {
    pub(crate) fn is_unit(&self) -> bool {
        matches!(self.content, Content::Unit)
    }

    pub(crate) fn record(&self) -> Option<&'static Record> {
        if let Content::Data(record) = self.content { record() } else { None }
    }
}

/// Builds the variant of a rank from its content. For a unit variant it reads nothing.
pub type Build<T> = fn(&mut Reader<'_>, usize) -> Result<T, Failed>;

impl Enum {
    pub fn read<T: Value>(
        &'static self,
        reader: &mut Reader<'_>,
        style: &Style,
        build: Build<T>,
    ) -> Result<T, Failed> {
        if let Tagging::Untagged = self.tagging {
            return self.read_untagged(reader, style, None, &mut { build })?.ok_or(Failed);
        }
        if T::KIND == Kind::Word && reader.found() == Found::Text {
            let rank = self.read_name(reader, style)?.key.rank;
            return build(reader, rank);
        }
        let mut built = None;
        self.select(reader, style, None, &mut |reader, rank| {
            build(reader, rank).map(|value| built = Some(value))
        })?;
        built.ok_or(Failed)
    }

    /// The fields of a variant, if they stand in the enum's own object.
    pub fn fields_of(&self, rank: usize) -> Option<&'static Record> {
        self.variants[rank].record().filter(|_| self.content_key(rank).is_none())
    }

    /// The key that the content of a variant stands under.
    pub(crate) fn content_key(&self, rank: usize) -> Option<&Key> {
        match &self.tagging {
            Tagging::External => Some(&self.variants[rank].key),
            Tagging::Adjacent { content, .. } => Some(content),
            Tagging::Internal { .. } | Tagging::Untagged => None,
        }
    }

    pub fn check(&self, report: &mut Report<'_>, rank: usize, check: &mut dyn FnMut(&mut Report<'_>)) {
        let mark = report.mark();
        check(report);
        if let Some(key) = self.content_key(rank) {
            report.nest(mark, || key.hop());
        }
    }

    pub fn write(&self, writer: &mut Writer, rank: usize, content: &mut dyn FnMut(&mut Writer)) {
        let variant = &self.variants[rank];
        let mut content =
            |writer: &mut Writer| if variant.is_unit() { writer.null() } else { content(writer) };
        match &self.tagging {
            Tagging::Untagged => content(writer),
            Tagging::External if variant.is_unit() && !writer.is_inlining() => {
                writer.string(variant.key.name)
            }
            Tagging::External => {
                let braces = writer.begin_object();
                writer.declared_key(&variant.key);
                content(writer);
                writer.end_object(braces);
            }
            Tagging::Internal { tag } | Tagging::Adjacent { tag, .. } => {
                let braces = writer.begin_object();
                writer.declared_key(tag);
                writer.string(variant.key.name);
                match self.content_key(rank) {
                    _ if variant.is_unit() => {}
                    Some(key) => {
                        writer.declared_key(key);
                        content(writer);
                    }
                    None => writer.inlined(content),
                }
                writer.end_object(braces);
            }
        }
    }
}
