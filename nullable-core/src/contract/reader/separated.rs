//! A list that comes as one text, under `separator`.

use super::{Reader, read_text};
use crate::data::{Found, Input, ValueOptions};
use crate::errors::{Expected, Failed};
use crate::wire::{ListForm, Node};

impl Reader<'_> {
    /// Whether the list here is one scalar, or a form's repeated name.
    pub(crate) fn at_joined_items(&self) -> bool {
        match self.cursor.found() {
            Found::Text | Found::Number | Found::Bool => true,
            found => found == Found::List && self.cursor.is_form(),
        }
    }

    /// Runs `read` on the list of the pieces here. They are read as the cells of a row are.
    pub(crate) fn read_separated(
        &mut self,
        separator: char,
        read: &mut dyn FnMut(&mut Reader<'_>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let mut pieces = Vec::new();
        self.items(ListForm::OrSingle, |reader| {
            let text = read_text(reader, &ValueOptions::DEFAULT, Expected::LIST)?;
            let split = text.split(separator).filter(|_| !text.trim().is_empty());
            pieces.extend(split.map(|piece| Input::from(piece.trim())));
            Ok(())
        })?;
        let (pieces, decimals) = (Input::Array(pieces), self.cursor.decimals);
        self.apart(Node::Input(&pieces), self.purpose, |reader| {
            reader.cursor.take_as_cells(decimals);
            reader.with_coercion(super::Coercion::Always, read)
        })
    }
}
