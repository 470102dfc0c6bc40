//! Objects: a struct's fields, and those that are flattened among them.
//!
//! Flattened parts are merged into one list of properties, so that an object reads as one. A part
//! that is an enum gives one such object for each variant.

use std::collections::BTreeSet;

use serde_json::{Map, Value as Json};

use super::collection::Entries;
use super::draft::Draft;
use super::keys::KeySet;
use super::member::may_be_missing;
use super::{SchemaWriter, View, misspelling};
use crate::describe::{Access, Body, Member, Name, Struct, Type, UnknownKeys};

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
    /// With no keys yet, and this way with unknown ones. `names` are those that it will have.
    pub fn new(unknown: UnknownKeys, names: impl IntoIterator<Item = &'static str>) -> Self {
        Self {
            watched: names.into_iter().filter(|_| unknown == UnknownKeys::RefuseMisspelled).collect(),
            is_closed: unknown == UnknownKeys::Deny,
            ..Self::default()
        }
    }

    /// The object that says nothing of a flattened part.
    fn without(keys: &KeySet) -> Self {
        let mut object = Self::new(keys.unknown.unwrap_or(UnknownKeys::Deny), keys.own.iter().copied());
        keys.own.iter().for_each(|name| object.allow(name, Draft::nothing()));
        keys.parts.iter().map(Self::without).fold(object, Self::merged)
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        self.properties.iter().map(|(name, _)| *name)
    }

    pub fn allow(&mut self, name: &'static str, draft: Draft) {
        self.properties.push((name, draft));
    }

    /// Adds a key. It may be read under an alias, but not under two names at once.
    pub fn add(&mut self, key: Name, draft: Draft, is_required: bool, view: View) {
        self.allow(key.wire, draft.clone());
        if key.aliases.is_empty() || !view.reads() {
            self.required.extend(is_required.then_some(key.wire));
            return;
        }
        for alias in key.aliases {
            self.allow(alias, draft.clone().described(&format!("Another name for `{}`.", key.wire)));
        }
        let absent = (!is_required).then(|| with_none_of(key.all()));
        self.conditions.push(Draft::one_of(key.all().map(Draft::requiring).chain(absent).collect()));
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

impl SchemaWriter<'_> {
    /// The ways that a body fills an object, which others may share.
    pub(super) fn body_objects(&mut self, body: &Body) -> Objects {
        match body {
            Body::Struct(object) => self.fields(object),
            Body::Newtype { content: member, unknown_keys: unknown, .. } => {
                let mut objects = self.type_objects(&member.ty);
                objects
                    .choices
                    .iter_mut()
                    .for_each(|object| object.is_closed |= *unknown == UnknownKeys::Deny);
                objects
            }
            Body::Enum(choice) => self.variant_objects(choice),
            _ => Objects::none(),
        }
    }

    fn type_objects(&mut self, ty: &Type) -> Objects {
        let open = |rest| Object { rest: Some(rest), ..Object::default() }.into();
        match ty {
            Type::Model(model) => self.body_objects(&model.body()),
            Type::Converted { repr: ty, .. } => self.type_objects(ty),
            Type::Map { keys, values, .. } => open(self.entries(keys, values)),
            Type::Any => open(Entries { keys: None, values: Draft::any() }),
            _ => Objects::none(),
        }
    }

    fn fields(&mut self, object: &Struct) -> Objects {
        let names = object.fields.iter().filter_map(|field| field.name).flat_map(Name::all);
        let (mut own, mut parts) =
            (Object::new(object.unknown_keys, names), Objects::from(Object::default()));
        let view = self.view;
        for field in object.fields.iter().filter(|field| view.reads() || field.access != Access::WriteOnly) {
            match field.name {
                Some(name) => own.add(name, self.entry(field), !may_be_missing(field, view), view),
                None => parts = parts.beside(self.part(field)),
            }
        }
        Objects::from(own).beside(parts)
    }

    fn part(&mut self, member: &Member) -> Objects {
        let without = || Object::without(&KeySet::of_type(&member.ty).unwrap_or(KeySet::OPEN));
        if (self.view, member.access) == (View::Patch, Access::ReadOnly) {
            return without().into();
        }
        let mut objects = self.type_objects(&member.ty);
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
            _ if !may_be_missing(member, self.view) => objects,
            [only] if only.rest.is_none() || only.asks_nothing() => {
                objects.choices.remove(0).optional().into()
            }
            _ => objects.or(Objects { choices: vec![without()], are_exclusive: false }),
        }
    }
}
