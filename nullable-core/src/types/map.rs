//! `HashMap` and `BTreeMap`.

use std::any::Any;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::{BuildHasher, Hash};

use super::collection::value_from_collection;
use super::{Collection, Keyed, Kind, Style, Value};
use crate::errors::faults::{self, Found};
use crate::errors::{Failed, Hop, Report};
use crate::model::{KeyVisit, ObjectKey, Record};
use crate::options::Accepts;
use crate::plan::{Items, Plans, Writing};
use crate::presence::Slot;
use crate::reader::{Coercion, Purpose, Reader, Spot};
use crate::shape::Shape;
use crate::writer::Writer;

/// What the two maps have in common.
trait Map<K: 'static, S: 'static>: Default {
    fn entries(&self) -> impl Iterator<Item = (&K, &S)>;
    fn value_mut(&mut self, key: &K) -> Option<&mut S>;
    fn put(&mut self, key: K, value: S) -> Option<S>;
    fn delete(&mut self, key: &K);
}

/// Reads the key at `spot`, and comes back.
fn read_key<'a, K>(reader: &mut Reader<'a>, plan: &impl Items<K>, spot: Spot<'a>) -> Result<K, Failed> {
    let (value, mark) = (reader.spot(), reader.report.mark());
    reader.go_to(spot);
    let key = reader.with_coercion(Coercion::Always, |reader| plan.read(reader));
    reader.go_to(value);
    reader.report.blame_key(mark);
    key
}

fn check_key<K>(report: &mut Report<'_>, plan: &impl Items<K>, key: &K) {
    let mark = report.mark();
    plan.check(report, key);
    report.blame_key(mark);
}

fn key_text<K>(plan: &impl Items<K>, key: &K) -> String {
    Writer::key_text(|writer| plan.write(writer, key))
}

fn visit_key<K: 'static>(plan: &impl Items<K>, key: &K, visit: &mut KeyVisit<'_>) {
    match (key as &dyn Any).downcast_ref::<String>() {
        Some(text) if plan.writing() == Writing::Exact => visit(ObjectKey::Free(text)),
        _ => visit(ObjectKey::Free(&key_text(plan, key))),
    }
}

/// Whether the entry here says nothing: a form's blank, or an undefined that cannot be stored.
fn is_void<S>(reader: &Reader<'_>, plan: &impl Items<S>) -> bool {
    !reader.at_plain_value() && plan.finds_nothing(reader)
}

fn read_map<K: 'static, S: 'static, M: Map<K, S>>(
    reader: &mut Reader<'_>,
    plans: &impl Plans<K, S>,
) -> Result<M, Failed> {
    let (mut map, mut failures) = (M::default(), 0);
    reader.open_entries(&mut |reader, sent| {
        if is_void(reader, plans.items()) {
            return reader.skip();
        }
        let entry = |reader: &mut Reader<'_>, key: Result<K, Failed>| {
            reader.report.proceed()?;
            if reader.purpose == Purpose::Patch && reader.found() == Found::Null {
                return reader.skip().and(key.map(drop));
            }
            match (key, plans.items().read(reader)) {
                (Ok(key), Ok(value)) => match map.put(key, value) {
                    Some(_) => Err(reader.report.add(faults::duplicate_field)),
                    None => Ok(()),
                },
                (key, value) if reader.salvages() => {
                    key.iter().for_each(|key| check_key(&mut reader.report, plans.keys(), key));
                    value.iter().for_each(|value| plans.items().check(&mut reader.report, value));
                    Err(Failed)
                }
                _ => Err(Failed),
            }
        };
        let mark = reader.report.mark();
        let key = read_key(reader, plans.keys(), sent.spot);
        failures += usize::from({ entry }(reader, key).is_err());
        reader.report.leave(mark, || Hop::key(&sent.name, 0))
    })?;
    if failures == 0 {
        return Ok(map);
    }
    if reader.salvages() {
        check_map(&map, &mut reader.report, plans);
    }
    reader.failed_size = Some(map.entries().count() + failures);
    Err(Failed)
}

fn check_map<K: 'static, S: 'static>(
    map: &impl Map<K, S>,
    report: &mut Report<'_>,
    plans: &impl Plans<K, S>,
) {
    let mut written = (plans.keys().writing() == Writing::MayMerge).then(HashSet::new);
    for (key, value) in map.entries() {
        let mark = report.mark();
        check_key(report, plans.keys(), key);
        if written.as_mut().is_some_and(|written| !written.insert(key_text(plans.keys(), key))) {
            report.add(faults::duplicate_field);
        }
        plans.items().check(report, value);
        if report.leave(mark, || Hop::key(&key_text(plans.keys(), key), 0)).is_err() {
            return;
        }
    }
}

