//! For any type that is `FromStr` and `Display`.

use std::any::type_name;
use std::fmt::Display;
use std::str::FromStr;

use crate::data::Found;
use crate::errors::{Error, messages};

/// The value is text.
pub type Repr = String;

/// Parses the text. The error names the type and leaves out the parser's own, which may quote the input.
pub fn from_repr<T: FromStr>(text: String) -> Result<T, Error> {
    text.parse().map_err(|_| messages::refused_by(type_name::<T>(), Found::Text))
}

/// Prints the value.
pub fn to_repr<T: Display>(value: &T) -> String {
    value.to_string()
}
