//! The types that a value can have: how each is read, coerced, checked and written.

mod any;
mod boolean;
mod collection;
mod custom;
#[cfg(feature = "chrono")]
pub mod date;
#[cfg(feature = "decimal")]
mod decimal;
mod float;
mod integer;
mod list;
mod literal;
mod map;
mod scalar;
mod set;
mod text;
mod tuple;
mod word;

pub(crate) use any::peek_tree;
pub use collection::{Collection, Keyed};
pub use custom::{CustomType, FieldType};
pub(crate) use custom::{converted, merge_converted, read_converted};
pub use literal::Literal;
pub(crate) use scalar::Refusal;
pub(crate) use text::read_text;

use crate::errors::{Error, Failed, Report};
use crate::model::{KeyVisit, Record};
use crate::options::Context;
use crate::reader::Reader;
use crate::shape::Shape;
use crate::writer::Writer;

/// What a type looks like from outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    Word,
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
}

impl Kind {
    pub const fn is(self, other: Self) -> bool {
        self as u8 == other as u8
    }

    /// Whether it can stand as the key of an object.
    pub const fn is_scalar(self) -> bool {
        matches!(
            self,
            Self::Text | Self::Bool | Self::Integer | Self::Number | Self::Date | Self::Time | Self::Word
        )
    }
}

/// How a date is spelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateForm {
    Iso,
    Format(&'static str),
    Seconds,
    Millis,
}

/// The options of a field that its type acts on. Items with no options of their own inherit them.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub coerce: bool,
    /// Set by `coerce = false` on the field itself, which reaches into the models that it holds.
    pub strict_within: bool,
    pub empty: bool,
    /// Set where the default of text is `""`, which is then valid. A form's blank is still missing.
    pub empty_default: bool,
    pub accept_scalar: bool,
    pub date: DateForm,
}

impl Style {
    pub const DEFAULT: Self = Self {
        coerce: true,
        strict_within: false,
        empty: false,
        empty_default: false,
        accept_scalar: false,
        date: DateForm::Iso,
    };

    #[inline(always)]
    pub(crate) fn allows_empty(&self) -> bool {
        self.empty || self.empty_default
    }

    #[inline(always)]
    pub(crate) fn for_items(&self) -> Self {
        Self { empty_default: false, accept_scalar: false, ..*self }
    }
}

/// Why a stored value is no proper value of its type. It then gets that one error, and no rules.
pub type Flaw = fn() -> Error;

/// A type that can be the value of a field. Users add types through [`CustomType`] and the derive.
#[diagnostic::on_unimplemented(
    message = "nullable cannot read and write `{Self}`",
    note = "derive `Attributes` or implement `CustomType` for your own type; for another crate's, use `#[attr(with = nullable_core::with::text)]` or `with::serde`"
)]
pub trait Value: Sized + 'static {
    const KIND: Kind;
    /// The kind under any lists and maps, which is where a [`Style`] acts. A model has its own
    /// options, and says `Object`.
    const LEAF: Kind = Self::KIND;
    /// The keys that it reads, if it can be flattened.
    const RECORD: Option<&'static Record> = None;
    const NEEDS_CONTEXT: bool = false;

    /// Builds a value, with no rules. It may report a fault and still succeed, as for an unknown key.
    fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed>;

    fn write(&self, writer: &mut Writer, style: &Style);

    fn shape(style: &Style) -> Shape;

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

    #[inline]
    fn flaw(&self, _: &Style) -> Option<Flaw> {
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

    /// Validates what the value holds.
    #[inline]
    fn check(&self, _: &mut Report<'_>, _: &Style) {}

    /// Applies a patch, or follows the reader's route. What has no parts is replaced.
    #[inline]
    fn merge(&mut self, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        reader.replace(self, |reader| Self::read(reader, style))
    }
}

/// Says that types have no use for a context, and so accept any.
macro_rules! accept_any_context {
    ($($type:ty),*) => {$(
        impl<C> $crate::options::Accepts<C> for $type {}
    )*};
}

pub(crate) use accept_any_context;
