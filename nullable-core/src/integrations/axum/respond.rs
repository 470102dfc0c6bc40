//! The responses, and the layer that words problems anew.

use std::pin::Pin;
use std::task::{Context, Poll};

use axum::Extension;
use axum::extract::Request;
use axum::http::{HeaderValue, header};
use axum::response::{IntoResponse, Response};
use tower_layer::Layer;
use tower_service::Service;

use super::super::web::PROBLEM_JSON;
use super::super::web::request::Head;
use super::{Json, Problem, Problems};
use crate::Attributes;

impl<T: Attributes> IntoResponse for Json<T> {
    fn into_response(self) -> Response {
        ([(header::CONTENT_TYPE, "application/json")], self.0.to_json_string()).into_response()
    }
}

/// The response has the problem among its extensions, for [`Problems`] and for layers of your own.
impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let status = self.status();
        let advice = self.advice().map(|advice| [advice]);
        let body = self.to_json().to_string();
        (status, [(header::CONTENT_TYPE, PROBLEM_JSON)], advice, Extension(self), body).into_response()
    }
}

impl<S> Layer<S> for Problems {
    type Service = ProblemsService<S>;

    fn layer(&self, inner: S) -> ProblemsService<S> {
        ProblemsService { inner, problems: self.clone() }
    }
}

/// What the layer [`Problems`] puts around a service.
#[derive(Clone, Debug)]
pub struct ProblemsService<S> {
    inner: S,
    problems: Problems,
}

impl<S: Service<Request, Response = Response, Future: Send + 'static>> Service<Request>
    for ProblemsService<S>
{
    type Response = Response;
    type Error = S::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Response, S::Error>> + Send>>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, request: Request) -> Self::Future {
        let (head, body) = request.into_parts();
        let problems = self.problems.clone();
        let accepted = head.accept_language();
        let response = self.inner.call(Request::from_parts(head, body));
        Box::pin(async move { Ok(reworded(response.await?, &problems, &accepted)) })
    }
}

/// The problem is taken out, so that the innermost of several layers decides.
fn reworded(mut response: Response, problems: &Problems, accepted: &str) -> Response {
    let Some(problem) = response.extensions_mut().remove::<Problem>() else { return response };
    let answer = problems.answer(problem, accepted);
    let headers = response.headers_mut();
    headers.insert(header::CONTENT_TYPE, HeaderValue::from_static(answer.content_type));
    headers.insert(header::CONTENT_LENGTH, answer.body.len().into());
    if let Some(Ok(language)) = answer.language.map(HeaderValue::try_from) {
        headers.insert(header::CONTENT_LANGUAGE, language);
        headers.append(header::VARY, HeaderValue::from_static("accept-language"));
    }
    response.map(|_| answer.body.into())
}
