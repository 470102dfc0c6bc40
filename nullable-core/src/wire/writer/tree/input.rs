//! Writes an `Input`.

use super::notes::Notebook;
use super::{Notes, Tree, Wanted, Writer, integer_for_json};
use crate::data::{Input, Number, Object, Output};
use crate::wire::Written;

/// A container that is still being filled.
pub(super) enum Open {
    List(Vec<Input>),
    /// The last entry may still wait for its value.
    Object(Vec<(String, Input)>),
}

pub(super) struct InputTree {
    output: Output,
    /// From the outermost in.
    pub open: Vec<Open>,
    pub top: Input,
    /// How many prefixes the keys that come now will get.
    pub prefixes: usize,
    pub notebook: Notebook,
    /// The path of the only value that is wanted.
    pub focus: Vec<String>,
}

impl Writer<'_> {
    #[inline]
    pub(crate) fn tree(output: Output, mut write: impl FnMut(&mut Writer<'_>)) -> Input {
        InputTree::value_of(output, &mut write)
    }

    /// As `tree`, with what was noted of it.
    pub(crate) fn tree_as_written(output: Output, write: &dyn Fn(&mut Writer<'_>)) -> (Input, Written) {
        let mut written = Written::of(String::new());
        let tree = Writer::tree(output, |writer| {
            write(writer);
            std::mem::swap(&mut written, &mut writer.written);
        });
        (tree, written)
    }

    /// Writes a tree that was written for the same output.
    pub(crate) fn splice(&mut self, tree: &Input) {
        let output = self.output;
        if output.is_for_storage() {
            self.output = Output::Json;
        }
        self.input(tree);
        self.output = output;
    }

    /// The scalar that `write` writes, as the key of a JSON object.
    pub(crate) fn key_text(mut write: impl FnMut(&mut Writer<'_>)) -> String {
        scalar_text(Output::Json, &mut write)
    }
}

pub(super) fn scalar_text(output: Output, write: &mut dyn FnMut(&mut Writer<'_>)) -> String {
    match InputTree::value_of(output, write) {
        Input::String(text) => text,
        other => other.to_compact_json(),
    }
}

impl InputTree {
    pub fn of(output: Output, write: &mut dyn FnMut(&mut Writer<'_>)) -> Self {
        Self::focused(output, Vec::new(), write)
    }

    pub fn focused(output: Output, focus: Vec<String>, write: &mut dyn FnMut(&mut Writer<'_>)) -> Self {
        let mut tree = Self {
            focus,
            output,
            open: Vec::new(),
            top: Input::Undefined,
            prefixes: 0,
            notebook: Notebook::default(),
        };
        write(&mut Writer::on_tree(output, &mut tree));
        tree
    }

    fn value_of(output: Output, write: &mut dyn FnMut(&mut Writer<'_>)) -> Input {
        Self::of(output, write).top
    }

    fn put_key(&mut self, key: String) {
        if let Some(Open::Object(entries)) = self.open.last_mut() {
            entries.push((key, Input::Undefined));
        }
    }
}

impl Tree for InputTree {
    fn null(&mut self) {
        self.verbatim(Input::Null);
    }

    fn undefined(&mut self) {
        self.verbatim(Input::Undefined);
    }

    fn bool(&mut self, flag: bool) {
        self.verbatim(if self.output.is_cstruct() { flag.to_string().into() } else { flag.into() });
    }

    fn integer(&mut self, integer: Number) {
        if self.output.is_json() { self.verbatim(integer_for_json(integer)) } else { self.number(integer) }
    }

    fn number(&mut self, number: Number) {
        self.verbatim(match self.output.is_cstruct() {
            true => number.0.canonical().unwrap_or_else(|| number.to_string()).into(),
            false => number.into(),
        });
    }

    fn text(&mut self, text: &str) {
        self.verbatim(text.into());
    }

    #[inline(never)]
    fn verbatim(&mut self, value: Input) {
        match self.open.last_mut() {
            Some(Open::List(items)) => items.push(value),
            Some(Open::Object(entries)) => {
                if let Some(entry) = entries.last_mut() {
                    entry.1 = value;
                }
            }
            None => self.top = value,
        }
    }

    fn key(&mut self, key: &str) {
        self.put_key(key.to_owned());
    }

    fn declared_key(&mut self, key: &'static str) {
        self.key(key);
    }

    fn key_from(&mut self, write: &mut dyn FnMut(&mut Writer<'_>)) {
        match self.output {
            output if output.is_for_storage() => self.stored_key(&scalar_text(output, write)),
            output if output.is_for_copying() => self.put_key(scalar_text(output, write)),
            _ => self.put_key(scalar_text(Output::Json, write)),
        }
    }

    fn open_list(&mut self) {
        self.open.push(Open::List(Vec::new()));
    }

    fn open_object(&mut self) {
        self.open.push(Open::Object(Vec::with_capacity(8)));
    }

    fn close(&mut self) {
        match self.open.pop() {
            Some(Open::List(items)) => self.verbatim(Input::Array(items)),
            Some(Open::Object(entries)) => self.verbatim(Input::Object(Object(entries))),
            None => {}
        }
    }

    fn begin_prefix(&mut self) -> usize {
        self.prefixes += 1;
        self.entry_count()
    }

    fn end_prefix(&mut self, start: usize, prefix: &str) {
        self.prefixes -= 1;
        if let Some(Open::Object(entries)) = self.open.last_mut() {
            entries[start..].iter_mut().for_each(|(key, _)| key.insert_str(0, prefix));
        }
    }

    fn wanted(&self) -> Wanted<'_> {
        self.wanted_here()
    }

    fn notes(&mut self) -> Option<&mut dyn Notes> {
        Some(self)
    }
}
