//! The JSON API, and its OpenAPI document.

use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::response::IntoResponse;
use nullable_core::axum::{Checked, Json, MergePatch, Path, Problem, Query};
use nullable_core::{Attributes, schema};
use utoipa::OpenApi;

use crate::LIMITS;
use crate::store::Store;
use crate::talk::Talk;

type TalkOutput = schema::Output<Talk>;
type TalkPatch = schema::Patch<Talk>;

#[derive(OpenApi)]
#[openapi(
    info(title = "Talks", description = "The talks of a conference."),
    paths(create, list, read, change)
)]
struct Document;

#[derive(Attributes)]
pub struct Address {
    id: i64,
}

#[derive(Attributes)]
pub struct Page {
    /// The id to start at.
    #[attr(default = 1)]
    first: i64,
    #[attr(default = 20, min = 1, max = 100)]
    limit: u8,
}

pub fn not_found() -> Problem {
    Problem::new(StatusCode::NOT_FOUND, "there is nothing at this address")
}

pub async fn document() -> impl IntoResponse {
    axum::Json(Document::openapi())
}

#[utoipa::path(post, path = "/talks", request_body = Talk, responses((status = 201, description = "It is stored", body = TalkOutput), Problem))]
pub async fn create(
    Checked(Json(talk), store): Checked<Json<Talk>, State<Store>>,
) -> Result<impl IntoResponse, Problem> {
    let talk = store.insert(talk).await?;
    Ok((StatusCode::CREATED, [(header::LOCATION, format!("/talks/{}", talk.id))], Json(talk)))
}

#[utoipa::path(get, path = "/talks", params(Query<Page>), responses((status = 200, description = "The talks, by id", body = Vec<TalkOutput>), Problem))]
pub async fn list(store: State<Store>, Query(page): Query<Page>) -> Result<Json<Vec<Talk>>, Problem> {
    store.list(page.first, page.limit).await.map(Json)
}

#[utoipa::path(
    get,
    path = "/talks/{id}",
    params(Path<Address>),
    responses((status = 200, description = "The talk", body = TalkOutput), (status = 404, response = inline(Problem)), Problem),
)]
pub async fn read(store: State<Store>, Path(address): Path<Address>) -> Result<Json<Talk>, Problem> {
    store.find(address.id).await?.map(Json).ok_or_else(not_found)
}

#[utoipa::path(
    patch,
    path = "/talks/{id}",
    params(Path<Address>),
    request_body(content = TalkPatch, content_type = "application/merge-patch+json"),
    responses((status = 200, description = "The changed talk", body = TalkOutput), (status = 404, response = inline(Problem)), Problem),
)]
pub async fn change(
    State(store): State<Store>,
    Path(address): Path<Address>,
    patch: MergePatch,
) -> Result<Json<Talk>, Problem> {
    let store = store.changing(address.id);
    let before = store.find(address.id).await?.ok_or_else(not_found)?;
    let after = before.patched_async_with(patch, LIMITS.context(&store)).await?;
    store.update(&before, &after).await?;
    Ok(Json(after))
}
