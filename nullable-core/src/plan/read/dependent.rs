//! A default that is worked out from siblings. The field waits until the struct has read them all.

use crate::contract::record::Phase;
use crate::contract::{Job, Reader};
use crate::data::{Action, Field, Storage};
use crate::errors::{Failed, Report};
use crate::plan::{Codec, Plan};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// As `fill`. Where the default is needed, it leaves `slot` empty and sets `waits`.
    pub fn fill_or_wait(
        &self,
        reader: &mut Reader<'_>,
        job: impl Job,
        phase: Phase,
        slot: &mut Option<S>,
        waits: &mut bool,
    ) -> Result<(), Failed> {
        if phase != Phase::Read || !self.takes_default(reader) {
            return self.fill(reader, job, phase, slot);
        }
        *slot = job.carried_over(reader, self);
        *waits = slot.is_none();
        reader.skip()
    }

    /// Whether the field takes its default for what stands here.
    pub(in crate::plan) fn takes_default(&self, reader: &Reader<'_>) -> bool {
        let is_default = |state| self.declared.presence.action(state) == Action::Default;
        !reader.at_removal()
            && !self.declared.has_stored_state(reader)
            && self.supplied(reader).state().is_some_and(is_default)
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
        if !reader.transforms() || (!reader.checks_rules() && self.accepted(slot).is_some()) {
            return true;
        }
        let holds = reader.report.enforce(|report| {
            self.check_field(report, value);
            relations(report);
        });
        // The faults of a set's items were reported as it was read, and are not found again.
        holds
            && (!reader.report.collections.has_set_fault()
                || reader.report.passes(|report| self.check_slot(report, value)))
    }

    /// Whether the rules that name this field can have run. If not, it has an error to report.
    pub fn serves_as_bound(&self, reader: &Reader<'_>, slot: Option<&S>) -> bool {
        !reader.checks_rules() || self.sibling(slot).is_some()
    }

    /// Stores a default that the struct has worked out. Its errors go under the field's key.
    pub fn supply(&self, reader: &mut Reader<'_>, default: Field<St::Value>) -> Result<S, Failed> {
        let mark = reader.report.mark();
        let slot = self.store_default(reader, default);
        reader.report.nest_under(mark, &self.declared.key);
        slot
    }

    /// What a field that is never read takes.
    pub fn unread(&self, reader: &mut Reader<'_>) -> Option<S> {
        let default = self.default.get(reader.report.context).unwrap_or_default();
        self.supply(reader, default).ok()
    }
}
