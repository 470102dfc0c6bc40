//! What a type is read with: a cursor on the input, the report for its faults, and the settings of the call.
//!
//! Whoever is handed the reader finds it on a value and leaves it after that value, even on an
//! error. The exception is a report that says not to proceed: then everyone returns at once.

mod aliases;
mod containers;
mod other_input;
mod output_only;
mod scalar;
mod settings;
mod stored;
mod tree;
mod variants;

use std::borrow::Cow;

pub use aliases::Aliases;
pub use other_input::{copy, load, parse_scalar};
pub use scalar::{Refusal, read_text};
pub use settings::{Nulls, Purpose};
pub use stored::stored_or_own;
pub use tree::{LikeSerde, inexact, peek_tree, read_entries, read_tree};
pub use variants::{Choice, ChoiceKey, UnreadKeys, VariantCache};

use super::record::ObjectWalk;
use super::shared::{Claims, SavedClaims};
use crate::data::marks::Marks;
use crate::data::{Coercion, Found, OutputOnlyKeys, Patching, Settings};
use crate::errors::{Error, Expected, Failed, PathLevel, Report, messages};
use crate::wire::{Cursor, Position, Stopped};

/// A position to come back to, with the keys that were claimed by then.
#[derive(Clone, Copy)]
pub struct Checkpoint<'a> {
    pub position: Position<'a>,
    claims: SavedClaims,
}

pub struct Reader<'a> {
    pub(crate) cursor: Cursor<'a>,
    pub report: Report<'a>,
    /// The source's way through an object for a struct.
    pub(super) object_walk: ObjectWalk,
    purpose: Purpose,
    coercion: Coercion,
    nulls: Nulls,
    output_only: OutputOnlyKeys,
    pub(crate) patching: Patching,
    /// Those of the stored tree that is being read.
    pub(crate) marks: Option<&'a dyn Marks>,
    pub(crate) aliases: Aliases,
    pub(crate) claims: Claims,
    pub(crate) variants: VariantCache,
}

impl<'a> Reader<'a> {
    #[inline]
    pub(crate) fn new(
        cursor: Cursor<'a>,
        object_walk: ObjectWalk,
        purpose: Purpose,
        settings: &Settings<'a>,
    ) -> Self {
        Self {
            coercion: if cursor.is_form() { Coercion::Always } else { settings.limits.coercion },
            cursor,
            report: Report::new(settings),
            object_walk,
            purpose,
            nulls: Nulls::Values,
            output_only: settings.limits.output_only,
            patching: settings.limits.patching,
            marks: None,
            aliases: Aliases::Undeclared,
            claims: Claims::default(),
            variants: VariantCache::default(),
        }
    }

    /// Makes a move of the cursor. If the input cannot be read on, that ends the call.
    #[inline]
    pub(crate) fn step<T>(
        &mut self,
        step: impl FnOnce(&mut Cursor<'a>) -> Result<T, Stopped>,
    ) -> Result<T, Failed> {
        match step(&mut self.cursor) {
            Ok(outcome) => Ok(outcome),
            Err(stopped) => Err(self.halt(stopped)),
        }
    }

    #[cold]
    #[inline(never)]
    fn halt(&mut self, stopped: Stopped) -> Failed {
        self.report.halt(|| self.cursor.error(stopped))
    }

    #[inline]
    pub(crate) fn skip(&mut self) -> Result<(), Failed> {
        self.step(Cursor::skip)
    }

    /// Reads a key of JSON text and its colon.
    #[inline(always)]
    pub(crate) fn text_key(&mut self) -> Result<Cow<'a, str>, Failed> {
        match self.cursor.plain_key() {
            Some(key) => Ok(Cow::Borrowed(key)),
            None => self.any_text_key(),
        }
    }

    #[inline(never)]
    pub(in crate::contract) fn any_text_key(&mut self) -> Result<Cow<'a, str>, Failed> {
        self.step(Cursor::text_key)
    }

    #[inline]
    pub(crate) fn pass_over(&mut self) -> Result<(), Failed> {
        self.step(Cursor::pass_over)
    }

    /// Reads a child, whose errors go under `level`. `Ok(None)` if it failed and work may go on.
    #[inline]
    pub(crate) fn within<T>(
        &mut self,
        level: impl FnOnce() -> PathLevel,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<Option<T>, Failed> {
        let mark = self.report.mark();
        let child = read(self).ok();
        self.report.leave(mark, level).map(|()| child)
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint<'a> {
        Checkpoint { position: self.cursor.position(), claims: self.claims.save() }
    }

    pub(crate) fn rewind(&mut self, Checkpoint { position, claims }: Checkpoint<'a>) {
        self.cursor.go_to(position);
        self.claims.restore(claims);
    }

    /// Whether the key here has no value: it is missing, undefined, or a form's blank.
    pub(crate) fn at_absent_value(&self) -> bool {
        match self.cursor.found() {
            Found::Missing => true,
            Found::Undefined => self.mark().is_none(),
            _ => self.cursor.at_blank_form_value(),
        }
    }

    /// Whether the value here says nothing to a type that has no such key: it is undefined, a form's
    /// blank, or a patch's null.
    pub(crate) fn at_nothing(&self) -> bool {
        match self.cursor.found() {
            Found::Undefined => self.mark().is_none(),
            Found::Null => self.null_removes(),
            _ => self.cursor.at_blank_form_value(),
        }
    }

    /// Skips the value and reports `error`.
    #[cold]
    pub(crate) fn refuse(&mut self, error: impl FnOnce() -> Error) -> Failed {
        // A trial ends with its first error, and goes back by itself.
        let failed = self.report.add(error);
        self.report.proceed().and_then(|()| self.skip()).ok();
        failed
    }

    /// Skips the value and reports that it is the wrong kind of thing.
    #[cold]
    #[inline(never)]
    pub(crate) fn mismatch(&mut self, expected: Expected<'_>) -> Failed {
        let found = self.cursor.found();
        let repeated = self.cursor.at_repeated_key();
        self.refuse(|| {
            if repeated { messages::duplicate_field() } else { messages::wrong_type(expected, found) }
        })
    }

    /// Runs `read` as a trial. If that finds any fault, it goes back and gives `None`.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, Failed>) -> Option<T> {
        let start = self.checkpoint();
        let trial = self.report.begin_trial();
        let result = read(self).ok();
        if self.report.adopt_trial(trial, result.is_some()) {
            return result;
        }
        self.rewind(start);
        None
    }
}
