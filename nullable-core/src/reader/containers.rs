//! Walks through lists and objects of any source.

use std::borrow::Cow;
use std::ops::ControlFlow;

use super::node::Items;
use super::{Node, Reader, Spot};
use crate::errors::Failed;
use crate::errors::faults::{Expected, Found};

/// Whether one value may stand for a list of one.
#[derive(Clone, Copy, PartialEq)]
pub enum ListForm {
    Listed,
    OrSingle,
}

/// What a list does with the items that a form left blank.
#[derive(Clone, Copy, PartialEq)]
pub enum Blanks {
    /// They keep their places, as absent items or as defaults.
    Kept,
    /// They are empty text, where the source can say that.
    KeptFromBrowser,
    Dropped,
}

/// A key, and where to stand to read it as a value.
pub struct EntryKey<'a> {
    pub name: Cow<'a, str>,
    pub spot: Spot<'a>,
}

/// A walk through a list. Kept apart from what is done with each item, so that it is compiled once.
pub enum ListWalk<'a> {
    Text { more: bool },
    Tree { list: Node<'a>, items: Items<'a> },
    Single,
}

impl<'a> Reader<'a> {
    /// Calls `item` on each item of the list that must stand here.
    #[inline(always)]
    pub(crate) fn items(
        &mut self,
        form: ListForm,
        mut item: impl FnMut(&mut Self) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let mut walk = if self.byte() == Some(b'[') {
            self.descend()?;
            ListWalk::Text { more: self.open(b']') }
        } else {
            self.other_list(form)?
        };
        loop {
            match &mut walk {
                ListWalk::Text { more: true } | ListWalk::Single => {}
                ListWalk::Text { more: false } => {
                    self.offset += 1;
                    break;
                }
                ListWalk::Tree { list, items } => match items.next() {
                    Some(node) => self.node = node,
                    None => {
                        self.node = *list;
                        break;
                    }
                },
            }
            item(self)?;
            match &mut walk {
                ListWalk::Text { more } => *more = self.advance(b']')?,
                ListWalk::Tree { .. } => {}
                ListWalk::Single => break,
            }
        }
        self.ascend();
        Ok(())
    }

    pub(crate) fn at_dropped_item(&self, blanks: Blanks) -> bool {
        let is_dropped =
            blanks == Blanks::Dropped || (blanks == Blanks::KeptFromBrowser && !self.is_browser());
        is_dropped && self.at_blank_form_value()
    }

    fn other_list(&mut self, form: ListForm) -> Result<ListWalk<'a>, Failed> {
        let list = self.node;
        let walk = match (self.found(), self.numbered_entries()) {
            (Found::List, _) => ListWalk::Tree { list, items: list.items() },
            (_, Some(entries)) => {
                let nodes: Vec<_> = entries.into_iter().map(|(_, node)| node).collect();
                ListWalk::Tree { list, items: Items::Gathered(nodes.into_iter()) }
            }
            (Found::Missing | Found::Undefined | Found::Null, _) => {
                return Err(self.mismatch(Expected::LIST));
            }
            _ if form == ListForm::OrSingle || self.is_form() => ListWalk::Single,
            _ => return Err(self.mismatch(Expected::LIST)),
        };
        self.descend()?;
        Ok(walk)
    }

    /// A form's `items[0]`, `items[7]`, in the order of their numbers. Gaps take no room.
    pub(crate) fn numbered_entries(&self) -> Option<Vec<(usize, Node<'a>)>> {
        if !self.is_form() || self.found() != Found::Object {
            return None;
        }
        let numbered = self.node.entries().map(|(key, node)| Some((key.parse().ok()?, node)));
        let mut entries: Vec<(usize, _)> = numbered.collect::<Option<_>>()?;
        entries.sort_by_key(|(number, _)| *number);
        Some(entries)
    }

    /// Calls `entry` on the value of each key of the object that must stand here.
    #[inline]
    pub(crate) fn entries(
        &mut self,
        mut entry: impl FnMut(&mut Self, EntryKey<'a>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        self.search(|reader, key| entry(reader, key).map(ControlFlow::<()>::Continue)).map(drop)
    }

    /// As `entries`, until `entry` breaks off. The reader then stays where it is.
    #[inline]
    pub(crate) fn search<T>(
        &mut self,
        mut entry: impl FnMut(&mut Self, EntryKey<'a>) -> Result<ControlFlow<T>, Failed>,
    ) -> Result<Option<T>, Failed> {
        if self.found() != Found::Object {
            return Err(self.mismatch(Expected::OBJECT));
        }
        self.descend()?;
        let object = self.node;
        let mut entries = object.entries();
        let mut more = self.is_text() && self.open(b'}');
        loop {
            let key = if more {
                EntryKey { spot: self.spot(), name: self.text_key()? }
            } else if let Some((name, node)) = entries.next() {
                self.node = node;
                EntryKey { spot: Spot { node: Node::Key(name), ..self.spot() }, name: name.into() }
            } else {
                break;
            };
            if let ControlFlow::Break(found) = entry(self, key)? {
                return Ok(Some(found));
            }
            more = more && self.advance(b'}')?;
        }
        self.node = object;
        self.offset += usize::from(self.is_text());
        self.ascend();
        Ok(None)
    }

    /// The spot of the first value whose key passes `wanted`. The reader does not move.
    pub(crate) fn find(
        &mut self,
        wanted: &mut dyn FnMut(&mut Self, &str) -> bool,
    ) -> Result<Option<Spot<'a>>, Failed> {
        let start = self.spot();
        let found = self.search(|reader, key| {
            if wanted(reader, &key.name) {
                return Ok(ControlFlow::Break(reader.spot()));
            }
            reader.pass_over().map(ControlFlow::Continue)
        })?;
        self.go_to(start);
        Ok(found)
    }

    /// Runs `read` on the value of a key that is not there.
    pub(crate) fn on_missing<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        self.on_node(Node::Missing, read)
    }

    /// Runs `read` on something that is not in the input.
    pub(crate) fn on_node<T>(&mut self, node: Node<'a>, read: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.spot();
        (self.offset, self.node) = (self.text.len(), node);
        let result = read(self);
        self.go_to(start);
        result
    }
}
