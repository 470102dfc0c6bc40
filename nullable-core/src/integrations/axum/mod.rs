//! Extractors and responses for axum. [`web`](crate::web) has an overview, and the [manual](crate::manual::web) examples.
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

mod extract;
mod respond;

pub use respond::ProblemsService;

pub use super::web::{
    Checked, Form, FormSource, Headers, HoldsContext, Json, JsonSource, MergePatch, NoContext, Path, Problem,
    Problems, Query, QuerySource,
};
