//! Failures as RFC 9457 responses.

use std::borrow::Cow;
use std::fmt;

use axum::http::{HeaderName, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::json;

use crate::{Error, Errors};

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
///
/// Each of `errors` is an [`Error`] as it serializes, with its `pointer` added.
///
/// ```
/// use axum::http::StatusCode;
/// use nullable_core::Attributes;
/// use nullable_core::axum::Problem;
///
/// #[derive(Attributes, Debug)]
/// struct Talk {
///     title: String,
/// }
///
/// let status = |body: &str| Problem::from(Talk::parse(body).unwrap_err()).status();
/// assert_eq!(status("{}"), StatusCode::UNPROCESSABLE_ENTITY);
/// assert_eq!(status("{"), StatusCode::BAD_REQUEST);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Problem {
    status: StatusCode,
    detail: Cow<'static, str>,
    errors: Option<Errors>,
    /// Tells the client what to send instead.
    advice: Option<(HeaderName, &'static str)>,
}

impl Problem {
    /// A problem of your own, so that a handler can have one error type. The client sees `detail`.
    ///
    /// ```
    /// use axum::http::StatusCode;
    /// use nullable_core::axum::Problem;
    ///
    /// let problem = Problem::new(StatusCode::NOT_FOUND, "there is no such talk");
    /// assert_eq!(problem.to_string(), "there is no such talk");
    /// ```
    pub fn new(status: StatusCode, detail: impl Into<Cow<'static, str>>) -> Self {
        Self { status, detail: detail.into(), errors: None, advice: None }
    }

    pub(super) fn advising(self, name: HeaderName, value: &'static str) -> Self {
        Self { advice: Some((name, value)), ..self }
    }

    /// The status that it answers with.
    ///
    /// ```
    /// use nullable_core::axum::Problem;
    /// use nullable_core::{Error, Errors};
    ///
    /// assert_eq!(Problem::from(Errors::from(Error::new("taken", "is taken"))).status(), 422);
    /// ```
    #[must_use]
    pub fn status(&self) -> StatusCode {
        self.status
    }

    /// Answers with another status, and the same errors.
    ///
    /// ```
    /// use axum::http::StatusCode;
    /// use nullable_core::Error;
    /// use nullable_core::axum::Problem;
    ///
    /// let taken = Problem::from(Error::new("taken", "is taken").at("slug"));
    /// assert_eq!(taken.with_status(StatusCode::CONFLICT).status(), 409);
    /// ```
    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// The faults of the input, if it got as far as being read.
    ///
    /// ```
    /// use nullable_core::Error;
    /// use nullable_core::axum::Problem;
    ///
    /// let problem = Problem::from(Error::new("taken", "is taken").at("slug"));
    /// assert_eq!(problem.errors().map(|errors| errors.first().pointer()).as_deref(), Some("/slug"));
    /// ```
    #[must_use]
    pub fn errors(&self) -> Option<&Errors> {
        self.errors.as_ref()
    }
}

impl From<Errors> for Problem {
    fn from(errors: Errors) -> Self {
        // What ends the reading is the only error. Its params tell it from a check's of that code.
        let (first, is_alone) = (errors.first(), errors.len() == 1);
        let (status, detail) =
            match (first.code(), first.params().get("limit").and_then(|name| name.as_str())) {
                ("syntax", _) if is_alone && first.params().contains_key("cause") => {
                    (StatusCode::BAD_REQUEST, "the input is malformed")
                }
                ("limit", Some("parts")) if is_alone => {
                    (StatusCode::PAYLOAD_TOO_LARGE, "the form has too many parts")
                }
                ("limit", Some("depth")) if is_alone => {
                    (StatusCode::BAD_REQUEST, "the input is nested too deeply")
                }
                ("limit", Some("bytes")) if is_alone => {
                    (StatusCode::PAYLOAD_TOO_LARGE, "the input is too large")
                }
                _ => (StatusCode::UNPROCESSABLE_ENTITY, "the input is invalid"),
            };
        Self { errors: Some(errors), ..Self::new(status, detail) }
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

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let pointed = self.errors.iter().flatten().map(|error| {
            let mut entry = json!(error);
            entry["pointer"] = error.pointer().into();
            entry
        });
        let body = json!({
            "type": "about:blank",
            "title": self.status.canonical_reason().unwrap_or("Error"),
            "status": self.status.as_u16(),
            "detail": self.detail,
            "errors": pointed.collect::<Vec<_>>(),
        });
        let content_type = [(header::CONTENT_TYPE, "application/problem+json")];
        (self.status, content_type, self.advice.map(|advice| [advice]), body.to_string()).into_response()
    }
}
