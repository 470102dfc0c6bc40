//! A plan as plain data.

use super::{Codec, DefaultSource, Plan};
use crate::data::{Action, Context, DefaultKind, Field, Input, Output, Placement, Settings, State, Storage};
use crate::description::{Annotations, Hidden, Member, Name, Outcome, Presence, Relation, Type};
use crate::errors::Report;
use crate::rules::RuleRunner;

/// A plan of any type. The derive lists them, which takes the compiler less time than a call for each.
pub trait Describe {
    fn member(&self, docs: &'static str) -> Member;
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Describe for Plan<S, St, C, STEPS> {
    fn member(&self, docs: &'static str) -> Member {
        self.describe(docs)
    }
}

/// Describes each of `plans`, with the `docs` at its position.
pub fn members(plans: &[&dyn Describe], docs: &[&'static str]) -> Vec<Member> {
    plans.iter().zip(docs).map(|(plan, docs)| plan.member(docs)).collect()
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    /// The docs are no part of the plan, so that a program which describes nothing does not carry them.
    pub fn describe(&self, docs: &'static str) -> Member {
        let steps = self.steps();
        let ty = self.codec.describe(&self.declared.options);
        // A nested model's checks may need a context.
        let obeys = |value: &St::Value| (!ty.holds_model()).then(|| self.obeys(value));
        let [default, null_default] = [&self.default, &self.null_default].map(DefaultSource::literal);
        let is_checked_as_is =
            !steps.unchecked_default && steps.transform.is_none() && steps.transform_field.is_none();
        let default_is_invalid = is_checked_as_is
            && default.as_ref().is_some_and(|default| match State::of(default.as_ref()) {
                Ok(value) => obeys(value) == Some(false),
                Err(state) => !self.declared.presence.is_valid(state),
            });
        let as_json = |field: Option<Field<St::Value>>| {
            Some(self.state_tree(Output::Json, &field?)).filter(|json| !json.is_undefined())
        };

        let stand_in = self.serialize_default.map(|default| default());
        let mut presence = self.describe_presence(stand_in.as_ref());
        let absent_text = self.absent_text(stand_in.as_ref());
        if let (Type::Split { read, .. }, Outcome::ReadByType) = (&ty, presence.missing) {
            presence.missing = read.presence.missing;
            presence.undefined = read.presence.undefined;
        }
        let exempt =
            self.exempt_values(Context::NONE).into_iter().flatten().chain(stand_in.into_iter().flatten());
        let exempt = exempt
            .filter(|value| obeys(value) != Some(true))
            .map(|value| self.value_tree(Output::Json, &value));
        let needs_context =
            |source: &DefaultSource<St::Value>| matches!(source, DefaultSource::FromContext(_));
        let is_known =
            !(needs_context(&steps.fallback) || (steps.unchecked_default && needs_context(&self.default)));
        let listed = self.rules.map(|rules| RuleRunner::described(rules, C::CONVERSION)).unwrap_or_default();
        let mut member = Member {
            name: (self.declared.key.placement == Placement::Named).then(|| Name {
                written: self.declared.written_key.unwrap_or(&self.declared.key).name,
                ..Name::of(&self.declared.key)
            }),
            rust_name: Some(self.declared.key.rust_name).filter(|name| !name.is_empty()),
            is_flattened: self.declared.is_flattened_field(),
            prefix: C::RECORD.and_then(|record| record.prefix).map(Name::of),
            separator: steps.separator.as_ref().map(|separator| separator.sign),
            record: Hidden(C::RECORD),
            docs,
            annotations: Annotations::default(),
            access: self.declared.access(),
            is_identity: self.declared.key.is_identity,
            presence,
            rules: listed.rules,
            messages: listed.messages,
            has_own_transform: steps.has_own_transform,
            relations: self
                .declared
                .relations
                .iter()
                .map(|&(kind, siblings)| Relation { kind, siblings })
                .collect(),
            transforms: steps.keywords.to_vec(),
            has_fallback: !matches!(steps.fallback, DefaultSource::Nothing),
            default: as_json(default),
            default_is_invalid,
            null_default: as_json(null_default),
            exempt_values: is_known.then(|| exempt.collect()),
            absent_text: Hidden(absent_text),
            ty,
        };
        if self.declared.access().is_secret() {
            member.conceal();
        }
        member
    }

    fn state_tree(&self, output: Output, field: &Field<St::Value>) -> Input {
        field.as_ref().map(|value| self.value_tree(output, value)).into()
    }

    /// Rules that need a context are passed over.
    fn obeys(&self, value: &St::Value) -> bool {
        Report::new(&Settings::DEFAULT).passes(|report| self.check_value(report, value))
    }

    /// `stand_in` is the value of `serialize_default`.
    fn describe_presence(&self, stand_in: Option<&Field<St::Value>>) -> Presence {
        let row = &self.declared.presence;
        let stand_in = stand_in.map_or(Input::Undefined, |field| self.state_tree(Output::Json, field));
        let written = || {
            State::ALL
                .into_iter()
                .filter(|state| row.is_valid(*state))
                .map(|state| row.written(Output::Json, state))
        };
        Presence {
            missing: self.outcome(State::Missing),
            undefined: self.outcome(State::Undefined),
            null: self.outcome(State::Null),
            patched_null: match row.patched_null() {
                _ if self.is_read_by_type(row, State::Null, true) => Outcome::ReadByType,
                _ if !row.can_be_absent() => Outcome::Rejected,
                Some(State::Null) => Outcome::Null,
                Some(_) => Outcome::Absent,
                None => Outcome::Rejected,
            },
            expects_null: row.expects_null(),
            type_has_null: self.codec.takes_null(),
            blank_as_missing: self.steps().blank_as_missing,
            may_be_left_out: self.omit.is_some()
                || (stand_in.is_undefined() && written().any(|state| state != State::Null)),
            may_write_null: written().any(|state| state == State::Null || stand_in.is_null()),
            capacity: St::CAPACITY,
        }
    }

    fn outcome(&self, state: State) -> Outcome {
        let row = &self.declared.presence;
        match row.action(state) {
            _ if self.is_read_by_type(row, state, false) => Outcome::ReadByType,
            Action::Keep if self.declared.is_flattened_field() && !row.can_be_absent() => Outcome::ReadByType,
            Action::Default if matches!(self.default, DefaultSource::EmptyObject) => Outcome::EmptyObject,
            Action::Default => Outcome::Default,
            Action::NullDefault if row.null_default != DefaultKind::State(State::Missing) => {
                Outcome::NullDefault
            }
            Action::NullEquivalent if !row.is_option() && !self.declared.options.coerce => Outcome::Rejected,
            Action::NullEquivalent if !row.is_option() && self.codec.null_equivalent().is_some() => {
                Outcome::NullEquivalent
            }
            Action::Reject => Outcome::Rejected,
            _ if !row.can_be_absent() => Outcome::Rejected,
            _ if state == State::Null && row.keeps_null() => Outcome::Null,
            _ => Outcome::Absent,
        }
    }

    fn absent_text(&self, stand_in: Option<&Field<St::Value>>) -> [Option<Input>; 2] {
        let absent = match stand_in {
            Some(Field::Missing) => None,
            Some(field) => Some(self.state_tree(Output::Cstruct, field)),
            None => (self.declared.presence.written(Output::Cstruct, State::Missing) != State::Missing)
                .then_some(Input::Undefined),
        };
        [absent.clone(), if self.declared.presence.keeps_null() { Some(Input::Null) } else { absent }]
    }
}
