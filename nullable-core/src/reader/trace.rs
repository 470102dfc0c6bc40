//! Follows the paths of errors through the input again, in one pass, once a call has failed.
//!
//! Rules run on the finished value, which knows neither its place in the text nor the alias or
//! spelling that it came under. Looking that up afterwards costs valid input nothing.

use std::collections::HashMap;

use super::{Blanks, Dialect, ListForm, Reader};
use crate::errors::faults::Found;
use crate::errors::{Entry, Errors, Failed, Hop, Location, Segment, cut_key};
use crate::model::spelling;

/// The part of an error's path that is still to follow, and how far it has been followed.
struct Trail<'e> {
    /// From the fault up.
    hops: &'e mut [Hop],
    offset: &'e mut usize,
    /// Whether the fault is that its last key comes again.
    is_repeat: bool,
}

impl<'e> Trail<'e> {
    fn next(&mut self) -> Option<&'e mut Hop> {
        std::iter::from_fn(|| self.hops.split_off_last_mut()).find(|hop| hop.segment.is_some())
    }
}

type Group<'e> = Vec<(&'e mut Hop, Trail<'e>)>;

impl Reader<'_> {
    /// Changes the names in the report's paths to those that the client sent.
    #[cold]
    pub(crate) fn use_sent_names(&mut self) {
        let mut entries = std::mem::take(self.report.entries_mut());
        let trial = self.report.begin_trial();
        self.trace(&mut entries);
        self.report.end_trial(trial);
        *self.report.entries_mut() = entries;
    }

    /// Gives each error the place of its value, or of the nearest enclosing value that is there.
    pub(crate) fn locate(&mut self, errors: &mut Errors) {
        let is_open = |error: &&mut crate::Error| error.location().is_none() && error.code() != "limit";
        let mut errors: Vec<_> = errors.0.iter_mut().filter(is_open).collect();
        let as_entry = |error: &&mut crate::Error| Entry {
            hops: error.path().segments().iter().rev().map(Hop::of).collect(),
            error: (**error).clone(),
        };
        let offsets = self.trace(&mut errors.iter().map(as_entry).collect::<Vec<_>>());
        let mut order: Vec<_> = offsets.into_iter().zip(&mut errors).collect();
        order.sort_by_key(|(offset, _)| *offset);
        let (mut done, mut location) = (0, Location::start_of(self.first_line));
        for (offset, error) in order {
            location = location.after(&self.bytes()[done..offset]);
            done = offset;
            error.0.location = Some(location);
        }
    }

    fn trace(&mut self, entries: &mut [Entry]) -> Vec<usize> {
        let mut offsets = vec![0; entries.len()];
        let trails = entries.iter_mut().zip(&mut offsets);
        self.follow(
            trails
                .map(|(entry, offset)| Trail {
                    is_repeat: entry.error.code() == "duplicate_field",
                    hops: &mut entry.hops,
                    offset,
                })
                .collect(),
        )
        .ok();
        offsets
    }

    fn follow(&mut self, trails: Vec<Trail<'_>>) -> Result<(), Failed> {
        let mut onward = Group::new();
        for mut trail in trails {
            *trail.offset = self.offset;
            onward.extend(trail.next().map(|hop| (hop, trail)));
        }
        let (indexed, keyed): (Group<'_>, Group<'_>) =
            onward.into_iter().partition(|(hop, _)| matches!(hop.segment, Some(Segment::Index(_))));
        match self.found() {
            Found::Object if !keyed.is_empty() => self.follow_keys(keyed),
            _ if !indexed.is_empty() => self.follow_indexes(indexed),
            _ => self.skip(),
        }
    }

    fn follow_indexes(&mut self, group: Group<'_>) -> Result<(), Failed> {
        let blanks = group.first().map_or(Blanks::Kept, |(hop, _)| hop.blanks);
        let mut by_index: HashMap<Option<usize>, Group<'_>> = HashMap::new();
        for member in group {
            by_index.entry(member.0.segment.as_ref().and_then(Segment::to_index)).or_default().push(member);
        }
        let numbers = self.numbered_entries();
        let (mut sent, mut read) = (0, 0);
        self.items(ListForm::OrSingle, |reader| {
            let number = numbers.as_ref().map_or(sent, |numbers| numbers[sent].0);
            sent += 1;
            if reader.at_dropped_item(blanks) {
                return Ok(());
            }
            let group = by_index.remove(&Some(read)).unwrap_or_default();
            read += 1;
            reader.follow_as(group, &Segment::Index(number))
        })
    }

    fn follow_keys(&mut self, group: Group<'_>) -> Result<(), Failed> {
        let loose = self.dialect == Dialect::Pairs;
        let mut groups: Vec<Group<'_>> = Vec::new();
        let mut exact = HashMap::new();
        let mut folded = HashMap::new();
        for (hop, trail) in group {
            let name = hop.segment.as_ref().map(Segment::to_key).unwrap_or_default();
            let position = *exact.entry(name.clone()).or_insert(groups.len());
            for alias in hop.aliases.into_iter().flat_map(|aliases| aliases.iter().copied().chain([&*name])) {
                exact.entry(alias.to_owned()).or_insert(position);
                folded.extend(loose.then(|| (spelling::folded(alias).collect::<String>(), position)));
            }
            groups.resize_with(groups.len().max(position + 1), Vec::new);
            groups[position].push((hop, trail));
        }
        self.entries(|reader, key| {
            let name = cut_key(&key.name);
            let position =
                exact.get(&name).or_else(|| folded.get(&spelling::folded(&name).collect::<String>()));
            let Some(waiting) = position.map(|position| &mut groups[*position]) else { return reader.skip() };
            let is_due = |(_, trail): &mut (_, Trail<'_>)| {
                !(trail.hops.is_empty() && std::mem::take(&mut trail.is_repeat))
            };
            let due = waiting.extract_if(.., is_due).collect();
            let sent = Segment::Key(name);
            waiting.iter_mut().for_each(|(hop, _)| hop.segment = Some(sent.clone()));
            reader.follow_as(due, &sent)
        })
    }

    fn follow_as(&mut self, group: Group<'_>, sent: &Segment) -> Result<(), Failed> {
        let mut trails = Vec::new();
        for (hop, trail) in group {
            hop.segment = Some(sent.clone());
            trails.push(trail);
        }
        self.follow(trails)
    }
}
