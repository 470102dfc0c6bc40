//! What all pages share.

use axum::response::Html;

const STYLE: &str = include_str!("style.css");

/// For text between tags, and between double quotes.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// `content` is HTML already.
pub fn page(title: &str, content: &str) -> Html<String> {
    let title = escaped(title);
    Html(format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{title}</title>
<style>
{STYLE}</style>
<nav><a href="/">Talks</a> <a href="/new">Propose a talk</a> <a href="/openapi.json">OpenAPI</a></nav>
<h1>{title}</h1>
{content}"#
    ))
}
