//! Enums, in their four forms.

use std::collections::BTreeSet;

use serde_json::Value as Json;

use super::collection::Entries;
use super::draft::Draft;
use super::keys::KeySet;
use super::member::Standing;
use super::object::{Object, Objects};
use super::{SchemaWriter, View, fit, misspelling};
use crate::describe::{Body, Enum, Name, Tagging, UnknownKeys, Variant, VariantRole};

fn is_unit(variant: &Variant) -> bool {
    matches!(variant.body, Body::Unit)
}

fn is_named(variant: &Variant) -> bool {
    matches!(variant.role, VariantRole::Named | VariantRole::Other)
}

fn is_untagged(declared: &Enum, variant: &Variant) -> bool {
    declared.tagging == Tagging::Untagged || variant.role == VariantRole::Untagged
}

/// The values that are one of these, with their type if they have one.
fn among(values: Vec<Json>) -> Draft {
    let name = |value: &Json| {
        if value.is_string() {
            "string"
        } else if value.is_boolean() {
            "boolean"
        } else {
            "integer"
        }
    };
    let names: BTreeSet<_> = values.iter().map(name).collect();
    Draft::any().and_some("type", names.first().filter(|_| names.len() == 1).copied()).among(values)
}

impl SchemaWriter<'_> {
    /// The variants that this view has.
    fn variants<'e>(&self, declared: &'e Enum) -> impl Iterator<Item = &'e Variant> + Clone + use<'e> {
        let reads = self.view.reads();
        declared.variants.iter().filter(move |variant| {
            if reads { variant.role != VariantRole::Unread } else { variant.is_written }
        })
    }

    pub(super) fn enumeration(&mut self, declared: &Enum) -> Draft {
        let mut choices = Vec::new();
        let mut earlier = Vec::new();
        let named = match declared.tagging {
            Tagging::Untagged => None,
            Tagging::External => Some(self.external(declared)),
            _ => Some(self.tagged_objects(declared).finish(self.view)),
        };
        for variant @ Variant { docs, body, .. } in
            self.variants(declared).filter(|variant| is_untagged(declared, variant))
        {
            let rivals: Vec<_> =
                self.rival_keys(declared, variant).map(|name| Draft::requiring(&name)).collect();
            let is_rivals =
                (!rivals.is_empty()).then(|| Draft::of_type("object").and_all(Draft::any_of(rivals)));
            let draft = earlier.iter().cloned().fold(self.body(body).and_some("not", is_rivals), Draft::not);
            choices.push(draft.described(docs));
            earlier.extend(fit::contested(body).filter(|_| declared.takes_first_fit && self.view.reads()));
        }
        match named {
            Some(named) if choices.is_empty() => named,
            // A value that names a variant is held to the rules of that one.
            Some(named) if self.view.reads() => {
                Draft::any_of(vec![named, Draft::any_of(choices).not(self.naming_a_variant(declared))])
            }
            named => Draft::any_of(named.into_iter().chain(choices).collect()),
        }
    }

    /// The keys that would hand an object to another variant of an untagged enum, valid or not.
    fn rival_keys(&self, declared: &Enum, variant: &Variant) -> impl Iterator<Item = String> + use<> {
        let mut names = BTreeSet::new();
        let own = KeySet::of_body(&variant.body)
            .filter(|own| !own.is_open() && own.unknown != Some(UnknownKeys::Deny));
        if let Some(own) =
            own.filter(|_| self.view.is_input() && !declared.takes_first_fit).map(|own| own.names())
        {
            let all = declared.variants.iter().filter_map(|variant| KeySet::of_body(&variant.body));
            names.extend(all.flat_map(|keys| keys.names()).filter(|name| !own.contains(name)));
        }
        names.into_iter()
    }

    /// Aliases are only read.
    fn keys(&self, key: Name) -> Vec<&'static str> {
        if self.view.reads() { key.all().collect() } else { vec![key.written] }
    }

    /// What a variant's name is as a value.
    fn names(&self, variant: &Variant) -> Vec<Json> {
        let mut names: Vec<_> = self.keys(variant.name).into_iter().map(Json::from).collect();
        if variant.tag.as_str().is_none() {
            names[0] = variant.tag.clone().into();
        }
        names
    }

    /// The names as the keys of a map, where numbers and booleans are text too.
    pub(super) fn names_as_keys(&self, declared: &Enum) -> Draft {
        if !self.view.reads()
            && declared.variants.iter().any(|variant| variant.role == VariantRole::OtherName)
        {
            return Draft::of_type("string");
        }
        among(
            self.variants(declared)
                .filter(|variant| is_named(variant))
                .flat_map(|variant| self.keys(variant.name))
                .map(Json::from)
                .collect(),
        )
    }

    /// All that may be read as the name of a variant, with coercion or in another case.
    fn known_names(&self, declared: &Enum) -> Draft {
        let named = || declared.variants.iter().filter(|variant| is_named(variant));
        let loose: Vec<_> = named()
            .filter(|variant| variant.name.any_case)
            .flat_map(|variant| variant.name.all())
            .map(String::from)
            .collect();
        let spellings = named().flat_map(|variant| variant.name.all()).flat_map(|name| {
            [
                Some(name.into()),
                name.parse::<Json>().ok().filter(|value| value.is_number() || value.is_boolean()),
            ]
        });
        let resembling =
            (!loose.is_empty()).then(|| Draft::of_type("string").and_all(misspelling::resembling(&loose)));
        Draft::any_of([Draft::any().among(spellings.flatten())].into_iter().chain(resembling).collect())
    }

    fn naming_a_variant(&self, declared: &Enum) -> Draft {
        let known = self.known_names(declared);
        match declared.tagging {
            Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. } => {
                let mut object = Object::default();
                object.add(tag, known, true, View::Output);
                object.finish(View::Output)
            }
            _ => Draft::any_of(vec![
                known.clone(),
                Draft::of_type("object").not(Draft::any().and("propertyNames", Draft::any().not(known))),
            ]),
        }
    }

    /// The names that go to the `other` variant, or that it writes.
    fn other_names(&mut self, declared: &Enum, other: &Variant) -> Draft {
        let names = match &other.body {
            Body::Newtype { content, .. } if other.role == VariantRole::OtherName => {
                self.whole().slot(content, Standing::Alone)
            }
            _ if !self.view.reads() => return Draft::any(),
            _ if declared.variants.iter().any(|variant| variant.tag.as_number().is_some()) => {
                Draft::any().and("type", ["string", "integer"].as_slice())
            }
            _ => Draft::of_type("string"),
        };
        if self.view.reads() {
            names.not(self.known_names(declared)).not(Draft::of_type("null"))
        } else {
            names
        }
    }

    fn external(&mut self, declared: &Enum) -> Draft {
        let mut plain = Vec::new();
        let mut choices = Vec::new();
        let mut are_exclusive = self.view != View::Patch;
        for variant @ &Variant { docs, ref body, role, .. } in
            self.variants(declared).filter(|variant| !is_untagged(declared, variant))
        {
            match (is_unit(variant), docs) {
                _ if role == VariantRole::OtherValue && !self.view.reads() => {
                    choices.push(self.body(body).described(docs))
                }
                _ if role == VariantRole::OtherValue => {
                    let keyed = Draft::of_type("object")
                        .and("minProperties", 1)
                        .and("maxProperties", 1)
                        .and("propertyNames", self.other_names(declared, variant));
                    let named = Draft::any_of(vec![self.other_names(declared, variant), keyed]);
                    choices.push(Draft::any().and("allOf", vec![self.body(body), named]).described(docs));
                }
                _ if role == VariantRole::OtherName => {
                    choices.push(self.other_names(declared, variant).described(docs))
                }
                (true, "") => plain.extend(self.names(variant)),
                (true, _) => choices.push(among(self.names(variant)).described(docs)),
                (false, _) => {
                    let mut object = self.keyed(declared, variant, body);
                    object.docs = docs;
                    object.is_closed = true;
                    choices.push(object.finish(self.view));
                }
            }
            choices.extend(
                (role == VariantRole::Other && self.view.reads())
                    .then(|| self.other_names(declared, variant)),
            );
            are_exclusive &= role == VariantRole::Named;
        }
        if !plain.is_empty() {
            choices.insert(0, among(plain));
        }
        if are_exclusive { Draft::one_of(choices) } else { Draft::any_of(choices) }
    }

    /// The content of a variant under its name. A patch may remove the variant that was there.
    fn keyed(&mut self, declared: &Enum, variant: &Variant, body: &Body) -> Object {
        let mut object = Object::default();
        let content = match self.body(body) {
            content if self.view == View::Patch && matches!(body, Body::Newtype { .. }) => {
                content.not(Draft::of_type("null"))
            }
            content => content,
        };
        object.add(variant.name, content, true, self.view);
        let others = declared.variants.iter().filter(|other| other.name != variant.name && is_named(other));
        for other in others.filter(|other| self.view == View::Patch && !is_unit(other)) {
            other.name.all().for_each(|name| object.allow(name, Draft::of_type("null")));
        }
        object
    }

    /// The ways that an enum fills an object, which others may share.
    pub(super) fn variant_objects(&mut self, declared: &Enum) -> Objects {
        let mut all = self.tagged_objects(declared);
        let mut is_contested = declared.tagging != Tagging::Untagged && self.view.reads();
        for variant in self.variants(declared).filter(|variant| is_untagged(declared, variant)) {
            // Beside other keys, there is no saying what a variant before it would take.
            if is_contested {
                break;
            }
            let mut without = Object::default();
            self.rival_keys(declared, variant).for_each(|name| without.allow(&name, Draft::nothing()));
            let objects = if is_unit(variant) && !self.view.reads() {
                Object::default().into()
            } else {
                self.body_objects(&variant.body)
            };
            all = all
                .or(Objects { are_exclusive: false, ..objects.beside(without.into()) }
                    .described(variant.docs));
            is_contested =
                declared.takes_first_fit && self.view.reads() && fit::contested(&variant.body).is_some();
        }
        all
    }

    /// Those of the variants that are not untagged.
    fn tagged_objects(&mut self, declared: &Enum) -> Objects {
        let mut all = Objects::none();
        for variant @ &Variant { docs, ref body, role, .. } in
            self.variants(declared).filter(|variant| !is_untagged(declared, variant))
        {
            let bare = || Object::new(declared.unknown_keys, []);
            let mut objects = match declared.tagging {
                Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. }
                    if matches!(role, VariantRole::OtherName | VariantRole::OtherValue) =>
                {
                    self.other_objects(declared, tag, variant)
                }
                Tagging::External if matches!(role, VariantRole::OtherName | VariantRole::OtherValue) => {
                    match self.view.reads() {
                        true => Objects::none(),
                        false => Objects {
                            are_exclusive: false,
                            ..Object::open(Entries { keys: None, values: Draft::any() }).into()
                        },
                    }
                }
                Tagging::External => self.among_others(declared, variant, body).into(),
                Tagging::Internal { tag, .. } if !is_unit(variant) => {
                    Objects::from(self.tagged(Object::default(), tag, variant))
                        .beside(self.body_objects(body))
                }
                Tagging::Adjacent { tag, content, .. } if !is_unit(variant) => {
                    let mut object = self.tagged(bare(), tag, variant);
                    object.add(content, self.body(body), self.view != View::Patch, self.view);
                    object.into()
                }
                Tagging::Adjacent { tag, content, .. } if self.view.reads() => {
                    let mut object = self.tagged(bare(), tag, variant);
                    object.add(content, Draft::of_type("null"), false, self.view);
                    object.into()
                }
                Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. } => {
                    self.tagged(bare(), tag, variant).into()
                }
                _ => Objects::none(),
            };
            if let (Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. }, VariantRole::Other, true) =
                (declared.tagging, role, self.view.reads())
            {
                objects = objects.or(self.other_objects(declared, tag, variant));
            }
            all = all.or(objects.described(docs));
        }
        all
    }

    /// The objects with a tag that no variant has.
    fn other_objects(&mut self, declared: &Enum, tag: Name, other: &Variant) -> Objects {
        let is_whole = other.role == VariantRole::OtherValue;
        let mut object = Object::new(declared.unknown_keys, []);

        // A whole value is written with its tag as that was spelled.
        let is_required = self.view.reads() || !(is_whole && tag.any_case);
        object.add(tag, self.other_names(declared, other), is_required, self.view);
        object.is_closed &= !is_whole && matches!(declared.tagging, Tagging::Adjacent { .. });
        if let (Tagging::Adjacent { content, .. }, false) = (declared.tagging, is_whole) {
            object.add(
                content,
                if declared.takes_first_fit { Draft::of_type("null") } else { Draft::any() },
                false,
                self.view,
            );
        }
        let objects = Objects { are_exclusive: self.view.reads(), ..object.into() };
        if is_whole { objects.beside(self.body_objects(&other.body)) } else { objects }
    }

    fn tagged(&self, mut object: Object, tag: Name, variant: &Variant) -> Object {
        let is_required = self.view == View::Output || (self.view.is_input() && !variant.is_default);
        object.add(tag, among(self.names(variant)), is_required, self.view);
        object
    }

    /// An external variant in a shared object, where only the keys of its rivals are out of place.
    fn among_others(&mut self, declared: &Enum, variant: &Variant, body: &Body) -> Object {
        let mut object = self.keyed(declared, variant, body);
        let rivals = self.variants(declared).filter(|other| other.name != variant.name && is_named(other));
        for rival in rivals.filter(|rival| self.view != View::Patch || is_unit(rival)) {
            self.keys(rival.name).into_iter().for_each(|name| object.allow(name, Draft::nothing()));
        }
        object
    }
}
