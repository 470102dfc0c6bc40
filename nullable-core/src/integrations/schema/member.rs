//! A field or an item: its states from the presence table, and its value from its type.

use std::any::TypeId;
use std::time::Duration;

use serde_json::Value as Json;

use super::super::identity::holds_identity;
use super::draft::Draft;
use super::newtype::{leaves_null_to_type, with_rules_inside};
use super::number::Width;
use super::{SchemaWriter, View, date, definitions, duration, formats, number, text};
use crate::Input;
use crate::describe::{
    Access, Body, Capacity, DateForm, DateKind, Member, Model, Outcome, Rule, Scalar, ScalarKind, Tagging,
    TextFormat, Transform, Type, UnknownKeys, VariantRole,
};

/// Where a value stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Standing {
    #[default]
    Alone,
    /// Among others that it must differ from, even after its transforms.
    Distinct,
    /// As the key of a map, which is distinct too, and always text.
    Key,
}

/// What is asked of a value, beside its type.
#[derive(Clone, Copy, Default)]
pub struct Requirements<'m> {
    pub rules: &'m [Rule],
    pub transforms: &'m [Transform],
    pub standing: Standing,
}

impl Requirements<'_> {
    pub fn min_length(&self) -> Option<usize> {
        let bound = |rule: &_| if let Rule::MinLength(bound) = rule { Some(*bound) } else { None };
        self.rules.iter().filter_map(bound).max()
    }

    pub fn max_length(&self) -> Option<usize> {
        let bound = |rule: &_| if let Rule::MaxLength(bound) = rule { Some(*bound) } else { None };
        self.rules.iter().filter_map(bound).min()
    }

    /// Adds `equal`, `one_of` and `none_of`, with each value as `json` spells it.
    pub fn listed(&self, draft: Draft, json: impl Fn(&Input) -> Json) -> Draft {
        self.rules.iter().fold(draft, |draft, rule| match rule {
            Rule::OneOf(values) => draft.among(values.iter().map(&json)),
            Rule::NoneOf(values) => draft.not(Draft::any().among(values.iter().map(&json))),
            _ => draft,
        })
    }

    pub fn listed_as_declared(&self, draft: Draft) -> Draft {
        self.listed(draft, |value| value.clone().into())
    }
}

pub fn may_be_missing(member: &Member, view: View) -> bool {
    match (view, member.presence.missing) {
        (View::Output, _) => member.presence.may_be_left_out,
        (View::Patch, _) | (_, Outcome::Absent) => true,
        _ if member.access.is_output_only() => true,
        (_, Outcome::EmptyObject) => {
            member.rules.iter().all(|rule| *rule == Rule::Custom) && reads_no_keys(&member.ty)
        }
        (_, outcome) => outcome == Outcome::Default && !member.default_is_invalid,
    }
}

/// Whether `{}` surely is a value of it.
fn reads_no_keys(ty: &Type) -> bool {
    let of_member = |member: &Member| {
        may_be_missing(member, View::Input) || (member.is_flattened && reads_no_keys(&member.ty))
    };
    fn of_body(body: &Body, of_member: &dyn Fn(&Member) -> bool) -> bool {
        match body {
            Body::Struct(object) => object.fields.iter().all(of_member),
            Body::Newtype { content, .. } => content.rules.is_empty() && reads_no_keys(&content.ty),
            Body::Enum(choice) => choice.variants.iter().any(|variant| {
                variant.is_default
                    && (matches!(variant.body, Body::Unit)
                        || (matches!(choice.tagging, Tagging::Internal { .. })
                            && of_body(&variant.body, of_member)))
            }),
            _ => false,
        }
    }
    match ty {
        Type::Any | Type::Map { .. } => true,
        Type::Converted { repr, .. } => reads_no_keys(repr),
        Type::Model(model) => of_body(&model.body(), &of_member),
        _ => false,
    }
}

/// A null that is only coerced is left out, as all coercion is.
pub fn reads_null_as_state(member: &Member, view: View) -> bool {
    let presence = &member.presence;
    match view {
        View::Patch => matches!(presence.patched_null, Outcome::Absent | Outcome::Null),
        _ if presence.null == Outcome::EmptyObject => presence.expects_null && may_be_missing(member, view),
        _ => presence.expects_null && !(presence.null == Outcome::Default && member.default_is_invalid),
    }
}

