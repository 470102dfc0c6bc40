//! Maps: `HashMap`, `BTreeMap`, and those of users.

use std::any::Any;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::{BuildHasher, Hash};

use super::collection::names as __c;
use super::deletions::{self, Deletions};
use crate::contract::protected::Search;
use crate::contract::{
    Addressed, Assignment, Change, Coercion, ItemPlan, Job, Kind, Patch, Plans, Reader, Reading, Writing,
};
use crate::data::{Found, KeyVisit, Numeral, ObjectKey};
use crate::description::Type;
use crate::errors::{Error, Expected, Failed, PathLevel, Report, messages};
use crate::wire::{EntryKey, Wanted, Writer, scan};

/// A map of your own. [`map_type!`](crate::extend::map_type) makes it fit for a field.
///
/// It is read by inserting each entry into its `Default`, in the order of the input.
pub trait Map: Default + 'static {
    /// The type of a key: text, a number, or anything else that is written as one scalar.
    type Key: 'static;
    /// The type of a value: any that a field can have.
    type Value: 'static;

    /// The entries, in the order that they are written in.
    fn entries(&self) -> impl ExactSizeIterator<Item = (&Self::Key, &Self::Value)>;

    /// The value that a patch merges into, if the key is there.
    fn value_mut(&mut self, key: &Self::Key) -> Option<&mut Self::Value>;

    /// Adds an entry, and gives the value that the key had. Reading reports that as `duplicate_field`.
    /// An error, as when the map is full, is reported at the key, and should not quote the input.
    fn put(&mut self, key: Self::Key, value: Self::Value) -> Result<Option<Self::Value>, Error>;

    /// Removes an entry, if the key is there, as a patch's null does.
    fn delete(&mut self, key: &Self::Key);

    /// Makes room for as many entries more as `ahead` expects.
    #[doc(hidden)]
    fn __reserve(&mut self, ahead: impl FnOnce() -> usize) {
        _ = ahead;
    }

    /// The value of `key`, or `None` in the place of the answer if only `entries` can give that.
    #[doc(hidden)]
    fn __get(&self, key: &Self::Key) -> Option<Option<&Self::Value>> {
        _ = key;
        None
    }

    /// What removes the keys that one patch nulls.
    #[doc(hidden)]
    fn __deletions() -> impl Deletions<Self> {
        deletions::OneByOne
    }
}

/// Each growth of a hash table hashes every key again, so a map of this size looks at how much is to come.
const LOOKS_AHEAD_AT: usize = 48;

/// Reads the key whose value stands here. Plain text needs no second look.
#[inline(always)]
fn read_key<'a, K: 'static, P: ItemPlan<K>>(
    reader: &mut Reader<'a>,
    plan: &P,
    sent: &EntryKey<'a>,
    is_prefixed: bool,
) -> Result<K, Failed> {
    let mut key = None::<K>;
    if let Some(text) =
        (&mut key as &mut dyn Any).downcast_mut::<Option<String>>().filter(|_| plan.reads_plainly())
    {
        *text = Some(sent.name.as_ref().to_owned());
    }
    match key {
        Some(key) => Ok(key),
        None => read_any_key(reader, plan, sent, is_prefixed),
    }
}

fn read_any_key<'a, K, P: ItemPlan<K>>(
    reader: &mut Reader<'a>,
    plan: &P,
    sent: &EntryKey<'a>,
    is_prefixed: bool,
) -> Result<K, Failed> {
    let value = reader.cursor.position();
    let mark = reader.report.mark();
    let key = if P::KIND != Kind::Text
        && plan.is_like_serde()
        && !reader.cursor.is_form()
        && !is_json_of(P::KIND, &sent.name)
    {
        Err(reader
            .report
            .add(|| messages::unreadable(Expected("key", "a key as JSON writes it"), Found::Text, "")))
    } else if is_prefixed {
        reader.read_key_apart(&sent.name, |reader| plan.read(reader, Reading))
    } else {
        reader.cursor.go_to(sent.position);
        reader.with_coercion(Coercion::Always, |reader| plan.read(reader, Reading))
    };
    reader.cursor.go_to(value);
    reader.report.blame_key(mark);
    key
}

