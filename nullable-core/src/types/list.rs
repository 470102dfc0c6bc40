//! Lists: `Vec`, `VecDeque`, slices, arrays, and those of users.

use std::collections::{HashMap, VecDeque};
use std::ops::Deref;

use smallvec::SmallVec;

use super::collection::names as __c;
use crate::contract::protected::Search;
use crate::contract::{
    Assignment, Change, Identity, ItemPlan, ItemSource, Job, NewItems, Nulls, NumberedPatch, Patch, Reader,
    Reading, StoredItems, no_such_path,
};
use crate::data::ValueOptions;
use crate::description::ListKind;
use crate::errors::{Error, Failed, PathLevel, Report, messages};
use crate::wire::{ListForm, OpenList, Wanted, Writer};

/// A list of your own. [`list_type!`](crate::extend::list_type) makes it fit for a field.
pub trait List: Sized + 'static {
    /// The type of an item: any that a field can have.
    type Item: 'static;

    /// Takes the items that were read, and keeps them all, in their order: the paths of errors count
    /// on that. An error here fails `new` as well as `parse`, is the list's only one, and should not
    /// quote the input.
    fn from_items(items: Vec<Self::Item>) -> Result<Self, Error>;

    /// The items, in order.
    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item> + Clone;

    /// The item that a path of `set_attr` leads to. Leave it out if a change to one item could break
    /// what `from_items` asks, such as an order: the list can then be replaced only as a whole.
    fn item_mut(&mut self, index: usize) -> Option<&mut Self::Item> {
        _ = index;
        None
    }

    #[doc(hidden)]
    const __KIND: ListKind = ListKind::Variable;

    /// Adds an item at the end, and says whether it could.
    #[doc(hidden)]
    fn __push(&mut self, _: Self::Item) -> bool {
        false
    }

    #[doc(hidden)]
    #[inline]
    fn __read(
        reader: &mut Reader<'_>,
        job: impl Job,
        source: impl ItemSource<Self::Item>,
        plan: &impl ItemPlan<Self::Item>,
        options: &ValueOptions,
    ) -> Result<Self, Failed> {
        Self::from_items(read_items(reader, job, source, plan, options, ListKind::Variable)?)
            .map_err(|error| reader.report.add(|| error))
    }
}

/// Where items are gathered. An array's stay off the heap.
pub(super) trait Buffer<S>: Default + Deref<Target = [S]> {
    fn add(&mut self, item: S);
}

impl<S> Buffer<S> for Vec<S> {
    #[inline]
    fn add(&mut self, item: S) {
        self.push(item);
    }
}

impl<S, const N: usize> Buffer<S> for SmallVec<[S; N]> {
    fn add(&mut self, item: S) {
        self.push(item);
    }
}

/// Reads the items of a list. If one fails, those that were built are checked here.
#[inline]
pub(super) fn read_items<S, B: Buffer<S>>(
    reader: &mut Reader<'_>,
    job: impl Job,
    mut source: impl ItemSource<S>,
    plan: &impl ItemPlan<S>,
    options: &ValueOptions,
    kind: ListKind,
) -> Result<B, Failed> {
    let form = match kind {
        ListKind::Fixed(length) if reader.cursor.is_form() => ListForm::Placed(length),
        _ if options.accept_scalar => ListForm::OrSingle,
        _ => ListForm::Listed,
    };
    source.survey(reader, plan, form);
    if reader.cursor.pass_empty_list() {
        return Ok(B::default());
    }
    let mut list = OpenList::NONE;
    reader.open_list(&mut list, form)?;
    if kind == ListKind::Variable {
        job.check_numbers(reader, &list, || plan.blanks()).inspect_err(|Failed| reader.cursor.ascend())?;
    }
    let mut items = B::default();
    // The indexes of the items that have failed.
    let mut gaps = Vec::new();
    reader.with_nulls(Nulls::Values, |reader| {
        reader.each_item(&mut list, |reader| {
            if reader.cursor.is_form() && reader.cursor.at_dropped_item(plan.blanks()) {
                return Ok(());
            }
            let mark = reader.report.mark();
            let index = items.len() + gaps.len();
            match source.item(reader, job, plan) {
                Ok(item) => items.add(item),
                Err(Failed) => gaps.push(index),
            }
            reader.report.leave(mark, move || level(index, plan, kind))
        })
    })?;
    if gaps.is_empty() { Ok(items) } else { Err(check_built(reader, plan, &items, &gaps, kind)) }
}

fn level<S>(index: usize, plan: &impl ItemPlan<S>, kind: ListKind) -> PathLevel {
    match kind {
        ListKind::Fixed(_) => PathLevel::index(index),
        _ => PathLevel::item(index, plan.blanks()),
    }
}

