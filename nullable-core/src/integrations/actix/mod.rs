//! Extractors and responses for actix-web. [`web`](crate::web) has an overview, and the [manual](crate::manual::web) examples.
//!
//! For other limits, give [`Options`](crate::Options) or a [`BodyLimit`] to `app_data`.
//!
//! ```
//! use actix_web::{App, web};
//! use nullable_core::actix::{Json, Problems};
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
//! let app = App::new().app_data(Options::new().max_errors(20)).wrap(Problems::new()).route("/talks", web::post().to(create));
//! ```

mod extract;
mod respond;

pub use extract::BodyLimit;
pub use respond::{Problem, ProblemsService};

pub use super::web::{
    Checked, Form, FormSource, Headers, HoldsContext, Json, JsonSource, MergePatch, NoContext, Path,
    Problems, Query, QuerySource,
};
