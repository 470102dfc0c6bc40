//! One writer for JSON text and for trees, so that a model's code is compiled once.

mod notes;
mod prefix;
mod pretty;
mod serializer;
mod text;
mod tree;

use std::any::Any;

pub use notes::{Note, NotedTree, Place, Remark};
pub use pretty::indent;
use serde_json::Value;
pub use serializer::{Serializer, Unwritable};
use tree::Open;

use crate::data::{Input, Key, Number, Numeral, Output, State};

pub struct Writer {
    pub(crate) output: Output,
    /// Whether a cstruct is for the inputs of a page, which hold a time only to the millisecond.
    pub(crate) fills_inputs: bool,
    /// Whether JSON has the write-only fields too.
    pub(crate) shows_secrets: bool,
    notes: Vec<(Place, Note)>,
    /// The JSON text. Every value is followed by a comma, which a closing bracket overwrites.
    text: String,
    /// Empty when text is written.
    open: Vec<Open>,
    /// Set while a flattened value is written, whose braces are left out.
    inline: bool,
    pub(crate) left_out: Vec<LeftOut>,
    /// Whether null stands in for a value that serde would refuse to write.
    has_gap: bool,
}

/// JSON text.
pub struct Written {
    pub text: String,
    pub has_gap: bool,
}

/// A clone of a read-only value, which `Output::Writable` has left out.
pub struct LeftOut {
    /// How many containers stand around its object.
    pub depth: usize,
    pub key: &'static str,
    pub value: Box<dyn Any>,
}

/// An object that is being written.
#[must_use]
pub struct Braces {
    written: bool,
}

impl Writer {
    #[inline]
    fn new(output: Output, text: String, open: Vec<Open>) -> Self {
        Self {
            output,
            fills_inputs: false,
            shows_secrets: false,
            notes: Vec::new(),
            text,
            open,
            inline: false,
            left_out: Vec::new(),
            has_gap: false,
        }
    }

    /// Not generic, so that it is compiled once.
    pub(crate) fn json_text(write: &dyn Fn(&mut Self)) -> Written {
        let mut writer = Self::new(Output::Json, String::with_capacity(text::FIRST_CAPACITY), Vec::new());
        write(&mut writer);
        writer.text.pop();
        Written { text: writer.text, has_gap: writer.has_gap }
    }

    #[inline]
    pub(crate) fn tree(output: Output, mut write: impl FnMut(&mut Self)) -> Input {
        Self::tree_of(output, &mut write)
    }

    fn tree_of(output: Output, write: &mut dyn FnMut(&mut Self)) -> Input {
        let mut writer = Self::new(output, String::new(), vec![Open::List(Vec::new())]);
        write(&mut writer);
        match writer.open.pop() {
            Some(Open::List(mut top)) => top.pop().unwrap_or_default(),
            _ => Input::Undefined,
        }
    }

    pub(crate) fn json_tree(write: &dyn Fn(&mut Self)) -> Value {
        let mut open = Vec::with_capacity(8);
        open.push(Open::JsonList(Vec::new()));
        let mut writer = Self::new(Output::Json, String::new(), open);
        write(&mut writer);
        match writer.open.pop() {
            Some(Open::JsonList(mut top)) => top.pop().unwrap_or_default(),
            _ => Value::Null,
        }
    }

    #[inline]
    pub(crate) fn is_text(&self) -> bool {
        self.open.is_empty()
    }

    #[inline(never)]
    fn put_number(&mut self, number: Number) {
        if let (Numeral::Float(float), true) = (&number.0, self.is_json_tree()) {
            return self.put_json((*float).into());
        }
        self.put(match self.output {
            Output::Cstruct => number.0.canonical().unwrap_or_else(|| number.to_string()).into(),
            _ => number.into(),
        });
    }

    #[inline]
    pub fn null(&mut self) {
        if self.is_text() { self.text.push_str("null,") } else { self.put(Input::Null) }
    }

    /// Stands in for a value that cannot be written.
    pub(crate) fn gap(&mut self) {
        self.has_gap = true;
        self.null_unless_inlining();
    }

