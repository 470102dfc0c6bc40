//! Enums: how their variants are told apart, written and checked.

use crate::contract::{FieldValue, Kind, Reader};
use crate::data::{EnumLayout, Found, Output, TagLayout, ValueOptions, VariantRole, WrittenName};
use crate::errors::{Failed, PathLevel, Report};
use crate::wire::{Remark, Writer};

/// Builds the variant of a rank from its content. For a unit variant it reads nothing.
pub type Build<T> = fn(&mut Reader<'_>, usize) -> Result<T, Failed>;

impl EnumLayout {
    pub fn read<T: FieldValue>(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        build: Build<T>,
    ) -> Result<T, Failed> {
        if matches!(self.tagging, TagLayout::Untagged) || self.is_mixed() {
            return self.read_untagged(reader, options, None, &mut { build })?.ok_or(Failed);
        }
        if T::KIND == Kind::Formatted && self.is_plain && reader.cursor.found() == Found::Text {
            let rank = self.read_name(reader, options)?.key.rank;
            return build(reader, rank);
        }
        if let Some(rank) = self.open_at_tag(reader) {
            return build(reader, rank);
        }
        let mut built = None;
        self.select(reader, options, None, &mut |reader, rank| {
            build(reader, rank).map(|value| built = Some(value))
        })?;
        built.ok_or(Failed)
    }

    #[inline]
    pub fn check(&self, report: &mut Report<'_>, rank: usize, check: &mut dyn FnMut(&mut Report<'_>)) {
        let mark = report.mark();
        check(report);
        if let Some(key) = self.content_key(rank) {
            report.nest(mark, || PathLevel::declared(key));
        }
    }

    #[inline]
    pub fn write(&self, writer: &mut Writer, rank: usize, content: &mut dyn FnMut(&mut Writer)) {
        match writer.output {
            Output::Changes => {
                writer.noting(Remark::Variant(rank), &mut |writer| self.write_variant(writer, rank, content))
            }
            _ => self.write_variant(writer, rank, content),
        }
    }

    fn write_variant(&self, writer: &mut Writer, rank: usize, content: &mut dyn FnMut(&mut Writer)) {
        let variant = &self.variants[rank];
        if matches!(variant.written, WrittenName::Never) && writer.output == Output::Json {
            return writer.gap();
        }
        let mut content = |writer: &mut Writer| {
            if variant.is_unit() { writer.null_unless_inlining() } else { content(writer) }
        };
        match (&self.tagging, variant.role) {
            (TagLayout::Untagged, _) | (_, VariantRole::Untagged | VariantRole::OtherValue) => {
                content(writer)
            }
            (TagLayout::External, VariantRole::OtherName) if !writer.is_inlining() => content(writer),
            (TagLayout::External, _) if variant.is_unit() && !writer.is_inlining() => {
                variant.write_name(writer)
            }
            (TagLayout::External, role) => {
                let braces = writer.begin_object();
                match (role, variant.written) {
                    (VariantRole::OtherName, _) => writer.key_from(&mut content),
                    (_, WrittenName::As(_)) => writer.key(variant.name_for(writer.output)),
                    _ => writer.declared_key(&variant.key),
                }
                if role == VariantRole::OtherName {
                    writer.null()
                } else {
                    content(writer)
                }
                writer.end_object(braces);
            }
            (TagLayout::Internal { tag } | TagLayout::Adjacent { tag, .. }, role) => {
                let braces = writer.begin_object();
                if role != VariantRole::OtherName {
                    writer.declared_key(tag);
                    variant.write_name(writer);
                }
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
