//! An object that several types read in turn: a struct and its flattened fields, or a tag and its
//! variant.
//!
//! Each type goes through the object, reads the keys that nobody has claimed, and claims its own. Whoever began
//! the sharing then answers for the keys that are left. A model that flattens nothing and has no tag calls none of this.

mod claims;
mod entries;
mod prefix;
mod unclaimed;

pub use claims::{Claim, Claims, SavedClaims};
pub use entries::OpenEntries;

use super::{Reader, UnreadKeys};
use crate::data::{Access, Found, Path, Record, Segment, UnknownPolicy, VariantLayout};
use crate::errors::{Expected, Failed};
use crate::wire::EntryKey;

type Turns<'t, 'a> = dyn FnMut(&mut Reader<'a>) -> Result<(), Failed> + 't;

/// Reads what a newtype, or a newtype variant, holds, under its type's way with unknown keys.
pub fn with_unknown<T>(
    reader: &mut Reader<'_>,
    unknown: UnknownPolicy,
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
) -> Result<T, Failed> {
    if unknown == UnknownPolicy::Misspelled || reader.cursor.found() != Found::Object {
        return read(reader);
    }
    reader.share_with(|reader| {
        let before = reader.claims.save();
        let value = read(reader);
        reader.claims.impose(before, unknown);
        value
    })
}

impl<'a> Reader<'a> {
    /// As `share`, for a type that may have no keys to claim, and then answers for the whole object.
    pub(crate) fn share_with<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let mut read = Some(read);
        let mut value = None;
        let is_first = !self.is_shared();
        self.share(&mut |reader| {
            value = read.take().and_then(|read| read(reader).ok());
            if is_first && reader.claims.list().iter().all(|claim| matches!(claim, Claim::Removed(_))) {
                reader.claims.claim(Claim::Rest, 0);
            }
            Ok(())
        })?;
        value.ok_or(Failed)
    }

    /// Runs `turns` on the object here. They may leave the reader anywhere in it.
    pub(crate) fn share(&mut self, turns: &mut Turns<'_, 'a>) -> Result<(), Failed> {
        if self.is_shared() {
            return turns(self);
        }
        if self.cursor.found() != Found::Object {
            return Err(self.mismatch(Expected::OBJECT));
        }
        self.begin_sharing(turns)
    }

    /// As `share`, for an object that stands here and is not shared yet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::contract) fn begin_sharing(
        &mut self,
        turns: impl FnOnce(&mut Self) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let start = self.cursor.position();
        let outer = self.claims.save();
        self.claims.begin(self.cursor.value_id());
        let outcome = turns(self);
        let leftovers = self.report.proceed().and_then(|()| {
            self.cursor.go_to(start);
            self.report_unclaimed()
        });
        self.claims.restore(outer);
        leftovers.and(outcome)
    }

    /// Notes that the shared object has `total` keys, and ends here.
    #[inline]
    pub(crate) fn note_extent(&mut self, total: usize) {
        let end = self.cursor.offset();
        self.claims.object.iter_mut().for_each(|object| object.extent = Some((total, end)));
    }

    #[inline]
    pub(crate) fn is_claimed(&self, sent: &str) -> bool {
        self.claims.list().iter().any(|claim| claim.takes(sent, self.cursor.dialect()))
    }

    /// The keys of the object here that say something, are not claimed, and pass `test`.
    pub(crate) fn open_keys(&mut self, test: &dyn Fn(&str) -> bool) -> Result<UnreadKeys, Failed> {
        let is_shared = self.is_shared();
        let mut keys = UnreadKeys::default();
        if is_shared && self.claims.list().iter().any(|claim| claim.unknown() == UnknownPolicy::Keep) {
            return Ok(keys);
        }
        self.find(&mut |reader, sent| {
            if !(is_shared && reader.is_claimed(sent)) && test(sent) {
                reader.count_key_in(&mut keys);
            }
            false
        })?;
        Ok(keys)
    }

    /// Calls `entry` on each key of the object here that nobody has claimed. In a shared object, it then claims them all.
    #[inline]
    pub(crate) fn claim_remaining_entries(
        &mut self,
        mut entry: impl FnMut(&mut Self, &EntryKey<'a>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let is_shared = self.is_shared();
        let secretive = if is_shared { self.records_with_secrets() } else { Vec::new() };
        let are_free = !is_shared || (secretive.is_empty() && self.claims.leaves_only_free_keys());
        let mut taken = 0;
        let mut entries = OpenEntries::new(self);
        entries.open(self)?;
        while entries.advance(self)? {
            if are_free || self.is_free(&entries.key().name, &secretive) {
                taken += 1;
                entry(self, entries.key())?;
            }
        }
        if is_shared {
            self.claims.claim(Claim::Rest, taken);
        }
        Ok(())
    }

    /// Whether a map may keep the key `sent` of the shared object.
    #[inline(never)]
    fn is_free(&self, sent: &str, secretive: &[&Record]) -> bool {
        let is_secret = |record: &&Record| record.reads_as(sent, self.cursor.dialect(), &Access::is_secret);
        !self.is_claimed(sent) && !secretive.iter().any(is_secret)
    }

    /// Those of the shared object that have a secret key in any variant. A map would show what a client sends under one.
    /// What the program has stored in a map stays there.
    fn records_with_secrets(&self) -> Vec<&'static Record> {
        let mut records = Vec::new();
        for claim in self.claims.list().iter().filter(|_| !self.is_trusted()) {
            match *claim {
                Claim::Fields(record) | Claim::UnwatchedFields(record) if record.has_secret_key() => {
                    records.push(record)
                }
                Claim::Variants(layout) => {
                    let variants = layout.variants.iter().filter_map(VariantLayout::record);
                    records.extend(variants.filter(|record| record.has_secret_key()));
                }
                _ => {}
            }
        }
        records
    }
}

