//! Holds a value to its rules, or asks the rules what they would ask.

use std::any::Any;

use super::listing::{Listed, Listing};
use crate::contract::{Conversion, FieldValue, Wraps};
use crate::data::{Input, Settings, ValueOptions};
use crate::description::Rule;
use crate::errors::{Error, Report, Rewording};

/// The rules of one field, as the derive emits them.
pub type RulesOf<V> = fn(&mut RuleRunner<'_, '_, V>);

/// The field that another's rule compares itself with.
pub struct Sibling<'s, V> {
    pub(crate) name: &'static str,
    pub(crate) value: Option<&'s V>,
}

/// What stands in for a value that there is none of, with what lies between that value and the wire.
pub(super) enum StandIn<'r> {
    None,
    /// The size of a collection whose items failed.
    Size(usize, Conversion),
    /// The rules are only asked what they would ask.
    Listing(&'r mut dyn Listing, Conversion),
}

/// Holds one value to its rules.
pub struct RuleRunner<'r, 'a, V> {
    pub(super) value: Option<&'r V>,
    pub(super) stand_in: StandIn<'r>,
    pub(super) report: &'r mut Report<'a>,
}

impl<'r, 'a, V> RuleRunner<'r, 'a, V> {
    #[inline]
    pub(crate) fn on_value(value: &'r V, report: &'r mut Report<'a>) -> Self {
        Self { value: Some(value), stand_in: StandIn::None, report }
    }

    pub(crate) fn on_size(size: usize, conversion: Conversion, report: &'r mut Report<'a>) -> Self {
        Self { value: None, stand_in: StandIn::Size(size, conversion), report }
    }

    pub(crate) fn described(
        rules: impl FnOnce(&mut RuleRunner<'_, '_, V>),
        conversion: Conversion,
    ) -> Listed {
        let mut described = Listed::default();
        let report = &mut Report::new(&Settings::DEFAULT);
        rules(&mut RuleRunner {
            value: None,
            stand_in: StandIn::Listing(&mut described, conversion),
            report,
        });
        described
    }

    /// What every rule is: a test, the error if it fails, and its description.
    #[inline]
    pub(super) fn require(
        &mut self,
        holds: impl FnOnce(&V) -> bool,
        error: impl FnOnce() -> Error,
        describe: impl FnOnce() -> Rule,
    ) {
        match self.value {
            Some(value) if holds(value) => {}
            Some(_) => _ = self.report.add(error),
            None => self.list(describe),
        }
    }

    /// As `require`, for a rule whose description has a bound.
    #[inline]
    pub(super) fn require_bound(
        &mut self,
        holds: impl FnOnce(&V) -> bool,
        error: impl FnOnce() -> Error,
        rule: fn(Input) -> Rule,
        bound: &impl FieldValue,
    ) {
        match (self.value, &mut self.stand_in) {
            (Some(value), _) if holds(value) => {}
            (Some(_), _) => _ = self.report.add(error),
            (None, StandIn::Listing(described, conversion)) => {
                described.add_bound(*conversion, rule, &|writer| bound.write(writer, &ValueOptions::DEFAULT));
            }
            (None, _) => {}
        }
    }

    #[cold]
    pub(super) fn list(&mut self, describe: impl FnOnce() -> Rule) {
        if let StandIn::Listing(described, conversion) = &mut self.stand_in {
            described.add(*conversion, describe());
        }
    }

    /// Runs a rule on what the value wraps.
    #[inline]
    pub(super) fn on_inner<Inner>(&mut self, rule: impl FnOnce(&mut RuleRunner<'_, 'a, Inner>))
    where
        V: Wraps<Inner>,
    {
        let report = &mut *self.report;
        if let Some(value) = self.value {
            return value.__with_inner(|inner| rule(&mut RuleRunner::on_value(inner, report)));
        }
        let inner = |outer| {
            V::__INNER_CONVERSION
                .filter(|_| !matches!(outer, Conversion::ByModule | Conversion::OfBytes))
                .unwrap_or(outer)
        };
        let stand_in = match &mut self.stand_in {
            StandIn::None => StandIn::None,
            StandIn::Size(size, outer) => StandIn::Size(*size, inner(*outer)),
            StandIn::Listing(described, outer) => StandIn::Listing(&mut **described, inner(*outer)),
        };
        rule(&mut RuleRunner { value: None, stand_in, report });
    }

    /// Runs a rule whose message or code was replaced.
    #[inline]
    pub fn reworded(&mut self, rewording: Rewording, rule: impl FnOnce(&mut Self)) {
        let mark = self.report.mark();
        let start = if let StandIn::Listing(described, _) = &self.stand_in { described.count() } else { 0 };
        rule(self);
        if let (StandIn::Listing(described, _), Some(message)) = (&mut self.stand_in, rewording.message) {
            described.reword(start, message);
        }
        if self.report.changed(mark) {
            self.report.reword(mark, rewording);
        }
    }

    /// The context for a rule that needs it. A description has none.
    #[inline]
    pub fn context<C: Any>(&mut self) -> Option<&'a C> {
        let context = self.report.context.find();
        if context.is_none() {
            self.list(|| Rule::Custom);
        }
        context
    }
}
