//! Writes a `serde_json::Value`.

use std::borrow::Cow;
use std::mem::take;

use serde_json::{Map, Value};

use super::input::scalar_text;
use super::{Notes, Tree, Writer, integer_for_json};
use crate::data::{Input, Number, Numeral, Output};

/// A container that is still being filled.
enum Open {
    List(Vec<Value>),
    /// With the key whose value comes next.
    Object(Map<String, Value>, Cow<'static, str>),
}

struct JsonTree {
    output: Output,
    /// From the outermost in.
    open: Vec<Open>,
    top: Value,
}

impl Writer<'_> {
    pub(crate) fn json_tree(output: Output, write: &dyn Fn(&mut Writer<'_>)) -> Value {
        debug_assert!(output.is_json());
        let mut tree = JsonTree { output, open: Vec::with_capacity(8), top: Value::Null };
        write(&mut Writer::on_tree(output, &mut tree));
        tree.top
    }
}

impl JsonTree {
    #[inline]
    fn put(&mut self, value: Value) {
        match self.open.last_mut() {
            Some(Open::List(items)) => items.push(value),
            Some(Open::Object(entries, key)) => _ = entries.insert(take(key).into_owned(), value),
            None => self.top = value,
        }
    }

    #[inline]
    fn put_key(&mut self, key: Cow<'static, str>) {
        if let Some(Open::Object(_, next)) = self.open.last_mut() {
            *next = key;
        }
    }
}

impl Tree for JsonTree {
    fn null(&mut self) {
        self.put(Value::Null);
    }

    fn undefined(&mut self) {
        self.null();
    }

    fn bool(&mut self, flag: bool) {
        self.put(flag.into());
    }

    fn integer(&mut self, integer: Number) {
        match integer.0 {
            Numeral::Integer(small) => self.put(small.into()),
            _ => self.verbatim(integer_for_json(integer)),
        }
    }

    fn number(&mut self, number: Number) {
        match number.0 {
            Numeral::Float(float) => self.put(float.into()),
            _ => self.verbatim(number.into()),
        }
    }

    fn text(&mut self, text: &str) {
        self.put(text.into());
    }

    fn verbatim(&mut self, value: Input) {
        self.put(value.into());
    }

    fn key(&mut self, key: &str) {
        self.put_key(key.to_owned().into());
    }

    fn declared_key(&mut self, key: &'static str) {
        self.put_key(key.into());
    }

    fn key_from(&mut self, write: &mut dyn FnMut(&mut Writer<'_>)) {
        self.put_key(scalar_text(self.output, write).into());
    }

    fn open_list(&mut self) {
        self.open.push(Open::List(Vec::new()));
    }

    fn open_object(&mut self) {
        self.open.push(Open::Object(Map::new(), "".into()));
    }

    fn close(&mut self) {
        match self.open.pop() {
            Some(Open::List(items)) => self.put(Value::Array(items)),
            Some(Open::Object(entries, _)) => self.put(Value::Object(entries)),
            None => {}
        }
    }

    /// A map cannot change its keys, so the entries go into one of their own first.
    fn begin_prefix(&mut self) -> usize {
        self.open_object();
        0
    }

    fn end_prefix(&mut self, _: usize, prefix: &str) {
        let Some(Open::Object(entries, _)) = self.open.pop() else { return };
        for (key, value) in entries {
            self.put_key([prefix, &key].concat().into());
            self.put(value);
        }
    }

    fn notes(&mut self) -> Option<&mut dyn Notes> {
        None
    }
}
