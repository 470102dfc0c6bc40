//! A flat patch that names items by their numbers, as in `HOSTS__1__NAME`.

use super::{Addressed, Patch};
use crate::contract::Reader;
use crate::data::Blanks;
use crate::errors::{Failed, PathLevel, messages};
use crate::wire::{Cursor, Node, Numbered};

/// Changes the item of a number. It gives `None` if the list has no place for one there.
type ChangeItem<'c> = dyn FnMut(&mut Reader<'_>, usize) -> Option<Result<(), Failed>> + 'c;

/// The items that a patch changes one by one.
pub struct NumberedPatch<'a>(Numbered<'a>);

impl<'a> NumberedPatch<'a> {
    /// `None` if the patch here replaces the list. A browser sends the whole of one, with gaps where rows were
    /// removed. So from there it takes a list with a fixed number of `places`, and one left out.
    pub fn here(reader: &Reader<'a>, patch: Patch<'_>, places: Option<usize>) -> Option<Self> {
        let is_browser = reader.cursor.is_browser();
        if patch.is_whole() || (is_browser && places.is_none()) {
            return None;
        }
        let numbered = Self(reader.cursor.numbered_entries()?);
        let is_whole = is_browser && places.is_some_and(|places| numbered.covers(places));
        (!is_whole).then_some(numbered)
    }

    /// Whether it names a whole list, with at least `length` items.
    pub fn covers(&self, length: usize) -> bool {
        self.0.len() >= length && self.0.iter().enumerate().all(|(index, (number, _))| index == *number)
    }

    /// Runs `change` with the reader on each item in turn.
    pub fn apply(
        self,
        reader: &mut Reader<'a>,
        patch: Patch<'_>,
        change: &mut ChangeItem<'_>,
    ) -> Result<(), Failed> {
        reader.step(Cursor::check_names)?;
        reader.step(Cursor::descend)?;
        let list = reader.cursor.node();
        let mut previous = None;
        let mut outcome = Ok(());
        for (number, node) in self.0 {
            reader.cursor.stand_on(node);
            let item = |reader: &mut Reader<'a>| {
                if previous.replace(number) == Some(number) {
                    return Err(reader.report.add(messages::duplicate_field));
                }
                change(reader, number).unwrap_or_else(|| Err(reader.report.add(messages::no_such_item)))
            };
            outcome = outcome.and(reader.within(|| PathLevel::index(number), item)?.ok_or(Failed));
        }
        reader.cursor.stand_on(list);
        reader.cursor.ascend();
        patch.note(Addressed::Value);
        outcome
    }
}

/// Where pairs patch a list that is not there, a number is a place too, so none may be left out.
pub(super) fn refuse_gap<'a>(
    reader: &mut Reader<'a>,
    numbered: &[(usize, Node<'a>)],
    blanks: Blanks,
) -> Result<(), Failed> {
    if reader.cursor.is_browser() {
        return Ok(());
    }
    let kept = numbered.iter().filter(|(_, node)| {
        blanks == Blanks::Kept || !reader.on_node(*node, |reader| reader.cursor.at_blank_form_value())
    });
    let after_gap = kept.enumerate().find(|(index, (number, _))| index != number);
    match after_gap {
        Some((_, (number, _))) => {
            Err(reader.report.add_at(|| PathLevel::index(*number), messages::no_such_item))
        }
        None => Ok(()),
    }
}