/// serde_json reads a number or a boolean from a key only in the one spelling that JSON has.
fn is_json_of(kind: Kind, key: &str) -> bool {
    match kind {
        Kind::Integer => scan::is_number(key) && Numeral::Text(key.into()).is_written_whole(),
        Kind::Number => scan::is_number(key),
        Kind::Bool => key == "true" || key == "false",
        _ => true,
    }
}

fn check_key<K>(report: &mut Report<'_>, plan: &impl ItemPlan<K>, key: &K) {
    let mark = report.mark();
    plan.check(report, key);
    report.blame_key(mark);
}

fn key_text<K>(plan: &impl ItemPlan<K>, key: &K) -> String {
    Writer::key_text(|writer| plan.write(writer, key))
}

/// Hands `visit` each key, as it is written.
pub fn visit_map_keys<M: Map>(map: &M, plan: &impl ItemPlan<M::Key>, visit: &mut KeyVisit<'_>) {
    for (key, _) in map.entries() {
        match (key as &dyn Any).downcast_ref::<String>() {
            Some(text) if plan.writing() == Writing::Exact => visit(ObjectKey::Free(text)),
            _ => visit(ObjectKey::Free(&key_text(plan, key))),
        }
    }
}

/// The description of a map with these keys and values.
pub fn describe_map<K, S>(plans: &impl Plans<K, S>) -> Type {
    Type::Map { keys: plans.keys().member().into(), values: plans.items().member().into() }
}

/// Whether the entry here says nothing: a form's blank, or an undefined that cannot be stored.
fn is_void<S>(reader: &Reader<'_>, plan: &impl ItemPlan<S>) -> bool {
    !reader.cursor.at_plain_value() && plan.finds_nothing(reader)
}

/// Reads an object into a map.
pub fn read_map<K: 'static, S: 'static, M: Map<Key = K, Value = S>>(
    reader: &mut Reader<'_>,
    job: impl Job,
    plans: &impl Plans<K, S>,
) -> Result<M, Failed> {
    read_entries(reader, plans, |reader, _| plans.items().read(reader, job.for_entries()))
}

/// `read_value` is given the key, if that could be read.
#[inline(always)]
fn read_entries<K: 'static, S: 'static, M: Map<Key = K, Value = S>>(
    reader: &mut Reader<'_>,
    plans: &impl Plans<K, S>,
    mut read_value: impl FnMut(&mut Reader<'_>, Option<&K>) -> Result<S, Failed>,
) -> Result<M, Failed> {
    let mut map = M::default();
    let mut count = 0;
    let mut failures = 0;
    let is_prefixed = reader.is_prefixed();
    reader.claim_remaining_entries(|reader, sent| {
        if is_void(reader, plans.items()) {
            return reader.skip();
        }
        let entry = |reader: &mut Reader<'_>, key: Result<K, Failed>| {
            reader.report.proceed()?;
            if reader.at_removal() {
                return reader.skip().and(key.map(drop));
            }
            // A value may be large, so it is moved no more than it must be.
            let key = match key {
                Ok(key) => key,
                Err(Failed) => {
                    if let Ok(value) = &read_value(reader, None)
                        && reader.checks_built_parts()
                    {
                        plans.items().check(&mut reader.report, value);
                    }
                    return Err(Failed);
                }
            };
            let Ok(value) = read_value(reader, Some(&key)) else {
                if reader.checks_built_parts() {
                    check_key(&mut reader.report, plans.keys(), &key);
                }
                return Err(Failed);
            };
            match map.put(key, value) {
                Ok(None) => Ok(()),
                Ok(Some(_)) if plans.items().is_like_serde() => Ok(()),
                Ok(Some(_)) => Err(reader.report.add(messages::duplicate_field)),
                Err(error) => Err(reader.report.add(|| error)),
            }
        };
        let mark = reader.report.mark();
        let key = read_key(reader, plans.keys(), sent, is_prefixed);
        failures += usize::from({ entry }(reader, key).is_err());
        count += 1;
        if count == LOOKS_AHEAD_AT {
            map.__reserve(|| reader.cursor.entries_ahead());
        }
        reader.report.leave(mark, || PathLevel::key(&sent.name, 0))
    })?;
    if failures == 0 {
        return Ok(map);
    }
    if reader.checks_built_parts() {
        check_map(&map, &mut reader.report, plans);
    }
    reader.report.collections.note_failed_size(map.entries().len() + failures);
    Err(Failed)
}

