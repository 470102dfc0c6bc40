//! A group of a form's names, which knows the field of most of them already.

use super::{FieldWalk, through_no_keys};
use crate::contract::Reader;
use crate::errors::Failed;
use crate::wire::Cursor;
use crate::wire::form::{Entry, Flat};

/// The [`ObjectWalk`](super::ObjectWalk) of a form.
#[inline(never)]
pub fn through_form<'a>(walk: &mut FieldWalk<'_, '_, 'a>, reader: &mut Reader<'a>) -> Result<(), Failed> {
    let Some((form, group)) = reader.cursor.group() else { return through_no_keys(walk, reader) };
    let flat = form.flat();
    let names = group.keys(flat, walk.record);
    if names.fault.is_some() {
        reader.step(Cursor::check_names)?;
    }
    walk.within_node(reader, |walk, reader| {
        // The header of a table has been matched with the record once, for all its rows.
        #[cfg(feature = "csv")]
        if let Some(table) = &names.columns {
            walk.seen.first = crate::data::Positions::of_bits(table.fields.into());
            walk.count = table.columns.len();
            for &(position, pair) in &table.columns {
                reader.cursor.stand_on(flat.value(pair));
                walk.hand_over(reader, &walk.record.keys[usize::from(position)])?;
            }
            return Ok(());
        }
        for entry in &names.entries {
            walk.form_entry(reader, flat, entry)?;
        }
        for member in &names.unread {
            reader.cursor.stand_on(flat.value(member.pair));
            walk.other_entry(reader, flat.unread_key(*member, group.is_top()).into())?;
        }
        Ok(())
    })
}

impl<'a> FieldWalk<'_, '_, 'a> {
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
