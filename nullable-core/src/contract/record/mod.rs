//! Goes through an object for a struct, and hands each value to the field that it belongs to.
//!
//! The walk finds the field of each key, deals with unknown and repeated keys, and at the end offers each field that
//! got no key a missing value. How the keys are found depends on the source, which brings its own [`ObjectWalk`].

mod form;
mod ordered;
mod shared;
mod text;
mod tree;

use std::borrow::Cow;

pub use form::through_form;
pub use ordered::{OrderedKeys, ShortcutState};
pub use shared::through_shared;
pub use text::through_no_keys;
pub use tree::through_tree;

use super::Reader;
use crate::data::{Key, Record, UnknownPolicy};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::Node;

/// Goes through the object here, or reports that there is none. It fails only then, or if work must end.
pub type ObjectWalk = for<'a> fn(&mut FieldWalk<'_, '_, 'a>, &mut Reader<'a>) -> Result<(), Failed>;

/// The generated code of a struct. It is given a field's rank, or [`ACROSS`].
pub type FieldCode<'v> = dyn FnMut(&mut Reader<'_>, Phase, usize) -> Result<(), Failed> + 'v;

/// Stands for all fields at once: defaults from siblings when reading, rules across them when it has failed.
pub const ACROSS: usize = usize::MAX;

/// What a struct is asked to do for one of its fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// Read the value here.
    Read,
    /// The struct cannot be built, so validate the field if it was.
    CheckBuilt,
}

/// How a walk has ended that came through its whole object.
#[derive(Clone, Copy, PartialEq)]
#[must_use]
pub enum Fields {
    AllRead,
    SomeFailed,
}

impl Fields {
    #[inline]
    pub(crate) fn into_result(self) -> Result<(), Failed> {
        if self == Self::AllRead { Ok(()) } else { Err(Failed) }
    }
}

/// Which of a record's keys have come.
#[derive(Default)]
struct Seen {
    first: u64,
    rest: Vec<usize>,
}

impl Seen {
    #[inline]
    fn has(&self, position: usize) -> bool {
        if position < 64 { self.first >> position & 1 == 1 } else { self.rest.contains(&position) }
    }

    #[inline]
    fn add(&mut self, position: usize) {
        if position < 64 { self.first |= 1 << position } else { self.rest.push(position) }
    }
}

/// What a key that does not come means.
#[derive(Clone, Copy, PartialEq)]
pub enum Absence {
    Missing,
    Untouched,
}

/// Whether other types read the object too.
#[derive(Clone, Copy)]
enum Company {
    Alone,
    Shared,
}

pub struct FieldWalk<'w, 'v, 'a> {
    record: &'static Record,
    visit: &'w mut FieldCode<'v>,
    absence: Absence,
    company: Company,
    /// The tag that came before the fields.
    tag: Option<&'static Key>,
    seen: Seen,
    /// How many of them there are.
    count: usize,
    outcome: Fields,
    /// Unknown keys that resemble a declared one, which may yet come.
    suspects: Vec<(Cow<'a, str>, usize)>,
}

impl<'w, 'v, 'a> FieldWalk<'w, 'v, 'a> {
    #[inline]
    pub fn new(record: &'static Record, visit: &'w mut FieldCode<'v>, absence: Absence) -> Self {
        Self {
            record,
            visit,
            absence,
            company: Company::Alone,
            tag: None,
            seen: Seen::default(),
            count: 0,
            outcome: Fields::AllRead,
            suspects: Vec::new(),
        }
    }

    /// Goes through what `run` has left of the object, for a record with no flattened parts.
    #[inline(always)]
    pub fn resume(&mut self, reader: &mut Reader<'a>, run: &OrderedKeys) -> Result<Fields, Failed> {
        debug_assert!(self.record.parts.is_empty());
        let may_open = run.state == ShortcutState::Unopened && reader.cursor.is_text();
        let run = if may_open { &OrderedKeys::enter(reader) } else { run };
        match run.state {
            ShortcutState::Stopped => return Err(Failed),
            ShortcutState::Unopened => {
                let shared_walk = reader.claims.object_walk.filter(|_| reader.is_shared());
                shared_walk.unwrap_or(reader.object_walk)(self, reader)?;
            }
            ShortcutState::AtKey | ShortcutState::AtClosingBrace => {
                self.count = run.count;
                self.outcome = run.outcome;
                self.seen.first = run.seen;
                self.tag = run.tag;
                self.through_text(reader, run.state == ShortcutState::AtKey)?;
            }
        }
        if !self.suspects.is_empty() {
            self.report_misspellings(reader)?;
        }
        Ok(self.outcome)
    }

    /// Goes through the object for a record that shares it with its flattened parts.
    pub fn with_parts(&mut self, reader: &mut Reader<'a>) -> Result<Fields, Failed> {
        through_shared(self, reader).map(|()| self.outcome)
    }

