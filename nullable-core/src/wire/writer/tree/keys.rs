//! A tree that keeps the keys of its top object, and nothing else.

use super::{Notes, Tree};
use crate::data::{Input, Number, Output};
use crate::wire::Writer;

#[derive(Default)]
struct TopKeys {
    depth: usize,
    keys: Vec<String>,
}

impl Writer<'_> {
    /// Whether the object that `write` writes as JSON has `key`.
    pub(crate) fn writes_key(key: &str, write: &mut dyn FnMut(&mut Writer<'_>)) -> bool {
        let mut tree = TopKeys::default();
        write(&mut Writer::on_tree(Output::Json, &mut tree));
        tree.keys.iter().any(|written| written == key)
    }

    /// Whether nobody will see the entries of the open object, so that they need not be written.
    pub(crate) fn drops_entries(&self) -> bool {
        self.tree.as_ref().is_some_and(|tree| tree.drops_entries())
    }
}

impl Tree for TopKeys {
    fn null(&mut self) {}
    fn undefined(&mut self) {}
    fn bool(&mut self, _: bool) {}
    fn integer(&mut self, _: Number) {}
    fn number(&mut self, _: Number) {}
    fn text(&mut self, _: &str) {}
    fn verbatim(&mut self, _: Input) {}

    fn key(&mut self, key: &str) {
        if !self.drops_entries() {
            self.keys.push(key.to_owned());
        }
    }

    fn declared_key(&mut self, key: &'static str) {
        self.key(key);
    }

    fn key_from(&mut self, write: &mut dyn FnMut(&mut Writer<'_>)) {
        if !self.drops_entries() {
            self.keys.push(Writer::key_text(write));
        }
    }

    fn open_list(&mut self) {
        self.depth += 1;
    }

    fn open_object(&mut self) {
        self.depth += 1;
    }

    fn close(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    fn begin_prefix(&mut self) -> usize {
        self.keys.len()
    }

    fn end_prefix(&mut self, start: usize, prefix: &str) {
        self.keys[start..].iter_mut().for_each(|key| key.insert_str(0, prefix));
    }

    fn notes(&mut self) -> Option<&mut dyn Notes> {
        None
    }

    fn drops_entries(&self) -> bool {
        self.depth > 1
    }
}