fn write_map<K: 'static, S: 'static>(map: &impl Map<K, S>, writer: &mut Writer, plans: &impl Plans<K, S>) {
    let braces = writer.begin_object();
    for (key, value) in map.entries() {
        if plans.items().is_written(writer, value) {
            writer.key_from(|writer| plans.keys().write(writer, key));
            plans.items().write(writer, value);
        }
    }
    writer.end_object(braces);
}

fn merge_entry<K: 'static, S: 'static>(
    map: &mut impl Map<K, S>,
    reader: &mut Reader<'_>,
    plan: &impl Items<S>,
    key: K,
) -> Result<(), Failed> {
    if reader.purpose == Purpose::Patch && reader.found() == Found::Null {
        map.delete(&key);
        return reader.skip();
    }
    match map.value_mut(&key) {
        Some(value) => plan.merge(reader, value),
        None => {
            let value = reader.fresh(|reader| plan.read(reader))?;
            map.put(key, value);
            Ok(())
        }
    }
}

fn merge_map<K: 'static, S: 'static, M: Map<K, S>>(
    map: &mut M,
    reader: &mut Reader<'_>,
    plans: &impl Plans<K, S>,
) -> Result<(), Failed> {
    if reader.purpose == Purpose::Assign {
        let Some(segment) = reader.turn() else {
            return reader.replace(map, |reader| read_map(reader, plans));
        };
        let step = |reader: &mut Reader<'_>| {
            let key = reader.read_apart(&segment.to_key(), |reader| plans.keys().read(reader))?;
            merge_entry(map, reader, plans.items(), key)
        };
        return reader.within(|| Hop::of(segment), step)?.ok_or(Failed);
    }
    let (mut seen, mut outcome) = (HashSet::new(), Ok(()));
    reader.open_entries(&mut |reader, sent| {
        if reader.found() == Found::Undefined || is_void(reader, plans.items()) {
            return reader.skip();
        }
        let mark = reader.report.mark();
        let merged = match read_key(reader, plans.keys(), sent.spot) {
            Ok(key) if seen.insert(key_text(plans.keys(), &key)) => {
                merge_entry(map, reader, plans.items(), key)
            }
            Ok(_) => Err(reader.refuse(faults::duplicate_field)),
            Err(Failed) => reader.skip().and(Err(Failed)),
        };
        outcome = outcome.and(merged);
        reader.patching.touched += 1;
        reader.report.leave(mark, || Hop::key(&sent.name, 0))
    })?;
    outcome
}

macro_rules! maps {
    ($([$($bounds:tt)*] [$($generics:tt)*] $map:ty;)*) => {$(
        impl<K: 'static + $($bounds)*, S: 'static, $($generics)*> Map<K, S> for $map {
            fn entries(&self) -> impl Iterator<Item = (&K, &S)> {
                self.iter()
            }

            fn value_mut(&mut self, key: &K) -> Option<&mut S> {
                self.get_mut(key)
            }

            fn put(&mut self, key: K, value: S) -> Option<S> {
                self.insert(key, value)
            }

            fn delete(&mut self, key: &K) {
                self.remove(key);
            }
        }

        impl<K: 'static + $($bounds)*, S: 'static, $($generics)*> Collection for $map {
            type Key = K;
            type Item = S;
            const KIND: Kind = Kind::Map;

            fn empty() -> Option<Self> {
                Some(Self::default())
            }

            fn read(reader: &mut Reader<'_>, plans: &impl Plans<K, S>, _: &Style) -> Result<Self, Failed> {
                read_map(reader, plans)
            }

            fn check(&self, report: &mut Report<'_>, plans: &impl Plans<K, S>) {
                check_map(self, report, plans);
            }

            fn write(&self, writer: &mut Writer, plans: &impl Plans<K, S>) {
                write_map(self, writer, plans);
            }

            fn shape(plans: &impl Plans<K, S>, _: &Style) -> Shape {
                Shape::Map { keys: plans.keys().member().into(), values: plans.items().member().into() }
            }

            fn visit_keys(&self, plans: &impl Plans<K, S>, visit: &mut KeyVisit<'_>) {
                self.keys().for_each(|key| visit_key(plans.keys(), key, visit));
            }

            fn merge(&mut self, reader: &mut Reader<'_>, plans: &impl Plans<K, S>, _: &Style) -> Result<(), Failed> {
                merge_map(self, reader, plans)
            }
        }

        impl<K: 'static + $($bounds)*, S: 'static, $($generics)*> Keyed for $map {}

        value_from_collection!([K: Value + $($bounds)*, S: Slot, $($generics)*] $map, K, S, Some(&Record::OPEN));

        impl<C, K: Accepts<C>, S: Accepts<C>, $($generics)*> Accepts<C> for $map {}
    )*};
}

maps! {
    [Eq + Hash] [H: BuildHasher + Default + 'static] HashMap<K, S, H>;
    [Ord] [] BTreeMap<K, S>;
}
