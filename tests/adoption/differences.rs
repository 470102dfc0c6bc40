//! Where `like_serde` differs from serde_json, as the manual lists it.

use std::collections::BTreeMap;

use nullable_core::Attributes;
use serde::de::DeserializeOwned;

use crate::support::faults;

adopted! {
    #[serde(tag = "type")]
    enum Internal { Dot, Line { length: u8 } }
    #[serde(tag = "t", content = "c")]
    enum Adjacent { Line(u8) }
    struct Flat { #[serde(flatten)] shape: Internal, #[serde(flatten)] rest: BTreeMap<String, String> }
    #[serde(untagged)]
    enum Buffered { Counts(BTreeMap<u8, u8>) }
    struct Plain { ratio: Option<f32>, counts: Option<BTreeMap<String, u8>> }
}

/// Whether serde_json takes it, and our faults.
fn verdicts<T: Attributes + DeserializeOwned>(text: &str) -> (bool, String) {
    (serde_json::from_str::<T>(text).is_ok(), faults(T::parse(text)).join(", "))
}

#[test]
fn some_input_that_serde_takes_is_refused() {
    assert_eq!(verdicts::<Internal>(r#"["Line",1]"#), (true, "type".into()));
    assert_eq!(verdicts::<Adjacent>(r#"["Line",1]"#), (true, "type".into()));
    assert_eq!(verdicts::<Flat>(r#"{"type":"Dot","type":"Dot"}"#), (false, "type duplicate_field".into()));
    assert_eq!(verdicts::<Plain>(r#"{"unknown":"\ud800"}"#), (true, "syntax".into()));
}

#[test]
fn what_serde_s_buffer_loses_is_read() {
    assert_eq!(verdicts::<Buffered>(r#"{"1":1}"#), (false, String::new()));
}

#[test]
fn a_flattened_map_gets_no_key_of_another_part() {
    let text = r#"{"type":"Dot","a":"b"}"#;
    assert_eq!(serde_json::from_str::<Flat>(text).unwrap().rest.len(), 2);
    assert_eq!(Flat::parse(text).unwrap().to_json_string(), text);
}

#[test]
fn a_repeated_key_of_a_map_is_read_as_in_serde() {
    let text = r#"{"counts":{"a":1,"a":2}}"#;
    assert_eq!(Plain::parse(text).ok(), serde_json::from_str(text).ok());
}

#[test]
fn no_number_becomes_infinite() {
    assert_eq!(verdicts::<Plain>(r#"{"ratio":1e39}"#).1, "ratio type");
}
