//! `starts_with`, `ends_with` and `contains`.

use super::subjects::Text;
use super::{Constraint, Rules};
use crate::errors::Error;

fn error(code: &'static str, verb: &str, part: &str) -> Error {
    Error::new(code, format!("must {verb} {part:?}")).with_param(code, part)
}

/// The pattern that matches just `text`.
pub(crate) fn literal(text: &str) -> String {
    text.chars().flat_map(|c| r"\^$.|?*+()[]{}".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

fn pattern(before: &str, part: &str, after: &str) -> Constraint {
    Constraint::Pattern(format!("{before}{}{after}", literal(part)))
}

#[inline]
pub fn starts_with<V: Text>(rules: &mut Rules<'_, '_, V>, start: &(impl AsRef<str> + ?Sized)) {
    let start = start.as_ref();
    rules.require(
        |value| value.text().starts_with(start),
        || error("starts_with", "start with", start),
        || pattern("^", start, ""),
    );
}

#[inline]
pub fn ends_with<V: Text>(rules: &mut Rules<'_, '_, V>, end: &(impl AsRef<str> + ?Sized)) {
    let end = end.as_ref();
    rules.require(
        |value| value.text().ends_with(end),
        || error("ends_with", "end with", end),
        || pattern("", end, "$"),
    );
}

#[inline]
pub fn contains<V: Text>(rules: &mut Rules<'_, '_, V>, part: &(impl AsRef<str> + ?Sized)) {
    let part = part.as_ref();
    rules.require(
        |value| value.text().contains(part),
        || error("contains", "contain", part),
        || pattern("", part, ""),
    );
}
