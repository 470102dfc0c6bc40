//! A plan as plain data.

use super::{Codec, Plan, Supply};
use crate::Field;
use crate::input::Input;
use crate::options::Context;
use crate::presence::Storage;
use crate::rules::Rules;
use crate::shape::{Member, WhenAbsent};
use crate::writer::Output;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub fn describe(&self) -> Member {
        let steps = self.steps();
        let input =
            |output, field: Field<&St::Value>| Input::from(field.map(|value| self.tree(output, value)));
        Member {
            key: self.key,
            docs: self.docs,
            shape: self.codec.shape(&self.style),
            presence: self.presence,
            access: self.access,
            coerce: self.style.coerce,
            constraints: self.rules.map(Rules::constraints).unwrap_or_default(),
            transformed: steps.transform.is_some() || steps.transform_field.is_some(),
            blank_as_missing: steps.blank_as_missing,
            has_fallback: !matches!(steps.fallback, Supply::Nothing),
            default: match self.default {
                Supply::Literal(default) => Some(input(Output::Json, default().as_ref())),
                _ => None,
            }
            .filter(|default| !default.is_undefined()),
            exempt: self.exempt_values(Context::NONE).map(|value| self.tree(Output::Json, &value)).collect(),
            when_absent: self.serialize_default.map(|default| match default() {
                Field::Missing => WhenAbsent::Drop,
                field => WhenAbsent::Write {
                    json: input(Output::Json, field.as_ref()),
                    cstruct: input(Output::Cstruct, field.as_ref()),
                },
            }),
        }
    }
}
