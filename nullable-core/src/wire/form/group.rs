//! The names that lead into one object, and which of them belong together.
//!
//! A group is sorted into keys when a type first looks into it, by that type's record. It holds no value, so
//! that the header of a table is sorted once for all its rows.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::OnceLock;

use super::flat::{Flat, Sent, Span};
use super::route::{Declared, Route, Router, Step, split_any};
use crate::data::{Dialect, Key, Record, Segment, Shape, spelling};
use crate::errors::{Error, cut_key, messages};

/// What is left of one pair's name.
#[derive(Clone, Copy)]
pub struct Member {
    pub pair: u32,
    /// Where in the names it starts.
    start: u32,
}

impl Member {
    #[inline]
    pub fn rest<'a>(self, flat: &Flat<'a>) -> &'a str {
        Span { start: self.start, end: flat.pairs[self.pair as usize].name.end }.of(flat.names)
    }

    fn with_rest(self, rest: &str, flat: &Flat<'_>) -> Self {
        Self { start: flat.pairs[self.pair as usize].name.end - rest.len() as u32, ..self }
    }
}

#[derive(Default)]
pub struct Group {
    /// `None` at the top, which has all pairs.
    members: Option<Vec<Member>>,
    keys: OnceLock<SortedNames>,
}

/// The names of a group, sorted into keys.
pub struct SortedNames {
    pub record: &'static Record,
    pub entries: Vec<Entry>,
    /// The names that no field reads.
    pub unread: Vec<Member>,
    /// A name that cannot be read, and ends the call.
    pub fault: Option<Error>,
}

pub struct Entry {
    name: Name,
    pub declared: Option<Declared>,
    pub content: Content,
}

enum Name {
    Plain(Span),
    /// It had escapes, in quotes.
    Unquoted(Box<str>),
}

pub enum Content {
    One(u32),
    /// A name with no value, for a boolean.
    Ticked,
    /// The name of the pair `first` in another spelling. It counts only if their values differ.
    Again {
        pair: u32,
        first: u32,
    },
    Several(Box<Several>),
    Group(Box<Group>),
}

/// The values of a name that is repeated, or ends in `[]`.
pub struct Several {
    pub pairs: Vec<u32>,
    pub has_brackets: bool,
}

impl Entry {
    #[inline]
    pub fn name<'a>(&'a self, flat: &Flat<'a>) -> &'a str {
        match &self.name {
            Name::Plain(span) => span.of(flat.names),
            Name::Unquoted(name) => name,
        }
    }
}

impl Group {
    pub fn members(&self, flat: &Flat<'_>) -> impl Iterator<Item = Member> {
        let all = (0..).zip(flat.pairs).take(if self.members.is_none() { usize::MAX } else { 0 });
        let prefix = flat.prefix.map_or(0, str::len);
        let all = all.map(move |(pair, sent)| {
            let member = Member { pair, start: sent.name.start + prefix as u32 };
            if prefix == 0 {
                member
            } else {
                member.with_rest(member.rest(flat).trim_start_matches('_'), flat)
            }
        });
        all.chain(self.members.iter().flatten().copied())
    }

    pub fn is_top(&self) -> bool {
        self.members.is_none()
    }

    /// Its keys. Unless it has been sorted before, or is the top of a call's model, it now is by `record`.
    #[inline]
    pub fn keys(&self, flat: &Flat<'_>, record: &'static Record) -> &SortedNames {
        self.keys.get_or_init(|| Sorter::new(flat, self.own_record(flat).unwrap_or(record), self).sort(self))
    }

    /// Its keys, if any type has looked into it or it is the top of a call's model.
    pub fn known_keys(&self, flat: &Flat<'_>) -> Option<&SortedNames> {
        self.own_record(flat).map_or(self.keys.get(), |record| Some(self.keys(flat, record)))
    }

