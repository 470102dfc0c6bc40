//! A form's answers to the cursor that stands in it.

use super::flat::{Flat, Pair, Sent};
use super::group::{Content, Group, SortedNames};
use super::node::FormNode;
use super::route::{split_any, starts_with_number, without_separator};
use crate::data::{Record, Shape};
use crate::errors::{Error, Location, messages};
use crate::wire::cursor::{FormAnswers, GroupAsList, ListForm, Node, Numbered};
use crate::wire::syntax::Cause;

impl FormAnswers for Flat<'_> {
    fn flat(&self) -> &Flat<'_> {
        self
    }

    fn sort(&self, group: &Group, record: &'static Record) {
        group.keys(self, record);
    }

    fn has_bad_name(&self, group: &Group) -> bool {
        self.keys_of(group).fault.is_some()
    }

    fn fault(&self, node: FormNode<'_>) -> Option<Error> {
        match node {
            FormNode::Group(group) => self.keys_of(group).fault.clone(),
            FormNode::Undecodable(pair) => Some(self.undecodable(pair)),
            _ => None,
        }
    }

    fn is_blank(&self, node: FormNode<'_>) -> bool {
        match node {
            FormNode::Group(group) => {
                !self.pairs.is_empty()
                    && group.members(self).all(|member| self.has_blank_value(member.pair))
                    && !self.has_tick(group)
            }
            FormNode::Several(several) => several.pairs.iter().all(|pair| self.has_blank_value(*pair)),
            _ => false,
        }
    }

    fn has_brackets(&self, node: FormNode<'_>) -> bool {
        match node {
            FormNode::Group(group) => group.members(self).any(|member| member.rest(self).ends_with("[]")),
            FormNode::Several(several) => several.has_brackets,
            _ => false,
        }
    }

    fn numbered_entries<'a>(&'a self, group: &'a Group) -> Option<Numbered<'a>> {
        if !self.has_numbers(group) {
            // An empty form is an empty list.
            return self.pairs.is_empty().then(Vec::new);
        }
        self.sort(group, &Record::NOTHING);
        let mut entries = Numbered::new();
        let mut next = 0;
        while let Some((key, node)) = self.next_entry(group, &mut next) {
            match (key.parse(), node) {
                (Ok(number), _) => entries.push((number, node)),
                (_, Node::Cell("")) => {}
                (_, Node::Form(node)) if self.is_blank(node) => {}
                _ => return None,
            }
        }
        entries.sort_by_key(|(number, _)| *number);
        Some(entries)
    }

    fn as_list<'a>(&'a self, group: &'a Group, form: ListForm) -> GroupAsList<'a> {
        match (self.numbered_entries(group), form) {
            (Some(numbered), ListForm::Placed(length)) => GroupAsList::Items(placed(numbered, length)),
            (Some(numbered), _) => GroupAsList::Items(numbered),
            (None, _) if self.has_numbers(group) || self.has_only_groups(group) => GroupAsList::Unfit,
            (None, _) => GroupAsList::OneItem,
        }
    }

    fn next_entry<'a>(&'a self, group: &'a Group, next: &mut usize) -> Option<(&'a str, Node<'a>)> {
        let keys = self.keys_of(group);
        while let Some(entry) = keys.entries.get(*next) {
            *next += 1;
            if let Some(node) = self.node(entry) {
                return Some((entry.name(self), node));
            }
        }
        // The names that no field reads come last.
        let member = *keys.unread.get(*next - keys.entries.len())?;
        *next += 1;
        Some((self.unread_key(member, group.is_top()), self.value(member.pair)))
    }
}

impl Flat<'_> {
    /// A group that no type has sorted is cut at every separator.
    fn keys_of<'g>(&self, group: &'g Group) -> &'g SortedNames {
        group.keys(self, &Record::OPEN)
    }

    /// Whether the key of some name in `group` is a number.
    fn has_numbers(&self, group: &Group) -> bool {
        group.members(self).any(|member| {
            starts_with_number(without_separator(member.rest(self)).trim_start_matches(['[', '"']))
        })
    }

    /// Whether each name in `group` leads further than one key, as those of rows do.
    fn has_only_groups(&self, group: &Group) -> bool {
        group
            .members(self)
            .all(|member| split_any(member.rest(self)).is_some_and(|(_, after)| !matches!(after, "" | "[]")))
    }

    /// Whether a name with no value is that of a boolean, in a group that a type has looked into.
    fn has_tick(&self, group: &Group) -> bool {
        let has_bare = group.members(self).any(|member| self.pairs[member.pair as usize].value == Sent::Bare);
        let Some(keys) = group.known_keys(self).filter(|_| has_bare) else { return false };
        keys.entries.iter().any(|entry| match (&entry.content, entry.declared.map(|own| own.key.shape)) {
            (Content::Group(inner), Some(Shape::Nested(record))) => {
                if let Some(record) = record() {
                    self.sort(inner, record);
                }
                self.has_tick(inner)
            }
            (content, _) => matches!(content, Content::Ticked),
        })
    }

    fn undecodable(&self, pair: &Pair) -> Error {
        const FORM: Cause =
            Cause("encoding", "the form is not UTF-8: serve its page as UTF-8, or set accept-charset");
        match pair.value {
            Sent::Undecodable { line: line @ 1.., column } => {
                FORM.at(Location { line: line as usize, column: column as usize })
            }
            _ => messages::syntax("encoding", "is not UTF-8").at_key(pair.name.of(self.names)),
        }
    }
}

/// Each node at its number, in a list of `length`. One that has no place there makes the list too long.
fn placed(numbered: Numbered<'_>, length: usize) -> Numbered<'_> {
    let mut items: Numbered<'_> = (0..length).map(|number| (number, Node::Missing)).collect();
    for (number, node) in numbered {
        match items[..length].get_mut(number) {
            Some((_, place @ Node::Missing)) => *place = node,
            _ => items.push((number, node)),
        }
    }
    items
}
