//! What a call has settled for its reader, and what a type may settle for the values that it holds.

use super::Reader;
use crate::data::{Coercion, Extent, Found, ValueOptions};

/// Which steps a value goes through once it is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Its transforms, and no rules.
    New,
    /// Its transforms, and then validation. What cannot be built is validated in parts.
    Parse,
    /// No transform: it was written from a value that has been through them. That may have had another type, so a
    /// conversion still gets only what obeys its rules.
    Copy,
    /// None at all: it is as its type has stored it.
    Load,
}

/// What a null in the input means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nulls {
    /// It is a value. That holds within the lists of a merge patch too.
    Values,
    /// It removes its key, as in a merge patch.
    Removals,
    /// The same, in an object that replaces another, whose values stand at this depth. Further down, a null may be
    /// meant for a key that only the old object had.
    RemovalsReplacing { depth: usize },
}

impl Reader<'_> {
    #[inline]
    pub(crate) fn purpose(&self) -> Purpose {
        self.purpose
    }

    #[inline]
    pub fn transforms(&self) -> bool {
        matches!(self.purpose, Purpose::New | Purpose::Parse)
    }

    #[inline]
    pub(crate) fn checks_rules(&self) -> bool {
        self.purpose == Purpose::Parse
    }

    /// Whether the parts of a value that has failed are validated, so that all errors are listed.
    pub(crate) fn checks_built_parts(&self) -> bool {
        self.checks_rules() && !self.report.is_fitting()
    }

    pub(crate) fn with_purpose<T>(&mut self, purpose: Purpose, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.purpose, purpose);
        let result = read(self);
        self.purpose = outer;
        result
    }

    #[inline]
    pub(crate) fn coercion(&self) -> Coercion {
        self.coercion
    }

    #[inline]
    pub(crate) fn coerces(&self, options: &ValueOptions) -> bool {
        match self.coercion {
            Coercion::AsDeclared => options.coerce,
            Coercion::Never => false,
            Coercion::Always => true,
        }
    }

    #[inline]
    pub(crate) fn with_coercion<T>(&mut self, coercion: Coercion, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.coercion, coercion);
        let result = read(self);
        self.coercion = outer;
        result
    }

    /// Whether a null here would remove its key.
    #[inline]
    pub(crate) fn null_removes(&self) -> bool {
        self.nulls != Nulls::Values
    }

    /// Whether a null stands here, and removes its key.
    pub(crate) fn at_removal(&self) -> bool {
        self.null_removes() && self.cursor.found() == Found::Null
    }

    /// Whether a null stands here that may remove a key which only a replaced object had.
    pub(crate) fn at_removal_of_replaced_key(&self) -> bool {
        matches!(self.nulls, Nulls::RemovalsReplacing { depth } if self.cursor.depth() > depth)
            && self.cursor.found() == Found::Null
    }

    /// Has the paths of errors be followed through the input as through a patch.
    pub(crate) fn take_as_patch(&mut self) {
        if self.patching.extent == Extent::Named {
            self.nulls = Nulls::Removals;
        }
    }

    #[inline]
    pub(crate) fn with_nulls<T>(&mut self, nulls: Nulls, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.nulls, nulls);
        let result = read(self);
        self.nulls = outer;
        result
    }
}
