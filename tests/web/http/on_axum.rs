//! The routes on axum, and what only axum has.

use std::net::{Ipv4Addr, TcpListener};

use axum::extract::{DefaultBodyLimit, State};
use axum::http::StatusCode;
use axum::routing::any;
use axum::{Extension, Router};
use nullable_core::Attributes;
use nullable_core::axum::*;
use serde_json::json;

use super::Setup;
use super::client::{Client, FORM, JSON};
use super::models::*;

pub fn serve(listener: TcpListener, setup: Setup) {
    let mut app = routes!(Router::new(), any, State).with_state(FREE_SEATS);
    if let Some(options) = setup.options {
        app = app.layer(Extension(options));
    }
    if let Some(bytes) = setup.body_limit {
        app = app.layer(DefaultBodyLimit::max(bytes));
    }
    if let Some(problems) = setup.problems {
        app = app.layer(problems);
    }
    run(listener, app);
}

fn run(listener: TcpListener, app: Router) {
    listener.set_nonblocking(true).unwrap();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, app).await }).unwrap();
}

fn client_of(app: Router) -> Client {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let client = Client(vec![listener.local_addr().unwrap()]);
    std::thread::spawn(move || run(listener, app));
    client
}

#[test]
fn an_optional_body_is_absent_only_if_there_is_none() {
    let client = client_of(
        Router::new().route("/maybe", any(async |note: Option<Json<Note>>| note.is_some().to_string())),
    );
    // actix-web refuses two content types by itself.
    assert_eq!(client.send("POST /maybe", &[JSON, FORM], "{}").problem(), "415");
    assert_eq!(client.send("POST /maybe", &[], "").body, "false");
    assert_eq!(client.send("POST /maybe", &[JSON], r#"{"text": "hi"}"#).body, "true");
    assert_eq!(client.send("POST /maybe", &[], r#"{"text": "hi"}"#).problem(), "415");
}

#[test]
fn a_model_with_serde_s_traits_is_read_from_the_path() {
    #[derive(Attributes)]
    #[attr(serde)]
    struct Seat {
        hall: String,
        #[attr(max = 30)]
        row: u8,
    }
    #[derive(Attributes)]
    #[attr(serde)]
    struct Row(#[attr(max = 30)] u8);
    let client = client_of(
        Router::new()
            .route(
                "/{hall}/{row}",
                any(async |axum::extract::Path(seat): axum::extract::Path<Seat>| Json(seat)),
            )
            .route("/{row}", any(async |axum::extract::Path(row): axum::extract::Path<Row>| Json(row))),
    );
    assert_eq!(client.get("/007/12").json(), json!({"hall": "007", "row": 12}));
    assert_eq!(client.get("/12").json(), json!(12));
    for (path, fault) in [("/a/31", "row: must be at most 30"), ("/31", "must be at most 30")] {
        let answer = client.get(path);
        assert!(answer.status == 400 && answer.body.ends_with(fault), "{}", answer.body);
    }
}
