//! Objects: a struct's fields, and those that are flattened among them.
//!
//! Flattened parts are merged into one list of properties, so that an object reads as one. A part
//! that is an enum gives one such object for each variant.

use std::collections::BTreeSet;

use serde_json::{Map, Value as Json};

use super::collection::Entries;
use super::draft::Draft;
use super::{Describer, View, misspelling};
use crate::model::{Key, Record, Unknown};
use crate::plan::Access;
use crate::shape::{Body, Member, Shape};

/// One way to fill an object.
#[derive(Clone, Default)]
pub struct Object {
    pub docs: &'static str,
    properties: Vec<(&'static str, Draft)>,
    required: Vec<&'static str>,
    /// Keys that need others beside them.
    dependent: Vec<(&'static str, Vec<&'static str>)>,
    conditions: Vec<Draft>,
    /// The names whose misspellings are refused.
    watched: Vec<&'static str>,
    pub is_closed: bool,
    /// What a flattened map takes.
    rest: Option<Entries>,
}

/// Every way to fill an object.
pub struct Objects {
    pub choices: Vec<Object>,
    /// Whether no object fits two of them.
    pub are_exclusive: bool,
}

impl Object {
    /// With no keys yet, and the record's way with unknown ones.
    pub fn of(record: &Record) -> Self {
        let names = record.keys.iter().flat_map(Key::names);
        Self {
            watched: names.filter(|_| record.unknown == Unknown::Misspelled).collect(),
            is_closed: record.unknown == Unknown::Deny,
            ..Self::default()
        }
    }

    /// The object that says nothing of a flattened part.
    fn without(record: &Record) -> Self {
        let mut object = Self::of(record);
        object.is_closed |= record.is_open();
        record.keys.iter().flat_map(Key::names).for_each(|name| object.allow(name, Draft::nothing()));
        record.parts.iter().filter_map(|part| part.record).map(Self::without).fold(object, Self::merged)
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        self.properties.iter().map(|(name, _)| *name)
    }

    pub fn allow(&mut self, name: &'static str, draft: Draft) {
        self.properties.push((name, draft));
    }

    /// Adds a key. It may be read under an alias, but not under two names at once.
    pub fn add(&mut self, key: &Key, draft: Draft, is_required: bool, view: View) {
        self.allow(key.name, draft.clone());
        if key.aliases.is_empty() || !view.reads() {
            self.required.extend(is_required.then_some(key.name));
            return;
        }
        for alias in key.aliases {
            self.allow(alias, draft.clone().described(&format!("Another name for `{}`.", key.name)));
        }
        let absent = (!is_required).then(|| with_none_of(key.names()));
        self.conditions.push(Draft::one_of(key.names().map(Draft::requiring).chain(absent).collect()));
    }

    pub fn merged(mut self, other: Self) -> Self {
        self.docs = if self.docs.is_empty() { other.docs } else { self.docs };
        self.properties.extend(other.properties);
        self.required.extend(other.required);
        self.dependent.extend(other.dependent);
        self.conditions.extend(other.conditions);
        self.watched.extend(other.watched);
        self.is_closed |= other.is_closed;
        self.rest = self.rest.or(other.rest);
        self
    }

    /// Its demands hold only once one of its keys is there.
    fn optional(mut self) -> Self {
        let names: Vec<_> = self.names().collect();
        let required = std::mem::take(&mut self.required);
        let others = |name| required.iter().copied().filter(|other| *other != name).collect();
        self.dependent.extend(names.iter().map(|name| (*name, others(*name))));
        for condition in &mut self.conditions {
            *condition = Draft::any_of(vec![condition.clone(), with_none_of(names.iter().copied())]);
        }
        self
    }

    fn asks_nothing(&self) -> bool {
        self.required.is_empty() && self.conditions.is_empty()
    }

    pub fn finish(self, view: View) -> Draft {
        let (others, other_names) = match self.rest {
            Some(Entries { keys, values }) => (Some(values.into()), keys),
            None if self.is_closed => (Some(Json::Bool(false)), None),
            None => (None, misspelling::refusal(&self.watched).filter(|_| view.reads())),
        };
        let mut dependent = Map::new();
        for (name, needed) in self.dependent.into_iter().filter(|(_, needed)| !needed.is_empty()) {
            if let Json::Array(all) = dependent.entry(name).or_insert(Json::Array(Vec::new())) {
                all.extend(needed.into_iter().map(Json::from));
            }
        }
        let properties: Map<_, _> =
            self.properties.into_iter().map(|(name, draft)| (name.to_owned(), draft.into())).collect();
        let declared = Draft::any().among(properties.keys().cloned());
        let draft = Draft::of_type("object")
            .described(self.docs)
            .and_some("properties", Some(properties).filter(|properties| !properties.is_empty()))
            .and_some("required", Some(self.required).filter(|required| !required.is_empty()))
            .and_some("dependentRequired", Some(dependent).filter(|dependent| !dependent.is_empty()))
            .and_some("additionalProperties", others)
            .and_some("propertyNames", other_names.map(|other| Draft::any_of(vec![declared, other])));
        self.conditions.into_iter().fold(draft, Draft::and_all)
    }
}

fn with_none_of(names: impl Iterator<Item = &'static str>) -> Draft {
    Draft::any().not(Draft::any_of(names.map(Draft::requiring).collect()))
}

impl From<Object> for Objects {
    fn from(object: Object) -> Self {
        Self { choices: vec![object], are_exclusive: true }
    }
}

impl Objects {
    pub fn none() -> Self {
        Self { choices: Vec::new(), are_exclusive: true }
    }

