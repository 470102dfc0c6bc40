//! The body of a `Problem`, and the statuses that it has.

use std::collections::BTreeMap;

use serde_json::json;
use utoipa::openapi::{Content, RefOr, Response, ResponseBuilder, Schema};
use utoipa::{IntoResponses, PartialSchema, ToResponse, ToSchema};

use super::super::web::{PROBLEM_JSON, Problem};
use super::convert;

impl PartialSchema for Problem {
    fn schema() -> RefOr<Schema> {
        let text = |description: &str| json!({"type": "string", "description": description});
        let error = json!({
            "type": "object",
            "required": ["pointer", "path", "code", "message", "params"],
            "properties": {
                "pointer": text("Where the fault is, as a JSON Pointer."),
                "path": {"type": "array", "items": {"type": ["string", "integer"]}, "description": "The same, as keys and indexes."},
                "code": text("The kind of fault, such as `required`, `type` or the name of a rule. It is stable."),
                "message": text("The fault in words, which may change."),
                "params": {"type": "object", "description": "The figures behind the message."},
            },
        });
        convert::schema(json!({
            "type": "object",
            "description": "Why a request has failed (RFC 9457).",
            "required": ["type", "title", "status", "detail", "errors"],
            "properties": {
                "type": {"type": "string", "format": "uri-reference"},
                "title": text("The name of the status."),
                "status": {"type": "integer", "minimum": 100, "maximum": 999},
                "detail": text("What has gone wrong."),
                "errors": {"type": "array", "items": error, "description": "Every fault of the input. Empty if that was not read."},
            },
        }))
    }
}

impl ToSchema for Problem {}

/// The schema is written in place, since utoipa gathers no definitions from responses of this kind.
fn response(description: &str) -> RefOr<Response> {
    ResponseBuilder::new()
        .description(description)
        .content(PROBLEM_JSON, Content::new(Some(Problem::schema())))
        .into()
}

impl<'r> ToResponse<'r> for Problem {
    fn response() -> (&'r str, RefOr<Response>) {
        ("Problem", response("The request has failed"))
    }
}

/// Those that an extractor may answer with.
impl IntoResponses for Problem {
    fn responses() -> BTreeMap<String, RefOr<Response>> {
        let statuses = [
            ("400", "The input is malformed"),
            ("413", "The body is too large"),
            ("414", "The query string is too long"),
            ("415", "The body has another content type, or a content encoding"),
            ("422", "The input is invalid"),
            ("503", "The input could not be checked"),
        ];
        statuses.into_iter().map(|(status, description)| (status.to_owned(), response(description))).collect()
    }
}

#[cfg(feature = "actix")]
impl IntoResponses for super::super::actix::Problem {
    fn responses() -> BTreeMap<String, RefOr<Response>> {
        Problem::responses()
    }
}

#[cfg(feature = "actix")]
impl<'r> ToResponse<'r> for super::super::actix::Problem {
    fn response() -> (&'r str, RefOr<Response>) {
        Problem::response()
    }
}
