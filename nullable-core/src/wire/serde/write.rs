//! Hands an `Input`, or JSON text of our own, to a serializer.

use std::cell::RefCell;

use serde::ser::{Error as _, Serialize, SerializeMap, SerializeSeq, SerializeStruct, Serializer};
use serde_json::value::RawValue;

use super::Format;
use crate::data::{Found, Input, Limits, Number, Numeral, Settings};
use crate::wire::{Cursor, ListForm, Position, Stopped, Token};

impl Serialize for Input {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Undefined | Self::Null => serializer.serialize_none(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            Self::Number(number) => number.serialize(serializer),
            Self::String(text) => serializer.serialize_str(text),
            Self::Array(items) => serializer.collect_seq(items),
            Self::Object(object) => {
                let entries = object.iter().filter(|(_, value)| !value.is_undefined());
                let mut map = serializer.serialize_map(Some(entries.clone().count()))?;
                for (key, value) in entries {
                    map.serialize_entry(key, value)?;
                }
                map.end()
            }
        }
    }
}

/// As the number or text that a `serde_json::Value` would hold.
impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_number(&self.0, serializer)
    }
}

fn serialize_number<S: Serializer>(number: &Numeral<'_>, serializer: S) -> Result<S::Ok, S::Error> {
    match number {
        Numeral::Integer(integer) => serializer.serialize_i64(*integer),
        Numeral::Float(float) => serializer.serialize_f64(*float),
        Numeral::Text(text) if number.is_written_whole() => {
            if let Ok(signed) = text.parse() {
                serializer.serialize_i64(signed)
            } else if let Ok(unsigned) = text.parse() {
                serializer.serialize_u64(unsigned)
            } else {
                serializer.serialize_str(text)
            }
        }
        Numeral::Text(text) => match text.parse::<f64>() {
            Ok(float) if float.is_finite() => serializer.serialize_f64(float),
            _ => serializer.serialize_str(text),
        },
    }
}

/// A fraction that a float would round goes to serde_json as it is, and to any other format as text.
fn serialize_exactly<S: Serializer>(number: &Numeral<'_>, serializer: S) -> Result<S::Ok, S::Error> {
    match number {
        Numeral::Text(text) if text.len() > 15 && !number.is_written_whole() && !number.fits_json() => {
            match serde_json::from_str::<&RawValue>(text) {
                Ok(raw) if Format::is_serde_json::<S::Error>() => raw.serialize(serializer),
                _ => serializer.serialize_str(text),
            }
        }
        _ => serialize_number(number, serializer),
    }
}

/// The value that a cursor stands on.
struct Value<'c, 'a> {
    cursor: &'c RefCell<Cursor<'a>>,
    /// Whether lists and objects are counted first, as a binary format needs it.
    counts: bool,
}

fn cursor(text: &str) -> RefCell<Cursor<'_>> {
    Cursor::on_text(text, &Settings::new(Limits { depth: usize::MAX, ..Limits::DEFAULT })).into()
}

pub fn serialize_json<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    Value { cursor: &cursor(text), counts: Format::of_serializer(&serializer) == Format::Binary }
        .serialize(serializer)
}

