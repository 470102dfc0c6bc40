//! Each extractor of a body or a query, on every framework.

use nullable_core::{Attributes, Error, Options};
use serde_json::json;

use super::client::{FORM, JSON, PATCH};
use super::models::Note;
use super::{plain, with_body_limit, with_options};

const NOTE: &str = r#"{"text": "hi"}"#;

#[test]
fn a_problem_has_every_error_with_its_pointer() {
    let answer = plain().send("POST /json", &[JSON], r#"{"a/b": [1, null]}"#);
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
    let client = plain();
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
    let client = plain();
    let others: [&[&str]; 4] =
        [&[], &[FORM], &["Content-Type: text/json"], &["Content-Type: application/jsonl; x=+json"]];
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
    let client = plain();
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
    assert_eq!(plain().send("POST /json", &[JSON], r#"{"text": "("}"#).problem(), "422 /text:syntax");
}

#[test]
fn forms_and_queries_are_read_as_browsers_send_them() {
    let (client, form) = (plain(), "text=a+b&a%2Fb=1&a%2Fb=2");
    assert_eq!(client.send("POST /form", &[FORM], form).json(), json!({"text": "a b", "a/b": [1, 2]}));
    assert_eq!(client.get(&format!("/query?{form}")).json(), json!({"text": "a b", "a/b": [1, 2]}));
    assert_eq!(client.get("/query").problem(), "422 /text:required");
}

#[test]
fn a_patch_comes_under_either_content_type() {
    let client = plain();
    for media in [PATCH, JSON] {
        assert_eq!(client.send("POST /patch", &[media], NOTE).json(), json!({"text": "hi", "a/b": [1]}));
    }
}

#[test]
fn either_size_limit_gets_413() {
    for client in [with_body_limit(14), with_options(Options::new().max_bytes(14))] {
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
    assert_eq!(plain().send("POST /tiny", &[JSON], NOTE).problem(), "413 :limit");
}

#[test]
fn a_layer_sets_the_other_limits() {
    let client = with_options(Options::new().max_depth(2).max_errors(1).max_bytes(40));
    assert_eq!(client.send("POST /json", &[JSON], r#"{"x": [[]]}"#).problem(), "400 :limit");
    assert_eq!(
        client.send("POST /json", &[JSON], r#"{"a/b": [-1, -1]}"#).problem(),
        "422 /a~1b/0:type :limit"
    );
    assert_eq!(client.get(&format!("/query?text={}", "a".repeat(36))).problem(), "414 :limit");
}

#[test]
fn a_source_lets_the_handler_give_a_context() {
    let client = plain();
    assert_eq!(client.send("POST /book/json", &[JSON], r#"{"seats": 4}"#).json(), json!({"seats": 4}));
    assert_eq!(client.send("POST /book/json", &[JSON], r#"{"seats": 5}"#).problem(), "422 /seats:max");
    assert_eq!(client.send("POST /book/form", &[FORM], "seats=5").problem(), "422 /seats:max");
    assert_eq!(client.get("/book/query?seats=5").problem(), "422 /seats:max");
}

#[test]
fn no_answer_repeats_a_value() {
    let client = plain();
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
fn a_form_that_is_sent_with_get_is_in_the_query() {
    let client = plain();
    for (headers, body, text) in [(&[][..], "", "a"), (&[FORM], "", "a"), (&[FORM], "text=b", "b")] {
        assert_eq!(client.send("GET /form?text=a", headers, body).json()["text"], text);
    }
    assert_eq!(client.send("GET /form", &[], "").problem(), "422 /text:required");
}

#[cfg(feature = "multipart")]
#[test]
fn a_form_may_be_multipart_within_its_limits() {
    let send = |client: super::Client, content_type, text: &str| {
        let part = format!("--X\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\n{text}\r\n--X--\r\n");
        client.send("POST /form", &[content_type], &part)
    };
    let multipart = "Content-Type: Multipart/Form-Data; boundary=\"X\"";
    assert_eq!(send(plain(), multipart, "hi").json()["text"], "hi");
    assert_eq!(send(plain(), multipart, "too long").problem(), "422 /text:max_length");
    assert_eq!(send(plain(), "Content-Type: multipart/form-data", "hi").status, 400);
    let limited = [
        with_body_limit(20),
        with_options(Options::new().max_bytes(20)),
        with_options(Options::new().max_parts(0)),
    ];
    assert_eq!(limited.map(|client| send(client, multipart, "hi").status), [413; 3]);
}
