//! How an application words its problems.

use std::fmt;
use std::sync::Arc;

use serde_json::Value;

#[cfg(feature = "i18n")]
use super::super::i18n::Translator;
use super::{PROBLEM_JSON, Problem};

type MakeBody = dyn Fn(&Problem) -> Value + Send + Sync;

/// The one place for how every [`Problem`] is answered, be it an extractor's or a handler's. It is a layer for
/// axum, and a middleware for actix-web.
///
/// With the feature `i18n`, messages are in the language that the request's `Accept-Language` asks for.
#[derive(Clone, Default)]
#[must_use]
pub struct Problems {
    #[cfg(feature = "i18n")]
    translator: Translator,
    body: Option<Arc<MakeBody>>,
}

/// What takes the place of a problem's own body.
pub struct Answer {
    pub content_type: &'static str,
    pub body: String,
    /// If there is one, the answer varies by `Accept-Language`.
    pub language: Option<String>,
}

impl Problems {
    /// With the built-in languages, and the body of RFC 9457.
    pub fn new() -> Self {
        Self::default()
    }

    /// With your own messages too.
    #[cfg(feature = "i18n")]
    pub fn with_translator(self, translator: Translator) -> Self {
        Self { translator, ..self }
    }

    /// Answers with what `body` makes of the problem, as `application/json`. The problem is translated by then. Its
    /// status and the other headers stay.
    pub fn with_body(mut self, body: impl Fn(&Problem) -> Value + Send + Sync + 'static) -> Self {
        self.body = Some(Arc::new(body));
        self
    }

    #[cfg(feature = "i18n")]
    fn translate(&self, problem: Problem, accepted: &str) -> (Problem, Option<String>) {
        let language = self.translator.language(accepted);
        (problem.translated(&language), Some(language.tag().to_owned()))
    }

    #[cfg(not(feature = "i18n"))]
    fn translate(&self, problem: Problem, _: &str) -> (Problem, Option<String>) {
        (problem, None)
    }

    pub(in super::super) fn answer(&self, problem: Problem, accepted: &str) -> Answer {
        let (problem, language) = self.translate(problem, accepted);
        match &self.body {
            Some(body) => {
                Answer { content_type: "application/json", body: body(&problem).to_string(), language }
            }
            None => Answer { content_type: PROBLEM_JSON, body: problem.to_json().to_string(), language },
        }
    }
}

impl fmt::Debug for Problems {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Problems").finish_non_exhaustive()
    }
}
