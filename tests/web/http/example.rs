//! The `api` example, as a process of its own.

use std::io::{BufRead, BufReader, Lines};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::LazyLock;

use serde_json::{Value, json};
use sqlx::ConnectOptions;
use sqlx::sqlite::SqliteConnectOptions;

use super::client::{Answer, Client, FORM, JSON, PATCH};

/// Built with every feature, as in `.ci/run`, so that the library is not compiled again.
static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let build = "build --offline --message-format=json --example=api --all-features";
    let built = Command::new(env!("CARGO")).args(build.split(' ')).stderr(Stdio::inherit()).output().unwrap();
    let mut messages = serde_json::Deserializer::from_slice(&built.stdout).into_iter::<Value>().flatten();
    messages
        .find_map(|message| message["executable"].as_str().map(str::to_owned))
        .expect("the example builds")
});

struct Server {
    process: Child,
    output: Lines<BufReader<ChildStdout>>,
}

impl Server {
    /// The code of the next invitation, which must be for this speaker of the first talk.
    fn code_for(&mut self, speaker: u32) -> String {
        let line = self.output.next().unwrap().unwrap();
        let start = format!("speaker {speaker} of talk 1 is invited with the code ");
        line.strip_prefix(&start).unwrap_or_else(|| panic!("{line}")).to_owned()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).ok();
    }
}

fn start(database: Option<&Path>) -> (Server, Client) {
    let mut process = Command::new(&*PROGRAM).arg("0").args(database).stdout(Stdio::piped()).spawn().unwrap();
    let output = BufReader::new(process.stdout.take().unwrap()).lines();
    let mut server = Server { process, output };
    let line = server.output.next().unwrap().unwrap();
    let client = Client(vec![line.strip_prefix("listening on http://").unwrap().parse().unwrap()]);
    assert_eq!(client.0[0].ip().to_string(), "127.0.0.1");
    (server, client)
}

fn new_database(name: &str) -> PathBuf {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::remove_file(&file).ok();
    file
}

fn execute(file: &Path, statement: &str) {
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
        let mut database = SqliteConnectOptions::new().filename(file).connect().await.unwrap();
        sqlx::query(statement).execute(&mut database).await.unwrap();
    });
}

fn confirm(client: &Client, code: &str) -> Answer {
    client.send("POST /talks/1/confirmations", &[JSON], json!({"code": code}).to_string())
}

const FULL_TALK: &str = r#"{
    "slug": "nulls", "title": "Nulls", "summary": "On nothing", "minutes": 45, "room": "A", "recorded": true,
    "tracks": ["web"], "starts_at": "2027-03-01T09:30:00", "speakers": [{"name": "Ada", "company": "AE"}, {"name": "Bo"}],
    "slides": {"file_name": "a.pdf", "media_type": "application/pdf", "content": "JVA="}
}"#;

const TALK: &str = r#"{"slug": "nulls", "title": " Nulls'); DROP TABLE talks; -- "}"#;

