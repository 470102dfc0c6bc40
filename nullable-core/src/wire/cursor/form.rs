//! What a cursor can tell of a form.

use super::{Cursor, Node, StopCause, Stopped, numbers};
use crate::data::{Blanks, Decimals, Dialect, Input, Record};
use crate::wire::form::FormNode;

impl<'a> Cursor<'a> {
    /// Has the names here be cut for a type with these keys, unless one has looked into them before.
    #[inline]
    pub fn guide(&self, record: Option<&'static Record>) {
        if let (Node::Form(FormNode::Group(flat, group)), Some(record)) = (self.node, record) {
            group.keys(flat, record);
        }
    }

    /// Has the text of a tree be read as that of a row.
    pub fn take_as_cells(&mut self, decimals: Decimals) {
        (self.dialect, self.decimals) = (Dialect::Pairs, decimals);
    }

    /// Stops if a name in the group here cannot be read.
    #[inline]
    pub fn check_names(&mut self) -> Result<(), Stopped> {
        match self.node {
            Node::Form(node) if node.keys().is_some_and(|keys| keys.fault.is_some()) => {
                Err(self.stop(StopCause::Form(node)))
            }
            _ => Ok(()),
        }
    }

    /// The text of an input.
    #[inline]
    pub fn cell(&self) -> Option<&'a str> {
        if let Node::Cell(text) = self.node { Some(text) } else { None }
    }

    /// The value of an input that is a short number in its plainest form.
    #[inline]
    pub fn cell_float(&self) -> Option<f64> {
        let (sign, doubtful_decimals) = match self.decimals {
            #[cfg(feature = "csv")]
            Decimals::Comma => (b',', None),
            #[cfg(feature = "csv")]
            Decimals::Doubtful => (b'.', Some(3)),
            _ => (b'.', None),
        };
        let (float, decimals) = numbers::short_decimal(self.cell()?.as_bytes(), sign)?;
        (Some(decimals) != doubtful_decimals).then_some(float)
    }

    /// Whether a form has nothing here but inputs that were left blank.
    pub fn at_blank_form_value(&self) -> bool {
        match self.node {
            Node::Cell(text) => text.is_empty(),
            Node::Form(node) => node.is_blank(),
            Node::Input(Input::String(text)) => self.is_form() && text.is_empty(),
            _ => false,
        }
    }

    /// Whether all here is blank, and a browser has said by `tags[]=` that a list here or below is empty.
    pub fn at_emptied_list(&self) -> bool {
        self.is_browser() && matches!(self.node, Node::Form(node) if node.has_brackets() && node.is_blank())
    }

    /// Whether a form gave the current key several times.
    #[inline]
    pub fn at_repeated_key(&self) -> bool {
        matches!(self.node, Node::Form(FormNode::Several(_, several)) if several.pairs.len() > 1)
    }

    pub fn at_dropped_item(&self, blanks: Blanks) -> bool {
        let is_dropped =
            blanks == Blanks::Dropped || (blanks == Blanks::KeptFromBrowser && !self.is_browser());
        is_dropped && self.at_blank_form_value()
    }

    /// A form's `items[0]`, `items[7]`, in the order of their numbers. Gaps take no room, and neither does a blank
    /// row with another key, such as a page's template.
    pub fn numbered_entries(&self) -> Option<Vec<(usize, Node<'a>)>> {
        if !matches!(self.node, Node::Form(node) if node.has_numbers()) {
            return matches!(self.node, Node::Form(FormNode::Group(flat, _)) if flat.pairs.is_empty())
                .then(Vec::new);
        }
        self.guide(Some(&Record::NOTHING));
        let is_blank =
            |node: Node<'_>| node.as_str() == Some("") || matches!(node, Node::Form(node) if node.is_blank());
        let said = self.node.entries().filter(|(key, node)| key.parse::<usize>().is_ok() || !is_blank(*node));
        let numbered = said.map(|(key, node)| Some((key.parse().ok()?, node)));
        let mut entries: Vec<(usize, _)> = numbered.collect::<Option<_>>()?;
        entries.sort_by_key(|(number, _)| *number);
        Some(entries)
    }
}

/// Each node at its number, in a list of `length`. One that has no place there makes the list too long.
pub(super) fn placed<'a>(numbered: Vec<(usize, Node<'a>)>, length: usize) -> Vec<Node<'a>> {
    let mut nodes = vec![Node::Missing; length];
    for (number, node) in numbered {
        match nodes.get_mut(number).filter(|_| number < length) {
            Some(place @ Node::Missing) => *place = node,
            _ => nodes.push(node),
        }
    }
    nodes
}
