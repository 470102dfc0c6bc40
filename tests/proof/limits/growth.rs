//! Work that grows with the value, and not with its square: many nulls, many async checks, and recursive types.

use std::collections::BTreeMap;
use std::pin::pin;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use nullable_core::{Attributes, CheckError, Error, Form};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use super::cost::{assert_linear, bytes, joined};
use super::nested;
use crate::support::faults;

fn awaited<T>(future: impl Future<Output = Result<T, CheckError>>) -> Vec<String> {
    let Poll::Ready(outcome) = pin!(future).poll(&mut Context::from_waker(Waker::noop())) else {
        panic!("no check waits")
    };
    faults(outcome.map_err(|error| error.errors().expect("no check is unavailable").clone()))
}

async fn is_free(name: &str) -> Result<(), Error> {
    if name == "taken" { Err(Error::new("taken", "is taken")) } else { Ok(()) }
}

async fn is_open(node: &Node) -> Result<(), Error> {
    if node.is_shut { Err(Error::new("shut", "is shut")) } else { Ok(()) }
}

#[derive(Attributes, Clone)]
#[attr(check_async = is_open)]
struct Node {
    #[attr(alias = "login", max_length = 5, check_async = is_free)]
    name: String,
    #[attr(default)]
    is_shut: bool,
    #[attr(default, max_length = 2)]
    below: Vec<Arc<Node>>,
}

