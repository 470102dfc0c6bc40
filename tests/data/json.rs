//! The JSON reader, against nst/JSONTestSuite and json.org's JSON_checker.

use std::fs;

use nullable_core::{Attributes, Input};
use serde_json::Value;

use crate::support::{NONE, faults};

#[derive(Attributes, Debug)]
struct Document(Input);

/// Passes over a value without building it, which is another path through the reader.
#[derive(Attributes, Debug)]
struct NoFields {}

/// The name and the text of each file in `folder` whose name starts with `prefix`.
fn files(folder: &str, prefix: &str) -> Vec<(String, String)> {
    let entries = fs::read_dir(crate::path(folder)).unwrap_or_else(|error| panic!("{folder}: {error}"));
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let with_text = |name: String| (name.clone(), crate::text(&format!("{folder}/{name}")));
    names.filter(|name| name.starts_with(prefix)).map(with_text).collect()
}

fn as_unknown_key(text: &str) -> String {
    format!(r#"{{"unknown": {text}}}"#)
}

fn assert_all_read(files: &[(String, String)]) {
    for (name, text) in files {
        let tree: Input = text.parse().unwrap_or_else(|errors| panic!("{name}: {errors}"));
        let expected: Value = serde_json::from_str(text).unwrap();
        assert_eq!(serde_json::from_str::<Value>(&tree.to_string()).unwrap(), expected, "{name}");
        assert_eq!(Document::new(text.as_bytes()).map(|document| document.0), Ok(tree), "{name}");
        assert_eq!(faults(NoFields::parse(as_unknown_key(text))), NONE, "{name}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_must_accept_file_reads_as_in_serde_json() {
    let files = files("json-accept", "y_");
    assert_eq!(files.len(), 95);
    assert_all_read(&files);
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_pass_file_of_the_checker_reads_as_in_serde_json() {
    let files = files("json-checker", "pass");
    assert_eq!(files.len(), 3);
    assert_all_read(&files);
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_fail_file_of_the_checker_gets_one_located_syntax_error() {
    let files = files("json-checker", "fail");
    assert_eq!(files.len(), 31);
    for (name, text) in &files {
        let errors = text.parse::<Input>().expect_err(name);
        assert!(errors.first().location().is_some(), "{name}");
        assert_eq!(faults(NoFields::parse(text)), ["syntax"], "{name}");
        assert_eq!(faults(NoFields::parse(as_unknown_key(text))), ["syntax"], "{name}");
        assert_eq!(Document::new(text.as_bytes()).unwrap_err(), errors, "{name}");
    }
}
