//! `HashSet` and `BTreeSet`.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::{BuildHasher, Hash};

use super::collection::names as __c;
use super::list::{check_items, read_items, write_items};
use crate::contract::protected::Search;
use crate::contract::{
    Change, Collection, ItemPlan, ItemSource, Job, Kind, NewItems, Plans, Reader, Reading, StoredItems,
    describe_list,
};
use crate::data::{Input, Output, ValueOptions};
use crate::description::{ListKind, Type};
use crate::errors::{Failed, Report, messages};
use crate::wire::Writer;

/// Reads a list whose items all differ. `repeat` finds the indexes of two that do not.
///
/// A set forgets where its items stood, so under `parse` they are checked here.
fn read_distinct<S>(
    reader: &mut Reader<'_>,
    job: impl Job,
    source: impl ItemSource<S>,
    plan: &impl ItemPlan<S>,
    options: &ValueOptions,
    repeat: impl FnOnce(&[S]) -> Option<(usize, usize)>,
) -> Result<Vec<S>, Failed> {
    let items: Vec<S> = read_items(reader, job, source, plan, options, ListKind::Set)?;
    if reader.checks_rules() {
        reader
            .report
            .check_set_items(|report| check_items(report, plan, items.iter().enumerate(), ListKind::Set));
    }
    let Some((first, second)) = (!plan.is_like_serde()).then(|| repeat(&items)).flatten() else {
        return Ok(items);
    };
    reader.report.collections.note_failed_size(items.len());
    reader.report.enforce(|report| _ = report.add(|| messages::repeated_item(first, second)));
    Err(Failed)
}

/// For the items that have no fault. Those of the others were reported as they were read.
fn note_async_checks<'a, S: 'a>(
    report: &mut Report<'_>,
    plan: &impl ItemPlan<S>,
    items: impl Iterator<Item = &'a S>,
) {
    let sound: Vec<_> = items
        .enumerate()
        .filter(|(_, item)| report.passes(|report| plan.check_in_list(report, item)))
        .collect();
    check_items(report, plan, sound.into_iter(), ListKind::Set);
}

/// Writes the items in an order that depends on nothing but their values.
fn write_identity<'a, S: 'a>(
    writer: &mut Writer<'_>,
    plan: &impl ItemPlan<S>,
    items: impl Iterator<Item = &'a S>,
) {
    let mut trees: Vec<_> = items.map(|item| Writer::tree(writer.output, |w| plan.write(w, item))).collect();
    trees.sort_by_cached_key(|tree| format!("{tree:?}"));
    writer.splice(&Input::Array(trees));
}

/// What the order of a set's items comes from.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    Chance,
    Values,
    #[cfg(feature = "indexmap")]
    Insertion,
}

impl Order {
    /// Whether `output` needs another.
    fn is_sorted_for(self, output: Output) -> bool {
        match output {
            Output::Identity | Output::Visible => true,
            Output::Changes | Output::Ordered | Output::Marked => self == Self::Chance,
            _ => false,
        }
    }
}

/// A closure that finds the indexes of two equal items, by way of a map of this kind.
macro_rules! first_repeat {
    ($map:ident) => {
        |items: &[S]| {
            let mut seen = $map::new();
            items.iter().enumerate().find_map(|(index, item)| Some((seen.insert(item, index)?, index)))
        }
    };
}

macro_rules! sets {
    ($([$($bounds:tt)*] [$($generics:tt)*] $set:ty, $map:ident, $order:ident;)*) => {$(
        impl<S: 'static + $($bounds)*, $($generics)*> Collection for $set {
            type Key = usize;
            type Item = S;
            const KIND: Kind = Kind::List;

            fn empty() -> Option<Self> {
                Some(Self::default())
            }

            fn read(reader: &mut Reader<'_>, job: impl Job, plans: &impl Plans<usize, S>, options: &ValueOptions) -> Result<Self, Failed> {
                read_distinct(reader, job, NewItems, plans.items(), options, first_repeat!($map)).map(Self::from_iter)
            }

            fn merge(&mut self, reader: &mut Reader<'_>, change: Change<'_>, plans: &impl Plans<usize, S>, options: &ValueOptions) -> Result<(), Failed> {
                match change {
                    Change::Patch(patch) => {
                        let stored = StoredItems::new(self.iter(), patch);
                        let sent = read_distinct(reader, patch, stored, plans.items(), options, first_repeat!($map));
                        patch.replace(self, sent.map(Self::from_iter))
                    }
                    Change::Assign(assignment) => {
                        assignment.replace(self, reader, |reader| Collection::read(reader, Reading, plans, options))
                    }
                }
            }

            fn recompute(&mut self, reader: &mut Reader<'_>, plans: &impl Plans<usize, S>) {
                if plans.items().protects(&mut Search::default()) {
                    let mut items = Vec::from_iter(std::mem::take(self));
                    items.iter_mut().for_each(|item| plans.items().recompute(reader, item));
                    self.extend(items);
                }
            }

            fn check(&self, report: &mut Report<'_>, plans: &impl Plans<usize, S>) {
                if !report.collections.has_set_fault() {
                    check_items(report, plans.items(), self.iter().enumerate(), ListKind::Set);
                } else if report.is_async() {
                    note_async_checks(report, plans.items(), self.iter());
                }
            }

            fn write(&self, writer: &mut Writer<'_>, plans: &impl Plans<usize, S>) {
                match Order::$order.is_sorted_for(writer.output) {
                    true => write_identity(writer, plans.items(), self.iter()),
                    false => write_items(writer, plans.items(), self.iter()),
                }
            }

            fn describe(plans: &impl Plans<usize, S>, options: &ValueOptions) -> Type {
                describe_list(ListKind::Set, plans.items().member(), options)
            }
        }

        crate::__field_value_from_collection!([S: 'static + $($bounds)*, $($generics)*] $set, usize, S, None);
    )*};
}

sets! {
    [Eq + Hash] [H: BuildHasher + Default + 'static] HashSet<S, H>, HashMap, Chance;
    [Ord] [] BTreeSet<S>, BTreeMap, Values;
}

#[cfg(feature = "indexmap")]
sets! {
    [Eq + Hash] [H: BuildHasher + Default + 'static] indexmap::IndexSet<S, H>, HashMap, Insertion;
}
