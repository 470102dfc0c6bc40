//! Follows the paths of errors through the input again, in one pass, once a call has failed.
//!
//! Rules run on the finished value, which knows neither its place in the text nor the alias or
//! spelling that it came under. Looking that up afterwards costs valid input nothing.

use std::collections::HashMap;

use super::work::Work;
use crate::contract::{Aliases, Reader};
use crate::data::{Blanks, Dialect, Found, Segment, spelling};
use crate::errors::{Branch, Error, Errors, Failed, Location, PathLevel, PendingError, cut_key};
use crate::wire::ListForm;

/// The part of an error's path that is still to follow, and how far it has been followed.
struct Trail<'e> {
    /// From the fault up.
    levels: &'e mut [PathLevel],
    /// For async checks, the paths that go on from there.
    forks: &'e mut [Branch],
    offset: Option<&'e mut usize>,
    /// Whether the fault is that its last key comes again.
    is_repeat: bool,
}

impl<'e> Trail<'e> {
    fn of(entry: &'e mut PendingError, forks: &'e mut [Branch], offset: Option<&'e mut usize>) -> Self {
        Self { is_repeat: entry.error.code() == "duplicate_field", levels: &mut entry.levels, forks, offset }
    }

    /// Adds it to `group` with its next level, or else its forks with theirs.
    fn go_on(mut self, group: &mut Group<'e>) {
        match self.next() {
            Some(level) => group.push((level, self)),
            None => self
                .forks
                .iter_mut()
                .for_each(|fork| Self::of(&mut fork.place, &mut fork.forks, None).go_on(group)),
        }
    }

    fn next(&mut self) -> Option<&'e mut PathLevel> {
        std::iter::from_fn(|| self.levels.split_off_last_mut()).find(|level| level.segment.is_some())
    }
}

type Group<'e> = Vec<(&'e mut PathLevel, Trail<'e>)>;

/// Says that the model which is about to be read has aliases, or takes its keys in any case.
#[inline]
pub fn expect_aliases(reader: &mut Reader<'_>) {
    if let Aliases::Undeclared = reader.aliases {
        reader.aliases = Aliases::Declared(use_sent_names);
    }
}

/// Changes the names in the report's paths to those that the client sent.
#[cold]
pub fn use_sent_names(reader: &mut Reader<'_>) {
    let mut paths = reader.report.take_paths();
    let trial = reader.report.begin_trial();
    let (entries, branches) = paths.split();
    trace(reader, entries, branches);
    reader.report.end_trial(trial);
    reader.report.put_back(paths);
}

/// Gives each error the place of its value, or of the nearest enclosing value that is there.
pub struct Locate<'e> {
    pub errors: &'e mut Errors,
    pub first_line: usize,
}

impl Work for Locate<'_> {
    fn run(&mut self, reader: &mut Reader<'_>) {
        let is_open = |error: &&mut Error| error.location().is_none() && error.code() != "limit";
        let mut errors: Vec<_> = self.errors.0.iter_mut().filter(is_open).collect();
        let as_entry = |error: &&mut Error| PendingError::below((**error).clone());
        let offsets = trace(reader, &mut errors.iter().map(as_entry).collect::<Vec<_>>(), &mut []);
        let mut order: Vec<_> = offsets.into_iter().zip(&mut errors).collect();
        order.sort_by_key(|(offset, _)| *offset);
        let mut done = 0;
        let mut location = Location::start_of(self.first_line);
        for (offset, error) in order {
            location = location.after(&reader.cursor.bytes()[done..offset]);
            done = offset;
            error.0.location = Some(location);
        }
    }
}

fn trace(reader: &mut Reader<'_>, entries: &mut [PendingError], checks: &mut [Branch]) -> Vec<usize> {
    let mut offsets = vec![0; entries.len()];
    let trails = entries.iter_mut().zip(&mut offsets);
    let mut trails: Vec<_> = trails.map(|(entry, offset)| Trail::of(entry, &mut [], Some(offset))).collect();
    trails.push(Trail { levels: &mut [], forks: checks, offset: None, is_repeat: false });
    follow(reader, trails).ok();
    offsets
}

