//! Numbers and dates as the subjects of rules.

use std::num::NonZero;

use crate::contract::{Candidate, DecimalDigits, Literal, Ordered, declared};
use crate::data::Input;

macro_rules! number_candidates {
    ($($literal:ty => $number:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Candidate<$number> for $literal {
            fn matches(&self, value: &$number) -> bool {
                Literal::<$number>::into_value(*self) == *value
            }

            fn declared(&self) -> Input {
                declared(&Literal::<$number>::into_value(*self))
            }
        }
    )*};
}

number_candidates!(i64 => f32, i64 => f64);

macro_rules! ordered {
    ($([$($generics:tt)*] $type:ty => $bound:ty, $position:expr $(, where [$($bounds:tt)*])?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Ordered for $type $(where $($bounds)*)? {
            type Bound = $bound;

            #[inline]
            fn to_bound(&self) -> $bound {
                $position(self.clone())
            }
        }
    )*};
}

macro_rules! numbers {
    ($($number:ty)*: |$value:ident, $places:pat_param| $text:expr, $within:expr) => {$(
        ordered!([] $number => Self, std::convert::identity;);

        impl DecimalDigits for $number {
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
        $(ordered!([] NonZero<$integer> => $integer, NonZero::get;);)*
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
    [Zone: chrono::TimeZone] chrono::DateTime<Zone> => Self, std::convert::identity, where [Self: crate::contract::FieldValue];
    [] chrono::NaiveDateTime => Self, std::convert::identity;
    [] chrono::NaiveDate => Self, std::convert::identity;
    [] chrono::NaiveTime => Self, std::convert::identity;
}

#[cfg(feature = "jiff")]
ordered! {
    [] jiff::ZonedDateTime => Self, std::convert::identity;
    [] jiff::SignedDuration => Self, std::convert::identity;
}
