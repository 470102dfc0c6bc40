//! Conversions between `Input` and Rust's and serde_json's values.

use serde_json::Value;

use super::{Input, Number, Numeral, Object};
use crate::data::Field;

macro_rules! from {
    ($variant:ident: $($source:ty),*) => {$(
        impl From<$source> for Input {
            fn from(source: $source) -> Self {
                Self::$variant(source.into())
            }
        }
    )*};
}

from!(Bool: bool);
from!(Number: Number, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64);
from!(String: String, &String, &str, char);
from!(Object: Object);

impl<T: Into<Input>> From<Vec<T>> for Input {
    fn from(items: Vec<T>) -> Self {
        Self::Array(items.into_iter().map(T::into).collect())
    }
}

impl<T: Into<Input>, const N: usize> From<[T; N]> for Input {
    fn from(items: [T; N]) -> Self {
        Vec::from(items).into()
    }
}

/// `None` is null.
impl<T: Into<Input>> From<Option<T>> for Input {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::Null, T::into)
    }
}

/// `Missing` is undefined.
impl<T: Into<Input>> From<Field<T>> for Input {
    fn from(field: Field<T>) -> Self {
        match field {
            Field::Missing | Field::Undefined => Self::Undefined,
            Field::Null => Self::Null,
            Field::Value(value) => value.into(),
        }
    }
}

impl From<&Input> for Input {
    fn from(input: &Input) -> Self {
        input.clone()
    }
}

impl From<Value> for Input {
    fn from(value: Value) -> Self {
        match value {
            Value::Null => Self::Null,
            Value::Bool(flag) => Self::Bool(flag),
            Value::Number(number) => Self::Number(Number(Numeral::of_json(&number))),
            Value::String(text) => Self::String(text),
            Value::Array(items) => items.into(),
            Value::Object(entries) => Self::Object(entries.into_iter().collect()),
        }
    }
}

impl From<&Value> for Input {
    fn from(value: &Value) -> Self {
        value.clone().into()
    }
}

/// A number that a `Value` cannot hold, such as an integer past 64 bits, becomes text with all
/// its digits. NaN and the infinities become null. Of a repeated key the last value stays.
impl From<Input> for Value {
    fn from(input: Input) -> Self {
        match input {
            Input::Undefined | Input::Null => Self::Null,
            Input::Bool(flag) => Self::Bool(flag),
            Input::Number(Number(numeral)) => match (numeral.to_json(), numeral) {
                (Some(number), _) => Self::Number(number),
                (None, Numeral::Text(text)) => Self::String(text.into_owned()),
                (None, _) => Self::Null,
            },
            Input::String(text) => Self::String(text),
            Input::Array(items) => items.into_iter().collect(),
            Input::Object(object) => {
                let mut entries = serde_json::Map::with_capacity(object.len());
                for (key, value) in object.into_iter().filter(|(_, value)| !value.is_undefined()) {
                    entries.insert(key, value.into());
                }
                Self::Object(entries)
            }
        }
    }
}
