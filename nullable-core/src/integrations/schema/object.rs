//! Objects: a struct's fields, and those that are flattened among them.
//!
//! Flattened parts are merged into one list of properties, so that an object reads as one. A part
//! that is an enum gives one such object for each variant.

use std::collections::BTreeSet;

use serde_json::{Map, Value as Json};

use super::super::identity::{has_identity, in_item, is_servers_identity};
use super::super::patterns::literal;
use super::collection::Entries;
use super::draft::Draft;
use super::keys::KeySet;
use super::member::may_be_missing;
use super::{SchemaWriter, View, misspelling};
use crate::describe::{Access, Body, Member, Name, ScalarKind, Struct, Type, UnknownKeys};

/// One way to fill an object.
#[derive(Clone, Default)]
pub struct Object {
    pub docs: &'static str,
    properties: Vec<(String, Draft)>,
    required: Vec<String>,
    /// The names of the output-only fields, which input must not have.
    refused: Vec<String>,
    /// Keys that need others beside them.
    dependent: Vec<(String, Vec<String>)>,
    conditions: Vec<OneName>,
    /// The keys that name a stored item of a list. An item with none of them is new.
    item_ids: Vec<String>,
    /// The names of each key that a new item needs, and a stored one may leave out.
    required_if_new: Vec<Vec<String>>,
    /// The names whose misspellings are refused.
    watched: Vec<String>,
    /// The names that are read in any case, so that no other key may resemble them.
    loose: Vec<String>,
    pub is_closed: bool,
    /// What a flattened map takes.
    rest: Option<Entries>,
    /// What each map behind a prefix takes.
    prefixed: Vec<(String, Entries)>,
}

/// A key with aliases, of which one name at most may come.
#[derive(Clone)]
struct OneName {
    names: Vec<String>,
    is_required: bool,
    /// It holds only once one of these keys is there.
    unless_none_of: Vec<Vec<String>>,
}

impl From<OneName> for Draft {
    fn from(OneName { names, is_required, unless_none_of }: OneName) -> Self {
        let absent = (!is_required).then(|| with_none_of(&names));
        let condition = Self::one_of(names.iter().map(|name| Self::requiring(name)).chain(absent).collect());
        unless_none_of
            .iter()
            .fold(condition, |condition, names| Self::any_of(vec![condition, with_none_of(names)]))
    }
}

/// Every way to fill an object.
pub struct Objects {
    pub choices: Vec<Object>,
    /// Whether no object fits two of them.
    pub are_exclusive: bool,
}

impl Object {
    /// With no keys yet, and this way with unknown ones. `names` are those that it will have.
    pub fn new(unknown: UnknownKeys, names: impl IntoIterator<Item = String>) -> Self {
        Self {
            watched: names.into_iter().filter(|_| unknown == UnknownKeys::RefuseMisspelled).collect(),
            is_closed: unknown == UnknownKeys::Deny,
            ..Self::default()
        }
    }

    pub fn open(rest: Entries) -> Self {
        Self { rest: Some(rest), ..Self::default() }
    }

    /// The object that says nothing of a flattened part.
    fn without(keys: &KeySet, view: View) -> Self {
        let mut object = Self::new(keys.unknown.unwrap_or(UnknownKeys::Deny), keys.own.iter().cloned());
        keys.own.iter().for_each(|name| object.allow(name, Draft::nothing()));
        let mut object = keys.parts.iter().map(|part| Self::without(part, view)).fold(object, Self::merged);
        keys.prefix.into_iter().for_each(|prefix| object.behind(prefix, view));
        object
    }

    fn names(&self) -> impl Iterator<Item = String> {
        self.properties.iter().map(|(name, _)| name.clone())
    }

    pub fn allow(&mut self, name: &str, draft: Draft) {
        self.properties.push((name.to_owned(), draft));
    }

    /// Adds a key. It may be read under an alias, but not under two names at once.
    pub fn add(&mut self, key: Name, draft: Draft, is_required: bool, view: View) {
        let name = if view.reads() { key.wire } else { key.written };
        self.allow(name, draft.clone());
        self.loose.extend(key.all().filter(|_| key.any_case).map(String::from));
        if key.aliases.is_empty() || !view.reads() {
            self.required.extend(is_required.then(|| name.to_owned()));
            return;
        }
        for alias in key.aliases {
            self.allow(alias, draft.clone().described(&format!("Another name for `{}`.", key.wire)));
        }
        self.conditions.push(OneName {
            names: key.all().map(String::from).collect(),
            is_required,
            unless_none_of: Vec::new(),
        });
    }

    fn refuse(&mut self, key: Name) {
        self.refused.extend(key.all().map(String::from));
        self.loose.extend(key.all().filter(|_| key.any_case).map(String::from));
    }

