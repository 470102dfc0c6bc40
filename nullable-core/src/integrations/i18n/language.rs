//! Errors in one language.

use fluent_bundle::{FluentArgs, FluentValue};
use serde_json::{Value, json};

use super::catalogue::Catalogue;
use crate::{Error, Errors};

/// The language that [`Translator::language`](super::Translator::language) has picked.
pub struct Language<'t> {
    pub(super) tag: &'t str,
    /// The closest first.
    pub(super) added: Vec<&'t Catalogue>,
    /// `None` for English, which the errors are in already.
    pub(super) built_in: Option<&'static Catalogue>,
}

impl Language<'_> {
    /// Its tag, as for `Content-Language` or `<html lang>`.
    pub fn tag(&self) -> &str {
        self.tag
    }

    /// The errors with their messages in this language. One that no catalogue has stays as it is.
    #[must_use]
    pub fn translate(&self, errors: &Errors) -> Errors {
        let mut translated = Errors::from(self.error(errors.first()));
        translated.extend(errors.iter().skip(1).map(|error| self.error(error)));
        translated
    }

    /// Any message of the catalogues, such as a label that you have added. `None` if there is no such message, or
    /// if it needs another argument.
    pub fn text(&self, id: &str, arguments: &[(&str, &str)]) -> Option<String> {
        self.part(id, &arguments.iter().copied().collect())
    }

    fn find(&self, id: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        self.added.iter().copied().chain(self.built_in).find_map(|catalogue| catalogue.text(id, arguments))
    }

    /// As `find`, for what stands in a message or around one, and so falls back to English.
    fn part(&self, id: &str, arguments: &FluentArgs<'_>) -> Option<String> {
        self.find(id, arguments).or_else(|| Catalogue::built_in("en")?.text(id, arguments))
    }

    fn error(&self, error: &Error) -> Error {
        let reasons: Vec<_> = error.reasons().iter().map(|reason| self.error(reason)).collect();
        let Some(message) = self.message(error, &reasons) else { return error.clone() };
        let mut translated = error.clone().with_message(message);
        if let Some(id) = error.message_id() {
            translated = translated.with_message_id(id.to_owned());
        }
        match error.message_id() {
            Some("any_of") => translated.with_param("errors", json!(reasons)),
            Some("variant-none") => {
                let listed = by_variant(error, &reasons)
                    .map(|(name, errors)| json!({"variant": name, "errors": errors}));
                translated.with_param("reasons", Value::from_iter(listed))
            }
            _ => translated,
        }
        .with_reasons(reasons)
    }

    fn message(&self, error: &Error, reasons: &[Error]) -> Option<String> {
        let mut arguments = self.arguments(error, reasons);
        // A code that the library has stands for its own message, which one that was written for a field outranks.
        let is_own_code = Catalogue::built_in("en").is_some_and(|english| !english.has(error.code()));
        let by_code =
            self.added.iter().filter(|_| is_own_code).find_map(|added| added.text(error.code(), &arguments));
        let mut message = match (by_code, error.message_id()) {
            (Some(message), _) => message,
            (None, Some("any_of")) => self.joined(reasons)?,
            (None, id) => self.find(id?, &arguments)?,
        };
        let is_syntax = error.message_id().is_some_and(|id| id.starts_with("syntax-"));
        let is_on_key = error.params().get("key") == Some(&Value::Bool(true))
            && error.message_id() != Some("duplicate_field-declared");
        let around =
            [(is_syntax && error.params().contains_key("line"), "with-location"), (is_on_key, "with-key")];
        for (_, id) in around.into_iter().filter(|(applies, _)| *applies) {
            arguments.set("message", message);
            message = self.part(id, &arguments)?;
        }
        Some(message)
    }

    fn joined(&self, reasons: &[Error]) -> Option<String> {
        let mut messages = reasons.iter().map(Error::message);
        let first = messages.next()?.to_owned();
        messages
            .try_fold(first, |first, second| self.text("any_of", &[("first", &first), ("second", second)]))
    }

    fn arguments<'e>(&self, error: &'e Error, reasons: &[Error]) -> FluentArgs<'e> {
        let id = error.message_id().unwrap_or_default();
        let argument = |(name, value): (&'e String, &'e Value)| {
            // As in English, the one value that is expected keeps its quotes.
            let text =
                || if id == "equal" { value.to_string() } else { error.param_text(name).unwrap_or_default() };
            let kind = || {
                let is_kind = id.starts_with("type") && (name == "expected" || name == "found");
                self.text(&format!("kind-{}", value.as_str().filter(|_| is_kind)?), &[])
            };
            // Only a number picks a plural, and only a small one keeps its digits as a float.
            let count = value.as_i64().filter(|count| count.unsigned_abs() < 1 << 53);
            (name.as_str(), count.map_or_else(|| kind().unwrap_or_else(text).into(), FluentValue::from))
        };
        let mut arguments: FluentArgs<'_> = error.params().iter().map(argument).collect();
        if id == "variant-none" {
            let told = by_variant(error, reasons).filter_map(|(name, errors)| {
                let errors: Vec<_> = errors.iter().map(Error::to_string).collect();
                self.text("with-variant", &[("variant", name), ("message", &errors.join(", "))])
            });
            arguments.set("reasons", told.collect::<Vec<_>>().join("; "));
        }
        arguments
    }
}

/// The name of each variant that an untagged enum has tried, with its share of `reasons`.
fn by_variant<'e>(
    error: &'e Error,
    mut reasons: &'e [Error],
) -> impl Iterator<Item = (&'e str, &'e [Error])> {
    let listed = error.params().get("reasons").and_then(Value::as_array).into_iter().flatten();
    listed.filter_map(move |variant| {
        Some((variant["variant"].as_str()?, reasons.split_off(..variant["errors"].as_array()?.len())?))
    })
}

impl std::fmt::Debug for Language<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Language").field(&self.tag).finish()
    }
}
