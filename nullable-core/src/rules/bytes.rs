//! `min_bytes` and `max_bytes`.

use super::RuleRunner;
use crate::contract::ByteSize;
use crate::description::Rule;
use crate::errors::{Error, messages};

fn error(code: &'static str, phrase: &str, bound: usize, manner: &str) -> Error {
    let bytes = messages::counted(bound, "byte", "bytes");
    Error::builtin(code, format!("must take {phrase} {bytes}{manner}")).with_param(code, bound)
}

#[inline]
pub fn min_bytes<V: ByteSize>(rules: &mut RuleRunner<'_, '_, V>, min: usize) {
    rules.require(
        |value| value.byte_size() >= min,
        || error("min_bytes", "at least", min, V::MANNER),
        || Rule::MinBytes(min),
    );
}

#[inline]
pub fn max_bytes<V: ByteSize>(rules: &mut RuleRunner<'_, '_, V>, max: usize) {
    rules.require(
        |value| value.byte_size() <= max,
        || error("max_bytes", "at most", max, V::MANNER),
        || Rule::MaxBytes(max),
    );
}
