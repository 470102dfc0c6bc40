//! Extractors and responses for axum.
//!
//! | The request has | Parsed for the handler | Left for the handler to parse |
//! |---|---|---|
//! | a JSON body | [`Json<T>`] | [`JsonSource`] |
//! | a form, as its body or with `GET` | [`Form<T>`] | [`FormSource`] |
//! | a query string | [`Query<T>`] | [`QuerySource`] |
//! | a JSON Merge Patch | | [`MergePatch`] |
//!
//! Those on the right are [`Source`](crate::Source)s, for a model that needs a context or a stored
//! value. Every failure answers as a [`Problem`], and so do [`Errors`](crate::Errors).
//!
//! For other limits, put [`Options`](crate::Options) in an [`Extension`](::axum::Extension) layer.
//! A body must fit axum's [`DefaultBodyLimit`](::axum::extract::DefaultBodyLimit) as well.
//!
//! ```
//! use axum::routing::post;
//! use axum::{Extension, Router};
//! use nullable_core::axum::Json;
//! use nullable_core::{Attributes, Options};
//!
//! #[derive(Attributes)]
//! struct Talk {
//!     #[attr(trim, max_length = 80)]
//!     title: String,
//! }
//!
//! async fn create(Json(talk): Json<Talk>) -> Json<Talk> {
//!     Json(talk)
//! }
//!
//! let limits = Options::new().max_bytes(64 << 10).max_errors(20);
//! let app: Router = Router::new().route("/talks", post(create)).layer(Extension(limits));
//! ```

mod body;
mod models;
mod problem;
mod sources;

pub use models::{Form, Json, Query};
pub use problem::Problem;
pub use sources::{FormSource, JsonSource, MergePatch, QuerySource};
