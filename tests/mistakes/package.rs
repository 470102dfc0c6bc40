//! Builds the files of `programs/` in a package of their own: of edition 2018, with nullable-core
//! under another name and with no feature but `derive`.
//!
//! That reaches what trybuild cannot: other features than the test's own, and the errors that
//! `cargo check` does not find. Only the first line of each error is compared, since the notes of a
//! trait error quote the library's source.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::{env, fs, iter};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn programs() -> PathBuf {
    Path::new(ROOT).join("tests/mistakes/programs")
}

static PACKAGE: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut manifest = format!(
        "[workspace]\n[package]\nname = 'programs'\nedition = '2018'\n[profile.dev]\ndebug = false\n\
         [dependencies.models]\npackage = 'nullable-core'\npath = {:?}\ndefault-features = false\nfeatures = ['derive']\n",
        Path::new(ROOT).join("nullable-core")
    );
    for path in fs::read_dir(programs()).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|extension| extension == "rs") {
            manifest += &format!("[[bin]]\nname = {:?}\npath = {path:?}\n", path.file_stem().unwrap());
        }
    }
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs");
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(ROOT).join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    package
});

fn cargo(command: &str, program: &str, format: &str) -> Output {
    let options = ["--offline", "--quiet", "--target-dir", "target", "--message-format", format];
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([command, "--bin", program]).args(options).current_dir(&*PACKAGE).output().unwrap()
}

/// The token that the error points at, its message and its label. A library's line is not named.
fn summary(error: &serde_json::Value) -> Option<String> {
    let primary = error["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    let message = error["message"].as_str()?;
    let mut calls = iter::successors(Some(primary), |span| span["expansion"].get("span"));
    let is_users = |file: &str| Path::new(file).starts_with(programs());
    let Some(span) = calls.find(|span| span["file_name"].as_str().is_some_and(is_users)) else {
        return Some(format!("in the library: {message}\n"));
    };
    let [start, end] = ["highlight_start", "highlight_end"].map(|edge| span["text"][0][edge].as_u64());
    let token = &span["text"][0]["text"].as_str()?[start? as usize - 1..end? as usize - 1];
    let label = span["label"].as_str().filter(|_| error["code"]["code"] != "E0080");
    let label = label.map(|label| format!("    {label}\n")).unwrap_or_default();
    Some(format!("line {}, `{token}`: {message}\n{label}", span["line_start"]))
}

#[track_caller]
fn fails_as_recorded(program: &str) {
    let output = cargo("build", program, "json");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    // Cargo shows a message once, however often the compiler sends it.
    let mut shown = HashSet::new();
    let errors: String = messages
        .map(|message| message.unwrap()["message"].take())
        .filter(|message| message["level"] == "error" && shown.insert(message["rendered"].to_string()))
        .filter_map(|error| summary(&error))
        .collect();
    assert_ne!(errors, "", "cargo said: {}", String::from_utf8_lossy(&output.stderr));
    let record = programs().join(program).with_extension("txt");
    if env::var_os("TRYBUILD").is_some_and(|mode| mode == "overwrite") {
        fs::write(&record, &errors).unwrap();
    }
    assert!(errors.lines().eq(fs::read_to_string(record).unwrap().lines()), "the errors are now:\n{errors}");
}

#[test]
fn a_rule_or_an_operand_that_does_not_fit_the_type_is_refused() {
    fails_as_recorded("rules_and_types");
}

#[test]
fn a_type_that_cannot_be_read_gets_one_error() {
    fails_as_recorded("field_types");
}

#[test]
fn the_bound_that_a_held_model_needs_is_named() {
    fails_as_recorded("bounds");
}

#[test]
fn a_context_must_be_declared_and_handed_on() {
    fails_as_recorded("context");
}

#[test]
fn an_option_names_the_feature_that_it_needs() {
    fails_as_recorded("features_off");
}

#[test]
fn some_mistakes_show_once_the_model_is_used() {
    fails_as_recorded("on_use");
}

#[test]
fn a_sound_model_builds_in_an_older_edition_and_under_another_crate_name() {
    let output = cargo("run", "sound", "short");
    let expected = r#"{"gen":2,"next":3,"type":"Ring","radius":1.0,"pairs":{"::1":[1,"a"]}}"#;
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected, "cargo said: {stderr}");
}

#[test]
fn no_sync_call_skips_an_async_check() {
    let output = cargo("build", "sync_calls", "human");
    let said = String::from_utf8_lossy(&output.stderr);
    let is_refused = |call: &u8| said.contains(&format!("refuse_sync_call::<User<{call}>, true>"));
    assert_eq!(Vec::from_iter((1..=8).filter(is_refused)), [1, 2, 3, 4, 5, 6], "{said}");
    assert!(said.contains("call `parse_async`"));
}
