//! Writes what JSON text would say as a flat list of steps, from which a serializer is fed with nothing to parse.

use std::borrow::Cow;

use super::{Exact, Notes, Tree, Writer};
use crate::data::{Found, Input, Limits, Number, Numeral, Output, Settings};
use crate::errors::Error;
use crate::wire::roomy::{push, roomy};
use crate::wire::{Cursor, ListForm, OpenList, Stopped, Token, Unwritable};

/// A part of a transcript's text.
#[derive(Clone, Copy)]
pub struct Span(usize, usize);

/// A key, a scalar, or the start of a container. An object's keys and values take turns.
#[derive(Clone, Copy)]
pub enum Step {
    Null,
    Bool(bool),
    Integer(i64),
    Float(f64),
    /// A number in JSON's grammar.
    Digits(Span),
    Text(Span),
    Declared(&'static str),
    /// A whole value, as the JSON text of a `RawValue`.
    Json(Span),
    List(Size),
    Object(Size),
    /// A container that is still being filled, with how far its holder had come.
    Open(Container, Filling),
}

#[derive(Clone, Copy)]
pub struct Size {
    /// The count of the steps inside it.
    pub inside: usize,
    /// The count of its own keys and values.
    pub own: usize,
}

/// A container that is being filled.
#[derive(Clone, Copy)]
pub struct Filling {
    /// The place of the first step inside it, which is 0 for none.
    start: usize,
    /// How many steps are inside the containers that it holds.
    nested: usize,
}

#[derive(Clone, Copy)]
pub enum Container {
    List,
    Object,
}

impl Step {
    /// How many of the steps that follow it are inside it.
    #[inline]
    pub fn inside(&self) -> usize {
        if let Self::List(size) | Self::Object(size) = self { size.inside } else { 0 }
    }
}

pub struct Transcript {
    steps: Vec<Step>,
    text: String,
    /// The innermost.
    open: Filling,
    has_gap: bool,
}

impl Transcript {
    fn new() -> Self {
        Self {
            steps: roomy(),
            text: String::with_capacity(512),
            open: Filling { start: 0, nested: 0 },
            has_gap: false,
        }
    }

