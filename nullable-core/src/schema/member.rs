//! A field or an item: its states from the presence table, and its value from its shape.

use serde_json::Value as Json;

use super::draft::Draft;
use super::{Describer, View, date, formats, number, text};
use crate::input::Input;
use crate::model::{Tagging, Unknown};
use crate::plan::Access;
use crate::presence::{Action, Capacity, State};
use crate::rules::Constraint;
use crate::rules::transforms::Keyword;
use crate::shape::{Body, Member, Model, Scalar, Shape, WhenAbsent};
use crate::types::{DateForm, Style};
use crate::writer::Output;

/// Where a value stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Seat {
    #[default]
    Alone,
    /// Among others that it must differ from, even after its transforms.
    Distinct,
    /// As the key of a map, which is distinct too, and always text.
    Key,
}

/// What is asked of a value, beside its type.
#[derive(Clone, Copy, Default)]
pub struct Demands<'m> {
    pub constraints: &'m [Constraint],
    pub transforms: &'m [Keyword],
    pub seat: Seat,
}

impl Demands<'_> {
    pub fn min_length(&self) -> Option<usize> {
        let bound = |rule: &_| if let Constraint::MinLength(bound) = rule { Some(*bound) } else { None };
        self.constraints.iter().filter_map(bound).max()
    }

    pub fn max_length(&self) -> Option<usize> {
        let bound = |rule: &_| if let Constraint::MaxLength(bound) = rule { Some(*bound) } else { None };
        self.constraints.iter().filter_map(bound).min()
    }

    /// Adds `equal`, `one_of` and `none_of`, with each value as `json` spells it.
    pub fn listed(&self, draft: Draft, json: impl Fn(&Input) -> Json) -> Draft {
        self.constraints.iter().fold(draft, |draft, constraint| match constraint {
            Constraint::OneOf(values) => draft.among(values.iter().map(&json)),
            Constraint::NoneOf(values) => draft.not(Draft::any().among(values.iter().map(&json))),
            _ => draft,
        })
    }

    pub fn listed_as_declared(&self, draft: Draft) -> Draft {
        self.listed(draft, |value| value.clone().into())
    }
}

impl Member {
    fn valid_states(&self) -> impl Iterator<Item = State> {
        [State::Missing, State::Undefined, State::Null]
            .into_iter()
            .filter(|state| self.presence.is_valid(*state))
    }

    /// What a valid model can have in place of a value: `Missing` if the key is left out, or `Null`.
    pub(super) fn written_states(&self) -> impl Iterator<Item = State> {
        self.valid_states().filter_map(|stored| {
            match (self.presence.written(Output::Json, stored), &self.when_absent) {
                (State::Null, _) | (_, Some(WhenAbsent::Write { json: Input::Null, .. })) => {
                    Some(State::Null)
                }
                (_, Some(WhenAbsent::Write { json, .. })) if !json.is_undefined() => None,
                _ => Some(State::Missing),
            }
        })
    }

    pub(super) fn may_be_missing(&self, view: View) -> bool {
        match (view, self.presence.action(State::Missing)) {
            (View::Output, _) => self.written_states().any(|state| state == State::Missing),
            (View::Patch, _) => true,
            (View::Input, Action::Keep) => self.presence.can_be_absent(),
            (View::Input, action) => action == Action::Default && !self.default_is_refused,
        }
    }

    /// Whether null is read as a state. That a null-equivalent or a default stands in for it is a
    /// coercion, unless the keywords or an `Option` ask for null.
    fn reads_null_as_state(&self, view: View) -> bool {
        if view == View::Patch {
            return self.presence.patched_null().is_some();
        }
        let is_option = matches!(self.presence.capacity, Capacity::Absence | Capacity::AbsenceAndNull);
        let is_asked_for = match self.presence.without_defaults().action(State::Null) {
            Action::Keep => true,
            Action::NullEquivalent => is_option,
            _ => false,
        };
        match self.presence.action(State::Null) {
            Action::Keep | Action::NullEquivalent => is_asked_for && self.presence.can_be_absent(),
            Action::Default => is_asked_for && !self.default_is_refused,
            Action::NullDefault => true,
            Action::Reject => false,
        }
    }