    /// Steps into the object of a tree or a form, has `visit` stand on each of its values, and steps out again.
    #[inline]
    fn within_node(
        &mut self,
        reader: &mut Reader<'a>,
        visit: impl FnOnce(&mut Self, &mut Reader<'a>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let object = reader.cursor.node();
        reader.step(|cursor| cursor.descend())?;
        visit(self, reader)?;
        reader.cursor.stand_on(object);
        self.offer_missing(reader)?;
        reader.cursor.ascend();
        Ok(())
    }

    /// The position of the key that `sent` is a name of.
    #[inline(always)]
    fn position_of(&self, reader: &mut Reader<'_>, sent: &str) -> Option<usize> {
        let keys = self.record.keys;
        self.record.position_of(sent).or_else(|| {
            let is_form = reader.cursor.is_form();
            keys.iter().position(|key| (is_form || key.has_other_spellings()) && reader.matches(key, sent))
        })
    }

    /// Takes the value here, whose key is no declared name as it stands.
    #[inline(never)]
    fn other_entry(&mut self, reader: &mut Reader<'a>, name: Cow<'a, str>) -> Result<(), Failed> {
        match self.position_of(reader, &name) {
            Some(position) => self.field(reader, position),
            None => match self.tag.filter(|tag| tag.answers_to(&name, reader.cursor.dialect())) {
                Some(tag) => repeated(reader, tag),
                None => self.unknown_key(reader, name),
            },
        }
    }

    /// Takes the value here for the key of this position.
    #[inline(always)]
    fn field(&mut self, reader: &mut Reader<'a>, position: usize) -> Result<(), Failed> {
        let key = &self.record.keys[position];
        if self.seen.has(position) {
            return repeated(reader, key);
        }
        if reader.is_hidden(key) {
            return self.hidden_key(reader, key);
        }
        self.seen.add(position);
        self.count += 1;
        self.hand_over(reader, key)
    }

    /// To a client, the key of an internal field is an unknown one. In a shared object those are dealt with at the end.
    #[cold]
    fn hidden_key(&mut self, reader: &mut Reader<'a>, key: &Key) -> Result<(), Failed> {
        match self.company {
            Company::Alone => self.unknown_key(reader, key.name.into()),
            // Not `pass_over`, whose memory of what was skipped every program would then link.
            Company::Shared => reader.skip(),
        }
    }

    /// Has the struct read the value here into the field of `key`.
    #[inline]
    fn hand_over(&mut self, reader: &mut Reader<'a>, key: &Key) -> Result<(), Failed> {
        let mark = reader.report.mark();
        if (self.visit)(reader, Phase::Read, key.rank).is_err() {
            self.outcome = Fields::SomeFailed;
        }
        reader.report.leave(mark, || PathLevel::declared(key))
    }

    #[inline]
    fn unknown_key(&mut self, reader: &mut Reader<'a>, name: Cow<'a, str>) -> Result<(), Failed> {
        reader.note_unread_key();
        match self.record.unknown {
            _ if reader.at_removal_of_replaced_key() => {}
            UnknownPolicy::Ignore | UnknownPolicy::Keep => {}
            UnknownPolicy::Deny => {
                let near = self.tag.into_iter().chain(self.record.keys).find(|key| key.resembles(&name));
                reader.report.add_at(
                    || PathLevel::key(&name, PathLevel::LAST),
                    || messages::denied_field(near.map(|key| key.name)),
                );
                reader.report.proceed()?;
            }
            UnknownPolicy::Misspelled => {
                let mut keys = self.record.keys.iter().enumerate();
                if let Some((position, _)) = keys
                    .find(|(at, key)| !self.seen.has(*at) && key.resembles_in(&name, reader.cursor.dialect()))
                {
                    self.suspects.push((name, position));
                }
            }
        }
        reader.skip()
    }

    /// The reader stands on the closing brace, or on a tree.
    #[inline(always)]
    fn offer_missing(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        if self.count == self.record.keys.len() || self.absence == Absence::Untouched {
            return Ok(());
        }
        let object = reader.cursor.stand_on(Node::Missing);
        for (position, key) in self.record.keys.iter().enumerate() {
            if !self.seen.has(position) {
                self.hand_over(reader, key)?;
            }
        }
        reader.cursor.stand_on(object);
        Ok(())
    }

    #[cold]
    fn report_misspellings(&self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        for (sent, position) in self.suspects.iter().filter(|(_, position)| !self.seen.has(*position)) {
            // Beside a tag it is listed as in any shared object, wherever the tag stood.
            let key = &self.record.keys[*position];
            let rank = if self.tag.is_some() { PathLevel::LAST } else { key.rank };
            reader
                .report
                .add_at(|| PathLevel::key(sent, rank), || messages::misspelled_field(sent, key.name));
            reader.report.proceed()?;
        }
        Ok(())
    }
}

#[cold]
#[inline(never)]
fn repeated(reader: &mut Reader<'_>, key: &Key) -> Result<(), Failed> {
    reader
        .within(|| PathLevel::declared(key), |reader| Err::<(), _>(reader.refuse(messages::duplicate_field)))
        .map(drop)
}