impl SchemaWriter<'_> {
    /// A member that has a key, which is left out where there is nothing to write.
    pub(super) fn entry(&mut self, member: &Member) -> Draft {
        self.member(member, Standing::Alone, member.presence.may_write_null)
    }

    /// A member that has a place whatever its state, such as an item of a list.
    pub(super) fn slot(&mut self, member: &Member, standing: Standing) -> Draft {
        self.member(member, standing, member.presence.may_write_null || member.presence.may_be_left_out)
    }

    fn member(&mut self, member: &Member, standing: Standing, writes_null: bool) -> Draft {
        if (self.view, member.access) == (View::Patch, Access::ReadOnly) {
            return Draft::nothing().and("readOnly", true).described(member.docs);
        }
        let draft = match self.view {
            View::Output if writes_null => self.written(member, standing).or_null(),
            View::Output => self.written(member, standing),
            _ => self.read(member, standing),
        };
        // A read-only field is set at creation, and OpenAPI would take `readOnly` to forbid that.
        let draft = match (member.access, self.view) {
            (Access::ReadOnly | Access::Unread | Access::OutputOnly | Access::Computed, View::Output) => {
                draft.and("readOnly", true)
            }
            (Access::WriteOnly, _) => draft.and("writeOnly", true),
            (_, View::Input | View::Item) if !member.default_is_invalid => {
                draft.and_some("default", member.default.clone())
            }
            _ => draft,
        };
        draft.described(member.docs).annotated(&member.annotations)
    }

    fn read(&mut self, member: &Member, standing: Standing) -> Draft {
        let asked = Requirements { rules: &member.rules, transforms: &member.transforms, standing };
        let mut draft = self.value(&member.ty, asked);
        if member.presence.blank_as_missing && !may_be_missing(member, self.view) && may_be_blank(&member.ty)
        {
            draft = draft.and("minLength", 1);
        }
        match reads_null_as_state(member, self.view) {
            true => draft.or_null(),
            false if member.presence.type_has_null && !leaves_null_to_type(member, self.view) => {
                draft.not(Draft::of_type("null"))
            }
            false => draft,
        }
    }

    fn written(&mut self, member: &Member, standing: Standing) -> Draft {
        let Some(exempt) = &member.exempt_values else {
            return match &member.ty {
                Type::Scalar(Scalar { kind: ScalarKind::Text { .. }, .. }) => Draft::of_type("string"),
                Type::Scalar(_) => self.bare(&member.ty),
                _ => Draft::any(),
            };
        };
        let draft = self.value(&member.ty, Requirements { rules: &member.rules, transforms: &[], standing });
        match exempt.is_empty() {
            true => draft,
            false => Draft::any_of(vec![draft, Draft::any().among(exempt.iter().cloned())]),
        }
    }

    pub(super) fn bare(&mut self, ty: &Type) -> Draft {
        self.value(ty, Requirements::default())
    }

    /// Each `any_of` adds the choice between its rules.
    fn value(&mut self, ty: &Type, asked: Requirements<'_>) -> Draft {
        let mut draft = self.value_without_choices(ty, asked);
        for rule in asked.rules {
            if let Rule::AnyOf(choices) = rule {
                let choices = choices.iter().map(|rules| self.value(ty, Requirements { rules, ..asked }));
                draft = draft.and_all(Draft::any_of(choices.collect()));
            }
        }
        draft
    }

    fn value_without_choices(&mut self, ty: &Type, asked: Requirements<'_>) -> Draft {
        let draft = match ty {
            Type::Scalar(scalar) => return self.scalar(&scalar.kind, asked),
            // Transforms act on the converted value, and matter only where a rule looks at what is written.
            Type::Converted { repr, .. } => {
                let transforms =
                    if asked.rules.iter().all(|rule| *rule == Rule::Custom) { &[] } else { asked.transforms };
                return self.value_without_choices(repr, Requirements { transforms, ..asked });
            }
            Type::Split { read, written, .. } => {
                return self.slot(if self.view.reads() { read } else { written }, asked.standing);
            }
            Type::List { kind, items, .. } => self.for_list(items).list(*kind, items, asked),
            Type::Tuple { members, .. } => self.whole().tuple(members),
            Type::Map { keys, values, .. } => self.map(keys, values, asked),
            Type::Model(model) if model.id == TypeId::of::<Duration>() => {
                return self.model(model, asked.standing).and_all(duration::in_parts(asked));
            }
            Type::Model(model) => match with_rules_inside(model, asked) {
                Some(_) if self.inlined.contains(&model.id) => {
                    self.model(model, asked.standing).and_all(self.counts(asked))
                }
                Some(content) => {
                    self.inlined.push(model.id);
                    let draft = self
                        .slot(&content, asked.standing)
                        .described(model.docs)
                        .annotated(&model.annotations());
                    self.inlined.pop();
                    return draft;
                }
                None => self.model(model, asked.standing),
            },
            _ => Draft::any(),
        };
        let is_comparable = has_one_spelling(ty) || (self.view.is_input() && asked.standing != Standing::Key);
        if is_comparable { asked.listed_as_declared(draft) } else { draft }
    }

    #[deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
    fn scalar(&self, kind: &ScalarKind, asked: Requirements<'_>) -> Draft {
        let view = self.view;
        match kind {
            ScalarKind::Text { allows_empty, .. } => {
                asked.listed_as_declared(text::schema(*allows_empty, asked, view))
            }
            ScalarKind::Formatted(format) => asked.listed_as_declared(formats::of_type(*format, asked, view)),
            ScalarKind::Bool if asked.standing == Standing::Key => asked
                .listed(Draft::of_type("string").among(["true", "false"]), |flag| flag.to_string().into()),
            ScalarKind::Bool => asked.listed_as_declared(Draft::of_type("boolean")),
            ScalarKind::Integer { min, max, allows_zero, .. } => {
                number::integer([min, max], *allows_zero, asked, view)
            }
            ScalarKind::Float32 => number::float(Width::Single, asked, view),
            ScalarKind::Float64 => number::float(Width::Double, asked, view),
            ScalarKind::Decimal => number::decimal(asked, view),
            ScalarKind::Number => number::float(Width::Any, asked, view),
            ScalarKind::Duration { unit, .. } => duration::as_number(*unit, asked, view),
            ScalarKind::Null => Draft::of_type("null"),
            ScalarKind::Date { kind, form, .. } => date::schema(*kind, *form, asked, view),
            _ => Draft::any(),
        }
    }

    fn model(&mut self, model: &Model, standing: Standing) -> Draft {
        let body = model.body();
        let is_replaced = match &body {
            // The definition would not be text, or would not allow for the transforms.
            Body::Newtype { content: member, .. }
                if standing == Standing::Key
                    || (standing == Standing::Distinct && !member.transforms.is_empty()) =>
            {
                return self.slot(member, standing);
            }
            Body::Enum(choice)
                if standing == Standing::Key
                    && choice.variants.iter().any(|variant| variant.tag.as_str().is_none()) =>
            {
                return self.names_as_keys(choice);
            }
            Body::Newtype { content: member, .. } => matches!(member.ty, Type::Scalar(_)),
            Body::Unit | Body::Tuple { .. } => true,
            _ => is_named_only(&body),
        };
        let is_as_input = self.view == View::Item && !holds_identity(&Type::Model(*model));
        let view = if is_replaced || is_as_input { self.whole().view } else { self.view };
        definitions::refer(self.generator, *model, Some(view).filter(|_| !self.is_by_contract)).into()
    }

    pub(super) fn body(&mut self, body: &Body) -> Draft {
        match body {
            Body::Unit => Draft::of_type("null"),
            Body::Newtype { content: member, unknown_keys: unknown, .. } => {
                let is_closed = *unknown == UnknownKeys::Deny && self.view.reads() && member.ty.holds_model();
                self.slot(member, Standing::Alone)
                    .and_some("unevaluatedProperties", is_closed.then_some(false))
            }
            Body::Tuple { members, .. } => self.whole().tuple(members),
            Body::Struct(_) => self.body_objects(body).finish(self.view),
            Body::Enum(choice) => self.enumeration(choice),
            _ => Draft::any(),
        }
    }
}

