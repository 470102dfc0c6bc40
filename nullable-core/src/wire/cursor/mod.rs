//! A position in the input, whatever its source, so that a model's code is compiled once.

pub mod cells;
mod containers;
mod floats;
mod form;
mod keys;
mod node;
mod numbers;
mod plain;
mod tape;
mod text;

use std::collections::HashMap;

pub use containers::{EntryKey, ListForm, OpenList, OpenObject};
pub use form::{FormAnswers, GroupAsList, Numbered};
pub use node::{Entries, Node, Token};
pub use numbers::PlainNumber;
pub use tape::{Piece, Pieces};

use super::form::{Flat, FormNode, Group};
use super::scan::BadSyntax;
use super::{scan, syntax};
use crate::data::{Decimals, Dialect, Found, Settings};
use crate::errors::{Error, messages};

/// Says that the input cannot be read on, and that the cursor knows why.
pub struct Stopped;

#[derive(Clone, Copy)]
enum StopCause<'a> {
    Syntax(BadSyntax),
    TooDeep,
    Form(FormNode<'a>),
}

/// Where a cursor stood, to come back to.
#[derive(Clone, Copy)]
pub struct Position<'a> {
    offset: usize,
    node: Node<'a>,
    depth: usize,
}

impl Position<'_> {
    /// How far into the text it is, in bytes.
    #[inline]
    pub fn offset(self) -> usize {
        self.offset
    }

    /// Has it stand at another token of the text, which is as deep.
    #[inline]
    pub fn move_to(&mut self, offset: usize) {
        self.offset = offset;
    }

    #[inline]
    pub fn descend(&mut self) {
        self.depth += 1;
    }

    #[inline]
    pub fn value_id(self) -> ValueId {
        ValueId(if let Node::Text = self.node { self.offset } else { self.node.address() }, self.depth)
    }
}

/// Tells the values of one input apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ValueId(usize, usize);