    /// Notes what `field`, as it is declared, means for a new item of a list.
    fn note_for_new_item(&mut self, field: &Member) {
        let Some(key) = field.name else { return };
        let names = key.all().map(String::from);
        if is_servers_identity(field) {
            self.item_ids.extend(names);
        } else if matches!(field.access, Access::ReadOnly | Access::WriteOnly)
            && !may_be_missing(field, View::Input)
        {
            self.required_if_new.push(names.collect());
        }
    }

    /// That an item has an id, or else all that a new one needs.
    fn named_or_new(&self) -> Option<Draft> {
        if self.item_ids.is_empty() {
            return None;
        }
        let is_new = self.required_if_new.iter().map(|names| with_any_of(names)).reduce(Draft::and_all)?;
        Some(Draft::any_of(vec![with_any_of(&self.item_ids), is_new]))
    }

    pub fn merged(mut self, other: Self) -> Self {
        self.docs = if self.docs.is_empty() { other.docs } else { self.docs };
        self.properties.extend(other.properties);
        self.required.extend(other.required);
        self.refused.extend(other.refused);
        self.dependent.extend(other.dependent);
        self.conditions.extend(other.conditions);
        self.item_ids.extend(other.item_ids);
        self.required_if_new.extend(other.required_if_new);
        self.watched.extend(other.watched);
        self.loose.extend(other.loose);
        self.is_closed |= other.is_closed;
        self.rest = self.rest.or(other.rest);
        self.prefixed.extend(other.prefixed);
        self
    }

    /// The same with `prefix` before each key. It then has no say about the keys that lack that.
    fn behind(&mut self, prefix: Name, view: View) {
        let closed =
            std::mem::take(&mut self.is_closed).then(|| Entries { keys: None, values: Draft::nothing() });
        self.prefixed
            .extend(self.rest.take().or(closed.filter(|_| view.reads())).map(|rest| (String::new(), rest)));
        let dependent = self.dependent.iter_mut().flat_map(|(name, needed)| needed.iter_mut().chain([name]));
        let conditions = self
            .conditions
            .iter_mut()
            .flat_map(|one| one.names.iter_mut().chain(one.unless_none_of.iter_mut().flatten()));
        let own = self
            .properties
            .iter_mut()
            .map(|(name, _)| name)
            .chain(self.prefixed.iter_mut().map(|(name, _)| name));
        for name in own
            .chain(&mut self.required)
            .chain(&mut self.refused)
            .chain(dependent)
            .chain(conditions)
            .chain(&mut self.item_ids)
            .chain(self.required_if_new.iter_mut().flatten())
            .chain(&mut self.watched)
            .chain(&mut self.loose)
        {
            name.insert_str(0, prefix.wire);
        }
        let names: Vec<_> = self.names().filter(|_| prefix.any_case).collect();
        self.loose.extend(names);
    }

    /// Its demands hold only once one of its keys is there.
    fn optional(mut self) -> Self {
        let names: Vec<_> = self.names().collect();
        let required = std::mem::take(&mut self.required);
        let others = |name: &String| required.iter().filter(|other| *other != name).cloned().collect();
        self.dependent.extend(names.iter().map(|name| (name.clone(), others(name))));
        self.conditions.iter_mut().for_each(|condition| condition.unless_none_of.push(names.clone()));
        self.required_if_new.clear();
        self
    }

    fn is_open(&self) -> bool {
        self.rest.is_some() || !self.prefixed.is_empty()
    }

    fn asks_nothing(&self) -> bool {
        self.required.is_empty() && self.conditions.is_empty()
    }

    pub fn finish(self, view: View) -> Draft {
        let named_or_new = self.named_or_new();
        let refusal = |names: &[String]| misspelling::refusal(names).filter(|_| view.reads());
        let (others, other_names) = match self.rest {
            Some(Entries { keys, values }) => {
                (Some(values.into()), keys.into_iter().chain(refusal(&self.loose)).reduce(Draft::and_all))
            }
            None if self.is_closed => (Some(Json::Bool(false)), None),
            None => (None, refusal(&[self.watched, self.loose].concat())),
        };
        let mut dependent = Map::new();
        for (name, needed) in self.dependent.into_iter().filter(|(_, needed)| !needed.is_empty()) {
            if let Json::Array(all) = dependent.entry(name).or_insert(Json::Array(Vec::new())) {
                all.extend(needed.into_iter().map(Json::from));
            }
        }
        let properties: Map<_, _> =
            self.properties.into_iter().map(|(name, draft)| (name, draft.into())).collect();
        // A pattern holds for a declared key too, so it has to leave those out.
        let pattern = |prefix: &str| {
            let declared: Vec<_> =
                properties.keys().filter_map(|name| name.strip_prefix(prefix)).map(literal).collect();
            format!(
                "^{}{}",
                literal(prefix),
                if declared.is_empty() { String::new() } else { format!("(?!({})$)", declared.join("|")) }
            )
        };
        // A schema cannot hold the rest of a key to the rules of the keys.
        let patterns = self.prefixed.into_iter().map(|(prefix, Entries { keys, values })| {
            (pattern(&prefix), if keys.is_some() && view.reads() { Draft::nothing() } else { values }.into())
        });
        let (patterns, declared): (Map<_, _>, _) =
            (patterns.collect(), Draft::any().among(properties.keys().cloned()));
        let draft = Draft::of_type("object")
            .described(self.docs)
            .and_some("properties", Some(properties).filter(|properties| !properties.is_empty()))
            .and_some("patternProperties", Some(patterns).filter(|patterns| !patterns.is_empty()))
            .and_some("required", Some(self.required).filter(|required| !required.is_empty()))
            .and_some("dependentRequired", Some(dependent).filter(|dependent| !dependent.is_empty()))
            .and_some("additionalProperties", others)
            .and_some("propertyNames", other_names.map(|other| Draft::any_of(vec![declared, other])));
        let draft = if self.refused.is_empty() || self.is_closed {
            draft
        } else {
            draft.and_all(with_none_of(&self.refused))
        };
        self.conditions.into_iter().map(Draft::from).chain(named_or_new).fold(draft, Draft::and_all)
    }
}

