//! A field's side of [the guards](crate::contract::protected): it shows them its value, and takes over a protected one.

use crate::contract::protected::{Protected, Snapshot, StoredField, echoes, guard_field, output_only_paths};
use crate::contract::{Patch, Reader, Reading, load};
use crate::data::{Dialect, Input, Key, Object, Output, Record, Storage};
use crate::errors::Failed;
use crate::plan::{Codec, Plan};

struct Stored<'s, P, S> {
    plan: &'s P,
    slot: &'s S,
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> StoredField
    for Stored<'_, Plan<S, St, C, STEPS>, S>
{
    fn key(&self) -> &Key {
        &self.plan.declared.key
    }

    fn part(&self) -> Option<&'static Record> {
        C::RECORD.filter(|_| self.key().is_flattened())
    }

    fn entries(&self, output: Output) -> Input {
        if self.part().is_some() {
            return self.plan.slot_tree(output, self.slot);
        }
        self.plan.entry_tree(output, self.slot)
    }

    fn shown(&self) -> Input {
        self.plan.slot_tree(Output::Visible, self.slot)
    }

    fn shown_if_patched(&self, reader: &mut Reader<'_>, patch: Patch<'_>) -> Result<Input, Failed> {
        let plan = self.plan;
        let is_part = const { C::RECORD.is_some() } && self.key().is_flattened();
        // With no copy to merge into, the patch must have the whole value.
        let patched = match plan.copy(self.slot, reader.report.context) {
            Some(mut copy) if is_part => plan.apply_to_part(reader, patch, &mut copy).map(|()| copy),
            Some(mut copy) => plan.apply(reader, patch, plan.supplied(reader), &mut copy).map(|()| copy),
            None if is_part => plan.read_part(reader, patch),
            None => plan.read_by_row(reader, patch, &plan.declared.presence),
        };
        Ok(plan.slot_tree(Output::Visible, &patched?))
    }
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Moves past what the patch has for the field, and fails if that would change `slot`.
    pub(super) fn guard(&self, reader: &mut Reader<'_>, patch: Patch<'_>, slot: &S) -> Result<(), Failed> {
        guard_field(reader, patch, &Stored { plan: self, slot })
    }

    /// The value that another field had under this one's key, if it shows no more and no less here.
    pub(super) fn take_over(&self, reader: &Reader<'_>, protected: &Protected) -> Option<S> {
        let original =
            protected.original.as_ref().and_then(|original| (self.clone)(original.downcast_ref()?));
        let slot = original.map(St::wrap).or_else(|| self.load(reader, &protected.stored))?;
        let shown = (!self.declared.access().is_secret()).then(|| self.slot_tree(Output::Visible, &slot));
        (shown == protected.shown && !self.would_be_forged(&slot, protected)).then_some(slot)
    }

    /// Whether a client has supplied something of `protected` that would be output-only in `slot`.
    fn would_be_forged(&self, slot: &S, protected: &Protected) -> bool {
        if protected.is_output_only_whole() {
            return false;
        }
        let supplied = (!self.declared.access().is_servers()).then(|| self.slot_tree(Output::Supplied, slot));
        let output_only = output_only_paths(&self.slot_tree(Output::Stored, slot), supplied.as_ref());
        output_only.iter().any(|path| !protected.output_only.contains(path))
    }

    /// This part, made of the protected values that the `replaced` object had under its keys.
    pub(super) fn take_over_part(&self, reader: &Reader<'_>, replaced: &Snapshot) -> Option<S> {
        let passes = |(key, protected): &(&String, &Protected)| {
            let is_own = Self::KEYS.takes(key, Dialect::Json) && !reader.is_claimed(key);
            let keeps_its_owner = !self.declared.access().is_servers() || protected.is_output_only_whole();
            protected.is_protected_whole() && keeps_its_owner && is_own
        };
        let values: Vec<_> = replaced.iter().filter(passes).collect();
        if values.is_empty() {
            return None;
        }
        let stored: Object = values.iter().map(|(key, protected)| (*key, &protected.stored)).collect();
        let shown: Object =
            values.iter().filter_map(|(key, protected)| Some((*key, protected.shown.as_ref()?))).collect();
        let slot = self.load(reader, &stored.into())?;
        // It must show nothing that was not shown before.
        echoes(&self.slot_tree(Output::Visible, &slot), &shown.into(), Dialect::Json).then_some(slot)
    }

    pub(super) fn load(&self, reader: &Reader<'_>, stored: &Input) -> Option<S> {
        load(stored, reader.report.context, |reader| self.read_indirectly(reader, Reading))
    }
}
