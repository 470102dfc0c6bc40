//! Hands what a model has written to a serializer.

use serde::ser::{self, Error as _, Serialize, SerializeMap, SerializeSeq, SerializeStruct, Serializer};

use super::Format;
use super::write::serialize_exactly;
use crate::data::Numeral;
use crate::wire::{Step, Transcript, Unwritable, Written, private_names};

/// For the serializer of which [`is_json_text`](super::is_json_text) holds. It takes the text whole, unless it would
/// spell a part of it in another way.
pub fn serialize_text<S: Serializer>(written: &Written, serializer: S) -> Result<S::Ok, S::Error> {
    if written.has_gap {
        return Err(S::Error::custom(Unwritable));
    }
    if written.has_own_spelling {
        return serialize_json(&written.text, Format::Typed, serializer);
    }
    let mut raw = serializer.serialize_struct(private_names::RAW_JSON, 1)?;
    raw.serialize_field(private_names::RAW_JSON, written.text.as_str())?;
    raw.end()
}

#[inline(never)]
fn serialize_json<S: Serializer>(text: &str, format: Format, serializer: S) -> Result<S::Ok, S::Error> {
    Replay { transcript: &Transcript::of_json(text).map_err(S::Error::custom)?, format }.value(serializer)
}

/// A transcript on its way to a format.
pub struct Replay<'t> {
    pub transcript: &'t Transcript,
    pub format: Format,
}

impl Replay<'_> {
    pub fn value<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Value(self, self.transcript.steps()).serialize(serializer)
    }

    /// Hands over an object as a struct with these fields. CSV gets a blank cell for each that is not there.
    pub fn row<S: Serializer>(
        &self,
        name: &'static str,
        fields: &[&'static str],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        if let [Step::Json(span)] = *self.transcript.steps() {
            let transcript = &Transcript::of_json(self.transcript.text_at(span)).map_err(S::Error::custom)?;
            return Replay { transcript, format: self.format }.row(name, fields, serializer);
        }
        let Some(values) = self.values_of(fields) else { return self.value(serializer) };
        let is_cells = self.format == Format::Cells;
        let mut row = serializer
            .serialize_struct(name, values.iter().filter(|value| is_cells || value.is_some()).count())?;
        for (field, value) in fields.iter().zip(values) {
            match value {
                Some(value) => row.serialize_field(field, &value)?,
                None if is_cells => row.serialize_field(field, &None::<()>)?,
                None => row.skip_field(field)?,
            }
        }
        row.end()
    }

    /// `None` unless it is an object that has only these keys, and each once at most.
    fn values_of(&self, fields: &[&str]) -> Option<Vec<Option<Value<'_>>>> {
        let [Step::Object(_), inside @ ..] = self.transcript.steps() else { return None };
        let mut values = vec![None; fields.len()];
        let mut rest = inside;
        while let Some(key) = rest.split_off_first() {
            let key = self.transcript.text_of(key)?;
            let value = Value(self, rest.split_off(..=rest.first()?.inside())?);
            if values[fields.iter().position(|field| *field == key)?].replace(value).is_some() {
                return None;
            }
        }
        Some(values)
    }

    /// Only a binary format is told a length.
    #[inline]
    fn told(&self, length: usize) -> Option<usize> {
        (self.format == Format::Binary).then_some(length)
    }
}

/// For a transcript in which a `Serialize` of the user's has not let keys and values take turns.
#[cold]
fn disorderly<E: ser::Error>() -> E {
    E::custom(Unwritable)
}

/// The value that these steps start with.
#[derive(Clone, Copy)]
struct Value<'r>(&'r Replay<'r>, &'r [Step]);

/// The steps inside a list, and its length.
struct List<'r>(&'r Replay<'r>, &'r [Step], usize);

/// The steps inside an object, and its length.
struct Object<'r>(&'r Replay<'r>, &'r [Step], usize);

/// Moves `$steps` past a value, and has `$hand_over` take that. The commonest are given as types of their own, so
/// that each is looked at once.
macro_rules! next_value {
    ($replay:ident, $steps:ident, |$value:ident| $hand_over:expr) => {{
        let from_here = $steps;
        match $steps.split_off_first().ok_or_else(disorderly)? {
            Step::Text(span) => {
                let $value = $replay.transcript.text_at(*span);
                $hand_over
            }
            Step::Integer($value) => $hand_over,
            Step::List(size) => {
                let $value =
                    &List($replay, $steps.split_off(..size.inside).ok_or_else(disorderly)?, size.own);
                $hand_over
            }
            Step::Object(size) => {
                let inside = $steps.split_off(..size.inside).ok_or_else(disorderly)?;
                let $value = &Object($replay, inside, size.own / 2);
                $hand_over
            }
            _ => {
                let $value = &Value($replay, from_here);
                $hand_over
            }
        }
    }};
}

impl Serialize for List<'_> {
    #[inline(never)]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(replay, mut steps, length) = *self;
        let mut list = serializer.serialize_seq(replay.told(length))?;
        while !steps.is_empty() {
            next_value!(replay, steps, |item| list.serialize_element(item)?);
        }
        list.end()
    }
}

impl Serialize for Object<'_> {
    #[inline(never)]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(replay, mut steps, length) = *self;
        let mut map = serializer.serialize_map(replay.told(length))?;
        while let Some(key) = steps.split_off_first() {
            let key = replay.transcript.text_of(key).ok_or_else(disorderly)?;
            next_value!(replay, steps, |value| map.serialize_entry(key, value)?);
        }
        map.end()
    }
}

impl Serialize for Value<'_> {
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(replay, steps) = *self;
        let (step, rest) = steps.split_first().ok_or_else(disorderly)?;
        let text_at = |span| replay.transcript.text_at(span);
        let inside = || rest.get(..step.inside()).ok_or_else(disorderly);
        match *step {
            Step::Null => serializer.serialize_none(),
            Step::Bool(flag) => serializer.serialize_bool(flag),
            Step::Integer(integer) => serializer.serialize_i64(integer),
            Step::Float(float) => serializer.serialize_f64(float),
            Step::Digits(span) => serialize_exactly(&Numeral::Text(text_at(span).into()), serializer),
            Step::Text(span) => serializer.serialize_str(text_at(span)),
            Step::Declared(text) => serializer.serialize_str(text),
            Step::Json(span) => serialize_json(text_at(span), replay.format, serializer),
            Step::List(size) => List(replay, inside()?, size.own).serialize(serializer),
            Step::Object(size) => Object(replay, inside()?, size.own / 2).serialize(serializer),
            Step::Open(..) => Err(disorderly()),
        }
    }
}