    fn own_record(&self, flat: &Flat<'_>) -> Option<&'static Record> {
        flat.record.filter(|_| self.is_top())
    }

    /// For the top of a table whose rows a struct reads, once its header is known to be sound.
    #[cfg(feature = "csv")]
    pub fn forget_unread(&mut self) {
        self.keys.get_mut().into_iter().for_each(|keys| keys.unread.clear());
    }
}

/// What makes names one key, and whether they lead further.
type Identity<'a> = (Cow<'a, str>, bool);

struct Sorter<'f> {
    router: Router<'f>,
    keys: SortedNames,
    /// A bit for the position of each of the record's first keys that has come.
    seen: u64,
    /// The first `indexed` entries. It is filled only once they are too many to go through.
    index: Option<HashMap<Identity<'f>, usize>>,
    indexed: usize,
}

impl<'f> Sorter<'f> {
    fn new(flat: &'f Flat<'f>, record: &'static Record, group: &Group) -> Self {
        let count = group.members.as_ref().map_or(flat.pairs.len(), Vec::len);
        let entries = Vec::with_capacity(count.min(record.keys.len()));
        Self {
            router: Router { flat, record, is_top: group.is_top() },
            keys: SortedNames { record, entries, unread: Vec::new(), fault: None },
            seen: 0,
            index: None,
            indexed: 0,
        }
    }

    fn sort(mut self, group: &Group) -> SortedNames {
        let flat = self.router.flat;
        let mut strays = Vec::new();
        group.members(flat).for_each(|member| match self.router.route(member.rest(flat)) {
            Route::Key(step) => self.add(member, step),
            Route::Stray(_) => strays.push(member),
            Route::Unread => self.keys.unread.push(member),
            Route::Ambiguous(keys) => {
                _ = self.keys.fault.get_or_insert_with(|| ambiguous(flat.name(member.pair), keys))
            }
        });
        if !strays.is_empty() {
            self.add_strays(strays);
        }
        self.keys
    }

    #[cold]
    fn add_strays(&mut self, strays: Vec<Member>) {
        // Each name stands once, so the list is no longer than the model.
        let mut sent = Vec::new();
        for entry in &self.keys.entries {
            if let Some(declared) = entry.declared
                && !sent.contains(&declared.key.name)
            {
                sent.push(declared.key.name);
            }
        }
        for member in strays {
            match self.router.route(member.rest(self.router.flat)) {
                Route::Stray(step) if step.declared.is_some_and(|own| !sent.contains(&own.key.name)) => {
                    self.add(member, step)
                }
                _ => self.keys.unread.push(member),
            }
        }
    }

    #[inline(always)]
    fn add(&mut self, member: Member, step: Step<'f>) {
        let flat = self.router.flat;
        let bit =
            step.declared.and_then(|declared| 1_u64.checked_shl(declared.position?.into())).unwrap_or(0);
        let is_first = !self.seen & bit != 0;
        self.seen |= bit;
        let is_ticked =
            matches!(step.shape, Shape::Flag) && flat.pairs[member.pair as usize].value == Sent::Bare;
        match is_first && step.after.is_empty() {
            true => self.push(step, if is_ticked { Content::Ticked } else { Content::One(member.pair) }),
            false => self.join(member, step, is_ticked),
        }
    }

    #[inline]
    fn push(&mut self, Step { name, declared, .. }: Step<'f>, content: Content) {
        let name = match name {
            Cow::Borrowed(name) => {
                let start = name.as_ptr().addr() - self.router.flat.names.as_ptr().addr();
                Name::Plain(Span::new(start, start + name.len()))
            }
            Cow::Owned(name) => Name::Unquoted(name.into()),
        };
        self.keys.entries.push(Entry { name, declared, content });
    }

