//! `any_of`.

use serde_json::json;

use super::RuleRunner;
use super::runner::StandIn;
use crate::contract::Conversion;
use crate::description::Rule;
use crate::errors::{Error, PendingError};

/// One rule, or those of an `all_of`.
type Choice<'c, V> = &'c dyn Fn(&mut RuleRunner<'_, '_, V>);

pub fn any_of<V>(rules: &mut RuleRunner<'_, '_, V>, choices: &[Choice<'_, V>]) {
    let value = rules.value;
    let report = &mut *rules.report;
    if let StandIn::Listing(described, conversion) = &mut rules.stand_in {
        let listed = choices.iter().map(|choice| RuleRunner::described(choice, *conversion).rules);
        return described.add(Conversion::None, Rule::AnyOf(listed.collect()));
    }
    let Some(value) = value else { return };
    if choices.iter().any(|choice| report.passes(|report| choice(&mut RuleRunner::on_value(value, report)))) {
        return;
    }
    let mut reasons = Vec::new();
    for choice in if report.is_listening() { choices } else { &[] } {
        let outer = report.begin_capture();
        choice(&mut RuleRunner::on_value(value, report));
        reasons.extend(report.end_capture(outer).into_iter().next().map(PendingError::into_error));
    }
    report.add(|| {
        let told: Vec<_> = reasons.iter().map(Error::message).collect();
        Error::builtin("any_of", told.join(", or "))
            .with_param("errors", json!(reasons))
            .with_reasons(reasons)
    });
}
