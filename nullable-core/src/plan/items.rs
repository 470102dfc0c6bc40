//! A plan as that of a collection's items or keys.

use super::{Codec, Plan};
use crate::contract::protected::Search;
use crate::contract::{Change, Conversion, Identity, ItemPlan, Job, Kind, Reader, Writing};
use crate::data::{Blanks, Context, DateForm, State, Storage};
use crate::description::Member;
use crate::errors::{Failed, Report};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> ItemPlan<S> for Plan<S, St, C, STEPS> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;

    #[inline]
    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        self.read_slot(reader, job)
    }

    #[inline]
    fn check(&self, report: &mut Report<'_>, slot: &S) {
        self.check_slot(report, slot);
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, slot: &S) {
        self.write_slot(writer, slot);
    }

    fn merge(&self, reader: &mut Reader<'_>, change: Change<'_>, slot: &mut S) -> Result<(), Failed> {
        self.merge_slot(reader, change, slot)
    }

    fn copy(&self, slot: &S, context: Context<'_>) -> Option<S> {
        Plan::copy(self, slot, context)
    }

    fn recompute(&self, reader: &mut Reader<'_>, slot: &mut S) {
        self.recompute_slot(reader, slot);
    }

    #[inline]
    fn identity(&self, slot: &S) -> Option<Identity> {
        Identity::of(|identity| self.identify_within(slot, identity))
    }

    fn reads_back(&self, reader: &Reader<'_>) -> bool {
        Plan::reads_back(self, reader)
    }

    fn member(&self) -> Member {
        self.describe("")
    }

    fn protects(&self, search: &mut Search) -> bool {
        self.codec.protects(search)
    }

    #[inline]
    fn is_written(&self, writer: &Writer, slot: &S) -> bool {
        self.has_entry(writer.output, slot)
    }

    fn finds_nothing(&self, reader: &Reader<'_>) -> bool {
        Plan::finds_nothing(self, reader)
    }

    #[inline]
    fn reads_plainly(&self) -> bool {
        !STEPS && C::CONVERSION == Conversion::None
    }

    fn blanks(&self) -> Blanks {
        self.declared.blank_items(C::KIND)
    }

    #[inline]
    fn check_in_list(&self, report: &mut Report<'_>, slot: &S) {
        let row = &self.declared.presence;
        match State::of(St::state(slot)) {
            Err(state) if row.is_valid(state) && row.absence_without_null().is_some() => {
                self.declared.reject(report, State::Missing);
            }
            _ => self.check_slot(report, slot),
        }
    }

    #[inline]
    fn is_like_serde(&self) -> bool {
        self.declared.options.like_serde
    }

    #[inline]
    fn writing(&self) -> Writing {
        if matches!(self.declared.options.date, DateForm::Format(_)) { Writing::MayMerge } else { C::WRITING }
    }
}
