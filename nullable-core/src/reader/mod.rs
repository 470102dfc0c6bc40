//! One reader for every source, so that a model's code is compiled once.
//!
//! Whoever is handed the reader finds it on a value and leaves it after that value, even on an
//! error. The exception is a report that says not to proceed: then everyone returns at once.

mod changes;
mod choices;
mod containers;
mod former;
mod node;
mod numbers;
mod plain;
pub mod scan;
mod sharing;
pub mod syntax;
mod text;
mod trace;

use std::borrow::Cow;
use std::collections::HashMap;

pub use changes::Patching;
pub use choices::{Choice, Dropped, Question, Untagged};
pub use containers::{Blanks, EntryKey, ListForm};
pub use former::{Former, Kept};
pub use node::{Entries, Node};
use sharing::Saved;
pub use sharing::{Claim, Sharing};

use crate::errors::faults::{self, Expected, Found};
use crate::errors::{Entry, Error, Failed, Hop, Report, Segment};
use crate::input::{Input, Numeral};
use crate::options::Settings;
use crate::types::Style;

/// A scalar, or the kind of container that was skipped in its place.
pub enum Token<'a> {
    Missing,
    Undefined,
    Null,
    Bool(bool),
    Number(Numeral<'a>),
    Text(Cow<'a, str>),
    List,
    Object,
}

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
    /// To replace what the reader's route leads to.
    Assign,
    /// To copy a value by way of what it wrote. It has been through its transforms already.
    Copy,
}

/// The conventions of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Json,
    /// An HTML form or a query string.
    Browser,
    /// A CSV row, or environment variables.
    Pairs,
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

/// A place to come back to.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    offset: usize,
    node: Node<'a>,
    depth: usize,
}

/// Tells the values of one input apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place(usize, usize);

/// A place to come back to, with the keys that were claimed by then.
#[derive(Clone, Copy)]
pub struct Checkpoint<'a>(Spot<'a>, Saved<'a>);

impl<'a> Checkpoint<'a> {
    pub fn spot(&self) -> Spot<'a> {
        self.0
    }
}

/// What has been worked out about parts that are read more than once.
#[derive(Default)]
pub struct Notes {
    ends: HashMap<usize, usize>,
    pub choices: HashMap<Question, Option<Choice>>,
    /// Why no variant fits, for the enums inside the one that is being explained.
    pub explanations: HashMap<Question, Vec<Entry>>,
}

pub struct Reader<'a> {
    /// Empty for a tree, so that the shortcuts for text simply do not apply.
    text: &'a str,
    pub(crate) offset: usize,
    pub(crate) node: Node<'a>,
    depth: usize,
    pub(crate) max_depth: usize,
    first_line: usize,
    pub(crate) purpose: Purpose,
    pub(crate) dialect: Dialect,
    pub(crate) coercion: Coercion,
    /// What is left of the path to assign to.
    pub(crate) route: &'a [Segment],
    pub(crate) sharing: Sharing<'a>,
    pub(crate) untagged: Untagged,
    pub(crate) notes: Option<Box<Notes>>,
    /// The size of the collection that has just failed for its items, for its length rules.
    pub(crate) failed_size: Option<usize>,
    /// Whether a field came under an alias, so that error paths need a second look.
    pub(crate) met_alias: bool,
    pub(crate) patching: Patching,
    pub report: Report<'a>,
}

impl<'a> Reader<'a> {
    #[inline]
    pub(crate) fn new(text: &'a str, node: Node<'a>, dialect: Dialect, settings: &Settings<'a>) -> Self {
        Self {
            text,
            offset: scan::after_space(text.as_bytes(), 0),
            node,
            depth: 0,
            max_depth: settings.limits.depth,
            first_line: settings.first_line,
            purpose: Purpose::New,
            dialect,
            coercion: if dialect == Dialect::Json { Coercion::AsDeclared } else { Coercion::Always },
            route: &[],
            sharing: Sharing::default(),
            untagged: Untagged::default(),
            notes: None,
            failed_size: None,
            met_alias: false,
            patching: Patching::default(),
            report: Report::new(settings),
        }
    }

    pub(crate) fn on_tree(tree: &'a Input, settings: &Settings<'a>) -> Self {
        Self::new("", Node::Input(tree), Dialect::Json, settings)
    }

    #[inline(always)]
    pub(crate) fn is_text(&self) -> bool {
        matches!(self.node, Node::Text)
    }

    #[inline]
    pub(crate) fn is_form(&self) -> bool {
        self.dialect != Dialect::Json
    }

