//! Tuples, as lists of a fixed length.

use super::{Kind, Style, Value};
use crate::errors::{Failed, Report};
use crate::model::{self, Key};
use crate::options::Accepts;
use crate::plan::{Items, OwnPlan};
use crate::presence::Slot;
use crate::reader::Reader;
use crate::shape::Shape;
use crate::writer::Writer;

fn plan<S: Slot>(index: usize, style: &Style) -> OwnPlan<S> {
    OwnPlan { key: Key::position(index), ..OwnPlan::implicit(style) }
}

/// The kind that a style acts on, among those of a tuple's members. Text comes first, as `empty`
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
        impl<$($slot: Slot),*> Value for ($($slot,)*) {
            const KIND: Kind = Kind::Tuple;
            const LEAF: Kind = leaf(&[$(<$slot::Value as Value>::LEAF),*]);
            const NEEDS_CONTEXT: bool = $(<$slot::Value as Value>::NEEDS_CONTEXT)||*;

            fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
                let mut slots = ($(None::<$slot>,)*);
                let length = [$($index),*].len();
                model::read_tuple(reader, length, length, &mut |reader, step, index| match index {
                    $($index => plan($index, style).fill(reader, step, &mut slots.$index),)*
                    _ => Ok(()),
                })?;
                Ok(($(slots.$index.ok_or(Failed)?,)*))
            }

            fn write(&self, writer: &mut Writer, style: &Style) {
                writer.begin_list();
                $(plan($index, style).write(writer, &self.$index);)*
                writer.end_list();
            }

            fn shape(style: &Style) -> Shape {
                Shape::Tuple(vec![$(plan::<$slot>($index, style).member()),*])
            }

            fn check(&self, report: &mut Report<'_>, style: &Style) {
                $(plan($index, style).check_field(report, &self.$index);)*
            }

            fn merge(&mut self, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
                model::merge_tuple(reader, self, |reader| Self::read(reader, style), |tuple, reader, index| match index {
                    $($index => Some(plan($index, style).merge(reader, &mut tuple.$index)),)*
                    _ => None,
                })
            }
        }

        impl<Context, $($slot: Accepts<Context>),*> Accepts<Context> for ($($slot,)*) {}
    };
}

tuples!([] 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);
