//! `alphanumeric`, `ascii`, `lowercase` and `uppercase`.

use super::subjects::Text;
use super::{Constraint, Rules};
use crate::errors::Error;

macro_rules! character_rules {
    ($($rule:ident, $holds:expr, $message:literal, $pattern:literal;)*) => {$(
        #[inline]
        pub fn $rule<V: Text>(rules: &mut Rules<'_, '_, V>) {
            let holds: fn(&str) -> bool = $holds;
            rules.require(
                |value| holds(value.text()),
                || Error::new(stringify!($rule), $message),
                || Constraint::Pattern($pattern.to_owned()),
            );
        }
    )*};
}

character_rules! {
    alphanumeric, |text| text.bytes().all(|byte| byte.is_ascii_alphanumeric()),
        "must have only the letters a to z and digits", "^[A-Za-z0-9]*$";
    ascii, str::is_ascii, "must have only ASCII characters", r"^[\x00-\x7F]*$";
    lowercase, |text| text.chars().all(|c| if c.is_ascii() { !c.is_ascii_uppercase() } else { c.to_lowercase().eq([c]) }),
        "must be in lower case", r"^\P{Changes_When_Lowercased}*$";
    uppercase, |text| text.chars().all(|c| if c.is_ascii() { !c.is_ascii_lowercase() } else { c.to_uppercase().eq([c]) }),
        "must be in upper case", r"^\P{Changes_When_Uppercased}*$";
}
