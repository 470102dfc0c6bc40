//! The figures of an error. Most errors are only printed, so their map is built when it is asked for.

use std::borrow::Cow;
use std::panic::RefUnwindSafe;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use serde_json::{Map, Value};
use smallvec::SmallVec;

use super::size::quoted_size;
use crate::data::{Number, Numeral};

#[derive(Clone)]
pub enum Param {
    Text(Cow<'static, str>),
    Flag(bool),
    /// It must have no fraction and no exponent.
    Integer(Number),
    Json(Arc<dyn AnyJson>),
}

/// A `Value` behind a pointer. That way only a program which makes one links the code to drop and to print it.
pub trait AnyJson: Send + Sync + RefUnwindSafe {
    fn value(&self) -> &Value;

    /// The length of its compact text.
    fn size(&self) -> usize;

    fn rough_size(&self) -> usize;
}

impl AnyJson for Value {
    fn value(&self) -> &Value {
        self
    }

    fn size(&self) -> usize {
        self.to_string().len()
    }

    fn rough_size(&self) -> usize {
        match self {
            Self::String(text) => text.len() + 1,
            Self::Array(items) => items.iter().map(Self::rough_size).sum::<usize>() + 1,
            Self::Object(entries) => {
                entries.iter().map(|(key, value)| key.len() + 1 + value.rough_size()).sum::<usize>() + 1
            }
            _ => 4,
        }
    }
}

impl From<&'static str> for Param {
    fn from(word: &'static str) -> Self {
        Self::Text(word.into())
    }
}

impl From<String> for Param {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<usize> for Param {
    fn from(count: usize) -> Self {
        Self::Integer(count.into())
    }
}

impl From<bool> for Param {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

/// Whether a `Value` has this integer as text, since it would round it as a number.
fn is_quoted(integer: &Number) -> bool {
    matches!(&integer.0, Numeral::Text(digits) if !Numeral::json_keeps_digits() && digits.parse::<u64>().is_err())
}

impl Param {
    fn to_value(&self) -> Value {
        match self {
            Self::Text(text) => text.as_ref().into(),
            Self::Flag(flag) => (*flag).into(),
            Self::Integer(integer) => {
                let number = integer.0.to_json().filter(|_| !is_quoted(integer));
                number.map_or_else(|| integer.to_string().into(), Value::Number)
            }
            Self::Json(json) => json.value().clone(),
        }
    }

    /// At least a twelfth of `size`, known with no writing.
    pub(super) fn rough_size(&self) -> usize {
        match self {
            Self::Text(text) => text.len() + 1,
            Self::Flag(_) | Self::Integer(_) => 4,
            Self::Json(json) => json.rough_size(),
        }
    }

    /// The length of its JSON text.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Text(text) => quoted_size(text),
            Self::Flag(flag) => if *flag { "true" } else { "false" }.len(),
            Self::Integer(integer) => integer.0.with_text(str::len) + if is_quoted(integer) { 2 } else { 0 },
            Self::Json(json) => json.size(),
        }
    }
}

#[derive(Clone, Default)]
pub struct Params {
    /// No two have one name.
    listed: SmallVec<[(Cow<'static, str>, Param); 2]>,
    /// An object of them all.
    map: OnceLock<Arc<dyn AnyJson>>,
}

impl Params {
    /// It replaces one of the same name.
    pub fn add(&mut self, name: Cow<'static, str>, param: Param) {
        match self.listed.iter_mut().find(|(listed, _)| *listed == name) {
            Some((_, earlier)) => *earlier = param,
            None => self.listed.push((name, param)),
        }
        self.map.take();
    }

    pub fn map(&self) -> &Map<String, Value> {
        let object = self.map.get_or_init(|| {
            let mut map = Map::new();
            for (name, param) in &self.listed {
                map.insert(name.as_ref().to_owned(), param.to_value());
            }
            Arc::new(Value::Object(map))
        });
        object.value().as_object().expect("it was made an object")
    }

    pub fn listed(&self) -> &[(Cow<'static, str>, Param)] {
        &self.listed
    }
}

impl PartialEq for Params {
    fn eq(&self, other: &Self) -> bool {
        self.map() == other.map()
    }
}

impl Eq for Params {}

pub fn printed(value: &Value) -> String {
    let part = |name| value.get(name)?.as_u64();
    match (value, part("secs").zip(part("nanos").and_then(|nanos| u32::try_from(nanos).ok()))) {
        (_, Some((secs, nanos @ ..1_000_000_000))) => format!("{:?}", Duration::new(secs, nanos)),
        (Value::String(text), _) => text.clone(),
        (Value::Number(number), _) => {
            Numeral::of_json(number).canonical().unwrap_or_else(|| number.to_string())
        }
        (Value::Array(items), _) => items.iter().map(printed).collect::<Vec<_>>().join(", "),
        _ => value.to_string(),
    }
}
