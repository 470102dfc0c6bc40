//! What lists, sets and maps have in common: their items follow a plan.

use crate::contract::{Change, Collection, Job, Keyed, Kind, Plans, Reader};
use crate::data::{KeyVisit, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, Report};
use crate::wire::Writer;

impl<C: Collection> Collection for Box<C> {
    type Key = C::Key;
    type Item = C::Item;
    const KIND: Kind = C::KIND;

    fn empty() -> Option<Self> {
        C::empty().map(Box::new)
    }

    fn read(
        reader: &mut Reader<'_>,
        job: impl Job,
        plans: &impl Plans<C::Key, C::Item>,
        options: &ValueOptions,
    ) -> Result<Self, Failed> {
        C::read(reader, job, plans, options).map(Box::new)
    }

    fn check(&self, report: &mut Report<'_>, plans: &impl Plans<C::Key, C::Item>) {
        C::check(self, report, plans);
    }

    fn write(&self, writer: &mut Writer<'_>, plans: &impl Plans<C::Key, C::Item>) {
        C::write(self, writer, plans);
    }

    fn describe(plans: &impl Plans<C::Key, C::Item>, options: &ValueOptions) -> Type {
        C::describe(plans, options)
    }

    fn visit_keys(&self, plans: &impl Plans<C::Key, C::Item>, visit: &mut KeyVisit<'_>) {
        C::visit_keys(self, plans, visit);
    }

    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        plans: &impl Plans<C::Key, C::Item>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        C::merge(self, reader, change, plans, options)
    }

    fn recompute(&mut self, reader: &mut Reader<'_>, plans: &impl Plans<C::Key, C::Item>) {
        C::recompute(self, reader, plans);
    }
}

impl<C: Keyed> Keyed for Box<C> {}

/// What the macros of this layer name, as `__c::…`: they are expanded in users' crates too.
pub mod names {
    pub use std::option::Option::{self, None, Some};
    pub use std::primitive::{bool, usize};
    pub use std::result::Result;

    pub use crate::contract::protected::Search;
    pub use crate::contract::{
        Accepts, Change, Collection, FieldValue, ItemPlan, Job, Keyed, Kind, NewItems, Plans, Reader, Slot,
        describe_list,
    };
    pub use crate::data::{KeyVisit, Record, ValueOptions};
    pub use crate::description::Type;
    pub use crate::errors::{Failed, Report};
    pub use crate::plan::implicit;
    pub use crate::types::list::{List, check_items, merge_list, recompute_list, write_items};
    pub use crate::types::map::{
        Map, check_map, describe_map, merge_map, read_map, recompute_map, visit_map_keys, write_map,
    };
    pub use crate::wire::Writer;
}

/// Implements `FieldValue` and `Accepts` for a `Collection`, whose items then have no options of their own.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_value_from_collection {
    ([$($generics:tt)*] $collection:ty, $key:ty, $item:ty, $record:expr) => {
        impl<$($generics)*> __c::FieldValue for $collection
        where
            $key: __c::FieldValue,
            $item: __c::Slot,
        {
            const KIND: __c::Kind = <Self as __c::Collection>::KIND;
            const LEAF: __c::Kind = <<$item as __c::Slot>::Value as __c::FieldValue>::LEAF;
            const RECORD: __c::Option<&'static __c::Record> = $record;
            const NEEDS_CONTEXT: __c::bool = <<$item as __c::Slot>::Value as __c::FieldValue>::NEEDS_CONTEXT
                || <$key as __c::FieldValue>::NEEDS_CONTEXT;

            #[inline]
            fn read(reader: &mut __c::Reader<'_>, job: impl __c::Job, options: &__c::ValueOptions) -> __c::Result<Self, __c::Failed> {
                __c::Collection::read(reader, job, &__c::implicit::<$key, $item>(options), options)
            }

            #[inline]
            fn write(&self, writer: &mut __c::Writer<'_>, options: &__c::ValueOptions) {
                __c::Collection::write(self, writer, &__c::implicit::<$key, $item>(options));
            }

            fn __describe(options: &__c::ValueOptions) -> __c::Type {
                <Self as __c::Collection>::describe(&__c::implicit::<$key, $item>(options), options)
            }

            fn __keys(&self, visit: &mut __c::KeyVisit<'_>) {
                __c::Collection::visit_keys(self, &__c::implicit::<$key, $item>(&__c::ValueOptions::DEFAULT), visit);
            }

            fn __refuse_async<const VALIDATES: __c::bool>() {
                <<$item as __c::Slot>::Value as __c::FieldValue>::__refuse_async::<VALIDATES>();
                <$key as __c::FieldValue>::__refuse_async::<VALIDATES>();
            }

            fn __protects(search: &mut __c::Search) -> __c::bool {
                <<$item as __c::Slot>::Value as __c::FieldValue>::__protects(search)
            }

            fn __recompute(&mut self, reader: &mut __c::Reader<'_>) {
                __c::Collection::recompute(self, reader, &__c::implicit::<$key, $item>(&__c::ValueOptions::DEFAULT));
            }

            fn null_equivalent() -> __c::Option<Self> {
                __c::Collection::empty()
            }

            #[inline]
            fn check(&self, report: &mut __c::Report<'_>, options: &__c::ValueOptions) {
                __c::Collection::check(self, report, &__c::implicit::<$key, $item>(options));
            }

            fn merge(&mut self, reader: &mut __c::Reader<'_>, change: __c::Change<'_>, options: &__c::ValueOptions) -> __c::Result<(), __c::Failed> {
                __c::Collection::merge(self, reader, change, &__c::implicit::<$key, $item>(options), options)
            }
        }

        impl<__C, $($generics)*> __c::Accepts<__C> for $collection
        where
            $key: __c::Accepts<__C>,
            $item: __c::Accepts<__C>,
        {
        }
    };
}
