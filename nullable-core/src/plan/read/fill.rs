//! What a struct calls for one field while it is read. The struct has an `Option` for each field, which these fill.

use std::mem;

use crate::contract::record::{KeyRun, Phase};
use crate::contract::{Job, Reader};
use crate::data::{Field, State, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, DefaultSource, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Reads this field if its key stands next. Inlined, the key is compared as a constant. `bit` is that of its position.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill_next<J: Job>(
        &self,
        reader: &mut Reader<'_>,
        job: J,
        run: &mut KeyRun,
        bit: u64,
        slot: &mut Option<S>,
    ) {
        if J::READS_IN_RUNS && run.is_at(reader, &self.declared.key) {
            self.take_next(reader, job, run, bit, slot);
        }
    }

    #[inline(never)]
    fn take_next(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        run: &mut KeyRun,
        bit: u64,
        slot: &mut Option<S>,
    ) {
        run.take(
            reader,
            (&self.declared.key, bit),
            #[inline(always)]
            |reader| self.fill_from_input(reader, job, Phase::Read, slot),
        );
    }

    /// Fills the slot of an implied key that did not come, as `read_by_row` would for a field with no steps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill_implied(&self, slot: &mut Option<S>) {
        if slot.is_none() {
            let field = match self.default {
                DefaultSource::Literal(supply)
                | DefaultSource::Bare(supply)
                | DefaultSource::Expression(supply) => supply(),
                _ => Field::Missing,
            };
            // An empty slot has nothing to drop.
            mem::forget(mem::replace(
                slot,
                match State::of(field) {
                    Ok(value) => Some(St::wrap(value)),
                    Err(state) => St::store(state),
                },
            ));
        }
    }

    /// Reads the value here into `slot`, or validates what that holds, as `phase` says.
    #[inline(never)]
    pub fn fill(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        phase: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        if phase == Phase::Read
            && let Some(built) = job.build_field(reader, self)
        {
            *slot = Some(built?);
            return Ok(());
        }
        self.fill_from_input(reader, job, phase, slot)
    }

    #[inline(always)]
    fn fill_from_input(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        phase: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        // An empty slot has nothing to drop, which keeps this path short.
        if !STEPS
            && phase == Phase::Read
            && slot.is_none()
            && if job.reads_cells() { reader.cursor.at_filled_cell() } else { reader.cursor.at_plain_value() }
        {
            *slot = Some(St::wrap(self.read_value(reader, job)?));
            return Ok(());
        }
        self.fill_indirectly(reader, job, phase, slot)
    }

    #[inline(never)]
    fn fill_indirectly(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        phase: Phase,
        slot: &mut Option<S>,
    ) -> Result<(), Failed> {
        match phase {
            Phase::Read => *slot = Some(self.read_indirectly(reader, job)?),
            Phase::CheckBuilt => self.check_built(reader, slot.as_ref()),
        }
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn check_built(&self, reader: &mut Reader<'_>, slot: Option<&S>) {
        if let Some(slot) = slot {
            self.check_field(&mut reader.report, slot);
        }
    }
}
