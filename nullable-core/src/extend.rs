//! Lets the built-in rules look at a type of your own, and a list or a map of your own be a field.
//!
//! A newtype or a [`CustomType`](crate::CustomType) needs none of this: rules look at what it holds,
//! or at its `Repr`. Implement [`Text`], [`Length`] or [`Ordered`] where they should look at
//! something else. The [manual](crate::manual::extending) has examples.

pub use crate::contract::{Length, Numeric, Ordered, Text, Unit};
pub use crate::types::{List, Map};

/// Makes a [`List`] fit for a field, with all that a `Vec` has: `each`, `unique`, the length rules,
/// indexes in paths, forms and schemas.
///
/// Write `list_type!(Tags)`, or for a generic type `list_type!(impl[T: 'static] NonEmpty<T>)`, with
/// the parameters of its `List` impl in square brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __list_type {
    (impl[$($generics:tt)*] $list:ty) => {
        const _: () = {
            use $crate::__private::collection_names as __c;

            $crate::__collection_from_list!([$($generics)*] $list, <$list as __c::List>::Item);
            $crate::__own_collection!([$($generics)*] $list, |list| __c::List::items(list).len());

            impl<$($generics)*> $crate::__private::Sequence for $list {
                type Item = <$list as __c::List>::Item;

                fn items(&self) -> impl ::std::iter::ExactSizeIterator<Item = &Self::Item> + ::std::clone::Clone {
                    __c::List::items(self)
                }
            }
        };
    };
    (impl $($rest:tt)*) => {
        ::std::compile_error!("put the parameters and all their bounds in square brackets, as in `impl[T: 'static] Name<T>`");
    };
    ($list:ty) => {
        $crate::__list_type!(impl[] $list);
    };
}

/// Makes a [`Map`] fit for a field, with all that a `BTreeMap` has: `each`, `keys`, the length rules,
/// `flatten`, keys in paths, merging patches and schemas.
///
/// Write `map_type!(Headers)`, or for a generic type `map_type!(impl[K: Eq + 'static, V: 'static]
/// VecMap<K, V>)`, with the parameters of its `Map` impl in square brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __map_type {
    (impl[$($generics:tt)*] $map:ty) => {
        const _: () = {
            use $crate::__private::collection_names as __c;

            $crate::__collection_from_map!([$($generics)*] $map, <$map as __c::Map>::Key, <$map as __c::Map>::Value);
            $crate::__own_collection!([$($generics)*] $map, |map| __c::Map::entries(map).len());
        };
    };
    (impl $($rest:tt)*) => {
        ::std::compile_error!("put the parameters and all their bounds in square brackets, as in `impl[T: 'static] Name<T>`");
    };
    ($map:ty) => {
        $crate::__map_type!(impl[] $map);
    };
}

/// What a list and a map both get.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_collection {
    ([$($generics:tt)*] $collection:ty, |$name:ident| $length:expr) => {
        // The binder lets the bound be false for a type with no parameters.
        impl<$($generics)*> $crate::Attributes for $collection where for<'__any> Self: __c::FieldValue {}

        impl<$($generics)*> $crate::extend::Length for $collection {
            const UNIT: $crate::extend::Unit = $crate::extend::Unit::Items;

            fn length(&self) -> __c::usize {
                let $name = self;
                $length
            }
        }
    };
}

#[doc(inline)]
pub use {__list_type as list_type, __map_type as map_type};
