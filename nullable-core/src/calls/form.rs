//! A form as the source of a call: an HTML form, the environment, or a row of a table.

use super::call::{Call, TreeSource};
use super::trace::use_sent_names;
use super::work::Work;
use crate::contract::Reader;
use crate::contract::record::through_form;
use crate::data::Decimals;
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
        let flat = self.flat(limits)?;
        if flat.is_deeper_than(limits.depth, call.record) {
            return Err(messages::too_deep(limits.depth).into());
        }
        OpenForm { flat: &flat, top: &Group::default(), decimals: Decimals::Point }.run(call, work)
    }
}

impl TreeSource for OpenForm<'_> {
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        let mut cursor = Cursor::on_form(self.flat, self.top, &call.settings);
        cursor.decimals = self.decimals;
        let start = cursor.position();
        let mut reader = Reader::new(cursor, through_form, call.purpose, &call.settings);
        if let Some(record) = call.record {
            self.top.keys(self.flat, record);
        }
        work.run(&mut reader);
        if !reader.report.is_clean() && !reader.report.is_halted() {
            reader.cursor.go_to(start);
            use_sent_names(&mut reader);
        }
        if self.flat.prefix.is_some() {
            self.name_variables(&mut reader);
        }
        reader.report.outcome()
    }
}

impl OpenForm<'_> {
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