fn with_any_of(names: &[String]) -> Draft {
    Draft::any_of(names.iter().map(|name| Draft::requiring(name)).collect())
}

fn with_none_of(names: &[String]) -> Draft {
    Draft::any().not(with_any_of(names))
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

    pub fn described(mut self, docs: &'static str) -> Self {
        self.choices.iter_mut().filter(|_| !docs.is_empty()).for_each(|object| object.docs = docs);
        self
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
        let open = |rest| Object::open(rest).into();
        match ty {
            Type::Model(model) => match model.body() {
                Body::Unit => Object::default().into(),
                body => self.body_objects(&body),
            },
            Type::Scalar(scalar) if scalar.kind == ScalarKind::Null => Object::default().into(),
            Type::Split { read, written, .. } => {
                self.type_objects(if self.view.reads() { &read.ty } else { &written.ty })
            }
            Type::Converted { repr: ty, .. } => self.type_objects(ty),
            Type::Map { keys, values, .. } => open(self.entries(keys, values)),
            Type::Any => open(Entries { keys: None, values: Draft::any() }),
            _ => Objects::none(),
        }
    }

    fn fields(&mut self, object: &Struct) -> Objects {
        let view = self.view;
        let fields = || {
            object
                .fields
                .iter()
                .filter(|field| field.access != if view.reads() { Access::Unread } else { Access::WriteOnly })
        };
        let names = fields().filter_map(|field| field.name).flat_map(Name::all).map(String::from);
        let mut own = Object::new(object.unknown_keys, names);
        let mut parts = Objects::from(Object::default());
        if let Some((key, name)) = object.written_tag.filter(|_| !view.reads()) {
            own.allow(key, Draft::any().among([name]));
            own.required.push(key.to_owned());
        }
        for field in fields() {
            if view == View::Item {
                own.note_for_new_item(field);
            }
            let field = &if view == View::Item { in_item(field) } else { field.clone() };
            match field.name {
                // That identity is no item's.
                Some(name)
                    if view == View::Item && !field.access.is_output_only() && has_identity(&field.ty) =>
                {
                    own.add(name, self.whole().entry(field), !may_be_missing(field, view), view)
                }
                Some(name) if view.reads() && field.access.is_output_only() => own.refuse(name),
                Some(name) => own.add(name, self.entry(field), !may_be_missing(field, view), view),
                None => parts = parts.beside(self.part(field)),
            }
        }
        Objects::from(own).beside(parts)
    }

    fn part(&mut self, member: &Member) -> Objects {
        let view = self.view;
        let without = || Object::without(&KeySet::of_part(member).unwrap_or(KeySet::OPEN), view);
        if view.reads() && member.access.is_output_only() {
            let mut object = without();
            object.refused.extend(std::mem::take(&mut object.properties).into_iter().map(|(name, _)| name));
            object.is_closed |= KeySet::of_part(member).is_none_or(|keys| keys.is_open());
            return object.into();
        }
        if (self.view, member.access) == (View::Patch, Access::ReadOnly) {
            return without().into();
        }
        let mut objects = self.type_objects(&member.ty);
        if let Some(prefix) = member.prefix {
            objects.choices.iter_mut().for_each(|object| object.behind(prefix, self.view));
        }
        let annotation = match (member.access, self.view) {
            (Access::ReadOnly | Access::OutputOnly, View::Output) => Some("readOnly"),
            (Access::WriteOnly, _) => Some("writeOnly"),
            _ => None,
        };
        let properties = objects.choices.iter_mut().flat_map(|object| &mut object.properties);
        for (_, draft) in properties {
            *draft = annotation.into_iter().fold(draft.clone(), |draft, keyword| draft.and(keyword, true));
        }
        match objects.choices.as_slice() {
            _ if !may_be_missing(member, self.view) => objects,
            [only] if !only.is_open() || only.asks_nothing() => objects.choices.remove(0).optional().into(),
            _ => objects.or(Objects { choices: vec![without()], are_exclusive: false }),
        }
    }
}
