//! The bytes of a request, once its headers say that they are what is expected.

use std::error::Error;

use axum::RequestExt;
use axum::body::{Bytes, to_bytes};
use axum::extract::Request;
use axum::http::{Extensions, HeaderMap, HeaderName, StatusCode, header};
use http_body_util::LengthLimitError;

use super::Problem;
use crate::{Form, Options};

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
            Self::Form if cfg!(feature = "multipart") => {
                (header::ACCEPT, "application/x-www-form-urlencoded, multipart/form-data")
            }
            Self::Form => (header::ACCEPT, "application/x-www-form-urlencoded"),
        }
    }

    fn is_declared_by(self, headers: &HeaderMap) -> bool {
        let Some(essence) = essence(headers) else { return false };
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
        refuse_encoding(request.headers())?;
        collect(request).await
    }
}

/// Parameters are passed over: no format here has a `charset` other than UTF-8.
fn essence(headers: &HeaderMap) -> Option<String> {
    let mut values = headers.get_all(header::CONTENT_TYPE).iter();
    let (Some(Ok(value)), None) = (values.next().map(|value| value.to_str()), values.next()) else {
        return None;
    };
    Some(value.split(';').next().unwrap_or(value).trim().to_ascii_lowercase())
}

fn refuse_encoding(headers: &HeaderMap) -> Result<(), Problem> {
    let mut encodings = headers.get_all(header::CONTENT_ENCODING).iter();
    if encodings.any(|encoding| !encoding.as_bytes().eq_ignore_ascii_case(b"identity")) {
        let problem =
            Problem::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "the body must have no content encoding");
        return Err(problem.advising(header::ACCEPT_ENCODING, "identity"));
    }
    Ok(())
}

/// The form in the body, of either content type.
pub async fn form(request: Request) -> Result<Form, Problem> {
    #[cfg(feature = "multipart")]
    if essence(request.headers()).as_deref() == Some("multipart/form-data") {
        refuse_encoding(request.headers())?;
        let content_type = request.headers()[header::CONTENT_TYPE].to_str().unwrap_or_default().to_owned();
        let options = options(request.extensions());
        let form =
            Form::from_multipart(&content_type, request.into_limited_body().into_data_stream(), options)
                .await;
        return form.map_err(|error| match error {
            crate::MultipartError::Body(error) => unread(&error),
            crate::MultipartError::Invalid(errors) => errors.into(),
        });
    }
    Media::Form.read(request).await.map(Form::urlencoded)
}

/// Those of an `Extension` layer, or else the default.
pub fn options(extensions: &Extensions) -> Options {
    extensions.get().copied().unwrap_or_default()
}

/// Stops at the lower of the two limits, so that no more than that is ever held.
pub async fn collect(request: Request) -> Result<Bytes, Problem> {
    let most = options(request.extensions()).byte_limit();
    to_bytes(request.into_limited_body(), most).await.map_err(|error| unread(&error))
}

fn unread(error: &axum::Error) -> Problem {
    let mut causes = std::iter::successors(error.source(), |cause| (*cause).source());
    match causes.any(|cause| cause.is::<LengthLimitError>()) {
        true => Problem::new(StatusCode::PAYLOAD_TOO_LARGE, "the body is too large"),
        false => Problem::new(StatusCode::BAD_REQUEST, "the body could not be read"),
    }
}
