//! serde's error, as one of ours. Its own messages quote the input, so only their causes are kept.

use std::fmt;

use serde::de;

use crate::data::Found;
use crate::errors::{Error, Expected, PathLevel, PendingError, messages};

pub struct Refused(Box<Fault>);

struct Fault {
    cause: Cause,
    /// From the fault up.
    levels: Vec<PathLevel>,
}

enum Cause {
    /// The input cannot be read on, and the report knows why.
    Halted,
    /// With what the type says that it expects.
    Kind(String),
    Content(String),
    Custom,
    MissingField(&'static str),
    RepeatedField(&'static str),
    UnknownField,
    UnknownVariant(&'static [&'static str]),
    /// It is known what stood at the place of the fault.
    Placed(Error),
}

impl Refused {
    fn of(cause: Cause) -> Self {
        Self(Box::new(Fault { cause, levels: Vec::new() }))
    }

    #[cold]
    pub(super) fn halted() -> Self {
        Self::of(Cause::Halted)
    }

    pub(super) fn with(error: Error) -> Self {
        Self::of(Cause::Placed(error))
    }

    pub(super) fn kind(expected: &dyn de::Expected) -> Self {
        Self::of(Cause::Kind(expected.to_string()))
    }

    /// Aims a fault at the field that it names, if that is one of the struct which is being read. One from a
    /// value that serde has buffered may lie deeper.
    pub(super) fn among(self, fields: &[&str]) -> Self {
        let (name, error) = match self.0.cause {
            Cause::MissingField(name) if fields.contains(&name) => (name, messages::required()),
            Cause::RepeatedField(name) if fields.contains(&name) => (name, messages::duplicate_field()),
            _ => return self,
        };
        Self::with(error).under(PathLevel::key(name, 0))
    }

    /// Words the fault of a value, which was read as the type of this name.
    pub(super) fn placed(mut self, found: Found, type_name: &str) -> Self {
        let error = match &self.0.cause {
            Cause::Halted | Cause::Placed(_) => return self,
            _ if found == Found::Missing => messages::required(),
            Cause::Kind(phrase) => messages::wrong_type(Expected("custom", phrase), found),
            Cause::Content(phrase) => messages::unreadable(Expected("custom", phrase), found, ""),
            Cause::MissingField(name) => {
                let lacks = format!("it, or an object in it, lacks `{name}`");
                messages::unreadable(Expected("custom", "a valid value"), found, &lacks)
            }
            Cause::UnknownField if found == Found::Text => messages::unknown_field(),
            Cause::UnknownVariant(names) if found == Found::Text => {
                messages::no_such_variant(names.iter().map(|name| (*name).into()).collect())
            }
            _ => messages::refused_by(type_name, found),
        };
        self.0.cause = Cause::Placed(error);
        self
    }

    pub(super) fn under(mut self, level: PathLevel) -> Self {
        self.0.levels.push(level);
        self
    }

    /// Has a fault of the value itself be worded by the name of its type alone.
    pub(super) fn generalized(mut self) -> Self {
        if !matches!(self.0.cause, Cause::Halted | Cause::Placed(_)) {
            self.0.cause = Cause::Custom;
        }
        self
    }

    pub(super) fn into_entry(self) -> Option<PendingError> {
        let Fault { cause: Cause::Placed(error), levels } = *self.0 else { return None };
        Some(PendingError { levels, ..PendingError::here(error) })
    }
}

impl de::Error for Refused {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::of(Cause::Custom)
    }

    fn invalid_type(_: de::Unexpected<'_>, expected: &dyn de::Expected) -> Self {
        Self::kind(expected)
    }

    fn invalid_value(_: de::Unexpected<'_>, expected: &dyn de::Expected) -> Self {
        Self::of(Cause::Content(expected.to_string()))
    }

    fn invalid_length(_: usize, expected: &dyn de::Expected) -> Self {
        Self::of(Cause::Content(expected.to_string()))
    }

    fn unknown_variant(_: &str, expected: &'static [&'static str]) -> Self {
        Self::of(Cause::UnknownVariant(expected))
    }

    fn unknown_field(_: &str, _: &'static [&'static str]) -> Self {
        Self::of(Cause::UnknownField)
    }

    fn missing_field(field: &'static str) -> Self {
        Self::of(Cause::MissingField(field))
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self::of(Cause::RepeatedField(field))
    }
}

/// A missing field is worded as serde does it, since `Field` goes by that.
impl fmt::Display for Refused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0.cause {
            Cause::MissingField(name) => write!(f, "missing field `{name}`"),
            Cause::Kind(phrase) | Cause::Content(phrase) => write!(f, "expected {phrase}"),
            Cause::Placed(error) => error.fmt(f),
            _ => f.write_str("invalid input"),
        }
    }
}

impl fmt::Debug for Refused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Refused {}
