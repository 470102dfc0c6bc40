//! The values of a form, as a cursor stands on them.

use std::borrow::Cow;

use super::flat::{Flat, Sent};
use super::group::{Content, Entry, Group, Keys, Member, Several};
use super::route::{split_any, split_bracket, starts_with_number, without_separator};
use crate::data::{Found, Record, Shape};
use crate::errors::{Error, Location, messages};
use crate::wire::Node;
use crate::wire::syntax::Cause;

/// A value of a form that is no plain text.
#[derive(Clone, Copy)]
pub enum FormNode<'a> {
    Group(&'a Flat<'a>, &'a Group),
    Several(&'a Flat<'a>, &'a Several),
    /// The pair of this index.
    Undecodable(&'a Flat<'a>, u32),
    #[cfg(feature = "multipart")]
    File(&'a crate::data::Upload),
}

impl<'a> Flat<'a> {
    #[inline]
    pub fn value(&'a self, pair: u32) -> Node<'a> {
        match self.pairs[pair as usize].value {
            Sent::Text(span) => Node::Cell(span.of(self.values)),
            Sent::Bare => Node::Cell(""),
            Sent::Undecodable { .. } => Node::Form(FormNode::Undecodable(self, pair)),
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
            Content::Several(several) => Node::Form(FormNode::Several(self, several)),
            Content::Group(group) => Node::Form(FormNode::Group(self, group)),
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

impl<'a> FormNode<'a> {
    #[inline]
    pub fn found(self) -> Found {
        match self {
            Self::Group(..) => Found::Object,
            Self::Several(..) => Found::List,
            Self::Undecodable(..) => Found::Text,
            #[cfg(feature = "multipart")]
            Self::File(_) => Found::File,
        }
    }

    pub fn address(self) -> usize {
        match self {
            Self::Group(_, group) => std::ptr::from_ref(group).addr(),
            Self::Several(_, several) => std::ptr::from_ref(several).addr(),
            Self::Undecodable(flat, pair) => std::ptr::from_ref(&flat.pairs[pair as usize]).addr(),
            #[cfg(feature = "multipart")]
            Self::File(file) => std::ptr::from_ref(file).addr(),
        }
    }

    /// Whether it has inputs, and all were left blank.
    pub fn is_blank(self) -> bool {
        match self {
            Self::Group(flat, group) => {
                !flat.pairs.is_empty()
                    && group.members(flat).all(|member| flat.is_blank(member.pair))
                    && !has_tick(flat, group)
            }
            Self::Several(flat, several) => several.pairs.iter().all(|pair| flat.is_blank(*pair)),
            _ => false,
        }
    }

    /// Whether a name here, or further down, ends in `[]`.
    pub fn has_brackets(self) -> bool {
        match self {
            Self::Group(flat, group) => group.members(flat).any(|member| member.rest(flat).ends_with("[]")),
            Self::Several(_, several) => several.has_brackets,
            _ => false,
        }
    }

    /// Whether the key of some name here is a number.
    pub fn has_numbers(self) -> bool {
        let Self::Group(flat, group) = self else { return false };
        group.members(flat).any(|member| {
            starts_with_number(without_separator(member.rest(flat)).trim_start_matches(['[', '"']))
        })
    }

    /// Whether each name here leads further than one key, as those of rows do.
    pub fn has_only_groups(self) -> bool {
        let Self::Group(flat, group) = self else { return false };
        group
            .members(flat)
            .all(|member| split_any(member.rest(flat)).is_some_and(|(_, after)| !matches!(after, "" | "[]")))
    }

    /// The keys of a group. One that no type has sorted is cut at every separator.
    pub fn keys(self) -> Option<&'a Keys> {
        if let Self::Group(flat, group) = self { Some(group.keys(flat, &Record::OPEN)) } else { None }
    }

    pub fn entries(self) -> Option<FormEntries<'a>> {
        let (Self::Group(flat, group), keys) = (self, self.keys()?) else { return None };
        Some(FormEntries { flat, is_top: group.is_top(), keys, next: 0 })
    }

    /// Why it cannot be read, if it cannot.
    pub fn fault(self) -> Option<Error> {
        const FORM: Cause =
            Cause("encoding", "the form is not UTF-8: serve its page as UTF-8, or set accept-charset");
        let Self::Undecodable(flat, pair) = self else { return self.keys()?.fault.clone() };
        match flat.pairs[pair as usize].value {
            Sent::Undecodable { line: line @ 1.., column } => {
                Some(FORM.at(Location { line: line as usize, column: column as usize }))
            }
            _ => Some(messages::syntax("encoding", "is not UTF-8").at_key(flat.name(pair))),
        }
    }
}

/// Whether a name with no value is that of a boolean, in a group that a type has looked into.
fn has_tick(flat: &Flat<'_>, group: &Group) -> bool {
    let has_bare = group.members(flat).any(|member| flat.pairs[member.pair as usize].value == Sent::Bare);
    let Some(keys) = group.known_keys().filter(|_| has_bare) else { return false };
    keys.entries.iter().any(|entry| match (&entry.content, entry.declared.map(|own| own.key.shape)) {
        (Content::Group(inner), Some(Shape::Nested(record))) => {
            record().into_iter().for_each(|record| _ = inner.keys(flat, record));
            has_tick(flat, inner)
        }
        (content, _) => matches!(content, Content::Ticked),
    })
}

pub struct FormEntries<'a> {
    flat: &'a Flat<'a>,
    is_top: bool,
    keys: &'a Keys,
    next: usize,
}

impl<'a> Iterator for FormEntries<'a> {
    type Item = (&'a str, Node<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let Self { flat, keys, is_top, .. } = *self;
        loop {
            self.next += 1;
            let Some(entry) = keys.entries.get(self.next - 1) else {
                let member = *keys.unread.get(self.next - 1 - keys.entries.len())?;
                return Some((flat.unread_key(member, is_top), flat.value(member.pair)));
            };
            if let Some(node) = flat.node(entry) {
                return Some((entry.name(flat), node));
            }
        }
    }
}
