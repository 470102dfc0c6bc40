//! The figures of an error. Most errors are only printed, so their map is built when it is asked for.

use std::borrow::Cow;
use std::sync::OnceLock;
use std::time::Duration;

use serde_json::{Map, Value};
use smallvec::SmallVec;

use crate::data::Numeral;

#[derive(Clone)]
pub enum Param {
    Word(&'static str),
    Value(Value),
}

#[derive(Clone, Default)]
pub struct Params {
    /// A later one of the same name replaces the earlier.
    listed: SmallVec<[(Cow<'static, str>, Param); 2]>,
    map: OnceLock<Map<String, Value>>,
}

impl Params {
    pub fn add(&mut self, name: Cow<'static, str>, param: Param) {
        self.listed.push((name, param));
        self.map.take();
    }

    pub fn map(&self) -> &Map<String, Value> {
        let value = |param: &Param| match param {
            Param::Word(word) => Value::from(*word),
            Param::Value(value) => value.clone(),
        };
        self.map.get_or_init(|| {
            self.listed.iter().map(|(name, param)| (name.as_ref().to_owned(), value(param))).collect()
        })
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
