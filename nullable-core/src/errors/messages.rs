//! The code, wording and params of the errors that no rule owns.

use serde_json::Value;

use super::Error;
use crate::data::{Action, Found, PresenceRow, State};

/// The name of a kind of value in params, and in a message.
fn names(found: Found) -> (&'static str, &'static str) {
    match found {
        Found::Missing => ("missing", "nothing"),
        Found::Undefined => ("undefined", "undefined"),
        Found::Null => ("null", "null"),
        Found::Bool => ("boolean", "a boolean"),
        Found::Number => ("number", "a number"),
        Found::Text => ("string", "text"),
        Found::List => ("array", "a list"),
        Found::Object => ("object", "an object"),
        #[cfg(feature = "multipart")]
        Found::File => ("file", "a file"),
    }
}

/// What a type reads: a stable name for params, and a phrase for the message.
#[derive(Clone, Copy)]
pub struct Expected<'a>(pub &'static str, pub &'a str);

impl Expected<'_> {
    pub const NULL: Self = Self("null", "null");
    pub const TEXT: Self = Self("string", "text");
    pub const LIST: Self = Self("array", "a list");
    pub const OBJECT: Self = Self("object", "an object");
}

pub fn wrong_type(Expected(name, phrase): Expected<'_>, found: Found) -> Error {
    if found == Found::Missing {
        return required();
    }
    let (found_name, found_phrase) = names(found);
    Error::builtin("type", ["expected ", phrase, ", got ", found_phrase].concat())
        .with_figure("expected", name)
        .with_figure("found", found_name)
}

/// The right kind of thing, or one that can be coerced, with content that does not read.
pub fn unreadable(Expected(name, phrase): Expected<'_>, found: Found, advice: &str) -> Error {
    let (found_name, found_phrase) = names(found);
    let colon = if advice.is_empty() { "" } else { ": " };
    Error::builtin(
        "type-unreadable",
        format!("expected {phrase}, got {found_phrase} that is not one{colon}{advice}"),
    )
    .with_figure("expected", name)
    .with_figure("found", found_name)
}

pub fn wrong_length(expected: usize) -> Error {
    Error::builtin("type-length", format!("expected a list of {}", counted(expected, "item", "items")))
        .with_figure("expected", "array")
        .with_figure("found", "array")
        .with_figure("length", expected)
}

pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub fn listed(values: &[Value]) -> String {
    values.iter().map(Value::to_string).collect::<Vec<_>>().join(", ")
}

pub fn required() -> Error {
    Error::builtin("required", "is required")
}

fn null() -> Error {
    Error::builtin("null", "must not be null")
}

fn undefined() -> Error {
    Error::builtin("undefined", "must not be undefined")
}

pub fn empty() -> Error {
    Error::builtin("empty", "must not be empty")
}

pub fn repeated_item(first: usize, second: usize) -> Error {
    Error::builtin("unique", format!("must not repeat an item, but [{second}] repeats [{first}]"))
        .with_figure("first", first)
        .with_figure("second", second)
}

pub fn duplicate_field() -> Error {
    Error::builtin("duplicate_field", "is given more than once")
}

/// For the key of a flattened map.
pub fn declared_key() -> Error {
    Error::builtin("duplicate_field-declared", "the key belongs to another field").with_figure("key", true)
}

pub fn unknown_field() -> Error {
    Error::builtin("unknown_field", "is not a known field")
}

/// Under `unknown = deny`, with the declared name that it resembles.
pub fn denied_field(near: Option<&str>) -> Error {
    let hinted = |near: &str| {
        Error::builtin("unknown_field-near", format!("is not a known field; did you mean `{near}`?"))
            .with_figure("expected", near.to_owned())
    };
    near.map_or_else(unknown_field, hinted)
}

pub fn misspelled_field(sent: &str, declared: &str) -> Error {
    let sent = super::cut_key(sent);
    Error::builtin("misspelled_field", format!("`{sent}` is not a known field; did you mean `{declared}`?"))
        .with_figure("expected", declared.to_owned())
        .with_figure("found", sent)
}

pub fn read_only() -> Error {
    Error::builtin("read_only", "is read-only")
}

pub fn output_only() -> Error {
    Error::builtin("read_only-output", "is read-only")
}

fn limit(name: &'static str, max: usize, message: String) -> Error {
    Error::new("limit", message)
        .with_message_id(format!("limit-{name}"))
        .with_figure("limit", name)
        .with_figure("max", max)
}

pub fn too_deep(max: usize) -> Error {
    limit("depth", max, format!("the input is nested more than {max} levels deep"))
}

pub fn too_large(max: usize) -> Error {
    limit("bytes", max, format!("the input is larger than {max} bytes"))
}

pub fn too_many_errors(max: usize) -> Error {
    limit("errors", max, format!("there are more errors: the list was cut after {max}"))
}

pub fn errors_too_large(max: usize) -> Error {
    limit("error_bytes", max, format!("there are more errors: the list was cut to fit {max} bytes"))
}

#[cfg(feature = "multipart")]
pub fn too_many_parts(max: usize) -> Error {
    limit("parts", max, format!("the form has more than {max} parts"))
}

pub fn syntax(cause: &'static str, message: impl Into<String>) -> Error {
    Error::new("syntax", message.into())
        .with_message_id(format!("syntax-{cause}"))
        .with_figure("cause", cause)
}

pub fn not_expected() -> Error {
    Error::builtin("equal-secret", "is not the expected value")
}

pub fn no_such_identity() -> Error {
    Error::builtin("unknown_field-identity", "names no item of the list")
}

pub fn no_such_item() -> Error {
    Error::builtin("unknown_field-item", "is no item that the list has, or can take next")
}

pub fn bad_path() -> Error {
    syntax("path", r#"expected a path such as books[0].name or tags["a.b"]"#)
}

pub fn no_such_path() -> Error {
    Error::builtin("unknown_field-path", "has no value or field at this path")
}

/// For a state that a field does not accept.
pub fn rejected(row: &PresenceRow, state: State) -> Error {
    match state {
        State::Null if !row.is_required() => null(),
        State::Undefined if !row.is_required() && row.action(state) == Action::Reject => undefined(),
        _ => required(),
    }
}

/// For input that a type's own code has refused. Its error may quote the input, so only the type is named.
pub fn refused_by(type_name: &str, found: Found) -> Error {
    let name = type_name.split('<').next().and_then(|path| path.rsplit("::").next()).unwrap_or(type_name);
    unreadable(Expected("custom", &format!("a valid {name}")), found, "")
}

pub fn no_such_variant(names: Vec<Value>) -> Error {
    Error::builtin("variant", format!("must be one of {}", listed(&names))).with_param("variants", names)
}

pub fn no_variant_key(names: Vec<Value>) -> Error {
    Error::builtin("variant-keys", format!("must have exactly one of the keys {}", listed(&names)))
        .with_param("variants", names)
}

pub fn would_be_lost(path: crate::data::Path) -> Error {
    Error::builtin(
        "required-patch",
        "must be in the patch too, as its type does not read back what it writes",
    )
    .at_path(path)
}
