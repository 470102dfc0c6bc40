//! A plan as plain data.

use super::{Codec, Plan, Supply};
use crate::Field;
use crate::errors::Report;
use crate::input::Input;
use crate::options::{Context, Settings};
use crate::presence::{State, Storage};
use crate::rules::Rules;
use crate::shape::{Member, WhenAbsent};
use crate::writer::Output;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    pub fn describe(&self) -> Member {
        let (steps, shape) = (self.steps(), self.codec.shape(&self.style));
        let input = |output, field: &Field<St::Value>| {
            Input::from(field.as_ref().map(|value| self.tree(output, value)))
        };
        // Only a schema has a use for the answer, and a nested model's checks may need a context.
        let is_testable = cfg!(feature = "schemars") && !shape.holds_model();
        let obeys = |value: &St::Value| is_testable.then(|| self.obeys(value));

        let default = if let Supply::Literal(default) = self.default { Some(default()) } else { None };
        let is_checked_as_is =
            !steps.unchecked_default && steps.transform.is_none() && steps.transform_field.is_none();
        let default_is_refused = default.as_ref().is_some_and(|default| match State::of(default.as_ref()) {
            Ok(value) => is_checked_as_is && obeys(value) == Some(false),
            Err(state) => is_checked_as_is && !self.presence.is_valid(state),
        });

        let serialize_default = self.serialize_default.map(|default| default());
        let when_absent = serialize_default.as_ref().map(|field| match field {
            Field::Missing => WhenAbsent::Drop,
            _ => {
                WhenAbsent::Write { json: input(Output::Json, field), cstruct: input(Output::Cstruct, field) }
            }
        });
        let exempt = self.exempt_values(Context::NONE).chain(serialize_default.into_iter().flatten());
        let needs_context = |supply: &Supply<St::Value>| matches!(supply, Supply::FromContext(_));
        Member {
            key: self.key,
            docs: self.docs,
            presence: self.presence,
            access: self.access,
            constraints: self.rules.map(Rules::constraints).unwrap_or_default(),
            transforms: steps.keywords,
            blank_as_missing: steps.blank_as_missing,
            takes_null: self.codec.takes_null(),
            default: default.map(|default| input(Output::Json, &default)).filter(|json| !json.is_undefined()),
            default_is_refused,
            exempt: exempt
                .filter(|value| obeys(value) != Some(true))
                .map(|value| self.tree(Output::Json, &value))
                .collect(),
            exempts_unknown: needs_context(&steps.fallback)
                || (steps.unchecked_default && needs_context(&self.default)),
            when_absent,
            shape,
        }
    }

    /// Rules that need a context are passed over.
    fn obeys(&self, value: &St::Value) -> bool {
        let mut report = Report::new(&Settings::DEFAULT);
        self.check_value(&mut report, value);
        report.is_clean()
    }
}
