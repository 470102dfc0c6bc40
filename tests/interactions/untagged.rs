//! Which variant an untagged enum takes, and what it says when it takes none.

use std::collections::{BTreeMap, BTreeSet};

use nullable_core::{Attributes, Form};
use serde_json::json;

use crate::sources::{parse, reads_back};
use crate::support::faults;

models! {
    #[attr(untagged)]
    enum Line {
        Counted { sku: String, qty: u32 },
        Bare { sku: String },
    }

    #[attr(untagged)]
    enum Reversed {
        Bare { sku: String },
        Counted { sku: String, qty: u32 },
    }

    struct Flat<T> {
        day: u8,
        #[attr(flatten)]
        line: T,
    }
}

#[test]
fn the_variant_that_reads_the_most_keys_wins_even_by_coercion() {
    let expected = r#"{"sku":"a","qty":5}"#;
    for qty in ["5", r#""5""#, "5.0", r#""5","junk":{}"#] {
        let text = format!(r#"{{"sku":"a","qty":{qty}}}"#);
        assert_eq!(parse::<Line>(&text).unwrap().to_json_string(), expected);
        assert_eq!(Line::new(&text).unwrap().to_json_string(), expected);
        assert_eq!(parse::<Reversed>(&text).unwrap().to_json_string(), expected);
        let flat = parse::<Flat<Reversed>>(&text.replacen('{', r#"{"day":1,"#, 1));
        assert_eq!(flat.unwrap().line.to_json_string(), expected);
    }
    assert_eq!(Reversed::parse(Form::urlencoded("sku=a&qty=5")).unwrap().to_json_string(), expected);
}

#[test]
fn a_key_that_says_nothing_or_that_no_variant_can_hold_does_not_count() {
    let bare = Ok(Line::Bare { sku: "a".into() });
    assert_eq!(parse(r#"{"sku":"a","qty":null}"#), bare);
    assert_eq!(parse(r#"{"sku":"a","qty":"many"}"#), bare);
    assert_eq!(Line::parse(Form::urlencoded("sku=a&qty=")), bare);
}

#[test]
fn nulls_count_only_where_the_values_are_even() {
    models! {
        #[attr(untagged)]
        enum Contact {
            Unknown {},
            Post { #[attr(nullable)] street: Option<String>, #[attr(nullable)] city: Option<String> },
            Phone { phone: String },
        }
    }
    assert_eq!(parse(r#"{"street":null,"city":null,"phone":"1"}"#), Ok(Contact::Phone { phone: "1".into() }));
    reads_back(&Contact::Post { street: None, city: None });
}

#[test]
fn keys_further_down_count_when_those_above_are_even() {
    models! {
        struct Bare { sku: String }
        struct Counted { sku: String, qty: u32 }
        #[attr(untagged)]
        enum Lines {
            Bare(Vec<Bare>),
            Counted(Vec<Counted>),
        }
        #[attr(untagged)]
        enum Nested {
            Bare { line: Bare },
            Any { line: Line },
        }
    }
    assert!(matches!(parse(r#"[{"sku":"a","qty":"5"}]"#), Ok(Lines::Counted(_))));
    let nested = parse(r#"{"junk":1,"line":{"sku":"a","qty":"5","junk":1}}"#);
    assert_eq!(nested, Ok(Nested::Any { line: Line::Counted { sku: "a".into(), qty: 5 } }));
}

#[test]
fn a_map_reads_every_key_and_ties_go_by_the_order() {
    models! {
        #[attr(untagged)]
        enum Shape {
            Point { x: u8 },
            Named { name: String },
            Other(BTreeMap<String, u8>),
        }
    }
    assert_eq!(parse(r#"{"x":1}"#), Ok(Shape::Point { x: 1 }));
    assert_eq!(parse(r#"{"name":"n","x":1}"#), Ok(Shape::Point { x: 1 }));
    reads_back(&Shape::Other([("x".into(), 1), ("y".into(), 2)].into()));
}

models! {
    #[attr(untagged)]
    enum Post {
        Full {
            id: u32,
            body: String,
            tags: Option<BTreeSet<u8>>,
            #[attr(min = 1, default = 1)]
            pages: u8,
            #[attr(default = |pages| 100 / pages)]
            share: u8,
        },
        Brief { id: u32 },
    }
}

#[test]
fn a_broken_rule_does_not_hand_the_value_to_a_variant_that_drops_the_key() {
    assert_eq!(faults(parse::<Post>(r#"{"id":1,"body":""}"#)), ["body empty"]);
    assert_eq!(faults(Post::new(r#"{"id":1,"body":""}"#).unwrap().validate()), ["body empty"]);
    assert_eq!(faults(parse::<Flat<Post>>(r#"{"day":1,"id":1,"body":""}"#)), ["body empty"]);
    assert_eq!(faults(parse::<Post>(r#"{"id":1,"body":"b","tags":[1,1]}"#)), ["tags unique"]);
    assert_eq!(faults(parse::<Post>(r#"{"id":1,"body":"b","pages":0}"#)), ["pages min"]);
}

#[test]
fn nor_does_it_from_inside_another_untagged_enum() {
    models! {
        #[attr(untagged)]
        enum Reply {
            Empty { id: u8 },
            Post { id: u8, post: Post },
        }
    }
    assert_eq!(faults(parse::<Reply>(r#"{"id":1,"post":{"id":1,"body":""}}"#)), ["post.body empty"]);
}

models! {
    #[attr(untagged)]
    enum Tree {
        Number(#[attr(max = 9)] u8),
        List(Vec<Tree>),
        Left { left: Box<Tree> },
        Right { right: Box<Tree> },
    }
}

#[test]
fn the_reason_leads_through_nested_enums_to_the_leaf() {
    let errors = parse::<Tree>(r#"[1, {"right": [2, {"left": 10}]}]"#).unwrap_err();
    let message = errors.to_string();
    assert!(message.contains("as List ([1].right[1].left: must be at most 9)"), "{message}");
    assert_eq!(message.matches("fits no variant").count(), 1);
    let leaf = &errors[0].params()["reasons"][1]["errors"][0];
    assert_eq!((&leaf["path"], &leaf["code"]), (&json!([1, "right", 1, "left"]), &json!("max")));
}

#[test]
fn a_leaf_that_is_near_no_variant_gives_the_reasons_of_each() {
    let message = parse::<Tree>(r#"[[["x"]]]"#).unwrap_err().to_string();
    assert!(
        message.contains("as List ([0][0][0]: fits no variant: as Number (expected a whole"),
        "{message}"
    );
}

#[test]
fn the_leaf_is_found_at_the_greatest_depth() {
    let text = format!("{}10{}", "[".repeat(127), "]".repeat(127));
    let message = Tree::parse(text).unwrap_err().to_string();
    assert!(message.contains(&format!("({}: must be at most 9)", "[0]".repeat(127))), "{message}");
}

#[test]
fn a_map_does_not_take_a_secret_from_an_earlier_variant() {
    models! {
        #[attr(untagged)]
        enum Message {
            Login { user: String, #[attr(write_only)] pin: Option<String> },
            Other(BTreeMap<String, String>),
        }
    }
    let written = |text| parse::<Message>(text).unwrap().to_json_string();
    assert_eq!(written(r#"{"user":"u","pin":"p","z":"1"}"#), r#"{"user":"u"}"#);
    assert_eq!(written(r#"{"user":"u","z":"1"}"#), r#"{"user":"u","z":"1"}"#);
}
