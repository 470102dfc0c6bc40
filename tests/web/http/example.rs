//! The `api` example, as a process of its own.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use serde_json::{Value, json};
use sqlx::ConnectOptions;
use sqlx::sqlite::SqliteConnectOptions;

use super::client::{Client, FORM, JSON, PATCH};

/// Built with every feature, as in `.ci/run`, so that the library is not compiled again.
static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let build = "build --offline --message-format=json --example=api --all-features";
    let built = Command::new(env!("CARGO")).args(build.split(' ')).stderr(Stdio::inherit()).output().unwrap();
    let mut messages = serde_json::Deserializer::from_slice(&built.stdout).into_iter::<Value>().flatten();
    messages
        .find_map(|message| message["executable"].as_str().map(str::to_owned))
        .expect("the example builds")
});

struct Server(Child);

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

fn start(database: Option<&Path>) -> (Server, Client) {
    let mut server =
        Server(Command::new(&*PROGRAM).arg("0").args(database).stdout(Stdio::piped()).spawn().unwrap());
    let line = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let client = Client(vec![line.strip_prefix("listening on http://").unwrap().parse().unwrap()]);
    assert_eq!(client.0[0].ip().to_string(), "127.0.0.1");
    (server, client)
}

const TALK: &str = r#"{"slug": "nulls", "title": " Nulls'); DROP TABLE talks; -- "}"#;

#[test]
fn a_talk_is_created_read_and_patched_as_the_document_says() {
    let (_server, client) = start(None);
    let document = client.get("/openapi.json").json();
    crate::export("service.openapi.json", || document.to_string());
    let fits = |name, value: &Value| crate::openapi::fits(&document, name, value);
    let mut talk = json!({"id": 1, "slug": "nulls", "title": "Nulls'); DROP TABLE talks; --", "minutes": 30, "room": null, "recorded": false, "tracks": []});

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
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("talks.db");
    std::fs::remove_file(&file).ok();
    let (server, client) = start(Some(&file));
    assert_eq!(client.send("POST /talks", &[JSON], TALK).status, 201);
    drop(server);

    let guard = "CREATE TRIGGER guard BEFORE UPDATE OF slug, title ON talks BEGIN SELECT RAISE(ABORT, 'written'); END";
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
        let mut database = SqliteConnectOptions::new().filename(&file).connect().await.unwrap();
        sqlx::query(guard).execute(&mut database).await.unwrap();
    });
    let (_server, client) = start(Some(&file));
    let statuses = [r#"{"slug": "nulls", "minutes": 45}"#, r#"{"title": "New"}"#]
        .map(|patch| client.send("PATCH /talks/1", &[PATCH], patch).status);
    assert_eq!((statuses, &client.get("/talks/1").json()["minutes"]), ([200, 503], &json!(45)));
}

#[test]
fn the_form_comes_back_with_what_was_typed_as_text() {
    let (_server, client) = start(None);
    let page = client.send(
        "POST /",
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
    let stored = client.send("POST /", &[FORM], "slug=forms&title=On+forms&room=");
    assert_eq!((stored.status, stored.header("location")), (303, Some("/talks/1")));
}

#[test]
fn each_failure_has_its_status() {
    let (_server, client) = start(None);
    assert_eq!(client.send("POST /talks", &[JSON], TALK).status, 201);
    for target in ["POST /talks", "PATCH /talks/1"] {
        assert_eq!(client.send(target, &[JSON], "{").problem(), "400 :syntax");
        assert_eq!(client.send(target, &[JSON], " ".repeat((256 << 10) + 1)).problem(), "413");
        assert_eq!(client.send(target, &["Content-Type: text/plain"], TALK).problem(), "415");
    }
    let paths = ["/talks/0", "/talks/2", "/none", "/talks/x", "/talks?limit=0"];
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
