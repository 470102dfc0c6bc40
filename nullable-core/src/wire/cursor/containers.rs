//! Steps through the lists and objects of any source.

use std::borrow::Cow;

use super::node::Items;
use super::{Cursor, Entries, GroupAsList, Node, Position, Stopped};
use crate::data::Found;
use crate::wire::form::FormNode;
use crate::wire::scan::chunk_at;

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

/// What is left of a list. It is opened in place, which takes less time than to hand one out.
pub struct OpenList<'a> {
    stage: ListStage,
    /// The list of a tree or a form, and its later items.
    tree: Option<(Node<'a>, Items<'a>)>,
}

#[derive(Clone, Copy, PartialEq)]
enum ListStage {
    /// The cursor stands on the first item of JSON text.
    FirstInText,
    /// It has been on an item of JSON text.
    InText,
    InTree,
    /// It stands on a value that is taken for a list of one.
    Single,
    AfterSingle,
    Ended,
}

impl<'a> OpenList<'a> {
    /// It has no items until it is opened.
    pub const NONE: Self = Self { stage: ListStage::Ended, tree: None };

    /// The items that are left, if a form has given them numbers.
    pub fn numbered(&self) -> &[(usize, Node<'a>)] {
        if let Some((_, Items::Numbered(items))) = &self.tree { items.as_slice() } else { &[] }
    }

    #[inline]
    pub fn has_ended(&self) -> bool {
        self.stage == ListStage::Ended
    }
}

/// What is left of an object.
pub struct OpenObject<'a> {
    object: Node<'a>,
    entries: Entries<'a>,
    more_text: bool,
}

impl<'a> Cursor<'a> {
    /// Steps into the list here, and says whether there is one.
    #[inline]
    pub fn open_list(&mut self, open: &mut OpenList<'a>, form: ListForm) -> Result<bool, Stopped> {
        if self.byte() != Some(b'[') {
            return self.open_other_list(open, form);
        }
        self.descend()?;
        if self.open(b']') {
            open.stage = ListStage::FirstInText;
        } else {
            self.close();
        }
        Ok(true)
    }

    /// Moves past the `[]` of JSON text, and says whether that stood here.
    #[inline]
    pub fn pass_empty_list(&mut self) -> bool {
        self.depth < self.max_depth && self.word(b"[]")
    }

    #[inline(never)]
    fn open_other_list(&mut self, open: &mut OpenList<'a>, form: ListForm) -> Result<bool, Stopped> {
        let list = self.node;
        let mut in_tree = |items| {
            open.tree = Some((list, items));
            ListStage::InTree
        };
        open.stage = match (self.found(), self.form_node()) {
            (Found::Missing | Found::Undefined | Found::Null, _) => return Ok(false),
            (_, Some((source, FormNode::Several(several)))) => {
                in_tree(Items::Repeated(source.flat(), several.pairs.iter()))
            }
            (_, Some((source, FormNode::Group(group)))) => match source.as_list(group, form) {
                GroupAsList::Items(numbered) => {
                    self.check_names()?;
                    in_tree(Items::Numbered(numbered.into_iter()))
                }
                GroupAsList::OneItem => ListStage::Single,
                GroupAsList::Unfit => return Ok(false),
            },
            (Found::List, _) => in_tree(list.items()),
            _ if form == ListForm::OrSingle || self.is_form() => ListStage::Single,
            _ => return Ok(false),
        };
        self.descend().map(|()| true)
    }

    /// Moves from the start of the list or the end of an item onto the next one, or else out of the list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_item(&mut self, open: &mut OpenList<'a>) -> Result<bool, Stopped> {
        if open.stage == ListStage::FirstInText {
            open.stage = ListStage::InText;
        } else if open.stage == ListStage::InText
            && matches!(chunk_at(self.bytes(), self.offset), Some([b',', b'!'..=u8::MAX]))
        {
            self.offset += 1;
        } else {
            return self.next_item_otherwise(open);
        }
        Ok(true)
    }

    #[inline(never)]
    fn next_item_otherwise(&mut self, open: &mut OpenList<'a>) -> Result<bool, Stopped> {
        match (open.stage, &mut open.tree) {
            (ListStage::InText, _) if self.advance(b']')? => return Ok(true),
            (ListStage::InText, _) => self.offset += 1,
            // The commonest tree has an arm of its own, in which its node is not passed through memory.
            (ListStage::InTree, Some((_, Items::Json(items)))) if items.len() > 0 => {
                items.next().into_iter().for_each(|item| self.node = Node::Json(item));
                return Ok(true);
            }
            (ListStage::InTree, Some((list, items))) => match items.next() {
                Some(node) => {
                    self.node = node;
                    return Ok(true);
                }
                None => self.node = *list,
            },
            (ListStage::Single, _) => {
                open.stage = ListStage::AfterSingle;
                return Ok(true);
            }
            (ListStage::AfterSingle, _) => {}
            _ => return Ok(false),
        }
        self.ascend();
        open.stage = ListStage::Ended;
        Ok(false)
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
    #[cfg_attr(not(debug_assertions), inline(always))]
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
