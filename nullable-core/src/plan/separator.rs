//! `separator`: a list that may come as one text.

use crate::contract::{Coercion, Reader, read_text};
use crate::data::{Found, Input, ValueOptions};
use crate::errors::{Expected, Failed};
use crate::wire::{ListForm, Node, Writer};

type ReadList<'r> = dyn FnMut(&mut Reader<'_>) -> Result<(), Failed> + 'r;
type WriteList<'w> = dyn Fn(&mut Writer<'_>) + 'w;

/// It holds its own code, so that only a model which declares one links that.
pub struct Separator {
    pub(super) sign: char,
    split: fn(char, &mut Reader<'_>, &mut ReadList<'_>) -> Result<(), Failed>,
    join: fn(char, &mut Writer<'_>, &WriteList<'_>),
}

impl Separator {
    pub const fn new(sign: char) -> Self {
        Self { sign, split, join }
    }

    /// Whether the list here is one scalar, or a form's repeated name.
    pub(super) fn applies(&self, reader: &Reader<'_>) -> bool {
        match reader.cursor.found() {
            Found::Text | Found::Number | Found::Bool => true,
            found => found == Found::List && reader.cursor.is_form(),
        }
    }

    /// Runs `read` on the list of the pieces here. They are read as the cells of a row are.
    pub(super) fn read(&self, reader: &mut Reader<'_>, read: &mut ReadList<'_>) -> Result<(), Failed> {
        (self.split)(self.sign, reader, read)
    }

    /// Writes the list as one text, where that reads back the same.
    pub(super) fn write(&self, writer: &mut Writer<'_>, write: &WriteList<'_>) {
        (self.join)(self.sign, writer, write);
    }
}

fn split(sign: char, reader: &mut Reader<'_>, read: &mut ReadList<'_>) -> Result<(), Failed> {
    let mut pieces = Vec::new();
    reader.items(ListForm::OrSingle, |reader| {
        let text = read_text(reader, &ValueOptions::DEFAULT, Expected::LIST)?;
        if !text.trim().is_empty() {
            pieces.extend(text.split(sign).map(|piece| Input::from(piece.trim())));
        }
        Ok(())
    })?;
    let pieces = Input::Array(pieces);
    let decimals = reader.cursor.decimals;
    reader.apart(Node::Input(&pieces), |reader| {
        reader.cursor.take_as_cells(decimals);
        reader.with_coercion(Coercion::Always, read)
    })
}

fn join(sign: char, writer: &mut Writer<'_>, write: &WriteList<'_>) {
    let list = Writer::tree(writer.output, write);
    let is_piece = |text: &&str| !text.is_empty() && text.trim() == *text && !text.contains(sign);
    let pieces: Option<Vec<_>> =
        list.as_array().and_then(|items| items.iter().map(|item| item.as_str().filter(is_piece)).collect());
    match pieces {
        Some(pieces) => writer.string(&pieces.join(&sign.to_string())),
        None => writer.input(&list),
    }
}
