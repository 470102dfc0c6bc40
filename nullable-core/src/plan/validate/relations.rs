//! The rules that involve several fields. Each field comes as an `Option`, which is `None` if it could not be built.

use crate::data::{Field, State, Storage};
use crate::errors::{PathLevel, Report, Rewording, messages};
use crate::plan::{Codec, Plan};
use crate::rules::{RuleRunner, Sibling};

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// The field, if it was built and is not in a state that it rejects.
    pub fn accepted<'s>(&self, slot: Option<&'s S>) -> Option<&'s S> {
        slot.filter(|slot| {
            State::of(St::state(slot)).err().is_none_or(|state| self.declared.presence.is_valid(state))
        })
    }

    /// The field as the bound of another's rule. `None` if it has an error of its own to report.
    pub fn sibling<'s>(&self, slot: Option<&'s S>) -> Option<Sibling<'s, St::Value>> {
        let value = St::state(self.accepted(slot)?).into_option();
        let has_own_error =
            value.is_some_and(|value| self.codec.own_error(value, &self.declared.options).is_some());
        (!has_own_error).then_some(Sibling { name: self.declared.key.name, value })
    }

    /// Runs the rules that name a sibling.
    pub fn relate(
        &self,
        report: &mut Report<'_>,
        slot: Option<&S>,
        rules: impl FnOnce(&mut RuleRunner<'_, '_, St::Value>),
    ) {
        let Some(Sibling { value: Some(value), .. }) =
            self.sibling(slot.filter(|_| self.declared.is_checked_for(report)))
        else {
            return;
        };
        let mark = report.mark();
        rules(&mut RuleRunner::on_value(value, report));
        if STEPS && report.changed(mark) && self.is_exempt(value, report.context) {
            report.forget(mark);
        }
        report.nest_under(mark, &self.declared.key);
    }

    /// Reports the field if `condition` holds and it is missing, undefined, or a null that it does not keep. One that
    /// was not built, or is rejected anyway, is passed over.
    pub fn required_if(
        &self,
        report: &mut Report<'_>,
        slot: Option<&S>,
        rewording: Rewording,
        condition: impl FnOnce() -> bool,
    ) {
        let is_absent = match self.accepted(slot).map(St::state) {
            None | Some(Field::Value(_)) => false,
            Some(Field::Null) => !self.declared.presence.keeps_null(),
            Some(Field::Missing | Field::Undefined) => true,
        };
        if is_absent && self.declared.is_checked_for(report) && condition() {
            report.add_at(|| PathLevel::declared(&self.declared.key), || rewording.of(messages::required()));
        }
    }
}
