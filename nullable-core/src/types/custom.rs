//! Types that stand for another: a user's own, and the smart pointers.

use std::borrow::Borrow;
use std::rc::Rc;
use std::sync::Arc;

use super::{Flaw, Kind, Style, Value};
use crate::errors::{Error, Failed, Report};
use crate::model::{KeyVisit, Record};
use crate::options::{Accepts, Context};
use crate::reader::{Former, Reader};
use crate::shape::Shape;
use crate::writer::{Output, Writer};

/// Makes a type of your own fit for a field, by way of a type that already is.
///
/// The input is read and coerced as `Repr`, then converted. Output and schemas use `Repr` too. For
/// another crate's type, see [`with`](crate::with).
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
    type Repr: Value;

    /// Converts what was read. An error here fails `new` as well as `parse`, and should not quote
    /// the input.
    fn from_repr(repr: Self::Repr) -> Result<Self, Error>;

    /// What to write: a `Repr`, or a reference to one.
    fn to_repr(&self) -> impl Borrow<Self::Repr>;

    /// Set for a pointer, which is in all respects what it points to. `Box` must come through this
    /// trait, since another crate may implement it for a box of its own.
    #[doc(hidden)]
    const __POINTEE: Option<Pointee<Self>> = None;
}

/// Any type that a field can hold as its value: the bound for the parameter of a generic
/// [`CustomType`]. It is implemented for all of them.
///
/// ```
/// use nullable_core::{CustomType, Error, FieldType};
///
/// struct NonEmpty<T>(Vec<T>);
///
/// impl<T: FieldType> CustomType for NonEmpty<T> {
///     type Repr = Vec<T>;
///
///     fn from_repr(items: Vec<T>) -> Result<Self, Error> {
///         if items.is_empty() { Err(Error::new("none", "needs an item")) } else { Ok(Self(items)) }
///     }
///
///     fn to_repr(&self) -> impl std::borrow::Borrow<Vec<T>> {
///         &self.0
///     }
/// }
/// ```
pub trait FieldType: Value {}

impl<T: Value> FieldType for T {}

type Pointee<T> = fn(&mut T) -> &mut <T as CustomType>::Repr;

/// The kind of a type that is converted from `repr`. Whether it may be empty is its own affair.
pub(crate) const fn converted(repr: Kind) -> Kind {
    if repr.is(Kind::Text) { Kind::Word } else { repr }
}

/// Gets an `R` and converts it. A model's rules come first, since `convert` may rely on them.
fn convert_checked<R: Value, T>(
    reader: &mut Reader<'_>,
    style: &Style,
    get: impl FnOnce(&mut Reader<'_>, &Style) -> Result<R, Failed>,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<T, Failed> {
    let style = &Style { empty: true, ..*style };
    let mark = reader.report.mark();
    let repr = get(reader, style)?;
    reader.report.proceed()?;
    if !reader.report.enforce(|report| repr.check(report, style)) || reader.report.grew(mark) {
        return Err(Failed);
    }
    convert(repr).map_err(|error| reader.report.add(|| error))
}

pub(crate) fn read_converted<R: Value, T>(
    reader: &mut Reader<'_>,
    style: &Style,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<T, Failed> {
    convert_checked(reader, style, R::read, convert)
}

/// Merges into the `R` that `stored` stands for, so that a patch keeps what it does not name.
pub(crate) fn merge_converted<R: Value, T>(
    stored: &mut T,
    reader: &mut Reader<'_>,
    style: &Style,
    mut repr: R,
    convert: impl FnOnce(R) -> Result<T, Error>,
) -> Result<(), Failed> {
    let written = |repr: &R| Writer::tree(Output::Stored, |writer| repr.write(writer, style));
    let before = written(&repr);
    let merged = |reader: &mut Reader<'_>, style: &Style| repr.merge(reader, style).map(|()| repr);
    // The stored value may have state that its `R` lacks, so it stays unless that has changed.
    let changed = |repr: R| if written(&repr) == before { Ok(None) } else { convert(repr).map(Some) };
    if let Some(value) = convert_checked(reader, style, merged, changed)? {
        *stored = value;
    }
    Ok(())
}

/// An owned copy of what may not be `Clone`.
fn copied<R: Value>(repr: &R, context: Context<'_>, style: &Style) -> Option<R> {
    repr.__copy(context).or_else(|| {
        let tree = Writer::tree(Output::Stored, |writer| repr.write(writer, style));
        Reader::read_copy(&tree, context, |reader| R::read(reader, style))
    })
}

#[diagnostic::do_not_recommend]
impl<T: CustomType> Value for T {
    const KIND: Kind = if T::__POINTEE.is_some() { T::Repr::KIND } else { converted(T::Repr::KIND) };
    const LEAF: Kind = if T::__POINTEE.is_some() { T::Repr::LEAF } else { converted(T::Repr::LEAF) };
    const RECORD: Option<&'static Record> = T::Repr::RECORD;
    const NEEDS_CONTEXT: bool = T::Repr::NEEDS_CONTEXT;

    #[inline]
    fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
        if T::__POINTEE.is_none() {
            return read_converted(reader, style, T::from_repr);
        }
        T::from_repr(T::Repr::read(reader, style)?).map_err(|error| reader.report.add(|| error))
    }

    #[inline]
    fn write(&self, writer: &mut Writer, style: &Style) {
        self.to_repr().borrow().write(writer, style);
    }

    fn shape(style: &Style) -> Shape {
        if T::__POINTEE.is_some() { T::Repr::shape(style) } else { Shape::converted::<T::Repr>(style) }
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

    fn null_equivalent() -> Option<Self> {
        T::__POINTEE.and_then(|_| T::from_repr(T::Repr::null_equivalent()?).ok())
    }

    #[inline]
    fn flaw(&self, style: &Style) -> Option<Flaw> {
        T::__POINTEE.and_then(|_| self.to_repr().borrow().flaw(style))
    }

    #[inline]
    fn check(&self, report: &mut Report<'_>, style: &Style) {
        if T::__POINTEE.is_some() {
            self.to_repr().borrow().check(report, style);
        }
    }

    fn merge(&mut self, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        if let Some(pointee) = T::__POINTEE {
            return pointee(self).merge(reader, style);
        }
        let repr = copied(self.to_repr().borrow(), reader.report.context, style);
        match repr {
            Some(repr) => merge_converted(self, reader, style, repr, T::from_repr),
            None => {
                let former = Rc::new(Former::of(&|writer| self.write(writer, style), None));
                reader.succeeding(&former, |reader| reader.replace(self, |reader| Self::read(reader, style)))
            }
        }
    }
}

#[diagnostic::do_not_recommend]
impl<C, T: CustomType<Repr: Accepts<C>>> Accepts<C> for T {}

macro_rules! pointers {
    ($($pointer:ident [$($bound:tt)*] $pointee:expr),*) => {$(
        #[doc(hidden)]
        impl<T: Value + $($bound)*> CustomType for $pointer<T> {
            type Repr = T;
            const __POINTEE: Option<Pointee<Self>> = Some($pointee);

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