    /// Whether a null is left for the type to read.
    fn hands_on_null(&self) -> bool {
        matches!(
            (self.presence.action(State::Null), self.presence.capacity),
            (Action::Keep, Capacity::Value)
                | (Action::NullEquivalent, Capacity::Value | Capacity::Everything)
        )
    }
}

impl Describer<'_> {
    /// A member that has a key, which is left out where there is nothing to write.
    pub(super) fn entry(&mut self, member: &Member) -> Draft {
        let writes_null = member.written_states().any(|state| state == State::Null);
        self.member(member, Seat::Alone, writes_null)
    }

    /// A member that has a place whatever its state, such as an item of a list.
    pub(super) fn slot(&mut self, member: &Member, seat: Seat) -> Draft {
        self.member(member, seat, member.valid_states().next().is_some())
    }

    fn member(&mut self, member: &Member, seat: Seat, writes_null: bool) -> Draft {
        if (self.view, member.access) == (View::Patch, Access::ReadOnly) {
            return Draft::nothing().and("readOnly", true).described(member.docs);
        }
        let draft = match self.view {
            View::Output if writes_null => self.written(member, seat).or_null(),
            View::Output => self.written(member, seat),
            _ => self.read(member, seat),
        };
        // A read-only field is set at creation, and OpenAPI would take `readOnly` to forbid that.
        let draft = match (member.access, self.view) {
            (Access::ReadOnly, View::Output) => draft.and("readOnly", true),
            (Access::WriteOnly, _) => draft.and("writeOnly", true),
            (_, View::Input) if !member.default_is_refused => {
                draft.and_some("default", member.default.clone())
            }
            _ => draft,
        };
        draft.described(member.docs)
    }

    fn read(&mut self, member: &Member, seat: Seat) -> Draft {
        let demands = Demands { constraints: &member.constraints, transforms: member.transforms, seat };
        let mut draft = self.value(&member.shape, demands);
        if member.blank_as_missing && !member.may_be_missing(self.view) && may_be_blank(&member.shape) {
            draft = draft.and("minLength", 1);
        }
        match member.reads_null_as_state(self.view) {
            true => draft.or_null(),
            false if member.takes_null && !member.hands_on_null() => draft.not(Draft::of_type("null")),
            false => draft,
        }
    }

    fn written(&mut self, member: &Member, seat: Seat) -> Draft {
        if member.exempts_unknown {
            return match &member.shape {
                Shape::Scalar { scalar, style, .. } => {
                    self.scalar(scalar, &Style { empty: true, ..*style }, Demands::default())
                }
                _ => Draft::any(),
            };
        }
        let draft =
            self.value(&member.shape, Demands { constraints: &member.constraints, transforms: &[], seat });
        match member.exempt.is_empty() {
            true => draft,
            false => Draft::any_of(vec![draft, Draft::any().among(member.exempt.iter().cloned())]),
        }
    }

    pub(super) fn bare(&mut self, shape: &Shape) -> Draft {
        self.value(shape, Demands::default())
    }

    fn value(&mut self, shape: &Shape, demands: Demands<'_>) -> Draft {
        let draft = match shape {
            Shape::Scalar { scalar, style, .. } => return self.scalar(scalar, style, demands),
            // The rules are about the converted value, of which the JSON says nothing.
            Shape::Converted(shape) => {
                return self.value(shape, Demands { seat: demands.seat, ..Demands::default() });
            }
            Shape::Any => Draft::any(),
            Shape::List { kind, items, .. } => self.whole().list(*kind, items, demands),
            Shape::Tuple(members) => self.whole().tuple(members),
            Shape::Map { keys, values } => self.map(keys, values, demands),
            Shape::Model(model) => self.model(model, demands.seat),
        };
        let is_comparable =
            has_one_spelling(shape) || (self.view == View::Input && demands.seat != Seat::Key);
        if is_comparable { demands.listed_as_declared(draft) } else { draft }
    }

    fn scalar(&self, scalar: &Scalar, style: &Style, demands: Demands<'_>) -> Draft {
        let view = self.view;
        match scalar {
            Scalar::Text => demands.listed_as_declared(text::schema(style, demands, view)),
            Scalar::Word(word) => demands.listed_as_declared(formats::word(*word, view)),
            Scalar::Bool if demands.seat == Seat::Key => demands
                .listed(Draft::of_type("string").among(["true", "false"]), |flag| flag.to_string().into()),
            Scalar::Bool => demands.listed_as_declared(Draft::of_type("boolean")),
            Scalar::Integer(range, zero) => number::integer(range, *zero, demands, view),
            Scalar::Float { max } => number::float(*max, demands, view),
            Scalar::Decimal => number::decimal(demands, view),
            Scalar::Date(moment) => date::schema(*moment, style.date, demands, view),
        }
    }

    fn model(&mut self, model: &Model, seat: Seat) -> Draft {
        let body = (model.body)();
        let is_replaced = match &body {
            // The definition would not be text, or would not allow for the transforms.
            Body::Newtype(member, _)
                if seat == Seat::Key || (seat == Seat::Distinct && !member.transforms.is_empty()) =>
            {
                return self.slot(member, seat);
            }
            Body::Newtype(member, _) => matches!(member.shape, Shape::Scalar { .. }),
            Body::Unit | Body::Tuple(_) => true,
            Body::Record(..) => false,
            Body::Enum(..) => is_named_only(&body),
        };
        let view = if is_replaced { self.whole().view } else { self.view };
        (model.refer)(self.generator, Some(view).filter(|_| !self.is_by_contract)).into()
    }

    pub(super) fn body(&mut self, body: &Body) -> Draft {
        match body {
            Body::Unit => Draft::of_type("null"),
            Body::Newtype(member, unknown) => {
                let is_closed = *unknown == Unknown::Deny && self.view.reads() && member.shape.holds_model();
                self.slot(member, Seat::Alone).and_some("unevaluatedProperties", is_closed.then_some(false))
            }
            Body::Tuple(members) => self.whole().tuple(members),
            Body::Record(..) => self.body_objects(body).finish(self.view),
            Body::Enum(declared, variants) => self.enumeration(declared, variants),
        }
    }
}