#[cold]
#[inline(never)]
fn check_built<S>(
    reader: &mut Reader<'_>,
    plan: &impl ItemPlan<S>,
    items: &[S],
    gaps: &[usize],
    kind: ListKind,
) -> Failed {
    if reader.checks_built_parts() {
        let indexes = (0..).filter(|index| gaps.binary_search(index).is_err());
        check_items(&mut reader.report, plan, indexes.zip(items), kind);
    }
    reader.report.collections.note_failed_size(items.len() + gaps.len());
    Failed
}

/// Validates each item, with its index in the path.
#[inline]
pub fn check_items<'a, S: 'a>(
    report: &mut Report<'_>,
    plan: &impl ItemPlan<S>,
    items: impl Iterator<Item = (usize, &'a S)>,
    kind: ListKind,
) {
    let mut seen = None;
    for (index, item) in items {
        if let Some(identity) = plan.identity(item).filter(Identity::is_given) {
            refuse_repeat(report, seen.get_or_insert_default(), identity, index);
        }
        let mark = report.mark();
        plan.check_in_list(report, item);
        if report.leave(mark, || level(index, plan, kind)).is_err() {
            return;
        }
    }
}

/// No two items share an identity.
#[inline(never)]
fn refuse_repeat(
    report: &mut Report<'_>,
    seen: &mut HashMap<Identity, usize>,
    identity: Identity,
    index: usize,
) {
    let first = *seen.entry(identity).or_insert(index);
    if first != index {
        report.add(|| messages::repeated_item(first, index));
    }
}

/// Works out the computed fields of each item. A list whose items cannot be changed one by one is made anew.
pub fn recompute_list<L: List>(list: &mut L, reader: &mut Reader<'_>, plan: &impl ItemPlan<L::Item>) {
    if !plan.protects(&mut Search::default()) || list.items().len() == 0 {
        return;
    }
    let length = list.items().len();
    if list.item_mut(0).is_some() {
        for index in 0..length {
            list.item_mut(index).into_iter().for_each(|item| plan.recompute(reader, item));
        }
        return;
    }
    let copies: Option<Vec<_>> = list.items().map(|item| plan.copy(item, reader.report.context)).collect();
    let Some(mut items) = copies else { return };
    items.iter_mut().for_each(|item| plan.recompute(reader, item));
    match L::from_items(items) {
        Ok(fresh) => *list = fresh,
        Err(error) => _ = reader.report.add(|| error),
    }
}

/// Writes the items as a list.
#[inline]
pub fn write_items<'a, S: 'a>(
    writer: &mut Writer<'_>,
    plan: &impl ItemPlan<S>,
    items: impl Iterator<Item = &'a S>,
) {
    writer.begin_list();
    if !matches!(writer.wanted(), Wanted::Nothing) {
        items.for_each(|item| plan.write(writer, item));
    }
    writer.end_list();
}

/// Follows the path of `set_attr`, or the numbers of a flat patch, into items. Anything else replaces the list.
pub fn merge_list<L: List>(
    list: &mut L,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    plan: &impl ItemPlan<L::Item>,
    options: &ValueOptions,
) -> Result<(), Failed> {
    match change {
        Change::Patch(patch) => patch_items(list, reader, patch, plan).unwrap_or_else(|| {
            let sent = L::__read(reader, patch, StoredItems::new(list.items(), patch), plan, options);
            patch.replace(list, sent)
        }),
        Change::Assign(assignment) => assign_item(list, reader, assignment, plan).unwrap_or_else(|| {
            assignment.replace(list, reader, |reader| L::__read(reader, Reading, NewItems, plan, options))
        }),
    }
}

/// `None` unless the patch names items by their numbers.
fn patch_items<L: List>(
    list: &mut L,
    reader: &mut Reader<'_>,
    patch: Patch<'_>,
    plan: &impl ItemPlan<L::Item>,
) -> Option<Result<(), Failed>> {
    let places = if let ListKind::Fixed(length) = L::__KIND { Some(length) } else { None };
    let numbered = NumberedPatch::here(reader, patch, places)?;
    // A list whose items cannot be changed one by one can still be replaced by all of them.
    if list.item_mut(0).is_none() && numbered.covers(list.items().len()) {
        return None;
    }
    Some(numbered.apply(reader, patch, &mut |reader, index| {
        let is_next = index == list.items().len();
        match list.item_mut(index) {
            Some(item) => Some(plan.merge(reader, Change::Patch(patch), item)),
            None if reader.at_nothing() => Some(Ok(())),
            None if is_next => match reader.with_nulls(Nulls::Values, |reader| plan.read(reader, patch)) {
                Ok(item) => list.__push(item).then_some(Ok(())),
                Err(Failed) => Some(Err(Failed)),
            },
            None => None,
        }
    }))
}

/// `None` if the path ends at the list.
fn assign_item<L: List>(
    list: &mut L,
    reader: &mut Reader<'_>,
    assignment: Assignment<'_>,
    plan: &impl ItemPlan<L::Item>,
) -> Option<Result<(), Failed>> {
    assignment.descend(reader, |reader, segment, rest| {
        match segment.to_index().and_then(|at| list.item_mut(at)) {
            Some(item) => plan.merge(reader, Change::Assign(rest), item),
            None => Err(no_such_path(reader)),
        }
    })
}

/// Implements `Collection` and `FieldValue` for a `List`.
#[doc(hidden)]
#[macro_export]
macro_rules! __collection_from_list {
    ([$($generics:tt)*] $list:ty, $item:ty) => {
        impl<$($generics)*> __c::Collection for $list {
            type Key = __c::usize;
            type Item = $item;
            const KIND: __c::Kind = __c::Kind::List;

            fn empty() -> __c::Option<Self> {
                __c::List::from_items(::std::vec::Vec::new()).ok()
            }

            #[inline]
            fn read(
                reader: &mut __c::Reader<'_>,
                job: impl __c::Job,
                plans: &impl __c::Plans<__c::usize, $item>,
                options: &__c::ValueOptions,
            ) -> __c::Result<Self, __c::Failed> {
                __c::List::__read(reader, job, __c::NewItems, plans.items(), options)
            }

            #[inline]
            fn check(&self, report: &mut __c::Report<'_>, plans: &impl __c::Plans<__c::usize, $item>) {
                __c::check_items(report, plans.items(), __c::List::items(self).enumerate(), <Self as __c::List>::__KIND);
            }

            #[inline]
            fn write(&self, writer: &mut __c::Writer<'_>, plans: &impl __c::Plans<__c::usize, $item>) {
                __c::write_items(writer, plans.items(), __c::List::items(self));
            }

            fn describe(plans: &impl __c::Plans<__c::usize, $item>, options: &__c::ValueOptions) -> __c::Type {
                __c::describe_list(<Self as __c::List>::__KIND, __c::ItemPlan::member(plans.items()), options)
            }

            fn merge(
                &mut self,
                reader: &mut __c::Reader<'_>,
                change: __c::Change<'_>,
                plans: &impl __c::Plans<__c::usize, $item>,
                options: &__c::ValueOptions,
            ) -> __c::Result<(), __c::Failed> {
                __c::merge_list(self, reader, change, plans.items(), options)
            }

            fn recompute(&mut self, reader: &mut __c::Reader<'_>, plans: &impl __c::Plans<__c::usize, $item>) {
                __c::recompute_list(self, reader, plans.items());
            }
        }

        $crate::__field_value_from_collection!([$($generics)*] $list, __c::usize, $item, __c::None);
    };
}

macro_rules! lists {
    ($($list:ty),*) => {$(
        impl<S: 'static> List for $list {
            type Item = S;

            #[inline]
            fn from_items(items: Vec<S>) -> Result<Self, Error> {
                Ok(items.into())
            }

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &S> + Clone {
                self.iter()
            }

            fn item_mut(&mut self, index: usize) -> Option<&mut S> {
                self.get_mut(index)
            }

            fn __push(&mut self, item: S) -> bool {
                let mut items = Vec::from(std::mem::take(self));
                items.push(item);
                *self = items.into();
                true
            }
        }

        __collection_from_list!([S: 'static] $list, S);
    )*};
}

lists!(Vec<S>, VecDeque<S>, Box<[S]>);

impl<S: 'static, const N: usize> List for [S; N] {
    type Item = S;
    const __KIND: ListKind = ListKind::Fixed(N);

    fn from_items(items: Vec<S>) -> Result<Self, Error> {
        items.try_into().map_err(|_| messages::wrong_length(N))
    }

    #[inline]
    fn items(&self) -> impl ExactSizeIterator<Item = &S> + Clone {
        self.iter()
    }

    fn item_mut(&mut self, index: usize) -> Option<&mut S> {
        self.get_mut(index)
    }

    #[inline]
    fn __read(
        reader: &mut Reader<'_>,
        job: impl Job,
        source: impl ItemSource<S>,
        plan: &impl ItemPlan<S>,
        options: &ValueOptions,
    ) -> Result<Self, Failed> {
        let items: SmallVec<[S; N]> = read_items(reader, job, source, plan, options, Self::__KIND)?;
        items.into_inner().map_err(|items| {
            reader.report.add(|| messages::wrong_length(N));
            check_built(reader, plan, &items, &[], Self::__KIND)
        })
    }
}

__collection_from_list!([S: 'static, const N: usize] [S; N], S);
