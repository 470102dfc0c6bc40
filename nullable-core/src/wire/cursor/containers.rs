//! Steps through the lists and objects of any source.

use std::borrow::Cow;

use super::node::Items;
use super::{Cursor, Entries, GroupAsList, Node, Position, Stopped};
use crate::data::Found;
use crate::wire::form::FormNode;

/// Whether one value may stand for a list of one.
#[derive(Clone, Copy, PartialEq)]
pub enum ListForm {
    Listed,
    OrSingle,
    /// It has so many places, and a form's numbers say which is meant.
    Placed(usize),
}

/// A key, and where to stand to read it as a value.
pub struct EntryKey<'a> {
    pub name: Cow<'a, str>,
    pub position: Position<'a>,
}

/// What is left of a list.
pub enum OpenList<'a> {
    Text { more: bool },
    Tree { list: Node<'a>, items: Items<'a> },
    Single { more: bool },
}

impl<'a> OpenList<'a> {
    /// The items that are left, if a form has given them numbers.
    pub fn numbered(&self) -> &[(usize, Node<'a>)] {
        if let Self::Tree { items: Items::Numbered(items), .. } = self { items.as_slice() } else { &[] }
    }
}

/// What is left of an object.
pub struct OpenObject<'a> {
    object: Node<'a>,
    entries: Entries<'a>,
    more_text: bool,
}

impl<'a> Cursor<'a> {
    /// `None` if no list stands here.
    #[inline]
    pub fn open_list(&mut self, form: ListForm) -> Result<Option<OpenList<'a>>, Stopped> {
        if self.byte() != Some(b'[') {
            return self.open_other_list(form);
        }
        self.descend()?;
        Ok(Some(OpenList::Text { more: self.open(b']') }))
    }

    /// Moves past the `[]` of JSON text, and says whether that stood here.
    #[inline]
    pub fn pass_empty_list(&mut self) -> bool {
        self.depth < self.max_depth && self.word(b"[]")
    }

    fn open_other_list(&mut self, form: ListForm) -> Result<Option<OpenList<'a>>, Stopped> {
        let list = self.node;
        let open = match (self.found(), self.form_node()) {
            (Found::Missing | Found::Undefined | Found::Null, _) => return Ok(None),
            (_, Some((source, FormNode::Several(several)))) => {
                OpenList::Tree { list, items: Items::Repeated(source.flat(), several.pairs.iter()) }
            }
            (_, Some((source, FormNode::Group(group)))) => match source.as_list(group, form) {
                GroupAsList::Items(numbered) => {
                    self.check_names()?;
                    OpenList::Tree { list, items: Items::Numbered(numbered.into_iter()) }
                }
                GroupAsList::OneItem => OpenList::Single { more: true },
                GroupAsList::Unfit => return Ok(None),
            },
            (Found::List, _) => OpenList::Tree { list, items: list.items() },
            _ if form == ListForm::OrSingle || self.is_form() => OpenList::Single { more: true },
            _ => return Ok(None),
        };
        self.descend().map(|()| Some(open))
    }

    /// Moves onto the next item, or else out of the list.
    #[inline]
    pub fn next_item(&mut self, open: &mut OpenList<'a>) -> bool {
        match open {
            OpenList::Text { more: true } | OpenList::Single { more: true } => return true,
            OpenList::Text { more: false } => self.offset += 1,
            OpenList::Single { more: false } => {}
            OpenList::Tree { list, items } => match items.next() {
                Some(node) => {
                    self.node = node;
                    return true;
                }
                None => self.node = *list,
            },
        }
        self.ascend();
        false
    }

    /// Follows each item, once that has been read.
    #[inline]
    pub fn end_item(&mut self, open: &mut OpenList<'a>) -> Result<(), Stopped> {
        match open {
            OpenList::Text { more } => *more = self.advance(b']')?,
            OpenList::Single { more } => *more = false,
            OpenList::Tree { .. } => {}
        }
        Ok(())
    }

    /// Steps into the object that stands here.
    #[inline]
    pub fn open_object(&mut self) -> Result<OpenObject<'a>, Stopped> {
        self.check_names()?;
        self.descend()?;
        Ok(OpenObject {
            object: self.node,
            entries: match self.group() {
                Some((form, group)) => Entries::Form { form, group, next: 0 },
                None => self.node.entries(),
            },
            more_text: self.is_text() && self.open(b'}'),
        })
    }

    /// Moves onto the value of the next key, or else out of the object.
    #[inline(always)]
    pub fn next_key(&mut self, open: &mut OpenObject<'a>) -> Result<Option<EntryKey<'a>>, Stopped> {
        if open.more_text {
            return Ok(Some(EntryKey { position: self.position(), name: self.text_key()? }));
        }
        if let Some((name, node)) = open.entries.next() {
            self.node = node;
            return Ok(Some(EntryKey {
                position: Position { node: Node::Key(name), ..self.position() },
                name: name.into(),
            }));
        }
        self.node = open.object;
        self.offset += usize::from(self.is_text());
        self.ascend();
        Ok(None)
    }

    /// About how many entries are left in the object of JSON text that it stands in: the colons up to the
    /// next closing brace. That is never more than so much text could hold.
    pub fn entries_ahead(&self) -> usize {
        const LEAST_ENTRY: usize = r#""key":0,"#.len();
        const MOST: usize = 1 << 20;
        let rest = &self.bytes()[self.offset..];
        let ahead = &rest[..memchr::memchr(b'}', rest).unwrap_or(0)];
        memchr::memchr_iter(b':', ahead).count().min(ahead.len() / LEAST_ENTRY).min(MOST)
    }

    /// Follows each value, once that has been read.
    #[inline]
    pub fn end_entry(&mut self, open: &mut OpenObject<'a>) -> Result<(), Stopped> {
        open.more_text = open.more_text && self.advance(b'}')?;
        Ok(())
    }
}
