//! `#[attr(serde)]`, `Input` under serde, and the ready-made `with` modules.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;
use std::ops::Range;

use chrono::{DateTime, NaiveDate, NaiveTime, Utc};
use nullable_core::{Attributes, Field, Input, input, with};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::support::faults;

#[derive(Attributes, Debug, PartialEq)]
#[attr(serde, rename_all = "camelCase")]
struct User {
    #[attr(trim, min_length = 2)]
    user_name: String,
    #[attr(nullable)]
    nick: Field<String>,
    #[attr(default = 0.1, max = 1)]
    share: f32,
    #[attr(write_only)]
    password: Option<String>,
}

fn ada(nick: Field<String>) -> User {
    User { user_name: "Ada".into(), nick, share: 0.1, password: None }
}

#[test]
fn deserializing_is_parsing() {
    assert_eq!(serde_json::from_str::<User>(r#"{"userName":" Ada "}"#).unwrap(), ada(Field::Missing));
    let null = json!({"userName": "Ada", "nick": null, "share": "0.1"});
    assert_eq!(serde_json::from_value::<User>(null).unwrap(), ada(Field::Null));
    assert_eq!(toml::from_str::<User>("userName = 'Ada'").unwrap(), ada(Field::Missing));
}

#[test]
fn serde_reports_every_fault() {
    for text in [r#"{"share":2,"userName":"A","Nick":"x"}"#, r#"{"userName":"Ada","userName":"Bob"}"#] {
        let error = serde_json::from_str::<User>(text).unwrap_err();
        assert_eq!(error.to_string(), User::parse(text).unwrap_err().to_string());
    }
    let error = toml::from_str::<User>("share = 2").unwrap_err();
    assert_eq!(error.message(), "userName: is required\nshare: must be at most 1");
}

#[test]
fn serializing_is_writing() {
    let user = User { password: Some("secret".into()), ..ada(Field::Null) };
    assert_eq!(serde_json::to_string(&user).unwrap(), r#"{"userName":"Ada","nick":null,"share":0.1}"#);
    assert_eq!(serde_json::to_value(&user).unwrap(), user.to_json());
    assert_eq!(toml::to_string(&ada(Field::Undefined)).unwrap(), "userName = \"Ada\"\nshare = 0.1\n");
}

#[test]
fn a_model_nests_and_flattens_in_a_struct_of_serde() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Team {
        size: u8,
        #[serde(flatten)]
        lead: User,
        others: Vec<User>,
    }
    let text =
        r#"{"size":2,"userName":"Ada","nick":null,"share":0.1,"others":[{"userName":"Ada","share":0.1}]}"#;
    let team = Team { size: 2, lead: ada(Field::Null), others: vec![ada(Field::Missing)] };
    assert_eq!(serde_json::to_string(&team).unwrap(), text);
    assert_eq!(serde_json::from_str::<Team>(text).unwrap(), team);
}

#[test]
fn enums_and_newtypes_go_both_ways() {
    #[derive(Attributes, Debug, PartialEq, Eq, PartialOrd, Ord)]
    #[attr(serde, rename_all = "lowercase")]
    enum Level {
        Low,
    }
    #[derive(Attributes, Debug, PartialEq)]
    #[attr(serde)]
    struct Percent(#[attr(max = 100)] u8);

    let levels = BTreeMap::from([(Level::Low, Percent(5))]);
    assert_eq!(toml::to_string(&levels).unwrap(), "low = 5\n");
    assert_eq!(serde_json::from_str::<BTreeMap<Level, Percent>>(r#"{"low":"5"}"#).unwrap(), levels);
    assert_eq!(serde_json::from_str::<Percent>("101").unwrap_err().to_string(), "must be at most 100");
}

#[test]
fn an_integer_that_serde_has_rounded_is_never_taken_for_exact() {
    #[derive(Attributes, Debug, PartialEq)]
    #[attr(serde)]
    struct Wide(u128);

    let wide = Wide(u128::from(u64::MAX) + 2);
    assert_eq!(serde_json::from_str::<Wide>(&serde_json::to_string(&wide).unwrap()).unwrap(), wide);
    assert_eq!(serde_json::from_str::<Wide>(&wide.to_json_string()).unwrap(), wide);
    // A `Value` keeps the digits only under serde_json's `arbitrary_precision`.
    let value: serde_json::Value = wide.to_json_string().parse().unwrap();
    let keeps_digits = value.as_number().unwrap().as_u128().is_some();
    assert_eq!(serde_json::from_value::<Wide>(value).ok(), keeps_digits.then_some(wide));
}

#[test]
fn the_dates_and_floats_of_toml_are_read() {
    #[derive(Attributes)]
    struct Times {
        day: Option<NaiveDate>,
        at: Option<DateTime<Utc>>,
        time: Option<NaiveTime>,
        ratio: Option<f64>,
    }
    let times = |text| Times::parse(toml::from_str::<Input>(text).unwrap());
    let read = times("day = 2024-03-01\nat = 2024-03-01 10:30:00+01:00\ntime = 07:32:00").unwrap();
    assert_eq!(
        read.to_json(),
        json!({"day": "2024-03-01", "at": "2024-03-01T09:30:00Z", "time": "07:32:00"})
    );
    assert_eq!(faults(times("ratio = nan")), ["ratio type"]);
    assert_eq!(faults(times("ratio = -inf")), ["ratio type"]);
}

#[test]
fn input_keeps_its_order_and_leaves_out_undefined() {
    let tree = input!({"z": [undefined, 1.5], "gone": undefined, "a": null, "big": 18446744073709551615_u64});
    let text = r#"{"z":[null,1.5],"a":null,"big":18446744073709551615}"#;
    assert_eq!(serde_json::to_string(&tree).unwrap(), text);
    assert_eq!(serde_json::from_str::<Input>(text).unwrap().to_string(), text);
}

#[derive(Attributes, Debug, Clone, PartialEq)]
struct Foreign {
    #[attr(with = with::text)]
    host: Option<Ipv4Addr>,
    #[attr(with = with::serde)]
    ports: Option<Range<u16>>,
}

#[test]
fn foreign_types_are_read_and_written_as_text_or_through_serde() {
    let json = json!({"host": "10.0.0.1", "ports": {"start": 1, "end": 9}});
    let foreign = Foreign::parse(&json).unwrap();
    assert_eq!(foreign, Foreign { host: Some([10, 0, 0, 1].into()), ports: Some(1..9) });
    assert_eq!(foreign.to_json(), json);
    assert_eq!(
        foreign.patched(r#"{"host":null,"ports":{"end":5}}"#),
        Ok(Foreign { host: None, ports: Some(1..5) })
    );
}

#[test]
fn the_error_of_a_foreign_type_names_the_type_and_not_the_value() {
    let errors = Foreign::parse(r#"{"host":"secret","ports":{"start":"secret"}}"#).unwrap_err();
    let expected = "host: expected a valid Ipv4Addr, got text that is not one\n\
        ports.start: expected u16, got text";
    assert_eq!(errors.to_string(), expected);
}
