//! A flattened map may come to hold a key that belongs to a field beside it: by a key transform, by a
//! change of variant, or by hand. That makes the model invalid, and the entry is never written.

use std::collections::HashSet;

use super::{Codec, Plan};
use crate::data::{Dialect, Field, Input, KeyVisit, ObjectKey, Output, Storage};
use crate::errors::{PathLevel, Report, messages};
use crate::wire::Writer;

/// The keys in an object that are not a flattened field's own.
pub struct OtherKeys<'k> {
    /// The enum's tag, if no compile error keeps the field from declaring it too.
    pub tag: Option<&'static str>,
    /// Visits them, for the field of a rank.
    pub visit: &'k dyn Fn(usize, &mut KeyVisit<'_>),
}

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// An absent part has all the keys that would make it present.
    pub fn visit_keys(&self, slot: &S, visit: &mut KeyVisit<'_>) {
        match St::state(slot) {
            Field::Value(value) => self.codec.visit_keys(value, visit),
            _ => Self::KEYS.visit_keys(visit),
        }
    }

    /// The keys that this field would write, and that belong to another.
    #[inline]
    fn contested_keys(&self, value: &St::Value, others: &OtherKeys<'_>) -> Vec<String> {
        let mut contested = Vec::new();
        if const { Self::KEYS.has_free_keys() } {
            self.codec.visit_keys(value, &mut |key| {
                if let ObjectKey::Free(name) = key
                    && others.declare(self.key.rank, name)
                {
                    contested.push(name.to_owned());
                }
            });
        }
        let tag = others
            .tag
            .filter(|tag| Self::KEYS.reads(tag, Dialect::Json) && contested.iter().all(|key| key != tag));
        contested
            .extend(tag.filter(|tag| self.tree(Output::Json, value).get(tag).is_some()).map(String::from));
        contested
    }

    pub fn check_shared(&self, report: &mut Report<'_>, slot: &S, others: &OtherKeys<'_>) {
        self.check_flat(report, slot);
        let Field::Value(value) = St::state(slot) else { return };
        for key in self.contested_keys(value, others) {
            let mark = report.mark();
            report.add_at(|| PathLevel::key(&key, 0), messages::declared_key);
            report.nest_under(mark, &self.key);
        }
    }

    pub fn write_shared(&self, writer: &mut Writer, slot: &S, others: &OtherKeys<'_>) {
        let Field::Value(value) = St::state(slot) else { return };
        if self.is_hidden(writer) || self.is_omitted(writer, slot) || self.is_keyless(value) {
            return;
        }
        let contested = self.contested_keys(value, others);
        if contested.is_empty() {
            let start = writer.entry_count();
            writer.inlined(|writer| self.codec.write(value, writer, &self.options));
            return self.note_output_only(writer, start, slot);
        }
        let tree = Writer::tree(writer.output, |apart| {
            apart.shows_secrets = writer.shows_secrets;
            self.codec.write(value, apart, &self.options);
        });
        if let Input::Object(entries) = tree {
            let contested: HashSet<_> = contested.into_iter().collect();
            let rest = entries.into_iter().filter(|(key, _)| !contested.contains(key));
            writer.inlined(|writer| writer.input(&Input::Object(rest.collect())));
        }
    }
}

impl OtherKeys<'_> {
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
