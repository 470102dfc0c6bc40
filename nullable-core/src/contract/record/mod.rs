//! Goes through an object for a struct, and hands each value to the field that it belongs to.
//!
//! The walk finds the field of each key, deals with unknown and repeated keys, and at the end offers each field that
//! got no key a missing value, unless the struct fills that field by itself. How the keys are found depends on the
//! source, which brings its own [`ObjectWalk`].

mod form;
mod missing;
mod run;
mod shared;
mod tape;
mod text;
mod tree;

use std::borrow::Cow;

pub use form::through_form;
pub use missing::Absence;
use run::Source;
pub use run::{FoundTag, KeyRun, RunState};
use shared::through_shared;
pub use shared::{SHARED_WAYS, SharedWays};
pub use tape::through_tape;
pub use text::through_no_keys;
pub use tree::through_tree;

use super::Reader;
use crate::data::{Access, Key, Positions, Record, UnknownPolicy};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::Cursor;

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
struct Seen {
    first: Positions,
    rest: Vec<usize>,
}

impl Seen {
    #[inline]
    fn has(&self, position: usize) -> bool {
        if position < Positions::COUNT { self.first.has(position) } else { self.rest.contains(&position) }
    }

    #[inline]
    fn add(&mut self, position: usize) {
        if !self.first.add(position) {
            self.rest.push(position)
        }
    }
}

pub struct FieldWalk<'w, 'v, 'a> {
    record: &'static Record,
    visit: &'w mut FieldCode<'v>,
    /// What came before the walk.
    run: &'w KeyRun,
    tag: Option<FoundTag>,
    seen: Seen,
    /// How many of them count as taken, in a shared object.
    count: usize,
    outcome: Fields,
    /// Unknown keys that resemble a declared one, which may yet come.
    suspects: Vec<(Cow<'a, str>, usize)>,
}

impl<'w, 'v, 'a> FieldWalk<'w, 'v, 'a> {
    #[inline]
    pub fn after(run: &'w KeyRun, record: &'static Record, visit: &'w mut FieldCode<'v>) -> Self {
        Self {
            record,
            visit,
            run,
            tag: run.tag,
            seen: Seen { first: Positions::of_bits(run.seen.into()), rest: Vec::new() },
            count: 0,
            outcome: run.outcome,
            suspects: Vec::new(),
        }
    }

    /// Goes through what the run has left of the object, for a record with no flattened parts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn resume(&mut self, reader: &mut Reader<'a>) -> Result<Fields, Failed> {
        debug_assert!(self.record.parts.is_empty());
        let is_shared =
            self.run.pass.is_some() || (self.run.state == RunState::Unopened && reader.is_shared());
        match (reader.claims.ways.filter(|_| is_shared), self.run.state) {
            (Some(ways), _) => (ways.walk)(self, reader)?,
            (None, RunState::Stopped) => return Err(Failed),
            (None, RunState::Ended) => self.offer_missing(reader)?,
            (None, RunState::AtKey) => self.through_text(reader, true)?,
            (None, RunState::Unopened) if reader.cursor.byte() == Some(b'{') => {
                let more = reader.step(Cursor::descend).map(|()| reader.cursor.open(b'}'))?;
                self.through_text(reader, more)?;
            }
            (None, RunState::Unopened) => (reader.object_walk)(self, reader)?,
        }
        if !self.suspects.is_empty() {
            self.report_misspellings(reader)?;
        }
        Ok(self.outcome)
    }

    /// Goes through the object for a record that shares it with its flattened parts.
    #[inline]
    pub fn with_parts(&mut self, reader: &mut Reader<'a>) -> Result<Fields, Failed> {
        match (self.run.pass, &self.run.source, self.run.state) {
            (Some(pass), Source::Text, RunState::Ended) => self.after_whole_run(reader, pass)?,
            _ => through_shared(self, reader)?,
        }
        Ok(self.outcome)
    }

    /// Steps into the object of a tree or a form, has `visit` stand on each of its values, and steps out again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn within_node(
        &mut self,
        reader: &mut Reader<'a>,
        visit: impl FnOnce(&mut Self, &mut Reader<'a>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let object = reader.cursor.node();
        reader.step(|cursor| cursor.descend())?;
        visit(self, reader)?;
        reader.cursor.stand_on(object);
        reader.cursor.ascend();
        self.offer_missing(reader)
    }

    /// The position of the key that `sent` is a name of.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn position_of(&self, reader: &mut Reader<'_>, sent: &str) -> Option<usize> {
        let Record { keys, index, .. } = self.record;
        self.record.position_of(sent).or_else(|| {
            let is_form = reader.cursor.is_form();
            let mut keys = keys.iter().take_while(|_| is_form || index.has_other_spellings);
            keys.position(|key| (is_form || key.has_other_spellings()) && reader.matches(key, sent))
        })
    }

    /// Takes the value here, whose key is no declared name as it stands.
    #[inline(never)]
    fn other_entry(&mut self, reader: &mut Reader<'a>, name: Cow<'a, str>) -> Result<(), Failed> {
        match self.position_of(reader, &name) {
            Some(position) => self.field(reader, position),
            None => match self.tag.filter(|tag| tag.key().answers_to(&name, reader.cursor.dialect())) {
                Some(tag) => self.pass_tag(reader, tag),
                None => self.unknown_key(reader, name),
            },
        }
    }

    /// Moves past the value here, whose key is the tag.
    #[inline]
    fn pass_tag(&mut self, reader: &mut Reader<'a>, tag: FoundTag) -> Result<(), Failed> {
        self.tag = Some(FoundTag::Passed(tag.key()));
        match tag {
            FoundTag::Ahead(_) => reader.skip(),
            FoundTag::Passed(key) => repeated(reader, key),
        }
    }

    /// Takes the value here for the key of this position.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field(&mut self, reader: &mut Reader<'a>, position: usize) -> Result<(), Failed> {
        self.field_of(reader, position, &self.record.keys[position])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field_of(&mut self, reader: &mut Reader<'a>, position: usize, key: &Key) -> Result<(), Failed> {
        if position >= 64 || self.seen.first.has(position) || key.access == Access::Internal {
            return self.unusual_field(reader, position, key);
        }
        self.seen.first.add(position);
        self.count += 1;
        self.hand_over(reader, key)
    }

    #[inline(never)]
    fn unusual_field(&mut self, reader: &mut Reader<'a>, position: usize, key: &Key) -> Result<(), Failed> {
        if self.seen.has(position) {
            return repeated(reader, key);
        }
        if reader.is_hidden(key) {
            // To a client, the key of an internal field is an unknown one.
            return self.unknown_key(reader, key.name.into());
        }
        self.seen.add(position);
        self.count += 1;
        self.hand_over(reader, key)
    }

    /// Has the struct read the value here into the field of `key`.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
                let near = self
                    .tag
                    .map(FoundTag::key)
                    .into_iter()
                    .chain(self.record.keys)
                    .find(|key| key.resembles(&name));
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

    /// The struct's generated code.
    #[inline]
    pub fn code(&mut self) -> &mut FieldCode<'v> {
        self.visit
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