/// Validates each key and each value.
pub fn check_map<K: 'static, S: 'static>(
    map: &impl Map<Key = K, Value = S>,
    report: &mut Report<'_>,
    plans: &impl Plans<K, S>,
) {
    let mut written = (plans.keys().writing() == Writing::MayMerge).then(HashSet::new);
    for (key, value) in map.entries() {
        let mark = report.mark();
        check_key(report, plans.keys(), key);
        if written.as_mut().is_some_and(|written| !written.insert(key_text(plans.keys(), key))) {
            report.add(messages::duplicate_field);
        }
        plans.items().check(report, value);
        if report.leave(mark, || PathLevel::key(&key_text(plans.keys(), key), 0)).is_err() {
            return;
        }
    }
}

/// Writes the entries as an object.
pub fn write_map<K: 'static, S: 'static>(
    map: &impl Map<Key = K, Value = S>,
    writer: &mut Writer<'_>,
    plans: &impl Plans<K, S>,
) {
    let braces = writer.begin_object();
    let write = |writer: &mut Writer<'_>, key: &K, value: &S| {
        if plans.items().is_written(writer, value) {
            write_key(writer, plans.keys(), key);
            plans.items().write(writer, value);
        }
    };
    let wanted = match writer.wanted() {
        Wanted::Nothing => return writer.end_object(braces),
        Wanted::Key(text) if plans.keys().writing() == Writing::Exact => plain_key(text),
        _ => None,
    };
    match wanted.as_ref().and_then(|key| Some((key, map.__get(key)?))) {
        Some((key, value)) => value.into_iter().for_each(|value| write(writer, key, value)),
        None => map.entries().for_each(|(key, value)| write(writer, key, value)),
    }
    writer.end_object(braces);
}

#[inline(always)]
fn write_key<K: 'static>(writer: &mut Writer<'_>, plan: &impl ItemPlan<K>, key: &K) {
    match (key as &dyn Any).downcast_ref::<String>() {
        Some(text) if plan.writing() == Writing::Exact => writer.text_key(text),
        _ => writer.key_from(|writer| plan.write(writer, key)),
    }
}

/// The key that is written as `text`, if its type is one that needs no reader to find that.
#[inline]
fn plain_key<K: 'static>(text: &str) -> Option<K> {
    let mut key = None::<K>;
    macro_rules! parse {
        ($($plain:ty),*) => {$(
            if let Some(plain) = (&mut key as &mut dyn Any).downcast_mut::<Option<$plain>>() {
                *plain = text.parse().ok();
            }
        )*};
    }
    parse!(String, u16, u32, u64, usize, i16, i32, i64);
    #[cfg(feature = "uuid")]
    parse!(uuid::Uuid);
    key
}

/// Applies a patch to a map, entry by entry, or follows the path of `set_attr` into it.
pub fn merge_map<K: 'static, S: 'static, M: Map<Key = K, Value = S>>(
    map: &mut M,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    plans: &impl Plans<K, S>,
) -> Result<(), Failed> {
    match change {
        Change::Patch(patch) if patch.is_whole() => replace_map(map, reader, patch.for_entries(), plans),
        Change::Patch(patch) => patch_map(map, reader, patch.for_entries(), plans),
        Change::Assign(assignment) => assign_entry(map, reader, assignment, plans)
            .unwrap_or_else(|| assignment.replace(map, reader, |reader| read_map(reader, Reading, plans))),
    }
}

