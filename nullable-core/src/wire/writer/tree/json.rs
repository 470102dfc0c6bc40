//! Writes a `serde_json::Value`.
//!
//! Keys and values wait on two stacks until their container closes, so that it is made in one go.

use std::borrow::Cow;
use std::cell::Cell;

use serde_json::{Map, Value};

use super::input::scalar_text;
use super::templates::Templates;
use super::{Notes, Serialize, Tree, Writer, integer_for_json};
use crate::data::{Input, Number, Numeral, Output};
use crate::wire::Unwritable;
use crate::wire::roomy::push;

/// A thread keeps no stack that has grown beyond this many places.
const MOST_KEPT: usize = 1024;
/// From this many entries on, it is quicker to sort them than to insert each.
const MANY_ENTRIES: usize = 5;

thread_local! {
    /// The tree of the thread's last call, with nothing on its stacks.
    static SPARE: Cell<Option<Box<JsonTree>>> = const { Cell::new(None) };
}

/// A container that is still being filled, by where its content starts on the stacks.
#[derive(Clone, Copy)]
struct Open {
    values: usize,
    /// `None` for a list.
    keys: Option<usize>,
}

struct JsonTree {
    output: Output,
    /// From the outermost in.
    open: Vec<Open>,
    keys: Vec<Cow<'static, str>>,
    values: Vec<Value>,
    /// Whether some object had a key with no value, as a `Serialize` that passes over an error can bring about.
    is_uneven: bool,
    templates: Templates,
}

impl Writer<'_> {
    pub(crate) fn json_tree(output: Output, write: &dyn Fn(&mut Writer<'_>)) -> Value {
        debug_assert!(output.is_json());
        let mut tree = SPARE.try_with(Cell::take).ok().flatten().unwrap_or_else(JsonTree::new);
        tree.output = output;
        write(&mut Writer::on_tree(output, &mut *tree));
        let top = tree.values.pop().unwrap_or_default();
        tree.clear();
        _ = SPARE.try_with(|spare| spare.set(Some(tree)));
        top
    }
}

#[inline]
fn clear<T>(stack: &mut Vec<T>) {
    if !stack.is_empty() || stack.capacity() > MOST_KEPT {
        *stack = Vec::new();
    }
}

impl JsonTree {
    #[cold]
    fn new() -> Box<Self> {
        Box::new(Self {
            output: Output::Json,
            open: Vec::new(),
            keys: Vec::new(),
            values: Vec::new(),
            is_uneven: false,
            templates: Templates::new(),
        })
    }

    #[inline]
    fn clear(&mut self) {
        clear(&mut self.open);
        clear(&mut self.keys);
        clear(&mut self.values);
    }

    #[inline(always)]
    fn put(&mut self, value: Value) {
        push(&mut self.values, value);
    }

    /// Takes the keys and the values from these places on off the stacks.
    #[inline]
    fn object(&mut self, first_key: usize, first_value: usize) -> Map<String, Value> {
        let first_key = first_key.min(self.keys.len());
        let first_value = first_value.min(self.values.len());
        let Some(map) = self.templates.filled(&self.keys[first_key..], &mut self.values[first_value..])
        else {
            return self.object_of_any_keys(first_key, first_value);
        };
        self.keys.truncate(first_key);
        self.values.truncate(first_value);
        map
    }

    /// Of a repeated key the last value stays.
    #[inline(never)]
    fn object_of_any_keys(&mut self, first_key: usize, first_value: usize) -> Map<String, Value> {
        let (keys, values) = (self.keys.drain(first_key..), self.values.drain(first_value..));
        self.is_uneven |= keys.len() != values.len();
        let entries = keys.map(Cow::into_owned).zip(values);
        if entries.len() >= MANY_ENTRIES {
            return entries.collect();
        }
        let mut map = Map::new();
        for (key, value) in entries {
            map.insert(key, value);
        }
        map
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
        self.put(Value::Bool(flag));
    }

    fn integer(&mut self, integer: Number) {
        match integer.0 {
            Numeral::Integer(small) => self.put(Value::Number(small.into())),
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
        self.put(Value::String(text.to_owned()));
    }

    #[inline(never)]
    fn verbatim(&mut self, value: Input) {
        self.put(value.into());
    }

    fn key(&mut self, key: &str) {
        push(&mut self.keys, Cow::Owned(key.to_owned()));
    }

    fn declared_key(&mut self, key: &'static str) {
        push(&mut self.keys, Cow::Borrowed(key));
    }

    fn key_from(&mut self, write: &mut dyn FnMut(&mut Writer<'_>)) {
        push(&mut self.keys, Cow::Owned(scalar_text(self.output, write)));
    }

    fn open_list(&mut self) {
        let open = Open { values: self.values.len(), keys: None };
        push(&mut self.open, open);
    }

    fn open_object(&mut self) {
        let open = Open { values: self.values.len(), keys: Some(self.keys.len()) };
        push(&mut self.open, open);
    }

    fn close(&mut self) {
        let Some(Open { values, keys }) = self.open.pop() else { return };
        let container = match keys {
            Some(keys) => Value::Object(self.object(keys, values)),
            None => Value::Array(self.values.split_off(values.min(self.values.len()))),
        };
        self.put(container);
    }

    fn begin_prefix(&mut self) -> usize {
        self.keys.len()
    }

    fn end_prefix(&mut self, start: usize, prefix: &str) {
        self.keys.iter_mut().skip(start).for_each(|key| *key = [prefix, key].concat().into());
    }

    fn serialized(&mut self, serialize: Serialize<'_>) -> Option<Result<(), Unwritable>> {
        let (open, keys, values) = (self.open.len(), self.keys.len(), self.values.len());
        self.is_uneven = false;
        let outcome = serialize(&mut Writer::on_tree(self.output, self));
        let is_one_value = !self.is_uneven
            && (self.open.len(), self.keys.len(), self.values.len()) == (open, keys, values + 1);
        if outcome.is_err() || !is_one_value {
            self.open.truncate(open);
            self.keys.truncate(keys);
            self.values.truncate(values);
        }
        (outcome.is_err() || is_one_value).then_some(outcome)
    }

    fn try_clone(&mut self, json: &Value) -> bool {
        self.put(json.clone());
        true
    }

    fn notes(&mut self) -> Option<&mut dyn Notes> {
        None
    }
}
