//! Paths, headers, contexts, async checks, and the wording of problems, on every framework.

use nullable_core::web::Problems;
use serde_json::json;

use super::client::{FORM, JSON};
use super::{Setup, plain, serve};

/// A target, headers and a body; then the answer's body, or its problem in short.
const TABLE: &[(&str, &[&str], &str, &str)] = &[
    ("GET /seats/007/12", &[], "", r#"{"hall":"007","row":12}"#),
    ("GET /seats/a%2Fb+%25%32%35%20%C3%A9/1", &[], "", r#"{"hall":"a/b+%25 é","row":1}"#),
    ("GET /seats/a/31", &[], "", "422 /row:max"),
    ("GET /seats/a/x", &[], "", "422 /row:type"),
    ("GET /seats/%E9/1", &[], "", "400 :syntax"),
    ("GET /pairs/007/12", &[], "", r#"["007",12]"#),
    ("GET /rows/12", &[], "", "12"),
    ("GET /rows/31", &[], "", "422 :max"),
    ("GET /headers", &["X-Request-ID: 007", "x-hops: 1, 2"], "", r#"{"x_request_id":"007","x_hops":[1,2]}"#),
    ("GET /headers", &[], "", "422 /x_request_id:required"),
    ("GET /headers", &["X-Request-ID: abc", "X-Request-ID: def"], "", "422 /x-request-id:duplicate_field"),
    ("POST /state/json", &[JSON], r#"{"seats": 4}"#, r#"{"seats":4}"#),
    ("POST /state/json", &[JSON], r#"{"seats": 5}"#, "422 /seats:max"),
    ("POST /state/json", &[FORM], "seats=4", "415"),
    ("POST /state/form", &[FORM], "seats=5", "422 /seats:max"),
    ("GET /state/query?seats=5", &[], "", "422 /seats:max"),
    ("GET /state/path/5", &[], "", "422 /seats:max"),
    ("GET /state/headers", &["Seats: 5"], "", "422 /seats:max"),
    ("POST /signup", &[JSON], r#"{"name": "bo"}"#, r#"{"name":"bo"}"#),
    ("POST /signup", &[JSON], r#"{"name": "ada", "age": 1}"#, "422 /name:taken /age:min"),
    ("POST /signup", &[JSON], r#"{"name": "down", "age": 1}"#, "503"),
    ("POST /signup/by-hand", &[JSON], r#"{"name": "ada"}"#, "422 /name:taken"),
    ("POST /signup/by-hand", &[JSON], r#"{"name": "down"}"#, "503"),
    ("GET /gone", &[], "", "410"),
];

#[test]
fn each_request_has_its_answer() {
    for client in [plain(), serve(Setup { problems: Some(Problems::new()), ..Setup::default() })] {
        for (target, headers, body, expected) in TABLE {
            let answer = client.send(target, headers, body);
            assert!(!answer.body.contains("hunter2"), "{}", answer.body);
            assert_eq!(
                if answer.status == 200 { answer.body } else { answer.problem() },
                *expected,
                "{target} {body}"
            );
        }
    }
}

#[test]
fn one_place_gives_every_problem_another_body() {
    let problems = Problems::new()
        .with_body(|problem| json!([problem.errors().map(|errors| errors.len()), problem.cause().is_some()]));
    let client = serve(Setup { problems: Some(problems), ..Setup::default() });
    for (target, body, status, expected) in [
        ("POST /json", "{}", 422, "[1,false]"),
        ("POST /patch", r#"{"text": [], "a/b": {}}"#, 422, "[2,false]"),
        ("POST /form", "", 415, "[null,false]"),
        ("POST /signup", r#"{"name": "down"}"#, 503, "[null,true]"),
        ("GET /gone", "", 410, "[null,false]"),
        ("GET /rows/1", "", 200, "1"),
    ] {
        let answer = client.send(target, &[JSON], body);
        assert_eq!(
            (answer.status, answer.header("content-type"), &*answer.body),
            (status, Some("application/json"), expected)
        );
    }
}

#[cfg(feature = "i18n")]
#[test]
fn a_problem_is_in_the_language_that_is_accepted() {
    let translator =
        nullable_core::i18n::Translator::new().with_messages("de", "taken = ist vergeben").unwrap();
    let client =
        serve(Setup { problems: Some(Problems::new().with_translator(translator)), ..Setup::default() });
    for (accepted, tag, messages) in [
        ("Accept-Language: tlh, de-AT;q=0.5", "de", ["ist vergeben", "muss mindestens 18 sein"]),
        ("Accept-Language: tlh", "en", ["is taken", "must be at least 18"]),
    ] {
        let answer = client.send("POST /signup", &[JSON, accepted], r#"{"name": "ada", "age": 1}"#);
        assert_eq!(
            [answer.header("content-language"), answer.header("vary")],
            [Some(tag), Some("accept-language")]
        );
        assert_eq!([0, 1].map(|at| answer.json()["errors"][at]["message"].clone()), messages);
        assert_eq!(answer.json()["detail"] == "the input is invalid", tag == "en");
    }
}