/// Makes a map of the entries that were sent. The value of a key that was there is merged into.
fn replace_map<K: 'static, S: 'static, M: Map<Key = K, Value = S>>(
    map: &mut M,
    reader: &mut Reader<'_>,
    patch: Patch<'_>,
    plans: &impl Plans<K, S>,
) -> Result<(), Failed> {
    let plan = plans.items();
    let reads_back = plan.reads_back(reader);
    let sent = read_entries(reader, plans, |reader, key| {
        let stored = key.filter(|_| !reads_back).and_then(|key| map.value_mut(key));
        match stored.and_then(|stored| plan.copy(stored, reader.report.context)) {
            Some(mut value) => plan.merge(reader, Change::Patch(patch), &mut value).map(|()| value),
            None => plan.read(reader, patch),
        }
    });
    patch.replace(map, sent)
}

/// Works out the computed fields of each value.
pub fn recompute_map<K: 'static, S: 'static>(
    map: &mut impl Map<Key = K, Value = S>,
    reader: &mut Reader<'_>,
    plans: &impl Plans<K, S>,
) {
    if !plans.items().protects(&mut Search::default()) {
        return;
    }
    let keys: Vec<_> =
        map.entries().filter_map(|(key, _)| plans.keys().copy(key, reader.report.context)).collect();
    for key in keys {
        map.value_mut(&key).into_iter().for_each(|value| plans.items().recompute(reader, value));
    }
}

fn patch_map<K: 'static, S: 'static, M: Map<Key = K, Value = S>>(
    map: &mut M,
    reader: &mut Reader<'_>,
    patch: Patch<'_>,
    plans: &impl Plans<K, S>,
) -> Result<(), Failed> {
    let is_prefixed = reader.is_prefixed();
    let mut seen = HashSet::new();
    let mut outcome = Ok(());
    let mut deletions = M::__deletions();
    let walked = reader.claim_remaining_entries(|reader, sent| {
        let is_void = reader.cursor.found() == Found::Undefined || is_void(reader, plans.items());
        // A blank that empties a list says something, if the map has that list.
        if is_void && !reader.cursor.at_emptied_list() {
            return reader.skip();
        }
        let mark = reader.report.mark();
        let merged = match read_key(reader, plans.keys(), sent, is_prefixed) {
            Ok(key) if is_void && map.value_mut(&key).is_none() => reader.skip(),
            Ok(key) if seen.insert(key_text(plans.keys(), &key)) => {
                if reader.at_removal() {
                    deletions.delete(map, &key);
                    reader.skip()
                } else {
                    patch_entry(map, reader, patch, plans.items(), key)
                }
            }
            Ok(_) => Err(reader.refuse(messages::duplicate_field)),
            Err(Failed) => reader.skip().and(Err(Failed)),
        };
        outcome = outcome.and(merged);
        patch.note(Addressed::Value);
        reader.report.leave(mark, || PathLevel::key(&sent.name, 0))
    });
    deletions.finish(map);
    walked.and(outcome)
}

/// Merges into the entry of `key`, or adds it.
fn patch_entry<K: 'static, S: 'static>(
    map: &mut impl Map<Key = K, Value = S>,
    reader: &mut Reader<'_>,
    patch: Patch<'_>,
    plan: &impl ItemPlan<S>,
    key: K,
) -> Result<(), Failed> {
    if let Some(value) = map.value_mut(&key) {
        return plan.merge(reader, Change::Patch(patch), value);
    }
    let value = plan.read(reader, patch)?;
    map.put(key, value).map(drop).map_err(|error| reader.report.add(|| error))
}

/// `None` if the path ends at the map.
fn assign_entry<K: 'static, S: 'static>(
    map: &mut impl Map<Key = K, Value = S>,
    reader: &mut Reader<'_>,
    assignment: Assignment<'_>,
    plans: &impl Plans<K, S>,
) -> Option<Result<(), Failed>> {
    assignment.descend(reader, |reader, segment, rest| {
        let key = reader.read_key_apart(&segment.to_key(), |reader| plans.keys().read(reader, Reading))?;
        if let Some(value) = map.value_mut(&key) {
            return plans.items().merge(reader, Change::Assign(rest), value);
        }
        let value = rest.read(reader, |reader| plans.items().read(reader, Reading))?;
        map.put(key, value).map(drop).map_err(|error| reader.report.add(|| error))
    })
}

