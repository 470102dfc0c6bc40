//! A record loads as it was stored.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime, Utc};
use nullable_core::{Attributes, Field, Input, Number, Options, Stored, input};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value, json};

use crate::TRUSTED;
use crate::support::faults;

/// Stores `value` in each way, and gives its text. `Debug` tells what `==` cannot, such as NaN and a date's zone.
#[track_caller]
fn kept<T: Attributes + Debug + Clone>(value: T) -> String {
    let (text, tree) = (value.to_trusted_json_string(), value.to_trusted_json());
    let stored = Stored(value.clone());
    let packed = rmp_serde::to_vec(&stored).unwrap();
    let loaded = [
        T::from_trusted_json(&text).map_err(|errors| errors.to_string()),
        T::from_trusted_json(text.as_bytes()).map_err(|errors| errors.to_string()),
        T::from_trusted_json(&tree).map_err(|errors| errors.to_string()),
        T::from_trusted_json(tree.to_string()).map_err(|errors| errors.to_string()),
        serde_json::from_str(&serde_json::to_string(&stored).unwrap())
            .map(|Stored(value)| value)
            .map_err(|error| error.to_string()),
        serde_json::from_value(json!(stored)).map(|Stored(value)| value).map_err(|error| error.to_string()),
        rmp_serde::from_slice(&packed).map(|Stored(value)| value).map_err(|error| error.to_string()),
    ];
    for (way, loaded) in loaded.into_iter().enumerate() {
        assert_eq!(format!("{loaded:?}"), format!("Ok({value:?})"), "way {way}, from {text}");
    }
    text
}

