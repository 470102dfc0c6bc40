//! The `api` example, as a process of its own.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use serde_json::{Value, json};

use super::client::{Client, FORM, JSON, PATCH};

/// Built with the features of this test, so that the library is not compiled again.
static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let optional = [
        ("url", cfg!(feature = "url")),
        ("uuid", cfg!(feature = "uuid")),
        ("decimal", cfg!(feature = "decimal")),
    ];
    let features = optional.iter().filter(|(_, is_on)| *is_on).map(|(name, _)| format!("--features={name}"));
    let build = "build --offline --message-format=json --example=api --features=axum,schemars";
    let built = Command::new(env!("CARGO"))
        .args(build.split(' '))
        .args(features)
        .stderr(Stdio::inherit())
        .output()
        .unwrap();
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

fn start() -> (Server, Client) {
    let mut server = Server(Command::new(&*PROGRAM).arg("0").stdout(Stdio::piped()).spawn().unwrap());
    let line = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let client = Client(line.strip_prefix("listening on http://").unwrap().parse().unwrap());
    assert_eq!(client.0.ip().to_string(), "127.0.0.1");
    (server, client)
}

const TALK: &str =
    r#"{"slug": "nulls", "title": " Nulls ", "speaker": {"name": "Ada", "email": "ada@example.com"}}"#;

#[test]
fn a_talk_is_created_read_and_patched_as_its_schemas_say() {
    let (_server, client) = start();
    let fits = |name, document: &Value| {
        jsonschema::is_valid(&client.get(&format!("/schemas/{name}")).json(), document)
    };
    let mut talk =
        json!({"slug": "nulls", "title": "Nulls", "minutes": 30, "tags": [], "speaker": {"name": "Ada"}});

    let created = client.send("POST /talks", &[JSON], TALK);
    assert_eq!(
        (created.status, created.header("location"), &created.json()),
        (201, Some("/talks/nulls"), &talk)
    );
    assert_eq!(
        [fits("input", &TALK.parse().unwrap()), fits("input", &talk), fits("output", &talk)],
        [true, false, true]
    );

    let patch = json!({"room": null, "minutes": 45, "speaker": {"name": null}});
    (talk["room"], talk["minutes"], talk["speaker"]) = (Value::Null, json!(45), json!({}));
    assert_eq!([fits("patch", &patch), fits("output", &talk)], [true; 2]);
    assert_eq!(client.send("PATCH /talks/nulls", &[PATCH], patch.to_string()).json(), talk);
    assert_eq!(client.send("PATCH /talks/nulls", &[PATCH], "{}").json(), talk);

    let refused =
        client.send("PATCH /talks/nulls", &[PATCH], r#"{"slug": "x", "title": "New", "minutes": null}"#);
    assert_eq!(refused.problem(), "422 /slug:read_only /minutes:null");
    assert_eq!(client.get("/talks/nulls").json(), talk);
}

#[test]
fn a_form_creates_what_a_query_finds() {
    let (_server, client) = start();
    let form = "slug=forms&title=On+forms&room=&tags=web&speaker[email]=a%40example.com";
    assert_eq!(
        [
            client.send("POST /submissions", &[FORM], form).status,
            client.send("POST /talks", &[JSON], TALK).status
        ],
        [201; 2]
    );
    let found =
        json!([{"slug": "forms", "title": "On forms", "minutes": 30, "tags": ["web"], "speaker": {}}]);
    assert_eq!(client.get("/talks?tag=web").json(), found);
    assert_eq!(client.get("/talks?limit=0").problem(), "422 /limit:min");
}

#[test]
fn each_failure_has_its_status() {
    let (_server, client) = start();
    assert_eq!(client.send("POST /talks", &[JSON], TALK).status, 201);
    for target in ["POST /talks", "PATCH /talks/nulls"] {
        assert_eq!(client.send(target, &[JSON], "{").problem(), "400 :syntax");
        assert_eq!(client.send(target, &[JSON], " ".repeat((16 << 10) + 1)).problem(), "413");
        assert_eq!(client.send(target, &["Content-Type: text/plain"], TALK).problem(), "415");
    }
    let invalid =
        client.send("POST /talks", &[JSON], r#"{"slug": "A", "minutes": 1, "speaker": {"email": "a"}}"#);
    assert_eq!(invalid.problem(), "422 /slug:regex /title:required /minutes:min /speaker/email:email");
    assert_eq!(client.send("POST /talks", &[JSON], TALK).problem(), "409 /slug:taken");
    assert_eq!(["/talks/none", "/schemas/none", "/"].map(|path| client.get(path).problem()), ["404"; 3]);
}

#[test]
fn a_bad_port_is_explained() {
    let (_server, client) = start();
    let taken = client.0.port().to_string();
    for (port, code, start) in [("http", 2, "usage: api [PORT]"), (&taken, 1, "cannot serve on port")] {
        let output = Command::new(&*PROGRAM).arg(port).output().unwrap();
        assert_eq!((output.status.code(), output.stderr.starts_with(start.as_bytes())), (Some(code), true));
    }
}
