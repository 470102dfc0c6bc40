//! Each extractor, on a server in this process.

use std::net::{Ipv4Addr, TcpListener};

use axum::extract::{DefaultBodyLimit, Path};
use axum::routing::{get, post};
use axum::{Extension, Router};
use nullable_core::axum::{Form, FormSource, Json, JsonSource, MergePatch, Query, QuerySource};
use nullable_core::{Attributes, Error, Errors, Options, Source};
use serde_json::json;

use super::client::{Client, FORM, JSON, PATCH};

#[derive(Attributes, Clone)]
struct Note {
    #[attr(max_length = 5, check = |text: &String| if text == "(" { Err(Error::new("syntax", "is open")) } else { Ok(()) })]
    text: String,
    #[attr(default, rename = "a/b")]
    marks: Vec<u8>,
}

#[derive(Attributes)]
#[attr(context = u8)]
struct Booking {
    #[attr(max = *context)]
    seats: u8,
}

async fn book(source: impl Source) -> Result<Json<Booking>, Errors> {
    Booking::parse_with(source, Options::new().context(&4u8)).map(Json)
}

fn routes() -> Router {
    let stored = || Note { text: "old".into(), marks: vec![1] };
    Router::new()
        .route("/json", post(async |note: Json<Note>| note))
        .route("/maybe", post(async |note: Option<Json<Note>>| note.is_some().to_string()))
        .route("/form", axum::routing::any(async |Form(note): Form<Note>| Json(note)))
        .route("/query", get(async |Query(note): Query<Note>| Json(note)))
        .route("/patch", post(move |patch: MergePatch| async move { stored().patched(patch).map(Json) }))
        .route("/book/json", post(async |body: JsonSource| book(body).await))
        .route("/book/form", post(async |body: FormSource| book(body).await))
        .route("/book/query", get(async |query: QuerySource| book(query).await))
        .route("/debug", post(async |query: QuerySource, body: JsonSource| format!("{query:?} {body:?}")))
}

fn serve(app: Router) -> Client {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    listener.set_nonblocking(true).unwrap();
    let client = Client(listener.local_addr().unwrap());
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    std::thread::spawn(move || {
        runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, app).await })
    });
    client
}

const NOTE: &str = r#"{"text": "hi"}"#;

