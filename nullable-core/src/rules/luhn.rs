//! `luhn`.

use super::RuleRunner;
use crate::contract::Text;
use crate::description::Rule;
use crate::errors::Error;

/// Digits alone, of which the last is the check digit of the others.
fn has_check_digit(text: &str) -> bool {
    let weighted = text.chars().rev().enumerate().map(|(place, c)| {
        let product = c.to_digit(10)? << (place % 2);
        Some(u64::from(product / 10 + product % 10))
    });
    text.len() > 1 && weighted.sum::<Option<u64>>().is_some_and(|sum| sum % 10 == 0)
}

pub fn luhn<V: Text>(rules: &mut RuleRunner<'_, '_, V>) {
    rules.require(
        |value| has_check_digit(value.text()),
        || Error::builtin("luhn", "must be digits that end in the right check digit"),
        || Rule::Luhn,
    );
}
