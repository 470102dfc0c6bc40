//! The error of an async check, and of a call that runs some.

use std::fmt;

use super::{Error, Errors};

/// Why an async check, or a call such as [`parse_async`](crate::Attributes::parse_async), has failed.
///
/// ```
/// use nullable_core::{CheckError, Error};
///
/// async fn is_free(name: &str) -> Result<(), CheckError> {
///     let names = std::fs::read_to_string("names.txt").map_err(CheckError::unavailable)?;
///     if names.lines().any(|taken| taken == name) { Err(Error::new("taken", "is taken").into()) } else { Ok(()) }
/// }
/// ```
#[derive(Debug)]
pub enum CheckError {
    /// The input is at fault.
    Invalid(Errors),
    /// A check could not be carried out, so nobody knows whether the input is valid.
    Unavailable(Box<dyn std::error::Error + Send + Sync>),
}

impl CheckError {
    /// For `map_err`, on a database's error or the like.
    pub fn unavailable(cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Self::Unavailable(cause.into())
    }

    /// The faults of the input, unless a check could not be carried out.
    pub fn errors(&self) -> Option<&Errors> {
        if let Self::Invalid(errors) = self { Some(errors) } else { None }
    }
}

impl From<Errors> for CheckError {
    fn from(errors: Errors) -> Self {
        Self::Invalid(errors)
    }
}

impl From<Error> for CheckError {
    fn from(error: Error) -> Self {
        Self::Invalid(error.into())
    }
}

/// The cause of `Unavailable` is not for clients, and so is only its [`source`](std::error::Error::source).
impl fmt::Display for CheckError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(errors) => errors.fmt(f),
            Self::Unavailable(_) => f.write_str("a check could not be carried out"),
        }
    }
}

impl std::error::Error for CheckError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Unavailable(cause) = self { Some(&**cause) } else { None }
    }
}
