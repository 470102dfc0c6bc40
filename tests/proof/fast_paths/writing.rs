//! The short cuts of writing: omitted fields, flattened parts, the usual variants, indenting, and trees of `Value`s.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field, Input};
use proptest::collection::{btree_map, vec};
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use serde::ser::{Error, SerializeMap};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use crate::cases::{for_all, matching};
use crate::json;

/// Its text, its indented text and its tree are those of serde_json. The tree is made until its keys have templates.
#[track_caller]
fn is_written_as_by_serde<T: Attributes + Serialize>(model: &T) {
    assert_eq!(model.to_json_string(), serde_json::to_string(model).unwrap());
    assert_eq!(model.to_json_pretty(), serde_json::to_string_pretty(model).unwrap());
    // As text, so that the order of keys counts where serde_json keeps it.
    let tree = serde_json::to_value(model).unwrap().to_string();
    (0..5).for_each(|_| assert_eq!(model.to_json().to_string(), tree));
}

/// The derive sends a field of this type down the general path, as it cannot tell that it is an `Option`.
type Unspelled<T> = Option<T>;
type UnspelledField<T> = Field<T>;

macro_rules! optional {
    ($name:ident, $option:ident, $field:ident) => {
        #[derive(Attributes)]
        struct $name {
            bare: $option<u8>,
            #[attr(optional)]
            optional: $option<u8>,
            #[attr(nullish)]
            nullish: $option<u8>,
            #[attr(serialize_default = 7)]
            shown: $option<u8>,
            #[attr(write_only)]
            secret: $option<u8>,
            #[attr(read_only)]
            fixed: $option<u8>,
            field: $field<u8>,
            #[attr(nullish)]
            nullish_field: $field<u8>,
            #[attr(undefinedable)]
            undefinedable: $field<u8>,
        }

        impl $name {
            fn of(options: [Option<u8>; 6], fields: [Field<u8>; 3]) -> Self {
                let [bare, optional, nullish, shown, secret, fixed] = options;
                let [field, nullish_field, undefinedable] = fields;
                Self { bare, optional, nullish, shown, secret, fixed, field, nullish_field, undefinedable }
            }

            fn outputs(&self) -> (String, Value, Value, Input) {
                (self.to_json_string(), self.to_json(), self.to_trusted_json(), self.to_cstruct())
            }
        }
    };
}

optional!(Spelled, Option, Field);
optional!(Aliased, Unspelled, UnspelledField);

