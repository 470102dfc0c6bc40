//! The header of a table, which is matched with the model once.

use crate::calls::form::OpenForm;
use crate::contract::FieldValue;
use crate::data::{Access, Decimals, Dialect, Limits, Record, Shape, ValueOptions, spelling};
use crate::description::{Body, Member, Outcome, Type};
use crate::errors::messages::syntax;
use crate::errors::{Error, Errors, messages};
use crate::wire::Form;
use crate::wire::csv::Cells;
use crate::wire::form::{Columns, Content, Flat, Group, Pair, Sent, SortedNames};

pub struct Header {
    /// The names, one after another.
    names: String,
    /// One for each column that has a name.
    pairs: Vec<Pair>,
    columns: Vec<usize>,
    top: Group,
    /// For a struct whose fields have one column each.
    plain: Option<Columns>,
    /// The columns with no name that may hold no value.
    nameless: Vec<usize>,
    width: usize,
    /// The small letter or the digit that the first name starts with.
    initial: Option<u8>,
}

pub enum Row {
    Blank,
    Filled,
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
            (0..cells.len()).partition(|cell| !cells.text_of(*cell).is_empty());
        columns.iter().for_each(|cell| form.push(cells.text_of(*cell).trim(), Some("")));
        // One before others is often an index. One after them shows a row that has slipped.
        nameless.retain(|cell| record.denies() || record.is_open() || Some(cell) > columns.last());
        let flat = form.flat(limits)?;
        let mut errors = faults(&flat, top.keys(&flat, record), ty);
        errors.truncate(limits.errors.max(1));
        Errors::check(errors)?;
        let mut plain = None;
        if matches!(ty, Type::Model(model) if matches!(model.body(), Body::Struct(_))) {
            plain = Columns::of(top.keys(&flat, record), &columns);
            top.forget_unread();
        }
        let names = flat.names.to_owned();
        let in_column = |(pair, cell): (&Pair, &usize)| Pair { value: Sent::Cell(*cell as u32), ..*pair };
        let pairs = flat.pairs.iter().zip(&columns).map(in_column).collect();
        let initial = names.bytes().next().filter(u8::is_ascii_alphanumeric).map(|initial| initial | 0x20);
        Ok(Self { names, pairs, columns, top, plain, nameless, width: cells.len(), initial })
    }

    /// Whether a row above it has so many cells that it is no title.
    pub fn is_like_a_row(&self, filled: usize) -> bool {
        (filled > 2 && filled * 2 > self.columns.len()) || filled >= self.columns.len().max(2)
    }

    /// It fails for a row that cannot stand under the header.
    #[inline]
    pub fn fit(&self, cells: Cells<'_>) -> Result<Row, Error> {
        if self.fits_surely(cells) { Ok(Row::Filled) } else { self.fit_any(cells) }
    }

    /// The shortcut for a row that is as wide as the header, and whose first cell starts unlike the first name.
    #[inline]
    fn fits_surely(&self, cells: Cells<'_>) -> bool {
        let starts_unlike = |cell: &usize| {
            let span = cells.spans[*cell];
            let start = cells.text.as_bytes().get(span.start as usize).filter(|_| span.start < span.end);
            start
                .zip(self.initial)
                .is_some_and(|(start, initial)| start.is_ascii_alphanumeric() && start | 0x20 != initial)
        };
        cells.len() == self.width
            && self.nameless.is_empty()
            && self.columns.first().is_some_and(starts_unlike)
    }

    #[inline(never)]
    fn fit_any(&self, cells: Cells<'_>) -> Result<Row, Error> {
        if cells.is_blank() {
            return Ok(Row::Blank);
        }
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
            .find(|cell| !cells.text_of(**cell).is_empty())
        {
            return Err(syntax("cells", format!("column {} has a value but no header", cell + 1)));
        }
        // Where files were joined, the next one's header may have its byte-order mark.
        let is_name = |(pair, cell): (&Pair, &usize)| {
            let text = cells.text_of(*cell);
            spelling::alike(
                pair.name.of(&self.names),
                text.strip_prefix('\u{feff}').map_or(text, |text| text.trim_matches('"')),
            )
        };
        if self.columns.len() > 1 && self.pairs.iter().zip(&self.columns).all(is_name) {
            return Err(syntax("header", "the row repeats the header"));
        }
        Ok(Row::Filled)
    }

    /// Has `parse` read a row that fits.
    #[inline]
    pub fn read<U>(
        &self,
        cells: Cells<'_>,
        decimals: Decimals,
        parse: impl FnOnce(&OpenForm<'_>) -> Result<U, Errors>,
    ) -> Result<U, Errors> {
        parse(&OpenForm { flat: &self.row(cells), top: &self.top, decimals })
            .map_err(|errors| self.respelled(cells, errors))
    }

    #[inline]
    fn row<'r>(&'r self, cells: Cells<'r>) -> Flat<'r> {
        Flat {
            names: &self.names,
            values: cells.text,
            pairs: &self.pairs,
            cells: cells.spans,
            columns: self.plain.as_ref(),
            ..Flat::EMPTY
        }
    }

    /// Puts the errors of a row under the names of the columns.
    pub fn respelled(&self, cells: Cells<'_>, mut errors: Errors) -> Errors {
        errors.0.iter_mut().for_each(|error| self.row(cells).respell(&self.top, &mut error.0.path));
        errors
    }
}
