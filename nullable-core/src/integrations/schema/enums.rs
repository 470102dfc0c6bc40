//! Enums, in their four forms.

use std::collections::BTreeSet;

use super::draft::Draft;
use super::keys::KeySet;
use super::object::{Object, Objects};
use super::{SchemaWriter, View};
use crate::describe::{Body, Enum, Name, Tagging, UnknownKeys, Variant};

fn is_unit(variant: &Variant) -> bool {
    matches!(variant.body, Body::Unit)
}

impl SchemaWriter<'_> {
    pub(super) fn enumeration(&mut self, declared: &Enum) -> Draft {
        match declared.tagging {
            Tagging::Untagged => {
                let choices = declared.variants.iter().map(|variant @ Variant { docs, body, .. }| {
                    let rivals: Vec<_> = self.rival_keys(declared, variant).map(Draft::requiring).collect();
                    let is_rivals =
                        (!rivals.is_empty()).then(|| Draft::of_type("object").and_all(Draft::any_of(rivals)));
                    self.body(body).and_some("not", is_rivals).described(docs)
                });
                Draft::any_of(choices.collect())
            }
            Tagging::External => self.external(declared),
            _ => self.variant_objects(declared).finish(self.view),
        }
    }

    /// The keys that would hand an object to another variant of an untagged enum, valid or not.
    fn rival_keys(&self, declared: &Enum, variant: &Variant) -> impl Iterator<Item = &'static str> + use<> {
        let mut names = BTreeSet::new();
        let own = KeySet::of_body(&variant.body)
            .filter(|own| !own.is_open() && own.unknown != Some(UnknownKeys::Deny));
        if let Some(own) = own.filter(|_| self.view == View::Input).map(|own| own.names()) {
            let all = declared.variants.iter().filter_map(|variant| KeySet::of_body(&variant.body));
            names.extend(all.flat_map(|keys| keys.names()).filter(|name| !own.contains(name)));
        }
        names.into_iter()
    }

    /// Aliases are only read.
    fn names(&self, key: Name) -> impl Iterator<Item = &'static str> + use<> {
        key.all().take(if self.view.reads() { usize::MAX } else { 1 })
    }

    fn external(&mut self, declared: &Enum) -> Draft {
        let (mut plain, mut choices) = (Vec::new(), Vec::new());
        for variant @ &Variant { docs, ref body, .. } in &declared.variants {
            match (is_unit(variant), docs) {
                (true, "") => plain.extend(self.names(variant.name)),
                (true, _) => {
                    choices.push(Draft::of_type("string").among(self.names(variant.name)).described(docs))
                }
                (false, _) => {
                    let mut object = self.keyed(declared, variant, body);
                    (object.docs, object.is_closed) = (docs, true);
                    choices.push(object.finish(self.view));
                }
            }
        }
        if !plain.is_empty() {
            choices.insert(0, Draft::of_type("string").among(plain));
        }
        if self.view == View::Patch { Draft::any_of(choices) } else { Draft::one_of(choices) }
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
        let others = declared.variants.iter().filter(|other| other.name != variant.name);
        for other in others.filter(|other| self.view == View::Patch && !is_unit(other)) {
            other.name.all().for_each(|name| object.allow(name, Draft::of_type("null")));
        }
        object
    }

    pub(super) fn variant_objects(&mut self, declared: &Enum) -> Objects {
        let mut all = Objects::none();
        for variant @ &Variant { docs, ref body, .. } in &declared.variants {
            let mut objects = match declared.tagging {
                Tagging::Untagged => {
                    let mut without = Object::default();
                    self.rival_keys(declared, variant).for_each(|name| without.allow(name, Draft::nothing()));
                    Objects { are_exclusive: false, ..self.body_objects(body).beside(without.into()) }
                }
                Tagging::External => self.among_others(declared, variant, body).into(),
                Tagging::Internal { tag, .. } if !is_unit(variant) => {
                    Objects::from(self.tagged(Object::default(), tag, variant))
                        .beside(self.body_objects(body))
                }
                Tagging::Adjacent { tag, content, .. } if !is_unit(variant) => {
                    let mut object = self.tagged(Object::new(declared.unknown_keys, []), tag, variant);
                    object.add(content, self.body(body), self.view != View::Patch, self.view);
                    object.into()
                }
                Tagging::Adjacent { tag, content, .. } if self.view.reads() => {
                    let mut object = self.tagged(Object::new(declared.unknown_keys, []), tag, variant);
                    object.allow(content.wire, Draft::of_type("null"));
                    object.into()
                }
                Tagging::Internal { tag, .. } | Tagging::Adjacent { tag, .. } => {
                    self.tagged(Object::new(declared.unknown_keys, []), tag, variant).into()
                }
                _ => Objects::none(),
            };
            objects.choices.iter_mut().filter(|_| !docs.is_empty()).for_each(|object| object.docs = docs);
            all = all.or(objects);
        }
        all
    }

    fn tagged(&self, mut object: Object, tag: Name, variant: &Variant) -> Object {
        let name = Draft::of_type("string").among(self.names(variant.name));
        object.add(tag, name, self.view != View::Patch, self.view);
        object
    }

    /// An external variant in a shared object, where only the keys of its rivals are out of place.
    fn among_others(&mut self, declared: &Enum, variant: &Variant, body: &Body) -> Object {
        let mut object = self.keyed(declared, variant, body);
        let rivals = declared.variants.iter().filter(|other| other.name != variant.name);
        for rival in rivals.filter(|rival| self.view != View::Patch || is_unit(rival)) {
            self.names(rival.name).for_each(|name| object.allow(name, Draft::nothing()));
        }
        object
    }
}