/// Whether it is an enum that is only ever the name of a variant.
fn is_named_only(body: &Body) -> bool {
    let Body::Enum(declared, _) = body else { return false };
    matches!(declared.tagging, Tagging::External) && declared.variants.iter().all(|variant| variant.is_unit())
}

/// Whether the schema of a shape could let `""` pass.
fn may_be_blank(shape: &Shape) -> bool {
    match shape {
        Shape::Any => true,
        Shape::Scalar { scalar, style, .. } => matches!(scalar, Scalar::Text) && style.allows_empty(),
        Shape::Converted(shape) => may_be_blank(shape),
        Shape::Model(model) => match (model.body)() {
            Body::Newtype(..) => true,
            Body::Enum(declared, _) => matches!(declared.tagging, Tagging::Untagged),
            _ => false,
        },
        Shape::List { .. } | Shape::Tuple(_) | Shape::Map { .. } => false,
    }
}

/// Whether two values are equal just when their JSON is.
pub fn has_one_spelling(shape: &Shape) -> bool {
    let of_member = |member: &Member| !member.presence.can_be_absent() && has_one_spelling(&member.shape);
    match shape {
        Shape::Scalar { scalar: Scalar::Date(moment), style, .. } => {
            *moment != crate::shape::Moment::Zoned && style.date == DateForm::Iso
        }
        Shape::Scalar { scalar, .. } => !matches!(scalar, Scalar::Decimal),
        Shape::Tuple(members) => members.iter().all(of_member),
        Shape::Model(model) => match (model.body)() {
            Body::Newtype(member, _) => matches!(member.shape, Shape::Scalar { .. }) && of_member(&member),
            body => is_named_only(&body),
        },
        Shape::Any | Shape::List { .. } | Shape::Map { .. } | Shape::Converted(_) => false,
    }
}