#[test]
fn no_transform_runs_again() {
    models! {
        #[attr(transform = |user: Self| Self { version: user.version + 1, ..user })]
        struct User {
            #[attr(write_only, transform = |password| format!("hash({password})"))]
            password: String,
            #[attr(output_only)]
            version: u8,
            #[attr(flatten, prefix = "x_", keys(to_uppercase))]
            more: BTreeMap<String, u8>,
        }
    }
    let mut user = User::parse(r#"{"password": "pw"}"#).unwrap();
    user.more.insert("low".into(), 1);
    assert_eq!(kept(user), r#"{"password":"hash(pw)","version":1,"x_low":1}"#);
}

#[test]
fn options_for_display_do_not_touch_storage() {
    models! {
        struct Shown {
            #[attr(output_only, omit_if = Vec::is_empty)]
            roles: Vec<u8>,
            #[attr(default = 3, omit_default)]
            level: u8,
            #[attr(serialize_default = "n/a")]
            note: Option<String>,
            #[attr(format = "%Y-%m-%d")]
            at: DateTime<Utc>,
        }
    }
    let shown = |at: &str| Shown { roles: Vec::new(), level: 3, note: None, at: at.parse().unwrap() };
    let late = shown("2024-03-01T12:30:00Z");
    assert_eq!(late.to_json_string(), r#"{"note":"n/a","at":"2024-03-01"}"#);
    assert_eq!(kept(late.clone()), r#"{"roles":[],"level":3,"at":"2024-03-01T12:30:00Z"}"#);
    assert_eq!(kept(shown("2024-03-01T00:00:00Z")), r#"{"roles":[],"level":3,"at":"2024-03-01"}"#);
    assert_eq!(Shown::parse_with(late.to_trusted_json(), TRUSTED), Ok(late));
}

#[test]
fn a_date_keeps_its_zone_and_any_year() {
    models! {
        struct Dates {
            #[attr(timestamp = seconds)]
            stamp: DateTime<FixedOffset>,
            day: NaiveDate,
            far: DateTime<Utc>,
            time: NaiveTime,
            #[attr(keys(format = "%y-%m-%d"))]
            by_day: BTreeMap<NaiveDate, u8>,
        }
    }
    let day = |year, day| NaiveDate::from_ymd_opt(year, 3, day).unwrap();
    for stamp in ["2024-03-01T12:30:00.123456789Z", "2024-03-01T12:30:00+01:00"] {
        kept(Dates {
            stamp: stamp.parse().unwrap(),
            day: day(-44, 15),
            far: DateTime::<Utc>::MAX_UTC,
            time: NaiveTime::from_hms_milli_opt(9, 0, 59, 1500).unwrap(),
            by_day: [(day(1924, 1), 1), (day(2024, 1), 2)].into(),
        });
    }
}

fn mask<S: Serializer>(number: &impl ToString, serializer: S) -> Result<S::Ok, S::Error> {
    let number = number.to_string();
    serializer.serialize_str(&format!("****{}", &number[number.len() - 2..]))
}

fn hashed<'de, D: Deserializer<'de>>(source: D) -> Result<String, D::Error> {
    Ok(format!("hash({})", String::deserialize(source)?))
}

#[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
struct Pin(u32);

impl std::fmt::Display for Pin {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.0)
    }
}

models! {
    #[derive(Serialize, Deserialize)]
    #[attr(like_serde)]
    #[serde(rename_all(serialize = "camelCase"))]
    struct Card {
        #[serde(skip_deserializing)]
        id: u8,
        #[serde(skip_deserializing)]
        issuer: Option<Pin>,
        #[serde(serialize_with = "mask")]
        number: String,
        #[serde(serialize_with = "mask")]
        pin: Pin,
        #[serde(skip_serializing)]
        puk: Pin,
        #[serde(deserialize_with = "hashed")]
        word: String,
        card_holder: Option<String>,
        brand: Brand,
    }

    #[derive(Serialize, Deserialize)]
    #[attr(like_serde)]
    #[serde(rename_all(serialize = "UPPERCASE"))]
    enum Brand { Visa, Other(u8) }
}

fn card() -> Card {
    Card {
        id: 7,
        issuer: Some(Pin(5)),
        number: "411134".into(),
        pin: Pin(1234),
        puk: Pin(99),
        word: "hash(x)".into(),
        card_holder: Some("Ada".into()),
        brand: Brand::Visa,
    }
}

#[test]
fn serdes_options_for_one_direction_do_not_touch_storage() {
    let text = r#"{"id":7,"issuer":5,"number":"411134","pin":1234,"puk":99,"word":"hash(x)","cardHolder":"Ada","brand":"VISA"}"#;
    assert_eq!(kept(card()), text);
    kept(Card { brand: Brand::Other(1), ..card() });
    assert_eq!(card().to_json(), json!(card()));
}

#[test]
fn a_change_that_is_masked_alike_is_a_change() {
    let other = Card { number: "555534".into(), pin: Pin(9934), ..card() };
    assert_eq!(card().changed_paths(&other), ["number", "pin"]);
    assert_eq!(card().patched(card().patch_to(&other)), Ok(other));
}

#[test]
fn a_pair_of_functions_is_used_where_it_loses_nothing() {
    models! {
        #[derive(Serialize, Deserialize)]
        #[attr(like_serde)]
        struct Event {
            #[serde(with = "chrono::serde::ts_seconds")]
            at: DateTime<Utc>,
            #[serde(default, with = "chrono::serde::ts_seconds_option", skip_serializing_if = "Option::is_none")]
            until: Option<DateTime<Utc>>,
        }
    }
    let event = |nanos| Event { at: DateTime::from_timestamp(60, nanos).unwrap(), until: None };
    assert_eq!(kept(event(0)), r#"{"at":60}"#);
    assert!(kept(event(500_000_000)).contains("1970-01-01T00:01:00.500Z"));
}

#[test]
fn a_default_only_fills_a_key_that_the_record_lacks() {
    models! {
        struct Trial {
            #[attr(output_only, default = 14)]
            days: Option<u8>,
            #[attr(optional, default = 1)]
            seats: Option<u8>,
            #[attr(default = |days| days.unwrap_or(0) + 1)]
            grace: Option<u8>,
        }
    }
    let none = Trial { days: None, seats: None, grace: None };
    assert_eq!(kept(none.clone()), r#"{"days":null,"seats":{"@exact":"missing"},"grace":null}"#);
    assert_eq!(Trial::from_trusted_json("{}"), Ok(Trial { days: Some(14), seats: Some(1), grace: Some(15) }));
    assert_eq!(toml::from_str(&toml::to_string(&Stored(none.clone())).unwrap()), Ok(Stored(none)));
}

#[test]
fn numbers_stay_exact() {
    models! {
        struct Numbers { float: f64, small: Option<f32>, all: Vec<f64>, long: Number, wide: u128, any: Input }
    }
    let long: Input = "[0.10000000000000000001, 100000000000000000000001]".parse().unwrap();
    let text = kept(Numbers {
        float: f64::NAN,
        small: Some(f32::NEG_INFINITY),
        all: vec![0.1, f64::INFINITY],
        long: long.as_array().unwrap()[0].as_number().unwrap().clone(),
        wide: u128::MAX,
        any: long,
    });
    assert!(text.starts_with(r#"{"float":{"@exact":"NaN"},"small":{"@exact":"-Infinity"}"#), "{text}");
}

#[test]
fn an_invalid_record_loads_as_it_is() {
    models! {
        struct Old {
            #[attr(required)]
            name: Option<String>,
            #[attr(min = 1, fallback = 9)]
            parts: u8,
            #[attr(computed = |parts| 100 / parts)]
            share: u8,
            #[attr(blank_as_missing, default = "x")]
            text: String,
            #[attr(each(max = 3))]
            set: BTreeSet<u8>,
        }
    }
    let old = Old { name: None, parts: 0, share: 7, text: String::new(), set: [9].into() };
    assert_eq!(kept(old), r#"{"parts":0,"share":7,"text":"","set":[9]}"#);
    assert_eq!(Old::from_trusted_json(r#"{"parts": 4, "set": []}"#).unwrap().share, 25);
    assert_eq!(faults(Old::from_trusted_json(r#"{"parts": 4, "set": null}"#)), ["set null"]);
}

#[test]
fn a_variant_is_marked_only_where_its_content_does_not_tell_it() {
    models! {
        #[attr(untagged)]
        enum Size { Small(u8), Large(u32) }
    }
    assert_eq!(kept(Size::Large(300)), "300");
    assert_eq!(kept(Size::Large(3)), r#"{"@exact":{"variant":"Large","content":3}}"#);
    assert_eq!(Size::parse_with(Size::Large(3).to_trusted_json(), TRUSTED), Ok(Size::Large(3)));
    assert!(Size::parse(Size::Large(3).to_trusted_json()).is_err(), "a client has no marks");
}

#[test]
fn what_a_client_sends_never_becomes_a_mark() {
    models! {
        struct Inner { #[attr(output_only)] admin: Option<bool> }
        struct Open {
            any: Field<Value>,
            #[attr(flatten)]
            inner: Inner,
            #[attr(flatten, prefix = "@")]
            linked: BTreeMap<String, Value>,
        }
    }
    let marks = [json!({"@exact": "missing"}), json!({"@exact_": 1}), json!([{"@exact.x": {}}])];
    for any in marks {
        kept(Open::parse(json!({"any": any})).unwrap());
        kept(Open::parse(json!({"@exact.inner": {"admin": true}, "@id": any})).unwrap());
    }
}

#[test]
fn a_key_that_only_resembles_a_mark_is_data() {
    models! {
        struct Any(Input);
    }
    let stored = input!([{"@exact": "new"}]);
    assert_eq!(Any::from_trusted_json(&stored), Ok(Any(stored)));
}

#[cfg(unix)]
#[test]
fn a_path_keeps_its_bytes() {
    use std::os::unix::ffi::OsStringExt;
    models! {
        struct File { path: std::path::PathBuf }
    }
    kept(File { path: std::ffi::OsString::from_vec(vec![b'a', 0xff]).into() });
}

#[test]
fn loading_takes_a_context_and_runs_no_async_check() {
    struct Tenant(u8);
    models! {
        #[attr(context = Tenant)]
        struct Plan {
            #[attr(default = context.0, check_async = async |_: &u8| Err::<(), _>(nullable_core::Error::new("no", "no")))]
            seats: u8,
            #[attr(flatten)]
            note: Option<Note>,
        }
        struct Note { text: Option<String> }
    }
    let options = Options::new().context(&Tenant(4));
    assert_eq!(Plan::from_trusted_json_with("{}", options), Ok(Plan { seats: 4, note: None }));
    let plan = Plan { seats: 1, note: Some(Note { text: None }) };
    assert_eq!(Plan::from_trusted_json_with(plan.to_trusted_json(), options), Ok(plan));
}

#[test]
fn stored_has_what_serde_has_not() {
    models! {
        #[attr(serde)]
        struct Account {
            #[attr(output_only)]
            id: u8,
            #[attr(write_only, min_length = 8)]
            password: String,
        }
    }
    let account = Account { id: 7, password: "short".into() };
    assert_eq!(json!(account), json!({"id": 7}));
    assert_eq!(json!(Stored(account.clone())), json!({"id": 7, "password": "short"}));
    kept(account);
}
