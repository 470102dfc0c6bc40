//! A plan as that of a collection's items or keys.

use super::{Codec, Plan};
use crate::contract::{Conversion, Items, Kind, Reader, Writing};
use crate::data::{Blanks, DateForm, State, Storage};
use crate::description::Member;
use crate::errors::{Failed, Report};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>> Items<S> for Plan<S, St, C> {
    const KIND: Kind = C::KIND;
    const LEAF: Kind = C::LEAF;

    #[inline]
    fn read(&self, reader: &mut Reader<'_>) -> Result<S, Failed> {
        self.read_slot(reader)
    }

    #[inline]
    fn check(&self, report: &mut Report<'_>, slot: &S) {
        self.check_slot(report, slot);
    }

    #[inline]
    fn write(&self, writer: &mut Writer, slot: &S) {
        self.write_slot(writer, slot);
    }

    fn merge(&self, reader: &mut Reader<'_>, slot: &mut S) -> Result<(), Failed> {
        self.merge_slot(reader, slot)
    }

    fn member(&self) -> Member {
        self.describe("")
    }

    #[inline]
    fn is_written(&self, writer: &Writer, slot: &S) -> bool {
        self.has_entry(writer.output, slot)
    }

    fn finds_nothing(&self, reader: &Reader<'_>) -> bool {
        self.is_void(reader)
    }

    #[inline]
    fn reads_plainly(&self) -> bool {
        self.steps.is_none() && C::CONVERSION == Conversion::None
    }

    fn blanks(&self) -> Blanks {
        self.blank_items()
    }

    #[inline]
    fn check_item(&self, report: &mut Report<'_>, slot: &S) {
        match State::of(St::state(slot)) {
            Err(state) if self.presence.is_valid(state) && self.presence.absence_without_null().is_some() => {
                report.add(|| self.rejection(State::Missing));
            }
            _ => self.check_slot(report, slot),
        }
    }

    #[inline]
    fn is_like_serde(&self) -> bool {
        self.options.like_serde
    }

    #[inline]
    fn writing(&self) -> Writing {
        if matches!(self.options.date, DateForm::Format(_)) { Writing::MayMerge } else { C::WRITING }
    }
}
