//! `check`.

use super::{Constraint, Rules};
use crate::model::Verdict;

#[inline]
pub fn check<V, R: Verdict>(rules: &mut Rules<'_, '_, V>, check: impl FnOnce(&V) -> R) {
    match rules.value {
        Some(value) => check(value).report(rules.report),
        None => rules.list(|| Constraint::Opaque),
    }
}
