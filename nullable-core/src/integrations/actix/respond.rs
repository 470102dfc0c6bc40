//! The responses, and the middleware that words problems anew.

use std::borrow::Cow;
use std::fmt;
use std::future::{Ready, ready};
use std::ops::Deref;
use std::pin::Pin;

use actix_web::body::{BoxBody, EitherBody};
use actix_web::dev::{Service, ServiceRequest, ServiceResponse, Transform, forward_ready};
use actix_web::http::StatusCode;
use actix_web::http::header::{self, HeaderValue};
use actix_web::{HttpRequest, HttpResponse, Responder, ResponseError};

use super::super::web::request::Head;
use super::super::web::{self, PROBLEM_JSON};
use super::{Json, Problems};
use crate::{Attributes, CheckError, Error, Errors};

impl<T: Attributes> Responder for Json<T> {
    type Body = BoxBody;

    fn respond_to(self, _: &HttpRequest) -> HttpResponse {
        HttpResponse::Ok().content_type("application/json").body(self.0.to_json_string())
    }
}

/// A [`web::Problem`] that takes the `StatusCode` of actix-web, which is another type than axum's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Problem(web::Problem);

/// Both types hold any number of three digits.
fn converted<To: TryFrom<u16> + Default>(status: impl Into<u16>) -> To {
    status.into().try_into().unwrap_or_default()
}

impl Problem {
    /// A problem of your own, so that a handler can have one error type. The client sees `detail`.
    pub fn new(status: StatusCode, detail: impl Into<Cow<'static, str>>) -> Self {
        Self(web::Problem::new(converted(status), detail))
    }

    /// The status that it answers with.
    #[must_use]
    pub fn status(&self) -> StatusCode {
        converted(self.0.status())
    }

    /// Answers with another status, and the same errors.
    pub fn with_status(self, status: StatusCode) -> Self {
        Self(self.0.with_status(converted(status)))
    }
}

impl Deref for Problem {
    type Target = web::Problem;

    fn deref(&self) -> &web::Problem {
        &self.0
    }
}

macro_rules! causes {
    ($($cause:ty),*) => {$(
        impl From<$cause> for Problem {
            fn from(cause: $cause) -> Self {
                Self(cause.into())
            }
        }
    )*};
}

causes!(web::Problem, Error, Errors, CheckError);

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Problem {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source()
    }
}

/// The response has the problem among its extensions, for [`Problems`] and for middleware of your own.
impl ResponseError for web::Problem {
    fn status_code(&self) -> StatusCode {
        converted(self.status())
    }

    fn error_response(&self) -> HttpResponse {
        let mut response = HttpResponse::build(self.status_code());
        self.advice().into_iter().for_each(|advice| _ = response.insert_header(advice));
        response.extensions_mut().insert(self.clone());
        response.content_type(PROBLEM_JSON).body(self.to_json().to_string())
    }
}

impl ResponseError for Problem {
    fn status_code(&self) -> StatusCode {
        self.status()
    }

    fn error_response(&self) -> HttpResponse {
        self.0.error_response()
    }
}

type Reworded<B> = ServiceResponse<EitherBody<B>>;

impl<
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error = actix_web::Error, Future: 'static>,
    B: 'static,
> Transform<S, ServiceRequest> for Problems
{
    type Response = Reworded<B>;
    type Error = actix_web::Error;
    type Transform = ProblemsService<S>;
    type InitError = ();
    type Future = Ready<Result<ProblemsService<S>, ()>>;

    fn new_transform(&self, inner: S) -> Self::Future {
        ready(Ok(ProblemsService { inner, problems: self.clone() }))
    }
}

/// What the middleware [`Problems`] puts around a service.
#[derive(Debug)]
pub struct ProblemsService<S> {
    inner: S,
    problems: Problems,
}

impl<
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error = actix_web::Error, Future: 'static>,
    B: 'static,
> Service<ServiceRequest> for ProblemsService<S>
{
    type Response = Reworded<B>;
    type Error = actix_web::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Reworded<B>, actix_web::Error>>>>;

    forward_ready!(inner);

    fn call(&self, request: ServiceRequest) -> Self::Future {
        let problems = self.problems.clone();
        let response = self.inner.call(request);
        Box::pin(async move { Ok(reworded(response.await?, &problems)) })
    }
}

/// The problem is taken out, so that the innermost of several middlewares decides.
fn reworded<B>(mut response: ServiceResponse<B>, problems: &Problems) -> Reworded<B> {
    let problem = response.response_mut().extensions_mut().remove::<web::Problem>();
    let Some(problem) = problem else { return response.map_into_left_body() };
    let answer = problems.answer(problem, &response.request().accept_language());
    let headers = response.headers_mut();
    headers.insert(header::CONTENT_TYPE, HeaderValue::from_static(answer.content_type));
    if let Some(Ok(language)) = answer.language.map(HeaderValue::try_from) {
        headers.insert(header::CONTENT_LANGUAGE, language);
        headers.append(header::VARY, HeaderValue::from_static("accept-language"));
    }
    response.map_body(|_, _| EitherBody::right(BoxBody::new(answer.body)))
}
