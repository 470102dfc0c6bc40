//! From a request of either framework to the input that it has.

use http::StatusCode;

use super::problem::Detail;
use super::{FormSource, Problem, QuerySource};
use crate::__Preset as Preset;
use crate::describe::{self, Body, Type};
use crate::{Error, FieldType, Form, Input, Options, Source, SourceRef};

/// All of a request but its body.
pub trait Head {
    fn is_get_or_head(&self) -> bool;
    fn query(&self) -> &str;
    /// The names are in lower case.
    fn headers(&self) -> impl Iterator<Item = (&str, &[u8])>;
    /// Those that the application has set, or else the default.
    fn options(&self) -> Options;

    fn values<'h>(&'h self, name: &'h str) -> impl Iterator<Item = &'h [u8]> {
        self.headers().filter(move |(own, _)| *own == name).map(|(_, value)| value)
    }

    fn has_content_type(&self) -> bool {
        self.values("content-type").next().is_some()
    }

    /// `None` unless there is just one.
    fn content_type(&self) -> Option<&str> {
        let mut values = self.values("content-type");
        str::from_utf8(values.next()?).ok().filter(|_| values.next().is_none())
    }

    fn accept_language(&self) -> String {
        self.values("accept-language").map(String::from_utf8_lossy).collect::<Vec<_>>().join(",")
    }
}

/// What a body must be.
#[derive(Clone, Copy)]
pub enum Media {
    Json,
    MergePatch,
    Form,
}

/// Parameters are passed over: no format here has a `charset` other than UTF-8.
fn essence(content_type: &str) -> String {
    content_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
}

const MULTIPART: &str = "multipart/form-data";

impl Media {
    pub fn refusal(self) -> Problem {
        let (header, accepted) = match self {
            Self::Json => ("accept", "application/json"),
            Self::MergePatch => ("accept-patch", "application/merge-patch+json, application/json"),
            Self::Form if cfg!(feature = "multipart") => {
                ("accept", "application/x-www-form-urlencoded, multipart/form-data")
            }
            Self::Form => ("accept", "application/x-www-form-urlencoded"),
        };
        let detail = format!("the content type must be {}", accepted.replace(", ", " or "));
        Problem::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, detail)
            .worded(Detail::ContentType)
            .advising(header, accepted)
    }

    /// Whether the headers say that the body is worth reading.
    pub fn admit(self, head: &impl Head) -> Result<(), Problem> {
        let essence = head.content_type().map(essence).unwrap_or_default();
        let is_declared = match (self, essence.strip_prefix("application/")) {
            (Self::Json, Some(subtype)) => subtype == "json" || subtype.ends_with("+json"),
            (Self::MergePatch, subtype) => matches!(subtype, Some("merge-patch+json" | "json")),
            (Self::Form, Some(subtype)) => subtype == "x-www-form-urlencoded",
            (Self::Form, None) => cfg!(feature = "multipart") && essence == MULTIPART,
            (Self::Json, None) => false,
        };
        if !is_declared {
            return Err(self.refusal());
        }
        if head.values("content-encoding").any(|encoding| !encoding.eq_ignore_ascii_case(b"identity")) {
            let problem =
                Problem::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "the body must have no content encoding");
            return Err(problem.worded(Detail::ContentEncoding).advising("accept-encoding", "identity"));
        }
        Ok(())
    }
}

pub fn too_large() -> Problem {
    Problem::new(StatusCode::PAYLOAD_TOO_LARGE, "the body is too large").worded(Detail::TooLarge)
}

pub fn unreadable() -> Problem {
    Problem::new(StatusCode::BAD_REQUEST, "the body could not be read").worded(Detail::Unreadable)
}

/// A form with `method="get"` is in the query string.
pub fn has_form_in_query(head: &impl Head, has_body: bool) -> bool {
    head.is_get_or_head() && !(has_body && head.has_content_type())
}

/// The form in a body that `Media::Form` has admitted.
#[cfg_attr(not(feature = "multipart"), expect(unused_variables, reason = "there is one content type then"))]
pub async fn form(content_type: &str, body: Vec<u8>, options: Options) -> Result<FormSource, Problem> {
    #[cfg(feature = "multipart")]
    if essence(content_type) == MULTIPART {
        return match Form::from_multipart(content_type, Whole(Some(body)), options).await {
            Ok(form) => Ok(FormSource(Preset(form, options))),
            Err(crate::MultipartError::Invalid(errors)) => Err(errors.into()),
            Err(crate::MultipartError::Body(never)) => match never {},
        };
    }
    Ok(FormSource(Preset(Form::urlencoded(body), options)))
}

/// A body that has come whole, as a stream. That of actix-web is not `Send`.
#[cfg(feature = "multipart")]
struct Whole(Option<Vec<u8>>);

#[cfg(feature = "multipart")]
impl futures_core::Stream for Whole {
    type Item = Result<Vec<u8>, std::convert::Infallible>;

    fn poll_next(
        mut self: std::pin::Pin<&mut Self>,
        _: &mut std::task::Context<'_>,
    ) -> std::task::Poll<Option<Self::Item>> {
        self.0.take().map(Ok).into()
    }
}

pub fn query(head: &impl Head) -> Result<QuerySource, Problem> {
    let query = head.query();
    let most = head.options().byte_limit();
    if query.len() > most {
        let error = Error::new("limit", format!("the input is larger than {most} bytes"))
            .with_message_id("limit-bytes");
        return Err(Problem::from(error.with_param("limit", "bytes").with_param("max", most))
            .with_status(StatusCode::URI_TOO_LONG));
    }
    Ok(QuerySource(Preset(Form::urlencoded(query), head.options())))
}

/// A value that is not UTF-8 is in Latin-1, as HTTP once had it.
pub fn headers(head: &impl Head) -> Form {
    let text = |value: &[u8]| {
        String::from_utf8(value.to_vec()).unwrap_or_else(|_| value.iter().copied().map(char::from).collect())
    };
    Form::from_pairs(head.headers().map(|(name, value)| (name, text(value))))
}

/// The parameters of a path.
pub enum PathSource {
    Named(Form),
    /// One alone, or all in their order.
    Unnamed(Input),
}

impl PathSource {
    /// `None` stands for parameters that are not UTF-8.
    pub fn new<T: FieldType>(parameters: Option<Vec<(&str, &str)>>) -> Result<Self, Problem> {
        let undecodable = || {
            Error::new("syntax", "the path is not UTF-8")
                .with_message_id("syntax-encoding")
                .with_param("cause", "encoding")
        };
        Ok(match (&parameters.ok_or_else(undecodable)?[..], has_names(&describe::of::<T>())) {
            (named, true) => Self::Named(Form::from_pairs(named.iter().copied())),
            ([(_, only)], false) => Self::Unnamed((*only).into()),
            (several, false) => {
                Self::Unnamed(several.iter().map(|(_, value)| *value).collect::<Vec<_>>().into())
            }
        })
    }
}

fn has_names(ty: &Type) -> bool {
    match ty {
        Type::Map { .. } => true,
        Type::Converted { repr, .. } => has_names(repr),
        Type::Model(model) => match model.body() {
            Body::Struct(_) => true,
            Body::Newtype { content, .. } => has_names(&content.ty),
            Body::Enum(choice) => {
                choice.variants.iter().any(|variant| matches!(variant.body, Body::Struct(_)))
            }
            _ => false,
        },
        _ => false,
    }
}

impl Source for PathSource {
    fn as_source(&self) -> SourceRef<'_> {
        match self {
            Self::Named(form) => form.as_source(),
            Self::Unnamed(input) => input.as_source(),
        }
    }
}
