//! The header of a table, which is matched with the model once.

use crate::calls::call::Raw;
use crate::calls::form::OpenForm;
use crate::contract::FieldValue;
use crate::data::{Access, Decimals, Dialect, Limits, Record, Shape, ValueOptions, spelling};
use crate::description::{Body, Member, Outcome, Type};
use crate::errors::messages::syntax;
use crate::errors::{Error, Errors, messages};
use crate::wire::Form;
use crate::wire::csv::Cells;
use crate::wire::form::{Content, Flat, Group, Pair, Sent, SortedNames};

pub struct Header {
    /// The names, one after another.
    names: String,
    /// One for each column that has a name, with the value of the latest row.
    pairs: Vec<Pair>,
    columns: Vec<usize>,
    top: Group,
    /// The columns with no name that may hold no value.
    nameless: Vec<usize>,
    width: usize,
}

/// The prefix and the name of each field that no row can do without.
fn needed(ty: &Type, prefix: &str, names: &mut Vec<(String, &'static str)>) {
    let Type::Model(model) = ty else { return };
    let Body::Struct(object) = model.body() else { return };
    let is_needed = |field: &&Member| {
        field.presence.missing == if field.is_flattened { Outcome::ReadByType } else { Outcome::Rejected }
            && field.access != Access::Unread
            && !field.access.is_output_only()
    };
    for field in object.fields.iter().filter(is_needed) {
        match field.name {
            Some(name) => names.push((prefix.to_owned(), name.wire)),
            None => needed(&field.ty, &[prefix, field.prefix.map_or("", |own| own.wire)].concat(), names),
        }
    }
}

/// What would be wrong with every row.
fn faults(flat: &Flat<'_>, keys: &SortedNames, ty: &Type) -> Vec<Error> {
    let mut names = Vec::new();
    needed(ty, "", &mut names);
    let has_column = |(prefix, name): &&(String, &str)| {
        keys.entries.iter().any(|entry| {
            entry.declared.is_some_and(|own| own.key.name == *name)
                && spelling::after_alike(entry.name(flat), prefix).is_some()
        })
    };
    let missing =
        names.iter().filter(|name| !has_column(name)).map(|(prefix, name)| [prefix, *name].concat());
    let missing = missing.map(|name| {
        Error::builtin("required-column", "is required, but the header has no such column").at_key(&name)
    });
    let repeated = keys.entries.iter().filter(|entry| {
        let is_scalar =
            entry.declared.is_some_and(|own| matches!(own.key.shape, Shape::Flag | Shape::Scalar));
        matches!(entry.content, Content::Again { .. })
            || (is_scalar && matches!(entry.content, Content::Several(_)))
    });
    let unknown = keys.unread.iter().filter(|_| keys.record.denies());
    (keys.fault.iter().cloned())
        .chain(missing)
        .chain(repeated.map(|entry| messages::duplicate_field().at_key(entry.name(flat))))
        .chain(unknown.map(|member| messages::unknown_field().at_key(flat.name(member.pair))))
        .collect()
}

impl Header {
    pub fn new<T: FieldValue>(cells: Cells<'_>, limits: &Limits) -> Result<Self, Errors> {
        Self::matched(
            cells,
            T::RECORD.unwrap_or(&Record::OPEN),
            &T::__describe(&ValueOptions::DEFAULT),
            limits,
        )
    }

    fn matched(
        cells: Cells<'_>,
        record: &'static Record,
        ty: &Type,
        limits: &Limits,
    ) -> Result<Self, Errors> {
        let mut form = Form::empty(Dialect::Pairs);
        let mut top = Group::default();
        let (columns, mut nameless): (Vec<_>, Vec<_>) =
            (0..cells.len()).partition(|cell| !cells.span(*cell).of(cells.text).is_empty());
        columns.iter().for_each(|cell| form.push(cells.span(*cell).of(cells.text).trim(), Some("")));
        // One before others is often an index. One after them shows a row that has slipped.
        nameless.retain(|cell| record.denies() || record.is_open() || Some(cell) > columns.last());
        let flat = form.flat(limits)?;
        let mut errors = faults(&flat, top.keys(&flat, record), ty);
        errors.truncate(limits.errors.max(1));
        Errors::check(errors)?;
        if matches!(ty, Type::Model(model) if matches!(model.body(), Body::Struct(_))) {
            top.settle();
        }
        let names = flat.names.to_owned();
        let pairs = flat.pairs.to_vec();
        Ok(Self { names, pairs, columns, top, nameless, width: cells.len() })
    }

    /// Whether a row above it has so many cells that it is no title.
    pub fn is_like_a_row(&self, filled: usize) -> bool {
        (filled > 2 && filled * 2 > self.columns.len()) || filled >= self.columns.len().max(2)
    }

    #[inline]
    fn fit(&mut self, cells: Cells<'_>) -> Result<(), Error> {
        let width = self.width;
        let count = cells.len();
        if count > width || self.columns.last().is_some_and(|last| *last >= count) {
            let advice = if count > width { ": quote a cell that holds the delimiter" } else { "" };
            return Err(syntax(
                "cells",
                format!(
                    "the header has {}, but this row has {count}{advice}",
                    messages::counted(width, "cell", "cells")
                ),
            ));
        }
        if let Some(cell) = self
            .nameless
            .iter()
            .take_while(|cell| **cell < count)
            .find(|cell| !cells.span(**cell).of(cells.text).is_empty())
        {
            return Err(syntax("cells", format!("column {} has a value but no header", cell + 1)));
        }
        for (pair, cell) in self.pairs.iter_mut().zip(&self.columns) {
            pair.value = Sent::Text(cells.span(*cell));
        }
        // Where files were joined, the next one's header may have its byte-order mark.
        let is_name = |(pair, cell): (&Pair, &usize)| {
            let text = cells.span(*cell).of(cells.text);
            spelling::alike(
                pair.name.of(&self.names),
                text.strip_prefix('\u{feff}').map_or(text, |text| text.trim_matches('"')),
            )
        };
        if self.columns.len() > 1 && self.pairs.iter().zip(&self.columns).all(is_name) {
            return Err(syntax("header", "the row repeats the header"));
        }
        Ok(())
    }

    /// Has `parse` read a row.
    #[inline]
    pub fn read<U>(
        &mut self,
        cells: Cells<'_>,
        decimals: Decimals,
        parse: impl FnOnce(Raw<'_>) -> Result<U, Errors>,
    ) -> Result<U, Errors> {
        self.fit(cells)?;
        parse(Raw::Tree(&OpenForm { flat: &self.row(cells), top: &self.top, decimals }))
            .map_err(|errors| self.respelled(cells, errors))
    }

    #[inline]
    fn row<'r>(&'r self, cells: Cells<'r>) -> Flat<'r> {
        Flat { names: &self.names, values: cells.text, pairs: &self.pairs, ..Flat::EMPTY }
    }

    /// Puts the errors of the last row under the names of the columns.
    pub fn respelled(&self, cells: Cells<'_>, mut errors: Errors) -> Errors {
        errors.0.iter_mut().for_each(|error| self.row(cells).respell(&self.top, &mut error.0.path));
        errors
    }
}
