//! Types that stand for another: a user's own, and the smart pointers.

use std::borrow::Borrow;
use std::rc::Rc;
use std::sync::Arc;

use crate::contract::protected::{FirstValues, Search, Snapshot};
use crate::contract::{
    Accepts, Change, Conversion, FieldValue, Identity, Job, Kind, Reader, Reading, Wraps, converted, copy,
    describe_converted, merge_converted, read_converted, recompute_converted, replace_whole,
};
use crate::data::{Context, KeyVisit, Record, ValueOptions};
use crate::description::Type;
use crate::errors::{Error, Failed, MakeError, Report};
use crate::wire::Writer;

/// Makes a type of your own fit for a field, by way of a type that already is.
///
/// The input is read and coerced as `Repr`, then converted. Output, schemas and the rules of a field use
/// `Repr` too. For another crate's type, see [`with`](crate::with).
///
/// ```
/// use std::borrow::Borrow;
///
/// use nullable_core::{Attributes, CustomType, Error};
///
/// #[derive(Debug)]
/// struct Even(u32);
///
/// impl CustomType for Even {
///     type Repr = u32;
///
///     fn from_repr(number: u32) -> Result<Self, Error> {
///         if number % 2 == 0 { Ok(Self(number)) } else { Err(Error::new("even", "must be even")) }
///     }
///
///     fn to_repr(&self) -> impl Borrow<u32> {
///         self.0
///     }
/// }
///
/// #[derive(Attributes, Debug)]
/// struct Team {
///     size: Even,
/// }
///
/// assert_eq!(Team::parse(r#"{"size": "4"}"#)?.size.0, 4);
/// assert_eq!(Team::parse(r#"{"size": 5}"#).unwrap_err().to_string(), "size: must be even");
/// # Ok::<(), nullable_core::Errors>(())
/// ```
pub trait CustomType: Sized + 'static {
    /// The type that is read and written in its place: text, a number, a list, a model.
    type Repr: FieldValue;

    /// Converts what was read. An error here fails `new` as well as `parse`, and should not quote
    /// the input.
    fn from_repr(repr: Self::Repr) -> Result<Self, Error>;

    /// What to write: a `Repr`, or a reference to one.
    fn to_repr(&self) -> impl Borrow<Self::Repr>;

    /// Set for a pointer, which is in all respects what it points to. `Box` must come through this
    /// trait, since another crate may implement it for a box of its own.
    #[doc(hidden)]
    const __POINTEE: Option<Pointee<Self>> = None;

    /// A `Repr` is validated as it is read, whatever the call.
    #[doc(hidden)]
    fn __refuse_async_in_repr<const VALIDATES: bool>() {
        Self::Repr::__refuse_async::<true>();
    }
}

type Pointee<T> = fn(&mut T) -> &mut <T as CustomType>::Repr;

/// An owned copy of what may not be `Clone`.
fn copied<R: FieldValue>(repr: &R, context: Context<'_>, options: &ValueOptions) -> Option<R> {
    repr.__copy(context).or_else(|| {
        copy(context, &|writer| repr.write(writer, options), |reader| R::read(reader, Reading, options))
    })
}

#[diagnostic::do_not_recommend]
impl<T: CustomType> FieldValue for T {
    const KIND: Kind = if T::__POINTEE.is_some() { T::Repr::KIND } else { converted(T::Repr::KIND) };
    const LEAF: Kind = if T::__POINTEE.is_some() { T::Repr::LEAF } else { converted(T::Repr::LEAF) };
    const RECORD: Option<&'static Record> = T::Repr::RECORD;
    const NEEDS_CONTEXT: bool = T::Repr::NEEDS_CONTEXT;
    const __CONVERSION: Conversion =
        if T::__POINTEE.is_some() { T::Repr::__CONVERSION } else { Conversion::ByType };

    #[inline]
    fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed> {
        if T::__POINTEE.is_none() {
            return read_converted(reader, job, options, T::from_repr);
        }
        T::from_repr(T::Repr::read(reader, job, options)?).map_err(|error| reader.report.add(|| error))
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions) {
        self.to_repr().borrow().write(writer, options);
    }

    fn __describe(options: &ValueOptions) -> Type {
        if T::__POINTEE.is_some() {
            T::Repr::__describe(options)
        } else {
            describe_converted::<T::Repr, T>(options)
        }
    }

