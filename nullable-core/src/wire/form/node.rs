//! The values of a form, as a cursor stands on them.

use std::borrow::Cow;

use super::flat::{Flat, Pair, Sent};
use super::group::{Content, Entry, Group, Member, Several};
use super::route::{split_bracket, without_separator};
use crate::data::Found;
use crate::wire::Node;

/// A value of a form that is no plain text.
#[derive(Clone, Copy)]
pub enum FormNode<'a> {
    Group(&'a Group),
    Several(&'a Several),
    Undecodable(&'a Pair),
    #[cfg(feature = "multipart")]
    File(&'a crate::data::Upload),
}

impl<'a> Flat<'a> {
    #[inline]
    pub fn value(&'a self, pair: u32) -> Node<'a> {
        let pair = &self.pairs[pair as usize];
        match pair.value {
            Sent::Text(span) => Node::Cell(span.of(self.values)),
            Sent::Bare => Node::Cell(""),
            #[cfg(feature = "csv")]
            Sent::Cell(column) => Node::Cell(self.cell(column)),
            Sent::Undecodable { .. } => Node::Form(FormNode::Undecodable(pair)),
            #[cfg(feature = "multipart")]
            Sent::File(index) => Node::Form(FormNode::File(&self.files[index as usize])),
        }
    }

    /// `None` for an entry that only says again what another does.
    #[inline(always)]
    pub fn node(&'a self, entry: &'a Entry) -> Option<Node<'a>> {
        Some(match &entry.content {
            Content::One(pair) => self.value(*pair),
            Content::Ticked => Node::Cell("on"),
            Content::Again { pair, first }
                if self.text(*pair).is_some() && self.text(*pair) == self.text(*first) =>
            {
                return None;
            }
            Content::Again { pair, .. } => self.value(*pair),
            Content::Several(several) => Node::Form(FormNode::Several(several)),
            Content::Group(group) => Node::Form(FormNode::Group(group)),
        })
    }

    /// The key of a name that no field reads.
    pub fn unread_key(&self, member: Member, is_top: bool) -> &'a str {
        let rest = member.rest(self);
        match split_bracket(rest) {
            _ if is_top => rest,
            Some((Cow::Borrowed(key), _)) => key,
            _ => without_separator(rest),
        }
    }
}

impl FormNode<'_> {
    #[inline]
    pub fn found(self) -> Found {
        match self {
            Self::Group(_) => Found::Object,
            Self::Several(_) => Found::List,
            Self::Undecodable(_) => Found::Text,
            #[cfg(feature = "multipart")]
            Self::File(_) => Found::File,
        }
    }

    pub fn address(self) -> usize {
        match self {
            Self::Group(group) => std::ptr::from_ref(group).addr(),
            Self::Several(several) => std::ptr::from_ref(several).addr(),
            Self::Undecodable(pair) => std::ptr::from_ref(pair).addr(),
            #[cfg(feature = "multipart")]
            Self::File(file) => std::ptr::from_ref(file).addr(),
        }
    }
}
