//! The handlers of the HTML pages. After a failure a form comes back with what was typed, and with its errors.

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};
use nullable_core::axum::{FormSource, Path, Problem, Query};
use nullable_core::{Attributes, CheckError, Options};

use crate::endpoints::{Address, Page};
use crate::form::TalkForm;
use crate::store::Store;
use crate::talk::{TRANSLATOR, Talk};
use crate::{html, list};

const NEW: &str = "Propose a talk";
const EDIT: &str = "Edit a talk";

pub async fn list(store: State<Store>, Query(page): Query<Page>) -> Result<Html<String>, Problem> {
    // One more than is shown says where the next page starts.
    let mut talks = store.list(page.first, page.limit + 1).await?;
    let next = if talks.len() > usize::from(page.limit) { talks.pop() } else { None };
    let more =
        next.map(|next| format!(r#"<p><a href="/?first={}&amp;limit={}">More</a></p>"#, next.id, page.limit));
    Ok(html::page("Talks", &(list::table(&talks) + &more.unwrap_or_default())))
}

pub async fn blank_form() -> Html<String> {
    html::page(NEW, &TalkForm::default().to_html())
}

pub async fn filled_form(store: State<Store>, Path(address): Path<Address>) -> Result<Html<String>, Problem> {
    let talk = store.find(address.id).await?;
    let form = TalkForm { inputs: &talk.to_pairs(), ..TalkForm::default() };
    Ok(html::page(EDIT, &form.to_html()))
}

pub async fn create(
    State(store): State<Store>,
    headers: HeaderMap,
    sent: FormSource,
) -> Result<Response, Problem> {
    let options = Options::new().context(&store);
    let stored = async { store.insert(Talk::parse_async_with(&sent, options).await?).await };
    answer(stored.await, NEW, &sent, &headers)
}

pub async fn replace(
    State(store): State<Store>,
    Path(address): Path<Address>,
    headers: HeaderMap,
    sent: FormSource,
) -> Result<Response, Problem> {
    let before = store.find(address.id).await?;
    // The form is the whole talk, so a blank input clears its field. In a plain patch it would change nothing.
    let options = Options::new().replacing().check_changes_only().context(&store);
    let stored = async { store.update(&before, before.patched_async_with(&sent, options).await?).await };
    answer(stored.await, EDIT, &sent, &headers)
}

fn answer(
    stored: Result<Talk, CheckError>,
    title: &str,
    sent: &FormSource,
    headers: &HeaderMap,
) -> Result<Response, Problem> {
    let errors = match stored {
        Ok(_) => return Ok(Redirect::to("/").into_response()),
        Err(CheckError::Invalid(errors)) => errors,
        Err(unavailable) => return Err(unavailable.into()),
    };
    let accepted = headers.get(header::ACCEPT_LANGUAGE).and_then(|value| value.to_str().ok());
    let language = TRANSLATOR.language(accepted.unwrap_or_default());
    let errors = language.translate(&errors);
    let inputs = Talk::partial_cstruct(sent)?.to_pairs();
    let form = TalkForm { inputs: &inputs, errors: errors.as_slice(), language: language.tag() };
    let page = html::page(title, &form.to_html());
    Ok((StatusCode::UNPROCESSABLE_ENTITY, [(header::VARY, "accept-language")], page).into_response())
}
