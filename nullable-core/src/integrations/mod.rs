//! One folder a feature. Each uses the public API alone, which `.ci/consumer` proves by building them
//! in another crate.

#[cfg(feature = "axum")]
pub mod axum;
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
