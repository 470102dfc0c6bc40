//! The extractors, as axum calls them.

use std::convert::Infallible;
use std::error::Error;

use axum::body::{Body, HttpBody, to_bytes};
use axum::extract::rejection::RawPathParamsRejection;
use axum::extract::{FromRequest, FromRequestParts, OptionalFromRequest, RawPathParams, Request, State};
use axum::http::request::Parts;
use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::{Extension, RequestExt};
use http_body_util::LengthLimitError;

use super::super::web::request::{self, Head, Media, PathSource};
use super::{
    Checked, Form, FormSource, Headers, HoldsContext, Json, JsonSource, MergePatch, NoContext, Path, Problem,
    Query, QuerySource,
};
use crate::__Preset as Preset;
use crate::{Attributes, Options, OptionsFor, Source, WithContext};

impl Head for Parts {
    fn is_get_or_head(&self) -> bool {
        matches!(self.method, Method::GET | Method::HEAD)
    }

    fn query(&self) -> &str {
        self.uri.query().unwrap_or_default()
    }

    fn headers(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes()))
    }

    fn options(&self) -> Options {
        self.extensions.get().copied().unwrap_or_default()
    }
}

/// Stops at the lower of the two limits, so that no more than that is ever held.
async fn collect(head: Parts, body: Body) -> Result<Vec<u8>, Problem> {
    let most = head.options().byte_limit();
    let bytes = to_bytes(Request::from_parts(head, body).into_limited_body(), most).await;
    bytes.map(Vec::from).map_err(|error| {
        let mut causes = std::iter::successors(error.source(), |cause| (*cause).source());
        if causes.any(|cause| cause.is::<LengthLimitError>()) {
            request::too_large()
        } else {
            request::unreadable()
        }
    })
}

async fn json(head: Parts, body: Body) -> Result<JsonSource, Problem> {
    Media::Json.admit(&head)?;
    let options = head.options();
    Ok(JsonSource(Preset(collect(head, body).await?, options)))
}

async fn merge_patch(head: Parts, body: Body) -> Result<MergePatch, Problem> {
    Media::MergePatch.admit(&head)?;
    let options = head.options();
    Ok(MergePatch(Preset(collect(head, body).await?, options)))
}

async fn form(head: Parts, body: Body) -> Result<FormSource, Problem> {
    if request::has_form_in_query(&head, !body.is_end_stream()) {
        return request::query(&head).map(|query| FormSource(query.0));
    }
    Media::Form.admit(&head)?;
    let content_type = head.content_type().unwrap_or_default().to_owned();
    let options = head.options();
    request::form(&content_type, collect(head, body).await?, options).await
}

async fn path<T: Attributes>(head: &mut Parts) -> Result<PathSource, Problem> {
    match RawPathParams::from_request_parts(head, &()).await {
        Ok(parameters) => PathSource::new::<T>(Some(parameters.iter().collect())),
        Err(RawPathParamsRejection::InvalidUtf8InPathParam(_)) => PathSource::new::<T>(None),
        Err(_) => Err(Problem::new(StatusCode::INTERNAL_SERVER_ERROR, "the request has come by no route")),
    }
}

macro_rules! sources {
    ($($source:ident by $read:ident),*) => {$(
        impl<S: Send + Sync> FromRequest<S> for $source {
            type Rejection = Problem;

            async fn from_request(request: Request, _: &S) -> Result<Self, Problem> {
                let (head, body) = request.into_parts();
                $read(head, body).await
            }
        }
    )*};
}

sources!(JsonSource by json, MergePatch by merge_patch, FormSource by form);

impl<S: Send + Sync> FromRequestParts<S> for QuerySource {
    type Rejection = Problem;

    async fn from_request_parts(head: &mut Parts, _: &S) -> Result<Self, Problem> {
        request::query(head)
    }
}

