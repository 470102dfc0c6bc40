//! The containers of a tree while it is written: an `Input`, or a `serde_json::Value`.

use std::borrow::Cow;

use serde_json::{Map, Value};

use super::Writer;
use crate::data::{Input, Object};

/// A container that is still being filled.
pub enum Open {
    List(Vec<Input>),
    Object(Vec<(String, Input)>),
    JsonList(Vec<Value>),
    /// With the key whose value comes next.
    JsonObject(Map<String, Value>, Cow<'static, str>),
}

impl Writer {
    #[inline(never)]
    pub(super) fn put(&mut self, value: Input) {
        if self.is_json_tree() {
            return self.put_json(value.into());
        }
        match self.open.last_mut() {
            Some(Open::List(items)) => items.push(value),
            Some(Open::Object(entries)) => {
                if let Some(entry) = entries.last_mut() {
                    entry.1 = value;
                }
            }
            _ => {}
        }
    }

    #[inline(always)]
    pub(super) fn put_json(&mut self, value: Value) {
        match self.open.last_mut() {
            Some(Open::JsonList(items)) => items.push(value),
            Some(Open::JsonObject(entries, key)) => {
                _ = entries.insert(std::mem::take(key).into_owned(), value)
            }
            _ => {}
        }
    }

    #[inline]
    pub(super) fn is_json_tree(&self) -> bool {
        matches!(self.open.last(), Some(Open::JsonList(_) | Open::JsonObject(..)))
    }

    #[inline(never)]
    pub(super) fn put_text(&mut self, text: &str) {
        if self.is_json_tree() { self.put_json(text.into()) } else { self.put(text.into()) }
    }

    #[inline(never)]
    pub(super) fn open_list(&mut self) {
        self.open.push(if self.is_json_tree() { Open::JsonList(Vec::new()) } else { Open::List(Vec::new()) });
    }

    #[inline(never)]
    pub(super) fn open_object(&mut self) {
        self.open.push(match self.is_json_tree() {
            true => Open::JsonObject(Map::new(), "".into()),
            false => Open::Object(Vec::with_capacity(8)),
        });
    }

    #[inline(never)]
    pub(super) fn put_key(&mut self, key: &str) {
        match self.open.last_mut() {
            Some(Open::Object(entries)) => entries.push((key.to_owned(), Input::Undefined)),
            Some(Open::JsonObject(_, next)) => *next = key.to_owned().into(),
            _ => {}
        }
    }

    #[inline(never)]
    pub(super) fn declared_key_in_full(&mut self, key: &'static str) {
        match self.open.last_mut() {
            Some(Open::JsonObject(_, next)) => *next = key.into(),
            _ => self.key(key),
        }
    }

    pub(super) fn close_node(&mut self) {
        match self.open.pop() {
            Some(Open::List(items)) => self.put(Input::Array(items)),
            Some(Open::Object(entries)) => self.put(Input::Object(Object(entries))),
            Some(Open::JsonList(items)) => self.put_json(Value::Array(items)),
            Some(Open::JsonObject(entries, _)) => self.put_json(Value::Object(entries)),
            None => {}
        }
    }
}