    fn __refuse_async<const VALIDATES: bool>() {
        T::__refuse_async_in_repr::<VALIDATES>();
    }

    fn __protects(search: &mut Search) -> bool {
        T::Repr::__protects(search)
    }

    fn takes_null() -> bool {
        T::Repr::takes_null()
    }

    fn takes_absence() -> bool {
        T::Repr::takes_absence()
    }

    fn has_keys(&self) -> bool {
        self.to_repr().borrow().has_keys()
    }

    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.to_repr().borrow().__keys(visit);
    }

    fn __copy(&self, context: Context<'_>) -> Option<Self> {
        T::from_repr(self.to_repr().borrow().__copy(context)?).ok()
    }

    fn __recompute(&mut self, reader: &mut Reader<'_>) {
        let repr = |own: &T, reader: &Reader<'_>| {
            copied(own.to_repr().borrow(), reader.report.context, &ValueOptions::DEFAULT)
        };
        match T::__POINTEE {
            // What is shared is copied to be changed, so that waits for a cause.
            Some(pointee) if Self::__protects(&mut Search::default()) => pointee(self).__recompute(reader),
            Some(_) => {}
            None => recompute_converted(self, reader, repr, T::from_repr),
        }
    }

    #[inline]
    fn __identify(&self, identity: &mut Identity) {
        if const { T::Repr::RECORD.is_some() } {
            self.to_repr().borrow().__identify(identity);
        }
    }

    fn null_equivalent() -> Option<Self> {
        T::__POINTEE.and_then(|_| T::from_repr(T::Repr::null_equivalent()?).ok())
    }

    #[inline]
    fn __own_error(&self, options: &ValueOptions) -> Option<MakeError> {
        T::__POINTEE.and_then(|_| self.to_repr().borrow().__own_error(options))
    }

    #[inline]
    fn check(&self, report: &mut Report<'_>, options: &ValueOptions) {
        if T::__POINTEE.is_some() {
            self.to_repr().borrow().check(report, options);
        }
    }

    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        match T::__POINTEE {
            Some(pointee) => pointee(self).merge(reader, change, options),
            None => merge_by_repr(self, reader, change, options),
        }
    }
}

fn merge_by_repr<T: CustomType>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    change: Change<'_>,
    options: &ValueOptions,
) -> Result<(), Failed> {
    let repr = copied(stored.to_repr().borrow(), reader.report.context, options);
    match (repr, change) {
        (Some(repr), _) => merge_converted(stored, reader, change, options, repr, T::from_repr),
        // With no copy to merge into, the patch builds a new value, which takes over the protected ones.
        (None, Change::Patch(patch)) => {
            let replaced = match T::__protects(&mut Search::default()) {
                true => Snapshot::of(&|writer| stored.write(writer, options), None),
                false => Snapshot::empty(FirstValues::Allowed),
            };
            patch.replace(
                stored,
                patch.replacing(reader, &replaced, |reader, patch| T::read(reader, patch, options)),
            )
        }
        (None, Change::Assign(_)) => replace_whole(stored, reader, change, options),
    }
}

#[diagnostic::do_not_recommend]
impl<C, T: CustomType<Repr: Accepts<C>>> Accepts<C> for T {}

impl<T: CustomType> Wraps<T::Repr> for T {
    const __INNER_CONVERSION: Option<Conversion> =
        if T::__POINTEE.is_some() { None } else { Some(T::Repr::__CONVERSION) };

    #[inline]
    fn __with_inner(&self, then: impl FnOnce(&T::Repr)) {
        then(self.to_repr().borrow());
    }
}

macro_rules! pointers {
    ($($pointer:ident [$($bound:tt)*] $pointee:expr),*) => {$(
        #[doc(hidden)]
        impl<T: FieldValue + $($bound)*> CustomType for $pointer<T> {
            type Repr = T;
            const __POINTEE: Option<Pointee<Self>> = Some($pointee);

            fn __refuse_async_in_repr<const VALIDATES: bool>() {
                T::__refuse_async::<VALIDATES>();
            }

            #[inline]
            fn from_repr(value: T) -> Result<Self, Error> {
                Ok(Self::new(value))
            }

            #[inline]
            fn to_repr(&self) -> impl Borrow<T> {
                &**self
            }
        }
    )*};
}

// A patch must not change what other owners see, so it copies what is shared.
pointers!(Box [] Box::as_mut, Rc [Clone] Rc::make_mut, Arc [Clone] Arc::make_mut);
