//! Enums, in their four forms.

use std::collections::BTreeSet;

use super::draft::Draft;
use super::object::{Object, Objects};
use super::{Describer, View};
use crate::model::{Enum, Key, ObjectKey, Tagging, Unknown, Variant};
use crate::reader::Dialect;
use crate::shape::Body;

type Variants = [(&'static str, Body)];

fn paired<'v>(
    declared: &'static Enum,
    variants: &'v Variants,
) -> impl Iterator<Item = (&'static Variant, &'static str, &'v Body)> {
    declared.variants.iter().zip(variants).map(|(variant, (docs, body))| (variant, *docs, body))
}

impl Describer<'_> {
    pub(super) fn enumeration(&mut self, declared: &'static Enum, variants: &Variants) -> Draft {
        match declared.tagging {
            Tagging::Untagged => {
                let choices = paired(declared, variants).map(|(variant, docs, body)| {
                    let rivals: Vec<_> = self.rival_keys(declared, variant).map(Draft::requiring).collect();
                    let is_rivals =
                        (!rivals.is_empty()).then(|| Draft::of_type("object").and_all(Draft::any_of(rivals)));
                    self.body(body).and_some("not", is_rivals).described(docs)
                });
                Draft::any_of(choices.collect())
            }
            Tagging::External => self.external(declared, variants),
            _ => self.variant_objects(declared, variants).finish(self.view),
        }
    }

    /// The keys that would hand an object to another variant of an untagged enum, valid or not.
    fn rival_keys(&self, declared: &Enum, variant: &Variant) -> impl Iterator<Item = &'static str> + use<> {
        let mut names = BTreeSet::new();
        if let Some(own) =
            variant.record().filter(|own| self.view == View::Input && own.unknown != Unknown::Deny)
        {
            for record in declared.variants.iter().filter_map(Variant::record) {
                record.visit_keys(&mut |key| {
                    if let ObjectKey::Declared(key) = key {
                        names.extend(key.names().filter(|name| !own.takes(name, Dialect::Json)));
                    }
                });
            }
        }
        names.into_iter()
    }

    /// Aliases are only read.
    fn names(&self, key: &Key) -> impl Iterator<Item = &'static str> + use<> {
        key.names().take(if self.view.reads() { usize::MAX } else { 1 })
    }

    fn external(&mut self, declared: &'static Enum, variants: &Variants) -> Draft {
        let (mut plain, mut choices) = (Vec::new(), Vec::new());
        for (variant, docs, body) in paired(declared, variants) {
            match (variant.is_unit(), docs) {
                (true, "") => plain.extend(self.names(&variant.key)),
                (true, _) => {
                    choices.push(Draft::of_type("string").among(self.names(&variant.key)).described(docs))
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
            content if self.view == View::Patch && matches!(body, Body::Newtype(..)) => {
                content.not(Draft::of_type("null"))
            }
            content => content,
        };
        object.add(&variant.key, content, true, self.view);
        let others = declared.variants.iter().filter(|other| other.key.rank != variant.key.rank);
        for other in others.filter(|other| self.view == View::Patch && !other.is_unit()) {
            other.key.names().for_each(|name| object.allow(name, Draft::of_type("null")));
        }
        object
    }

    pub(super) fn variant_objects(&mut self, declared: &'static Enum, variants: &Variants) -> Objects {
        let mut all = Objects::none();
        for (variant, docs, body) in paired(declared, variants) {
            let mut objects = match &declared.tagging {
                Tagging::Untagged => {
                    let mut without = Object::default();
                    self.rival_keys(declared, variant).for_each(|name| without.allow(name, Draft::nothing()));
                    Objects { are_exclusive: false, ..self.body_objects(body).beside(without.into()) }
                }
                Tagging::External => self.among_others(declared, variant, body).into(),
                Tagging::Internal { tag } if !variant.is_unit() => {
                    Objects::from(self.tagged(Object::default(), tag, variant))
                        .beside(self.body_objects(body))
                }
                Tagging::Adjacent { tag, content } if !variant.is_unit() => {
                    let mut object = self.tagged(Object::of(&declared.bare), tag, variant);
                    object.add(content, self.body(body), self.view != View::Patch, self.view);
                    object.into()
                }
                Tagging::Adjacent { tag, content } if self.view.reads() => {
                    let mut object = self.tagged(Object::of(&declared.bare), tag, variant);
                    object.allow(content.name, Draft::of_type("null"));
                    object.into()
                }
                Tagging::Internal { tag } | Tagging::Adjacent { tag, .. } => {
                    self.tagged(Object::of(&declared.bare), tag, variant).into()
                }
            };
            objects.choices.iter_mut().filter(|_| !docs.is_empty()).for_each(|object| object.docs = docs);
            all = all.or(objects);
        }
        all
    }

    fn tagged(&self, mut object: Object, tag: &Key, variant: &Variant) -> Object {
        let name = Draft::of_type("string").among(self.names(&variant.key));
        object.add(tag, name, self.view != View::Patch, self.view);
        object
    }

    /// An external variant in a shared object, where only the keys of its rivals are out of place.
    fn among_others(&mut self, declared: &Enum, variant: &Variant, body: &Body) -> Object {
        let mut object = self.keyed(declared, variant, body);
        let rivals = declared.variants.iter().filter(|other| other.key.rank != variant.key.rank);
        for rival in rivals.filter(|rival| self.view != View::Patch || rival.is_unit()) {
            self.names(&rival.key).for_each(|name| object.allow(name, Draft::nothing()));
        }
        object
    }
}
