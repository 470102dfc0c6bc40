//! The Valibot schema of each scalar, in the one form that it has in JSON.

use super::rules::Subject;
use super::schemas::Schemas;
use super::text::literal;
use crate::describe::{DateForm, DateKind, ScalarKind, TextFormat};

impl Schemas {
    pub fn scalar(&mut self, kind: &ScalarKind) -> (String, Subject) {
        let (schema, subject) = match kind {
            ScalarKind::Text { allows_empty, .. } => {
                ("v.string()", Subject::Text { allows_empty: *allows_empty })
            }
            ScalarKind::Bool => ("v.boolean()", Subject::Structure),
            ScalarKind::Null => ("v.null()", Subject::Structure),
            ScalarKind::Integer { min, max, allows_zero, .. } => {
                let zero = if *allows_zero { "" } else { ", v.notValue(0)" };
                return (
                    format!("v.pipe(v.number(), v.integer(), v.minValue({min}), v.maxValue({max}){zero})"),
                    Subject::Number,
                );
            }
            ScalarKind::Float32 => (
                "v.pipe(v.number(), v.check((number) => Number.isFinite(Math.fround(number))))",
                Subject::Number,
            ),
            ScalarKind::Float64 | ScalarKind::Number => ("v.pipe(v.number(), v.finite())", Subject::Number),
            ScalarKind::Formatted(format) => return self.formatted(*format),
            ScalarKind::Date { kind, form: DateForm::Iso, .. } => {
                let (test, message) = match kind {
                    DateKind::Zoned => ("isZonedDateTime", "must be a date and time with its zone"),
                    DateKind::Local => ("isLocalDateTime", "must be a date and time"),
                    DateKind::Date => ("isDate", "must be a date"),
                    _ => ("isTime", "must be a time of day"),
                };
                return (self.text_that(test, message), Subject::Opaque);
            }
            ScalarKind::Date { form: DateForm::Format(format), .. } => {
                return self.unchecked("v.string()", &format!("the date format {format}"));
            }
            ScalarKind::Date { .. } => return self.unchecked("v.number()", "the range of a timestamp"),
            ScalarKind::Duration { .. } => {
                return self.unchecked("v.pipe(v.number(), v.minValue(0))", "the range of a duration");
            }
            ScalarKind::Decimal => {
                return self.unchecked("v.union([v.string(), v.number()])", "the form of a decimal");
            }
            _ => return self.unchecked("v.unknown()", "its type"),
        };
        (schema.to_owned(), subject)
    }

    fn unchecked(&mut self, schema: &str, what: &str) -> (String, Subject) {
        self.leave(what);
        (schema.to_owned(), Subject::Opaque)
    }

    fn text_that(&mut self, test: &'static str, message: &str) -> String {
        format!("v.pipe(v.string(), v.check({}, {}))", self.prelude.named(test), literal(message))
    }

    fn formatted(&mut self, format: TextFormat) -> (String, Subject) {
        let (test, message) = match format {
            TextFormat::Char => return ("v.pipe(v.string(), v.codePoints(1))".to_owned(), Subject::Opaque),
            TextFormat::Ip => ("isIp", "must be an IP address"),
            TextFormat::Ipv4 => ("isIpv4", "must be an IPv4 address"),
            TextFormat::Ipv6 => ("isIpv6", "must be an IPv6 address"),
            TextFormat::Uuid => ("isAnyUuid", "must be a UUID"),
            TextFormat::Url => ("isAbsoluteUrl", "must be an absolute URL"),
            TextFormat::Socket => return self.unchecked("v.string()", "the form of an address with a port"),
            TextFormat::Base64 | TextFormat::Hex => {
                return self.unchecked("v.string()", "the encoding of its bytes");
            }
            _ => return self.unchecked("v.string()", "the form of its text"),
        };
        (self.text_that(test, message), Subject::Opaque)
    }
}
