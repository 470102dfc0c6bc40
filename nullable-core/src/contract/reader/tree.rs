//! Reading any JSON as it is.

use serde_json::Value as Json;

use super::Reader;
use crate::data::{Found, Input, Numeral, Object};
use crate::errors::{Error, Expected, Failed, MakeError, PathLevel, messages};
use crate::wire::{Cursor, ListForm, PlainNumber, Token};

/// What `Input` and `Value` have in common, for reading.
pub trait ReadTree: Sized {
    type Entries: Default;

    fn text(text: String) -> Self;
    /// Reads a short number of JSON text. `None` leaves it to `leaf`.
    fn plain_number(cursor: &mut Cursor<'_>) -> Option<Self>;
    fn leaf(token: Token<'_>) -> Result<Self, MakeError>;
    fn list(items: Vec<Self>) -> Self;
    fn object(entries: Self::Entries) -> Self;
    fn insert(entries: &mut Self::Entries, key: &str, value: Self, found: Found) -> Result<(), MakeError>;
}

impl ReadTree for Input {
    type Entries = Object;

    fn text(text: String) -> Self {
        Self::String(text)
    }

    /// A fraction keeps its digits.
    #[inline]
    fn plain_number(cursor: &mut Cursor<'_>) -> Option<Self> {
        cursor.is_text().then(|| cursor.plain_integer::<i64>()).flatten().map(Self::from)
    }

    fn leaf(token: Token<'_>) -> Result<Self, MakeError> {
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

    fn insert(entries: &mut Object, key: &str, value: Self, _: Found) -> Result<(), MakeError> {
        entries.0.push((key.to_owned(), value));
        Ok(())
    }
}

pub fn inexact() -> Error {
    messages::unreadable(Expected("number", "a number that a JSON value can hold"), Found::Number, "")
}

impl ReadTree for Json {
    type Entries = serde_json::Map<String, Json>;

    fn text(text: String) -> Self {
        Self::String(text)
    }

    #[inline]
    fn plain_number(cursor: &mut Cursor<'_>) -> Option<Self> {
        if Numeral::json_keeps_digits() {
            return None;
        }
        Some(match cursor.plain_number()? {
            PlainNumber::Integer(integer) => integer.into(),
            PlainNumber::Float(float) => float.into(),
        })
    }

    fn leaf(token: Token<'_>) -> Result<Self, MakeError> {
        match token {
            Token::Null => Ok(Self::Null),
            Token::Bool(flag) => Ok(Self::Bool(flag)),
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

    #[inline]
    fn insert(entries: &mut Self::Entries, key: &str, value: Self, found: Found) -> Result<(), MakeError> {
        if found != Found::Undefined && entries.insert(key.to_owned(), value).is_some() {
            return Err(messages::duplicate_field);
        }
        Ok(())
    }
}

/// A `Value` as serde_json reads it: the last of a repeated key stays, and a wide integer is rounded.
pub struct LikeSerde(pub Json);

impl ReadTree for LikeSerde {
    type Entries = serde_json::Map<String, Json>;

    fn text(text: String) -> Self {
        Self(Json::text(text))
    }

    #[inline]
    fn plain_number(cursor: &mut Cursor<'_>) -> Option<Self> {
        Json::plain_number(cursor).map(Self)
    }

    fn leaf(token: Token<'_>) -> Result<Self, MakeError> {
        match token {
            Token::Number(number) => {
                number.to_nearest_json().map(|number| Self(number.into())).ok_or(inexact)
            }
            token => Json::leaf(token).map(Self),
        }
    }

    fn list(items: Vec<Self>) -> Self {
        Self(items.into_iter().map(|item| item.0).collect())
    }

    fn object(entries: Self::Entries) -> Self {
        Self(entries.into())
    }

    #[inline]
    fn insert(entries: &mut Self::Entries, key: &str, value: Self, found: Found) -> Result<(), MakeError> {
        Json::insert(entries, key, value.0, found).or(Ok(()))
    }
}

/// Reads a tree as it is. Faults are reported, and what is left of the tree is given all the same.
#[inline]
pub fn read_tree<T: ReadTree>(reader: &mut Reader<'_>) -> Result<T, Failed> {
    match reader.cursor.plain_str() {
        Some(text) => Ok(T::text(text.to_owned())),
        None => read_other_tree(reader),
    }
}

fn read_other_tree<T: ReadTree>(reader: &mut Reader<'_>) -> Result<T, Failed> {
    match reader.cursor.found() {
        Found::List => read_items(reader).map(T::list),
        Found::Object => read_entries::<T>(reader).map(T::object),
        #[cfg(feature = "multipart")]
        Found::File => Err(reader.mismatch(Expected("any", "JSON"))),
        found => match (found == Found::Number).then(|| T::plain_number(&mut reader.cursor)).flatten() {
            Some(number) => Ok(number),
            None => T::leaf(reader.step(Cursor::token)?).map_err(|error| reader.report.add(error)),
        },
    }
}

#[inline(never)]
fn read_items<T: ReadTree>(reader: &mut Reader<'_>) -> Result<Vec<T>, Failed> {
    let mut items = Vec::new();
    let mut index = 0;
    reader.items(ListForm::Listed, |reader| {
        let mark = reader.report.mark();
        if let Ok(item) = read_tree(reader) {
            items.push(item);
        }
        index += 1;
        reader.report.leave(mark, || PathLevel::index(index - 1))
    })?;
    Ok(items)
}

/// The value here as it was sent. The reader does not move.
pub fn peek_tree(reader: &mut Reader<'_>) -> Option<Input> {
    let start = reader.checkpoint();
    let tree = reader.attempt(read_tree);
    reader.rewind(start);
    tree
}

/// Reads and claims the unclaimed entries here. A faulty one is reported and left out.
#[inline(never)]
pub fn read_entries<T: ReadTree>(reader: &mut Reader<'_>) -> Result<T::Entries, Failed> {
    let mut entries = T::Entries::default();
    reader.claim_remaining_entries(|reader, key| {
        let entry = |reader: &mut Reader<'_>| {
            let found = reader.cursor.found();
            let value = read_tree(reader)?;
            T::insert(&mut entries, &key.name, value, found).map_err(|error| reader.report.add(error))
        };
        reader.within(|| PathLevel::key(&key.name, 0), entry).map(drop)
    })?;
    Ok(entries)
}
