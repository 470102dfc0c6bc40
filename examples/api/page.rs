//! The HTML form. After a failure it comes back filled, with each error beside its input.

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};
use nullable_core::axum::{FormSource, Problem};
use nullable_core::{Attributes, CheckError, Error};

use crate::LIMITS;
use crate::store::Store;
use crate::talk::{TRANSLATOR, Talk};

enum Control {
    /// With its `type`.
    Input(&'static str),
    Textarea,
    Checkbox,
    Selection(&'static [&'static str]),
    File,
}

const FIELDS: [(&str, &str, Control); 9] = [
    ("slug", "Short name", Control::Input("text")),
    ("title", "Title", Control::Input("text")),
    ("summary", "Summary", Control::Textarea),
    ("minutes", "Minutes", Control::Input("text")),
    ("room", "Room", Control::Input("text")),
    ("recorded", "May be recorded", Control::Checkbox),
    ("tracks", "Tracks", Control::Selection(&["web", "data", "tools"])),
    ("starts_at", "Start", Control::Input("datetime-local")),
    ("slides", "Slides, as PDF", Control::File),
];

pub async fn show() -> Html<String> {
    page(&[], &[], "en")
}

pub async fn submit(
    State(store): State<Store>,
    headers: HeaderMap,
    form: FormSource,
) -> Result<Response, Problem> {
    let stored = async { store.insert(Talk::parse_async_with(&form, LIMITS.context(&store)).await?).await };
    let errors = match stored.await {
        Ok(talk) => return Ok(Redirect::to(&format!("/talks/{}", talk.id)).into_response()),
        Err(CheckError::Invalid(errors)) => errors,
        Err(unavailable) => return Err(unavailable.into()),
    };
    let accepted = headers.get(header::ACCEPT_LANGUAGE).and_then(|value| value.to_str().ok());
    let language = TRANSLATOR.language(accepted.unwrap_or_default());
    let page = page(
        &Talk::partial_cstruct(&form)?.to_pairs(),
        language.translate(&errors).as_slice(),
        language.tag(),
    );
    Ok((StatusCode::UNPROCESSABLE_ENTITY, [(header::VARY, "accept-language")], page).into_response())
}

/// For text between tags, and between double quotes.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// `tracks` of `tracks[0]`.
fn field_of(path: &str) -> &str {
    path.split(['.', '[']).next().unwrap_or_default()
}

fn control(name: &str, control: &Control, typed: &[&str]) -> String {
    let named = format!(r#"id="{name}" name="{name}" aria-describedby="{name}-errors""#);
    let value = escaped(typed.first().unwrap_or(&""));
    match control {
        Control::Input(kind) => format!(r#"<input type="{kind}" {named} value="{value}">"#),
        // A browser drops the first line break.
        Control::Textarea => format!("<textarea {named}>\n{value}</textarea>"),
        Control::Checkbox => format!(
            r#"<input type="checkbox" {named} value="true"{}>"#,
            if value == "true" { " checked" } else { "" }
        ),
        Control::Selection(options) => {
            let option = |option| {
                format!("<option{}>{option}</option>", if typed.contains(option) { " selected" } else { "" })
            };
            format!("<select multiple {named}>{}</select>", String::from_iter(options.iter().map(option)))
        }
        // No page may fill it.
        Control::File => format!(r#"<input type="file" {named} accept="application/pdf">"#),
    }
}

fn page(typed: &[(String, String)], errors: &[Error], language: &str) -> Html<String> {
    let is_at = |error: &Error, name| field_of(&error.path().to_string()) == name;
    let rows = FIELDS.iter().map(|(name, label, kind)| {
        let typed: Vec<_> = typed.iter().filter(|(path, _)| field_of(path) == *name).map(|(_, value)| value.as_str()).collect();
        let messages: Vec<_> = errors.iter().filter(|error| is_at(error, *name)).map(|error| escaped(error.message())).collect();
        let (control, messages) = (control(name, kind, &typed), messages.join("; "));
        format!("<p><label for=\"{name}\">{label}</label> {control} <strong id=\"{name}-errors\" lang=\"{language}\">{messages}</strong></p>\n")
    });
    let others = errors.iter().filter(|error| !FIELDS.iter().any(|(name, ..)| is_at(error, *name)));
    let others = others
        .map(|error| format!("<p role=\"alert\" lang=\"{language}\">{}</p>\n", escaped(&error.to_string())));
    Html(format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Propose a talk</title>\n<h1>Propose a talk</h1>\n\
         <form method=\"post\" enctype=\"multipart/form-data\">\n{}<button>Send</button>\n</form>\n",
        String::from_iter(others.chain(rows))
    ))
}
