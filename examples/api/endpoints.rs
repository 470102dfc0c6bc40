//! The JSON API, and its OpenAPI document.

use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::response::IntoResponse;
use nullable_core::axum::{Checked, Json, JsonSource, MergePatch, Path, Problem, Query};
use nullable_core::{Attributes, Options, schema};
use utoipa::OpenApi;

use crate::store::Store;
use crate::talk::Talk;

type TalkOutput = schema::Output<Talk>;
type TalkPatch = schema::Patch<Talk>;

#[derive(OpenApi)]
#[openapi(
    info(title = "Talks", description = "The talks of a conference."),
    paths(create, list, read, change, replace, confirm)
)]
struct Document;

#[derive(Attributes)]
pub struct Address {
    pub id: i64,
}

#[derive(Attributes)]
pub struct Page {
    /// The id to start at.
    #[attr(default = 1)]
    pub first: i64,
    #[attr(default = 20, min = 1, max = 100)]
    pub limit: u8,
}

/// A speaker's answer to the invitation.
#[derive(Attributes)]
#[attr(utoipa)]
pub struct Confirmation {
    #[attr(write_only)]
    code: String,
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
    store.find(address.id).await.map(Json)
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
    let before = store.find(address.id).await?;
    // A slug that stays is not looked up, so the talk does not find itself.
    let options = Options::new().check_changes_only().context(&store);
    let after = before.patched_async_with(patch, options).await?;
    Ok(Json(store.update(&before, after).await?))
}

#[utoipa::path(
    put,
    path = "/talks/{id}",
    params(Path<Address>),
    request_body(content = TalkPatch, description = "The whole talk. What is left out is as in a new one."),
    responses((status = 200, description = "The changed talk", body = TalkOutput), (status = 404, response = inline(Problem)), Problem),
)]
pub async fn replace(
    State(store): State<Store>,
    Path(address): Path<Address>,
    body: JsonSource,
) -> Result<Json<Talk>, Problem> {
    let before = store.find(address.id).await?;
    // A client may send back all that it got. The ids and the secrets stay as they are stored.
    let options = Options::new().replacing().ignore_output_only().check_changes_only().context(&store);
    let after = before.patched_async_with(body, options).await?;
    Ok(Json(store.update(&before, after).await?))
}

#[utoipa::path(
    post,
    path = "/talks/{id}/confirmations",
    params(Path<Address>),
    request_body = Confirmation,
    responses((status = 200, description = "The speaker is confirmed", body = TalkOutput), (status = 404, response = inline(Problem)), Problem),
)]
pub async fn confirm(
    State(store): State<Store>,
    Path(address): Path<Address>,
    Json(confirmation): Json<Confirmation>,
) -> Result<Json<Talk>, Problem> {
    let before = store.find(address.id).await?;
    let mut after = before.clone();
    let invited = after.details.speakers.iter_mut().find(|speaker| speaker.code == confirmation.code);
    let Some(speaker) = invited else {
        return Err(Problem::new(StatusCode::NOT_FOUND, "no speaker of this talk has that code"));
    };
    speaker.confirmed = true;
    Ok(Json(store.update(&before, after).await?))
}
