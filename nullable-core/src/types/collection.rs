//! What lists, sets and maps have in common: their items follow a plan.

use super::{Kind, Style};
use crate::errors::{Failed, Report};
use crate::model::KeyVisit;
use crate::plan::Plans;
use crate::reader::Reader;
use crate::shape::Shape;
use crate::writer::Writer;

/// A [`Value`](super::Value) in all but that it is told how to treat its keys and items: by
/// `each(…)` and `keys(…)`, or else by the style of its field.
#[diagnostic::on_unimplemented(
    message = "`each` and `keys` need a list, a set or a map, and `{Self}` is none",
    label = "remove this option, or put its content directly on the field"
)]
pub trait Collection: Sized + 'static {
    /// `usize` where there are no keys.
    type Key: 'static;
    type Item: 'static;
    const KIND: Kind;

    fn empty() -> Option<Self>;

    fn read(
        reader: &mut Reader<'_>,
        plans: &impl Plans<Self::Key, Self::Item>,
        style: &Style,
    ) -> Result<Self, Failed>;

    fn check(&self, report: &mut Report<'_>, plans: &impl Plans<Self::Key, Self::Item>);

    fn write(&self, writer: &mut Writer, plans: &impl Plans<Self::Key, Self::Item>);

    fn shape(plans: &impl Plans<Self::Key, Self::Item>, style: &Style) -> Shape;

    fn visit_keys(&self, _: &impl Plans<Self::Key, Self::Item>, _: &mut KeyVisit<'_>) {}

    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        plans: &impl Plans<Self::Key, Self::Item>,
        style: &Style,
    ) -> Result<(), Failed> {
        reader.replace(self, |reader| Self::read(reader, plans, style))
    }
}

/// A collection that `keys(…)` applies to.
#[diagnostic::on_unimplemented(
    message = "`keys` needs a map, and `{Self}` is none",
    label = "for the items of a list or a set, write `each`"
)]
pub trait Keyed: Collection {}

impl<C: Collection> Collection for Box<C> {
    type Key = C::Key;
    type Item = C::Item;
    const KIND: Kind = C::KIND;

    fn empty() -> Option<Self> {
        C::empty().map(Box::new)
    }

    fn read(
        reader: &mut Reader<'_>,
        plans: &impl Plans<C::Key, C::Item>,
        style: &Style,
    ) -> Result<Self, Failed> {
        C::read(reader, plans, style).map(Box::new)
    }

    fn check(&self, report: &mut Report<'_>, plans: &impl Plans<C::Key, C::Item>) {
        C::check(self, report, plans);
    }

    fn write(&self, writer: &mut Writer, plans: &impl Plans<C::Key, C::Item>) {
        C::write(self, writer, plans);
    }

    fn shape(plans: &impl Plans<C::Key, C::Item>, style: &Style) -> Shape {
        C::shape(plans, style)
    }

    fn visit_keys(&self, plans: &impl Plans<C::Key, C::Item>, visit: &mut KeyVisit<'_>) {
        C::visit_keys(self, plans, visit);
    }

    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        plans: &impl Plans<C::Key, C::Item>,
        style: &Style,
    ) -> Result<(), Failed> {
        C::merge(self, reader, plans, style)
    }
}

impl<C: Keyed> Keyed for Box<C> {}

/// Implements `Value` for a collection whose items have no options of their own.
macro_rules! value_from_collection {
    ([$($generics:tt)*] $collection:ty, $key:ty, $item:ty, $record:expr) => {
        impl<$($generics)*> $crate::types::Value for $collection {
            const KIND: Kind = <Self as Collection>::KIND;
            const LEAF: Kind = <<$item as Slot>::Value as $crate::types::Value>::LEAF;
            const RECORD: Option<&'static $crate::model::Record> = $record;
            const NEEDS_CONTEXT: bool = <<$item as Slot>::Value as $crate::types::Value>::NEEDS_CONTEXT
                || <$key as $crate::types::Value>::NEEDS_CONTEXT;

            #[inline]
            fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
                Collection::read(reader, &$crate::plan::implicit::<$key, $item>(style), style)
            }

            #[inline]
            fn write(&self, writer: &mut Writer, style: &Style) {
                Collection::write(self, writer, &$crate::plan::implicit::<$key, $item>(style));
            }

            fn shape(style: &Style) -> Shape {
                <Self as Collection>::shape(&$crate::plan::implicit::<$key, $item>(style), style)
            }

            fn __keys(&self, visit: &mut $crate::model::KeyVisit<'_>) {
                self.visit_keys(&$crate::plan::implicit::<$key, $item>(&Style::DEFAULT), visit);
            }

            fn null_equivalent() -> Option<Self> {
                Collection::empty()
            }

            #[inline]
            fn check(&self, report: &mut Report<'_>, style: &Style) {
                Collection::check(self, report, &$crate::plan::implicit::<$key, $item>(style));
            }

            fn merge(&mut self, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
                Collection::merge(self, reader, &$crate::plan::implicit::<$key, $item>(style), style)
            }
        }
    };
}

pub(super) use value_from_collection;
