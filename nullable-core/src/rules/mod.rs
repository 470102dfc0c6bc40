//! The rules. Each is a function that the macro calls by the option's name.

mod affix;
mod any_of;
mod bounds;
mod bytes;
mod characters;
mod check_async;
mod condition;
mod custom;
mod email;
mod encoded;
mod equal;
mod identifier;
mod length;
mod listing;
mod luhn;
#[cfg(feature = "multipart")]
mod media_type;
mod multiple_of;
mod named;
mod network;
mod one_of;
mod precision;
pub mod reach;
#[cfg(feature = "regex")]
mod regex;
mod runner;
mod sign;
pub mod transforms;
mod unique;
#[cfg(feature = "url")]
mod url;
mod uuid;

pub use affix::{contains, ends_with, excludes, starts_with};
pub use any_of::any_of;
pub use bounds::{greater, greater_field, less, less_field, max, max_field, min, min_field};
pub use bytes::{max_bytes, min_bytes};
pub use characters::{alphanumeric, ascii, lowercase, uppercase};
pub use check_async::{AsyncCheckResult, check_async, refuse_sync_call};
pub use condition::Flag;
pub use custom::{CheckResult, check};
pub use email::email;
pub use encoded::{base64, hex};
pub use equal::{equal, equal_field, equal_secret};
pub use identifier::{phone, slug, ulid};
pub use length::{length, length_field, max_length, max_length_field, min_length, min_length_field};
pub use luhn::luhn;
#[cfg(feature = "multipart")]
pub use media_type::media_type;
pub use multiple_of::multiple_of;
pub use named::{Named, TakesTwo};
pub use network::{cidr, hostname, ip, ipv4, ipv6, mac};
pub use one_of::{none_of, one_of};
pub use precision::{integer, precision};
#[cfg(feature = "regex")]
pub use regex::{LazyRegex, regex};
pub use runner::{RuleRunner, RulesOf, Sibling};
pub use sign::{negative, positive};
pub use unique::unique;
#[cfg(feature = "url")]
pub use url::url;
pub use uuid::uuid;

/// Rules on text that take no operand. A row has the name, the test, the message, and the variant of `Rule`.
macro_rules! text_rules {
    ($($rule:ident, $holds:expr, $message:literal, $described:ident;)*) => {$(
        #[inline]
        pub fn $rule<V: crate::contract::Text>(rules: &mut super::RuleRunner<'_, '_, V>) {
            let holds: fn(&str) -> bool = $holds;
            rules.require(
                |value| holds(value.text()),
                || crate::errors::Error::builtin(stringify!($rule), $message),
                || crate::description::Rule::$described,
            );
        }
    )*};
}

use text_rules;
