//! Validating a field: its state, then its rules, then what it holds.

use super::{Codec, Plan};
use crate::data::{Context, Field, Input, Output, State, Storage};
use crate::errors::{PathLevel, Report, Rewording, messages};
use crate::rules::{RuleRunner, Sibling};
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// Inlined where the optimizer can then fold the plan away, and leave the bare comparisons.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_field(&self, report: &mut Report<'_>, slot: &S) {
        let mark = report.mark();
        self.check_slot(report, slot);
        report.nest_under(mark, &self.key);
    }

    #[inline]
    pub fn check_slot(&self, report: &mut Report<'_>, slot: &S) {
        match State::of(St::state(slot)) {
            Ok(value) if self.steps.is_none() => self.check_value(report, value),
            Ok(value) => self.check_unless_exempt(report, value),
            Err(state) if self.presence.is_valid(state) => {}
            Err(state) => _ = report.add(|| self.rejection(self.presence.culprit(state))),
        }
    }

    #[inline]
    pub(super) fn check_value(&self, report: &mut Report<'_>, value: &St::Value) {
        if let Some(error) = self.codec.own_error(value, &self.options) {
            report.add(error);
            return;
        }
        if let Some(rules) = self.rules {
            rules(&mut RuleRunner::on_value(value, report));
        }
        self.codec.check(value, report, &self.options);
    }

    #[inline(never)]
    fn check_unless_exempt(&self, report: &mut Report<'_>, value: &St::Value) {
        let mark = report.mark();
        self.check_value(report, value);
        if report.changed(mark) && self.is_exempt(value, report.context) {
            report.forget(mark);
        }
    }

    /// The values of `missing` and `fallback`, to which no rule applies.
    pub(super) fn exempt_values(&self, context: Context<'_>) -> impl Iterator<Item = St::Value> {
        let missing = self.steps().unchecked_default.then(|| self.default.get(context)).flatten();
        missing.into_iter().chain(self.steps().fallback.get(context)).flatten()
    }

    pub(super) fn is_exempt(&self, value: &St::Value, context: Context<'_>) -> bool {
        let identity = |value: &St::Value| self.tree(Output::Identity, value);
        self.exempt_values(context).any(|exempt| identity(&exempt) == identity(value))
    }

    pub(super) fn tree(&self, output: Output, value: &St::Value) -> Input {
        Writer::tree(output, |writer| self.codec.write(value, writer, &self.options))
    }

    /// The field, if it was built and is not in a state that it rejects.
    pub fn accepted<'s>(&self, slot: Option<&'s S>) -> Option<&'s S> {
        slot.filter(|slot| State::of(St::state(slot)).err().is_none_or(|state| self.presence.is_valid(state)))
    }

    /// The field as the bound of another's rule. `None` if it has an error of its own to report.
    pub fn sibling<'s>(&self, slot: Option<&'s S>) -> Option<Sibling<'s, St::Value>> {
        let value = St::state(self.accepted(slot)?).into_option();
        let has_own_error = value.is_some_and(|value| self.codec.own_error(value, &self.options).is_some());
        (!has_own_error).then_some(Sibling { name: self.key.name, value })
    }

    /// Runs the rules that name a sibling.
    pub fn relate(
        &self,
        report: &mut Report<'_>,
        slot: Option<&S>,
        rules: impl FnOnce(&mut RuleRunner<'_, '_, St::Value>),
    ) {
        let Some(Sibling { value: Some(value), .. }) = self.sibling(slot) else { return };
        let mark = report.mark();
        rules(&mut RuleRunner::on_value(value, report));
        if report.changed(mark) && self.is_exempt(value, report.context) {
            report.forget(mark);
        }
        report.nest_under(mark, &self.key);
    }

    pub fn required_if(
        &self,
        report: &mut Report<'_>,
        slot: Option<&S>,
        rewording: Rewording,
        condition: impl FnOnce() -> bool,
    ) {
        let is_absent = match self.accepted(slot).map(St::state) {
            None | Some(Field::Value(_)) => false,
            Some(Field::Null) => !self.presence.keeps_null(),
            Some(Field::Missing | Field::Undefined) => true,
        };
        if is_absent && condition() {
            report.add_at(|| PathLevel::declared(&self.key), || rewording.of(messages::required()));
        }
    }
}
