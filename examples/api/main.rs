//! A small service for one resource that is declared once: a JSON API with its OpenAPI document, HTML pages,
//! and a table in SQLite.
//!
//! ```sh
//! cargo run --example api --features service -- 3000 talks.db
//! curl -i 127.0.0.1:3000/talks --json '{"slug": "nulls", "title": "Nulls", "speakers": [{"name": "Ada"}]}'
//! curl -X PATCH 127.0.0.1:3000/talks/1 --json '{"room": "A", "minutes": 45}'
//! curl -X PUT 127.0.0.1:3000/talks/1 --json '{"slug": "nulls", "title": "Nulls", "speakers": [{"id": 1, "name": "Ada L."}]}'
//! curl 127.0.0.1:3000/talks/1/confirmations --json '{"code": "what the service has printed"}'
//! curl 127.0.0.1:3000/openapi.json
//! ```
//!
//! The pages are at <http://127.0.0.1:3000>.

mod columns;
mod endpoints;
mod form;
mod html;
mod list;
mod pages;
mod speaker;
mod store;
mod talk;

use std::error::Error;
use std::io::{self, Write};
use std::net::Ipv4Addr;
use std::path::Path;
use std::process::ExitCode;

use axum::routing::{get, post};
use axum::{Extension, Router};
use nullable_core::Options;
use nullable_core::axum::Problems;
use tokio::net::TcpListener;

use store::Store;

const DEFAULT_PORT: u16 = 3000;
/// As a layer, they hold for each extractor, and for each call that reads from one.
const LIMITS: Options = Options::new().max_bytes(256 << 10).max_depth(8);

async fn serve(port: u16, database: Option<&Path>) -> Result<(), Box<dyn Error>> {
    let app = Router::new()
        .route("/", get(pages::list))
        .route("/new", get(pages::blank_form).post(pages::create))
        .route("/edit/{id}", get(pages::filled_form).post(pages::replace))
        .route("/talks", post(endpoints::create).get(endpoints::list))
        .route("/talks/{id}", get(endpoints::read).put(endpoints::replace).patch(endpoints::change))
        .route("/talks/{id}/confirmations", post(endpoints::confirm))
        .route("/openapi.json", get(endpoints::document))
        .fallback(async || endpoints::not_found())
        .layer(Extension(LIMITS))
        .layer(Problems::new().with_translator(talk::TRANSLATOR.clone()))
        .with_state(Store::open(database).await?);
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    writeln!(io::stdout(), "listening on http://{}", listener.local_addr()?)?;
    Ok(axum::serve(listener, app).await?)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let port = match &arguments[..] {
        [] => Some(DEFAULT_PORT),
        [port] | [port, _] => port.to_str().and_then(|port| port.parse().ok()),
        _ => None,
    };
    let (message, code) = match port {
        None => (
            format!(
                "usage: api [PORT [DATABASE]]\nPORT is {DEFAULT_PORT} by default, and 0 is any that is free. With no DATABASE, talks are kept in memory."
            ),
            2,
        ),
        Some(port) => match serve(port, arguments.get(1).map(Path::new)).await {
            Ok(()) => return ExitCode::SUCCESS,
            Err(error) => (format!("cannot serve on port {port}: {error}"), 1),
        },
    };
    writeln!(io::stderr(), "{message}").ok();
    code.into()
}