/// Implements `Collection` and `FieldValue` for a `Map`.
#[doc(hidden)]
#[macro_export]
macro_rules! __collection_from_map {
    ([$($generics:tt)*] $map:ty, $key:ty, $value:ty) => {
        impl<$($generics)*> __c::Collection for $map {
            type Key = $key;
            type Item = $value;
            const KIND: __c::Kind = __c::Kind::Map;

            fn empty() -> __c::Option<Self> {
                __c::Some(::std::default::Default::default())
            }

            fn read(
                reader: &mut __c::Reader<'_>,
                job: impl __c::Job,
                plans: &impl __c::Plans<$key, $value>,
                _: &__c::ValueOptions,
            ) -> __c::Result<Self, __c::Failed> {
                __c::read_map(reader, job, plans)
            }

            fn check(&self, report: &mut __c::Report<'_>, plans: &impl __c::Plans<$key, $value>) {
                __c::check_map(self, report, plans);
            }

            fn write(&self, writer: &mut __c::Writer<'_>, plans: &impl __c::Plans<$key, $value>) {
                __c::write_map(self, writer, plans);
            }

            fn describe(plans: &impl __c::Plans<$key, $value>, _: &__c::ValueOptions) -> __c::Type {
                __c::describe_map(plans)
            }

            fn visit_keys(&self, plans: &impl __c::Plans<$key, $value>, visit: &mut __c::KeyVisit<'_>) {
                __c::visit_map_keys(self, plans.keys(), visit);
            }

            fn merge(
                &mut self,
                reader: &mut __c::Reader<'_>,
                change: __c::Change<'_>,
                plans: &impl __c::Plans<$key, $value>,
                _: &__c::ValueOptions,
            ) -> __c::Result<(), __c::Failed> {
                __c::merge_map(self, reader, change, plans)
            }

            fn recompute(&mut self, reader: &mut __c::Reader<'_>, plans: &impl __c::Plans<$key, $value>) {
                __c::recompute_map(self, reader, plans);
            }
        }

        impl<$($generics)*> __c::Keyed for $map {}

        $crate::__field_value_from_collection!([$($generics)*] $map, $key, $value, __c::Some(<<$value as __c::Slot>::Value as __c::FieldValue>::KIND.map_record()));
    };
}

macro_rules! maps {
    ($([$($generics:tt)*] $map:ty, $remove:ident $(, $reserve:ident $(, $deletions:ty)?)?;)*) => {$(
        impl<$($generics)*> Map for $map {
            type Key = K;
            type Value = S;

            fn entries(&self) -> impl ExactSizeIterator<Item = (&K, &S)> {
                self.iter()
            }

            fn value_mut(&mut self, key: &K) -> Option<&mut S> {
                self.get_mut(key)
            }

            #[inline]
            fn put(&mut self, key: K, value: S) -> Result<Option<S>, Error> {
                Ok(self.insert(key, value))
            }

            fn __get(&self, key: &K) -> Option<Option<&S>> {
                Some(self.get(key))
            }

            fn delete(&mut self, key: &K) {
                self.$remove(key);
            }

            $(fn __reserve(&mut self, ahead: impl FnOnce() -> usize) {
                self.$reserve(ahead());
            }

            $(fn __deletions() -> impl Deletions<Self> {
                <$deletions>::default()
            })?)?
        }

        __collection_from_map!([$($generics)*] $map, K, S);
    )*};
}

maps! {
    [K: Eq + Hash + 'static, S: 'static, H: BuildHasher + Default + 'static] HashMap<K, S, H>, remove, reserve;
    [K: Ord + 'static, S: 'static] BTreeMap<K, S>, remove;
}

#[cfg(feature = "indexmap")]
maps! {
    [K: Eq + Hash + 'static, S: 'static, H: BuildHasher + Default + 'static] indexmap::IndexMap<K, S, H>, shift_remove, reserve, deletions::Swapped;
}