impl Record {
    /// Calls `entry` on each unclaimed key of the shared object that says something to this record,
    /// until it gives true. The reader does not move.
    pub(crate) fn find_mention(
        &self,
        reader: &mut Reader<'_>,
        entry: &mut dyn FnMut(&mut Reader<'_>, &str) -> bool,
    ) -> Result<bool, Failed> {
        let mention = reader.find(&mut |reader, sent| {
            !reader.at_absent_value()
                && self.takes_by(sent, reader.cursor.dialect(), &|access| !reader.passes_over(access))
                && !reader.is_claimed(sent)
                && entry(reader, sent)
        })?;
        Ok(mention.is_some())
    }

    /// The paths of the keys that `find_mention` finds, and that pass `test`.
    pub(crate) fn mentions(
        &self,
        reader: &mut Reader<'_>,
        test: &dyn Fn(&mut Reader<'_>, &str) -> bool,
    ) -> Result<Vec<Path>, Failed> {
        let mut paths = Vec::new();
        self.find_mention(reader, &mut |reader, sent| {
            paths.extend(test(reader, sent).then(|| Path(vec![Segment::Key(sent.to_owned())])));
            false
        })?;
        Ok(paths)
    }

    /// Whether the shared object says anything that this record would read. If not, the record's
    /// keys are claimed all the same, so that a misspelling of one is noticed.
    pub(crate) fn is_mentioned(&'static self, reader: &mut Reader<'_>) -> Result<bool, Failed> {
        let is_mentioned = self.find_mention(reader, &mut |_, _| true)?;
        if !is_mentioned {
            self.claim_unread(reader);
        }
        Ok(is_mentioned)
    }

    /// Claims all its keys, with no need to read them.
    pub(crate) fn claim_unread(&'static self, reader: &mut Reader<'_>) {
        let claim_parts = |reader: &mut Reader<'_>| {
            self.parts.iter().filter_map(|part| part.record).for_each(|record| record.claim_unread(reader));
            Ok(())
        };
        let start = reader.cursor.position();
        reader.claims.claim(Claim::Fields(self), 0);
        reader.behind_prefix(self, claim_parts).ok();
        reader.cursor.go_to(start);
    }
}
