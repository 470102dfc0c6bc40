//! Tuples, as lists of a fixed length.

use crate::contract::protected::Search;
use crate::contract::{
    Accepts, Change, FieldValue, ItemPlan, Job, Kind, Reader, Reading, Slot, replace_whole,
};
use crate::data::{Key, Storage, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, PathLevel, Report};
use crate::models::{merge_places, read_tuple};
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
    ([$($done:tt)*] $index:tt $slot:ident $($rest:tt)*) => {
        tuple!($($done)* $index $slot);
        tuples!([$($done)* $index $slot] $($rest)*);
    };
}

macro_rules! tuple {
    ($($index:tt $slot:ident)*) => {
        impl<$($slot: Slot),*> FieldValue for ($($slot,)*) {
            const KIND: Kind = Kind::Tuple;
            const LEAF: Kind = leaf(&[$(<$slot::Value as FieldValue>::LEAF),*]);
            const NEEDS_CONTEXT: bool = $(<$slot::Value as FieldValue>::NEEDS_CONTEXT)||*;

            #[inline]
            fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
                if const { $(<$slot::Value as FieldValue>::KIND.is_scalar())&&* } {
                    let length = [$($index),*].len();
                    let read = |reader: &mut Reader<'_>| Some(($(plain_item::<$slot>(reader, options, $index + 1 < length)?,)*));
                    if let Some(tuple) = reader.plain_list(read) {
                        return Ok(tuple);
                    }
                }
                reader.report.proceed()?;
                let mut slots = ($(None::<$slot>,)*);
                let length = [$($index),*].len();
                read_tuple(reader, length, length, &mut |reader, phase, index| match index {
                    $($index => plan($index, options).fill(reader, job, phase, &mut slots.$index),)*
                    _ => Ok(()),
                })?;
                Ok(($(slots.$index.ok_or(Failed)?,)*))
            }

            #[inline]
            fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions) {
                writer.begin_list();
                $(Implicit::<$slot::Storage, Own>::new(options).write(writer, &self.$index);)*
                writer.end_list();
            }

            fn __refuse_async<const VALIDATES: bool>() {
                $(<$slot::Value as FieldValue>::__refuse_async::<VALIDATES>();)*
            }

            fn __protects(search: &mut Search) -> bool {
                $(<$slot::Value as FieldValue>::__protects(search))||*
            }

            fn __describe(options: &ValueOptions) -> Type {
                Type::Tuple { members: vec![$(plan::<$slot>($index, options).member()),*] }
            }

            #[inline]
            fn check(&self, report: &mut Report<'_>, options: &ValueOptions) {
                $(
                    let mark = report.mark();
                    Implicit::<$slot::Storage, Own>::new(options).check(report, &self.$index);
                    report.nest(mark, || PathLevel::index($index));
                )*
            }

            fn merge(&mut self, reader: &mut Reader<'_>, change: Change<'_>, options: &ValueOptions) -> Result<(), Failed> {
                let merged = merge_places(reader, change, [$($index),*].len(), &mut |reader, change, index| match index {
                    $($index => Some(plan($index, options).merge_slot(reader, change, &mut self.$index)),)*
                    _ => None,
                });
                merged.unwrap_or_else(|| replace_whole(self, reader, change, options))
            }
        }

        impl<Context, $($slot: Accepts<Context>),*> Accepts<Context> for ($($slot,)*) {}
    };
}

tuples!([] 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);
