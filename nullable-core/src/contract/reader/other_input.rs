//! Readers on a tree that is not the input of the call.

use super::{Coercion, Purpose, Reader};
use crate::contract::record::through_tree;
use crate::data::marks::Unmarked;
use crate::data::{AsyncChecks, Context, Input, Limits, Numeral, Output, OutputOnlyKeys, Settings};
use crate::errors::Failed;
use crate::wire::{Cursor, Node, Writer, scan};

/// A stored value is as deep as it is, and what came from the input has been held to the limit.
const ANY_DEPTH: Limits = Limits { depth: usize::MAX, ..Limits::DEFAULT };

/// Reads a tree that was written as `Output::Stored`. Its faults are nobody's, and are dropped.
pub fn load<T>(
    tree: &Input,
    context: Context<'_>,
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
) -> Option<T> {
    let limits = Limits { output_only: OutputOnlyKeys::Trusted, ..ANY_DEPTH };
    let settings = Settings { context, ..Settings::new(limits) };
    read(&mut Reader::on_tree(tree, Purpose::Copy, &settings)).ok()
}

/// A copy of a value that need not be `Clone`, by way of what it stores.
pub fn copy<T>(
    context: Context<'_>,
    write: &dyn Fn(&mut Writer<'_>),
    read: impl FnOnce(&mut Reader<'_>) -> Result<T, Failed>,
) -> Option<T> {
    let stored = Unmarked::of(Writer::tree(Output::Marked, write), parse_scalar);
    let limits = Limits { output_only: OutputOnlyKeys::Trusted, ..ANY_DEPTH };
    let settings = Settings { context, ..Settings::new(limits) };
    read(&mut Reader::on_stored(&stored, Purpose::Load, &settings)).ok()
}

/// Reads the text of a mark: null, or a number.
pub fn parse_scalar(text: &str) -> Option<Input> {
    match text {
        "null" => Some(Input::Null),
        _ => scan::is_number(text).then(|| Numeral::Text(text.into()).into_number().into()),
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn on_tree(tree: &'a Input, purpose: Purpose, settings: &Settings<'a>) -> Self {
        Self::new(Cursor::on_tree(Node::Input(tree), settings), through_tree, purpose, settings)
    }

    pub(crate) fn on_stored(stored: &'a Unmarked, purpose: Purpose, settings: &Settings<'a>) -> Self {
        Self { marks: Some(stored), ..Self::on_tree(stored.tree(), purpose, settings) }
    }

    /// Runs `read` on `node`, with this reader's settings, and takes over its errors. A null is a value there.
    pub(crate) fn apart<'t, T>(&mut self, node: Node<'t>, read: impl FnOnce(&mut Reader<'t>) -> T) -> T
    where
        'a: 't,
    {
        let mut apart = self.reader_on(node);
        let value = read(&mut apart);
        self.report.absorb(apart.report);
        value
    }

    fn reader_on<'t>(&self, node: Node<'t>) -> Reader<'t>
    where
        'a: 't,
    {
        let settings = Settings {
            context: self.report.context,
            async_checks: if self.report.is_async() { AsyncChecks::Noted } else { AsyncChecks::Absent },
            ..Settings::new(Limits { output_only: self.output_only, ..ANY_DEPTH })
        };
        let reader = Reader::new(Cursor::on_tree(node, &settings), through_tree, self.purpose, &settings);
        Reader { coercion: self.coercion, ..reader }
    }

    /// Reads a key that does not stand in the input as it is.
    pub(crate) fn read_key_apart<T>(&mut self, key: &str, read: impl FnOnce(&mut Reader<'_>) -> T) -> T {
        self.apart(Node::Key(key), |reader| {
            if reader.checks_rules() {
                reader.purpose = Purpose::New;
            }
            reader.coercion = Coercion::Always;
            read(reader)
        })
    }
}
