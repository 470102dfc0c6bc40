//! `min_bytes` and `max_bytes`.

use super::subjects::Text;
use super::{Constraint, Rules};
use crate::errors::{Error, faults};

fn error(code: &'static str, phrase: &str, bound: usize) -> Error {
    let bytes = faults::counted(bound, "byte", "bytes");
    Error::new(code, format!("must take {phrase} {bytes} in UTF-8")).with_param(code, bound)
}

#[inline]
pub fn min_bytes<V: Text>(rules: &mut Rules<'_, '_, V>, min: usize) {
    rules.require(
        |value| value.text().len() >= min,
        || error("min_bytes", "at least", min),
        || Constraint::MinBytes(min),
    );
}

#[inline]
pub fn max_bytes<V: Text>(rules: &mut Rules<'_, '_, V>, max: usize) {
    rules.require(
        |value| value.text().len() <= max,
        || error("max_bytes", "at most", max),
        || Constraint::MaxBytes(max),
    );
}