/// Parses with the async checks, and with the context that `holder` has.
async fn checked<T: Attributes + Send, C: HoldsContext>(
    source: impl Source,
    options: Options,
    holder: C,
) -> Result<(T, C), Problem>
where
    for<'c> WithContext<'c, C::Context>: OptionsFor<T>,
{
    let model = T::parse_async_with(source, options.context(holder.context())).await?;
    Ok((model, holder))
}

macro_rules! from_bodies {
    ($($wrapper:ident by $read:ident),*) => {$(
        impl<T: Attributes, S: Send + Sync> FromRequest<S> for $wrapper<T> {
            type Rejection = Problem;

            async fn from_request(request: Request, _: &S) -> Result<Self, Problem> {
                let (head, body) = request.into_parts();
                let options = head.options();
                Ok(Self(T::parse_with($read(head, body).await?, options)?))
            }
        }

        impl<T: Attributes + Send, C: HoldsContext + FromRequestParts<S> + Send, S: Send + Sync> FromRequest<S> for Checked<$wrapper<T>, C>
        where
            for<'c> WithContext<'c, C::Context>: OptionsFor<T>,
        {
            type Rejection = Response;

            async fn from_request(request: Request, state: &S) -> Result<Self, Response> {
                let (mut head, body) = request.into_parts();
                let holder = C::from_request_parts(&mut head, state).await.map_err(IntoResponse::into_response)?;
                let options = head.options();
                let source = $read(head, body).await.map_err(Problem::into_response)?;
                let (model, holder) = checked(source, options, holder).await.map_err(Problem::into_response)?;
                Ok(Self($wrapper(model), holder))
            }
        }
    )*};
}

from_bodies!(Json by json, Form by form);

macro_rules! from_heads {
    ($($wrapper:ident by |$head:ident| $source:expr),*) => {$(
        impl<T: Attributes, S: Send + Sync> FromRequestParts<S> for $wrapper<T> {
            type Rejection = Problem;

            async fn from_request_parts($head: &mut Parts, _: &S) -> Result<Self, Problem> {
                Ok(Self(T::parse_with($source?, $head.options().__for_text())?))
            }
        }

        impl<T: Attributes + Send, C: HoldsContext + FromRequestParts<S> + Send, S: Send + Sync> FromRequestParts<S> for Checked<$wrapper<T>, C>
        where
            for<'c> WithContext<'c, C::Context>: OptionsFor<T>,
        {
            type Rejection = Response;

            async fn from_request_parts($head: &mut Parts, state: &S) -> Result<Self, Response> {
                let holder = C::from_request_parts($head, state).await.map_err(IntoResponse::into_response)?;
                let source = $source.map_err(Problem::into_response)?;
                let (model, holder) = checked(source, $head.options().__for_text(), holder).await.map_err(Problem::into_response)?;
                Ok(Self($wrapper(model), holder))
            }
        }
    )*};
}

from_heads!(Query by |head| request::query(head), Path by |head| path::<T>(head).await, Headers by |head| Ok::<_, Problem>(request::headers(head)));

impl<T: Attributes, S: Send + Sync> OptionalFromRequest<S> for Json<T> {
    type Rejection = Problem;

    async fn from_request(request: Request, _: &S) -> Result<Option<Self>, Problem> {
        let (head, body) = request.into_parts();
        let options = head.options();
        if head.has_content_type() {
            return Ok(Some(Self(T::parse_with(json(head, body).await?, options)?)));
        }
        // To pass over a body would lose it silently.
        if collect(head, body).await?.is_empty() { Ok(None) } else { Err(Media::Json.refusal()) }
    }
}

impl<S: Sync> FromRequestParts<S> for NoContext {
    type Rejection = Infallible;

    async fn from_request_parts(_: &mut Parts, _: &S) -> Result<Self, Infallible> {
        Ok(Self)
    }
}

macro_rules! holders {
    ($($holder:ident),*) => {$(
        impl<C: Sync + 'static> HoldsContext for $holder<C> {
            type Context = C;

            fn context(&self) -> &C {
                &self.0
            }
        }
    )*};
}

holders!(State, Extension);
