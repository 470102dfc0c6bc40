//! What a cursor can tell of a form. It asks the form itself, so a program that reads none links none of that code.

use super::{Cursor, ListForm, Node, StopCause, Stopped, cells};
use crate::data::{Blanks, Decimals, Dialect, Input, Record};
use crate::errors::Error;
use crate::wire::form::{Flat, FormNode, Group};

/// A form's `items[0]`, `items[7]`, in the order of their numbers.
pub type Numbered<'a> = Vec<(usize, Node<'a>)>;

/// What a group of names is to a type that wants a list.
pub enum GroupAsList<'a> {
    Items(Numbered<'a>),
    OneItem,
    Unfit,
}

/// The form that a cursor stands in.
pub trait FormAnswers {
    fn flat(&self) -> &Flat<'_>;

    /// Cuts the names of `group` for a type with these keys.
    fn sort(&self, group: &Group, record: &'static Record);

    /// Whether a name in `group` cannot be read.
    fn has_bad_name(&self, group: &Group) -> bool;

    /// Why `node` cannot be read, if it cannot.
    fn fault(&self, node: FormNode<'_>) -> Option<Error>;

    /// Whether it has inputs, and all were left blank.
    fn is_blank(&self, node: FormNode<'_>) -> bool;

    /// Whether a name here, or further down, ends in `[]`.
    fn has_brackets(&self, node: FormNode<'_>) -> bool;

    /// `None` unless each key is a number. Gaps take no room, and neither does a blank row with another key, such as
    /// a page's template.
    fn numbered_entries<'a>(&'a self, group: &'a Group) -> Option<Numbered<'a>>;

    fn as_list<'a>(&'a self, group: &'a Group, form: ListForm) -> GroupAsList<'a>;

    /// The first entry from the position `next` on, which then moves past it.
    fn next_entry<'a>(&'a self, group: &'a Group, next: &mut usize) -> Option<(&'a str, Node<'a>)>;

    fn integer(&self, cell: &str) -> Option<i64> {
        cells::integer(cell)
    }

    fn float(&self, cell: &str, decimals: Decimals) -> Option<f64> {
        cells::float(cell, decimals)
    }

    fn flag(&self, cell: &str) -> Option<bool> {
        cells::flag(cell)
    }
}

impl<'a> Cursor<'a> {
    /// The form and its value here, unless that is plain text.
    #[inline]
    pub fn form_node(&self) -> Option<(&'a dyn FormAnswers, FormNode<'a>)> {
        if let Node::Form(node) = self.node { Some((self.form?, node)) } else { None }
    }

    #[inline]
    pub fn group(&self) -> Option<(&'a dyn FormAnswers, &'a Group)> {
        if let Node::Form(FormNode::Group(group)) = self.node { Some((self.form?, group)) } else { None }
    }

    /// Has the names here be cut for a type with these keys, unless one has looked into them before.
    #[inline]
    pub fn guide(&self, record: Option<&'static Record>) {
        if let Some(record) = record
            && let Some((form, group)) = self.group()
        {
            form.sort(group, record);
        }
    }

    /// Has the text of a tree be read as that of a row.
    pub fn take_as_cells(&mut self, decimals: Decimals) {
        self.dialect = Dialect::Pairs;
        self.decimals = decimals;
    }

    /// Stops if a name in the group here cannot be read.
    #[inline]
    pub fn check_names(&mut self) -> Result<(), Stopped> {
        match self.group() {
            Some((form, group)) if form.has_bad_name(group) => {
                Err(self.stop(StopCause::Form(FormNode::Group(group))))
            }
            _ => Ok(()),
        }
    }

    /// The form, and the text of its input here.
    #[inline]
    pub fn cell(&self) -> Option<(&'a dyn FormAnswers, &'a str)> {
        self.cell_text().and_then(|text| Some((self.form?, text)))
    }

    /// The value of an input that is a short number in its plainest form.
    #[inline]
    pub fn cell_float(&self) -> Option<f64> {
        self.cell().and_then(|(form, text)| form.float(text, self.decimals))
    }

    /// The text of an input here.
    #[inline]
    pub fn cell_text(&self) -> Option<&'a str> {
        if let Node::Cell(text) = self.node { Some(text) } else { None }
    }

    #[inline]
    pub fn at_filled_cell(&self) -> bool {
        self.cell_text().is_some_and(|text| !text.is_empty())
    }

    /// Whether a form has nothing here but inputs that were left blank.
    pub fn at_blank_form_value(&self) -> bool {
        match self.node {
            Node::Cell(text) => text.is_empty(),
            Node::Form(node) => self.form.is_some_and(|form| form.is_blank(node)),
            Node::Input(Input::String(text)) => self.is_form() && text.is_empty(),
            _ => false,
        }
    }

    /// Whether all here is blank, and a browser has said by `tags[]=` that a list here or below is empty.
    pub fn at_emptied_list(&self) -> bool {
        self.is_browser()
            && self.form_node().is_some_and(|(form, node)| form.has_brackets(node) && form.is_blank(node))
    }

    /// Whether a form gave the current key several times.
    #[inline]
    pub fn at_repeated_key(&self) -> bool {
        matches!(self.node, Node::Form(FormNode::Several(several)) if several.pairs.len() > 1)
    }

    pub fn at_dropped_item(&self, blanks: Blanks) -> bool {
        let is_dropped =
            blanks == Blanks::Dropped || (blanks == Blanks::KeptFromBrowser && !self.is_browser());
        is_dropped && self.at_blank_form_value()
    }

    pub fn numbered_entries(&self) -> Option<Numbered<'a>> {
        self.group().and_then(|(form, group)| form.numbered_entries(group))
    }
}