    pub fn null_unless_inlining(&mut self) {
        if !self.inline {
            self.null();
        }
    }

    pub(crate) fn undefined_unless_inlining(&mut self) {
        if !self.inline {
            self.undefined();
        }
    }

    pub(crate) fn undefined(&mut self) {
        if self.output == Output::Json { self.null() } else { self.put(Input::Undefined) }
    }

    #[inline]
    pub(crate) fn bool(&mut self, flag: bool) {
        match (self.is_text(), flag) {
            (true, true) => self.text.push_str("true,"),
            (true, false) => self.text.push_str("false,"),
            _ if self.output == Output::Cstruct => self.put(flag.to_string().into()),
            _ => self.put(flag.into()),
        }
    }

    #[inline]
    pub(crate) fn integer(&mut self, integer: impl itoa::Integer + Into<Number>) {
        if self.is_text() {
            text::token(&mut self.text, itoa::Buffer::new().format(integer));
        } else {
            self.put_integer(integer.into());
        }
    }

    /// As a float in a `serde_json::Value`, a wide integer could not be told from a rounded one.
    #[inline(never)]
    fn put_integer(&mut self, integer: Number) {
        match integer.0 {
            Numeral::Integer(small) if self.is_json_tree() => self.put_json(small.into()),
            Numeral::Text(ref digits)
                if self.output == Output::Json && integer.0.to_json().is_some_and(|json| json.is_f64()) =>
            {
                self.put(digits.as_ref().into());
            }
            _ => self.put_number(integer),
        }
    }

    #[inline]
    pub(crate) fn float(&mut self, float: impl zmij::Float + Into<f64> + Into<Number> + Copy) {
        let finite = Into::<f64>::into(float).is_finite();
        if !finite && self.output == Output::Json {
            self.null();
        } else if self.is_text() {
            text::token(&mut self.text, zmij::Buffer::new().format_finite(float));
        } else {
            self.put_number(float.into());
        }
    }

    pub(crate) fn number(&mut self, numeral: Numeral<'_>) {
        match numeral {
            Numeral::Integer(integer) => self.integer(integer),
            Numeral::Float(float) => self.float(float),
            Numeral::Text(digits) if self.is_text() => text::token(&mut self.text, &digits),
            Numeral::Text(_) => self.put_number(numeral.into_number()),
        }
    }

    /// Writes `units / 10^places`, exactly.
    pub(crate) fn fixed_point(&mut self, units: i128, places: u32) {
        match i64::try_from(units / 10i128.pow(places)) {
            Ok(whole) if units % 10i128.pow(places) == 0 => self.integer(whole),
            _ => {
                let exact = Numeral::Text(format!("{units}e-{places}").into());
                self.number(exact.canonical().map_or(exact, |text| Numeral::Text(text.into())));
            }
        }
    }

    #[inline]
    pub(crate) fn string(&mut self, string: &str) {
        if self.is_text() { text::string(&mut self.text, string, "\",") } else { self.put_text(string) }
    }

    /// Writes ASCII that needs no escapes, as text.
    #[cfg(feature = "chrono")]
    #[inline]
    pub(crate) fn ascii(&mut self, ascii: &[u8]) {
        let ascii = str::from_utf8(ascii).unwrap_or_default();
        if self.is_text() {
            self.text.push('"');
            self.text.push_str(ascii);
            self.text.push_str("\",");
        } else {
            self.put_text(ascii);
        }
    }

    /// Writes a tree as it is. A cstruct keeps its scalars, which no type would convert back.
    pub(crate) fn input(&mut self, input: &Input) {
        match input {
            Input::Undefined => self.undefined(),
            Input::Null => self.null(),
            Input::Bool(_) | Input::Number(_) if self.output == Output::Cstruct => self.put(input.clone()),
            Input::Bool(flag) => self.bool(*flag),
            Input::Number(number) => self.number(number.0.borrowed()),
            Input::String(string) => self.string(string),
            Input::Array(items) => {
                self.begin_list();
                items.iter().for_each(|item| self.input(item));
                self.end_list();
            }
            Input::Object(entries) => {
                let braces = self.begin_object();
                for (key, value) in entries {
                    if !value.is_undefined() || self.output != Output::Json {
                        self.key(key);
                        self.input(value);
                    }
                }
                self.end_object(braces);
            }
        }
    }

