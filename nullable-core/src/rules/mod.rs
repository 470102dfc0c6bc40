//! The rules. Each is a function that the macro calls by the option's name.

mod affix;
mod bounds;
mod bytes;
mod characters;
mod custom;
mod email;
mod equal;
mod ip;
mod length;
mod luhn;
mod multiple_of;
mod one_of;
mod precision;
#[cfg(feature = "regex")]
mod regex;
mod sign;
pub mod subjects;
pub mod transforms;
mod unique;
#[cfg(feature = "url")]
mod url;
mod uuid;

#[cfg(feature = "schemars")]
pub(crate) use {affix::literal, email::LONGEST as LONGEST_EMAIL};

pub use affix::{contains, ends_with, starts_with};
pub use bounds::{greater, greater_field, less, less_field, max, max_field, min, min_field};
pub use bytes::{max_bytes, min_bytes};
pub use characters::{alphanumeric, ascii, lowercase, uppercase};
pub use custom::check;
pub use email::email;
pub use equal::{equal, equal_field, equal_secret};
pub use ip::{ip, ipv4, ipv6};
pub use length::{length, length_field, max_length, max_length_field, min_length, min_length_field};
pub use luhn::luhn;
pub use multiple_of::multiple_of;
pub use one_of::{none_of, one_of};
pub use precision::{integer, precision};
#[cfg(feature = "regex")]
pub use regex::{LazyRegex, regex};
pub use sign::{negative, positive};
pub use unique::unique;
#[cfg(feature = "url")]
pub use url::url;
pub use uuid::uuid;

use std::any::Any;

use crate::errors::{Error, Report};
use crate::input::Input;
use crate::options::Settings;
use crate::plan::RulesOf;
use crate::types::{Style, Value};
use crate::writer::{Output, Writer};

/// What a rule asks, as a schema needs to know it.
pub enum Constraint {
    /// In characters or items.
    MinLength(usize),
    MaxLength(usize),
    MinBytes(usize),
    MaxBytes(usize),
    /// A regular expression that must be found in the text.
    Pattern(String),
    Format(Format),
    Min(Input),
    Max(Input),
    Greater(Input),
    Less(Input),
    MultipleOf(Input),
    Precision(u32),
    Unique,
    OneOf(Vec<Input>),
    NoneOf(Vec<Input>),
    /// What no schema can say.
    Opaque,
}

pub enum Format {
    Email,
    Url { schemes: Vec<String> },
    Uuid { version: Option<u8> },
    Ip,
    Ipv4,
    Ipv6,
}

/// The field that another's rule compares itself with.
pub struct Sibling<'s, V> {
    pub(crate) name: &'static str,
    pub(crate) value: Option<&'s V>,
}

/// What stands in for a value that there is none of.
enum StandIn<'r> {
    None,
    /// The size of a collection whose items failed.
    Size(usize),
    /// The rules are only asked what they would ask.
    Listing(&'r mut Vec<Constraint>),
}

/// Holds one value to its rules.
pub struct Rules<'r, 'a, V> {
    value: Option<&'r V>,
    stand_in: StandIn<'r>,
    report: &'r mut Report<'a>,
}

impl<'r, 'a, V> Rules<'r, 'a, V> {
    #[inline(always)]
    pub(crate) fn on_value(value: &'r V, report: &'r mut Report<'a>) -> Self {
        Self { value: Some(value), stand_in: StandIn::None, report }
    }

    pub(crate) fn on_size(size: usize, report: &'r mut Report<'a>) -> Self {
        Self { value: None, stand_in: StandIn::Size(size), report }
    }

    pub(crate) fn constraints(rules: RulesOf<V>) -> Vec<Constraint> {
        let (mut constraints, report) = (Vec::new(), &mut Report::new(&Settings::DEFAULT));
        rules(&mut Rules { value: None, stand_in: StandIn::Listing(&mut constraints), report });
        constraints
    }

    /// The shape of every rule: a test, the error if it fails, and what it tells a schema.
    #[inline(always)]
    fn require(
        &mut self,
        holds: impl FnOnce(&V) -> bool,
        error: impl FnOnce() -> Error,
        constraint: impl FnOnce() -> Constraint,
    ) {
        match self.value {
            Some(value) if holds(value) => {}
            Some(_) => _ = self.report.add(error),
            None => self.list(constraint),
        }
    }

    #[cold]
    fn list(&mut self, constraint: impl FnOnce() -> Constraint) {
        if let StandIn::Listing(constraints) = &mut self.stand_in {
            constraints.push(constraint());
        }
    }

    /// Runs a rule whose message was replaced.
    #[inline]
    pub fn with_message(&mut self, message: &'static str, rule: impl FnOnce(&mut Self)) {
        let mark = self.report.mark();
        rule(self);
        if self.report.grew(mark) {
            self.report.reword(mark, Some(message));
        }
    }

    /// The context for a rule that needs it. A schema has none.
    #[inline]
    pub fn context<C: Any>(&mut self) -> Option<&'a C> {
        let context = self.report.context.find();
        if context.is_none() {
            self.list(|| Constraint::Opaque);
        }
        context
    }
}

/// A declared value, for the params of an error and for a schema.
fn declared(value: &impl Value) -> Input {
    Writer::tree(Output::Json, |writer| value.write(writer, &Style::DEFAULT))
}
