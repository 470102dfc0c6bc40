//! The rules of a field as plain data.
//!
//! One function both runs a field's rules and lists them. It reaches the list through a trait, so that a program which
//! describes nothing does not link it.

use crate::contract::Conversion;
use crate::data::{Input, Output};
use crate::description::Rule;
use crate::wire::Writer;

pub(super) trait Listing {
    /// `conversion` lies between what the rule looks at and the wire, and may keep a schema from stating the rule.
    fn add(&mut self, conversion: Conversion, rule: Rule);

    /// As `add`, for a rule with the bound that `write` writes.
    fn add_bound(&mut self, conversion: Conversion, rule: fn(Input) -> Rule, write: &dyn Fn(&mut Writer<'_>));

    fn count(&self) -> usize;

    /// Gives `message` to the rules from the position `start` on.
    fn reword(&mut self, start: usize, message: &'static str);
}

/// What the rules of a field would ask.
#[derive(Default)]
pub(crate) struct Listed {
    pub rules: Vec<Rule>,
    /// By the position of their rule.
    pub messages: Vec<(usize, &'static str)>,
}

impl Listing for Listed {
    fn add(&mut self, conversion: Conversion, rule: Rule) {
        self.rules.push(match (conversion, rule) {
            (Conversion::None, rule)
            | (Conversion::OfBytes, rule @ (Rule::MinLength(_) | Rule::MaxLength(_)))
            | (Conversion::ByDerive, rule @ (Rule::OneOf(_) | Rule::NoneOf(_))) => rule,
            _ => Rule::Custom,
        });
    }

    fn add_bound(
        &mut self,
        conversion: Conversion,
        rule: fn(Input) -> Rule,
        write: &dyn Fn(&mut Writer<'_>),
    ) {
        self.add(conversion, rule(Writer::tree(Output::Json, write)));
    }

    fn count(&self) -> usize {
        self.rules.len()
    }

    fn reword(&mut self, start: usize, message: &'static str) {
        self.messages.extend((start..self.rules.len()).map(|position| (position, message)));
    }
}
