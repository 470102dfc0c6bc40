//! The steps that a struct takes for one field while it is read.

use super::{Codec, OrderedKeys, Plan};
use crate::contract::{Purpose, Reader};
use crate::data::{Action, Field, State, Storage};
use crate::errors::{Failed, Report};

/// What a struct is asked to do for one of its fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// Read the value here.
    Read,
    /// The struct cannot be built, so validate the field if it was.
    CheckBuilt,
}

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// Reads this field if its key stands next. Inlined, the key is compared as a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill_next(&self, reader: &mut Reader<'_>, run: &mut OrderedKeys, slot: &mut Option<S>) {
        if run.is_at(reader, &self.key) {
            self.take(reader, run, slot);
        }
    }

    #[inline(never)]
    fn take(&self, reader: &mut Reader<'_>, run: &mut OrderedKeys, slot: &mut Option<S>) {
        run.take(
            reader,
            &self.key,
            #[inline(always)]
            |reader| self.fill_here(reader, Phase::Read, slot),
        );
    }

    /// Takes one step of a struct's reading for this field.
    #[inline(never)]
    pub fn fill(&self, reader: &mut Reader<'_>, step: Phase, slot: &mut Option<S>) -> Result<(), Failed> {
        if reader.is_in_patch() && step == Phase::Read {
            return self.fill_in_patch(reader, slot);
        }
        self.fill_here(reader, step, slot)
    }

    #[inline(always)]
    fn fill_here(&self, reader: &mut Reader<'_>, step: Phase, slot: &mut Option<S>) -> Result<(), Failed> {
        if step == Phase::Read && self.steps.is_none() && slot.is_none() && reader.cursor.at_plain_value() {
            *slot = Some(St::wrap(self.read_value(reader)?));
            return Ok(());
        }
        self.fill_otherwise(reader, step, slot)
    }

    #[inline(never)]
    fn fill_otherwise(
        &self,
        reader: &mut Reader<'_>,
        step: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        match step {
            Phase::Read => *slot = Some(self.read_indirectly(reader)?),
            Phase::CheckBuilt => self.check_built(reader, slot.as_ref()),
        }
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn check_built(&self, reader: &mut Reader<'_>, slot: Option<&S>) {
        slot.into_iter().for_each(|slot| self.check_field(&mut reader.report, slot));
    }

    /// As `fill`, for a default that comes from siblings: it notes in `waits` that one is needed.
    pub fn fill_or_wait(
        &self,
        reader: &mut Reader<'_>,
        step: Phase,
        slot: &mut Option<S>,
        waits: &mut bool,
    ) -> Result<(), Failed> {
        let takes_default = |state| {
            let is_cleared = state == State::Null && reader.purpose == Purpose::Patch;
            self.presence.action(state) == Action::Default && !is_cleared
        };
        if step == Phase::Read
            && self.state_here(reader).is_some_and(takes_default)
            && self.carried(reader).is_none()
        {
            *waits = true;
            return reader.skip();
        }
        self.fill(reader, step, slot)
    }

    /// Whether a default that depends on this field may be worked out. If not, the report knows why.
    ///
    /// Where rules run, the field must obey them, and `relations`, so that the closure can rely on them.
    pub fn check_as_dependency(
        &self,
        reader: &mut Reader<'_>,
        slot: Option<&S>,
        relations: impl FnOnce(&mut Report<'_>),
    ) -> bool {
        let Some(value) = slot else { return false };
        if !reader.checks_rules() && self.accepted(slot).is_some() {
            return true;
        }
        let holds = reader.report.enforce(|report| {
            self.check_field(report, value);
            relations(report);
        });
        // The faults of a set's items were reported as it was read, and are not found again.
        holds
            && (reader.report.set_fault.is_none()
                || reader.report.passes(|report| self.check_slot(report, value)))
    }

    /// Whether the rules that name this field can have run. If not, it has an error to report.
    pub fn serves_as_bound(&self, reader: &Reader<'_>, slot: Option<&S>) -> bool {
        !reader.checks_rules() || self.sibling(slot).is_some()
    }

    /// Stores a default that came from siblings.
    pub fn supply(&self, reader: &mut Reader<'_>, default: Field<St::Value>) -> Result<S, Failed> {
        let mark = reader.report.mark();
        let slot = self.store_default(reader, default);
        reader.report.nest_under(mark, &self.key);
        slot
    }
}
