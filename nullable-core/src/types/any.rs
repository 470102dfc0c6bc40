//! The types that hold any JSON: `Input`, and serde_json's `Value` and `Map`.

use std::collections::HashMap;

use serde_json::Value as Json;

use super::{Flaw, Kind, Style, Value, accept_any_context, float};
use crate::errors::faults::{self, Expected, Found};
use crate::errors::{Error, Failed, Hop};
use crate::input::{Input, Numeral, Object};
use crate::model::{KeyVisit, ObjectKey, Record};
use crate::reader::{ListForm, Purpose, Reader, Token};
use crate::shape::Shape;
use crate::writer::{Output, Writer};

/// What `Input` and `Value` have in common, for reading.
trait Tree: Sized {
    type Entries: Default;

    fn leaf(token: Token<'_>) -> Result<Self, Flaw>;
    fn list(items: Vec<Self>) -> Self;
    fn object(entries: Self::Entries) -> Self;
    fn insert(entries: &mut Self::Entries, key: &str, value: Self, found: Found) -> Result<(), Flaw>;
}

impl Tree for Input {
    type Entries = Object;

    fn leaf(token: Token<'_>) -> Result<Self, Flaw> {
        Ok(match token {
            Token::Null => Self::Null,
            Token::Bool(flag) => Self::Bool(flag),
            Token::Number(number) => Self::Number(number.into_number()),
            Token::Text(text) => Self::String(text.into_owned()),
            Token::Missing | Token::Undefined | Token::List | Token::Object => Self::Undefined,
        })
    }

    fn list(items: Vec<Self>) -> Self {
        Self::Array(items)
    }

    fn object(entries: Object) -> Self {
        Self::Object(entries)
    }

    fn insert(entries: &mut Object, key: &str, value: Self, _: Found) -> Result<(), Flaw> {
        entries.0.push((key.to_owned(), value));
        Ok(())
    }
}

fn inexact() -> Error {
    faults::unreadable(Expected("number", "a number that a JSON value can hold"), Found::Number, "")
}

impl Tree for Json {
    type Entries = serde_json::Map<String, Json>;

    fn leaf(token: Token<'_>) -> Result<Self, Flaw> {
        match token {
            Token::Number(number) => number.to_json().map(Self::Number).ok_or(inexact),
            token => Input::leaf(token).map(Self::from),
        }
    }

    fn list(items: Vec<Self>) -> Self {
        Self::Array(items)
    }

    fn object(entries: Self::Entries) -> Self {
        Self::Object(entries)
    }

    fn insert(entries: &mut Self::Entries, key: &str, value: Self, found: Found) -> Result<(), Flaw> {
        if found != Found::Undefined && entries.insert(key.to_owned(), value).is_some() {
            return Err(faults::duplicate_field);
        }
        Ok(())
    }
}

/// Reads a tree as it is. Faults are reported, and what is left of the tree is given all the same.
fn read_tree<T: Tree>(reader: &mut Reader<'_>) -> Result<T, Failed> {
    match reader.found() {
        Found::List => {
            let (mut items, mut index) = (Vec::new(), 0);
            reader.items(ListForm::Listed, |reader| {
                items.extend(reader.within(|| Hop::index(index), read_tree)?);
                index += 1;
                Ok(())
            })?;
            Ok(T::list(items))
        }
        Found::Object => read_entries::<T>(reader).map(T::object),
        _ => T::leaf(reader.token()?).map_err(|flaw| reader.report.add(flaw)),
    }
}

/// The value here as it was sent. The reader does not move.
pub(crate) fn peek_tree(reader: &mut Reader<'_>) -> Option<Input> {
    let start = reader.checkpoint();
    let tree = reader.attempt(read_tree);
    reader.rewind(start);
    tree
}

fn read_entries<T: Tree>(reader: &mut Reader<'_>) -> Result<T::Entries, Failed> {
    let mut entries = T::Entries::default();
    reader.open_entries(&mut |reader, key| {
        let entry = |reader: &mut Reader<'_>| {
            let (found, value) = (reader.found(), read_tree(reader)?);
            T::insert(&mut entries, &key.name, value, found).map_err(|flaw| reader.report.add(flaw))
        };
        reader.within(|| Hop::key(&key.name, 0), entry).map(drop)
    })?;
    Ok(entries)
}

/// RFC 7396, on trees.
fn merge_patch(target: Input, patch: Input) -> Input {
    let Input::Object(changes) = patch else { return patch };
    let stored = if let Input::Object(stored) = target { stored } else { Object::new() };
    let mut entries: Vec<_> = stored.into_iter().map(|(key, value)| (key, Some(value))).collect();
    let mut positions: HashMap<_, _> = entries.iter().map(|entry| entry.0.clone()).zip(0..).collect();
    for (key, change) in changes.into_iter().filter(|(_, change)| !change.is_undefined()) {
        let position = *positions.entry(key).or_insert_with_key(|key| {
            entries.push((key.clone(), None));
            entries.len() - 1
        });
        let stored = entries[position].1.take().unwrap_or_default();
        entries[position].1 = (!change.is_null()).then(|| merge_patch(stored, change));
    }
    Input::Object(entries.into_iter().filter_map(|(key, value)| Some((key, value?))).collect())
}