#[test]
fn absent_fields_are_left_out_as_on_the_general_path() {
    let field = || select(vec![Field::Missing, Field::Undefined, Field::Null, Field::Value(1)]);
    for_all(300, (any::<[Option<u8>; 6]>(), [field(), field(), field()]), |(options, fields)| {
        assert_eq!(Spelled::of(options, fields).outputs(), Aliased::of(options, fields).outputs());
    });
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
#[attr(like_serde)]
struct Service {
    #[serde(skip_serializing_if = "Option::is_none")]
    image: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    ports: Vec<Port>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not", rename(serialize = "tty"), alias = "tty")]
    terminal: bool,
    user: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    restart: Option<Restart>,
    #[serde(skip_serializing_if = "Option::is_none")]
    health: Option<Health>,
    #[serde(flatten)]
    limits: Limits,
    #[serde(flatten, skip_serializing_if = "BTreeMap::is_empty")]
    extensions: BTreeMap<String, Value>,
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
#[attr(like_serde)]
struct Limits {
    #[serde(skip_serializing_if = "Option::is_none")]
    cpus: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    core: Option<u8>,
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
#[attr(like_serde)]
#[serde(untagged)]
enum Port {
    Any,
    Number(u16),
    Mapping { target: u16, names: BTreeMap<String, u8> },
}

#[derive(Attributes, Serialize, Deserialize, Clone, Debug, PartialEq)]
#[attr(like_serde)]
enum Restart {
    No,
    #[serde(rename = "a \"quoted\" name")]
    Escaped,
    #[serde(rename = "twenty-nine bytes are the most")]
    Long,
    #[serde(rename = "twenty-nine bytes: its limit.")]
    Fitting,
    #[serde(rename(serialize = "é"), alias = "é")]
    Renamed,
    After(u8),
}

/// It has only serde's traits.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
struct Health {
    test: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    retries: Option<u8>,
    limits: Limits,
}

fn service() -> impl Strategy<Value = Service> {
    let limits = || any::<[Option<u8>; 2]>().prop_map(|[cpus, core]| Limits { cpus, core });
    let port = prop_oneof![
        Just(Port::Any),
        any::<u16>().prop_map(Port::Number),
        (any::<u16>(), btree_map(json::text(), any::<u8>(), 0..8))
            .prop_map(|(target, names)| Port::Mapping { target, names }),
    ];
    use Restart::*;
    let restart = select(vec![No, Escaped, Long, Fitting, Renamed, After(3)]);
    let health = (vec(json::text(), 0..3), any::<Option<u8>>(), limits())
        .prop_map(|(test, retries, limits)| Health { test, retries, limits });
    let extensions = btree_map(matching("x-[a-z\"é]{0,9}"), json::tree().prop_map(Value::from), 0..4);
    let text = || option::of(json::text());
    (
        text(),
        vec(port, 0..3),
        any::<bool>(),
        text(),
        option::of(restart),
        option::of(health),
        limits(),
        extensions,
    )
        .prop_map(|(image, ports, terminal, user, restart, health, limits, extensions)| Service {
            image,
            ports,
            terminal,
            user,
            restart,
            health,
            limits,
            extensions,
        })
}

#[test]
fn a_sparse_model_with_parts_and_enums_is_written_as_by_serde() {
    for_all(400, vec(service(), 1..4), |services| is_written_as_by_serde(&services));
}

#[test]
fn what_is_omitted_for_a_client_is_stored() {
    for_all(100, service(), |mut service| {
        service.extensions.clear();
        let stored = service.to_trusted_json();
        assert!(stored.get("ports").is_some() && stored.get("tty").is_some(), "{stored}");
        assert_eq!(Service::from_trusted_json(&stored).unwrap(), service);
    });
}

#[derive(Attributes, Debug)]
struct Crowded {
    #[attr(alias = "ident")]
    id: u8,
    #[attr(flatten)]
    named: Named,
    #[attr(flatten, prefix = "to_")]
    to: Named,
    #[attr(flatten)]
    rest: BTreeMap<String, u8>,
}

#[derive(Attributes, Debug)]
struct Narrow {
    id: u8,
    #[attr(flatten)]
    named: Named,
    #[attr(flatten)]
    rest: BTreeMap<String, u8>,
}

#[derive(Attributes, Debug)]
#[attr(any_case)]
struct Named {
    full_name: u8,
}

#[test]
fn a_flattened_map_loses_just_the_keys_that_other_fields_declare() {
    let key = prop_oneof![
        matching("(to_)?(id|ident|full_name|FullName|_full-name|full_name_)"),
        matching("[a-j_]{0,3}"),
        matching("(f|i|t)[a-z]{0,2}(e|d|t)"),
    ];
    for_all(500, btree_map(key, 10..20u8, 0..6), |rest| {
        let is_name = |key: &str| key.replace(['_', '-'], "").eq_ignore_ascii_case("fullname");
        let expected = |mut own: Value, is_declared: &dyn Fn(&str) -> bool| {
            rest.iter().filter(|(key, _)| !is_declared(key)).for_each(|(key, value)| own[key] = json!(value));
            own
        };
        let named = || Named { full_name: 2 };

        let narrow = Narrow { id: 1, named: named(), rest: rest.clone() };
        let tree = expected(json!({"id": 1, "full_name": 2}), &|key| key == "id" || is_name(key));
        assert_eq!(
            (narrow.to_json(), narrow.to_json_string().parse::<Value>().unwrap()),
            (tree.clone(), tree)
        );

        let crowded = Crowded { id: 1, named: named(), to: named(), rest: rest.clone() };
        let tree = expected(json!({"id": 1, "full_name": 2, "to_full_name": 2}), &|key| {
            ["id", "ident"].contains(&key) || is_name(key) || key.strip_prefix("to_").is_some_and(is_name)
        });
        assert_eq!(
            (crowded.to_json(), crowded.to_json_string().parse::<Value>().unwrap()),
            (tree.clone(), tree)
        );
    });
}

#[derive(Attributes, Serialize, Deserialize)]
#[attr(like_serde)]
struct Holder<T> {
    before: u8,
    held: T,
    after: u8,
}

#[test]
fn text_of_any_depth_is_indented_as_by_serde_json() {
    for_all(200, (json::tree(), vec(any::<bool>(), 0..40)), |(tree, levels)| {
        let wrap = |inner, is_list| if is_list { json!([inner, 1]) } else { json!({"a": 1, "é": inner}) };
        let held = levels.into_iter().fold(Value::from(tree), wrap);
        is_written_as_by_serde(&Holder { before: 1, held, after: 2 });
    });
}

#[derive(Attributes, Serialize, Deserialize)]
#[attr(like_serde)]
struct Raw {
    held: Box<RawValue>,
}

#[test]
fn raw_json_is_indented_whatever_spaces_it_has() {
    let indented = |text| Raw { held: RawValue::from_string(text).unwrap() }.to_json_pretty();
    for_all(300, json::tree(), |tree| {
        let held = Value::from(tree);
        let expected = format!("{:#}", json!({"held": held}));
        assert_eq!(indented(held.to_string()), expected);
        assert_eq!(indented(format!("{held:#}")), expected);
    });
    assert_eq!(indented("[ { } , 1\t]".into()), "{\n  \"held\": [\n    {},\n    1\n  ]\n}");
}

/// Writes a map with these entries, of which a false one fails.
#[derive(Deserialize, Debug)]
struct Faulty {
    entries: Vec<bool>,
    goes_on: bool,
}

struct Entry(bool);

impl Serialize for Entry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0 { serializer.serialize_u8(0) } else { Err(S::Error::custom("no value")) }
    }
}

impl Serialize for Faulty {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, entry) in self.entries.iter().enumerate() {
            map.serialize_entry(&key, &Entry(*entry))
                .or_else(|error| if self.goes_on { Ok(()) } else { Err(error) })?;
        }
        map.end()
    }
}

