//! What a type is written to: JSON text, or a tree that the caller supplies. A model's code is compiled once for both.

mod marks;
mod prefix;
mod pretty;
mod serializer;
mod text;
mod tree;

use prefix::Prefixing;
pub use pretty::indent;
pub use serializer::{Serializer, Unwritable};
use tree::Tree;
pub use tree::{Note, NotedTree, Place, Remark, Step, Transcript, Wanted};

use crate::data::{Input, Key, Number, Numeral, Output, State};

pub struct Writer<'w> {
    pub(crate) output: Output,
    /// Every value is followed by a comma, which a closing bracket overwrites.
    written: Written,
    /// Takes each token in the place of the text.
    tree: Option<&'w mut dyn Tree>,
    next_object: NextObject,
    prefixing: Prefixing,
}

/// JSON text.
pub struct Written {
    pub text: String,
    /// Whether null stands in for a value that serde would refuse to write.
    pub has_gap: bool,
    /// Whether it is for storage, and may load as another value.
    pub is_in_doubt: bool,
    /// Whether it has raw JSON, or a number that serde_json may spell in another way if given an `i64`, a `u64` or an `f64`.
    pub has_own_spelling: bool,
}

impl Written {
    fn of(text: String) -> Self {
        Self { text, has_gap: false, is_in_doubt: false, has_own_spelling: false }
    }
}

/// Where the entries of the next object go.
#[derive(Clone, Copy, PartialEq)]
enum NextObject {
    /// Between braces of its own.
    Opens,
    /// Into the object that is open, as those of a flattened value do.
    Joins,
}

/// An object that is being written.
#[must_use]
pub struct Braces(NextObject);

impl<'w> Writer<'w> {
    fn on_tree(output: Output, tree: &'w mut dyn Tree) -> Self {
        let written = Written::of(String::new());
        Self { output, written, tree: Some(tree), next_object: NextObject::Opens, prefixing: Prefixing::Idle }
    }

    /// It writes JSON text, which `into_written` gives.
    #[inline]
    pub(crate) fn on_text(output: Output) -> Self {
        debug_assert!(output.is_json());
        let written = Written::of(String::with_capacity(text::FIRST_CAPACITY));
        Self { output, written, tree: None, next_object: NextObject::Opens, prefixing: Prefixing::Idle }
    }

