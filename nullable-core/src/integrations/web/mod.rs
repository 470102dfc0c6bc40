//! What the extractors for axum and for actix-web have in common. Each framework's module has all of it too.
//!
//! | The request has | Parsed for the handler | Left for the handler to parse |
//! |---|---|---|
//! | a JSON body | [`Json<T>`] | [`JsonSource`] |
//! | a form, as its body or with `GET` | [`Form<T>`] | [`FormSource`] |
//! | a query string | [`Query<T>`] | [`QuerySource`] |
//! | parameters in its path; headers | [`Path<T>`]; [`Headers<T>`] | |
//! | a JSON Merge Patch | | [`MergePatch`] |
//!
//! [`Checked`] goes around one on the left, for a model with a context or with async checks. Those on the right
//! are [`Source`](crate::Source)s. Every failure answers as a [`Problem`], and so do [`Errors`](crate::Errors).
//! [`Problems`] translates those answers, or gives them another body.

mod answers;
mod models;
mod problem;
pub(super) mod request;
mod sources;

pub use answers::Problems;
pub use models::{Checked, Form, Headers, HoldsContext, Json, NoContext, Path, Query};
pub(super) use problem::PROBLEM_JSON;
pub use problem::Problem;
pub use sources::{FormSource, JsonSource, MergePatch, QuerySource};