fn follow(reader: &mut Reader<'_>, trails: Vec<Trail<'_>>) -> Result<(), Failed> {
    let mut onward = Group::new();
    for mut trail in trails {
        trail.offset.iter_mut().for_each(|offset| **offset = reader.cursor.offset());
        trail.go_on(&mut onward);
    }
    let (indexed, keyed): (Group<'_>, Group<'_>) =
        onward.into_iter().partition(|(level, _)| matches!(level.segment, Some(Segment::Index(_))));
    match reader.cursor.found() {
        Found::Object if !keyed.is_empty() => follow_keys(reader, keyed),
        _ if !indexed.is_empty() => follow_indexes(reader, indexed),
        _ => reader.skip(),
    }
}

fn follow_indexes(reader: &mut Reader<'_>, group: Group<'_>) -> Result<(), Failed> {
    let blanks = group.first().map_or(Blanks::Kept, |(level, _)| level.blanks);
    let mut by_index: HashMap<Option<usize>, Group<'_>> = HashMap::new();
    for member in group {
        by_index.entry(member.0.segment.as_ref().and_then(Segment::to_index)).or_default().push(member);
    }
    let numbers = reader.cursor.numbered_entries();
    let is_merged = reader.null_removes() && reader.cursor.dialect() == Dialect::Pairs;
    let is_placed = numbers.is_some() && (blanks == Blanks::Placed || is_merged);
    let mut sent = 0;
    let mut read = 0;
    reader.items(ListForm::OrSingle, |reader| {
        let number = numbers.as_ref().map_or(sent, |numbers| numbers[sent].0);
        sent += 1;
        if !is_placed && reader.cursor.at_dropped_item(blanks) {
            return Ok(());
        }
        let group = by_index.remove(&Some(if is_placed { number } else { read })).unwrap_or_default();
        read += 1;
        follow_as(reader, group, &Segment::Index(number))
    })
}

fn follow_keys(reader: &mut Reader<'_>, group: Group<'_>) -> Result<(), Failed> {
    let loose = reader.cursor.dialect() == Dialect::Pairs;
    let mut groups: Vec<Group<'_>> = Vec::new();
    let mut exact = HashMap::new();
    let mut folded = HashMap::new();
    for (level, trail) in group {
        let name = level.segment.as_ref().map(Segment::to_key).unwrap_or_default();
        let position = *exact.entry(name.clone()).or_insert(groups.len());
        for alias in level.aliases.into_iter().flat_map(|aliases| aliases.iter().copied().chain([&*name])) {
            exact.entry(alias.to_owned()).or_insert(position);
            folded.extend(
                (loose || level.any_case).then(|| (spelling::folded(alias).collect::<String>(), position)),
            );
        }
        groups.resize_with(groups.len().max(position + 1), Vec::new);
        groups[position].push((level, trail));
    }
    reader.entries(|reader, key| {
        let name = cut_key(&key.name);
        let position = exact.get(&name).or_else(|| folded.get(&spelling::folded(&name).collect::<String>()));
        let Some(waiting) = position.map(|position| &mut groups[*position]) else { return reader.skip() };
        let is_due = |(_, trail): &mut (_, Trail<'_>)| {
            !(trail.levels.is_empty() && std::mem::take(&mut trail.is_repeat))
        };
        let due = waiting.extract_if(.., is_due).collect();
        let sent = Segment::Key(name);
        waiting.iter_mut().for_each(|(level, _)| level.segment = Some(sent.clone()));
        follow_as(reader, due, &sent)
    })
}

fn follow_as(reader: &mut Reader<'_>, group: Group<'_>, sent: &Segment) -> Result<(), Failed> {
    let mut trails = Vec::new();
    for (level, trail) in group {
        level.segment = Some(sent.clone());
        trails.push(trail);
    }
    follow(reader, trails)
}