    /// Each of its choices beside each of the other's.
    pub fn beside(self, other: Self) -> Self {
        let pairs = self.choices.iter().flat_map(|left| other.choices.iter().map(move |right| (left, right)));
        Self {
            choices: pairs.map(|(left, right)| left.clone().merged(right.clone())).collect(),
            are_exclusive: self.are_exclusive && other.are_exclusive,
        }
    }

    pub fn or(mut self, other: Self) -> Self {
        self.choices.extend(other.choices);
        self.are_exclusive &= other.are_exclusive;
        self
    }

    pub fn finish(mut self, view: View) -> Draft {
        // A patch need not name its variant, so one choice would pass another's keys as unknown.
        // It may remove them.
        let is_open_to_doubt = view == View::Patch && self.choices.len() > 1;
        if is_open_to_doubt {
            let names: BTreeSet<_> = self.choices.iter().flat_map(Object::names).collect();
            for object in self.choices.iter_mut().filter(|object| object.rest.is_none()) {
                let own: BTreeSet<_> = object.names().collect();
                names.difference(&own).for_each(|name| object.allow(name, Draft::of_type("null")));
                object.is_closed = true;
            }
        }
        let choices = self.choices.into_iter().map(|object| object.finish(view)).collect();
        if self.are_exclusive && !is_open_to_doubt { Draft::one_of(choices) } else { Draft::any_of(choices) }
    }
}

impl Describer<'_> {
    /// The ways that a body fills an object, which others may share.
    pub(super) fn body_objects(&mut self, body: &Body) -> Objects {
        match body {
            Body::Record(record, members) => self.record(record, members),
            Body::Newtype(member, unknown) => {
                let mut objects = self.shape_objects(&member.shape);
                objects.choices.iter_mut().for_each(|object| object.is_closed |= *unknown == Unknown::Deny);
                objects
            }
            Body::Enum(declared, variants) => self.variant_objects(declared, variants),
            Body::Unit | Body::Tuple(_) => Objects::none(),
        }
    }

    fn shape_objects(&mut self, shape: &Shape) -> Objects {
        let open = |rest| Object { rest: Some(rest), ..Object::default() }.into();
        match shape {
            Shape::Model(model) => self.body_objects(&(model.body)()),
            Shape::Converted(shape) => self.shape_objects(shape),
            Shape::Map { keys, values } => open(self.entries(keys, values)),
            Shape::Any => open(Entries { keys: None, values: Draft::any() }),
            Shape::Scalar { .. } | Shape::List { .. } | Shape::Tuple(_) => Objects::none(),
        }
    }

    fn record(&mut self, record: &Record, members: &[Member]) -> Objects {
        let (mut own, mut parts) = (Object::of(record), Objects::from(Object::default()));
        let view = self.view;
        for member in members.iter().filter(|member| view.reads() || member.access != Access::WriteOnly) {
            if member.key.is_flattened() {
                let part = record.parts.iter().find(|part| part.key.rank == member.key.rank);
                parts = parts
                    .beside(self.part(member, part.and_then(|part| part.record).unwrap_or(&Record::OPEN)));
            } else {
                own.add(&member.key, self.entry(member), !member.may_be_missing(view), view);
            }
        }
        Objects::from(own).beside(parts)
    }

    fn part(&mut self, member: &Member, record: &Record) -> Objects {
        if (self.view, member.access) == (View::Patch, Access::ReadOnly) {
            return Object::without(record).into();
        }
        let mut objects = self.shape_objects(&member.shape);
        let annotation = match (member.access, self.view) {
            (Access::ReadOnly, View::Output) => Some("readOnly"),
            (Access::WriteOnly, _) => Some("writeOnly"),
            _ => None,
        };
        let properties = objects.choices.iter_mut().flat_map(|object| &mut object.properties);
        for (_, draft) in properties {
            *draft = annotation.into_iter().fold(draft.clone(), |draft, keyword| draft.and(keyword, true));
        }
        match objects.choices.as_slice() {
            _ if !member.may_be_missing(self.view) => objects,
            [only] if only.rest.is_none() || only.asks_nothing() => {
                objects.choices.remove(0).optional().into()
            }
            _ => objects.or(Objects { choices: vec![Object::without(record)], are_exclusive: false }),
        }
    }
}
