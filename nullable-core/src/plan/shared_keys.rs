//! A flattened map may come to hold a key that belongs to a field beside it: by a key transform, by a
//! change of variant, or by hand. That makes the model invalid, and the entry is never written.

use super::{Codec, Plan};
use crate::data::{Dialect, Field, KeyVisit, ObjectKey, Output, Storage};

/// The keys in an object that are not a flattened field's own.
pub struct OtherKeys<'k> {
    /// The enum's tag, if no compile error keeps the field from declaring it too.
    pub tag: Option<&'static str>,
    /// Visits them, for the field of a rank.
    pub visit: &'k dyn Fn(usize, &mut KeyVisit<'_>),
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
            self.codec.visit_keys(value, &mut |key| {
                if let ObjectKey::Free(name) = key
                    && others.declare(self.declared.key.rank, name)
                {
                    contested.push(name.to_owned());
                }
            });
        }
        if let Some(tag) = others.tag
            && Self::KEYS.reads(tag, Dialect::Json)
            && contested.iter().all(|key| key != tag)
            && self.value_tree(Output::Json, value).get(tag).is_some()
        {
            contested.push(tag.to_owned());
        }
        contested
    }
}

impl OtherKeys<'_> {
    /// Whether a field other than that of `rank` has the key `name`.
    fn declare(&self, rank: usize, name: &str) -> bool {
        let mut is_declared = false;
        (self.visit)(rank, &mut |key| {
            is_declared |= match key {
                ObjectKey::Declared(key) => key.answers_to(name, Dialect::Json),
                ObjectKey::Prefixed(record) => record.reads(name, Dialect::Json),
                ObjectKey::Free(_) => false,
            };
        });
        is_declared
    }
}
