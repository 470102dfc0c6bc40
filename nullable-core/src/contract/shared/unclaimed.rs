//! The keys of a shared object that no type has claimed: they are ignored, denied, or misspelled.

use std::borrow::Cow;
use std::collections::HashMap;

use smallvec::SmallVec;

use super::Claim;
use crate::contract::Reader;
use crate::data::{Access, Key, UnknownPolicy};
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::Position;

/// An unknown key that resembles a declared one. It is a misspelling unless that one is there too.
struct Suspect<'a> {
    sent: Cow<'a, str>,
    meant: Meant,
}

enum Meant {
    Declared(&'static Key),
    /// A field of a part, by its whole name.
    BehindPrefix(String),
}

/// What one pass through the object has found.
#[derive(Default)]
struct Survey<'a> {
    /// The names of the declared keys that are there.
    present: SmallVec<[&'static str; 32]>,
    suspects: Vec<Suspect<'a>>,
}

impl<'a> Reader<'a> {
    /// Reports the keys that are left over, and moves past the object.
    pub(super) fn report_unclaimed(&mut self) -> Result<(), Failed> {
        if let Some(object) = self.claims.object
            && let Some((total, end)) = object.extent
            && total == object.taken
        {
            self.cursor.go_to(end);
            return Ok(());
        }
        let start = self.cursor.position();
        let survey = self.survey_keys()?;
        if survey.suspects.is_empty() { Ok(()) } else { self.report_misspellings(&survey, start) }
    }

    /// Goes through the object, and reports the keys that are repeated or denied.
    fn survey_keys(&mut self) -> Result<Survey<'a>, Failed> {
        let has = |policy| self.claims.list().iter().any(|claim| claim.unknown() == policy);
        let keeps = has(UnknownPolicy::Keep);
        let denies = has(UnknownPolicy::Deny);
        let mut survey = Survey::default();
        self.entries(|reader, sent| {
            match reader.claimant(&sent.name) {
                _ if !keeps && reader.is_internal_key(&sent.name) => match denies {
                    true => reader.deny(&sent.name),
                    false => reader.note_unread_key(),
                },
                Some((_, key)) if !survey.present.contains(&key.name) => survey.present.push(key.name),
                Some((Claim::Name(_), key)) => {
                    reader.report.add_at(|| PathLevel::declared(key), messages::duplicate_field);
                }
                // A record reports its own repeats.
                Some(_) => {}
                None if keeps || reader.at_removed_key(&sent.name) || reader.is_claimed(&sent.name) => {}
                None if denies => reader.deny(&sent.name),
                None => {
                    reader.note_unread_key();
                    let meant = reader.meant_by(&sent.name);
                    survey.suspects.extend(meant.map(|meant| Suspect { sent: sent.name, meant }));
                }
            }
            reader.report.proceed().and_then(|()| reader.pass_over())
        })?;
        Ok(survey)
    }

    fn claimant(&self, sent: &str) -> Option<(Claim, &'static Key)> {
        self.claims.list().iter().copied().find_map(|claim| {
            Some((claim, claim.keys().iter().find(|key| key.answers_to(sent, self.cursor.dialect()))?))
        })
    }

    fn is_internal_key(&self, sent: &str) -> bool {
        let is_internal = |access| access == Access::Internal;
        let has_it = |claim: &Claim| match claim {
            Claim::Fields(record) | Claim::UnwatchedFields(record) => {
                record.reads_as(sent, self.cursor.dialect(), &is_internal)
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
        let watchful = self.claims.list().iter().filter(|claim| claim.unknown() == UnknownPolicy::Misspelled);
        let declared =
            watchful.flat_map(|claim| claim.keys()).find(|key| key.resembles_in(sent, self.cursor.dialect()));
        declared.map(Meant::Declared).or_else(|| self.resembled_behind_prefix(sent).map(Meant::BehindPrefix))
    }

    /// The reader stands after the object, which is at `start`.
    #[cold]
    fn report_misspellings(&mut self, survey: &Survey<'a>, start: Position<'a>) -> Result<(), Failed> {
        let end = self.cursor.position();
        // To look for a name behind a prefix takes a pass through the object, so each is looked for once.
        let mut looked_for = HashMap::new();
        for Suspect { sent, meant } in &survey.suspects {
            let (name, is_present) = match meant {
                Meant::Declared(key) => (key.name, survey.present.contains(&key.name)),
                Meant::BehindPrefix(name) => {
                    if !looked_for.contains_key(name) {
                        self.cursor.go_to(start);
                        let found = self.find(&mut |reader, key| reader.reads_behind_prefix_as(key, name))?;
                        self.cursor.go_to(end);
                        looked_for.insert(name, found.is_some());
                    }
                    (&**name, looked_for[name])
                }
            };
            if !is_present {
                let error = || messages::misspelled_field(sent, name);
                self.report.add_at(|| PathLevel::key(sent, PathLevel::LAST), error);
            }
            self.report.proceed()?;
        }
        Ok(())
    }
}
