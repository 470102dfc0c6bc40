//! The trait that the type of a value implements.

use super::protected::Search;
use super::{Change, Conversion, Identity, Job, Reader, replace_whole};
use crate::data::{Context, KeyVisit, Record, Shape, ValueOptions};
use crate::description::Type;
use crate::errors::{Failed, MakeError, Report};
use crate::wire::Writer;

/// What a type looks like from outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "no public API")]
pub enum Kind {
    /// Free text, which may be empty if its field says so.
    Text,
    Bool,
    Integer,
    /// A number that may have a fraction.
    Number,
    /// A date, with or without a time.
    Date,
    /// A time of day.
    Time,
    /// Text of a fixed form, such as a UUID or the name of a unit variant.
    Formatted,
    List,
    Tuple,
    Map,
    /// A struct, or a tagged enum.
    Object,
    /// An externally tagged enum: the name of a variant, or an object with that name as its key.
    Choice,
    /// An untagged enum.
    Mixed,
    /// Any JSON.
    Any,
    /// A `Duration`: an object, or a number of a declared unit.
    Duration,
    /// Null alone.
    Unit,
    /// Whatever its serde traits make of it.
    Foreign,
    /// An `Upload`.
    File,
}

#[allow(missing_docs, reason = "no public API")]
impl Kind {
    pub const fn is(self, other: Self) -> bool {
        self as u8 == other as u8
    }

    /// Whether only a value of it can tell if it is an object.
    pub const fn varies(self) -> bool {
        matches!(self, Self::Mixed | Self::Any)
    }

    /// `record` gives the keys of a value of it.
    pub(crate) const fn shape(self, record: fn() -> Option<&'static Record>) -> Shape {
        match self {
            Self::Bool => Shape::Flag,
            Self::List | Self::Tuple => Shape::List,
            _ if self.is_scalar() => Shape::Scalar,
            _ => Shape::Nested(record),
        }
    }

    /// The record of a map with values of this kind. Their shape tells a form where to cut a name.
    pub const fn map_record(self) -> &'static Record {
        match self.shape(|| None) {
            Shape::Flag => const { &Record::of_map(Shape::Flag) },
            Shape::Scalar => const { &Record::of_map(Shape::Scalar) },
            Shape::List => const { &Record::of_map(Shape::List) },
            Shape::Nested(_) => &Record::OPEN,
        }
    }

    /// Whether it can stand as the key of an object.
    pub const fn is_scalar(self) -> bool {
        matches!(
            self,
            Self::Text
                | Self::Bool
                | Self::Integer
                | Self::Number
                | Self::Date
                | Self::Time
                | Self::Formatted
        )
    }
}

/// A type that can be the value of a field. It is no public API: users add types through
/// `CustomType`, the derive and the macros of `extend`.
///
/// As a supertrait of `Attributes`, its items are in scope in users' generic code, so the name of a
/// new one starts with two underscores.
///
/// Our own types mark even their rare methods `#[inline]`. Those are then compiled only in a program that calls them.
#[diagnostic::on_unimplemented(
    message = "nullable cannot read and write `{Self}`",
    note = "derive `Attributes` or implement `CustomType` for your own type; for another crate's, use `#[attr(with = nullable_core::with::text)]` or `with::serde`"
)]
#[allow(missing_docs, reason = "no public API")]
pub trait FieldValue: Sized + 'static {
    const KIND: Kind;
    /// The kind under any lists and maps, which is where a [`ValueOptions`] acts. A model has its own
    /// options, and says `Object`.
    const LEAF: Kind = Self::KIND;
    /// The keys that it reads, if it can be flattened.
    const RECORD: Option<&'static Record> = None;
    const NEEDS_CONTEXT: bool = false;
    const __CONVERSION: Conversion = Conversion::None;
    /// What lies between another type and the wire, where this is the `Repr` of its `with` module.
    const __AS_REPR: Conversion = Conversion::ByModule;

    /// Builds a value, with no rules. It may report a fault and still succeed, as for an unknown key.
    fn read(reader: &mut Reader<'_>, job: impl Job, options: &ValueOptions) -> Result<Self, Failed>;

    fn write(&self, writer: &mut Writer<'_>, options: &ValueOptions);

    fn __describe(options: &ValueOptions) -> Type;

    /// Never called. To name it fails the build if the type has an async check that a sync call would leave out:
    /// any, if the call `VALIDATES`, and else one that runs only as the value is read.
    fn __refuse_async<const VALIDATES: bool>() {}

    /// Whether it has a field that a patch is kept from, or an `identity`, at any depth.
    #[inline]
    fn __protects(_: &mut Search) -> bool {
        false
    }

    /// Whether `read` makes a value of null.
    #[inline]
    fn takes_null() -> bool {
        false
    }

    /// Whether `read` makes a value of a missing key, and of undefined.
    #[inline]
    fn takes_absence() -> bool {
        false
    }

    #[inline]
    fn null_equivalent() -> Option<Self> {
        None
    }

    /// Why a stored value is no proper value of its type. It then gets that one error, and no rules.
    #[inline]
    fn __own_error(&self, _: &ValueOptions) -> Option<MakeError> {
        None
    }

    /// Whether this value has keys to write among those of another object.
    #[inline]
    fn has_keys(&self) -> bool {
        Self::RECORD.is_some()
    }

    /// Gives the keys that reading would hand to this value, among those of another object.
    #[inline]
    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        Self::RECORD.into_iter().for_each(|record| record.visit_keys(visit));
    }

    /// A copy that has the skipped fields too, if one can be made.
    #[inline]
    fn __copy(&self, _: Context<'_>) -> Option<Self> {
        None
    }

    /// Adds the values of its `identity` fields: its own, and those of what it flattens or wraps.
    #[inline]
    fn __identify(&self, _: &mut Identity) {}

    /// Works out its computed fields anew, at any depth.
    #[inline]
    fn __recompute(&mut self, _: &mut Reader<'_>) {}

    /// Validates what the value holds.
    #[inline]
    fn check(&self, _: &mut Report<'_>, _: &ValueOptions) {}

    /// Applies a patch, or follows the path of `set_attr`. What has no parts is replaced.
    #[inline]
    fn merge(
        &mut self,
        reader: &mut Reader<'_>,
        change: Change<'_>,
        options: &ValueOptions,
    ) -> Result<(), Failed> {
        replace_whole(self, reader, change, options)
    }
}

/// Any type that a field can hold as its value: the bound for the parameter of a generic
/// [`CustomType`](crate::CustomType). It is implemented for all of them.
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
pub trait FieldType: FieldValue {}

impl<T: FieldValue> FieldType for T {}
