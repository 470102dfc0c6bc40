//! Collections as the subjects of rules.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

use crate::contract::{Length, Sequence, Unit};

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty $(: $item:ident)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Length for $collection {
            const UNIT: Unit = Unit::Items;

            #[inline]
            fn length(&self) -> usize {
                self.len()
            }
        }

        collections!(@sequence [$($generics)*] $collection $(: $item)?);
    )*};
    (@sequence [$($generics:tt)*] $collection:ty) => {};
    (@sequence [$($generics:tt)*] $collection:ty: $item:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Sequence for $collection {
            type Item = $item;

            fn items(&self) -> impl ExactSizeIterator<Item = &$item> + Clone {
                self.iter()
            }
        }
    };
}

collections! {
    [T] Vec<T>: T;
    [T] VecDeque<T>: T;
    [T] [T]: T;
    [T, const N: usize] [T; N]: T;
    [T, H] HashSet<T, H>;
    [T] BTreeSet<T>;
    [K, V, H] HashMap<K, V, H>;
    [K, V] BTreeMap<K, V>;
    [] serde_json::Map<String, serde_json::Value>;
}

#[cfg(feature = "indexmap")]
collections! {
    [T, H] indexmap::IndexSet<T, H>;
    [K, V, H] indexmap::IndexMap<K, V, H>;
}
