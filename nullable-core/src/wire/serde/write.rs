//! Hands an `Input` or a number to a serializer.

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::value::RawValue;

use super::Format;
use crate::data::{Input, Number, Numeral};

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
#[inline(never)]
pub(super) fn serialize_exactly<S: Serializer>(
    number: &Numeral<'_>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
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
