//! Writes a variant's name around its content.

use crate::data::{EnumLayout, Found, Output, TagLayout, VariantRole, WrittenName};
use crate::wire::{Remark, Writer};

impl EnumLayout {
    /// The usual variants have arms of their own, for a client.
    #[inline]
    pub fn write(&self, writer: &mut Writer<'_>, rank: usize, content: &mut dyn FnMut(&mut Writer<'_>)) {
        let usual = self.variants.get(rank).filter(|variant| {
            writer.output == Output::Json
                && variant.role == VariantRole::Named
                && matches!(variant.written, WrittenName::AsRead)
        });
        match (&self.tagging, usual) {
            (TagLayout::Untagged, Some(variant)) if !variant.is_unit() => content(writer),
            (TagLayout::External, Some(variant))
                if variant.is_unit() && variant.form == Found::Text && !writer.is_inlining() =>
            {
                writer.declared_name(&variant.key)
            }
            _ => self.write_any(writer, rank, content),
        }
    }

    #[inline(never)]
    fn write_any(&self, writer: &mut Writer<'_>, rank: usize, content: &mut dyn FnMut(&mut Writer<'_>)) {
        match writer.output {
            Output::Changes => {
                writer.noting(Remark::Variant(rank), &mut |writer| self.write_variant(writer, rank, content))
            }
            Output::TrustedJson | Output::Marked if !self.is_told_by_name(rank) => {
                self.store_variant(writer, rank, content)
            }
            _ => self.write_variant(writer, rank, content),
        }
    }

    /// Whether what the variant writes is sure to be read as that variant, with all of its content.
    #[inline]
    fn is_told_by_name(&self, rank: usize) -> bool {
        let variant = &self.variants[rank];
        let shares_object = matches!(self.tagging, TagLayout::Internal { .. }) && !variant.is_unit();
        variant.is_named() && !self.is_untagged(variant) && (variant.is_plain_struct || !shares_object)
    }

    #[inline(never)]
    fn store_variant(&self, writer: &mut Writer<'_>, rank: usize, content: &mut dyn FnMut(&mut Writer<'_>)) {
        let variant = &self.variants[rank];
        if writer.output == Output::Marked && !matches!(variant.written, WrittenName::Never) {
            let content = &mut |writer: &mut Writer<'_>| {
                if variant.is_unit() { writer.null() } else { content(writer) }
            };
            return writer.mark_variant(variant.key.name, content);
        }
        // Beside a tag, the content says for itself whether it is in doubt.
        if !variant.is_named() || self.is_untagged(variant) {
            writer.doubt();
        }
        self.write_variant(writer, rank, content);
    }

    fn write_variant(&self, writer: &mut Writer<'_>, rank: usize, content: &mut dyn FnMut(&mut Writer<'_>)) {
        let variant = &self.variants[rank];
        if matches!(variant.written, WrittenName::Never) && writer.output.is_json() {
            return writer.gap();
        }
        let mut content = |writer: &mut Writer<'_>| {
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
                    write_under_key(writer, &mut content)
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
                        write_under_key(writer, &mut content);
                    }
                    None => writer.inlined(content),
                }
                writer.end_object(braces);
            }
        }
    }
}

/// Writes the content of a variant, whose key has been written.
fn write_under_key(writer: &mut Writer<'_>, content: &mut dyn FnMut(&mut Writer<'_>)) {
    if writer.output == Output::Changes
        && let Some(notes) = writer.notes()
    {
        notes.note_entries(notes.entry_count() - 1, Remark::Content);
    }
    content(writer);
}
