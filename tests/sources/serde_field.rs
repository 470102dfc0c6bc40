//! `Field` in structs that use only serde's derives.

use std::fmt;

use nullable_core::Field::{self, Missing, Null, Undefined, Value};
use serde::de::value::MapDeserializer;
use serde::{Deserialize, Serialize, de};

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Change {
    #[serde(skip_serializing_if = "Field::is_absent")]
    room: Field<u8>,
}

const STATES: [(&str, Field<u8>); 3] = [("", Missing), (r#","room":null"#, Null), (r#","room":4"#, Value(4))];

fn goes_both_ways<T>(start: &str, wrap: fn(Change) -> T)
where
    T: Serialize + de::DeserializeOwned + PartialEq + fmt::Debug,
{
    for (entry, room) in STATES {
        let (text, expected) = (format!("{{{start}{entry}}}").replace("{,", "{"), wrap(Change { room }));
        assert_eq!(serde_json::from_str::<T>(&text).unwrap(), expected);
        assert_eq!(serde_json::from_value::<T>(text.parse().unwrap()).unwrap(), expected);
        assert_eq!(serde_json::to_string(&expected).unwrap(), text);
    }
}

#[test]
fn missing_null_and_a_value_stay_apart() {
    goes_both_ways("", |change| change);
    assert_eq!(serde_json::to_string(&Change { room: Undefined }).unwrap(), "{}");
}

#[test]
fn they_stay_apart_under_flatten_and_in_enums() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Flat {
        id: u8,
        #[serde(flatten)]
        change: Change,
    }
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(tag = "type")]
    enum Tagged {
        Change(Change),
    }
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Untagged {
        Change(Change),
    }
    goes_both_ways(r#""id":1"#, |change| Flat { id: 1, change });
    goes_both_ways(r#""type":"Change""#, Tagged::Change);
    goes_both_ways("", Untagged::Change);
}

#[test]
fn toml_has_missing_and_a_value() {
    for (text, room) in [("", Missing), ("room = 4\n", Value(4))] {
        assert_eq!(toml::from_str::<Change>(text).unwrap(), Change { room });
        assert_eq!(toml::to_string(&Change { room }).unwrap(), text);
    }
}

#[test]
fn a_fault_within_the_value_is_not_taken_for_a_missing_key() {
    #[derive(Deserialize, Debug)]
    struct Outer {
        span: Field<std::ops::Range<u8>>,
    }
    let error = |text| serde_json::from_str::<Outer>(text).map(|outer| outer.span).unwrap_err().to_string();
    assert_eq!(error(r#"{"span":{"start":1}}"#), "missing field `end` at line 1 column 19");
    assert_eq!(
        error(r#"{"span":true}"#),
        "invalid type: boolean `true`, expected struct Range at line 1 column 12"
    );
}

#[test]
fn a_state_with_no_key_to_leave_out_is_written_as_null() {
    assert_eq!(serde_json::to_string(&[Missing, Undefined, Null, Value(1)]).unwrap(), "[null,null,null,1]");
    assert_eq!(serde_json::from_str::<Vec<Field<u8>>>("[null,1]").unwrap(), [Null, Value(1)]);
}

/// The error of a format that has its own words for a missing key.
#[derive(Debug, PartialEq)]
struct Worded(String);

impl fmt::Display for Worded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Worded {}

impl de::Error for Worded {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self(message.to_string())
    }

    fn missing_field(name: &'static str) -> Self {
        Self(format!("{name} is not set"))
    }
}

#[test]
fn a_format_with_its_own_errors_and_no_newtypes_is_read() {
    fn read<V: de::IntoDeserializer<'static, Worded>>(key: &str, value: V) -> Result<Field<u8>, Worded> {
        Change::deserialize(MapDeserializer::new([(key, value)].into_iter())).map(|change| change.room)
    }
    assert_eq!(read("other", 4_u8), Ok(Missing));
    assert_eq!(read("room", ()), Ok(Null));
    assert_eq!(read("room", 4_u8), Ok(Value(4)));
    assert_eq!(read("room", vec![4_u8]), Err(Worded("invalid type: sequence, expected u8".into())));
}
