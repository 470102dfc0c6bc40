//! `min_bytes` and `max_bytes`.

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::{Error, messages};

fn error(code: &'static str, phrase: &str, bound: usize) -> Error {
    let bytes = messages::counted(bound, "byte", "bytes");
    Error::new(code, format!("must take {phrase} {bytes} in UTF-8")).with_param(code, bound)
}

#[inline]
pub fn min_bytes<V: Text>(rules: &mut RuleRunner<'_, '_, V>, min: usize) {
    rules.require(
        |value| value.text().len() >= min,
        || error("min_bytes", "at least", min),
        || Rule::MinBytes(min),
    );
}

#[inline]
pub fn max_bytes<V: Text>(rules: &mut RuleRunner<'_, '_, V>, max: usize) {
    rules.require(
        |value| value.text().len() <= max,
        || error("max_bytes", "at most", max),
        || Rule::MaxBytes(max),
    );
}