    /// The JSON text that `write` writes for a client.
    pub(crate) fn json_text(write: &dyn Fn(&mut Writer<'_>)) -> String {
        let mut writer = Writer::on_text(Output::Json);
        write(&mut writer);
        writer.into_written().text
    }

    #[inline]
    pub(crate) fn into_written(mut self) -> Written {
        text::drop_comma(&mut self.written.text);
        self.written
    }

    #[inline]
    pub fn output(&self) -> Output {
        self.output
    }

    #[inline]
    pub(crate) fn is_text(&self) -> bool {
        self.tree.is_none()
    }

    #[inline]
    pub fn null(&mut self) {
        match &mut self.tree {
            None => text::push(&mut self.written.text, "null,"),
            Some(tree) => tree.null(),
        }
    }

    /// Stands in for a value that cannot be written.
    pub(crate) fn gap(&mut self) {
        self.note_gap();
        self.null_unless_inlining();
    }

    pub(crate) fn note_gap(&mut self) {
        self.written.has_gap = true;
    }

    pub fn null_unless_inlining(&mut self) {
        if !self.is_inlining() {
            self.null();
        }
    }

    pub(crate) fn undefined_unless_inlining(&mut self) {
        if !self.is_inlining() {
            self.undefined();
        }
    }

    pub(crate) fn undefined(&mut self) {
        match &mut self.tree {
            Some(tree) if !self.output.is_json() => tree.undefined(),
            _ => self.null(),
        }
    }

    #[inline]
    pub(crate) fn bool(&mut self, flag: bool) {
        match &mut self.tree {
            None if flag => text::push(&mut self.written.text, "true,"),
            None => text::push(&mut self.written.text, "false,"),
            Some(tree) => tree.bool(flag),
        }
    }

    #[inline]
    pub(crate) fn integer(&mut self, integer: impl itoa::Integer + Into<Number>) {
        if size_of_val(&integer) > size_of::<u64>() {
            self.written.has_own_spelling |= !integer.into().0.fits_json();
        }
        match &mut self.tree {
            None => text::token(&mut self.written.text, itoa::Buffer::new().format(integer)),
            Some(tree) => tree.integer(integer.into()),
        }
    }

    #[inline]
    pub(crate) fn float(&mut self, float: impl zmij::Float + Into<f64> + Into<Number> + Copy) {
        if !Into::<f64>::into(float).is_finite() && self.output.is_json() {
            return self.non_finite(float.into());
        }
        if size_of_val(&float) < size_of::<f64>() {
            self.written.has_own_spelling |= !text::is_spelled_as_f64(float.into());
        }
        match &mut self.tree {
            None => text::token(&mut self.written.text, zmij::Buffer::new().format_finite(float)),
            Some(tree) => tree.number(float.into()),
        }
    }

    pub(crate) fn number(&mut self, numeral: Numeral<'_>) {
        match (&numeral, &mut self.tree) {
            (Numeral::Integer(integer), _) => self.integer(*integer),
            (Numeral::Float(float), _) => self.float(*float),
            (Numeral::Text(digits), None) => {
                self.written.has_own_spelling = true;
                text::token(&mut self.written.text, digits)
            }
            (Numeral::Text(digits), Some(_)) if self.output.is_for_storage() && !numeral.fits_json() => {
                self.mark_json(digits)
            }
            (Numeral::Text(_), Some(tree)) => tree.number(numeral.into_number()),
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

    #[inline(never)]
    pub(crate) fn string(&mut self, string: &str) {
        match &mut self.tree {
            None => text::string(&mut self.written.text, string, "\","),
            Some(tree) => tree.text(string),
        }
    }

    /// Writes ASCII that needs no escapes, as text.
    #[cfg(feature = "chrono")]
    #[inline]
    pub(crate) fn ascii(&mut self, ascii: &[u8]) {
        let ascii = str::from_utf8(ascii).unwrap_or_default();
        match &mut self.tree {
            None => {
                self.written.text.push('"');
                self.written.text.push_str(ascii);
                self.written.text.push_str("\",");
            }
            Some(tree) => tree.text(ascii),
        }
    }

    /// Hands a tree of `Value`s a clone of `json`, and says whether it has. For any other output it writes nothing.
    #[inline]
    pub(crate) fn try_clone(&mut self, json: &serde_json::Value) -> bool {
        let is_as_it_is = self.output == Output::Json && !self.is_inlining();
        self.tree.as_mut().is_some_and(|tree| is_as_it_is && tree.try_clone(json))
    }

    /// Writes a tree as it is. A cstruct keeps its scalars, which no type would convert back.
    pub(crate) fn input(&mut self, input: &Input) {
        match (input, &mut self.tree) {
            (Input::Bool(_) | Input::Number(_), Some(tree)) if self.output.is_cstruct() => {
                tree.verbatim(input.clone())
            }
            (Input::Undefined, _) if self.output.is_for_storage() => self.mark_state(State::Undefined),
            (Input::Undefined, _) => self.undefined(),
            (Input::Null, _) => self.null(),
            (Input::Bool(flag), _) => self.bool(*flag),
            (Input::Number(number), _) => self.number(number.0.borrowed()),
            (Input::String(string), _) => self.string(string),
            (Input::Array(items), _) => {
                self.begin_list();
                items.iter().for_each(|item| self.input(item));
                self.end_list();
            }
            (Input::Object(entries), _) => {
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
        match &mut self.tree {
            None => text::push(&mut self.written.text, "["),
            Some(tree) => tree.open_list(),
        }
    }

    #[inline]
    pub fn end_list(&mut self) {
        self.close("],");
    }

    #[inline]
    pub fn begin_object(&mut self) -> Braces {
        let object = self.next_object;
        self.open_object();
        Braces(object)
    }

    #[inline(never)]
    fn open_object(&mut self) {
        match &mut self.tree {
            _ if self.next_object == NextObject::Joins => self.next_object = NextObject::Opens,
            None => text::push(&mut self.written.text, "{"),
            Some(tree) => tree.open_object(),
        }
    }

    #[inline(never)]
    pub fn end_object(&mut self, Braces(object): Braces) {
        if object == NextObject::Opens {
            self.close("},");
        }
    }

    #[inline]
    fn close(&mut self, closer: &str) {
        match &mut self.tree {
            None => text::close(&mut self.written.text, closer),
            Some(tree) => tree.close(),
        }
    }

    /// Has `write` put the entries of its object into the one that is open.
    pub(crate) fn inlined(&mut self, write: impl FnOnce(&mut Self)) {
        self.next_object = NextObject::Joins;
        write(self);
        self.next_object = NextObject::Opens;
    }

    #[inline]
    pub(crate) fn is_inlining(&self) -> bool {
        self.next_object == NextObject::Joins
    }

    /// Writes an entry that is always the same, as serde's `tag` on a struct asks.
    pub fn constant_entry(&mut self, key: &str, text: &str) {
        if matches!(self.output, Output::Json | Output::TrustedJson) {
            // No field reads it, so a map may, or `deny` may refuse it.
            self.doubt();
            self.key(key);
            self.string(text);
        }
    }

    #[inline]
    pub(crate) fn key(&mut self, key: &str) {
        if self.output.is_for_storage() { self.stored_key(key) } else { self.key_as_is(key) }
    }

    /// As `key`, for a name in the program's code.
    #[inline]
    fn static_key(&mut self, key: &'static str) {
        match &mut self.tree {
            Some(tree) if !self.output.is_for_storage() => tree.declared_key(key),
            _ => self.key(key),
        }
    }

    #[inline(never)]
    fn key_as_is(&mut self, key: &str) {
        match &mut self.tree {
            None => text::string(&mut self.written.text, key, "\":"),
            Some(tree) => tree.key(key),
        }
    }

    /// As `key_from`, for a key that is text.
    #[inline]
    pub(crate) fn text_key(&mut self, key: &str) {
        if self.output.is_for_storage() { self.stored_text_key(key) } else { self.key_as_is(key) }
    }

    #[inline(never)]
    fn stored_text_key(&mut self, key: &str) {
        self.key_from(|writer| writer.string(key));
    }

    /// Writes, as a key, the scalar that `write` writes.
    #[inline]
    pub(crate) fn key_from(&mut self, mut write: impl FnMut(&mut Writer<'_>)) {
        if let Some(tree) = &mut self.tree {
            return tree.key_from(&mut write);
        }
        let start = self.written.text.len();
        write(self);
        text::value_to_key(&mut self.written.text, start);
        if self.output.is_for_storage() {
            self.doubt_marks_since(start);
        }
    }

    #[inline(always)]
    pub(crate) fn declared_key(&mut self, key: &Key) {
        match key.quoted_text {
            // Copying a fixed size and cutting back is quicker than copying an unknown one.
            quoted if quoted.len() == 32 && self.is_text() => {
                let end = self.written.text.len() + key.quoted_len();
                self.written.text.push_str(quoted);
                self.written.text.truncate(end);
            }
            _ => self.other_declared_key(key),
        }
    }

    #[inline(never)]
    fn other_declared_key(&mut self, key: &Key) {
        match &mut self.tree {
            Some(tree) => tree.declared_key(key.name),
            None => self.unusual_declared_key(key),
        }
    }

    /// For one that is long, or needs escapes.
    #[inline(never)]
    fn unusual_declared_key(&mut self, key: &Key) {
        if key.quoted_text.is_empty() {
            self.key(key.name)
        } else {
            self.written.text.push_str(key.quoted_text)
        }
    }

    /// Writes the name of `key` as a value.
    #[inline(never)]
    pub(crate) fn declared_name(&mut self, key: &Key) {
        match key.quoted_text {
            quoted if quoted.len() == 32 && self.is_text() => {
                let end = self.written.text.len() + key.quoted_len() - ":".len();
                self.written.text.push_str(quoted);
                self.written.text.truncate(end);
                text::push(&mut self.written.text, ",");
            }
            _ => self.string(key.name),
        }
    }

    /// Writes a key with null or undefined for its value.
    pub(crate) fn state_entry(&mut self, key: &Key, state: State) {
        debug_assert!(state != State::Missing);
        self.declared_key(key);
        if state == State::Null { self.null() } else { self.undefined() }
    }
}

impl Input {
    fn to_compact_json(&self) -> String {
        Writer::json_text(&|writer| writer.input(self))
    }
}

/// As compact JSON, or indented with `{:#}`.
impl std::fmt::Display for Input {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let text = self.to_compact_json();
        f.write_str(&if f.alternate() { indent(text) } else { text })
    }
}
