//! Extractors that hand over a valid model.

use std::ops::{Deref, DerefMut};

use axum::extract::{FromRequest, FromRequestParts, OptionalFromRequest, Request};
use axum::http::header;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};

use super::body::{self, Media};
use super::{FormSource, JsonSource, Problem, QuerySource};
use crate::Attributes;

/// A model that was [parsed](Attributes::parse) from a JSON body, or that answers as one.
///
/// The content type is `application/json`, or `application/…+json`. `Option<Json<T>>` is `None` for
/// a request with neither a content type nor a body. A response is written as it is, unvalidated.
///
/// ```
/// use nullable_core::Attributes;
/// use nullable_core::axum::Json;
///
/// #[derive(Attributes)]
/// struct Talk {
///     title: String,
///     #[attr(default = 30)]
///     minutes: u16,
/// }
///
/// async fn complete(Json(talk): Json<Talk>) -> Json<Talk> {
///     Json(talk)
/// }
///
/// let app: axum::Router = axum::Router::new().route("/talks", axum::routing::post(complete));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Json<T>(pub T);

/// A model that was [parsed](Attributes::parse) from an `application/x-www-form-urlencoded` body,
/// by the conventions of [`Form::urlencoded`](crate::Form::urlencoded). With the feature `multipart`
/// it reads such a body too. For `GET` and `HEAD` it reads the query string.
///
/// ```
/// use nullable_core::Attributes;
/// use nullable_core::axum::Form;
///
/// #[derive(Attributes)]
/// struct Signup {
///     #[attr(email)]
///     email: String,
///     newsletter: bool,
/// }
///
/// async fn sign_up(Form(signup): Form<Signup>) -> &'static str {
///     if signup.newsletter { "Until Friday" } else { "Welcome" }
/// }
///
/// let app: axum::Router = axum::Router::new().route("/signup", axum::routing::post(sign_up));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Form<T>(pub T);

/// A model that was [parsed](Attributes::parse) from the query string, by the conventions of
/// [`Form::urlencoded`](crate::Form::urlencoded). No query string is an empty one.
///
/// ```
/// use nullable_core::Attributes;
/// use nullable_core::axum::Query;
///
/// #[derive(Attributes)]
/// struct Paging {
///     #[attr(default = 20, max = 100)]
///     limit: u8,
/// }
///
/// async fn list(Query(paging): Query<Paging>) -> String {
///     format!("the first {}", paging.limit)
/// }
///
/// let app: axum::Router = axum::Router::new().route("/talks", axum::routing::get(list));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Query<T>(pub T);

macro_rules! wrappers {
    ($($wrapper:ident),*) => {$(
        impl<T> Deref for $wrapper<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        impl<T> DerefMut for $wrapper<T> {
            fn deref_mut(&mut self) -> &mut T {
                &mut self.0
            }
        }

        impl<T> From<T> for $wrapper<T> {
            fn from(model: T) -> Self {
                Self(model)
            }
        }
    )*};
}

wrappers!(Json, Form, Query);

macro_rules! bodies {
    ($($wrapper:ident: $source:ty),*) => {$(
        impl<T: Attributes, S: Send + Sync> FromRequest<S> for $wrapper<T> {
            type Rejection = Problem;

            async fn from_request(request: Request, state: &S) -> Result<Self, Problem> {
                let options = body::options(request.extensions());
                let source = <$source>::from_request(request, state).await?;
                Ok(Self(T::parse_with(source, options)?))
            }
        }
    )*};
}

bodies!(Json: JsonSource, Form: FormSource);

impl<T: Attributes, S: Send + Sync> OptionalFromRequest<S> for Json<T> {
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Problem> {
        if request.headers().contains_key(header::CONTENT_TYPE) {
            return <Self as FromRequest<S>>::from_request(request, state).await.map(Some);
        }
        // To pass over a body would lose it silently.
        if body::collect(request).await?.is_empty() { Ok(None) } else { Err(Media::Json.refusal()) }
    }
}

impl<T: Attributes, S: Send + Sync> FromRequestParts<S> for Query<T> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Problem> {
        let source = QuerySource::from_request_parts(parts, state).await?;
        Ok(Self(T::parse_with(source, body::options(&parts.extensions))?))
    }
}

impl<T: Attributes> IntoResponse for Json<T> {
    fn into_response(self) -> Response {
        ([(header::CONTENT_TYPE, "application/json")], self.0.to_json_string()).into_response()
    }
}