    #[inline]
    pub(crate) fn is_browser(&self) -> bool {
        self.dialect == Dialect::Browser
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
    pub(crate) fn salvages(&self) -> bool {
        self.checks_rules() && !self.report.is_fitting()
    }

    #[inline(always)]
    pub(crate) fn is_in_patch(&self) -> bool {
        matches!(self.purpose, Purpose::Patch | Purpose::Replace)
    }

    #[inline]
    pub(crate) fn coerces(&self, style: &Style) -> bool {
        match self.coercion {
            Coercion::AsDeclared => style.coerce,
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
    pub(crate) fn whole(&self) -> Purpose {
        if self.purpose == Purpose::Patch { Purpose::Replace } else { self.purpose }
    }

    /// Reads a child, whose errors go under `hop`. `Ok(None)` if it failed and work may go on.
    #[inline]
    pub(crate) fn within<T>(
        &mut self,
        hop: impl FnOnce() -> Hop,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<Option<T>, Failed> {
        let mark = self.report.mark();
        let child = read(self).ok();
        self.report.leave(mark, hop).map(|()| child)
    }

    #[inline]
    pub(crate) fn spot(&self) -> Spot<'a> {
        Spot { offset: self.offset, node: self.node, depth: self.depth }
    }

    #[inline]
    pub(crate) fn go_to(&mut self, spot: Spot<'a>) {
        (self.offset, self.node, self.depth) = (spot.offset, spot.node, spot.depth);
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint<'a> {
        Checkpoint(self.spot(), self.sharing.save())
    }

    pub(crate) fn rewind(&mut self, Checkpoint(spot, claims): Checkpoint<'a>) {
        self.go_to(spot);
        self.sharing.restore(claims);
    }

    pub(crate) fn place(&self) -> Place {
        Place(if self.is_text() { self.offset } else { self.node.address() }, self.depth)
    }

    #[inline(always)]
    pub(crate) fn descend(&mut self) -> Result<(), Failed> {
        if self.depth >= self.max_depth {
            return Err(self.too_deep());
        }
        self.depth += 1;
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn ascend(&mut self) {
        self.depth -= 1;
    }

    #[cold]
    pub(crate) fn too_deep(&mut self) -> Failed {
        let max = self.max_depth;
        self.report.halt(|| faults::too_deep(max))
    }

    /// What stands here, by its first byte. Bad text passes for a number until it is read.
    #[inline]
    pub(crate) fn found(&self) -> Found {
        if !self.is_text() {
            return self.node.found();
        }
        match self.byte() {
            Some(b'"') => Found::Text,
            Some(b'{') => Found::Object,
            Some(b'[') => Found::List,
            Some(b'n') => Found::Null,
            Some(b't' | b'f') => Found::Bool,
            _ => Found::Number,
        }
    }

    /// Reads a scalar, or skips a container.
    pub(crate) fn token(&mut self) -> Result<Token<'a>, Failed> {
        if self.is_text() {
            return self.text_token();
        }
        self.skip()?;
        Ok(self.node.token())
    }

    /// Whether the empty text stands here.
    pub(crate) fn at_empty_text(&self) -> bool {
        match self.node {
            Node::Text => self.bytes()[self.offset..].starts_with(b"\"\""),
            node => node.as_str() == Some(""),
        }
    }

    /// Whether a form has nothing here but inputs that were left blank.
    pub(crate) fn at_blank_form_value(&self) -> bool {
        self.is_form() && matches!(self.node, Node::Input(input) if input.is_blank())
    }

    /// Whether the value here says nothing to a type that has no such key: it is undefined, a form's
    /// blank, or a patch's null.
    pub(crate) fn at_nothing(&self) -> bool {
        match self.found() {
            Found::Undefined => true,
            Found::Null => self.purpose == Purpose::Patch,
            _ => self.at_blank_form_value(),
        }
    }

    /// Moves past a value that nobody reads, holding it to the syntax and the limits.
    #[inline]
    pub(crate) fn skip(&mut self) -> Result<(), Failed> {
        match self.node.found() {
            _ if self.is_text() => self.skip_text::<false>(),
            Found::List | Found::Object => self.skip_tree(self.node),
            _ => Ok(()),
        }
    }

    fn skip_tree(&mut self, node: Node<'a>) -> Result<(), Failed> {
        if matches!(node.found(), Found::List | Found::Object) {
            self.descend()?;
            for child in node.items().chain(node.entries().map(|(_, child)| child)) {
                self.skip_tree(child)?;
            }
            self.ascend();
        }
        Ok(())
    }

    /// Moves past a value that another pass reads or skips.
    pub(crate) fn pass_over(&mut self) -> Result<(), Failed> {
        if self.is_text() { self.pass_over_text() } else { Ok(()) }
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
        let (found, repeated) = (self.found(), self.at_repeated_key());
        self.refuse(|| if repeated { faults::duplicate_field() } else { faults::wrong_type(expected, found) })
    }

    /// Whether a form gave the current key several times.
    pub(crate) fn at_repeated_key(&self) -> bool {
        self.is_form() && matches!(self.node, Node::Input(Input::Array(values)) if values.len() > 1)
    }

    /// Runs `read` as a trial. If that finds any fault, it goes back and gives `None`.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, Failed>) -> Option<T> {
        let (start, trial) = (self.checkpoint(), self.report.begin_trial());
        let result = read(self).ok();
        if self.report.end_trial(trial) && result.is_some() {
            return result;
        }
        self.rewind(start);
        None
    }
}
