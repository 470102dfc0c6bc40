//! Validating a field: its state, then its rules, then what it holds. Nothing here changes anything but the report.

mod flatten;
mod relations;

use super::{Codec, Plan};
use crate::data::{Context, State, Storage};
use crate::errors::Report;
use crate::rules::RuleRunner;
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// Validates the field, with its key in the paths. Inlined, the optimizer can fold the plan away, and leave the
    /// bare comparisons.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_field(&self, report: &mut Report<'_>, slot: &S) {
        if self.declared.is_checked_for(report) {
            let mark = report.mark();
            self.check_slot(report, slot);
            report.nest_under(mark, &self.declared.key);
        }
    }

    #[inline]
    pub fn check_slot(&self, report: &mut Report<'_>, slot: &S) {
        let row = &self.declared.presence;
        match State::of(St::state(slot)) {
            Ok(value) if STEPS => self.check_unless_exempt(report, value),
            Ok(value) => self.check_value(report, value),
            Err(state) if row.is_valid(state) => {}
            Err(state) => _ = self.declared.reject(report, row.culprit(state)),
        }
    }

    #[inline]
    pub(super) fn check_value(&self, report: &mut Report<'_>, value: &St::Value) {
        if let Some(error) = self.codec.own_error(value, &self.declared.options) {
            report.add(error);
            return;
        }
        if let Some(rules) = self.rules {
            rules(&mut RuleRunner::on_value(value, report));
        }
        self.codec.check(value, report, &self.declared.options);
    }

    #[inline(never)]
    fn check_unless_exempt(&self, report: &mut Report<'_>, value: &St::Value) {
        let mark = report.mark();
        self.check_value(report, value);
        // To compare takes writing, so it waits for an error.
        if report.changed(mark) && self.is_exempt(value, report.context) {
            report.forget(mark);
        }
    }

    /// The values of `missing` and `fallback`, to which no rule applies.
    pub(super) fn exempt_values(&self, context: Context<'_>) -> [Option<St::Value>; 2] {
        let missing = self.steps().unchecked_default.then(|| self.default.get(context)).flatten();
        [missing, self.steps().fallback.get(context)].map(|field| field?.into_option())
    }

    pub(super) fn is_exempt(&self, value: &St::Value, context: Context<'_>) -> bool {
        let Some(are_alike) = self.steps().is_exempt_value else { return false };
        let write = |value: &St::Value, writer: &mut Writer<'_>| {
            self.codec.write(value, writer, &self.declared.options)
        };
        let is_it = |exempt| are_alike([&|writer| write(exempt, writer), &|writer| write(value, writer)]);
        self.exempt_values(context).iter().flatten().any(is_it)
    }
}
