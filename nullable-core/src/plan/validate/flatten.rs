//! Validating a flattened field, which must also have keys, and none of another field's.

use crate::data::{Field, Output, Storage};
use crate::errors::{Expected, PathLevel, Report, messages};
use crate::plan::{Codec, OtherKeys, Plan};
use crate::wire::Node;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub fn check_shared(&self, report: &mut Report<'_>, slot: &S, others: &OtherKeys<'_>) {
        self.check_part(report, slot);
        let Field::Value(value) = St::state(slot) else { return };
        for key in self.contested_keys(value, others) {
            let mark = report.mark();
            report.add_at(|| PathLevel::key(&key, 0), messages::declared_key);
            report.nest_under(mark, &self.declared.key);
        }
    }

    /// All that can be told without the other fields.
    pub(in crate::plan) fn check_part(&self, report: &mut Report<'_>, slot: &S) {
        self.check_field(report, slot);
        if let Field::Value(value) = St::state(slot)
            && self.is_keyless(value)
        {
            let found = Node::Input(&self.value_tree(Output::Json, value)).found();
            let error = || messages::wrong_type(Expected::OBJECT, found);
            report.add_at(|| PathLevel::declared(&self.declared.key), error);
        }
    }
}
