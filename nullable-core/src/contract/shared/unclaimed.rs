//! The keys of a shared object that no type has claimed: they are ignored, denied, or misspelled.

use std::borrow::Cow;
use std::collections::HashMap;

use smallvec::SmallVec;

use super::{Claim, OpenEntries};
use crate::contract::Reader;
use crate::data::{Access, Key, Record, UnknownPolicy, spelling};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::Position;

/// An unknown key that resembles a declared one. It is a misspelling unless that one is there too.
struct Suspect<'a> {
    sent: Cow<'a, str>,
    meant: Meant,
}

#[derive(PartialEq, Eq, Hash)]
enum Meant {
    /// A declared key, by its name.
    Declared(&'static str),
    /// A field of a part, by its whole name.
    BehindPrefix(String),
}

impl Meant {
    fn name(&self) -> &str {
        match self {
            Self::Declared(name) => name,
            Self::BehindPrefix(name) => name,
        }
    }
}

impl<'a> Reader<'a> {
    /// Reports the keys that are left over, and moves past the object.
    #[inline]
    pub(super) fn report_unclaimed(&mut self) -> Result<(), Failed> {
        if let Some(object) = &self.claims.object
            && let Some((total, end)) = object.extent
            && total == object.taken
        {
            self.cursor.go_to_offset(end);
            return Ok(());
        }
        self.report_keys_left()
    }

    #[inline(never)]
    fn report_keys_left(&mut self) -> Result<(), Failed> {
        let start = self.cursor.position();
        let suspects = self.survey_keys()?;
        if suspects.is_empty() { Ok(()) } else { self.report_misspellings(&suspects, start) }
    }

    /// Goes through the object, and reports the keys that are repeated or denied.
    fn survey_keys(&mut self) -> Result<Vec<Suspect<'a>>, Failed> {
        let has = |policy| self.claims.list().iter().any(|claim| claim.unknown() == policy);
        let keeps = has(UnknownPolicy::Keep);
        let denies = has(UnknownPolicy::Deny);
        let mut suspects = Vec::new();
        // The tags and the names of variants that have come.
        let mut names = SmallVec::<[&str; 4]>::new();
        let are_free = self.claims.leaves_only_free_keys();
        let mut entries = OpenEntries::new(self);
        entries.open(self)?;
        while entries.advance(self)? {
            let sent = entries.key();
            match if are_free { None } else { self.claimant(&sent.name) } {
                _ if !keeps && self.is_internal_key(&sent.name) => match denies {
                    true => self.deny(&sent.name),
                    false => self.note_unread_key(),
                },
                Some((Claim::Name(_), key)) if !names.contains(&key.name) => names.push(key.name),
                Some((Claim::Name(_), key)) => {
                    self.report.add_at(|| PathLevel::declared(key), messages::duplicate_field);
                }
                // A record reports its own repeats.
                Some(_) => {}
                None if keeps || self.at_removed_key(&sent.name) || self.is_covered(&sent.name) => {}
                None if denies => self.deny(&sent.name),
                None => {
                    self.note_unread_key();
                    suspects.extend(
                        self.meant_by(&sent.name).map(|meant| Suspect { sent: sent.name.clone(), meant }),
                    );
                }
            }
            self.report.proceed()?;
        }
        Ok(suspects)
    }

    fn claimant(&self, sent: &str) -> Option<(Claim, &'static Key)> {
        self.claims
            .list()
            .iter()
            .find_map(|claim| Some((*claim, claim.key_for(sent, self.cursor.dialect())?)))
    }

    fn is_covered(&self, sent: &str) -> bool {
        self.claims.list().iter().any(|claim| claim.covers(sent, self.cursor.dialect()))
    }

    fn is_internal_key(&self, sent: &str) -> bool {
        let is_internal = |access| access == Access::Internal;
        let has_it = |claim: &Claim| match claim {
            Claim::Fields(record) | Claim::UnwatchedFields(record) => {
                record.has_secret_key()
                    && record.reads_as(sent, self.cursor.dialect(), &is_internal)
                    && !record.takes_by(sent, self.cursor.dialect(), &|access| !is_internal(access))
            }
            _ => false,
        };
        !self.is_trusted() && self.claims.list().iter().any(has_it)
    }

    /// Whether the key here only removes what another variant would have.
    fn at_removed_key(&self, sent: &str) -> bool {
        let is_of_enum = |claim: &Claim| match claim {
            Claim::Removed(layout) => layout.has_key(sent, self.cursor.dialect()),
            _ => false,
        };
        self.at_removal_of_replaced_key() || (self.at_nothing() && self.claims.list().iter().any(is_of_enum))
    }

    #[cold]
    fn deny(&mut self, sent: &str) {
        let near = self.claims.list().iter().flat_map(|claim| claim.keys()).find(|key| key.resembles(sent));
        let error = || messages::denied_field(near.map(|key| key.name));
        self.report.add_at(|| PathLevel::key(sent, PathLevel::LAST), error);
    }

    /// The key that `sent` resembles, among those of the types that mind misspellings.
    fn meant_by(&self, sent: &str) -> Option<Meant> {
        let may_resemble = |claim: &&Claim| {
            matches!(claim, Claim::Fields(record @ Record { unknown: UnknownPolicy::Misspelled, .. })
                if record.index.sketch & spelling::sketch(sent) != 0)
        };
        let watchful = self.claims.list().iter().filter(may_resemble);
        let declared =
            watchful.flat_map(|claim| claim.keys()).find(|key| key.resembles_in(sent, self.cursor.dialect()));
        declared
            .map(|key| Meant::Declared(key.name))
            .or_else(|| self.resembled_behind_prefix(sent).map(Meant::BehindPrefix))
    }

    /// The reader stands after the object, which is at `start`.
    #[cold]
    fn report_misspellings(&mut self, suspects: &[Suspect<'a>], start: Position<'a>) -> Result<(), Failed> {
        let end = self.cursor.position();
        // To look for a name takes a pass through the object, so each is looked for once.
        let mut is_present = HashMap::new();
        for Suspect { sent, meant } in suspects {
            if !is_present.contains_key(meant) {
                self.cursor.go_to(start);
                let found = self.find(&mut |reader, key| reader.is_read_as(key, meant))?;
                self.cursor.go_to(end);
                is_present.insert(meant, found.is_some());
            }
            if !is_present[meant] {
                let error = || messages::misspelled_field(sent, meant.name());
                self.report.add_at(|| PathLevel::key(sent, PathLevel::LAST), error);
            }
            self.report.proceed()?;
        }
        Ok(())
    }

    fn is_read_as(&self, sent: &str, meant: &Meant) -> bool {
        match meant {
            Meant::Declared(name) => self.claimant(sent).is_some_and(|(_, key)| key.name == *name),
            Meant::BehindPrefix(name) => self.reads_behind_prefix_as(sent, name),
        }
    }
}