fn assign(target: &mut Input, reader: &mut Reader<'_>) -> Result<(), Failed> {
    let Some(segment) = reader.turn() else { return reader.replace(target, read_tree) };
    let step = |reader: &mut Reader<'_>| match (target, segment.to_index()) {
        (Input::Array(items), Some(index)) if index < items.len() => assign(&mut items[index], reader),
        (Input::Object(entries), _) => match entries.get_mut(&segment.to_key()) {
            Some(value) => assign(value, reader),
            None if reader.route.is_empty() => {
                entries.insert(segment.to_key(), read_tree::<Input>(reader)?);
                Ok(())
            }
            None => Err(reader.dead_end()),
        },
        _ => Err(reader.dead_end()),
    };
    reader.within(|| Hop::of(segment), step)?.ok_or(Failed)
}

fn holds_non_finite(input: &Input) -> bool {
    match input {
        Input::Number(number) => matches!(number.0, Numeral::Float(float) if !float.is_finite()),
        Input::Array(items) => items.iter().any(holds_non_finite),
        Input::Object(entries) => entries.iter().any(|(_, value)| holds_non_finite(value)),
        _ => false,
    }
}

impl Value for Input {
    const KIND: Kind = Kind::Any;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);

    fn read(reader: &mut Reader<'_>, _: &Style) -> Result<Self, Failed> {
        let tree = read_tree(reader)?;
        Ok(if reader.purpose == Purpose::Patch { merge_patch(Self::Null, tree) } else { tree })
    }

    fn write(&self, writer: &mut Writer, _: &Style) {
        writer.input(self);
    }

    fn shape(_: &Style) -> Shape {
        Shape::Any
    }

    fn takes_null() -> bool {
        true
    }

    fn has_keys(&self) -> bool {
        self.as_object().is_some()
    }

    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.as_object().into_iter().flatten().for_each(|(key, _)| visit(ObjectKey::Free(key)));
    }

    fn flaw(&self, _: &Style) -> Option<Flaw> {
        holds_non_finite(self).then_some(float::not_finite)
    }

    fn merge(&mut self, reader: &mut Reader<'_>, _: &Style) -> Result<(), Failed> {
        if reader.purpose == Purpose::Assign {
            return assign(self, reader);
        }
        let patch = read_tree(reader)?;
        *self = merge_patch(std::mem::take(self), patch);
        Ok(())
    }
}

fn write_entries(entries: &serde_json::Map<String, Json>, writer: &mut Writer) {
    let braces = writer.begin_object();
    for (key, value) in entries {
        writer.key(key);
        value.write(writer, &Style::DEFAULT);
    }
    writer.end_object(braces);
}

impl Value for Json {
    const KIND: Kind = Kind::Any;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);

    fn read(reader: &mut Reader<'_>, _: &Style) -> Result<Self, Failed> {
        let tree: Self = read_tree(reader)?;
        Ok(if reader.purpose == Purpose::Patch { merge_patch(Input::Null, tree.into()).into() } else { tree })
    }

    fn write(&self, writer: &mut Writer, _: &Style) {
        match self {
            Self::Bool(_) | Self::Number(_) if writer.output == Output::Cstruct => writer.input(&self.into()),
            Self::Null => writer.null(),
            Self::Bool(flag) => writer.bool(*flag),
            Self::Number(number) => writer.number(Numeral::of_json(number)),
            Self::String(text) => writer.string(text),
            Self::Array(items) => {
                writer.begin_list();
                items.iter().for_each(|item| item.write(writer, &Style::DEFAULT));
                writer.end_list();
            }
            Self::Object(entries) => write_entries(entries, writer),
        }
    }

    fn shape(_: &Style) -> Shape {
        Shape::Any
    }

    fn takes_null() -> bool {
        true
    }

    fn has_keys(&self) -> bool {
        self.is_object()
    }

    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.as_object().into_iter().for_each(|entries| entries.__keys(visit));
    }

    fn merge(&mut self, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        let mut tree = Input::from(&*self);
        if reader.purpose == Purpose::Assign {
            tree.merge(reader, style)?;
        } else {
            tree = merge_patch(tree, read_tree::<Self>(reader)?.into());
        }
        *self = tree.into();
        Ok(())
    }
}

impl Value for serde_json::Map<String, Json> {
    const KIND: Kind = Kind::Map;
    const LEAF: Kind = Kind::Any;
    const RECORD: Option<&'static Record> = Some(&Record::OPEN);

    fn read(reader: &mut Reader<'_>, style: &Style) -> Result<Self, Failed> {
        if reader.purpose != Purpose::Patch {
            return read_entries::<Json>(reader);
        }
        let mut entries = Self::new();
        entries.merge(reader, style).map(|()| entries)
    }

    fn write(&self, writer: &mut Writer, _: &Style) {
        write_entries(self, writer);
    }

    fn shape(style: &Style) -> Shape {
        std::collections::BTreeMap::<String, Json>::shape(style)
    }

    fn __keys(&self, visit: &mut KeyVisit<'_>) {
        self.keys().for_each(|key| visit(ObjectKey::Free(key)));
    }

    fn null_equivalent() -> Option<Self> {
        Some(Self::new())
    }

    fn merge(&mut self, reader: &mut Reader<'_>, style: &Style) -> Result<(), Failed> {
        if reader.route.is_empty() && reader.found() != Found::Object {
            return Err(reader.mismatch(Expected::OBJECT));
        }
        let mut tree = Json::Object(std::mem::take(self));
        let result = tree.merge(reader, style);
        if let Json::Object(entries) = tree {
            *self = entries;
        }
        result
    }
}

accept_any_context!(Input, Json, serde_json::Map<String, Json>);
