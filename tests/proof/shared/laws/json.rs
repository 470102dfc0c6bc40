//! The JSON reader and writer, against serde_json.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Errors, Input, Options};
use serde::de::IgnoredAny;
use serde_json::Value;

use super::super::model::Just;

/// As deep as serde_json reads.
const OPTIONS: Options = Options::new().max_depth(127);

#[derive(Attributes, Debug)]
#[attr(unknown = ignore)]
struct Skipping {}

/// What serde_json reads, with each number replaced by its index in a list of their texts. That
/// keeps its range and its rounding out of the comparison.
struct Reference<'a> {
    tree: Value,
    numbers: Vec<&'a str>,
}

impl<'a> Reference<'a> {
    fn of(bytes: &'a [u8]) -> Option<Self> {
        let mut rest = str::from_utf8(bytes).ok()?;
        let (mut indexed, mut numbers, mut in_string) = (String::new(), Vec::new(), false);
        while let Some(first) = rest.chars().next() {
            let is_number = !in_string && matches!(first, '-' | '0'..='9');
            let length = match first {
                _ if is_number => rest.find(|c| !"+-.0123456789eE".contains(c)).unwrap_or(rest.len()),
                '\\' => rest.chars().take(2).map(char::len_utf8).sum(),
                _ => first.len_utf8(),
            };
            let token;
            (token, rest) = rest.split_at(length);
            in_string ^= first == '"';
            if is_number {
                serde_json::from_str::<IgnoredAny>(token).ok()?;
                indexed += &numbers.len().to_string();
                numbers.push(token);
            } else {
                indexed += token;
            }
        }
        Some(Self { tree: serde_json::from_str(&indexed).ok()?, numbers })
    }

    fn assert_equals(&self, ours: &Input, theirs: &Value) {
        match (ours, theirs) {
            (Input::Number(number), Value::Number(index)) => {
                let text = self.numbers[index.as_u64().unwrap() as usize];
                let float = text.parse().ok().filter(|float: &f64| float.is_finite());
                assert_eq!(number.to_string(), text);
                assert_eq!(number.as_f64().map(f64::to_bits), float.map(f64::to_bits), "{text}");
                let typed = Just::<f64>::parse(text).ok();
                assert_eq!(typed.map(|float| float.0.to_bits()), float.map(f64::to_bits), "{text}");
            }
            (Input::Array(ours), Value::Array(theirs)) => {
                assert_eq!(ours.len(), theirs.len());
                ours.iter().zip(theirs).for_each(|(ours, theirs)| self.assert_equals(ours, theirs));
            }
            (Input::Object(entries), Value::Object(theirs)) => {
                let last: BTreeMap<_, _> = entries.iter().map(|(key, value)| (key, value)).collect();
                assert_eq!(last.len(), theirs.len());
                last.into_iter().for_each(|(key, ours)| self.assert_equals(ours, &theirs[key]));
            }
            (Input::Null, Value::Null) => {}
            (Input::Bool(ours), Value::Bool(theirs)) => assert_eq!(ours, theirs),
            (Input::String(ours), Value::String(theirs)) => assert_eq!(ours, theirs),
            _ => panic!("read {ours:?} where serde_json reads {theirs}"),
        }
    }
}

/// Says whether `bytes` are JSON.
pub fn reads_as_serde_json_does(bytes: &[u8]) -> bool {
    let ours = Just::<Input>::parse_with(bytes, OPTIONS);
    if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] = bytes {
        return ours.is_ok();
    }
    let reference = Reference::of(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes));
    assert!(reference.is_some() || serde_json::from_slice::<Value>(bytes).is_err());
    match (&ours, reference) {
        (Ok(ours), Some(reference)) => {
            reference.assert_equals(&ours.0, &reference.tree);
            for written in [ours.to_json_string(), ours.to_json_pretty()] {
                assert_eq!(written.parse().as_ref(), Ok(&ours.0));
            }
        }
        (Err(errors), None) => is_one_fault_in_the_text(errors, bytes),
        (Ok(ours), None) => panic!("read {ours:?} where serde_json refuses"),
        (Err(errors), Some(_)) => panic!("refused what serde_json reads: {errors}"),
    }
    ours.is_ok()
}

/// A value under an unknown key is held to the same grammar, with the same error, as one that is read.
pub fn skips_as_it_reads(value: &[u8]) {
    let text = [b"{\"key\":", value, b"}"].concat();
    assert_eq!(Skipping::parse(&text).err(), Just::<Input>::parse(&text).err());
}

fn is_one_fault_in_the_text(errors: &Errors, bytes: &[u8]) {
    super::errors_are_inert(errors);
    let [error] = errors.as_slice() else { panic!("more than one error: {errors}") };
    if error.code() != "limit" {
        assert_eq!(error.code(), "syntax");
        let place = error.location().unwrap();
        let line_ends = bytes.iter().filter(|byte| matches!(byte, b'\n' | b'\r')).count();
        assert!((1..=line_ends + 1).contains(&place.line) && (1..=bytes.len() + 1).contains(&place.column));
    }
}
