//! An object that several types read in turn: a struct and its flattened fields, or a tag and its
//! variant. Each claims its keys, and whoever began the sharing answers for the keys that are left.

use std::borrow::Cow;
use std::collections::HashMap;

use smallvec::SmallVec;

use super::{Claim, Purpose, Reader, UnreadKeys};
use crate::data::{Found, Key, Record, UnknownPolicy};
use crate::errors::{Expected, Failed, PathLevel, messages};
use crate::wire::EntryKey;

type Turns<'t, 'a> = dyn FnMut(&mut Reader<'a>) -> Result<(), Failed> + 't;
type OpenEntry<'e, 'a> = dyn FnMut(&mut Reader<'a>, EntryKey<'a>) -> Result<(), Failed> + 'e;

/// Reads what a newtype, or a newtype variant, holds, under its type's way with unknown keys.
pub fn with_unknown<T>(
    reader: &mut Reader<'_>,
    unknown: UnknownPolicy,
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
) -> Result<T, Failed> {
    if unknown == UnknownPolicy::Misspelled
        || reader.cursor.found() != Found::Object
        || reader.purpose == Purpose::Assign
    {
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
        let (mut read, mut value, is_first) = (Some(read), None, !self.is_shared());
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
        let (start, outer) = (self.cursor.position(), self.claims.save());
        self.claims.begin(self.cursor.value_id());
        let outcome = turns(self);
        let report_unclaimed = self.report.proceed().and_then(|()| {
            self.cursor.go_to(start);
            self.report_unclaimed()
        });
        self.claims.restore(outer);
        report_unclaimed.and(outcome)
    }

    /// Notes that the shared object has `total` keys, and ends here.
    pub(crate) fn note_extent(&mut self, total: usize) {
        let end = self.cursor.position();
        self.claims.object.iter_mut().for_each(|object| object.extent = Some((total, end)));
    }

    fn claimant(&self, sent: &str) -> Option<(Claim, &'static Key)> {
        let claims = self.claims.list().iter();
        claims.copied().find_map(|claim| {
            Some((claim, claim.keys().iter().find(|key| key.answers_to(sent, self.cursor.dialect()))?))
        })
    }

    pub(crate) fn is_claimed(&self, sent: &str) -> bool {
        self.claims.list().iter().any(|claim| claim.takes(sent, self.cursor.dialect()))
    }

    /// The keys of the object here that say something, are not claimed, and pass `test`.
    pub(crate) fn open_keys(&mut self, test: &dyn Fn(&str) -> bool) -> Result<UnreadKeys, Failed> {
        let (is_shared, mut keys) = (self.is_shared(), UnreadKeys::default());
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

    /// Whether the key here only removes what another variant would have.
    fn at_removed_key(&self, sent: &str) -> bool {
        let is_of_enum = |claim: &Claim| matches!(claim, Claim::Removed(spec) if spec.has_key(sent, self.cursor.dialect()));
        self.at_previous_key() || (self.at_nothing() && self.claims.list().iter().any(is_of_enum))
    }

    /// Calls `entry` on each key of the object here that nobody has claimed.
    pub(crate) fn open_entries(&mut self, entry: &mut OpenEntry<'_, 'a>) -> Result<(), Failed> {
        if !self.is_shared() {
            return self.entries(entry);
        }
        let mut taken = 0;
        self.entries(|reader, key| {
            if reader.is_claimed(&key.name) {
                return reader.pass_over();
            }
            taken += 1;
            entry(reader, key)
        })?;
        self.claims.claim(Claim::Rest, taken);
        Ok(())
    }

    /// Reports the keys that are left over, and moves past the object.
    pub(super) fn report_unclaimed(&mut self) -> Result<(), Failed> {
        if let Some(object) = self.claims.object
            && let Some((total, end)) = object.extent
            && total == object.taken
        {
            self.cursor.go_to(end);
            return Ok(());
        }
        let has = |policy| self.claims.list().iter().any(|claim| claim.unknown() == policy);
        let (keeps, denies) = (has(UnknownPolicy::Keep), has(UnknownPolicy::Deny));
        let (start, mut present) = (self.cursor.position(), SmallVec::<[&str; 32]>::new());
        let mut suspects: Vec<(Cow<'a, str>, Cow<'static, str>)> = Vec::new();
        self.entries(|reader, sent| {
            match reader.claimant(&sent.name) {
                // A record reports its own repeats.
                Some((Claim::Name(_), key)) if present.contains(&key.name) => {
                    reader.report.add_at(|| PathLevel::declared(key), messages::duplicate_field);
                }
                Some((_, key)) if present.contains(&key.name) => {}
                Some((_, key)) => present.push(key.name),
                None if keeps || reader.at_removed_key(&sent.name) || reader.is_claimed(&sent.name) => {}
                None if denies => {
                    let near = reader
                        .claims
                        .list()
                        .iter()
                        .flat_map(|claim| claim.keys())
                        .find(|key| key.resembles(&sent.name));
                    reader.report.add_at(
                        || PathLevel::key(&sent.name, PathLevel::LAST),
                        || messages::denied_field(near.map(|key| key.name)),
                    );
                }
                None => {
                    reader.note_unread_key();
                    let watchful = reader
                        .claims
                        .list()
                        .iter()
                        .filter(|claim| claim.unknown() == UnknownPolicy::Misspelled);
                    let resembled = watchful
                        .flat_map(|claim| claim.keys())
                        .find(|key| key.resembles_in(&sent.name, reader.cursor.dialect()));
                    match resembled {
                        Some(key) => suspects.push((sent.name, key.name.into())),
                        None => suspects.extend(
                            reader.resembled_behind_prefix(&sent.name).map(|name| (sent.name, name.into())),
                        ),
                    }
                }
            }
            reader.report.proceed().and_then(|()| reader.pass_over())
        })?;
        let mut prefixed = HashMap::new();
        for (sent, name) in &suspects {
            let is_present = match (name, prefixed.get(name)) {
                (Cow::Borrowed(name), _) => present.contains(name),
                (_, Some(is_present)) => *is_present,
                (_, None) => {
                    let end = self.cursor.position();
                    self.cursor.go_to(start);
                    let is_present =
                        self.find(&mut |reader, key| reader.reads_behind_prefix_as(key, name))?.is_some();
                    self.cursor.go_to(end);
                    *prefixed.entry(name).or_insert(is_present)
                }
            };
            if !is_present {
                self.report.add_at(
                    || PathLevel::key(sent, PathLevel::LAST),
                    || messages::misspelled_field(sent, name),
                );
            }
            self.report.proceed()?;
        }
        Ok(())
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
        let is_open = self.is_open();
        let mention = reader.find(&mut |reader, sent| {
            let is_void = reader.cursor.found() == Found::Undefined || reader.cursor.at_blank_form_value();
            !is_void
                && (is_open || self.reads(sent, reader.cursor.dialect()))
                && !reader.is_claimed(sent)
                && entry(reader, sent)
        })?;
        Ok(mention.is_some())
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
