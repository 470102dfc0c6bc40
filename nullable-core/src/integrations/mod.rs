//! One folder a feature. Each uses the public API alone, which `.ci/consumer` proves by building them
//! in another crate.

#[cfg(feature = "actix")]
pub mod actix;
#[cfg(feature = "axum")]
pub mod axum;
#[cfg(feature = "i18n")]
pub mod i18n;
#[cfg(any(feature = "schemars", feature = "typescript"))]
mod identity;
#[cfg(any(feature = "schemars", feature = "typescript"))]
mod names;
#[cfg(feature = "utoipa")]
pub mod openapi;
#[cfg(any(feature = "schemars", feature = "typescript"))]
mod patterns;
#[cfg(feature = "schemars")]
pub mod schema;
#[cfg(feature = "typescript")]
pub mod typescript;
#[cfg(any(feature = "axum", feature = "actix"))]
pub mod web;

// Only the crate of these types may write what follows, so it stands outside the folders.

/// Answers as a [`Problem`](web::Problem).
#[cfg(feature = "axum")]
impl ::axum::response::IntoResponse for crate::Errors {
    fn into_response(self) -> ::axum::response::Response {
        web::Problem::from(self).into_response()
    }
}

/// Answers as a [`Problem`](web::Problem).
#[cfg(feature = "axum")]
impl ::axum::response::IntoResponse for crate::CheckError {
    fn into_response(self) -> ::axum::response::Response {
        web::Problem::from(self).into_response()
    }
}

/// Answers as a [`Problem`](web::Problem).
#[cfg(feature = "actix")]
impl actix_web::ResponseError for crate::Errors {
    fn status_code(&self) -> actix_web::http::StatusCode {
        web::Problem::from(self.clone()).status_code()
    }

    fn error_response(&self) -> actix_web::HttpResponse {
        web::Problem::from(self.clone()).error_response()
    }
}

/// Answers as a [`Problem`](web::Problem).
#[cfg(feature = "actix")]
impl From<crate::CheckError> for actix_web::Error {
    fn from(error: crate::CheckError) -> Self {
        web::Problem::from(error).into()
    }
}

#[cfg(feature = "i18n")]
impl crate::Errors {
    /// The errors in the best built-in language for a tag such as `de`, or for the value of an `Accept-Language`
    /// header. English is the fallback. For messages of your own, see [`Translator`](i18n::Translator).
    #[must_use]
    pub fn translate(&self, accepted: &str) -> Self {
        i18n::Translator::new().language(accepted).translate(self)
    }
}
