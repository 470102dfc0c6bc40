//! Enums: which variant the input means.
//!
//! The derive calls the `read_…` of the enum's form, so that a program links only the ways that its enums have.

mod names;
mod no_fit;
mod other;
mod tagged;
mod untagged;
mod write;

pub use names::Naming;
pub use other::{kind_beside_other, role_of_other};

use super::{Build, CodeByRank, Start};
use crate::contract::{Job, Kind, Reader};
use crate::data::marks::Mark;
use crate::data::{EnumLayout, Found, ValueOptions, VariantRole};
use crate::errors::{Failed, PathLevel, Report, messages};
use crate::wire::Node;

impl EnumLayout {
    /// Reads the name of a variant, or an object that has one as its key.
    pub fn read_external<T: Build>(
        &'static self,
        reader: &mut Reader<'_>,
        job: impl Job,
        options: &ValueOptions,
    ) -> Result<T, Failed> {
        // The shortcut for an enum that has only unit variants.
        if T::KIND == Kind::Formatted && self.is_plain && reader.cursor.found() == Found::Text {
            let rank = self.read_name(reader, options)?.key.rank;
            return T::__build(reader, job, Start::of(rank));
        }
        self.build_selected(reader, job, |reader, pick| self.select_external(reader, options, None, pick))
    }

    /// Reads an object with a tag.
    pub fn read_tagged<T: Build, J: Job>(
        &'static self,
        reader: &mut Reader<'_>,
        job: J,
        options: &ValueOptions,
    ) -> Result<T, Failed> {
        if J::READS_IN_RUNS
            && let Some(start) = self.open_at_tag(reader)
        {
            return T::__build(reader, job, start);
        }
        self.build_selected(reader, job, |reader, pick| self.select_by_tag(reader, options, None, pick))
    }

    /// Reads either form, for an enum with an `other` variant.
    pub fn read_with_other<T: Build>(
        &'static self,
        reader: &mut Reader<'_>,
        job: impl Job,
        options: &ValueOptions,
    ) -> Result<T, Failed> {
        self.build_selected(reader, job, |reader, pick| self.select(reader, options, None, pick))
    }

    /// Reads an enum with untagged variants.
    pub fn read_untagged<T: Build>(
        &'static self,
        reader: &mut Reader<'_>,
        job: impl Job,
        options: &ValueOptions,
    ) -> Result<T, Failed> {
        let build = |reader: &mut Reader<'_>, rank| T::__build(reader, job, Start::of(rank));
        if let Some(rank) = self.enter_marked(reader) {
            return build(reader, rank?);
        }
        let mut built = None;
        self.read_best_fit(reader, options, None, &mut built, build)?;
        built.ok_or(Failed)
    }

    /// Has `check` validate the content of the variant of `rank`, under its key.
    #[inline]
    pub fn check(&self, report: &mut Report<'_>, rank: usize, check: &mut dyn FnMut(&mut Report<'_>)) {
        let mark = report.mark();
        check(report);
        if let Some(key) = self.content_key(rank) {
            report.nest(mark, || PathLevel::declared(key));
        }
    }

    /// Builds the variant that `select` picks.
    #[inline]
    fn build_selected<T: Build>(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        select: impl FnOnce(&mut Reader<'_>, &mut CodeByRank<'_>) -> Result<(), Failed>,
    ) -> Result<T, Failed> {
        let mut built = None;
        let pick: &mut CodeByRank<'_> =
            &mut |reader, rank| T::__build(reader, job, Start::of(rank)).map(|value| built = Some(value));
        match self.enter_marked(reader) {
            Some(rank) => pick(reader, rank?)?,
            None => select(reader, pick)?,
        }
        built.ok_or(Failed)
    }

    /// Moves onto the content of the variant that a mark here names, and gives its rank.
    #[inline]
    fn enter_marked(&self, reader: &mut Reader<'_>) -> Option<Result<usize, Failed>> {
        let Mark::Variant(name, content) = reader.mark()? else { return None };
        reader.cursor.stand_on(Node::Input(content));
        let rank = self.position_of(name).filter(|rank| self.variants[*rank].role != VariantRole::Unread);
        Some(rank.ok_or_else(|| reader.report.add(|| messages::no_such_variant(self.tags()))))
    }
}
