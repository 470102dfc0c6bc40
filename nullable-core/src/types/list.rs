//! `Vec`, `VecDeque` and arrays.

use std::collections::VecDeque;
use std::ops::Deref;

use smallvec::SmallVec;

use super::collection::value_from_collection;
use super::{Collection, Kind, Style};
use crate::errors::{Failed, Hop, Report, faults};
use crate::options::Accepts;
use crate::plan::{Items, Plans};
use crate::presence::Slot;
use crate::reader::{ListForm, Purpose, Reader};
use crate::shape::{ListKind, Shape};
use crate::writer::Writer;

/// Where items are gathered. An array's stay off the heap.
pub(super) trait Buffer<S>: Default + Deref<Target = [S]> {
    fn add(&mut self, item: S);
}

impl<S> Buffer<S> for Vec<S> {
    #[inline(always)]
    fn add(&mut self, item: S) {
        self.push(item);
    }
}

impl<S, const N: usize> Buffer<S> for SmallVec<[S; N]> {
    fn add(&mut self, item: S) {
        self.push(item);
    }
}

/// Reads the items of a list. If one fails, those that were built are checked on the spot.
#[inline]
pub(super) fn read_items<S, B: Buffer<S>>(
    reader: &mut Reader<'_>,
    plan: &impl Items<S>,
    style: &Style,
) -> Result<B, Failed> {
    let form = if style.accept_scalar { ListForm::OrSingle } else { ListForm::Listed };
    let (mut items, mut gaps) = (B::default(), Vec::new());
    reader.with_purpose(reader.whole(), |reader| {
        reader.items(form, |reader| {
            if reader.is_form() && reader.at_dropped_item(plan.blanks()) {
                return Ok(());
            }
            let (mark, index) = (reader.report.mark(), items.len() + gaps.len());
            match plan.read(reader) {
                Ok(item) => items.add(item),
                Err(Failed) => gaps.push(index),
            }
            reader.report.leave(mark, || Hop::item(index, plan.blanks()))
        })
    })?;
    if gaps.is_empty() { Ok(items) } else { Err(salvage(reader, plan, &items, &gaps)) }
}

#[cold]
#[inline(never)]
fn salvage<S>(reader: &mut Reader<'_>, plan: &impl Items<S>, items: &[S], gaps: &[usize]) -> Failed {
    if reader.salvages() {
        let indexes = (0..).filter(|index| gaps.binary_search(index).is_err());
        check_items(&mut reader.report, plan, indexes.zip(items));
    }
    reader.failed_size = Some(items.len() + gaps.len());
    Failed
}

#[inline]
pub(super) fn check_items<'a, S: 'a>(
    report: &mut Report<'_>,
    plan: &impl Items<S>,
    items: impl Iterator<Item = (usize, &'a S)>,
) {
    for (index, item) in items {
        let mark = report.mark();
        plan.check_item(report, item);
        if report.leave(mark, || Hop::item(index, plan.blanks())).is_err() {
            return;
        }
    }
}

#[inline]
pub(super) fn write_items<'a, S: 'a>(
    writer: &mut Writer,
    plan: &impl Items<S>,
    items: impl Iterator<Item = &'a S>,
) {
    writer.begin_list();
    items.for_each(|item| plan.write(writer, item));
    writer.end_list();
}

fn into_array<S, const N: usize>(
    reader: &mut Reader<'_>,
    plan: &impl Items<S>,
    items: SmallVec<[S; N]>,
) -> Result<[S; N], Failed> {
    items.into_inner().map_err(|items| {
        reader.report.add(|| faults::wrong_length(N));
        salvage(reader, plan, &items, &[])
    })
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty, $kind:expr, $empty:expr, $convert:expr;)*) => {$(
        impl<S: 'static, $($generics)*> Collection for $list {
            type Key = usize;
            type Item = S;
            const KIND: Kind = Kind::List;

            fn empty() -> Option<Self> {
                $empty
            }

            #[inline]
            fn read(reader: &mut Reader<'_>, plans: &impl Plans<usize, S>, style: &Style) -> Result<Self, Failed> {
                let items = read_items(reader, plans.items(), style)?;
                $convert(reader, plans.items(), items)
            }

            #[inline]
            fn check(&self, report: &mut Report<'_>, plans: &impl Plans<usize, S>) {
                check_items(report, plans.items(), self.iter().enumerate());
            }

            #[inline]
            fn write(&self, writer: &mut Writer, plans: &impl Plans<usize, S>) {
                write_items(writer, plans.items(), self.iter());
            }

            fn shape(plans: &impl Plans<usize, S>, style: &Style) -> Shape {
                Shape::list($kind, plans.items().member(), style)
            }

            fn merge(
                &mut self,
                reader: &mut Reader<'_>,
                plans: &impl Plans<usize, S>,
                style: &Style,
            ) -> Result<(), Failed> {
                let (Purpose::Assign, Some(segment)) = (reader.purpose, reader.turn()) else {
                    return reader.replace(self, |reader| Collection::read(reader, plans, style));
                };
                let step = |reader: &mut Reader<'_>| match segment.to_index().and_then(|at| self.get_mut(at)) {
                    Some(item) => plans.items().merge(reader, item),
                    None => Err(reader.dead_end()),
                };
                reader.within(|| Hop::of(segment), step)?.ok_or(Failed)
            }
        }

        value_from_collection!([S: Slot, $($generics)*] $list, usize, S, None);

        impl<C, S: Accepts<C>, $($generics)*> Accepts<C> for $list {}
    )*};
}

lists! {
    [] Vec<S>, ListKind::Any, Some(Vec::new()), |_, _, items: Vec<S>| Ok(items);
    [] VecDeque<S>, ListKind::Any, Some(VecDeque::new()), |_, _, items: Vec<S>| Ok(items.into());
    [] Box<[S]>, ListKind::Any, Some(Box::default()), |_, _, items: Vec<S>| Ok(items.into());
    [const N: usize] [S; N], ListKind::Fixed(N), Vec::new().try_into().ok(), into_array;
}
