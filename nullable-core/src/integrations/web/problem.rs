//! Failures as RFC 9457 responses.

use std::borrow::Cow;
use std::fmt;

use http::StatusCode;
use serde_json::{Value, json};

use crate::{CheckError, Error, Errors};

pub const PROBLEM_JSON: &str = "application/problem+json";

/// Which of our own details a problem has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Invalid,
    Malformed,
    TooDeep,
    TooLarge,
    TooManyParts,
    Unreadable,
    ContentType,
    ContentEncoding,
    Unavailable,
}

/// Why a request failed. It answers as `application/problem+json` (RFC 9457), with the members
/// `type`, `title`, `status`, `detail` and `errors`.
///
/// | Status | For |
/// |---|---|
/// | 400 | bad syntax, too deep a nesting, a body that breaks off |
/// | 413 | too large a body |
/// | 414 | too long a query string |
/// | 415 | another content type, or a content encoding |
/// | 422 | everything else that [`Errors`] can hold |
/// | 503 | an async check that could not be carried out |
///
/// Each of `errors` is an [`Error`] as it serializes, with its `pointer` added.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Problem {
    status: StatusCode,
    detail: Cow<'static, str>,
    errors: Option<Errors>,
    /// Tells the client what to send instead.
    advice: Option<(&'static str, &'static str)>,
    wording: Option<Detail>,
    cause: Option<Box<str>>,
}

impl Problem {
    /// A problem of your own, so that a handler can have one error type. The client sees `detail`.
    pub fn new(status: StatusCode, detail: impl Into<Cow<'static, str>>) -> Self {
        Self { status, detail: detail.into(), errors: None, advice: None, wording: None, cause: None }
    }

    pub(super) fn worded(self, wording: Detail) -> Self {
        Self { wording: Some(wording), ..self }
    }

    /// A header's name and its value.
    pub(in super::super) fn advice(&self) -> Option<(&'static str, &'static str)> {
        self.advice
    }

    pub(super) fn advising(self, name: &'static str, value: &'static str) -> Self {
        Self { advice: Some((name, value)), ..self }
    }

    /// The status that it answers with.
    #[must_use]
    pub fn status(&self) -> StatusCode {
        self.status
    }

    /// Answers with another status, and the same errors.
    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// The faults of the input, if it got as far as being read.
    #[must_use]
    pub fn errors(&self) -> Option<&Errors> {
        self.errors.as_ref()
    }

    /// Why an async check could not be carried out, for your log. The client does not see it.
    #[must_use]
    pub fn cause(&self) -> Option<&str> {
        self.cause.as_deref()
    }

    /// The body that it answers with.
    #[must_use]
    pub fn to_json(&self) -> Value {
        let pointed = self.errors.iter().flatten().map(|error| {
            let mut entry = json!(error);
            entry["pointer"] = error.pointer().into();
            entry
        });
        json!({
            "type": "about:blank",
            "title": self.status.canonical_reason().unwrap_or("Error"),
            "status": self.status.as_u16(),
            "detail": self.detail,
            "errors": pointed.collect::<Vec<_>>(),
        })
    }

    #[cfg(feature = "i18n")]
    pub(super) fn translated(mut self, language: &super::super::i18n::Language<'_>) -> Self {
        let id = self.wording.map(|wording| match wording {
            Detail::Invalid => "problem-invalid",
            Detail::Malformed => "problem-malformed",
            Detail::TooDeep => "problem-too_deep",
            Detail::TooLarge => "problem-too_large",
            Detail::TooManyParts => "problem-too_many_parts",
            Detail::Unreadable => "problem-unreadable",
            Detail::ContentType => "problem-content_type",
            Detail::ContentEncoding => "problem-content_encoding",
            Detail::Unavailable => "problem-unavailable",
        });
        let accepted = [("accepted", self.advice.map_or("", |(_, accepted)| accepted))];
        if let Some(detail) = id.and_then(|id| language.text(id, &accepted)) {
            self.detail = detail.into();
        }
        self.errors = self.errors.map(|errors| language.translate(&errors));
        self
    }
}

impl From<CheckError> for Problem {
    fn from(error: CheckError) -> Self {
        match error {
            CheckError::Invalid(errors) => errors.into(),
            CheckError::Unavailable(cause) => {
                let problem = Self::new(
                    StatusCode::SERVICE_UNAVAILABLE,
                    "the input could not be checked: try again later",
                );
                Self { cause: Some(cause.to_string().into()), ..problem.worded(Detail::Unavailable) }
            }
        }
    }
}

impl From<Errors> for Problem {
    fn from(errors: Errors) -> Self {
        // What ends the reading is the only error. Its params tell it from a check's of that code.
        let first = errors.first();
        let is_alone = errors.len() == 1;
        let (status, detail, wording) =
            match (first.code(), first.params().get("limit").and_then(|name| name.as_str())) {
                ("syntax", _) if is_alone && first.params().contains_key("cause") => {
                    (StatusCode::BAD_REQUEST, "the input is malformed", Detail::Malformed)
                }
                ("limit", Some("parts")) if is_alone => {
                    (StatusCode::PAYLOAD_TOO_LARGE, "the form has too many parts", Detail::TooManyParts)
                }
                ("limit", Some("depth")) if is_alone => {
                    (StatusCode::BAD_REQUEST, "the input is nested too deeply", Detail::TooDeep)
                }
                ("limit", Some("bytes")) if is_alone => {
                    (StatusCode::PAYLOAD_TOO_LARGE, "the input is too large", Detail::TooLarge)
                }
                _ => (StatusCode::UNPROCESSABLE_ENTITY, "the input is invalid", Detail::Invalid),
            };
        Self { errors: Some(errors), ..Self::new(status, detail).worded(wording) }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Errors::from(error).into()
    }
}

/// The detail alone: the errors are its [`source`](std::error::Error::source).
impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.detail)
    }
}

impl std::error::Error for Problem {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.errors.as_ref().map(|errors| errors as _)
    }
}
