//! `multiple_of`, in decimal.

use super::subjects::{Decimal, Numeric};
use super::{Constraint, Rules, declared};
use crate::errors::Error;
use crate::types::Literal;

pub fn multiple_of<V: Numeric>(rules: &mut Rules<'_, '_, V>, step: impl Literal<V::Bound>) {
    let step = &step.into_value();
    let error = || {
        let printed = step.with_text(|text| text.trim_end_matches(".0").to_owned());
        Error::new("multiple_of", format!("must be a multiple of {printed}"))
            .with_param("multiple_of", declared(step))
    };
    rules.require(
        |value| value.position().test(|digits| step.test(|step| digits.is_multiple_of(&step))),
        error,
        || Constraint::MultipleOf(declared(step)),
    );
}
