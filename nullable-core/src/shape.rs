//! A description of a type, for work that has no value to go by: schemas and partial cstructs.

use std::any::TypeId;

use crate::input::{Input, Number};
use crate::model::{Enum, Key, Record, Unknown};
use crate::plan::Access;
use crate::presence::Presence;
use crate::reader::Reader;
use crate::rules::Constraint;
use crate::rules::transforms::Keyword;
use crate::types::{Style, Value};
use crate::writer::{Output, Writer};

pub enum Shape {
    Any,
    Scalar {
        scalar: Scalar,
        style: Style,
        /// Reads the value here and gives its cstruct, or leaves the reader where it was.
        restate: fn(&mut Reader<'_>, &Style) -> Option<Input>,
    },
    List {
        kind: ListKind,
        items: Box<Member>,
        accept_scalar: bool,
    },
    Tuple(Vec<Member>),
    Map {
        keys: Box<Member>,
        values: Box<Member>,
    },
    Model(Model),
    /// Read as this shape, then converted by code that may refuse it.
    Converted(Box<Shape>),
}

pub enum Scalar {
    Text,
    Bool,
    /// With the least and the greatest value.
    Integer([Number; 2], Zero),
    Float {
        max: f64,
    },
    Decimal,
    Word(Word),
    /// Spelled as the style's `date` says.
    Date(Moment),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Word {
    Char,
    Ip,
    Ipv4,
    Ipv6,
    Socket,
    Uuid,
    Url,
}

/// How much of a point in time a type holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Moment {
    Zoned,
    Local,
    Date,
    Time,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Zero {
    Allowed,
    Excluded,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ListKind {
    Any,
    Set,
    Fixed(usize),
}

/// A derived type. Its body is made on demand, since a model may hold itself.
pub struct Model {
    pub name: &'static str,
    pub docs: &'static str,
    pub id: TypeId,
    /// With the module and the type parameters.
    pub full_name: &'static str,
    pub body: fn() -> Body,
    /// Only with the type at hand can a generator be asked for a definition.
    #[cfg(feature = "schemars")]
    pub(crate) refer: crate::schema::definitions::Refer,
}

pub enum Body {
    /// A unit variant.
    Unit,
    /// A `transparent` struct, or a variant with one unnamed field.
    /// Its way with unknown keys holds for its content.
    Newtype(Box<Member>, Unknown),
    Tuple(Vec<Member>),
    /// The members are in the order of their ranks, flattened ones included.
    Record(&'static Record, Vec<Member>),
    /// With each variant's docs and content.
    Enum(&'static Enum, Vec<(&'static str, Body)>),
}

/// A field, or the keys or items of a collection.
pub struct Member {
    pub key: Key,
    pub docs: &'static str,
    pub shape: Shape,
    pub presence: Presence,
    pub access: Access,
    /// What its rules ask. Rules that depend on siblings are left out.
    pub constraints: Vec<Constraint>,
    /// The transforms that have a keyword. What any other does is unknown.
    pub transforms: &'static [Keyword],
    pub blank_as_missing: bool,
    /// Whether null is one of the values of its type.
    pub takes_null: bool,
    /// The default as JSON, if it is a literal.
    pub default: Option<Input>,
    /// Whether the default is a literal that the member's own rules refuse.
    pub default_is_refused: bool,
    /// What may be written in spite of the rules, as JSON: the values of `missing`, `fallback` and
    /// `serialize_default`, but for those that are known to obey.
    pub exempt: Vec<Input>,
    /// Whether `missing` or `fallback` takes such a value from the context.
    pub exempts_unknown: bool,
    /// What is written for an absent value, in JSON and in a cstruct.
    pub when_absent: Option<WhenAbsent>,
}

/// The effect of `serialize_default`.
pub enum WhenAbsent {
    Drop,
    Write { json: Input, cstruct: Input },
}

impl Shape {
    pub(crate) fn scalar<T: Value>(scalar: Scalar, style: &Style) -> Self {
        let restate = |reader: &mut Reader<'_>, style: &Style| {
            let value = reader.attempt(|reader| T::read(reader, style))?;
            Some(Writer::tree(Output::Cstruct, |writer| value.write(writer, style)))
        };
        Self::Scalar { scalar, style: *style, restate }
    }

    pub(crate) fn list(kind: ListKind, items: Member, style: &Style) -> Self {
        Self::List { kind, items: items.into(), accept_scalar: style.accept_scalar }
    }

    pub(crate) fn converted<Repr: Value>(style: &Style) -> Self {
        Self::Converted(Repr::shape(&Style { empty: true, ..*style }).into())
    }

    pub fn model<T: Value>(name: &'static str, docs: &'static str, body: fn() -> Body) -> Self {
        Self::Model(Model {
            name,
            docs,
            id: TypeId::of::<T>(),
            full_name: std::any::type_name::<T>(),
            body,
            #[cfg(feature = "schemars")]
            refer: crate::schema::definitions::refer::<T>,
        })
    }

    pub(crate) fn holds_model(&self) -> bool {
        match self {
            Self::Any | Self::Scalar { .. } => false,
            Self::List { items, .. } => items.shape.holds_model(),
            Self::Tuple(members) => members.iter().any(|member| member.shape.holds_model()),
            Self::Map { keys, values } => keys.shape.holds_model() || values.shape.holds_model(),
            Self::Converted(shape) => shape.holds_model(),
            Self::Model(_) => true,
        }
    }
}

impl Body {
    pub fn newtype(member: Member, unknown: Unknown) -> Self {
        Self::Newtype(member.into(), unknown)
    }
}
