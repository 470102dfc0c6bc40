//! The options of a layer and of a handler, on every framework.

use nullable_core::Options;
use serde_json::{Value, json};

use super::client::{FORM, JSON, PATCH};
use super::models::ACCOUNT;
use super::{plain, with_options};

const WRITTEN: &str = r#"{"id": 7, "login": "ada", "bio": "Counts", "level": 3, "keys": [{"id": 1, "uses": 5, "label": "a"}], "key_count": 1}"#;

#[test]
fn a_handler_patches_under_the_options_of_the_layer() {
    let patch = r#"{"id": 8, "level": 4}"#;
    assert_eq!(plain().send("PATCH /account/patch", &[PATCH], patch).problem(), "422 /id:read_only");

    let client = with_options(Options::new().ignore_output_only().max_depth(3));
    let mut expected: Value = ACCOUNT.parse().unwrap();
    expected["level"] = 4.into();
    assert_eq!(client.send("PATCH /account/patch", &[PATCH], patch).json(), expected);
    assert_eq!(client.send("PATCH /account/patch", &[PATCH], r#"{"x": [[[]]]}"#).problem(), "400 :limit");
    // This handler calls `patched`, which takes no options.
    assert_eq!(client.send("PATCH /patch", &[PATCH], r#"{"x": [[[]]]}"#).problem(), "400 :limit");
}

#[test]
fn a_handler_adds_its_own_options_to_those_of_the_layer() {
    let client = with_options(Options::new().ignore_output_only().max_bytes(1000));
    assert_eq!(client.send("PUT /account/json", &[JSON], WRITTEN).body, ACCOUNT);
    let replaced = r#"{"id":7,"login":"ada","pin":1234,"salt":9,"level":1,"keys":[],"key_count":0}"#;
    assert_eq!(client.send("PUT /account/json", &[JSON], r#"{"id": 8}"#).body, replaced);
    assert_eq!(client.send("PUT /account/form", &[FORM], "id=8").body, replaced);
    assert_eq!(client.send("POST /tiny", &[JSON], r#"{"text": "hi"}"#).problem(), "413 :limit");
}

#[test]
fn a_strict_layer_takes_no_text_for_a_number_in_json() {
    let (lenient, strict) = (plain(), with_options(Options::new().strict()));
    for (target, body, problem) in [
        ("POST /json", r#"{"text": "hi", "a/b": ["1"]}"#, "422 /a~1b/0:type"),
        ("POST /state/json", r#"{"seats": "1"}"#, "422 /seats:type"),
        ("POST /book/json", r#"{"seats": "1"}"#, "422 /seats:type"),
        ("PATCH /account/patch", r#"{"level": "1"}"#, "422 /level:type"),
        ("PUT /account/json", r#"{"level": "1"}"#, "422 /level:type"),
    ] {
        assert_eq!(lenient.send(target, &[JSON], body).status, 200, "{target}");
        assert_eq!(strict.send(target, &[JSON], body).problem(), problem, "{target}");
        assert_eq!(strict.send(target, &[JSON], body.replace(r#""1""#, "1")).status, 200, "{target}");
    }
}

#[test]
fn a_strict_layer_still_reads_paths_queries_forms_and_headers_as_text() {
    let client = with_options(Options::new().strict());
    assert_eq!(client.get("/seats/007/12").json(), json!({"hall": "007", "row": 12}));
    assert_eq!(client.get("/pairs/007/12").json(), json!(["007", 12]));
    assert_eq!(client.get("/rows/12").json(), json!(12));
    let note = json!({"text": "7", "a/b": [1]});
    assert_eq!(client.get("/query?text=7&a%2Fb=1").json(), note);
    assert_eq!(client.send("POST /form", &[FORM], "text=7&a%2Fb=1").json(), note);
    let traced = client.send("GET /headers", &["X-Request-ID: 007", "X-Hops: 1, 2"], "");
    assert_eq!(traced.json(), json!({"x_request_id": "007", "x_hops": [1, 2]}));
    for answer in [
        client.get("/state/path/1"),
        client.get("/state/query?seats=1"),
        client.get("/book/query?seats=1"),
        client.send("GET /state/headers", &["Seats: 1"], ""),
        client.send("POST /state/form", &[FORM], "seats=1"),
        client.send("POST /book/form", &[FORM], "seats=1"),
    ] {
        assert_eq!(answer.json(), json!({"seats": 1}));
    }
}

#[test]
fn a_put_resets_what_a_client_owns_and_keeps_the_rest() {
    let client = plain();
    let put = |body: &str| client.send("PUT /account/json", &[JSON], body);
    let keys = json!([{"id": 0, "uses": 0, "label": "new"}, {"id": 1, "uses": 5, "label": "b"}]);
    let expected =
        json!({"id": 7, "login": "ada", "pin": 1234, "salt": 9, "level": 1, "keys": keys, "key_count": 2});
    assert_eq!(put(r#"{"salt": 1, "keys": [{"label": "new"}, {"id": 1, "label": "b"}]}"#).json(), expected);
    let form = "login=ada&pin=&bio=&level=&keys[0].id=&keys[0].label=new&keys[1].id=1&keys[1].label=b";
    assert_eq!(client.send("POST /account/form", &[FORM], form).json(), expected);

    assert_eq!(put(r#"{"pin": 1}"#).json()["pin"], 1);
    assert_eq!(put(r#"{"login": "eve", "level": 10}"#).problem(), "422 /login:read_only /level:max");
}

#[test]
fn no_problem_with_a_key_of_the_server_speaks_rust() {
    let client = plain();
    let sent = r#"{"id": 8, "login": "ada", "pin": 1, "keys": [{"uses": 1, "label": "b"}], "key_count": 9}"#;
    for target in ["POST /account", "PATCH /account/patch", "PUT /account/json"] {
        let answer = client.send(target, &[JSON], sent);
        assert_eq!(answer.problem(), "422 /id:read_only /keys/0/uses:read_only /key_count:read_only");
        assert_eq!(answer.json()["errors"][0]["message"], "is read-only");
        for rust in ["Options", "::", "()", "#[", "`", "output_only", "trusted"] {
            assert!(!answer.body.contains(rust), "{rust} in {}", answer.body);
        }
    }
}