    /// Adds a pair to the entry of its key, or to a new one. A key with both a value and keys below it has two.
    #[inline(never)]
    fn join(&mut self, member: Member, step: Step<'f>, is_ticked: bool) {
        let flat = self.router.flat;
        let pair = member.pair;
        let has_brackets = step.after == "[]";
        if step.after.starts_with("[]") && !has_brackets {
            let name = flat.name(pair);
            self.keys.fault.get_or_insert_with(|| unnumbered(&name[..name.len() - step.after.len()]));
            return;
        }
        let is_group = !step.after.is_empty() && !has_brackets;
        let identity = self.identity(step.name.clone(), step.declared, is_group);
        let entry = self.find(&identity).map(|found| &mut self.keys.entries[found]);
        let is_spelled_alike = |entry: &Entry| match entry.content {
            Content::One(first) if flat.dialect == Dialect::Pairs && !has_brackets => {
                flat.name(first) == flat.name(pair)
            }
            _ => entry.name(flat) == step.name,
        };
        let entry = entry.map(|entry| (is_spelled_alike(entry), &mut entry.content));
        let several = |pairs| Content::Several(Several { pairs, has_brackets }.into());
        let content = match entry {
            Some((_, Content::Group(group))) => {
                return group.members.get_or_insert_default().push(member.with_rest(step.after, flat));
            }
            _ if is_group => {
                let members = Some(vec![member.with_rest(step.after, flat)]);
                Content::Group(Group { members, keys: OnceLock::new() }.into())
            }
            Some((true, Content::Several(several))) => {
                several.has_brackets |= has_brackets;
                return several.pairs.push(pair);
            }
            Some((true, content @ Content::One(_))) if !is_ticked => {
                let &mut Content::One(first) = content else { return };
                return *content = several(vec![first, pair]);
            }
            _ if has_brackets => several(vec![pair]),
            Some((false, &mut Content::One(first))) => Content::Again { pair, first },
            _ if is_ticked => Content::Ticked,
            _ => Content::One(pair),
        };
        self.push(step, content);
    }

    /// Where case does not count, `Address.City` and `address.zip` are one group.
    fn identity(&self, name: Cow<'f, str>, declared: Option<Declared>, is_group: bool) -> Identity<'f> {
        let is_loose = |key: &&Key| self.router.flat.dialect == Dialect::Pairs || (is_group && key.any_case);
        let key = declared.map(|declared| declared.key).filter(is_loose);
        (key.filter(|key| spelling::alike(key.name, &name)).map_or(name, |key| key.name.into()), is_group)
    }

    fn identity_of(&self, entry: &Entry) -> Identity<'f> {
        let name = match &entry.name {
            Name::Plain(span) => span.of(self.router.flat.names).into(),
            Name::Unquoted(name) => name.to_string().into(),
        };
        self.identity(name, entry.declared, matches!(entry.content, Content::Group(_)))
    }

    fn find(&mut self, identity: &Identity<'f>) -> Option<usize> {
        const FEW: usize = 16;
        let entries = &self.keys.entries;
        if entries.len() <= FEW {
            let may_be = |entry: &Entry| {
                entry.declared.is_some_and(|own| own.key.name == identity.0)
                    || entry.name(self.router.flat) == identity.0
            };
            return entries.iter().position(|entry| may_be(entry) && self.identity_of(entry) == *identity);
        }
        let mut index = self.index.take().unwrap_or_default();
        for (position, entry) in entries.iter().enumerate().skip(self.indexed) {
            index.entry(self.identity_of(entry)).or_insert(position);
        }
        self.indexed = entries.len();
        self.index.insert(index).get(identity).copied()
    }
}

#[cold]
fn ambiguous(name: &str, keys: [&Key; 2]) -> Error {
    let [first, second] = keys.map(|key| key.name);
    let message = format!(
        "could belong to `{first}` or to `{second}`: put two underscores or a dot after the one that is meant"
    );
    messages::syntax("ambiguous", message).at_key(name)
}

#[cold]
fn unnumbered(name: &str) -> Error {
    let message = "`[]` can only end a name: number the items, as in items[0][sku]";
    let mut error = messages::syntax("brackets", message);
    let keys = std::iter::successors(split_any(name), |(_, after)| split_any(after));
    error.0.path = keys.map(|(key, _)| Segment::Key(cut_key(&key))).collect();
    error
}
