//! The bytes of a request, once its headers say that they are what is expected.

use std::error::Error;

use axum::RequestExt;
use axum::body::{Bytes, to_bytes};
use axum::extract::Request;
use axum::http::{Extensions, HeaderMap, HeaderName, StatusCode, header};
use http_body_util::LengthLimitError;

use super::Problem;
use crate::Options;

#[derive(Clone, Copy)]
pub enum Media {
    Json,
    MergePatch,
    Form,
}

impl Media {
    /// The header that lists what is accepted, and that list.
    fn advice(self) -> (HeaderName, &'static str) {
        match self {
            Self::Json => (header::ACCEPT, "application/json"),
            Self::MergePatch => {
                (HeaderName::from_static("accept-patch"), "application/merge-patch+json, application/json")
            }
            Self::Form => (header::ACCEPT, "application/x-www-form-urlencoded"),
        }
    }

    /// Parameters are passed over: neither format has a `charset` other than UTF-8.
    fn is_declared_by(self, headers: &HeaderMap) -> bool {
        let mut values = headers.get_all(header::CONTENT_TYPE).iter();
        let (Some(Ok(value)), None) = (values.next().map(|value| value.to_str()), values.next()) else {
            return false;
        };
        let essence = value.split(';').next().unwrap_or(value).trim().to_ascii_lowercase();
        essence.strip_prefix("application/").is_some_and(|subtype| match self {
            Self::Json => subtype == "json" || subtype.ends_with("+json"),
            Self::MergePatch => matches!(subtype, "merge-patch+json" | "json"),
            Self::Form => subtype == "x-www-form-urlencoded",
        })
    }

    pub fn refusal(self) -> Problem {
        let (name, accepted) = self.advice();
        let detail = format!("the content type must be {}", accepted.replace(", ", " or "));
        Problem::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, detail).advising(name, accepted)
    }

    pub async fn read(self, request: Request) -> Result<Bytes, Problem> {
        if !self.is_declared_by(request.headers()) {
            return Err(self.refusal());
        }
        let mut encodings = request.headers().get_all(header::CONTENT_ENCODING).iter();
        if encodings.any(|encoding| !encoding.as_bytes().eq_ignore_ascii_case(b"identity")) {
            let problem =
                Problem::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "the body must have no content encoding");
            return Err(problem.advising(header::ACCEPT_ENCODING, "identity"));
        }
        collect(request).await
    }
}

/// Those of an `Extension` layer, or else the default.
pub fn options(extensions: &Extensions) -> Options {
    extensions.get().copied().unwrap_or_default()
}

/// Stops at the lower of the two limits, so that no more than that is ever held.
pub async fn collect(request: Request) -> Result<Bytes, Problem> {
    let most = options(request.extensions()).byte_limit();
    to_bytes(request.into_limited_body(), most).await.map_err(|error| {
        let mut causes = std::iter::successors(error.source(), |cause| (*cause).source());
        match causes.any(|cause| cause.is::<LengthLimitError>()) {
            true => Problem::new(StatusCode::PAYLOAD_TOO_LARGE, "the body is too large"),
            false => Problem::new(StatusCode::BAD_REQUEST, "the body could not be read"),
        }
    })
}
