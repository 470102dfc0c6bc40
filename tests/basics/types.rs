//! Models in models, collections, and free-form JSON.

use std::collections::{BTreeMap, HashMap};

use nullable_core::{Attributes, Field, input};
use serde_json::{Value, json};

use crate::support::{NONE, faults};
use crate::trial::{Maybe, One, accepts, read, refuses, round_trips};

#[derive(Attributes, Debug, PartialEq)]
struct Node {
    #[attr(min = 1, max = 9)]
    id: u8,
    next: Option<Box<Node>>,
    #[attr(max_length = 2)]
    children: Option<Vec<Node>>,
}

#[test]
fn a_model_can_hold_itself() {
    round_trips::<One<Node>>(r#"{"id":1,"next":{"id":2},"children":[{"id":3,"children":[]}]}"#);
}

#[test]
fn new_runs_no_rule_and_validate_runs_them_at_every_depth() {
    let text = r#"{"id": 1, "next": {"id": 0, "children": [{"id": 1}, {"id": 10}, {"id": 9}]}}"#;
    let expected = ["next.id min", "next.children max_length", "next.children[1].id max"];
    assert_eq!(faults(Node::new(text).unwrap().validate()), expected);
    assert_eq!(faults(Node::parse(text)), expected);
}

#[test]
fn validate_sees_a_change_made_in_rust() {
    let mut node = Node::parse(r#"{"id": 1}"#).unwrap();
    node.id = 0;
    assert_eq!(faults(node.validate()), ["id min"]);
}

#[test]
fn a_model_or_a_map_is_read_only_from_an_object() {
    let others = ["1", r#""{}""#, "true", "[]", "[1]"];
    refuses::<One<Node>>(&others);
    refuses::<One<HashMap<String, u8>>>(&others);
    assert_eq!(faults(Node::parse("[]")), ["type"]);
}

#[test]
fn lists_and_maps_of_models_parse_at_the_top() {
    assert_eq!(faults(Vec::<Node>::parse(r#"[{"id": 1}, {}]"#)), ["[1].id required"]);
    assert_eq!(faults(HashMap::<String, Node>::parse(r#"{"a": {"id": 0}}"#)), ["a.id min"]);
    assert_eq!(BTreeMap::<i8, Box<Node>>::parse(r#"{"-1": {"id": "2"}}"#).unwrap()[&-1].id, 2);
}

#[test]
fn a_null_item_is_kept_or_refused_but_never_replaced() {
    assert_eq!(faults(read::<One<Vec<i32>>>("[1, null]")), ["v[1] null"]);
    assert_eq!(faults(read::<One<BTreeMap<String, i32>>>(r#"{"a": null}"#)), ["v.a null"]);
    round_trips::<One<Vec<Vec<Option<i32>>>>>("[[1,null],[]]");
    round_trips::<One<HashMap<String, Option<i32>>>>(r#"{"a":null}"#);
    let states = One::<Vec<Field<u8>>>::parse(input!({"v": [undefined, null, 1]})).unwrap();
    assert_eq!(states.v, [Field::Undefined, Field::Null, Field::Value(1)]);
}

#[test]
fn integer_keys_are_read_from_text_and_written_as_text() {
    round_trips::<One<BTreeMap<i32, bool>>>(r#"{"-1":true,"2":false,"10":true}"#);
    accepts(One { v: HashMap::from([(7u64, 1u8)]) }, &[r#"{"7": "1"}"#]);
    assert_eq!(faults(read::<One<HashMap<u8, u8>>>(r#"{"256": 1, "x": 1}"#)), ["v.256 type", "v.x type"]);
}

#[test]
fn two_spellings_of_one_key_lose_no_entry_silently() {
    assert_eq!(faults(read::<One<BTreeMap<u8, u8>>>(r#"{"1": 1, "01": 2}"#)), ["v.01 duplicate_field"]);
}

#[test]
fn a_json_value_is_taken_as_it_is() {
    round_trips::<One<Value>>(r#"{"a":[1,"2",null,"",{}],"b":1.5}"#);
    round_trips::<One<Value>>("null");
    accepts(One { v: json!("") }, &[r#""""#]);
}

#[test]
fn empty_text_is_invalid_wherever_it_is_but_in_a_key() {
    assert_eq!(faults(read::<Maybe<Box<String>>>(r#""""#)), ["v empty"]);
    assert_eq!(faults(read::<One<Vec<String>>>(r#"["a", ""]"#)), ["v[1] empty"]);
    assert_eq!(faults(read::<One<BTreeMap<String, String>>>(r#"{"": "a", "b": ""}"#)), ["v.b empty"]);
}

#[test]
fn empty_on_a_struct_allows_it_in_every_field() {
    #[derive(Attributes)]
    #[attr(empty)]
    struct Model {
        text: String,
        list: Vec<String>,
    }
    assert_eq!(faults(Model::parse(r#"{"text": "", "list": [""]}"#)), NONE);
}

#[test]
fn the_length_of_text_is_in_characters() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Short {
        #[attr(min_length = 2, max_length = 3)]
        v: String,
    }
    assert_eq!(faults(read::<Short>(r#""😀""#)), ["v min_length"]);
    assert_eq!(faults(read::<Short>(r#""😀😀😀""#)), NONE);
    assert_eq!(faults(read::<Short>(r#""abcd""#)), ["v max_length"]);
}
