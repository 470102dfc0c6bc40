//! `regex`.

use std::sync::OnceLock;

use regex::{Regex, RegexBuilder};

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

/// A literal pattern, which the macro has checked. It is compiled when first needed.
pub struct LazyRegex(&'static str, OnceLock<Regex>);

impl LazyRegex {
    pub const fn new(pattern: &'static str) -> Self {
        Self(pattern, OnceLock::new())
    }

    #[inline]
    pub fn get(&self) -> &Regex {
        // The derive has refused a pattern that is far too large. It cannot tell the exact size, so none is held to one here.
        let compile = || RegexBuilder::new(self.0).size_limit(usize::MAX).build();
        self.1.get_or_init(|| compile().expect("the derive has parsed this pattern"))
    }
}

#[inline]
pub fn regex<V: Text>(rules: &mut RuleRunner<'_, '_, V>, regex: &Regex) {
    rules.require(
        |value| regex.is_match(value.text()),
        || Error::builtin("regex", format!("must match {regex}")).with_param("regex", regex.as_str()),
        || Rule::Regex(regex.to_string()),
    );
}
