//! A flat patch that names items by their numbers, as in `HOSTS__1__NAME`.

use super::{Purpose, Reader};
use crate::data::Blanks;
use crate::errors::{Error, Failed, PathLevel, messages};
use crate::wire::{Cursor, Node};

type Numbered<'a> = Vec<(usize, Node<'a>)>;
type Change<'c> = dyn FnMut(&mut Reader<'_>, usize) -> Option<Result<(), Failed>> + 'c;

/// Whether they are a whole list, with at least `length` items.
pub fn covers(numbered: &Numbered<'_>, length: usize) -> bool {
    numbered.len() >= length && numbered.iter().enumerate().all(|(index, (number, _))| index == *number)
}

impl<'a> Reader<'a> {
    /// The items that the patch here changes one by one. A browser sends the whole of a list, with gaps where
    /// rows were removed, so there it takes a list with a fixed number of `places`, and one left out.
    pub(crate) fn numbered_changes(&self, places: Option<usize>) -> Option<Numbered<'a>> {
        let may_be = self.purpose == Purpose::Patch && (places.is_some() || !self.cursor.is_browser());
        let is_whole = |numbered: &Numbered<'_>| {
            self.cursor.is_browser() && places.is_some_and(|places| covers(numbered, places))
        };
        may_be.then(|| self.cursor.numbered_entries())?.filter(|numbered| !is_whole(numbered))
    }

    /// Where pairs patch a list that is not there, a number is a place too, so none may be left out.
    #[inline(never)]
    pub(crate) fn refuse_gap(&mut self, blanks: Blanks) -> Result<(), Failed> {
        let numbered = (self.is_in_patch() && !self.cursor.is_browser())
            .then(|| self.cursor.numbered_entries())
            .flatten();
        let mut kept = numbered.into_iter().flatten().filter(|(_, node)| {
            blanks == Blanks::Kept || !self.on_node(*node, |reader| reader.cursor.at_blank_form_value())
        });
        match (0..).zip(&mut kept).find(|(index, (number, _))| index != number) {
            Some((_, (number, _))) => Err(self.report.add_at(|| PathLevel::index(number), no_such_item)),
            None => Ok(()),
        }
    }

    /// Runs `change` on each. It gives `None` for a number that has no place.
    pub(crate) fn merge_numbered(
        &mut self,
        numbered: Numbered<'a>,
        change: &mut Change<'_>,
    ) -> Result<(), Failed> {
        self.step(Cursor::check_names)?;
        self.step(Cursor::descend)?;
        let (list, mut previous, mut outcome) = (self.cursor.node(), None, Ok(()));
        for (number, node) in numbered {
            self.cursor.stand_on(node);
            let item = |reader: &mut Self| match previous.replace(number) == Some(number) {
                true => Err(reader.report.add(messages::duplicate_field)),
                false => change(reader, number).unwrap_or_else(|| Err(reader.report.add(no_such_item))),
            };
            outcome = outcome.and(self.within(|| PathLevel::index(number), item)?.ok_or(Failed));
        }
        self.cursor.stand_on(list);
        self.cursor.ascend();
        self.patch.touched += 1;
        outcome
    }
}

fn no_such_item() -> Error {
    Error::builtin("unknown_field-item", "is no item that the list has, or can take next")
}
