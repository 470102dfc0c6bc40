//! What a type is read with: a cursor, the report, and the state of each job that spans types.
//!
//! Whoever is handed the reader finds it on a value and leaves it after that value, even on an
//! error. The exception is a report that says not to proceed: then everyone returns at once.

mod claims;
mod containers;
mod numbered;
mod patch;
mod prefix;
mod previous;
mod scalar;
mod separated;
mod shared;
mod tree;
mod variants;

use claims::SavedClaims;
pub use claims::{Claim, Claims};
pub use numbered::covers;
pub use patch::PatchState;
pub use previous::{CarriedValue, PreviousObject, output_only_paths};
pub use scalar::{Refusal, read_text};
pub use shared::with_unknown;
pub use tree::{LikeSerde, inexact, peek_tree, read_entries, read_tree};
pub use variants::{Choice, ChoiceKey, UnreadKeys, VariantCache};

use crate::data::{Dialect, Found, Input, Key, OutputOnlyKeys, Settings, ValueOptions};
use crate::errors::{Error, Expected, Failed, PathLevel, Report, messages};
use crate::wire::{Cursor, Node, Position, Stopped};

/// What the input is read for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// To build a value, with no rules.
    New,
    /// To build a value that is then validated. What cannot be built is checked in parts.
    Parse,
    /// To merge into a value that is then validated.
    Patch,
    /// To build what a patch replaces whole, such as a list. It is read as for `Parse`.
    Replace,
    /// To replace what the path of `set_attr` leads to.
    Assign,
    /// To copy a value by way of what it wrote. It has been through its transforms already.
    Copy,
}

/// Whether the reader overrules a field's `coerce`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Coercion {
    AsDeclared,
    /// For an untagged enum's first round.
    Never,
    /// Where everything is text: in forms, and in keys.
    Always,
}

/// A position to come back to, with the keys that were claimed by then.
#[derive(Clone, Copy)]
pub struct Checkpoint<'a> {
    pub position: Position<'a>,
    claims: SavedClaims<'a>,
}

pub struct Reader<'a> {
    pub(crate) cursor: Cursor<'a>,
    pub report: Report<'a>,
    pub(crate) purpose: Purpose,
    pub(crate) coercion: Coercion,
    pub(crate) output_only: OutputOnlyKeys,
    pub(crate) claims: Claims<'a>,
    pub(crate) variants: VariantCache,
    pub(crate) patch: PatchState<'a>,
}

impl<'a> Reader<'a> {
    #[inline]
    pub(crate) fn new(cursor: Cursor<'a>, purpose: Purpose, settings: &Settings<'a>) -> Self {
        Self {
            coercion: if cursor.is_form() { Coercion::Always } else { Coercion::AsDeclared },
            cursor,
            report: Report::new(settings),
            output_only: settings.limits.output_only,
            purpose,
            claims: Claims::default(),
            variants: VariantCache::default(),
            patch: PatchState::default(),
        }
    }

    pub(crate) fn on_tree(tree: &'a Input, purpose: Purpose, settings: &Settings<'a>) -> Self {
        Self::new(Cursor::on_tree(Node::Input(tree), Dialect::Json, settings), purpose, settings)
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

    pub(crate) fn pass_over(&mut self) -> Result<(), Failed> {
        self.step(Cursor::pass_over)
    }

    /// Whether `sent` is a name of `key`. An alias is noted for the paths of errors.
    pub(crate) fn matches(&mut self, key: &Key, sent: &str) -> bool {
        let answers = key.answers_to(sent, self.cursor.dialect());
        self.report.met_alias |= answers && sent != key.name;
        answers
    }

    #[inline]
    pub fn transforms(&self) -> bool {
        self.purpose != Purpose::Copy
    }

    #[inline]
    pub(crate) fn checks_rules(&self) -> bool {
        matches!(self.purpose, Purpose::Parse | Purpose::Patch | Purpose::Replace)
    }

    /// Whether the parts of a value that has failed are validated, so that all errors are listed.
    pub(crate) fn checks_built_parts(&self) -> bool {
        self.checks_rules() && !self.report.is_fitting()
    }

    #[inline]
    pub(crate) fn is_in_patch(&self) -> bool {
        matches!(self.purpose, Purpose::Patch | Purpose::Replace)
    }

    #[inline]
    pub(crate) fn coerces(&self, options: &ValueOptions) -> bool {
        match self.coercion {
            Coercion::AsDeclared => options.coerce,
            Coercion::Never => false,
            Coercion::Always => true,
        }
    }

    pub(crate) fn with_coercion<T>(&mut self, coercion: Coercion, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.coercion, coercion);
        let result = read(self);
        self.coercion = outer;
        result
    }

    #[inline]
    pub(crate) fn with_purpose<T>(&mut self, purpose: Purpose, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.purpose, purpose);
        let result = read(self);
        self.purpose = outer;
        result
    }

    /// The purpose inside a value that a patch replaces whole, such as a list.
    #[inline]
    pub(crate) fn purpose_of_items(&self) -> Purpose {
        if self.purpose == Purpose::Patch { Purpose::Replace } else { self.purpose }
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

    /// Whether the value here says nothing to a type that has no such key: it is undefined, a form's
    /// blank, or a patch's null.
    pub(crate) fn at_nothing(&self) -> bool {
        match self.cursor.found() {
            Found::Undefined => true,
            Found::Null => self.purpose == Purpose::Patch,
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
        let (found, repeated) = (self.cursor.found(), self.cursor.at_repeated_key());
        self.refuse(|| {
            if repeated { messages::duplicate_field() } else { messages::wrong_type(expected, found) }
        })
    }

    /// Runs `read` as a trial. If that finds any fault, it goes back and gives `None`.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, Failed>) -> Option<T> {
        let (start, trial) = (self.checkpoint(), self.report.begin_trial());
        let result = read(self).ok();
        if self.report.adopt_trial(trial, result.is_some()) {
            return result;
        }
        self.rewind(start);
        None
    }
}
