//! The keys of a flattened part that has a prefix. To the part, they look like an object of its own.

use std::borrow::Cow;

use super::Claim;
use crate::contract::Reader;
use crate::data::{Key, Record};
use crate::errors::Failed;
use crate::wire::{EntryKey, OpenObject};

impl<'a> Reader<'a> {
    /// Runs `read` on the keys of the shared object that have the prefix of `record`, if that has one.
    pub(crate) fn behind_prefix<T>(
        &mut self,
        record: &'static Record,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let Some(prefix) = record.prefix else { return read(self) };
        let mark = self.report.mark();
        let value = self.share_with(|reader| reader.read_behind(prefix, record, read));
        self.report.prefix_keys(mark, prefix.name);
        value
    }

    fn read_behind<T>(
        &mut self,
        prefix: &'static Key,
        record: &'static Record,
        read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
    ) -> Result<T, Failed> {
        let start = self.cursor.position();
        let outer = self.claims.save();
        self.claims.begin_within(prefix);
        let value = read(self);
        let rest = self.report.proceed().and_then(|()| {
            self.cursor.go_to(start);
            self.report_unclaimed()
        });
        self.claims.restore(outer);
        self.claims.claim(Claim::Prefixed(record), 0);
        rest.and(value)
    }

    /// The whole name of the field behind a prefix that `sent` is a misspelling of.
    pub(super) fn resembled_behind_prefix(&self, sent: &str) -> Option<String> {
        if self.cursor.is_browser() && sent.starts_with('_') {
            return None;
        }
        self.claims
            .list()
            .iter()
            .find_map(|claim| if let Claim::Prefixed(record) = claim { record.resembled(sent) } else { None })
    }

    /// Whether `sent` goes to the field behind a prefix that has the whole name `name`: as that, as an alias or in another case.
    pub(super) fn reads_behind_prefix_as(&self, sent: &str, name: &str) -> bool {
        let reads = |record: &Record| {
            record.reads(sent, self.cursor.dialect()) && record.resembled(sent).is_some_and(|own| own == name)
        };
        sent == name
            || self
                .claims
                .list()
                .iter()
                .any(|claim| matches!(claim, Claim::Prefixed(record) if reads(record)))
    }

    #[inline(never)]
    pub(in crate::contract) fn next_prefixed_key(
        &mut self,
        object: &mut OpenObject<'a>,
    ) -> Result<Option<EntryKey<'a>>, Failed> {
        while let Some(key) = self.step(|cursor| cursor.next_key(object))? {
            if let Some(rest) = self.claims.unprefixed(&key.name, self.cursor.dialect()) {
                let name = match key.name {
                    Cow::Borrowed(name) => Cow::Borrowed(&name[name.len() - rest.len()..]),
                    Cow::Owned(_) => Cow::Owned(rest.to_owned()),
                };
                return Ok(Some(EntryKey { name, ..key }));
            }
            self.pass_over()?;
            self.step(|cursor| cursor.end_entry(object))?;
        }
        Ok(None)
    }
}
