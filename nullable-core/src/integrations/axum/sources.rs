//! Extractors that leave the parsing to the handler.

use std::fmt;

use axum::body::{Bytes, HttpBody};
use axum::extract::{FromRequest, FromRequestParts, Request};
use axum::http::request::Parts;
use axum::http::{Method, StatusCode, header};

use super::Problem;
use super::body::{self, Media};
use crate::{Error, Form, Source, SourceRef};

/// A JSON body that is not parsed yet, for a model that needs a context. It takes the content types
/// of [`Json`](super::Json).
///
/// ```
/// use axum::Router;
/// use axum::extract::State;
/// use axum::routing::post;
/// use nullable_core::axum::{Json, JsonSource};
/// use nullable_core::{Attributes, Errors, Options};
///
/// #[derive(Clone)]
/// struct Hall {
///     seats: u32,
/// }
///
/// #[derive(Attributes)]
/// #[attr(context = Hall)]
/// struct Booking {
///     #[attr(max = context.seats)]
///     seats: u32,
/// }
///
/// async fn book(State(hall): State<Hall>, body: JsonSource) -> Result<Json<Booking>, Errors> {
///     Booking::parse_with(body, Options::new().context(&hall)).map(Json)
/// }
///
/// let app: Router = Router::new().route("/bookings", post(book)).with_state(Hall { seats: 90 });
/// ```
#[derive(Clone)]
pub struct JsonSource(Bytes);

/// A JSON Merge Patch (RFC 7396), sent as `application/merge-patch+json` or `application/json`.
///
/// It is read when it is applied, so even bad syntax is reported then.
///
/// ```
/// use std::sync::{Arc, Mutex};
///
/// use axum::extract::State;
/// use nullable_core::axum::{Json, MergePatch};
/// use nullable_core::{Attributes, Errors};
///
/// #[derive(Attributes, Clone)]
/// struct Settings {
///     theme: Option<String>,
/// }
///
/// async fn change(State(stored): State<Arc<Mutex<Settings>>>, patch: MergePatch) -> Result<Json<Settings>, Errors> {
///     let mut settings = stored.lock().unwrap();
///     settings.patch(patch)?;
///     Ok(Json(settings.clone()))
/// }
///
/// let route = axum::routing::patch(change);
/// ```
#[derive(Clone)]
pub struct MergePatch(Bytes);

/// The body that a [`Form`](super::Form) reads, not parsed yet: for a model that needs a context,
/// or to show the form again with what was typed.
///
/// ```
/// use nullable_core::axum::FormSource;
/// use nullable_core::{Attributes, Errors};
///
/// #[derive(Attributes)]
/// struct Signup {
///     #[attr(email)]
///     email: String,
/// }
///
/// async fn sign_up(form: FormSource) -> Result<String, Errors> {
///     Ok(match Signup::parse(&form) {
///         Ok(_) => "Welcome".to_owned(),
///         Err(errors) => format!("{errors} in {:?}", Signup::partial_cstruct(&form)?.to_pairs()),
///     })
/// }
///
/// let app: axum::Router = axum::Router::new().route("/signup", axum::routing::post(sign_up));
/// ```
#[derive(Clone)]
pub struct FormSource(Form);

/// The query string that a [`Query`](super::Query) reads, not parsed yet.
///
/// ```
/// use nullable_core::axum::QuerySource;
/// use nullable_core::{Attributes, Errors, Options};
///
/// #[derive(Attributes)]
/// #[attr(context = u32)]
/// struct Paging {
///     #[attr(default = 1, max = *context)]
///     page: u32,
/// }
///
/// async fn list(query: QuerySource) -> Result<String, Errors> {
///     let pages: u32 = 12;
///     let paging = Paging::parse_with(query, Options::new().context(&pages))?;
///     Ok(format!("page {} of {pages}", paging.page))
/// }
///
/// let app: axum::Router = axum::Router::new().route("/talks", axum::routing::get(list));
/// ```
#[derive(Clone)]
pub struct QuerySource(Form);

macro_rules! sources {
    ($($source:ident),*) => {$(
        impl Source for $source {
            fn as_source(&self) -> SourceRef<'_> {
                self.0.as_source()
            }
        }

        /// Shows no content, since that may hold a password.
        impl fmt::Debug for $source {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($source)).finish_non_exhaustive()
            }
        }
    )*};
}

sources!(JsonSource, MergePatch, FormSource, QuerySource);

macro_rules! bodies {
    ($($source:ident, $media:ident;)*) => {$(
        impl<S: Send + Sync> FromRequest<S> for $source {
            type Rejection = Problem;

            async fn from_request(request: Request, _: &S) -> Result<Self, Problem> {
                Media::$media.read(request).await.map(Self)
            }
        }
    )*};
}

bodies! {
JsonSource, Json;
MergePatch, MergePatch;
}

impl<S: Send + Sync> FromRequest<S> for FormSource {
    type Rejection = Problem;

    /// A form with `method="get"` is in the query string.
    async fn from_request(request: Request, state: &S) -> Result<Self, Problem> {
        if !matches!(*request.method(), Method::GET | Method::HEAD)
            || !request.body().is_end_stream() && request.headers().contains_key(header::CONTENT_TYPE)
        {
            return body::form(request).await.map(Self);
        }
        QuerySource::from_request_parts(&mut request.into_parts().0, state).await.map(|query| Self(query.0))
    }
}

impl<S: Send + Sync> FromRequestParts<S> for QuerySource {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Problem> {
        let (query, most) =
            (parts.uri.query().unwrap_or_default(), body::options(&parts.extensions).byte_limit());
        if query.len() > most {
            let error = Error::new("limit", format!("the input is larger than {most} bytes"));
            return Err(Problem::from(error.with_param("limit", "bytes").with_param("max", most))
                .with_status(StatusCode::URI_TOO_LONG));
        }
        Ok(Self(Form::urlencoded(query)))
    }
}
