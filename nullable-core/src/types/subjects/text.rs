//! Text as the subject of rules.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use crate::contract::{Candidate, Length, Text, Unit};
use crate::data::Input;

impl Text for str {
    #[inline]
    fn text(&self) -> &str {
        self
    }
}

impl Length for str {
    const UNIT: Unit = Unit::Characters;

    #[inline]
    fn __range(&self) -> (usize, usize) {
        (self.len().div_ceil(4), self.len())
    }

    #[inline(never)]
    fn length(&self) -> usize {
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
            #[inline]
            fn text(&self) -> &str {
                <$inner>::text(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($length)*> Length for $outer {
            const UNIT: Unit = <$inner>::UNIT;

            #[inline]
            fn __range(&self) -> (usize, usize) {
                <$inner>::__range(self)
            }

            #[inline]
            fn length(&self) -> usize {
                <$inner as Length>::length(self)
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
