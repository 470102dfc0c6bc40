//! A patch sends a list whole. This finds out which of its items are stored ones, which then keep what no client sends.
//!
//! | A sent item is a stored one if | And is then |
//! |---|---|
//! | It is all that the stored one writes | Merged into that, which changes nothing |
//! | It has the stored one's `identity` | Merged into that, as a whole |
//! | It is all that the stored one writes but for the server's keys, and that has no identity | That one |
//!
//! An initial identity, such as the id 0, may be a real one or that of an item that has yet to get one. It names a stored
//! item only if no other has it, and only once. Else the sent item is new.

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};

use super::{Addressed, Change, Identifying, Patch};
use crate::contract::protected::{Search, output_for, sent_here, whole_echoes};
use crate::contract::{Identity, ItemPlan, Job, Nulls, Purpose, Reader};
use crate::data::{Extent, Fingerprint, Key, Output, OutputOnlyKeys, within};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::{ListForm, ValueId, Writer};

/// Where the items of a list that is being read come from.
pub trait ItemSource<S>: Sized {
    /// Looks through the list here before it is read. The reader does not move.
    fn survey(&mut self, reader: &mut Reader<'_>, plan: &impl ItemPlan<S>, form: ListForm);

    /// Reads the item here.
    fn item(&self, reader: &mut Reader<'_>, job: impl Job, plan: &impl ItemPlan<S>) -> Result<S, Failed>;
}

/// Each item is read from the input alone.
pub struct NewItems;

impl<S> ItemSource<S> for NewItems {
    #[inline(always)]
    fn survey(&mut self, _: &mut Reader<'_>, _: &impl ItemPlan<S>, _: ListForm) {}

    #[inline(always)]
    fn item(&self, reader: &mut Reader<'_>, job: impl Job, plan: &impl ItemPlan<S>) -> Result<S, Failed> {
        plan.read(reader, job.for_items())
    }
}

/// The `identity` fields that a sent item has.
#[derive(Default)]
pub struct SentIdentity(RefCell<Found>);

#[derive(Default)]
struct Found {
    identity: Identity,
    /// Where their values stand. The variants of an untagged enum come to the same ones.
    places: Vec<ValueId>,
    /// One of them that a client may send only to name an item.
    servers: Option<Key>,
}

impl SentIdentity {
    /// Notes the field of `key`, whose value stands at `place`. `identify` adds that value, unless it is none.
    pub(crate) fn note(&self, key: &Key, place: ValueId, identify: &dyn Fn(&mut Identity)) {
        let found = &mut *self.0.borrow_mut();
        if !found.places.contains(&place)
            && let Some(own) = Identity::of(identify)
        {
            found.places.push(place);
            found.servers = found.servers.or((own.is_given() && key.access.is_servers()).then_some(*key));
            identify(&mut found.identity);
        }
    }
}

/// What a sent item is.
#[derive(Clone, Copy)]
enum Match {
    /// The stored one of this index, with what the input says of it.
    Named(usize),
    /// The same by an initial identity, which holds unless another sent item is that one.
    Likely(usize),
    /// The stored one of this index, with nothing to say.
    Kept(usize),
    /// It has the identity of none, under a key that only the server sets.
    Nobody(Key),
}

/// The items that a list had before the patch.
pub struct StoredItems<'s, 'p, S> {
    items: Vec<&'s S>,
    patch: Patch<'p>,
    matches: HashMap<ValueId, Match>,
}

/// The stored items that are still to be had, by what would come back for them.
#[derive(Default)]
struct Echoes(HashMap<Fingerprint, VecDeque<usize>>);

impl Echoes {
    fn add(&mut self, index: usize, echoes: impl Iterator<Item = Fingerprint>) {
        echoes.for_each(|echo| self.0.entry(echo).or_default().push_back(index));
    }

    fn take(&mut self, sent: &Fingerprint, is_taken: &mut [bool]) -> Option<usize> {
        let waiting = self.0.get_mut(sent)?;
        std::iter::from_fn(|| waiting.pop_front())
            .find(|index| !std::mem::replace(&mut is_taken[*index], true))
    }
}

impl<'s, 'p, S> StoredItems<'s, 'p, S> {
    pub fn new(items: impl Iterator<Item = &'s S>, patch: Patch<'p>) -> Self {
        Self { items: items.collect(), patch, matches: HashMap::new() }
    }
}

impl<S> ItemSource<S> for StoredItems<'_, '_, S> {
    fn survey(&mut self, reader: &mut Reader<'_>, plan: &impl ItemPlan<S>, form: ListForm) {
        let protects = plan.protects(&mut Search::default());
        if !protects && (self.items.is_empty() || plan.reads_back(reader)) {
            return;
        }
        let stored = Survey {
            count: self.items.len(),
            protects,
            write: &|index, writer| plan.write(writer, self.items[index]),
            identity: &|index| plan.identity(self.items[index]),
            ask: &|reader, patch| _ = plan.read(reader, patch),
        };
        self.matches = reader.with_nulls(Nulls::Values, |reader| stored.matches(reader, form));
    }

    fn item(&self, reader: &mut Reader<'_>, _: impl Job, plan: &impl ItemPlan<S>) -> Result<S, Failed> {
        let copy = |reader: &Reader<'_>, index: usize| plan.copy(self.items[index], reader.report.context);
        match self.matches.get(&reader.cursor.value_id()) {
            Some(Match::Named(index) | Match::Likely(index)) => {
                if let Some(mut item) = copy(reader, *index) {
                    let patch = self.patch.for_items().identifying(Identifying::Done);
                    patch.to_extent(reader, Extent::Whole, |reader, patch| {
                        plan.merge(reader, Change::Patch(patch), &mut item)
                    })?;
                    return Ok(item);
                }
            }
            Some(Match::Kept(index)) => {
                if let Some(item) = copy(reader, *index) {
                    return reader.skip().map(|()| item);
                }
            }
            Some(Match::Nobody(key)) => {
                reader.report.add_at(|| PathLevel::declared(key), messages::no_such_identity);
                return reader.report.proceed().and_then(|()| reader.skip()).and(Err(Failed));
            }
            None => {}
        }
        self.patch.note(Addressed::Value);
        plan.read(reader, self.patch.for_items())
    }
}

/// The stored items, whatever their type.
struct Survey<'s> {
    count: usize,
    protects: bool,
    write: &'s dyn Fn(usize, &mut Writer<'_>),
    identity: &'s dyn Fn(usize) -> Option<Identity>,
    /// Reads the item here for a patch.
    ask: &'s dyn Fn(&mut Reader<'_>, Patch<'_>),
}

impl Survey<'_> {
    fn matches(&self, reader: &mut Reader<'_>, form: ListForm) -> HashMap<ValueId, Match> {
        let dialect = reader.cursor.dialect();
        let [mut whole, mut supplied] = [Echoes::default(), Echoes::default()];
        let mut by_identity = HashMap::new();
        for index in 0..self.count {
            let tree = |output| Writer::tree(output, |writer| (self.write)(index, writer));
            let written = tree(output_for(reader));
            whole.add(index, whole_echoes(&written, dialect));
            let identity = (self.identity)(index);
            if self.protects && !identity.as_ref().is_some_and(Identity::is_given) {
                supplied.add(index, whole_echoes(&within(&written, &tree(Output::Supplied)), dialect));
            }
            match identity {
                Some(given) if given.is_given() => {
                    _ = by_identity.entry(given).or_insert(Some(Match::Named(index)))
                }
                Some(initial) => {
                    by_identity
                        .entry(initial)
                        .and_modify(|shared| *shared = None)
                        .or_insert(Some(Match::Likely(index)));
                }
                None => {}
            }
        }

        let mut matches = HashMap::new();
        let mut is_taken = vec![false; self.count];
        let (mut likely, mut unnamed) = (Vec::new(), Vec::new());
        let start = reader.checkpoint();
        let outer = reader.report.begin_capture();
        let surveyed = reader.items(form, |reader| {
            let place = reader.cursor.value_id();
            let sent = sent_here(reader).filter(|sent| !sent.is_blank());
            let echoed = sent.as_ref().and_then(|sent| whole.take(sent, &mut is_taken)).map(Match::Named);
            match echoed.or_else(|| self.named_here(reader, &by_identity)) {
                Some(Match::Likely(index)) => likely.push((place, index)),
                Some(found) => _ = matches.insert(place, found),
                None => unnamed.extend(sent.map(|sent| (place, sent))),
            }
            reader.skip()
        });
        reader.report.end_capture(outer);
        reader.rewind(start);
        likely.retain(|(_, index)| !std::mem::replace(&mut is_taken[*index], true));
        matches.extend(likely.into_iter().map(|(place, index)| (place, Match::Likely(index))));
        for (place, sent) in unnamed.into_iter().filter(|_| surveyed.is_ok()) {
            matches.extend(supplied.take(&sent, &mut is_taken).map(|index| (place, Match::Kept(index))));
        }
        matches
    }