#[test]
fn async_checks_share_the_levels_of_their_paths() {
    for level in [r#"{"name":"a","below":["#, r#"{"login":"a","below":["#] {
        for (core, errors) in [(r#"{"name":"a"}"#, 0), (r#"{"name":"taken"}"#, 1)] {
            assert_linear(7, |depth| {
                let text = nested([level, core, "]}"], depth);
                bytes(|| assert_eq!(awaited(Node::parse_async(&text)).len(), errors))
            });
        }
    }
}

#[test]
fn an_error_holds_back_only_the_checks_in_line_with_it() {
    let taken = json!({"login": "taken"});
    let tree = json!({"name": "taken", "is_shut": true, "below": [
        {"name": "too long", "is_shut": true, "below": [taken, {"name": "a", "is_shut": true}]},
        {"name": "taken", "below": [taken, taken, taken]},
    ]});
    let expected = [
        "name taken",
        "below[0].name max_length",
        "below[0].below[0].login taken",
        "below[0].below[1] shut",
        "below[1].name taken",
        "below[1].below max_length",
    ];
    assert_eq!(awaited(Node::parse_async(&tree)), expected);
}

#[test]
fn checks_that_share_a_path_are_each_named_by_their_variable() {
    #[derive(Attributes)]
    struct Pair {
        #[attr(check_async = is_free)]
        left: String,
        #[attr(check_async = is_free)]
        right: String,
    }

    #[derive(Attributes)]
    struct Settings {
        pair: Pair,
    }

    let variables = Form::from_vars("APP_", [("APP_PAIR__LEFT", "taken"), ("APP_PAIR__RIGHT", "taken")]);
    assert_eq!(awaited(Settings::parse_async(variables)), ["APP_PAIR__LEFT taken", "APP_PAIR__RIGHT taken"]);
}

/// Reading, validating and writing `text` allocate in step with its size.
#[track_caller]
fn assert_linear_trip<T: Attributes>(size: usize, text: impl Fn(usize) -> String) {
    assert_linear(size, |size| {
        let text = text(size);
        bytes(|| assert_eq!(T::parse(&text).unwrap().to_json_string(), text))
    });
}

#[test]
fn a_prefix_on_a_recursive_type_is_put_in_once() {
    #[derive(Attributes)]
    struct Link {
        #[attr(flatten, prefix = "to_")]
        to: BTreeMap<String, Link>,
    }

    let level = format!(r#"{{"to_{}":"#, "x".repeat(100));
    assert_linear_trip::<Link>(15, |depth| nested([&level, "{}", "}"], depth));
}

#[test]
fn prefixes_within_prefixes_are_each_put_before_their_own_keys() {
    #[derive(Attributes)]
    struct Outer {
        #[attr(flatten, prefix = "\"é\u{2}")]
        first: Inner,
        text: Option<String>,
        #[attr(flatten, prefix = "z_")]
        last: BTreeMap<String, Value>,
    }

    #[derive(Attributes)]
    struct Inner {
        list: Option<Vec<Outer>>,
        #[attr(flatten, prefix = "in_")]
        map: BTreeMap<String, Outer>,
    }

    let full = json!({"text": "\u{2}\":{\\", "z_\u{3}": {"a": ["]", {"b": 1}]}, "z_z": 1});
    let inner = json!({"\"é\u{2}in_a": {}, "\"é\u{2}in_b": full});
    let tree = json!({"\"é\u{2}list": [{}, inner, full], "\"é\u{2}in_c": inner, "z_end": []});
    let written = Outer::parse(&tree).unwrap().to_json_string();
    assert_eq!(serde_json::from_str::<Value>(&written).unwrap(), tree);
}

#[test]
fn raw_json_behind_a_prefix_stays_as_it_is() {
    #[derive(Attributes)]
    struct Outer {
        #[attr(flatten, prefix = "in_")]
        inner: Inner,
    }

    #[derive(Attributes)]
    struct Inner {
        #[attr(with = nullable_core::with::serde)]
        raw: Box<RawValue>,
        last: u8,
    }

    let raw = RawValue::from_string(r#"{"half": "\ud800"}"#.into()).unwrap();
    let written = Outer { inner: Inner { raw, last: 1 } }.to_json_string();
    assert_eq!(written, r#"{"in_raw":{"half": "\ud800"},"in_last":1}"#);
}

#[test]
fn two_maps_in_one_object_are_not_compared_key_by_key() {
    #[derive(Attributes)]
    struct Two {
        #[attr(flatten, prefix = "x_")]
        extensions: BTreeMap<String, u8>,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }

    let entries = |count, prefix: &str| joined(count, ",", |key| format!(r#""{prefix}{key:04}":1"#));
    assert_linear_trip::<Two>(100, |count| format!("{{{},{}}}", entries(count, "x_"), entries(count, "k")));

    let mut two = Two::parse(r#"{"x_a":1,"a":1}"#).unwrap();
    two.rest.insert("x_b".into(), 1);
    assert_eq!(two.validate().unwrap_err().first().path(), "x_b");
}

#[test]
fn a_part_that_could_write_the_tag_is_not_written_twice_at_each_level() {
    #[derive(Attributes)]
    #[attr(tag = "to_kind")]
    enum Link {
        Fork {
            #[attr(flatten, prefix = "to_")]
            to: BTreeMap<String, Link>,
        },
    }

    let link = [r#"{"to_kind":"Fork","to_a":"#, r#"{"to_kind":"Fork"}"#, "}"];
    assert_linear_trip::<Link>(2, |depth| nested(link, depth));
}

#[test]
fn only_a_key_at_the_top_of_a_part_contests_the_tag() {
    #[derive(Attributes)]
    #[attr(tag = "to_kind")]
    enum Link {
        Fork {
            #[attr(flatten, prefix = "to_")]
            to: Target,
        },
    }

    #[derive(Attributes)]
    struct Target {
        next: Option<Box<Link>>,
        kind: Option<u8>,
    }

    let link = |next, kind| Link::Fork { to: Target { next, kind } };
    let outer = link(Some(Box::new(link(None, Some(1)))), None);
    assert_eq!(outer.to_json_string(), r#"{"to_kind":"Fork","to_next":{"to_kind":"Fork"}}"#);
    let errors = outer.validate().unwrap_err();
    assert_eq!(errors.iter().map(|error| error.path().to_string()).collect::<Vec<_>>(), ["to_next.to_kind"]);
}

#[cfg(feature = "indexmap")]
mod ordered_map {
    use indexmap::IndexMap;
    use nullable_core::Attributes;

    #[derive(Attributes, Clone)]
    struct Ordered(IndexMap<String, u32>);

    #[test]
    fn keeps_its_order_through_a_patch_of_many_nulls() {
        for (size, stride) in [(0, 1), (40, 1), (40, 299), (200, 7), (200, 131), (300, 1), (300, 43)] {
            for nulls_in_five in 1..=5 {
                let mut expected: IndexMap<_, _> = (0..size).map(|key| (key.to_string(), 0)).collect();
                let mut map = Ordered(expected.clone());
                let mut entries = Vec::new();
                for turn in 0..300 {
                    let key = (turn * stride % 300).to_string();
                    if turn % 5 < nulls_in_five {
                        entries.push(format!(r#""{key}":null"#));
                        expected.shift_remove(&key);
                    } else {
                        entries.push(format!(r#""{key}":{turn}"#));
                        expected.insert(key, turn);
                    }
                }
                map.patch(format!("{{{}}}", entries.join(","))).unwrap();
                assert_eq!(map.0.as_slice(), expected.as_slice());
                assert_eq!(expected, map.0);
            }
        }
    }
}

#[test]
fn get_attr_writes_only_what_is_on_its_path() {
    #[derive(Attributes)]
    struct Stock {
        counts: BTreeMap<String, Vec<u8>>,
    }
    let stock =
        |size: usize, count| Stock { counts: (0..size).map(|key| (key.to_string(), vec![count])).collect() };
    assert_linear(50, |size| {
        let after = stock(size, 2);
        let paths = stock(size, 1).changed_paths(&after);
        assert_eq!(paths.len(), size);
        bytes(|| assert!(paths.iter().all(|path| after.get_attr(&path.to_string()).is_some())))
    });
}
