//! What a value is on the wire.

use super::{Hidden, Member, Model};
use crate::data::{DateForm, Input, Number, ValueOptions};

/// What a value is in input and output.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Type {
    /// Any JSON.
    Any,
    /// Text, a number, a boolean or a date.
    Scalar(Scalar),
    /// A list, a set or an array.
    #[non_exhaustive]
    List {
        /// Which of those.
        kind: ListKind,
        /// What holds for each item.
        items: Box<Member>,
        /// Whether one value may stand for a list of one.
        accepts_scalar: bool,
    },
    /// A list with a member for each position.
    #[non_exhaustive]
    Tuple {
        /// In order.
        members: Vec<Member>,
    },
    /// An object with keys of any name.
    #[non_exhaustive]
    Map {
        /// What holds for each key. It is text on the wire, whatever its type.
        keys: Box<Member>,
        /// What holds for each value.
        values: Box<Member>,
    },
    /// A derived struct or enum.
    Model(Model),
    /// A `CustomType` or a `with` field: read as another type, then converted by code that may refuse it.
    #[non_exhaustive]
    Converted {
        /// What is read and written.
        repr: Box<Type>,
        /// What it is converted to, as `std::any::type_name` gives it.
        type_name: &'static str,
    },
    /// Read in one form and written in another, as under serde's `deserialize_with` or `into`. Code that may
    /// refuse the input stands between them.
    #[non_exhaustive]
    Split {
        /// What is read.
        read: Box<Member>,
        /// What is written.
        written: Box<Member>,
    },
}

/// Gives the text form of what was sent, if that reads as the scalar.
type AsText = fn(&Input, &ValueOptions) -> Option<Input>;

/// A value with no parts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scalar {
    /// What it is.
    pub kind: ScalarKind,
    /// False under `coerce = false`.
    pub coerces: bool,
    pub(crate) as_text: Hidden<(AsText, ValueOptions)>,
}

/// The sorts of scalar.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScalarKind {
    /// Free text.
    #[non_exhaustive]
    Text {
        /// Whether `""` is valid.
        allows_empty: bool,
    },
    /// `true` or `false`.
    Bool,
    /// A whole number.
    #[non_exhaustive]
    Integer {
        /// The least that its Rust type holds.
        min: Number,
        /// The greatest that its Rust type holds.
        max: Number,
        /// False for a `NonZero`.
        allows_zero: bool,
    },
    /// An `f32`.
    Float32,
    /// An `f64`.
    Float64,
    /// A `Decimal`, which is written as text.
    Decimal,
    /// Text of a fixed form.
    Formatted(TextFormat),
    /// A date, a time, or both.
    #[non_exhaustive]
    Date {
        /// Which parts it has.
        kind: DateKind,
        /// How it is spelled.
        form: DateForm,
    },
    /// A number of any size, with or without a fraction.
    Number,
    /// A `Duration` as a number. In its own form it is a [`Model`].
    #[non_exhaustive]
    Duration {
        /// [`DateForm::Seconds`] or [`DateForm::Millis`].
        unit: DateForm,
    },
    /// Null, and nothing else: `()` or a `PhantomData`.
    Null,
}

/// The types that are text of a fixed form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextFormat {
    /// One character.
    Char,
    /// An IP address of either version.
    Ip,
    /// An IPv4 address.
    Ipv4,
    /// An IPv6 address.
    Ipv6,
    /// An IP address with a port.
    Socket,
    /// A UUID.
    Uuid,
    /// An absolute URL.
    Url,
    /// Bytes in base64, with padding. Length rules count the bytes.
    Base64,
    /// Bytes in hexadecimal. Length rules count the bytes.
    Hex,
    /// An ISO 8601 duration.
    Duration,
    /// A date and a time with the name of a zone, as in RFC 9557.
    ZonedDateTime,
}

/// How much of a point in time a type holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateKind {
    /// A date and a time, with a zone.
    Zoned,
    /// A date and a time, with no zone.
    Local,
    /// A day.
    Date,
    /// A time of day.
    Time,
}

/// The sorts of list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ListKind {
    /// Of any length. A list of your own is one, though it may refuse some.
    Variable,
    /// With no item twice.
    Set,
    /// Of just this length.
    Fixed(usize),
}

impl Type {
    /// Whether it is a model, or has one among its parts.
    pub fn holds_model(&self) -> bool {
        match self {
            Self::Any | Self::Scalar(_) => false,
            Self::List { items, .. } => items.ty.holds_model(),
            Self::Tuple { members } => members.iter().any(|member| member.ty.holds_model()),
            Self::Map { keys, values } => keys.ty.holds_model() || values.ty.holds_model(),
            Self::Converted { repr, .. } => repr.holds_model(),
            Self::Split { read, written } => read.ty.holds_model() || written.ty.holds_model(),
            Self::Model(_) => true,
        }
    }
}
