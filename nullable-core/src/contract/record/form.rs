//! A group of a form's names, which knows the field of most of them already.

use super::{FieldWalk, through_no_keys};
use crate::contract::Reader;
use crate::data::{Positions, Record, UnknownPolicy};
use crate::errors::Failed;
#[cfg(feature = "csv")]
use crate::wire::form::Columns;
use crate::wire::form::{Entry, Flat, Group, PlainNames, Sent};
use crate::wire::{Cursor, Node};

/// The [`ObjectWalk`](super::ObjectWalk) of a form.
#[inline(never)]
pub fn through_form<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    let Some((form, group)) = reader.cursor.group() else { return through_no_keys(walk, reader) };
    let flat = form.flat();
    if !group.is_top() {
        return walk.through_group(reader, flat, group);
    }
    // The stored record of a struct has more keys than its own where serde does not read a field.
    #[cfg(feature = "csv")]
    if let Some(table) = flat.columns.filter(|table| table.keys == walk.record.keys.len()) {
        return walk.through_columns(reader, flat, table);
    }
    walk.through_top(reader, flat, group)
}

impl<'a> FieldWalk<'_, '_, 'a> {
    #[inline(never)]
    fn through_group(
        &mut self,
        reader: &mut Reader<'a>,
        flat: &'a Flat<'a>,
        group: &'a Group,
    ) -> Result<(), Failed> {
        let names = group.keys(flat, self.record);
        if names.fault.is_some() {
            reader.step(Cursor::check_names)?;
        }
        self.within_node(reader, |walk, reader| {
            for entry in &names.entries {
                walk.form_entry(reader, flat, entry)?;
            }
            for member in &names.unread {
                let name = flat.unread_key(*member, group.is_top());
                if !walk.passes_over(reader, name) {
                    reader.cursor.stand_on(flat.value(member.pair));
                    walk.other_entry(reader, name.into())?;
                }
            }
            Ok(())
        })
    }

    #[inline]
    fn through_top(
        &mut self,
        reader: &mut Reader<'a>,
        flat: &'a Flat<'a>,
        top: &'a Group,
    ) -> Result<(), Failed> {
        // A model with no parts leaves the top to no other struct. Only trusted input may be read by another record.
        let is_model = |own: &Record| own.parts.is_empty() && own.keys.len() == self.record.keys.len();
        let mut names = PlainNames::NONE;
        if !flat.record.is_some_and(is_model) || reader.is_trusted() || !names.fill(flat, self.record) {
            return self.through_group(reader, flat, top);
        }
        self.within_node(reader, |walk, reader| {
            walk.seen.first = Positions::of_bits(names.fields.into());
            for (pair, position) in names.read() {
                match flat.pairs[pair].value {
                    Sent::Text(span) => reader.cursor.stand_on(Node::Cell(span.of(flat.values))),
                    _ => reader.cursor.stand_on(flat.value(pair as u32)),
                };
                walk.hand_over(reader, &walk.record.keys[position])?;
            }
            for pair in names.unread() {
                reader.cursor.stand_on(flat.value(pair as u32));
                walk.unknown_key(reader, flat.name(pair as u32).into())?;
            }
            Ok(())
        })
    }

    /// The header of a table has been matched with the record once, for all its rows.
    #[cfg(feature = "csv")]
    #[inline]
    fn through_columns(
        &mut self,
        reader: &mut Reader<'a>,
        flat: &Flat<'a>,
        table: &Columns,
    ) -> Result<(), Failed> {
        self.within_node(reader, |walk, reader| {
            walk.seen.first = Positions::of_bits(table.fields.into());
            for &(position, column) in &table.columns {
                reader.cursor.stand_on(Node::Cell(flat.cell(column)));
                walk.hand_over(reader, &walk.record.keys[usize::from(position)])?;
            }
            Ok(())
        })
    }

    /// Whether a name is like no key, and nobody minds that it has come.
    #[inline]
    fn passes_over(&self, reader: &Reader<'_>, name: &str) -> bool {
        self.record.is_unlike_keys(name, None)
            && self.record.unknown != UnknownPolicy::Deny
            && reader.variants.open == 0
    }

    #[inline]
    fn form_entry(
        &mut self,
        reader: &mut Reader<'a>,
        flat: &'a Flat<'a>,
        entry: &'a Entry,
    ) -> Result<(), Failed> {
        let Some(node) = flat.node(entry) else { return Ok(()) };
        reader.cursor.stand_on(node);
        // The group may have been sorted for another record, such as that of an enum around this variant.
        let known = entry.declared.and_then(|declared| {
            let position = usize::from(declared.position?);
            self.record.keys.get(position)?.is_surely(declared.key).then_some(position)
        });
        match known {
            Some(position) => self.field(reader, position),
            None => self.other_entry(reader, entry.name(flat).into()),
        }
    }
}