#[derive(Attributes)]
#[attr(like_serde)]
struct WithFaulty {
    before: u8,
    held: Faulty,
    after: u8,
}

#[test]
fn a_serde_type_that_fails_leaves_the_tree_around_it_whole() {
    for_all(100, (vec(any::<bool>(), 0..5), any::<bool>()), |(entries, goes_on)| {
        let held = Faulty { entries, goes_on };
        let expected = json!({"before": 1, "held": serde_json::to_value(&held).ok(), "after": 2});
        assert_eq!(WithFaulty { before: 1, held, after: 2 }.to_json(), expected);
    });
}

#[derive(Attributes, Serialize, Deserialize)]
#[attr(like_serde)]
struct Nesting {
    #[serde(serialize_with = "by_its_tree")]
    inner: Limits,
    #[serde(flatten)]
    first: Limits,
    #[serde(flatten)]
    second: Limits,
}

fn by_its_tree<S: Serializer>(limits: &Limits, serializer: S) -> Result<S::Ok, S::Error> {
    limits.to_json().serialize(serializer)
}

#[test]
fn a_tree_may_be_made_within_another_and_keeps_the_last_of_a_repeated_key() {
    for_all(100, any::<[[Option<u8>; 2]; 3]>(), |limits| {
        let [inner, first, second] = limits.map(|[cpus, core]| Limits { cpus, core });
        is_written_as_by_serde(&Nesting { inner, first, second });
    });
}