#[test]
fn a_problem_has_every_error_with_its_pointer() {
    let answer = serve(routes()).send("POST /json", &[JSON], r#"{"a/b": [1, null]}"#);
    let errors = Note::parse(r#"{"a/b": [1, null]}"#).err().unwrap();
    let entry = |error: &Error, pointer, path| json!({"pointer": pointer, "path": path, "code": error.code(), "message": error.message(), "params": error.params()});
    let expected = json!({
        "type": "about:blank",
        "title": "Unprocessable Entity",
        "status": 422,
        "detail": "the input is invalid",
        "errors": [entry(&errors[0], "/text", json!(["text"])), entry(&errors[1], "/a~1b/1", json!(["a/b", 1]))],
    });
    assert_eq!((answer.problem().as_str(), answer.json()), ("422 /text:required /a~1b/1:null", expected));
}

#[test]
fn json_comes_under_any_case_parameter_or_suffix() {
    let client = serve(routes());
    for media in ["application/json", "Application/JSON ; charset=\"UTF-8\"", "application/vnd.api+json"] {
        let answer = client.send("POST /json", &[&format!("Content-Type: {media}")], NOTE);
        assert_eq!(
            (answer.status, answer.header("content-type")),
            (200, Some("application/json")),
            "{media}"
        );
        assert_eq!(answer.body, r#"{"text":"hi","a/b":[]}"#);
    }
}

#[test]
fn another_content_type_gets_415_and_what_to_send() {
    let client = serve(routes());
    let others: [&[&str]; 5] = [
        &[],
        &[FORM],
        &[JSON, FORM],
        &["Content-Type: text/json"],
        &["Content-Type: application/jsonl; x=+json"],
    ];
    for headers in others {
        let answer = client.send("POST /json", headers, NOTE);
        assert_eq!((answer.problem().as_str(), answer.header("accept")), ("415", Some("application/json")));
    }
    let answer = client.send("POST /form", &[JSON], NOTE);
    let multipart = if cfg!(feature = "multipart") { ", multipart/form-data" } else { "" };
    assert_eq!(
        (answer.status, answer.header("accept")),
        (415, Some(&*format!("application/x-www-form-urlencoded{multipart}")))
    );
    let answer = client.send("POST /patch", &["Content-Type: application/json-patch+json"], "[]");
    assert_eq!(
        (answer.status, answer.header("accept-patch")),
        (415, Some("application/merge-patch+json, application/json"))
    );
    let answer = client.send("POST /json", &[JSON, "Content-Encoding: gzip"], NOTE);
    assert_eq!((answer.status, answer.header("accept-encoding")), (415, Some("identity")));
}

#[test]
fn malformed_input_gets_400() {
    let client = serve(routes());
    for body in [&b""[..], b"{", b"{} x", b"{\"text\": \"\xE9\"}"] {
        assert_eq!(client.send("POST /json", &[JSON], body).problem(), "400 :syntax");
        assert_eq!(client.send("POST /patch", &[PATCH], body).problem(), "400 :syntax");
    }
    assert_eq!(client.send("POST /form", &[FORM], "text=%E9").problem(), "400 :syntax");
    assert_eq!(client.get("/query?text=%E9").problem(), "400 :syntax");
    assert_eq!(
        client.send_framed("POST /json", &[JSON, "Transfer-Encoding: chunked"], b"x\r\n").problem(),
        "400"
    );
}

#[test]
fn a_check_that_borrows_a_code_still_gets_422() {
    assert_eq!(serve(routes()).send("POST /json", &[JSON], r#"{"text": "("}"#).problem(), "422 /text:syntax");
}

#[test]
fn forms_and_queries_are_read_as_browsers_send_them() {
    let (client, form) = (serve(routes()), "text=a+b&a%2Fb=1&a%2Fb=2");
    assert_eq!(client.send("POST /form", &[FORM], form).json(), json!({"text": "a b", "a/b": [1, 2]}));
    assert_eq!(client.get(&format!("/query?{form}")).json(), json!({"text": "a b", "a/b": [1, 2]}));
    assert_eq!(client.get("/query").problem(), "422 /text:required");
}

#[test]
fn a_patch_comes_under_either_content_type() {
    let client = serve(routes());
    for media in [PATCH, JSON] {
        assert_eq!(client.send("POST /patch", &[media], NOTE).json(), json!({"text": "hi", "a/b": [1]}));
    }
}

#[test]
fn an_optional_body_is_absent_only_if_there_is_none() {
    let client = serve(routes());
    assert_eq!(client.send("POST /maybe", &[], "").body, "false");
    assert_eq!(client.send("POST /maybe", &[JSON], NOTE).body, "true");
    assert_eq!(client.send("POST /maybe", &[], NOTE).problem(), "415");
}

#[test]
fn either_size_limit_gets_413() {
    let limited =
        [routes().layer(DefaultBodyLimit::max(14)), routes().layer(Extension(Options::new().max_bytes(14)))];
    for client in limited.map(serve) {
        assert_eq!(client.send("POST /json", &[JSON], NOTE).status, 200);
        for (target, media) in [("POST /json", JSON), ("POST /form", FORM), ("POST /patch", PATCH)] {
            assert_eq!(client.send(target, &[media], format!("{NOTE} ")).problem(), "413");
        }
        let chunks = format!("e\r\n{NOTE}\r\n1\r\n \r\n0\r\n\r\n");
        assert_eq!(
            client
                .send_framed("POST /json", &[JSON, "Transfer-Encoding: chunked"], chunks.as_bytes())
                .problem(),
            "413"
        );
    }
}

#[test]
fn a_size_limit_of_the_handler_gets_413() {
    let tiny = async |body: JsonSource| Note::parse_with(body, Options::new().max_bytes(4)).map(Json);
    assert_eq!(
        serve(Router::new().route("/", post(tiny))).send("POST /", &[JSON], NOTE).problem(),
        "413 :limit"
    );
}

#[test]
fn a_layer_sets_the_other_limits() {
    let client = serve(routes().layer(Extension(Options::new().max_depth(2).max_errors(1).max_bytes(40))));
    assert_eq!(client.send("POST /json", &[JSON], r#"{"x": [[]]}"#).problem(), "400 :limit");
    assert_eq!(
        client.send("POST /json", &[JSON], r#"{"a/b": [-1, -1]}"#).problem(),
        "422 /a~1b/0:type :limit"
    );
    assert_eq!(client.get(&format!("/query?text={}", "a".repeat(36))).problem(), "414 :limit");
}

#[test]
fn a_source_lets_the_handler_give_a_context() {
    let client = serve(routes());
    assert_eq!(client.send("POST /book/json", &[JSON], r#"{"seats": 4}"#).json(), json!({"seats": 4}));
    assert_eq!(client.send("POST /book/json", &[JSON], r#"{"seats": 5}"#).problem(), "422 /seats:max");
    assert_eq!(client.send("POST /book/form", &[FORM], "seats=5").problem(), "422 /seats:max");
    assert_eq!(client.get("/book/query?seats=5").problem(), "422 /seats:max");
}

#[test]
fn no_answer_repeats_a_value() {
    let client = serve(routes());
    let answers = [
        client.send("POST /json", &[JSON], r#"{"text": "hunter2", "a/b": ["hunter2"]}"#),
        client.send("POST /json", &[JSON], r#"{"text": hunter2}"#),
        client.send("POST /json", &["Content-Type: text/hunter2"], NOTE),
        client.send("POST /form", &[FORM], "text=hunter2"),
        client.get("/query?text=hunter2"),
        client.send("POST /debug?text=hunter2", &[JSON], "hunter2"),
    ];
    assert_eq!(answers.each_ref().map(|answer| answer.status), [422, 400, 415, 422, 422, 200]);
    assert_eq!(answers.iter().find(|answer| answer.body.contains("hunter")).map(|answer| &answer.body), None);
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
    let client = serve(
        Router::new()
            .route("/{hall}/{row}", get(async |Path(seat): Path<Seat>| Json(seat)))
            .route("/{row}", get(async |Path(row): Path<Row>| Json(row))),
    );
    assert_eq!(client.get("/007/12").json(), json!({"hall": "007", "row": 12}));
    assert_eq!(client.get("/12").json(), json!(12));
    for (path, fault) in [("/a/31", "row: must be at most 30"), ("/31", "must be at most 30")] {
        let answer = client.get(path);
        assert!(answer.status == 400 && answer.body.ends_with(fault), "{}", answer.body);
    }
}

#[test]
fn a_form_that_is_sent_with_get_is_in_the_query() {
    let client = serve(routes());
    for (headers, body, text) in [(&[][..], "", "a"), (&[FORM], "", "a"), (&[FORM], "text=b", "b")] {
        assert_eq!(client.send("GET /form?text=a", headers, body).json()["text"], text);
    }
    assert_eq!(client.send("GET /form", &[], "").problem(), "422 /text:required");
}

#[cfg(feature = "multipart")]
#[test]
fn a_form_may_be_multipart_within_its_limits() {
    let send = |app: Router, content_type, text: &str| {
        let part = format!("--X\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\n{text}\r\n--X--\r\n");
        serve(app).send("POST /form", &[content_type], &part)
    };
    let multipart = "Content-Type: Multipart/Form-Data; boundary=\"X\"";
    assert_eq!(send(routes(), multipart, "hi").json()["text"], "hi");
    assert_eq!(send(routes(), multipart, "too long").problem(), "422 /text:max_length");
    assert_eq!(send(routes(), "Content-Type: multipart/form-data", "hi").status, 400);
    let limited = [
        routes().layer(DefaultBodyLimit::max(20)),
        routes().layer(Extension(Options::new().max_bytes(20))),
        routes().layer(Extension(Options::new().max_parts(0))),
    ];
    assert_eq!(limited.map(|app| send(app, multipart, "hi").status), [413; 3]);
}
