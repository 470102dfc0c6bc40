//! An object that several types read in turn: a struct and its flattened fields, or a tag and its
//! variant. Each claims its keys, and whoever began the sharing answers for the keys that are left.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::{Key, Record, Unknown};
use crate::errors::faults::{self, Expected, Found};
use crate::errors::{Failed, Hop};
use crate::reader::{Claim, Dropped, EntryKey, Purpose, Reader};

type Turns<'t, 'a> = dyn FnMut(&mut Reader<'a>) -> Result<(), Failed> + 't;
type OpenEntry<'e, 'a> = dyn FnMut(&mut Reader<'a>, EntryKey<'a>) -> Result<(), Failed> + 'e;

impl Claim {
    fn keys(self) -> &'static [Key] {
        match self {
            Self::Fields(record) | Self::UnwatchedFields(record) => record.keys,
            Self::Name(key) => std::slice::from_ref(key),
            Self::Rest | Self::Removed(_) => &[],
        }
    }

    fn unknown(self) -> Unknown {
        match self {
            Self::Fields(record) => record.unknown,
            Self::Name(_) | Self::UnwatchedFields(_) | Self::Removed(_) => Unknown::Ignore,
            Self::Rest => Unknown::Keep,
        }
    }
}

/// Reads what a newtype, or a newtype variant, holds, under its type's way with unknown keys.
pub fn with_unknown<T>(
    reader: &mut Reader<'_>,
    unknown: Unknown,
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
) -> Result<T, Failed> {
    if unknown == Unknown::Misspelled || reader.found() != Found::Object || reader.purpose == Purpose::Assign
    {
        return read(reader);
    }
    reader.share_with(|reader| {
        let before = reader.sharing.save();
        let value = read(reader);
        reader.sharing.impose(before, unknown);
        value
    })
}

impl<'a> Reader<'a> {
    /// As `share`, for a type that may have no keys to claim, and then answers for the whole object.
    pub(super) fn share_with<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let (mut read, mut value, is_first) = (Some(read), None, !self.is_shared());
        self.share(&mut |reader| {
            value = read.take().and_then(|read| read(reader).ok());
            if is_first && reader.sharing.claims().iter().all(|claim| matches!(claim, Claim::Removed(_))) {
                reader.sharing.claim(Claim::Rest, 0);
            }
            Ok(())
        })?;
        value.ok_or(Failed)
    }

    /// Runs `turns` on the object here. They may leave the reader anywhere in it.
    pub(super) fn share(&mut self, turns: &mut Turns<'_, 'a>) -> Result<(), Failed> {
        if self.is_shared() {
            return turns(self);
        }
        if self.found() != Found::Object {
            return Err(self.mismatch(Expected::OBJECT));
        }
        let (start, outer) = (self.spot(), self.sharing.save());
        self.sharing.begin(self.place());
        let outcome = turns(self);
        let audit = self.report.proceed().and_then(|()| {
            self.go_to(start);
            self.audit()
        });
        self.sharing.restore(outer);
        audit.and(outcome)
    }

    /// Notes that the shared object has `total` keys, and ends here.
    pub(super) fn note_extent(&mut self, total: usize) {
        let end = self.spot();
        self.sharing.object.iter_mut().for_each(|object| object.extent = Some((total, end)));
    }

    fn claimant(&self, sent: &str) -> Option<(Claim, &'static Key)> {
        let claims = self.sharing.claims().iter();
        claims.copied().find_map(|claim| {
            Some((claim, claim.keys().iter().find(|key| key.answers_to(sent, self.dialect))?))
        })
    }

    pub(crate) fn is_claimed(&self, sent: &str) -> bool {
        self.claimant(sent).is_some()
    }

    /// The keys of the object here that say something, are not claimed, and pass `test`.
    pub(super) fn open_keys(&mut self, test: &dyn Fn(&str) -> bool) -> Result<Dropped, Failed> {
        let (is_shared, mut keys) = (self.is_shared(), Dropped::default());
        if is_shared && self.sharing.claims().iter().any(|claim| claim.unknown() == Unknown::Keep) {
            return Ok(keys);
        }
        self.find(&mut |reader, sent| {
            if !(is_shared && reader.is_claimed(sent)) && test(sent) {
                keys.add_key(reader);
            }
            false
        })?;
        Ok(keys)
    }

    /// Whether the key here only removes what another variant would have.
    fn at_removed_key(&self, sent: &str) -> bool {
        let is_of_enum =
            |claim: &Claim| matches!(claim, Claim::Removed(spec) if spec.has_key(sent, self.dialect));
        self.at_former_key() || (self.at_nothing() && self.sharing.claims().iter().any(is_of_enum))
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
        self.sharing.claim(Claim::Rest, taken);
        Ok(())
    }

    /// Reports the keys that are left over, and moves past the object.
    fn audit(&mut self) -> Result<(), Failed> {
        if let Some(object) = self.sharing.object
            && let Some((total, end)) = object.extent
            && total == object.taken
        {
            self.go_to(end);
            return Ok(());
        }
        let has = |policy| self.sharing.claims().iter().any(|claim| claim.unknown() == policy);
        let (keeps, denies) = (has(Unknown::Keep), has(Unknown::Deny));
        let mut present = SmallVec::<[&str; 32]>::new();
        let mut suspects: Vec<(Cow<'a, str>, &Key)> = Vec::new();
        self.entries(|reader, sent| {
            match reader.claimant(&sent.name) {
                // A record reports its own repeats.
                Some((Claim::Name(_), key)) if present.contains(&key.name) => {
                    reader.report.add_at(|| key.hop(), faults::duplicate_field);
                }
                Some((_, key)) if present.contains(&key.name) => {}
                Some((_, key)) => present.push(key.name),
                None if keeps || reader.at_removed_key(&sent.name) => {}
                None if denies => {
                    let near = reader
                        .sharing
                        .claims()
                        .iter()
                        .flat_map(|claim| claim.keys())
                        .find(|key| key.resembles(&sent.name));
                    reader.report.add_at(
                        || Hop::key(&sent.name, Hop::LAST),
                        || faults::denied_field(near.map(|key| key.name)),
                    );
                }
                None => {
                    reader.note_unread_key();
                    let watchful =
                        reader.sharing.claims().iter().filter(|claim| claim.unknown() == Unknown::Misspelled);
                    let resembled =
                        watchful.flat_map(|claim| claim.keys()).find(|key| key.resembles(&sent.name));
                    suspects.extend(resembled.map(|key| (sent.name, key)));
                }
            }
            reader.report.proceed().and_then(|()| reader.pass_over())
        })?;
        for (sent, key) in suspects.iter().filter(|(_, key)| !present.contains(&key.name)) {
            self.report.add_at(|| Hop::key(sent, Hop::LAST), || faults::misspelled_field(sent, key.name));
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
            let is_void = reader.found() == Found::Undefined || reader.at_blank_form_value();
            !is_void
                && (is_open || self.reads(sent, reader.dialect))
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
        reader.sharing.claim(Claim::Fields(self), 0);
        self.parts.iter().filter_map(|part| part.record).for_each(|record| record.claim_unread(reader));
    }
}
