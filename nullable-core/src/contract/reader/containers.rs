//! Hands each item of a list, or each entry of an object, to a type.

use std::ops::ControlFlow;

use super::Reader;
use crate::data::{Found, Input, Object};
use crate::errors::{Expected, Failed};
use crate::wire::{Cursor, EntryKey, ListForm, Node, OpenList, OpenObject, Position};

impl<'a> Reader<'a> {
    /// Calls `item` on each item of the list that must stand here.
    #[inline]
    pub(crate) fn items(
        &mut self,
        form: ListForm,
        item: impl FnMut(&mut Self) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        let mut list = OpenList::NONE;
        self.open_list(&mut list, form)?;
        self.each_item(&mut list, item)
    }

    /// Steps into the list that must stand here.
    #[inline(never)]
    pub(crate) fn open_list(&mut self, list: &mut OpenList<'a>, form: ListForm) -> Result<(), Failed> {
        let is_list = self.step(
            #[inline(always)]
            |cursor| cursor.open_list(list, form),
        )?;
        if is_list { Ok(()) } else { Err(self.mismatch(Expected::LIST)) }
    }

    /// Calls `item` on each item of `list`, and steps out of it.
    #[inline]
    pub(crate) fn each_item(
        &mut self,
        list: &mut OpenList<'a>,
        mut item: impl FnMut(&mut Self) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        while self.step(
            #[inline(always)]
            |cursor| cursor.next_item(list),
        )? {
            item(self)?;
        }
        Ok(())
    }

    /// Has `read` go through a list of JSON text, up to its bracket. If that gives `None`, nothing has happened.
    #[inline]
    pub(crate) fn plain_list<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if self.cursor.byte() != Some(b'[') {
            return None;
        }
        let start = self.cursor.position();
        let mark = self.report.mark();
        let list = (self.cursor.descend().is_ok() && self.cursor.open(b']')).then(|| read(self)).flatten();
        if list.is_some() {
            self.cursor.close();
        } else {
            self.report.forget(mark);
            self.cursor.go_to(start);
        }
        list
    }

    /// Calls `entry` on the value of each key of the object that must stand here.
    #[inline]
    pub(crate) fn entries(
        &mut self,
        mut entry: impl FnMut(&mut Self, EntryKey<'a>) -> Result<(), Failed>,
    ) -> Result<(), Failed> {
        self.search(|reader, key| entry(reader, key).map(ControlFlow::<()>::Continue)).map(drop)
    }

    /// As `entries`, until `entry` breaks off. The reader then stays where it is.
    #[inline]
    fn search<T>(
        &mut self,
        mut entry: impl FnMut(&mut Self, EntryKey<'a>) -> Result<ControlFlow<T>, Failed>,
    ) -> Result<Option<T>, Failed> {
        if self.cursor.found() != Found::Object {
            return Err(self.mismatch(Expected::OBJECT));
        }
        let is_prefixed = self.is_prefixed();
        let mut object = self.step(Cursor::open_object)?;
        while let Some(key) = self.next_key(&mut object, is_prefixed)? {
            if let ControlFlow::Break(found) = entry(self, key)? {
                return Ok(Some(found));
            }
            self.step(
                #[inline(always)]
                |cursor| cursor.end_entry(&mut object),
            )?;
        }
        Ok(None)
    }

    /// Moves onto the value of the next key that is seen, or else out of the object.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next_key(
        &mut self,
        object: &mut OpenObject<'a>,
        is_prefixed: bool,
    ) -> Result<Option<EntryKey<'a>>, Failed> {
        if is_prefixed {
            return self.next_prefixed_key(object);
        }
        self.step(
            #[inline(always)]
            |cursor| cursor.next_key(object),
        )
    }

    /// The position of the first value whose key passes `wanted`. The reader does not move.
    pub(crate) fn find(
        &mut self,
        wanted: &mut dyn FnMut(&mut Self, &str) -> bool,
    ) -> Result<Option<Position<'a>>, Failed> {
        let start = self.cursor.position();
        let found = self.search(|reader, key| {
            if wanted(reader, &key.name) {
                return Ok(ControlFlow::Break(reader.cursor.position()));
            }
            reader.pass_over().map(ControlFlow::Continue)
        })?;
        self.cursor.go_to(start);
        Ok(found)
    }

    /// Runs `read` on the value of a key that is not there.
    pub(crate) fn on_missing<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        self.on_node(Node::Missing, read)
    }

    /// Runs `read` on an object with no keys.
    pub(crate) fn on_no_keys<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        static NO_KEYS: Input = Input::Object(Object::new());
        self.on_node(Node::Input(&NO_KEYS), read)
    }

    /// Runs `read` on something that is not in the input.
    pub(crate) fn on_node<T>(&mut self, node: Node<'a>, read: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.cursor.position();
        self.cursor.leave_input_for(node);
        let result = read(self);
        self.cursor.go_to(start);
        result
    }
}
