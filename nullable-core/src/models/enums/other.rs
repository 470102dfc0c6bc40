//! The variant for the names that no other has.

use super::tagged::{at_key, find_and_claim};
use super::{CodeByRank, Naming};
use crate::contract::{Claim, Coercion, FieldValue, Kind, Purpose, Reader};
use crate::data::{EnumLayout, Found, Output, Settings, TagLayout, ValueOptions, VariantRole};
use crate::errors::{Error, Expected, Failed, PathLevel, Report};
use crate::wire::{Position, Writer};

/// The role of an `other` variant that holds a value of this kind.
pub const fn role_of_other(content: Kind) -> VariantRole {
    if content.is_scalar() { VariantRole::OtherName } else { VariantRole::OtherValue }
}

/// The kind of an enum with that variant, which would else be of the kind `own`.
pub const fn kind_beside_other(content: Kind, own: Kind) -> Kind {
    if content.is_scalar() { own } else { Kind::Mixed }
}

impl EnumLayout {
    /// As `select`. `None` if the value here is not for the `other` variant.
    pub(super) fn select_other(
        &'static self,
        reader: &mut Reader<'_>,
        options: &ValueOptions,
        current: Option<usize>,
        pick: &mut CodeByRank<'_>,
    ) -> Option<Result<(), Failed>> {
        let other = self.other()?;
        let Ok(naming) = self.naming(reader, options) else { return Some(Err(Failed)) };
        let name = match naming {
            Naming::Unknown(name) => Some(name),
            Naming::Absent if current == Some(other.key.rank) && !other.is_unit() => None,
            _ => return None,
        };
        Some(match (other.role, self.tag()) {
            (VariantRole::OtherValue, _) => pick(reader, other.key.rank),
            (_, Some(_)) => self.select_other_tag(reader, name, &mut |reader| pick(reader, other.key.rank)),
            (_, None) => self.select_other_name(reader, name, &mut |reader| pick(reader, other.key.rank)),
        })
    }

    fn holds_name(&self) -> bool {
        self.other().is_some_and(|other| other.role == VariantRole::OtherName)
    }

    /// serde reads the content as that of any unit variant. Else whatever comes with the name is dropped.
    fn skip_content(&self, reader: &mut Reader<'_>) -> Result<(), Failed> {
        match reader.cursor.found() {
            Found::Missing | Found::Undefined | Found::Null => reader.skip(),
            _ if self.like_serde && !self.holds_name() => Err(reader.mismatch(Expected::NULL)),
            _ => reader.skip(),
        }
    }

    fn select_other_tag<'a>(
        &'static self,
        reader: &mut Reader<'a>,
        name: Option<Position<'a>>,
        pick: &mut dyn FnMut(&mut Reader<'_>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let tag = self.tag().ok_or(Failed)?;
        let is_alone = !reader.is_shared();
        reader.share(&mut |reader| {
            find_and_claim(reader, tag)?;
            if let TagLayout::Adjacent { content, .. } = &self.tagging {
                let position = find_and_claim(reader, content)?;
                reader.claims.claim(Claim::Fields(&self.bare), 0);
                at_key(reader, content, position, |reader| self.skip_content(reader))?.ok_or(Failed)?;
            } else if is_alone {
                // Nobody knows which keys that variant has.
                reader.claims.claim(Claim::Rest, 0);
            }
            if name.is_none() { Ok(()) } else { at_key(reader, tag, name, &mut *pick)?.ok_or(Failed) }
        })
    }

    fn select_other_name<'a>(
        &self,
        reader: &mut Reader<'a>,
        name: Option<Position<'a>>,
        pick: &mut dyn FnMut(&mut Reader<'_>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let start = reader.cursor.position();
        let is_key = reader.cursor.found() == Found::Object;
        let picked = name.map_or(Ok(()), |name| {
            reader.cursor.go_to(name);
            reader.with_coercion(if is_key { Coercion::Always } else { reader.coercion() }, pick)
        });
        reader.report.proceed()?;
        reader.cursor.go_to(start);
        if !is_key {
            return reader.skip().and(picked);
        }
        let mut outcome = picked;
        reader.entries(|reader, sent| {
            let skipped =
                reader.within(|| PathLevel::key(&sent.name, 0), |reader| self.skip_content(reader))?;
            outcome = outcome.and(skipped.ok_or(Failed));
            Ok(())
        })?;
        outcome
    }

    /// What an `other` variant holds must read back as that variant.
    pub fn check_other(
        &self,
        report: &mut Report<'_>,
        rank: usize,
        value: &impl FieldValue,
        options: &ValueOptions,
    ) {
        if !matches!(self.variants[rank].role, VariantRole::OtherName | VariantRole::OtherValue) {
            return;
        }
        let written = Writer::tree(Output::Json, |writer| value.write(writer, options));
        let naming = self.naming(&mut Reader::on_tree(&written, Purpose::New, &Settings::DEFAULT), options);
        if !matches!(naming, Ok(Naming::Unknown(_))) {
            let error = || {
                Error::builtin("variant-other", "must have a name, and one that no other variant has")
                    .with_param("other", true)
            };
            report.add_at(|| self.tag().map_or(PathLevel::hidden(0), PathLevel::declared), error);
        }
    }
}
