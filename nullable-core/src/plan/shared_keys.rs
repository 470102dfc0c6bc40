//! A flattened map may come to hold a key that belongs to a field beside it: by a key transform, by a
//! change of variant, or by hand. That makes the model invalid, and the entry is never written.

use smallvec::SmallVec;

use super::{Codec, Plan};
use crate::data::{Dialect, Field, Key, KeyVisit, ObjectKey, Record, Storage, spelling};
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

    /// Calls `visit` on each key of a map in this field that another field declares.
    #[inline]
    fn visit_contested_keys(&self, value: &St::Value, others: &OtherKeys<'_>, mut visit: impl FnMut(&str)) {
        let mut neighbours = others.beside(self.declared.key.rank);
        self.codec.visit_keys(value, &mut |key| {
            if let ObjectKey::Free(name) = key
                && neighbours.have(name)
            {
                visit(name);
            }
        });
    }

    /// Whether a map in this field has a key that another field declares.
    #[inline]
    pub(super) fn has_contested_key(&self, value: &St::Value, others: &OtherKeys<'_>) -> bool {
        let mut has_one = false;
        self.visit_contested_keys(value, others, |_| has_one = true);
        has_one
    }

    /// The keys that this field would write, and that belong to another.
    #[inline]
    pub(super) fn contested_keys(&self, value: &St::Value, others: &OtherKeys<'_>) -> Vec<String> {
        let mut contested = Vec::new();
        if const { Self::KEYS.has_free_keys() } {
            self.visit_contested_keys(value, others, |name| contested.push(name.to_owned()));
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

    /// The fields other than that of `rank`.
    #[inline]
    pub(super) fn beside(&self, rank: usize) -> Neighbours<'_> {
        Neighbours { others: self, rank, records: None, sketch: u64::MAX }
    }
}

/// The fields beside a flattened one.
pub(super) struct Neighbours<'k> {
    others: &'k OtherKeys<'k>,
    rank: usize,
    /// They are gathered once, at the first question, since that goes through any other map among the fields.
    records: Option<SmallVec<[&'static Record; 4]>>,
    /// A name that shares no bit with this is none of theirs.
    sketch: u64,
}

impl Neighbours<'_> {
    /// Whether one of them has the key `name`.
    #[inline]
    pub(super) fn have(&mut self, name: &str) -> bool {
        spelling::sketch(name) & self.sketch != 0 && self.search(name)
    }

    #[inline(never)]
    fn search(&mut self, name: &str) -> bool {
        let records = match &mut self.records {
            Some(records) => records,
            None => {
                let records = self.records.insert(SmallVec::new());
                self.sketch = 0;
                (self.others.visit)(self.rank, &mut |key| {
                    if let ObjectKey::Declared(record) = key {
                        self.sketch |= if record.prefix.is_some() { u64::MAX } else { record.index.sketch };
                        records.push(record);
                    }
                });
                records
            }
        };
        let sketch = spelling::sketch(name);
        let is_it = |key: &Key| key.sketch & sketch != 0 && key.answers_to(name, Dialect::Json);
        sketch & self.sketch != 0
            && records.iter().any(|record| match record.prefix {
                Some(_) => record.reads(name, Dialect::Json),
                None => record.keys.iter().any(is_it),
            })
    }
}
