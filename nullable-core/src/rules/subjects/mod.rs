//! Which types each family of rules applies to.

mod collections;
mod numbers;
mod text;

use std::rc::Rc;
use std::sync::Arc;

use super::declared;
use crate::input::{Digits, Input};
use crate::types::Value;

#[diagnostic::on_unimplemented(
    message = "this rule is for text, and `{Self}` is not text",
    label = "for the items of a collection, put it in `each(…)`; for a newtype, on its field"
)]
pub trait Text {
    fn text(&self) -> &str;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no length",
    label = "this rule is for text and collections; numbers and dates take `min` and `max`, and a newtype takes rules on its field"
)]
pub trait Length {
    const UNIT: Unit;

    /// The least and the most that the length can be, known without counting.
    fn range(&self) -> (usize, usize);

    fn count(&self) -> usize {
        self.range().0
    }
}

#[derive(Clone, Copy)]
pub enum Unit {
    Characters,
    Items,
}

#[diagnostic::on_unimplemented(
    message = "this rule is for numbers and dates, and `{Self}` is neither",
    label = "text and collections take `min_length` and `max_length`; for their items, use `each(…)`; a newtype takes rules on its field"
)]
pub trait Ordered {
    type Bound: Value + PartialOrd;

    fn position(&self) -> Self::Bound;
}

#[diagnostic::on_unimplemented(
    message = "this rule is for numbers, and `{Self}` is not one",
    label = "for the items of a collection, put it in `each(…)`; for a newtype, on its field"
)]
pub trait Numeric: Ordered<Bound: Decimal> {}

/// A number, as the decimal that it prints as.
pub trait Decimal: Default {
    fn with_text<T>(&self, then: impl FnOnce(&str) -> T) -> T;

    /// Whether it surely has no more than `places` decimals. `false` leaves the question open.
    fn is_plainly_within(&self, places: u32) -> bool;

    fn test(&self, test: impl FnOnce(Digits<'_>) -> bool) -> bool {
        self.with_text(|text| Digits::parse(text).is_some_and(test))
    }
}

#[diagnostic::on_unimplemented(
    message = "`unique` is for lists, and `{Self}` is not one",
    label = "a set or the keys of a map are unique already"
)]
pub trait Sequence {
    type Item;

    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item> + Clone;
}

/// What can be written in `equal`, `one_of` and `none_of` for a value of type `V`.
#[diagnostic::on_unimplemented(
    message = "a `{V}` cannot be compared with this `{Self}`",
    label = "write a `{V}`, which must be `PartialEq`"
)]
pub trait Candidate<V> {
    fn matches(&self, value: &V) -> bool;
    fn declared(&self) -> Input;
}

#[diagnostic::do_not_recommend]
impl<V: Value + PartialEq> Candidate<V> for V {
    fn matches(&self, value: &V) -> bool {
        self == value
    }

    fn declared(&self) -> Input {
        declared(self)
    }
}

macro_rules! pointers {
    ($($pointer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Ordered> Ordered for $pointer<T> {
            type Bound = T::Bound;

            fn position(&self) -> T::Bound {
                T::position(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Numeric> Numeric for $pointer<T> {}

        #[diagnostic::do_not_recommend]
        impl<T: Sequence + ?Sized> Sequence for $pointer<T> {
            type Item = T::Item;

            fn items(&self) -> impl ExactSizeIterator<Item = &T::Item> + Clone {
                T::items(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Value + PartialEq> Candidate<$pointer<T>> for T {
            fn matches(&self, value: &$pointer<T>) -> bool {
                *self == **value
            }

            fn declared(&self) -> Input {
                declared(self)
            }
        }
    )*};
}

pointers!(Box Rc Arc);
