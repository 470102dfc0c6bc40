//! One folder a feature. Each uses the public API alone, which `.ci/consumer` proves by building them
//! in another crate.

#[cfg(feature = "axum")]
pub mod axum;
#[cfg(feature = "i18n")]
pub mod i18n;
#[cfg(feature = "schemars")]
pub mod schema;

/// Answers as a [`Problem`](axum::Problem).
// Only the crate of `Errors` may write this, so it stands outside the folder.
#[cfg(feature = "axum")]
impl ::axum::response::IntoResponse for crate::Errors {
    fn into_response(self) -> ::axum::response::Response {
        axum::Problem::from(self).into_response()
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