    /// Of what `write` writes for a client.
    pub fn of(write: &dyn Fn(&mut Writer<'_>)) -> Result<Self, Unwritable> {
        let mut transcript = Self::new();
        transcript.take_down(write);
        if transcript.has_gap || transcript.open.start != 0 { Err(Unwritable) } else { Ok(transcript) }
    }

    pub fn of_json(text: &str) -> Result<Self, Error> {
        let mut transcript = Self::new();
        let mut cursor =
            Cursor::on_text(text, &Settings::new(Limits { depth: usize::MAX, ..Limits::DEFAULT }));
        match transcript.copy(&mut cursor).and_then(|()| cursor.finish()) {
            Ok(()) => Ok(transcript),
            Err(stopped) => Err(cursor.error(stopped)),
        }
    }

    #[inline]
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    #[inline]
    pub fn text_at(&self, Span(start, end): Span) -> &str {
        &self.text[start..end]
    }

    /// `None` if `step` is no text.
    #[inline]
    pub fn text_of(&self, step: &Step) -> Option<&str> {
        match *step {
            Step::Declared(text) => Some(text),
            Step::Text(span) => Some(self.text_at(span)),
            _ => None,
        }
    }

    fn take_down<T>(&mut self, write: impl FnOnce(&mut Writer<'_>) -> T) -> T {
        let mut writer = Writer::on_tree(Output::Json, self);
        let outcome = write(&mut writer);
        let has_gap = writer.written.has_gap;
        self.has_gap |= has_gap;
        outcome
    }

    #[inline(always)]
    fn add(&mut self, step: Step) {
        push(&mut self.steps, step);
    }

    #[inline]
    fn add_text(&mut self, text: &str, step: impl FnOnce(Span) -> Step) {
        let start = self.text.len();
        self.add(step(Span(start, start + text.len())));
        self.text.push_str(text);
    }

    #[inline]
    fn add_number(&mut self, number: Numeral<'_>) {
        match number {
            Numeral::Integer(integer) => self.add(Step::Integer(integer)),
            Numeral::Float(float) => self.add(Step::Float(float)),
            Numeral::Text(digits) => self.add_digits(digits),
        }
    }

    #[inline(never)]
    fn add_digits(&mut self, digits: Cow<'_, str>) {
        self.add_text(&digits, Step::Digits);
    }

    #[inline]
    fn begin(&mut self, container: Container) {
        let holder = std::mem::replace(&mut self.open, Filling { start: self.steps.len() + 1, nested: 0 });
        self.add(Step::Open(container, holder));
    }

    /// Adds the value that `cursor` stands on.
    fn copy(&mut self, cursor: &mut Cursor<'_>) -> Result<(), Stopped> {
        if cursor.found() == Found::Object {
            let mut object = cursor.open_object()?;
            self.open_object();
            while let Some(key) = cursor.next_key(&mut object)? {
                self.key(&key.name);
                self.copy(cursor)?;
                cursor.end_entry(&mut object)?;
            }
            self.close();
        } else if cursor.found() == Found::List {
            let mut list = OpenList::NONE;
            cursor.open_list(&mut list, ListForm::Listed)?;
            self.open_list();
            while cursor.next_item(&mut list)? {
                self.copy(cursor)?;
            }
            self.close();
        } else {
            match cursor.token()? {
                Token::Bool(flag) => self.bool(flag),
                Token::Number(number) => self.add_number(number),
                Token::Text(text) => self.text(&text),
                _ => self.null(),
            }
        }
        Ok(())
    }
}

impl Tree for Transcript {
    fn null(&mut self) {
        self.add(Step::Null);
    }

    fn undefined(&mut self) {
        self.null();
    }

    fn bool(&mut self, flag: bool) {
        self.add(Step::Bool(flag));
    }

    fn integer(&mut self, integer: Number) {
        self.number(integer);
    }

    fn number(&mut self, number: Number) {
        self.add_number(number.0);
    }

    fn text(&mut self, text: &str) {
        self.add_text(text, Step::Text);
    }

    fn verbatim(&mut self, value: Input) {
        self.take_down(|writer| writer.input(&value));
    }

    fn key(&mut self, key: &str) {
        self.text(key);
    }

    fn declared_key(&mut self, key: &'static str) {
        self.add(Step::Declared(key));
    }

    fn key_from(&mut self, write: &mut dyn FnMut(&mut Writer<'_>)) {
        let (start, open) = (self.steps.len(), self.open);
        self.take_down(&mut *write);
        match self.steps[start..] {
            [Step::Text(_)] => {}
            [Step::Digits(span)] => self.steps[start] = Step::Text(span),
            [Step::Integer(integer)] => {
                self.steps.truncate(start);
                self.key(itoa::Buffer::new().format(integer));
            }
            [Step::Bool(flag)] => self.steps[start] = Step::Declared(if flag { "true" } else { "false" }),
            // Only text knows how any other is spelled: an `f32` is not as the `f64` of the same digits.
            _ => {
                self.steps.truncate(start);
                self.open = open;
                let mut writer = Writer::on_text(Output::Json);
                write(&mut writer);
                self.key(&writer.into_written().text);
            }
        }
    }

    fn open_list(&mut self) {
        self.begin(Container::List);
    }

    fn open_object(&mut self) {
        self.begin(Container::Object);
    }

    fn close(&mut self) {
        if let Some([step, inside @ ..]) = self.steps.get_mut(self.open.start.wrapping_sub(1)..)
            && let Step::Open(container, holder) = *step
        {
            let size = Size { inside: inside.len(), own: inside.len() - self.open.nested };
            self.open = Filling { nested: holder.nested + size.inside, ..holder };
            *step = match container {
                Container::List => Step::List(size),
                Container::Object => Step::Object(size),
            };
        }
    }

    fn begin_prefix(&mut self) -> usize {
        self.steps.len()
    }

    fn end_prefix(&mut self, mut place: usize, prefix: &str) {
        while let Some([key, value, ..]) = self.steps.get_mut(place..) {
            let start = self.text.len();
            self.text.push_str(prefix);
            match *key {
                Step::Declared(name) => self.text.push_str(name),
                Step::Text(Span(from, to)) => self.text.extend_from_within(from..to),
                _ => self.has_gap = true,
            }
            *key = Step::Text(Span(start, self.text.len()));
            place += 2 + value.inside();
        }
    }

    fn notes(&mut self) -> Option<&mut dyn Notes> {
        None
    }

    fn exact(&mut self) -> Option<&mut dyn Exact> {
        Some(self)
    }
}

impl Exact for Transcript {
    fn all_or_nothing(
        &mut self,
        write: &dyn Fn(&mut Writer<'_>) -> Result<(), Unwritable>,
    ) -> Result<(), Unwritable> {
        let (start, open) = (self.steps.len(), self.open);
        self.take_down(write).inspect_err(|Unwritable| {
            self.steps.truncate(start);
            self.open = open;
        })
    }

    fn raw_json(&mut self, text: &str) {
        self.add_text(text, Step::Json);
    }
}