/// Hands over an object as a struct with these fields. CSV gets a blank cell for each that is not there.
pub fn serialize_row<S: Serializer>(
    text: &str,
    name: &'static str,
    fields: &[&'static str],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let is_cells = Format::of_serializer(&serializer) == Format::Cells;
    let value = Value { cursor: &cursor(text), counts: false };
    let mut positions = vec![None; fields.len()];
    let mut is_declared = value.cursor.borrow().found() == Found::Object;
    if is_declared {
        value.entries::<S>(|key| {
            let position = value.cursor.borrow().position();
            let field = fields.iter().position(|field| *field == key);
            is_declared &= field.is_some_and(|field| positions[field].replace(position).is_none());
            value.step::<S, _>(Cursor::skip)
        })?;
    }
    if !is_declared {
        return serialize_json(text, serializer);
    }
    let mut row = serializer
        .serialize_struct(name, positions.iter().filter(|position| is_cells || position.is_some()).count())?;
    for (field, position) in fields.iter().zip(positions) {
        match position {
            Some(position) => row.serialize_field(field, &Child(&value, position))?,
            None if is_cells => row.serialize_field(field, &None::<()>)?,
            None => row.skip_field(field)?,
        }
    }
    row.end()
}

impl<'a> Value<'_, 'a> {
    fn step<S: Serializer, T>(
        &self,
        step: impl FnOnce(&mut Cursor<'a>) -> Result<T, Stopped>,
    ) -> Result<T, S::Error> {
        let mut cursor = self.cursor.borrow_mut();
        step(&mut cursor).map_err(|stopped| S::Error::custom(cursor.error(stopped)))
    }

    fn items<S: Serializer>(&self, mut item: impl FnMut() -> Result<(), S::Error>) -> Result<(), S::Error> {
        let Some(mut list) = self.step::<S, _>(|cursor| cursor.open_list(ListForm::Listed))? else {
            return Ok(());
        };
        while self.step::<S, _>(|cursor| Ok(cursor.next_item(&mut list)))? {
            self.once::<S>(&mut item)?;
            self.step::<S, _>(|cursor| cursor.end_item(&mut list))?;
        }
        Ok(())
    }

    fn entries<S: Serializer>(
        &self,
        mut entry: impl FnMut(&str) -> Result<(), S::Error>,
    ) -> Result<(), S::Error> {
        let mut object = self.step::<S, _>(Cursor::open_object)?;
        while let Some(key) = self.step::<S, _>(|cursor| cursor.next_key(&mut object))? {
            self.once::<S>(|| entry(&key.name))?;
            self.step::<S, _>(|cursor| cursor.end_entry(&mut object))?;
        }
        Ok(())
    }

    /// Moves past the value that `hand_over` gives to the serializer, even if that does not ask for it.
    fn once<S: Serializer>(&self, hand_over: impl FnOnce() -> Result<(), S::Error>) -> Result<(), S::Error> {
        let start = self.cursor.borrow().position();
        hand_over()?;
        self.step::<S, _>(|cursor| if cursor.is_at(start) { cursor.skip() } else { Ok(()) })
    }

    fn length<S: Serializer>(&self, found: Found) -> Result<Option<usize>, S::Error> {
        if !self.counts {
            return Ok(None);
        }
        let start = self.cursor.borrow().position();
        let mut length = 0;
        let mut count = || {
            length += 1;
            Ok(())
        };
        if found == Found::List {
            self.items::<S>(count)?
        } else {
            self.entries::<S>(|_| count())?
        }
        self.cursor.borrow_mut().go_to(start);
        Ok(Some(length))
    }
}

/// A child goes back to its own start first, since a serializer may look at a value more than once.
struct Child<'v, 'c, 'a>(&'v Value<'c, 'a>, Position<'a>);

impl Serialize for Child<'_, '_, '_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.cursor.borrow_mut().go_to(self.1);
        self.0.serialize(serializer)
    }
}

impl Serialize for Value<'_, '_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let found = self.cursor.borrow().found();
        let child = || Child(self, self.cursor.borrow().position());
        match found {
            Found::List => {
                let mut list = serializer.serialize_seq(self.length::<S>(found)?)?;
                self.items::<S>(|| list.serialize_element(&child()))?;
                list.end()
            }
            Found::Object => {
                let mut map = serializer.serialize_map(self.length::<S>(found)?)?;
                self.entries::<S>(|key| map.serialize_entry(key, &child()))?;
                map.end()
            }
            _ => match self.step::<S, _>(Cursor::token)? {
                Token::Bool(flag) => serializer.serialize_bool(flag),
                Token::Number(number) => serialize_exactly(&number, serializer),
                Token::Text(text) => serializer.serialize_str(&text),
                _ => serializer.serialize_none(),
            },
        }
    }
}
