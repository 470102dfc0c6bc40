//! Reading the fields that the program owns: `output_only` and `internal`, which only trusted input sets, and `computed`.

use crate::contract::record::Phase;
use crate::contract::{Job, Reader};
use crate::data::{Access, Field, Found, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, DefaultSource, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// As `fill_or_wait`, for an output-only field with any kind of default.
    pub fn fill_output_only<J: Job>(
        &self,
        reader: &mut Reader<'_>,
        job: J,
        phase: Phase,
        slot: &mut Option<S>,
        waits: &mut bool,
    ) -> Result<(), Failed> {
        let is_dependent = matches!(self.default, DefaultSource::FromSiblings);
        // Even a trusted patch need not have the key.
        let is_left_out = !J::READS_WHOLE_RECORDS && reader.cursor.found() == Found::Missing;
        let is_read = !reader.is_barred_from(self.declared.access()) && !is_left_out;
        if is_read || phase == Phase::CheckBuilt {
            return match is_dependent {
                true => self.fill_or_wait(reader, job, phase, slot, waits),
                false => self.fill(reader, job, phase, slot),
            };
        }
        reader.cursor.guide(C::RECORD);
        if self.declared.key.is_identity && job.has_named_item() {
            reader.skip()?;
        } else {
            reader.pass_over_output_only()?;
        }
        match job.carried_over(reader, self).filter(|_| self.declared.access().is_servers()) {
            Some(carried) => *slot = Some(carried),
            None if is_dependent => *waits = true,
            None => *slot = Some(self.initial_value(reader, job)?),
        }
        Ok(())
    }

    /// Claims the keys of a flattened field that the input may not set, and reports those that are there.
    pub(in crate::plan) fn pass_over_part(&self, reader: &mut Reader<'_>) -> Result<(), Failed> {
        let is_known = self.declared.access() != Access::Internal;
        let paths = Self::KEYS.mentions(reader, &|_, _| is_known)?;
        Self::KEYS.claim_unread(reader);
        reader.refuse_output_only(paths)
    }

    /// What the field is in a model that is built from a client's input. The reader does not move.
    pub(in crate::plan) fn initial_value(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<S, Failed> {
        match self.default {
            DefaultSource::Nothing | DefaultSource::FromSiblings => self.store(reader, Field::Missing),
            _ => self.read_default(reader, job),
        }
    }
}
