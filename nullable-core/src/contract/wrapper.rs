//! Types that stand for one other value, which rules then look at.

use crate::data::Field;

/// What lies between a value and its form on the wire.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conversion {
    None,
    /// That of a derived type. Equal values are written alike, but its own `Text`, `Length` or `Ordered`
    /// may say anything.
    ByDerive,
    /// That of a `CustomType`, whose `Repr` is what is written.
    ByType,
    /// That of a `with` module, which may write anything.
    ByModule,
    /// That of bytes into text, whose length tells theirs.
    OfBytes,
}

/// A newtype, a `CustomType` or a pointer. `Inner` is a parameter and no associated type, so that a
/// public newtype may hold a private type.
pub trait Wraps<Inner> {
    /// That of the inner value. `None` where it is that of the wrapper.
    const __INNER_CONVERSION: Option<Conversion>;

    fn __with_inner(&self, then: impl FnOnce(&Inner));
}

/// What a newtype holds may be absent, and rules skip that.
macro_rules! optional {
    ($($wrapper:ident::$value:ident),*) => {$(
        impl<T> Wraps<T> for $wrapper<T> {
            const __INNER_CONVERSION: Option<Conversion> = None;

            #[inline]
            fn __with_inner(&self, then: impl FnOnce(&T)) {
                if let $wrapper::$value(inner) = self { then(inner); }
            }
        }
    )*};
}

optional!(Option::Some, Field::Value);
