//! Enums: how their variants are told apart, written and checked.

use super::{Key, Pick, Record};
use crate::errors::{Failed, Found, Report};
use crate::reader::{Purpose, Reader};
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
    /// With the keys that it reads, where it is an object and the enum needs to know them.
    Data(Option<&'static Record>),
}

impl Variant {
    pub(crate) fn is_unit(&self) -> bool {
        matches!(self.content, Content::Unit)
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
            return self.read_untagged(reader, style, build);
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

    /// Merges into the stored variant, of rank `current`, or builds the other that the patch names.
    pub fn merge<T: Value>(
        &'static self,
        reader: &mut Reader<'_>,
        style: &Style,
        (stored, current): (&mut T, usize),
        build: Build<T>,
        merge: fn(&mut T, &mut Reader<'_>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return self.assign(reader, current, &mut |reader, _| merge(stored, reader));
        }
        match self.tagging {
            Tagging::Untagged if self.keeps_variant(reader, current)? => merge(stored, reader),
            Tagging::Untagged => reader.replace(stored, |reader| self.read_untagged(reader, style, build)),
            _ => self.select(reader, style, Some(current), &mut |reader, rank| {
                if rank == current {
                    merge(stored, reader)
                } else {
                    reader.replace(stored, |reader| build(reader, rank))
                }
            }),
        }
    }

    /// The fields of a variant, if they stand in the enum's own object.
    pub fn fields_of(&self, rank: usize) -> Option<&'static Record> {
        if let Content::Data(record) = self.variants[rank].content { record } else { None }
    }

    /// The key that the content of a variant stands under.
    pub(crate) fn content_key(&self, rank: usize) -> Option<&Key> {
        match &self.tagging {
            Tagging::External => Some(&self.variants[rank].key),
            Tagging::Adjacent { content, .. } => Some(content),
            Tagging::Internal { .. } | Tagging::Untagged => None,
        }
    }

    fn assign(&self, reader: &mut Reader<'_>, current: usize, assign: &mut Pick<'_>) -> Result<(), Failed> {
        let key = self.content_key(current);
        let is_on_route =
            key.is_none_or(|key| reader.turn().is_some_and(|segment| segment.to_key() == key.name));
        if !is_on_route || self.variants[current].is_unit() {
            return Err(reader.dead_end());
        }
        reader.within(|| key.unwrap_or(&Key::NONE).hop(), |reader| assign(reader, current))?.ok_or(Failed)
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
