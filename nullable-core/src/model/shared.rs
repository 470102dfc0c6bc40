//! An object that several types read in turn: a struct and its flattened fields, or a tag and its
//! variant. Each claims its keys, and whoever began the sharing answers for the keys that are left.

use std::borrow::Cow;
use std::ops::ControlFlow;

use smallvec::SmallVec;

use super::{Key, Record, Unknown};
use crate::errors::faults::{self, Expected, Found};
use crate::errors::{Failed, Hop};
use crate::reader::{Claim, EntryKey, Reader};

type Turns<'t, 'a> = dyn FnMut(&mut Reader<'a>) -> Result<(), Failed> + 't;
type OpenEntry<'e, 'a> = dyn FnMut(&mut Reader<'a>, EntryKey<'a>) -> Result<(), Failed> + 'e;

impl Claim {
    fn keys(self) -> &'static [Key] {
        match self {
            Self::Fields(record) => record.keys,
            Self::Name(key) => std::slice::from_ref(key),
            Self::Rest => &[],
        }
    }

    fn unknown(self) -> Unknown {
        match self {
            Self::Fields(record) => record.unknown,
            Self::Name(_) => Unknown::Ignore,
            Self::Rest => Unknown::Keep,
        }
    }
}

impl<'a> Reader<'a> {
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

    pub(super) fn is_claimed(&self, sent: &str) -> bool {
        self.claimant(sent).is_some()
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
                None if keeps => {}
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
    /// Whether the shared object says anything that this record would read. If not, the record's
    /// keys are claimed all the same, so that a misspelling of one is noticed.
    pub(crate) fn is_mentioned(&'static self, reader: &mut Reader<'_>) -> Result<bool, Failed> {
        let (start, is_open) = (reader.spot(), self.is_open());
        let mention = reader.search(|reader, key| {
            let is_void = reader.found() == Found::Undefined || reader.at_blank_form_value();
            if !is_void && (is_open || self.reads(&key.name, reader.dialect)) && !reader.is_claimed(&key.name)
            {
                return Ok(ControlFlow::Break(()));
            }
            reader.pass_over().map(ControlFlow::Continue)
        })?;
        reader.go_to(start);
        if mention.is_none() {
            self.claim_absent(reader);
        }
        Ok(mention.is_some())
    }

    fn claim_absent(&'static self, reader: &mut Reader<'_>) {
        reader.sharing.claim(Claim::Fields(self), 0);
        self.parts.iter().filter_map(|part| part.record).for_each(|record| record.claim_absent(reader));
    }
}
