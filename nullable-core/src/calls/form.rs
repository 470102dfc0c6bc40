//! A form as the source of a call: an HTML form, the environment, or a row of a table.

use super::call::{Call, TreeSource};
use super::trace::use_sent_names;
use super::work::Work;
use crate::contract::record::through_form;
use crate::contract::{Purpose, Reader};
use crate::data::{Decimals, Settings};
use crate::errors::{Findings, PathLevel, messages};
use crate::wire::form::{Flat, Group};
use crate::wire::{Cursor, Form};

/// Names and values, with the group that all the names are in.
pub struct OpenForm<'f> {
    pub flat: &'f Flat<'f>,
    pub top: &'f Group,
    pub decimals: Decimals,
}

impl TreeSource for Form {
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        let limits = &call.settings.limits;
        let flat = Flat { record: call.record, ..self.flat(limits)? };
        if flat.is_deeper_than(limits.depth, call.record) {
            return Err(messages::too_deep(limits.depth).into());
        }
        OpenForm { flat: &flat, top: &Group::default(), decimals: Decimals::Point }.run(call, work)
    }
}

impl TreeSource for OpenForm<'_> {
    #[inline]
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        let mut reader = self.reader(call.purpose, &call.settings);
        work.run(&mut reader);
        self.outcome(&mut reader)
    }
}

impl<'f> OpenForm<'f> {
    #[inline(always)]
    pub fn reader(&self, purpose: Purpose, settings: &Settings<'f>) -> Reader<'f> {
        let mut cursor = Cursor::on_form(self.flat, self.top, settings);
        cursor.decimals = self.decimals;
        Reader::new(cursor, through_form, purpose, settings)
    }

    /// What the reader has found, under the names that were sent.
    #[inline(always)]
    pub fn outcome(&self, reader: &mut Reader<'f>) -> Result<(), Findings> {
        if reader.report.is_clean() && self.flat.prefix.is_none() { Ok(()) } else { self.findings(reader) }
    }

    #[cold]
    fn findings(&self, reader: &mut Reader<'f>) -> Result<(), Findings> {
        if !reader.report.is_clean() && !reader.report.is_halted() {
            reader.cursor.go_to(Cursor::on_form(self.flat, self.top, &Settings::DEFAULT).position());
            use_sent_names(reader);
        }
        if self.flat.prefix.is_some() {
            self.name_variables(reader);
        }
        reader.report.outcome()
    }

    /// For the environment: puts each error under the name of its variable, and reports misspelled ones.
    #[cold]
    fn name_variables(&self, reader: &mut Reader<'_>) {
        let mut paths = reader.report.take_paths();
        for entry in paths.iter_mut() {
            let mut path = entry.path();
            self.flat.respell(self.top, &mut path);
            entry.show_as(path);
        }
        reader.report.put_back(paths);
        if self.flat.is_prefixed() {
            self.flat.near_misses(self.top, &mut |error| {
                reader.report.add_at(|| PathLevel::hidden(PathLevel::LAST), || error);
            });
        }
    }
}
