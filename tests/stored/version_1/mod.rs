//! Format version 1: the output of commit b51fc23.

pub mod cases;
pub mod models;

use std::fmt::Debug;

use nullable_core::{Attributes, Form, Input, input};
use serde_json::Value;

use crate::Visitor;

struct Record;

impl Visitor for Record {
    fn visit<T: Attributes + PartialEq + Debug>(&mut self, case: &str, value: T) {
        let (text, json, pairs) = (value.to_json_string(), value.to_json(), value.to_pairs());
        // A form cannot hold every value, so it is kept only where the release could open it.
        let opens = T::parse(Form::from_inputs(pairs.clone())).is_ok_and(|read| read == value);
        let pairs = serde_json::json!(opens.then_some(pairs));
        println!(r#"{{"case":"{case}","to_json_string":{text},"to_json":{json},"to_pairs":{pairs}}}"#);
    }
}

#[test]
#[ignore = "prints the file of this format version"]
fn record() {
    println!();
    cases::each(&mut Record);
}

/// Holds each case to its line of a file.
struct Open {
    lines: Vec<Input>,
    opened: usize,
}

impl Visitor for Open {
    fn visit<T: Attributes + PartialEq + Debug>(&mut self, case: &str, value: T) {
        let line = self.lines.iter().find(|line| line.get("case") == Some(&input!(case))).expect(case);
        let stored = |output| line.get(output).unwrap().to_string();
        for text in [stored("to_json_string"), stored("to_json")] {
            assert_eq!(T::parse(&text).as_ref(), Ok(&value), "{case}, from {text}");
        }
        // Version 1 sorted the keys of a `with::serde` value, which now keep their order.
        let written = stored("to_json_string").replace(r#"{"nanos":1,"secs":5}"#, r#"{"secs":5,"nanos":1}"#);
        assert_eq!(value.to_json_string(), written, "{case} is written as it was");

        let tree: Value = stored("to_json").parse().unwrap();
        // Version 1 wrote this integer as a float, which in a `Value` may be a rounded one. The changelog
        // says to open it from its text.
        let opened = if case == "round_wide_integer" { T::parse(tree.to_string()) } else { T::parse(tree) };
        assert_eq!(opened.as_ref(), Ok(&value), "{case}, from a Value");
        if let Some(pairs) =
            serde_json::from_str::<Option<Vec<(String, String)>>>(&stored("to_pairs")).unwrap()
        {
            assert_eq!(T::parse(Form::from_inputs(pairs)).as_ref(), Ok(&value), "{case}, from its pairs");
        }
        self.opened += 1;
    }
}

#[test]
fn format_version_1_opens_whole() {
    let lines = include_str!("../version-1.jsonl").lines().map(|line| line.parse().unwrap()).collect();
    let mut open = Open { lines, opened: 0 };
    cases::each(&mut open);
    let left_out =
        [cfg!(feature = "decimal"), cfg!(feature = "url"), cfg!(feature = "uuid")].map(|is_on| !is_on);
    assert_eq!(open.opened + left_out.map(usize::from).iter().sum::<usize>(), open.lines.len());
}