#[test]
fn a_talk_is_created_read_and_patched_as_the_document_says() {
    let (_server, client) = start(None);
    let document = client.get("/openapi.json").json();
    crate::export("service.openapi.json", || document.to_string());
    let fits = |name, value: &Value| crate::openapi::fits(&document, name, value);
    let mut talk = json!({"id": 1, "slug": "nulls", "title": "Nulls'); DROP TABLE talks; --", "minutes": 30, "room": null, "recorded": false, "tracks": [], "speakers": []});

    let created = client.send("POST /talks", &[JSON], TALK);
    assert_eq!((created.status, created.header("location"), &created.json()), (201, Some("/talks/1"), &talk));
    assert_eq!(
        [fits("Talk", &TALK.parse().unwrap()), fits("Talk", &talk), fits("TalkOutput", &talk)],
        [true, false, true]
    );

    let patch = json!({"room": "A\0\"", "minutes": 45, "tracks": ["web"], "recorded": true, "starts_at": "2027-03-01T09:30:00"});
    talk.as_object_mut().unwrap().extend(patch.as_object().unwrap().clone());
    assert_eq!([fits("TalkPatch", &patch), fits("TalkOutput", &talk)], [true; 2]);
    assert_eq!(client.send("PATCH /talks/1", &[PATCH], patch.to_string()).json(), talk);
    assert_eq!(client.send("PATCH /talks/1", &[PATCH], "{}").json(), talk);

    let refused = client.send("PATCH /talks/1", &[PATCH], r#"{"id": 2, "title": "New", "minutes": null}"#);
    assert_eq!(refused.problem(), "422 /id:read_only /minutes:null");
    assert_eq!([client.get("/talks/1").json(), client.get("/talks").json()], [talk.clone(), json!([talk])]);
}

#[test]
fn a_slug_is_taken_only_by_another_talk() {
    let (_server, client) = start(None);
    for talk in [TALK, r#"{"slug": "forms", "title": "Forms"}"#] {
        assert_eq!(client.send("POST /talks", &[JSON], talk).status, 201);
    }
    let taken =
        client.send("POST /talks", &[JSON, "Accept-Language: de"], r#"{"slug": "nulls", "minutes": 1}"#);
    assert_eq!(taken.problem(), "422 /slug:taken /title:required /minutes:min");
    assert_eq!(taken.json()["errors"][0]["message"], "ist schon vergeben");
    assert_eq!(client.send("PATCH /talks/2", &[PATCH], r#"{"slug": "nulls"}"#).problem(), "422 /slug:taken");
    assert_eq!(client.send("PATCH /talks/1", &[PATCH], r#"{"slug": "nulls"}"#).status, 200);
}

#[test]
fn a_patch_writes_only_the_columns_that_it_changes() {
    let file = new_database("talks.db");
    let (server, client) = start(Some(&file));
    assert_eq!(client.send("POST /talks", &[JSON], TALK).status, 201);
    drop(server);

    let guard = "CREATE TRIGGER guard BEFORE UPDATE OF slug, title ON talks BEGIN SELECT RAISE(ABORT, 'written'); END";
    execute(&file, guard);
    let (_server, client) = start(Some(&file));
    let statuses = [r#"{"slug": "nulls", "minutes": 45}"#, r#"{"title": "New"}"#]
        .map(|patch| client.send("PATCH /talks/1", &[PATCH], patch).status);
    assert_eq!((statuses, &client.get("/talks/1").json()["minutes"]), ([200, 503], &json!(45)));
}

#[test]
fn a_put_replaces_what_a_client_owns() {
    let (mut server, client) = start(None);
    assert_eq!(client.send("POST /talks", &[JSON], FULL_TALK).status, 201);
    let talk = confirm(&client, &server.code_for(1)).json();
    assert_eq!(client.send("PUT /talks/1", &[JSON], talk.to_string()).json(), talk);

    let speakers = json!([{"name": "Cy", "confirmed": true}, {"id": 1, "name": "Ada L."}]);
    let sent = json!({"id": 9, "slug": "nulls", "title": "New", "speakers": speakers});
    // The id of the speaker who has left is not given again.
    let speakers =
        json!([{"id": 3, "name": "Cy", "confirmed": false}, {"id": 1, "name": "Ada L.", "confirmed": true}]);
    let expected = json!({"id": 1, "slug": "nulls", "title": "New", "minutes": 30, "room": null, "recorded": false, "tracks": [], "speakers": speakers});
    assert_eq!(client.send("PUT /talks/1", &[JSON], sent.to_string()).json(), expected);

    let refused = r#"{"slug": "nulls", "speakers": [{"id": 2, "name": "Bo"}]}"#;
    assert_eq!(
        client.send("PUT /talks/1", &[JSON], refused).problem(),
        "422 /title:required /speakers/0/id:unknown_field"
    );
    assert_eq!(client.get("/talks/1").json(), expected);
}

#[test]
fn a_code_outlives_changes_and_a_restart_and_is_in_no_answer() {
    let file = new_database("codes.db");
    let (mut server, client) = start(Some(&file));
    let created = client.send("POST /talks", &[JSON], FULL_TALK);
    let codes = [1, 2].map(|speaker| server.code_for(speaker));
    let swap = r#"{"speakers": [{"id": 2, "name": "Bob", "code": "mine"}, {"id": 1, "name": "Ada"}]}"#;
    let swapped = client.send("PATCH /talks/1", &[PATCH], swap);
    drop(server);

    let (_server, client) = start(Some(&file));
    assert_eq!(client.get("/talks/1").json(), swapped.json());
    assert_eq!(confirm(&client, "mine").problem(), "404");
    let confirmed = confirm(&client, &codes[1]);
    assert_eq!(
        confirmed.json()["speakers"],
        json!([{"id": 2, "name": "Bob", "confirmed": true}, {"id": 1, "name": "Ada", "confirmed": false}])
    );
    let pages = ["/", "/edit/1", "/talks", "/openapi.json"].map(|path| client.get(path));
    for answer in pages.into_iter().chain([created, swapped, confirmed]) {
        assert!(answer.status < 300, "{}", answer.body);
        for secret in [&codes[0], &codes[1], "last_speaker_id"] {
            assert!(!answer.body.contains(secret), "{secret} in {}", answer.body);
        }
    }
}

#[test]
fn a_row_that_breaks_a_newer_rule_is_read_and_changed() {
    let file = new_database("old.db");
    let (_server, client) = start(Some(&file));
    assert_eq!(client.send("POST /talks", &[JSON], TALK).status, 201);
    execute(
        &file,
        "UPDATE talks SET minutes = 200, details = json_set(details, '$.tracks', json_array('web', 'data', 'tools'))",
    );
    let mut talk = client.get("/talks/1").json();
    assert_eq!([&talk["minutes"], &talk["tracks"]], [&json!(200), &json!(["web", "data", "tools"])]);
    talk["title"] = "New".into();
    assert_eq!(client.send("PUT /talks/1", &[JSON], talk.to_string()).json(), talk);
    assert_eq!(client.send("PATCH /talks/1", &[PATCH], r#"{"minutes": 199}"#).problem(), "422 /minutes:max");
}

#[test]
fn the_edit_form_clears_what_is_blank_and_keeps_its_ids_after_a_failure() {
    let (_server, client) = start(None);
    assert_eq!(client.send("POST /talks", &[JSON], FULL_TALK).status, 201);
    let edit = |speaker: &str| {
        let blank = "summary=&minutes=&room=&starts_at=&speakers[0].id=&speakers[0].name=";
        let form = format!("slug=nulls&title=Nulls&{blank}&speakers[1].id=2&speakers[1].name={speaker}");
        client.send("POST /edit/1", &[FORM], form)
    };
    let refused = edit("");
    assert_eq!(refused.status, 422);
    for part in [r#"name="speakers[1].id" value="2""#, r#""speaker-1-errors" lang="en">name: is required<"#] {
        assert!(refused.body.contains(part), "{part} in {}", refused.body);
    }
    assert_eq!(edit("Bob").status, 303);
    let speakers = json!([{"id": 2, "name": "Bob", "confirmed": false}]);
    // A form cannot send the stored file again, so that stays.
    let slides = &FULL_TALK.parse::<Value>().unwrap()["slides"];
    assert_eq!(
        client.get("/talks/1").json(),
        json!({"id": 1, "slug": "nulls", "title": "Nulls", "minutes": 30, "room": null, "recorded": false, "tracks": [], "slides": slides, "speakers": speakers})
    );
}

#[test]
fn the_list_links_each_talk_and_the_next_page() {
    let (_server, client) = start(None);
    for talk in [FULL_TALK, r#"{"slug": "tags", "title": "<b>"}"#] {
        assert_eq!(client.send("POST /talks", &[JSON], talk).status, 201);
    }
    let parts = [r#""/edit/1">Nulls<"#, r#""/?first=2&amp;limit=1">More<"#, r#""/edit/2">&lt;b&gt;<"#];
    let found = |path| parts.map(|part| client.get(path).body.contains(part));
    assert_eq!([found("/?limit=1"), found("/?first=2&limit=1")], [[true, true, false], [false, false, true]]);
}

#[test]
fn the_form_comes_back_with_what_was_typed_as_text() {
    let (_server, client) = start(None);
    let page = client.send(
        "POST /new",
        &[FORM, "Accept-Language: de"],
        "title=%22%3E%3Cb%3E&minutes=1&tracks=web&recorded=true&id=%3Cb%3E",
    );
    assert_eq!((page.status, page.body.contains("<b>")), (422, false));
    for part in [
        r#"value="&quot;&gt;&lt;b&gt;""#,
        "<option selected>web",
        " checked>",
        "muss mindestens 5 sein",
        r#"<p role="alert" lang="de">id: "#,
    ] {
        assert!(page.body.contains(part), "{part} in {}", page.body);
    }
    let stored = client.send("POST /new", &[FORM], "slug=forms&title=On+forms&room=");
    assert_eq!((stored.status, stored.header("location")), (303, Some("/")));
}

#[test]
fn each_failure_has_its_status() {
    let (_server, client) = start(None);
    assert_eq!(client.send("POST /talks", &[JSON], TALK).status, 201);
    for target in ["POST /talks", "PATCH /talks/1", "PUT /talks/1"] {
        assert_eq!(client.send(target, &[JSON], "{").problem(), "400 :syntax");
        assert_eq!(client.send(target, &[JSON], " ".repeat((256 << 10) + 1)).problem(), "413");
        assert_eq!(client.send(target, &["Content-Type: text/plain"], TALK).problem(), "415");
    }
    // The handlers name no limit: the depth is the layer's.
    for target in ["PATCH /talks/1", "PUT /talks/1"] {
        assert_eq!(client.send(target, &[JSON], r#"{"x": [[[[[[[[]]]]]]]]}"#).problem(), "400 :limit");
    }
    let paths = ["/talks/0", "/edit/2", "/none", "/talks/x", "/talks?limit=0"];
    assert_eq!(
        paths.map(|path| client.get(path).problem()),
        ["404", "404", "404", "422 /id:type", "422 /limit:min"]
    );
}

#[test]
fn a_bad_port_is_explained() {
    let (_server, client) = start(None);
    let taken = client.0[0].port().to_string();
    for (port, code, start) in [("http", 2, "usage: api [PORT"), (&taken, 1, "cannot serve on port")] {
        let output = Command::new(&*PROGRAM).arg(port).output().unwrap();
        assert_eq!((output.status.code(), output.stderr.starts_with(start.as_bytes())), (Some(code), true));
    }
}
