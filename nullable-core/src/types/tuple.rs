//! Tuples, as lists of a fixed length.

use crate::contract::protected::Search;
use crate::contract::record::Phase;
use crate::contract::{
    Accepts, Change, FieldValue, ItemPlan, Job, Kind, Reader, Reading, Slot, replace_whole,
};
use crate::data::{Key, Storage, ValueOptions};
use crate::description::{Member, Type};
use crate::errors::{Failed, PathLevel, Report};
use crate::models::{Places, merge_places, read_tuple};
use crate::plan::{Implicit, Own, OwnPlan};
use crate::wire::Writer;

fn plan<S: Slot>(index: usize, options: &ValueOptions) -> OwnPlan<S> {
    OwnPlan::implicit(Key::position(index), options)
}

/// Reads an item of JSON text that is a value, and moves on. `is_followed` says whether another must come.
#[inline(always)]
fn plain_item<S: Slot>(reader: &mut Reader<'_>, options: &ValueOptions, is_followed: bool) -> Option<S> {
    let value = reader.cursor.at_plain_value().then(|| S::Value::read(reader, Reading, options))?.ok()?;
    (reader.cursor.advance(b']').ok()? == is_followed).then(|| S::Storage::wrap(value))
}

// The macro below repeats a call of each of these 78 times. So they hold all that need not be repeated, which the
// compiler then checks once.

fn fill_item<S: Slot>(
    reader: &mut Reader<'_>,
    job: impl Job,
    phase: Phase,
    index: usize,
    options: &ValueOptions,
    item: &mut Option<S>,
) -> Result<(), Failed> {
    plan(index, options).fill(reader, job, phase, item)
}

#[inline]
fn write_item<S: Slot>(writer: &mut Writer<'_>, options: &ValueOptions, item: &S) {
    Implicit::<S::Storage, Own>::new(options).write(writer, item);
}

#[inline]
fn check_item<S: Slot>(report: &mut Report<'_>, index: usize, options: &ValueOptions, item: &S) {
    let mark = report.mark();
    Implicit::<S::Storage, Own>::new(options).check(report, item);
    report.nest(mark, || PathLevel::index(index));
}

fn merge_item<S: Slot>(
    reader: &mut Reader<'_>,
    change: Change<'_>,
    index: usize,
    options: &ValueOptions,
    item: &mut S,
) -> Result<(), Failed> {
    plan(index, options).merge_slot(reader, change, item)
}

fn recompute_item<S: Slot>(reader: &mut Reader<'_>, item: &mut S) {
    Implicit::<S::Storage, Own>::new(&ValueOptions::DEFAULT).recompute(reader, item);
}

fn describe_item<S: Slot>(index: usize, options: &ValueOptions) -> Member {
    plan::<S>(index, options).member()
}

/// The kind that the options act on, among those of a tuple's members. Text comes first, as `empty`
/// is the option most often set.
const fn leaf(mut kinds: &[Kind]) -> Kind {
    let mut leaf = Kind::Object;
    while let [kind, rest @ ..] = kinds {
        if kind.is(Kind::Text) || (!leaf.is(Kind::Text) && !leaf.is(Kind::Date) && kind.is_scalar()) {
            leaf = *kind;
        }
        kinds = rest;
    }
    leaf
}

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $index:tt $item:ident $slot:ident $($rest:tt)*) => {
        tuple!($($done)* $index $item $slot);
        tuples!([$($done)* $index $item $slot] $($rest)*);
    };
}

macro_rules! tuple {
    ($($index:tt $item:ident $slot:ident)*) => {
        impl<$($slot: Slot),*> FieldValue for ($($slot,)*) {
            const KIND: Kind = Kind::Tuple;
            const LEAF: Kind = leaf(&[$(<$slot::Value as FieldValue>::LEAF),*]);
            const NEEDS_CONTEXT: bool = $(<$slot::Value as FieldValue>::NEEDS_CONTEXT)||*;

            #[inline]
            fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                let length = [$($index),*].len();
                if const { $(<$slot::Value as FieldValue>::KIND.is_scalar())&&* } {
                    let read = |reader: &mut Reader<'_>| Some(($(plain_item(reader, options, $index + 1 < length)?,)*));
                    if let Some(tuple) = reader.plain_list(read) {
                        return Ok(tuple);
                    }
                }
                reader.report.proceed()?;
                let mut slots = ($(None::<$slot>,)*);
                read_tuple(reader, length, length, &mut |reader, phase, index| match index {
                    $($index => fill_item(reader, job, phase, $index, options, &mut slots.$index),)*
                    _ => Ok(()),
                })?;
                match slots {
                    ($(Some($item),)*) => Ok(($($item,)*)),
                    _ => Err(Failed),
                }
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions) {
                writer.begin_list();
                $(write_item(writer, options, &self.$index);)*
                writer.end_list();
            }

            fn __refuse_async<const VALIDATES: bool>() {
                $(<$slot::Value as FieldValue>::__refuse_async::<VALIDATES>();)*
            }

            fn __protects(search: &mut Search) -> bool {
                $(<$slot::Value as FieldValue>::__protects(search))||*
            }

            fn __recompute(&mut self, reader: &mut Reader<'_>) {
                $(recompute_item(reader, &mut self.$index);)*
            }

            fn __describe(options: &ValueOptions) -> Type {
                Type::Tuple { members: vec![$(describe_item::<$slot>($index, options)),*] }
            }

            #[inline]
            fn check(&self, report: &mut Report<'_>, options: &ValueOptions) {
                $(check_item(report, $index, options, &self.$index);)*
            }

            fn merge(&mut self, reader: &mut Reader<'_>, change: Change<'_>, options: &ValueOptions) -> Result<(), Failed> {
                let length = [$($index),*].len();
                let merged = merge_places(reader, change, Places { least: length, length }, &mut |reader, change, index| match index {
                    $($index => Some(merge_item(reader, change, $index, options, &mut self.$index)),)*
                    _ => None,
                });
                merged.unwrap_or_else(|| replace_whole(self, reader, change, options))
            }
        }

        impl<Context, $($slot: Accepts<Context>),*> Accepts<Context> for ($($slot,)*) {}
    };
}

tuples!([] 0 a A 1 b B 2 c C 3 d D 4 e E 5 f F 6 g G 7 h H 8 i I 9 j J 10 k K 11 l L);
