//! Works out a `computed` field anew, after a transform, a patch or `set_attr` has changed its siblings.

use super::{Codec, Plan};
use crate::contract::Reader;
use crate::data::{Field, Storage};
use crate::errors::Report;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Whether a computed field may be worked out anew from this one. Where rules run, it must obey them, and
    /// `relations`. If it does not, nothing is reported here: the validation that follows says so.
    pub fn is_sound(
        &self,
        reader: &mut Reader<'_>,
        slot: &S,
        relations: impl FnOnce(&mut Report<'_>),
    ) -> bool {
        !reader.checks_rules()
            || reader.report.passes(|report| {
                self.check_slot(report, slot);
                relations(report);
            })
    }

    /// Stores what was computed anew. If the slot has no place for that, it is reported, and the old value stays.
    pub fn recompute(&self, reader: &mut Reader<'_>, slot: &mut S, computed: Field<St::Value>) {
        if let Ok(computed) = self.supply(reader, computed) {
            *slot = computed;
        }
    }

    /// Works out the computed fields of the value that `slot` holds.
    pub fn recompute_slot(&self, reader: &mut Reader<'_>, slot: &mut S) {
        if let Some(value) = St::value_mut(slot) {
            let mark = reader.report.mark();
            self.codec.recompute(value, reader);
            reader.report.nest_under(mark, &self.declared.key);
        }
    }
}
