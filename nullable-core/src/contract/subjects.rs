//! Which types each family of rules applies to.

use std::rc::Rc;
use std::sync::Arc;

use super::{FieldType, FieldValue};
use crate::data::{Digits, Input, Output, ValueOptions};
use crate::wire::Writer;

/// What the rules for text look at: `regex`, `email`, `starts_with`, `max_bytes` and the rest.
///
/// A type that is `From<String>` too takes `trim`, `to_lowercase` and `to_uppercase`.
#[diagnostic::on_unimplemented(
    message = "this rule is for text, and `{Self}` is not text",
    label = "for the items of a collection, put it in `each(…)`; a type of your own can implement `extend::Text`"
)]
pub trait Text {
    /// The text that must obey.
    fn text(&self) -> &str;
}

/// What `min_bytes` and `max_bytes` look at: text, or a file.
#[diagnostic::on_unimplemented(
    message = "this rule is for text, and `{Self}` is not text",
    label = "for the items of a collection, put it in `each(…)`; a type of your own can implement `extend::Text`"
)]
pub trait ByteSize {
    /// What a message says after the count.
    const MANNER: &'static str;

    fn byte_size(&self) -> usize;
}

#[diagnostic::do_not_recommend]
impl<T: Text> ByteSize for T {
    const MANNER: &'static str = " in UTF-8";

    #[inline]
    fn byte_size(&self) -> usize {
        self.text().len()
    }
}

/// What `min_length`, `max_length` and `length` look at.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no length",
    label = "this rule is for text, collections and types that implement `extend::Length`; numbers and dates take `min` and `max`"
)]
pub trait Length {
    /// What an error says is counted.
    const UNIT: Unit;

    /// How many of those it has.
    fn length(&self) -> usize;

    /// The least and the most that the length can be, known without counting.
    #[doc(hidden)]
    #[inline]
    fn __range(&self) -> (usize, usize) {
        let length = self.length();
        (length, length)
    }
}

/// What a [`Length`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// As in "must have at most 3 characters".
    Characters,
    /// As in "must have at most 3 items".
    Items,
}

/// What `min`, `max`, `greater` and `less` look at: a number, a date, or anything else with an order.
#[diagnostic::on_unimplemented(
    message = "this rule is for numbers and dates, and `{Self}` is neither",
    label = "text and collections take `min_length` and `max_length`; for their items, use `each(…)`; a type of your own can implement `extend::Ordered`"
)]
pub trait Ordered {
    /// The type that bounds are written in. An error shows a bound as this type writes it.
    type Bound: FieldType + PartialOrd;

    /// The value, to be compared with a bound.
    fn to_bound(&self) -> Self::Bound;
}

/// What `positive`, `negative`, `integer`, `precision` and `multiple_of` apply to.
///
/// It is implemented for each [`Ordered`] type whose `Bound` is an integer, a float or a `Decimal`.
#[diagnostic::on_unimplemented(
    message = "this rule is for numbers, and `{Self}` is not one",
    label = "for the items of a collection, put it in `each(…)`; a type of your own can implement `extend::Ordered`"
)]
pub trait Numeric: Ordered<Bound: DecimalDigits> {}

#[diagnostic::do_not_recommend]
impl<T: Ordered<Bound: DecimalDigits>> Numeric for T {}

/// A number, as the decimal that it prints as.
pub trait DecimalDigits: Default {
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
#[allow(missing_docs, reason = "no public API")]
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
impl<V: FieldValue + PartialEq> Candidate<V> for V {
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

            fn to_bound(&self) -> T::Bound {
                T::to_bound(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Sequence + ?Sized> Sequence for $pointer<T> {
            type Item = T::Item;

            fn items(&self) -> impl ExactSizeIterator<Item = &T::Item> + Clone {
                T::items(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: FieldValue + PartialEq> Candidate<$pointer<T>> for T {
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

/// A declared value, for the params of an error and for a schema.
pub fn declared(value: &impl FieldValue) -> Input {
    Writer::tree(Output::Json, |writer| value.write(writer, &ValueOptions::DEFAULT))
}
