//! `multiple_of`, in decimal.

use super::RuleRunner;
use crate::contract::{DecimalDigits, Literal, Numeric, declared};
use crate::description::Rule;
use crate::errors::Error;

pub fn multiple_of<V: Numeric>(rules: &mut RuleRunner<'_, '_, V>, step: impl Literal<V::Bound>) {
    let step = &step.into_value();
    let error = || {
        let printed = step.with_text(|text| text.trim_end_matches(".0").to_owned());
        Error::builtin("multiple_of", format!("must be a multiple of {printed}"))
            .with_param("multiple_of", declared(step))
    };
    rules.require(
        |value| value.to_bound().test(|digits| step.test(|step| digits.is_multiple_of(&step))),
        error,
        || Rule::MultipleOf(declared(step)),
    );
}