    #[inline]
    pub fn begin_list(&mut self) {
        if self.is_text() { self.text.push('[') } else { self.open_list() }
    }

    #[inline]
    pub fn end_list(&mut self) {
        self.close("],");
    }

    #[inline(never)]
    pub fn begin_object(&mut self) -> Braces {
        if std::mem::take(&mut self.inline) {
            return Braces { written: false };
        }
        if self.is_text() {
            self.text.push('{')
        } else {
            self.open_object()
        }
        Braces { written: true }
    }

    #[inline(never)]
    pub fn end_object(&mut self, braces: Braces) {
        if braces.written {
            self.close("},");
        }
    }

    #[inline]
    fn close(&mut self, closer: &str) {
        if self.is_text() {
            self.text.truncate(self.text.len() - usize::from(self.text.as_bytes().last() == Some(&b',')));
            self.text.push_str(closer);
        } else {
            self.close_node();
        }
    }

    /// Has `write` put the entries of its object into the one that is open.
    pub(crate) fn inlined(&mut self, write: impl FnOnce(&mut Self)) {
        self.inline = true;
        write(self);
        self.inline = false;
    }

    pub(crate) fn leave_out(&mut self, key: &Key, value: Box<dyn Any>) {
        self.left_out.push(LeftOut { depth: self.open.len() - 2, key: key.name, value });
    }

    pub(crate) fn is_inlining(&self) -> bool {
        self.inline
    }

    /// Writes an entry that is always the same, as serde's `tag` on a struct asks.
    pub fn constant_entry(&mut self, key: &str, text: &str) {
        if self.output == Output::Json {
            self.key(key);
            self.string(text);
        }
    }

    pub(crate) fn key(&mut self, key: &str) {
        if self.is_text() { text::string(&mut self.text, key, "\":") } else { self.put_key(key) }
    }

    /// Writes, as a key, the scalar that `write` writes.
    #[inline]
    pub(crate) fn key_from(&mut self, mut write: impl FnMut(&mut Self)) {
        if self.is_text() {
            let start = self.text.len();
            write(self);
            text::value_to_key(&mut self.text, start);
        } else {
            let output = if self.output.is_for_copying() { self.output } else { Output::Json };
            self.key(&Self::scalar_text(output, write));
        }
    }

    pub(crate) fn key_text(write: impl FnMut(&mut Self)) -> String {
        Self::scalar_text(Output::Json, write)
    }

    fn scalar_text(output: Output, write: impl FnMut(&mut Self)) -> String {
        match Self::tree(output, write) {
            Input::String(text) => text,
            other => other.to_string(),
        }
    }

    #[inline(always)]
    pub(crate) fn declared_key(&mut self, key: &Key) {
        match key.quoted_text {
            // Copying a fixed size and cutting back is quicker than copying an unknown one.
            quoted if quoted.len() == 32 && self.is_text() => {
                let end = self.text.len() + key.quoted_len();
                self.text.push_str(quoted);
                self.text.truncate(end);
            }
            quoted if quoted.len() > 32 && self.is_text() => self.text.push_str(quoted),
            _ => self.declared_key_in_full(key.name),
        }
    }

    /// Writes a key with a state for its value, or nothing for a missing one.
    #[inline]
    pub(crate) fn state_entry(&mut self, key: &Key, state: State) {
        if state != State::Missing {
            self.declared_key(key);
            if state == State::Null { self.null() } else { self.undefined() }
        }
    }
}

/// As compact JSON, or indented with `{:#}`.
impl std::fmt::Display for Input {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let text = Writer::json_text(&|writer| writer.input(self)).text;
        f.write_str(&if f.alternate() { indent(&text) } else { text })
    }
}