    /// What the identity of the item here says. It is looked for as it came, and then as its transforms make it.
    fn named_here(
        &self,
        reader: &mut Reader<'_>,
        stored: &HashMap<Identity, Option<Match>>,
    ) -> Option<Match> {
        if !self.protects {
            return None;
        }
        let mut servers = None;
        for purpose in [Purpose::Copy, Purpose::New] {
            let found = self.identity_here(reader, purpose);
            if found.places.is_empty() {
                return None;
            }
            if let Some(named) = stored.get(&found.identity) {
                return *named;
            }
            servers = found.servers;
        }
        servers.filter(|_| !reader.is_trusted()).map(Match::Nobody)
    }

    fn identity_here(&self, reader: &mut Reader<'_>, purpose: Purpose) -> Found {
        let sent = SentIdentity::default();
        let start = reader.checkpoint();
        let variants = std::mem::take(&mut reader.variants);
        let outer = reader.report.begin_capture();
        reader.with_output_only(OutputOnlyKeys::Trusted, |reader| {
            reader.with_purpose(purpose, |reader| {
                Patch::begin(|patch| (self.ask)(reader, patch.identifying(Identifying::Asking(&sent))))
            })
        });
        reader.report.end_capture(outer);
        reader.variants = variants;
        reader.rewind(start);
        sent.0.into_inner()
    }
}
