//! A tree as a key to look up: equal for trees that say the same, whatever the order of their keys.

use std::fmt::Write;

use super::{Dialect, Input};

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Fingerprint(String);

impl Fingerprint {
    /// A form has all scalars as text, a list as numbered keys, and no more for a blank than for a missing key.
    pub fn of(tree: &Input, dialect: Dialect) -> Self {
        let mut text = String::new();
        add(&mut text, tree, dialect);
        Self(text)
    }

    /// Whether it is that of nothing: of undefined, or of what leaves a form blank.
    pub fn is_blank(&self) -> bool {
        self.0.is_empty()
    }
}

fn add(text: &mut String, tree: &Input, dialect: Dialect) {
    let is_json = dialect == Dialect::Json;
    match tree {
        Input::Undefined => {}
        Input::Null => text.push_str(if is_json { "null" } else { "" }),
        Input::Bool(flag) if is_json => _ = write!(text, "{flag}"),
        // A `Value` has a wide integer as text.
        Input::Number(number) if is_json && (number.0.fits_json() || !number.0.is_written_whole()) => {
            text.push_str(&number.0.canonical().unwrap_or_else(|| number.to_string()));
        }
        Input::Bool(flag) => add_text(text, &flag.to_string(), dialect),
        Input::Number(number) => add_text(text, &number.to_string(), dialect),
        Input::String(own) => add_text(text, own, dialect),
        Input::Array(items) if is_json => {
            text.push('[');
            for item in items {
                add(text, if item.is_undefined() { &Input::Null } else { item }, dialect);
                text.push(',');
            }
            text.push(']');
        }
        Input::Array(items) => {
            let numbers: Vec<_> = (0..items.len()).map(|number| number.to_string()).collect();
            add_entries(text, numbers.iter().zip(items).collect(), dialect);
        }
        Input::Object(entries) => {
            add_entries(text, entries.iter().map(|(key, value)| (key, value)).collect(), dialect)
        }
    }
}

fn add_text(text: &mut String, own: &str, dialect: Dialect) {
    match dialect {
        Dialect::Browser if own.contains("\r\n") => {
            add_text(text, &own.replace("\r\n", "\n"), Dialect::Pairs)
        }
        Dialect::Browser | Dialect::Pairs if own.is_empty() => {}
        _ => _ = write!(text, "{}'{own}", own.len()),
    }
}

fn add_entries(text: &mut String, mut entries: Vec<(&String, &Input)>, dialect: Dialect) {
    entries.sort_by_key(|(key, _)| *key);
    let start = text.len();
    text.push('{');
    for (key, value) in entries {
        let before_key = text.len();
        add_text(text, key, Dialect::Json);
        let before_value = text.len();
        add(text, value, dialect);
        if text.len() == before_value { text.truncate(before_key) } else { text.push(',') }
    }
    if text.len() == start + 1 && dialect != Dialect::Json { text.truncate(start) } else { text.push('}') }
}
