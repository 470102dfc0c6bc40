//! Which types each family of rules applies to.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::num::NonZero;
use std::rc::Rc;
use std::sync::Arc;

use crate::input::{Digits, Input};
use crate::types::{Literal, Value};

#[diagnostic::on_unimplemented(
    message = "this rule is for text, and `{Self}` is not text",
    label = "for the items of a collection, put it in `each(…)`"
)]
pub trait Text {
    fn text(&self) -> &str;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no length",
    label = "this rule is for text and collections; numbers and dates take `min` and `max`"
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
    label = "text and collections take `min_length` and `max_length`; for their items, use `each(…)`"
)]
pub trait Ordered {
    type Bound: Value + PartialOrd;

    fn position(&self) -> Self::Bound;
}

#[diagnostic::on_unimplemented(
    message = "this rule is for numbers, and `{Self}` is not one",
    label = "for the items of a collection, put it in `each(…)`"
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
        super::declared(self)
    }
}

impl Text for str {
    #[inline(always)]
    fn text(&self) -> &str {
        self
    }
}

impl Length for str {
    const UNIT: Unit = Unit::Characters;

    #[inline(always)]
    fn range(&self) -> (usize, usize) {
        (self.len().div_ceil(4), self.len())
    }

    #[inline(never)]
    fn count(&self) -> usize {
        let bytes = self.as_bytes();
        let word = |chunk: &[u8; 4]| u32::from_ne_bytes(*chunk);
        // Two loads that overlap see all of a short text, with no loop.
        let seen = match (
            bytes.first_chunk::<8>(),
            bytes.last_chunk::<8>(),
            bytes.first_chunk(),
            bytes.last_chunk(),
        ) {
            (Some(_), Some(last), ..) => bytes
                .as_chunks()
                .0
                .iter()
                .chain([last])
                .fold(0, |seen, chunk| seen | u64::from_ne_bytes(*chunk)),
            (.., Some(first), Some(last)) => (word(first) | word(last)).into(),
            _ => bytes.iter().fold(0, |seen, byte| seen | byte).into(),
        };
        if seen & u64::from_ne_bytes([0x80; 8]) == 0 { bytes.len() } else { self.chars().count() }
    }
}

/// Implements `Text` and `Length` by way of `Deref`.
macro_rules! derefs {
    ($([$($text:tt)*] [$($length:tt)*] $outer:ty => $inner:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($text)*> Text for $outer {
            #[inline(always)]
            fn text(&self) -> &str {
                <$inner>::text(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($length)*> Length for $outer {
            const UNIT: Unit = <$inner>::UNIT;

            #[inline(always)]
            fn range(&self) -> (usize, usize) {
                <$inner>::range(self)
            }

            #[inline]
fn count(&self) -> usize { <$inner as Length>::count(self)
            }
        }
    )*};
}

derefs! {
    [] [] String => str;
    [] [] Cow<'static, str> => str;
    [T: Text + ?Sized] [T: Length + ?Sized] Box<T> => T;
    [T: Text + ?Sized] [T: Length + ?Sized] Rc<T> => T;
    [T: Text + ?Sized] [T: Length + ?Sized] Arc<T> => T;
}

macro_rules! text_candidates {
    ($($text:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Candidate<$text> for &str {
            #[inline]
            fn matches(&self, value: &$text) -> bool {
                *self == value.text()
            }

            fn declared(&self) -> Input {
                (*self).into()
            }
        }
    )*};
}

text_candidates!(
    String,
    Cow<'static, str>,
    Box<str>,
    Rc<str>,
    Arc<str>,
    Box<String>,
    Rc<String>,
    Arc<String>
);

macro_rules! number_candidates {
    ($($literal:ty => $number:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Candidate<$number> for $literal {
            fn matches(&self, value: &$number) -> bool {
                Literal::<$number>::into_value(*self) == *value
            }

            fn declared(&self) -> Input {
                super::declared(&Literal::<$number>::into_value(*self))
            }
        }
    )*};
}

number_candidates!(i64 => f32, i64 => f64);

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
                super::declared(self)
            }
        }
    )*};
}

pointers!(Box Rc Arc);

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty $(: $item:ident)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Length for $collection {
            const UNIT: Unit = Unit::Items;

            #[inline(always)]
            fn range(&self) -> (usize, usize) {
                (self.len(), self.len())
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

macro_rules! ordered {
    ($([$($generics:tt)*] $type:ty => $bound:ty, $position:expr $(, where [$($bounds:tt)*])?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Ordered for $type $(where $($bounds)*)? {
            type Bound = $bound;

            #[inline(always)]
            fn position(&self) -> $bound {
                $position(self.clone())
            }
        }
    )*};
}

macro_rules! numbers {
    ($($number:ty)*: |$value:ident, $places:pat_param| $text:expr, $within:expr) => {$(
        ordered!([] $number => Self, std::convert::identity;);

        #[diagnostic::do_not_recommend]
        impl Numeric for $number {}

        impl Decimal for $number {
            fn with_text<T>(&self, then: impl FnOnce(&str) -> T) -> T {
                let $value = *self;
                then($text)
            }

            #[inline]
            fn is_plainly_within(&self, $places: u32) -> bool {
                let $value = *self;
                $within
            }
        }
    )*};
}

macro_rules! integers {
    ($($integer:ty)*) => {
        numbers!($($integer)*: |_value, _| itoa::Buffer::new().format(_value), true);
        $(
            ordered!([] NonZero<$integer> => $integer, NonZero::get;);

            #[diagnostic::do_not_recommend]
            impl Numeric for NonZero<$integer> {}
        )*
    };
}

/// Whether `float` is the nearest to a decimal of `places` places and under 15 digits. Such a
/// decimal is always the shortest one that reads back as it.
#[inline]
fn is_short_decimal(float: f64, places: u32) -> bool {
    let Some(scale) = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6].get(places as usize) else { return false };
    let scaled = float.abs() * scale + 0.5;
    scaled < 1e14 && scaled as i64 as f64 / scale == float.abs()
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
numbers!(f64: |value, places| zmij::Buffer::new().format(value), is_short_decimal(value, places));
numbers!(f32: |_value, _| zmij::Buffer::new().format(_value), false);

#[cfg(feature = "decimal")]
numbers!(rust_decimal::Decimal: |value, places| value.array_string().as_ref(), value.scale() <= places);
#[cfg(feature = "decimal")]
number_candidates!(i64 => rust_decimal::Decimal, f64 => rust_decimal::Decimal);

#[cfg(feature = "chrono")]
ordered! {
    [Zone: chrono::TimeZone] chrono::DateTime<Zone> => Self, std::convert::identity, where [Self: Value];
    [] chrono::NaiveDateTime => Self, std::convert::identity;
    [] chrono::NaiveDate => Self, std::convert::identity;
    [] chrono::NaiveTime => Self, std::convert::identity;
}
