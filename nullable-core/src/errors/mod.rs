//! What is wrong, and where.

mod check_error;
mod error;
mod location;
pub mod messages;
mod params;
mod pending;
#[allow(missing_docs, reason = "no public API")]
mod report;
#[allow(missing_docs, reason = "no public API")]
mod rewording;
mod size;

use std::collections::HashMap;
use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

pub use check_error::CheckError;
pub use error::{Error, MakeError};
pub use location::Location;
pub use messages::Expected;
pub use params::Param;
pub use pending::{Fault, PathLevel, PendingError, cut_key};
pub use report::{Aim, Audience, Branch, Failed, Finding, Findings, Fit, Report, StartCheck};
pub use rewording::Rewording;

use crate::data::Path;

/// Every fault of one input, in the order that the fields are declared. Never empty.
///
/// It prints one error a line, and serializes as a list of [`Error`]s.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Errors(pub(crate) Vec<Error>);

impl Errors {
    /// `Ok` if there are no errors, else all of them.
    pub fn check(errors: impl IntoIterator<Item = Error>) -> Result<(), Self> {
        let errors: Vec<_> = errors.into_iter().collect();
        if errors.is_empty() { Ok(()) } else { Err(Self(errors)) }
    }

    /// The number of errors: at least one.
    #[expect(clippy::len_without_is_empty, reason = "it is never empty")]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The first error.
    pub fn first(&self) -> &Error {
        &self.0[0]
    }

    /// The errors, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Error> {
        self.0.iter()
    }

    /// The errors, in order.
    pub fn as_slice(&self) -> &[Error] {
        &self.0
    }

    /// Adds an error at the end.
    pub fn push(&mut self, error: Error) {
        self.0.push(error);
    }

    /// The errors at the path that prints as `path`.
    pub fn at<'a>(&'a self, path: &'a str) -> impl Iterator<Item = &'a Error> {
        self.iter().filter(move |error| error.path() == path)
    }

    /// The errors grouped by path, in the order of each path's first error.
    pub fn by_path(&self) -> Vec<(&Path, Vec<&Error>)> {
        let mut positions = HashMap::new();
        let mut groups: Vec<(&Path, Vec<&Error>)> = Vec::new();
        for error in self {
            let position = *positions.entry(error.path()).or_insert_with(|| {
                groups.push((error.path(), Vec::new()));
                groups.len() - 1
            });
            groups[position].1.push(error);
        }
        groups
    }
}

impl From<Error> for Errors {
    fn from(error: Error) -> Self {
        Self(vec![error])
    }
}

impl From<Errors> for Vec<Error> {
    fn from(errors: Errors) -> Self {
        errors.0
    }
}

impl Extend<Error> for Errors {
    fn extend<I: IntoIterator<Item = Error>>(&mut self, errors: I) {
        self.0.extend(errors);
    }
}

impl std::ops::Index<usize> for Errors {
    type Output = Error;

    fn index(&self, index: usize) -> &Error {
        &self.0[index]
    }
}

impl IntoIterator for Errors {
    type Item = Error;
    type IntoIter = std::vec::IntoIter<Error>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Errors {
    type Item = &'a Error;
    type IntoIter = std::slice::Iter<'a, Error>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.first())?;
        self.iter().skip(1).try_for_each(|error| write!(f, "\n{error}"))
    }
}

impl std::error::Error for Errors {}

impl Serialize for Errors {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl FromStr for Path {
    type Err = Errors;

    fn from_str(text: &str) -> Result<Self, Errors> {
        Self::from_printed(text).ok_or_else(|| messages::bad_path().into())
    }
}