/// Whether it is an enum that is only ever the name of a variant.
fn is_named_only(body: &Body) -> bool {
    let Body::Enum(declared) = body else { return false };
    matches!(declared.tagging, Tagging::External)
        && declared
            .variants
            .iter()
            .all(|variant| matches!(variant.body, Body::Unit) && variant.role != VariantRole::Untagged)
}

/// Whether the schema of a type could let `""` pass.
fn may_be_blank(ty: &Type) -> bool {
    match ty {
        Type::Any | Type::Split { .. } => true,
        Type::Scalar(scalar) => matches!(
            scalar.kind,
            ScalarKind::Text { allows_empty: true, .. }
                | ScalarKind::Formatted(TextFormat::Base64 | TextFormat::Hex)
        ),
        Type::Converted { repr: ty, .. } => may_be_blank(ty),
        Type::Model(model) => match model.body() {
            Body::Newtype { .. } => true,
            Body::Enum(declared) => {
                matches!(declared.tagging, Tagging::Untagged)
                    || declared.variants.iter().any(|variant| variant.role != VariantRole::Named)
            }
            _ => false,
        },
        _ => false,
    }
}

/// Whether two values are equal just when their JSON is.
pub fn has_one_spelling(ty: &Type) -> bool {
    let of_member =
        |member: &Member| member.presence.capacity == Capacity::Plain && has_one_spelling(&member.ty);
    match ty {
        Type::Scalar(scalar) => match scalar.kind {
            ScalarKind::Date { kind, form, .. } => kind != DateKind::Zoned && form == DateForm::Iso,
            ScalarKind::Decimal
            | ScalarKind::Duration { .. }
            | ScalarKind::Formatted(TextFormat::Duration | TextFormat::ZonedDateTime) => false,
            _ => true,
        },
        Type::Tuple { members, .. } => members.iter().all(of_member),
        Type::Model(model) => match model.body() {
            Body::Newtype { content: member, .. } => {
                matches!(member.ty, Type::Scalar(_)) && of_member(&member)
            }
            body => is_named_only(&body),
        },
        _ => false,
    }
}