pub struct Cursor<'a> {
    /// Empty for a tree, so that the shortcuts for text simply do not apply.
    text: &'a str,
    offset: usize,
    node: Node<'a>,
    depth: usize,
    max_depth: usize,
    /// How often it has stepped into a list or an object.
    descents: usize,
    first_line: usize,
    dialect: Dialect,
    /// `Some` wherever a node can be a form's.
    form: Option<&'a dyn FormAnswers>,
    pub decimals: Decimals,
    /// Where long values end, by their start, once a look ahead has passed over them.
    ends: Option<HashMap<usize, usize>>,
    stop_cause: StopCause<'a>,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub fn on_text(text: &'a str, settings: &Settings<'_>) -> Self {
        Self { text, offset: scan::after_space(text.as_bytes(), 0), ..Self::on_tree(Node::Text, settings) }
    }

    #[inline]
    pub fn on_form(form: &'a Flat<'a>, top: &'a Group, settings: &Settings<'_>) -> Self {
        Self {
            dialect: form.dialect,
            form: Some(form),
            ..Self::on_tree(Node::Form(FormNode::Group(top)), settings)
        }
    }

    #[inline]
    pub fn on_tree(node: Node<'a>, settings: &Settings<'_>) -> Self {
        Self {
            text: "",
            offset: 0,
            node,
            depth: 0,
            max_depth: settings.limits.depth,
            descents: 0,
            first_line: settings.first_line,
            dialect: Dialect::Json,
            form: None,
            decimals: Decimals::Point,
            ends: None,
            stop_cause: StopCause::TooDeep,
        }
    }

    #[cold]
    #[inline(never)]
    fn stop(&mut self, cause: StopCause<'a>) -> Stopped {
        self.stop_cause = cause;
        Stopped
    }

    pub fn error(&self, _: Stopped) -> Error {
        match self.stop_cause {
            StopCause::Syntax((offset, wanted)) => {
                syntax::diagnose(self.bytes(), offset, wanted, self.first_line)
            }
            StopCause::TooDeep => messages::too_deep(self.max_depth),
            StopCause::Form(node) => self
                .form
                .and_then(|form| form.fault(node))
                .expect("the cursor stops only at a node with a fault"),
        }
    }

    #[inline]
    pub fn node(&self) -> Node<'a> {
        self.node
    }

    /// Moves onto a node of the same depth, and gives the one that it stood on.
    #[inline]
    pub fn stand_on(&mut self, node: Node<'a>) -> Node<'a> {
        std::mem::replace(&mut self.node, node)
    }

    /// Moves onto something that is not in the input, until the next `go_to`.
    #[inline]
    pub fn leave_input_for(&mut self, node: Node<'a>) {
        self.offset = self.text.len();
        self.node = node;
    }

    #[inline]
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The text from `start` up to here.
    pub fn text_since(&self, start: Position<'a>) -> &'a str {
        &self.text[start.offset..self.offset]
    }

    /// How far into the text it is, in bytes.
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset
    }

    #[inline]
    pub fn is_text(&self) -> bool {
        matches!(self.node, Node::Text)
    }

    /// Whether the source is a `Value`, in which `to_json` has an integer past 64 bits as text.
    pub fn is_json_value(&self) -> bool {
        matches!(self.node, Node::Json(_))
    }

    #[inline]
    pub fn is_form(&self) -> bool {
        self.dialect != Dialect::Json
    }

    #[inline]
    pub fn is_browser(&self) -> bool {
        self.dialect == Dialect::Browser
    }

    #[inline]
    pub fn position(&self) -> Position<'a> {
        Position { offset: self.offset, node: self.node, depth: self.depth }
    }

    #[inline]
    pub fn go_to(&mut self, position: Position<'a>) {
        self.offset = position.offset;
        self.node = position.node;
        self.depth = position.depth;
    }

    /// Moves to a token of the text that is as deep as the one here.
    #[inline]
    pub fn go_to_offset(&mut self, offset: usize) {
        self.offset = offset;
    }

    /// Moves to where it stood in the text, at an offset and a depth.
    #[inline]
    pub fn go_to_text(&mut self, (offset, depth): (usize, usize)) {
        self.go_to(Position { offset, node: Node::Text, depth });
    }

    #[inline]
    pub fn value_id(&self) -> ValueId {
        self.position().value_id()
    }

    #[inline]
    pub fn descend(&mut self) -> Result<(), Stopped> {
        if self.depth >= self.max_depth {
            return Err(self.stop(StopCause::TooDeep));
        }
        self.depth += 1;
        self.descents += 1;
        Ok(())
    }

    /// It grows with any work that looks into a list or an object.
    pub fn descents(&self) -> usize {
        self.descents
    }

    #[inline]
    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// What stands here, by its first byte. Bad text passes for a number until it is read.
    #[inline]
    pub fn found(&self) -> Found {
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

    /// What stood at `offset`, where it has read from since. A tree's node stays while it is read.
    pub fn found_at(&mut self, offset: usize) -> Found {
        let here = std::mem::replace(&mut self.offset, offset);
        let found = self.found();
        self.offset = here;
        found
    }

    /// Reads a scalar, or skips a container.
    pub fn token(&mut self) -> Result<Token<'a>, Stopped> {
        if self.is_text() {
            return self.text_token();
        }
        if let Node::Form(node @ FormNode::Undecodable(..)) = self.node {
            return Err(self.stop(StopCause::Form(node)));
        }
        self.skip()?;
        Ok(self.node.token())
    }

    /// Whether the empty text stands here.
    pub fn at_empty_text(&self) -> bool {
        match self.node {
            Node::Text => self.bytes()[self.offset..].starts_with(b"\"\""),
            node => node.as_str() == Some(""),
        }
    }

    /// Moves past a value that nobody reads, holding it to the syntax and the limits.
    pub fn skip(&mut self) -> Result<(), Stopped> {
        match self.node.found() {
            _ if self.is_text() => self.skip_text::<false>(),
            Found::List | Found::Object if !matches!(self.node, Node::Form(_)) => self.skip_tree(self.node),
            _ => Ok(()),
        }
    }

    fn skip_tree(&mut self, node: Node<'a>) -> Result<(), Stopped> {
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
    #[inline]
    pub fn pass_over(&mut self) -> Result<(), Stopped> {
        if self.is_text() { self.pass_over_text() } else { Ok(()) }
    }
}
