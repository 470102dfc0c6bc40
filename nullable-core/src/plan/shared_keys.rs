//! A flattened map may come to hold a key that belongs to a field beside it: by a key transform, by a
//! change of variant, or by hand. That makes the model invalid, and the entry is never written.

use super::{Codec, Plan};
use crate::data::{Dialect, Field, KeyVisit, ObjectKey, Storage};
use crate::wire::Writer;

/// The keys in an object that are not a flattened field's own.
pub struct OtherKeys<'k> {
    /// The enum's tag, if no compile error keeps the field from declaring it too.
    pub tag: Option<Tag>,
    /// Visits them, for the field of a rank.
    pub visit: &'k dyn Fn(usize, &mut KeyVisit<'_>),
}

type KeySearch = fn(&str, &mut dyn FnMut(&mut Writer<'_>)) -> bool;

#[derive(Clone, Copy)]
pub struct Tag {
    name: &'static str,
    /// Only a model with a tag links this.
    is_written_by: KeySearch,
}

impl<S, St: Storage<S>, C: Codec<St::Value>, const STEPS: bool> Plan<S, St, C, STEPS> {
    pub fn has_keys(&self, slot: &S) -> bool {
        St::state(slot).is_value_and(|value| self.codec.has_keys(value))
    }

    /// An untagged enum or any JSON may hold what has no keys, and so cannot be flattened.
    pub(super) fn is_keyless(&self, value: &St::Value) -> bool {
        C::KIND.varies() && !self.codec.has_keys(value)
    }

    /// An absent part has all the keys that would make it present.
    pub fn visit_keys(&self, slot: &S, visit: &mut KeyVisit<'_>) {
        match St::state(slot) {
            Field::Value(value) => self.codec.visit_keys(value, visit),
            _ => Self::KEYS.visit_keys(visit),
        }
    }

    /// The keys that this field would write, and that belong to another.
    #[inline]
    pub(super) fn contested_keys(&self, value: &St::Value, others: &OtherKeys<'_>) -> Vec<String> {
        let mut contested = Vec::new();
        if const { Self::KEYS.has_free_keys() } {
            let mut declared = None;
            self.codec.visit_keys(value, &mut |key| {
                if let ObjectKey::Free(name) = key
                    && others.declare(self.declared.key.rank, name, &mut declared)
                {
                    contested.push(name.to_owned());
                }
            });
        }
        if let Some(Tag { name: tag, is_written_by }) = others.tag
            && Self::KEYS.reads(tag, Dialect::Json)
            && contested.iter().all(|key| key != tag)
            && is_written_by(tag, &mut |writer| self.codec.write(value, writer, &self.declared.options))
        {
            contested.push(tag.to_owned());
        }
        contested
    }
}

impl OtherKeys<'_> {
    #[inline]
    pub const fn tag(name: &'static str) -> Tag {
        Tag { name, is_written_by: Writer::writes_key }
    }

    /// Whether a field other than that of `rank` has the key `name`.
    ///
    /// If another map stands among those fields, their keys are kept in `declared`, so that it is not gone through again.
    pub(super) fn declare(
        &self,
        rank: usize,
        name: &str,
        declared: &mut Option<Vec<ObjectKey<'static>>>,
    ) -> bool {
        if let Some(keys) = declared {
            return keys.iter().any(|key| declares(*key, name));
        }
        let mut is_declared = false;
        let mut has_map = false;
        (self.visit)(rank, &mut |key| {
            is_declared |= declares(key, name);
            has_map |= matches!(key, ObjectKey::Free(_));
        });
        if has_map {
            let keys = declared.insert(Vec::new());
            (self.visit)(rank, &mut |key| match key {
                ObjectKey::Declared(key) => keys.push(ObjectKey::Declared(key)),
                ObjectKey::Prefixed(record) => keys.push(ObjectKey::Prefixed(record)),
                ObjectKey::Free(_) => {}
            });
        }
        is_declared
    }
}

fn declares(key: ObjectKey<'_>, name: &str) -> bool {
    match key {
        ObjectKey::Declared(key) => key.answers_to(name, Dialect::Json),
        ObjectKey::Prefixed(record) => record.reads(name, Dialect::Json),
        ObjectKey::Free(_) => false,
    }
}
