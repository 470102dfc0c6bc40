//! The rules for collections, their items and their keys.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};

use chrono::NaiveDate;
use nullable_core::{Attributes, Field};
use serde_json::json;

use crate::outcome::{errors, found, round_trips, rule, written};
use crate::support::NONE;

#[derive(Attributes)]
struct Point {
    x: f64,
    #[attr(write_only, default)]
    secret: u8,
}

#[derive(Attributes)]
struct Sizes {
    #[attr(min_length = 1, max_length = 2)]
    list: Option<Vec<u8>>,
    #[attr(length = 2)]
    queue: Field<VecDeque<u8>>,
    #[attr(max_length = 1)]
    set: Option<BTreeSet<u8>>,
    #[attr(min_length = 1)]
    map: Option<HashMap<String, u8>>,
    #[attr(unique)]
    floats: Option<Vec<Option<f64>>>,
    #[attr(unique)]
    points: Option<Vec<Point>>,
    #[attr(unique)]
    maps: Option<Vec<HashMap<String, u8>>>,
    #[attr(unique, each(to_lowercase))]
    words: Option<[String; 2]>,
}

#[test]
fn lengths_count_items() {
    for (key, good, bad, code, bound) in [
        ("list", json!([[1], [1, 2]]), json!([[]]), "min_length", 1),
        ("list", json!([]), json!([[1, 2, 3]]), "max_length", 2),
        ("queue", json!([[1, 2]]), json!([[1], [1, 2, 3]]), "length", 2),
        ("set", json!([[], [1]]), json!([[1, 2]]), "max_length", 1),
        ("map", json!([{"": 1}]), json!([{}]), "min_length", 1),
    ] {
        rule::<Sizes>(key, good, bad, code, json!({code: bound, "unit": "items"}));
    }
}

#[test]
fn unique_compares_what_is_stored_and_names_both_places() {
    let (good, bad) = (json!([[], [1, 1.5, null]]), json!([[1, 2, "1.0"], [null, 2, null], [0.0, 1, -0.0]]));
    rule::<Sizes>("floats", good, bad, "unique", json!({"first": 0, "second": 2}));
    for (key, good, bad) in [
        ("points", json!([{"x": 1}, {"x": 1, "secret": 1}]), json!([{"x": 1}, {"x": "1", "secret": 0}])),
        ("maps", json!([{"a": 1}, {"a": 2}]), json!([{"a": 1, "b": 2, "c": 3}, {"c": 3, "b": 2, "a": 1}])),
        ("words", json!(["a", "b"]), json!(["a", "A"])),
    ] {
        rule::<Sizes>(key, json!([good]), json!([bad]), "unique", json!({"first": 0, "second": 1}));
    }
}

#[derive(Attributes)]
struct Nested {
    #[attr(each(max_length = 2, each(min = 1)))]
    grid: Option<Vec<Vec<u8>>>,
    #[attr(keys(length = 2, to_uppercase), each(min_length = 1, each(trim, email)))]
    contacts: Field<BTreeMap<String, Vec<String>>>,
    #[attr(each(keys(min = 1), each(positive, message = "must be paid")))]
    years: Option<Vec<BTreeMap<u16, f64>>>,
    #[attr(keys(format = "%d.%m.%Y"), each(timestamp = seconds))]
    dates: Option<BTreeMap<NaiveDate, NaiveDate>>,
    #[attr(each(default = 7))]
    filled: Option<Vec<u8>>,
    #[attr(each(required))]
    needed: Option<Vec<Option<u8>>>,
    #[attr(each(fallback = 0, max = 9))]
    digits: Option<Vec<u8>>,
    #[attr(each(coerce = false))]
    strict: Option<Vec<u8>>,
    #[attr(each(empty))]
    lines: Option<Vec<String>>,
    #[attr(each(accept_scalar))]
    groups: Option<Vec<Vec<u8>>>,
    #[attr(each(max = 9))]
    set: Option<BTreeSet<u8>>,
}

#[test]
fn each_nests() {
    let input = json!({"grid": [[1, 0], [1, 1, 1], ["x", 0]]});
    assert_eq!(
        found::<Nested>(input),
        ["grid[0][1] min", "grid[1] max_length", "grid[2][0] type", "grid[2][1] min"]
    );
}

#[test]
fn keys_and_values_are_transformed_and_checked() {
    let input = json!({"contacts": {"de": [" a@b.co "]}});
    assert_eq!(written::<Nested>(input), json!({"contacts": {"DE": ["a@b.co"]}}));
    let input = json!({"contacts": {"DEU": [], "FR": ["no"]}});
    assert_eq!(
        found::<Nested>(input),
        ["contacts.DEU length", "contacts.DEU min_length", "contacts.FR[0] email"]
    );
}

#[test]
fn keys_that_become_one_are_refused() {
    let input = json!({"contacts": {"DE": ["a@b.co"], "de": ["c@d.ef"]}});
    assert_eq!(found::<Nested>(input), ["contacts.de duplicate_field"]);
}

#[test]
fn keys_need_not_be_text() {
    let errors = errors::<Nested>(json!({"years": [{"0": 1, "2024": 0, "x": 1}]}));
    let listed: Vec<_> = errors.iter().map(|error| format!("{} {}", error.pointer(), error.code())).collect();
    assert_eq!(listed, ["/years/0/0 min", "/years/0/2024 positive", "/years/0/x type"]);
    assert_eq!(errors[1].message(), "must be paid");
    round_trips::<Nested>(json!({"dates": {"01.03.2024": 86_400}}));
}

#[test]
fn items_take_the_options_of_a_field() {
    let input = json!({"filled": [1, null], "digits": [1, 10, "x"], "lines": [""], "groups": [1, [2]]});
    let output = json!({"filled": [1, 7], "digits": [1, 0, 0], "lines": [""], "groups": [[1], [2]]});
    assert_eq!(written::<Nested>(input), output);
    assert_eq!(
        found::<Nested>(json!({"needed": [1, null], "strict": ["1"]})),
        ["needed[1] required", "strict[0] type"]
    );
}

#[test]
fn an_item_of_a_set_is_reported_where_it_was_sent() {
    assert_eq!(found::<Nested>(json!({"set": [10, 1, 2]})), ["set[0] max"]);
    assert_eq!(found::<Nested>(json!({"set": [9, 1]})), NONE);
}

#[test]
fn an_error_about_a_key_says_so() {
    #[derive(Attributes, Debug)]
    struct Floors(#[attr(keys(max = 9))] std::collections::BTreeMap<u8, u8>);
    let errors = Floors::parse(r#"{"10": 1, "300": 1}"#).unwrap_err();
    assert_eq!(errors[0].to_string(), "10: the key must be at most 9");
    assert!(errors[1].message().starts_with("as a key, expected a whole number"));
    assert!(errors.iter().all(|error| error.params()["key"] == true));
}
