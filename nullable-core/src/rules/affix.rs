//! `starts_with`, `ends_with`, `contains` and `excludes`.

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

fn error(code: &'static str, verb: &str, part: &str) -> Error {
    Error::builtin(code, format!("must {verb} {part:?}")).with_param(code, part)
}

#[inline]
pub fn starts_with<V: Text>(rules: &mut RuleRunner<'_, '_, V>, start: &(impl AsRef<str> + ?Sized)) {
    let start = start.as_ref();
    rules.require(
        |value| value.text().starts_with(start),
        || error("starts_with", "start with", start),
        || Rule::StartsWith(start.into()),
    );
}

#[inline]
pub fn ends_with<V: Text>(rules: &mut RuleRunner<'_, '_, V>, end: &(impl AsRef<str> + ?Sized)) {
    let end = end.as_ref();
    rules.require(
        |value| value.text().ends_with(end),
        || error("ends_with", "end with", end),
        || Rule::EndsWith(end.into()),
    );
}

#[inline]
pub fn contains<V: Text>(rules: &mut RuleRunner<'_, '_, V>, part: &(impl AsRef<str> + ?Sized)) {
    let part = part.as_ref();
    rules.require(
        |value| value.text().contains(part),
        || error("contains", "contain", part),
        || Rule::Contains(part.into()),
    );
}

#[inline]
pub fn excludes<V: Text>(rules: &mut RuleRunner<'_, '_, V>, part: &(impl AsRef<str> + ?Sized)) {
    let part = part.as_ref();
    rules.require(
        |value| !value.text().contains(part),
        || error("excludes", "not contain", part),
        || Rule::Excludes(part.into()),
    );
}
