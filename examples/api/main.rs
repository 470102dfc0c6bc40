//! A small service for one resource that is declared once: a JSON API with its OpenAPI document, an HTML form,
//! and a table in SQLite.
//!
//! ```sh
//! cargo run --example api --features service -- 3000 talks.db
//! curl -i 127.0.0.1:3000/talks --json '{"slug": "nulls", "title": "Nulls"}'
//! curl -X PATCH 127.0.0.1:3000/talks/1 --json '{"room": "A", "minutes": 45}'
//! curl 127.0.0.1:3000/openapi.json
//! ```
//!
//! The form is at <http://127.0.0.1:3000>.

mod endpoints;
mod page;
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
const LIMITS: Options = Options::new().max_bytes(256 << 10).max_depth(8);

async fn serve(port: u16, database: Option<&Path>) -> Result<(), Box<dyn Error>> {
    let app = Router::new()
        .route("/", get(page::show).post(page::submit))
        .route("/talks", post(endpoints::create).get(endpoints::list))
        .route("/talks/{id}", get(endpoints::read).patch(endpoints::change))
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
