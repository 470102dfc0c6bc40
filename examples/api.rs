//! An HTTP API for one resource that is declared once: create, list, read, patch, and its schemas.
//!
//! ```sh
//! cargo run --example api --features axum,schemars -- 3000
//! curl -i 127.0.0.1:3000/talks --json '{"slug": "nulls", "title": "Nulls", "speaker": {"email": "ada@example.com"}}'
//! curl -X PATCH 127.0.0.1:3000/talks/nulls --json '{"room": "A", "minutes": 45}'
//! curl 127.0.0.1:3000/schemas/patch
//! ```

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::io::{self, Write};
use std::net::Ipv4Addr;
use std::process::ExitCode;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Extension, Router};
use nullable_core::axum::{Form, Json, MergePatch, Problem, Query};
use nullable_core::{Attributes, Error, Field, Options, schema};
use tokio::net::TcpListener;

const DEFAULT_PORT: u16 = 3000;
const LIMITS: Options = Options::new().max_bytes(16 << 10).max_depth(8);

/// A talk at a conference.
#[derive(Attributes, Clone)]
#[attr(schema)]
struct Talk {
    /// Its name in URLs.
    #[attr(read_only, regex = "^[a-z0-9-]+$", max_length = 40)]
    slug: String,
    #[attr(trim, max_length = 80)]
    title: String,
    #[attr(default = 30, min = 5, max = 120)]
    minutes: u8,
    /// Missing until it is decided, and null for a talk that is held online.
    #[attr(nullable)]
    room: Field<String>,
    #[attr(default, unique, max_length = 5)]
    tags: Vec<String>,
    speaker: Speaker,
}

#[derive(Attributes, Clone)]
struct Speaker {
    name: Option<String>,
    #[attr(write_only, email)]
    email: String,
}

#[derive(Attributes)]
struct Search {
    tag: Option<String>,
    #[attr(default = 20, min = 1, max = 100)]
    limit: usize,
}

#[derive(Clone, Default)]
struct Store(Arc<Mutex<BTreeMap<String, Talk>>>);

impl Store {
    fn talks(&self) -> MutexGuard<'_, BTreeMap<String, Talk>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn add(&self, talk: Talk) -> Result<Response, Problem> {
        let mut talks = self.talks();
        let Entry::Vacant(place) = talks.entry(talk.slug.clone()) else {
            return Err(
                Problem::from(Error::new("taken", "is taken").at("slug")).with_status(StatusCode::CONFLICT)
            );
        };
        let location = [(header::LOCATION, format!("/talks/{}", talk.slug))];
        Ok((StatusCode::CREATED, location, Json(place.insert(talk).clone())).into_response())
    }
}

fn not_found() -> Problem {
    Problem::new(StatusCode::NOT_FOUND, "there is nothing at this address")
}

async fn create(State(store): State<Store>, Json(talk): Json<Talk>) -> Result<Response, Problem> {
    store.add(talk)
}

async fn submit(State(store): State<Store>, Form(talk): Form<Talk>) -> Result<Response, Problem> {
    store.add(talk)
}

async fn list(State(store): State<Store>, Query(search): Query<Search>) -> Json<Vec<Talk>> {
    let is_wanted = |talk: &&Talk| search.tag.as_ref().is_none_or(|tag| talk.tags.contains(tag));
    Json(store.talks().values().filter(is_wanted).take(search.limit).cloned().collect())
}

async fn read(State(store): State<Store>, Path(slug): Path<String>) -> Result<Json<Talk>, Problem> {
    store.talks().get(&slug).cloned().map(Json).ok_or_else(not_found)
}

async fn change(
    State(store): State<Store>,
    Path(slug): Path<String>,
    patch: MergePatch,
) -> Result<Json<Talk>, Problem> {
    let mut talks = store.talks();
    let talk = talks.get_mut(&slug).ok_or_else(not_found)?;
    talk.patch_with(patch, LIMITS)?;
    Ok(Json(talk.clone()))
}

async fn describe(Path(name): Path<String>) -> Result<impl IntoResponse, Problem> {
    let schema = match name.as_str() {
        "input" => schema::input::<Talk>(),
        "output" => schema::output::<Talk>(),
        "patch" => schema::patch::<Talk>(),
        _ => return Err(not_found()),
    };
    Ok(([(header::CONTENT_TYPE, "application/schema+json")], format!("{:#}\n", schema.as_value())))
}

async fn serve(port: u16) -> io::Result<()> {
    let app = Router::new()
        .route("/talks", post(create).get(list))
        .route("/talks/{slug}", get(read).patch(change))
        .route("/submissions", post(submit))
        .route("/schemas/{name}", get(describe))
        .fallback(async || not_found())
        .layer(Extension(LIMITS))
        .with_state(Store::default());
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    writeln!(io::stdout(), "listening on http://{}", listener.local_addr()?)?;
    axum::serve(listener, app).await
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let port = match std::env::args_os().skip(1).collect::<Vec<_>>().as_slice() {
        [] => Some(DEFAULT_PORT),
        [port] => port.to_str().and_then(|port| port.parse().ok()),
        _ => None,
    };
    let (message, code) = match port {
        None => (format!("usage: api [PORT]   ({DEFAULT_PORT} by default, 0 for any that is free)"), 2),
        Some(port) => match serve(port).await {
            Ok(()) => return ExitCode::SUCCESS,
            Err(error) => (format!("cannot serve on port {port}: {error}"), 1),
        },
    };
    writeln!(io::stderr(), "{message}").ok();
    code.into()
}
