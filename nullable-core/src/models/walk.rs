//! Goes through an object for a struct, and hands each value to the field that it belongs to.

use std::borrow::Cow;

use super::FieldCode;
use crate::contract::{Claim, Reader};
use crate::data::{Found, Key, Record, UnknownPolicy, spelling};
use crate::errors::{Expected, Failed, PathLevel, messages};
use crate::plan::{OrderedKeys, Phase, Stage};
use crate::wire::form::{Flat, FormNode, Group};
use crate::wire::{Cursor, Entries, Node};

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

pub struct FieldWalk<'w, 'v, 'a> {
    record: &'static Record,
    visit: &'w mut FieldCode<'v>,
    absence: Absence,
    /// The tag that came before the fields.
    tag: Option<&'static Key>,
    seen: Seen,
    count: usize,
    outcome: Result<(), Failed>,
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
            tag: None,
            seen: Seen::default(),
            count: 0,
            outcome: Ok(()),
            suspects: Vec::new(),
        }
    }

    /// The outer error says that there was no object to go through, or that work must end.
    #[inline(always)]
    pub fn resume(
        &mut self,
        reader: &mut Reader<'a>,
        run: &OrderedKeys,
    ) -> Result<Result<(), Failed>, Failed> {
        let may_open =
            run.stage == Stage::Unopened && self.record.parts.is_empty() && reader.cursor.is_text();
        let run = if may_open { &OrderedKeys::enter(reader) } else { run };
        if run.stage == Stage::Stopped {
            return Err(Failed);
        }
        if run.stage != Stage::Unopened {
            (self.count, self.outcome, self.seen.first) = (run.count, run.outcome, run.seen);
            self.tag = run.tag;
            self.through_text(reader, run.stage == Stage::AtKey)?;
        } else if !self.record.parts.is_empty() || reader.is_shared() {
            reader.cursor.guide(Some(self.record));
            self.through_shared(reader)?;
        } else if let Node::Form(FormNode::Group(flat, group)) = reader.cursor.node() {
            self.through_form(reader, flat, group)?;
        } else {
            self.through_tree(reader)?;
        }
        if !self.suspects.is_empty() {
            self.report_misspellings(reader)?;
        }
        Ok(self.outcome)
    }

    #[inline(never)]
    fn through_text(&mut self, reader: &mut Reader<'a>, mut more: bool) -> Result<(), Failed> {
        let keys = self.record.keys;
        let sketch = self.record.index.sketch | self.tag.map_or(0, |tag| tag.sketch);
        while more {
            if let Some(position) = reader.cursor.position_among(self.record) {
                reader.cursor.pass_key(&keys[position]);
                self.field(reader, position)?;
            } else {
                self.other_text_key(reader, sketch)?;
            }
            more = reader.step(
                #[inline(always)]
                |cursor| cursor.advance(b'}'),
            )?;
        }
        self.offer_missing(reader)?;
        reader.cursor.close();
        Ok(())
    }

    #[inline]
    fn other_text_key(&mut self, reader: &mut Reader<'a>, sketch: u64) -> Result<(), Failed> {
        let name = reader.step(
            #[inline(always)]
            |cursor| cursor.text_key(),
        )?;
        if spelling::sketch(&name) & sketch == 0 && self.record.unknown != UnknownPolicy::Deny {
            reader.note_unread_key();
            return reader.skip();
        }
        self.other_entry(reader, name)
    }

    #[inline(never)]
    fn through_tree(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        if reader.cursor.found() != Found::Object {
            return Err(reader.mismatch(Expected::OBJECT));
        }
        reader.step(Cursor::descend)?;
        let object = reader.cursor.node();
        match object.entries() {
            Entries::Json(entries) => {
                self.through_entries(reader, entries.map(|(name, value)| (&**name, Node::Json(value))))?
            }
            Entries::Input(entries) => {
                self.through_entries(reader, entries.map(|(name, value)| (&**name, Node::Input(value))))?
            }
            // A form's object goes through `through_form`.
            _ => {}
        }
        reader.cursor.stand_on(object);
        self.offer_missing(reader)?;
        reader.cursor.ascend();
        Ok(())
    }

    /// The group knows the field of most names already.
    #[inline(never)]
    fn through_form(
        &mut self,
        reader: &mut Reader<'a>,
        flat: &'a Flat<'a>,
        group: &'a Group,
    ) -> Result<(), Failed> {
        let (keys, object) = (group.keys(flat, self.record), reader.cursor.node());
        if keys.fault.is_some() {
            reader.step(Cursor::check_names)?;
        }
        reader.step(Cursor::descend)?;
        let entries = &keys.entries[..];
        #[cfg(feature = "csv")]
        let entries = match &keys.columns {
            Some(table) => {
                (self.seen.first, self.count) = (table.fields, table.columns.len());
                for &(position, pair) in &table.columns {
                    reader.cursor.stand_on(flat.value(pair));
                    self.hand_over(reader, &self.record.keys[usize::from(position)])?;
                }
                &[]
            }
            None => entries,
        };
        for entry in entries {
            let Some(node) = flat.node(entry) else { continue };
            reader.cursor.stand_on(node);
            let known = entry.declared.and_then(|declared| {
                let position = usize::from(declared.position?);
                let own = self.record.keys.get(position)?;
                own.is_surely(declared.key).then_some(position)
            });
            match known {
                Some(position) => self.field(reader, position)?,
                None => self.other_entry(reader, entry.name(flat).into())?,
            }
        }
        for member in &keys.unread {
            reader.cursor.stand_on(flat.value(member.pair));
            self.other_entry(reader, flat.unread_key(*member, group.is_top()).into())?;
        }
        reader.cursor.stand_on(object);
        self.offer_missing(reader)?;
        reader.cursor.ascend();
        Ok(())
    }

    #[inline]
    fn through_entries(
        &mut self,
        reader: &mut Reader<'a>,
        entries: impl Iterator<Item = (&'a str, Node<'a>)>,
    ) -> Result<(), Failed> {
        for (name, node) in entries {
            reader.cursor.stand_on(node);
            match self.record.position_of(name) {
                Some(position) => self.field(reader, position)?,
                None => self.other_entry(reader, name.into())?,
            }
        }
        Ok(())
    }

    /// Reads its own keys, then lets each part go through the object for its own.
    #[inline(never)]
    fn through_shared(&mut self, reader: &mut Reader<'a>) -> Result<(), Failed> {
        reader.share(&mut |reader| {
            let (start, mut total) = (reader.cursor.position(), 0);
            reader.entries(|reader, key| {
                total += 1;
                match self.position_of(reader, &key.name) {
                    Some(position) if !reader.is_claimed(&key.name) => self.field(reader, position),
                    _ => reader.pass_over(),
                }
            })?;
            reader.note_extent(total);
            reader.claims.claim(Claim::Fields(self.record), self.count);
            reader.step(Cursor::descend)?;
            reader.on_missing(|reader| self.offer_missing(reader))?;
            reader.cursor.ascend();
            for part in self.record.parts_in_turn() {
                reader.cursor.go_to(start);
                self.hand_over(reader, &part.key)?;
            }
            Ok(())
        })
    }

    #[inline(always)]
    fn position_of(&self, reader: &mut Reader<'_>, sent: &str) -> Option<usize> {
        let keys = self.record.keys;
        self.record.position_of(sent).or_else(|| {
            let is_form = reader.cursor.is_form();
            keys.iter().position(|key| (is_form || key.has_other_spellings()) && reader.matches(key, sent))
        })
    }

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

    #[inline(always)]
    fn field(&mut self, reader: &mut Reader<'a>, position: usize) -> Result<(), Failed> {
        let key = &self.record.keys[position];
        if self.seen.has(position) {
            return repeated(reader, key);
        }
        self.seen.add(position);
        self.count += 1;
        self.hand_over(reader, key)
    }

    #[inline]
    fn hand_over(&mut self, reader: &mut Reader<'a>, key: &Key) -> Result<(), Failed> {
        let mark = reader.report.mark();
        if (self.visit)(reader, Phase::Read, key.rank).is_err() {
            self.outcome = Err(Failed);
        }
        reader.report.leave(mark, || PathLevel::declared(key))
    }

    #[inline]
    fn unknown_key(&mut self, reader: &mut Reader<'a>, name: Cow<'a, str>) -> Result<(), Failed> {
        reader.note_unread_key();
        match self.record.unknown {
            _ if reader.at_previous_key() => {}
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
