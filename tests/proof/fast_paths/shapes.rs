//! A tag that comes first, a tuple of scalars, and the keys of a map. A tree takes none of these shortcuts.

use std::collections::BTreeMap;
use std::fmt::Debug;

use nullable_core::{Attributes, Input};
use proptest::collection::vec;
use proptest::sample::select;

use crate::cases::for_all;
use crate::shared::model::Just;

fn reads_as_its_tree<T: Attributes + PartialEq + Debug>(text: &str) {
    assert_eq!(T::parse(text), T::parse(text.parse::<Input>().unwrap()), "{text}");
}

macro_rules! tagged {
    ($($name:ident: [$($option:tt)*];)*) => {$(
        #[derive(Attributes, PartialEq, Debug)]
        #[attr(tag = "type", $($option)*)]
        enum $name {
            Dot,
            Line { #[attr(max = 9, alias = "size")] length: u8, next: Option<Box<$name>> },
            Box { #[attr(default = |length| *length)] width: u8, length: u8 },
        }
    )*};
}

tagged! {
    Plain: [];
    Strict: [unknown = deny];
    Loose: [any_case];
}

#[test]
fn a_tag_that_comes_first_changes_nothing() {
    let entries = [
        r#""length":1"#,
        r#""length":10"#,
        r#""size":"x""#,
        r#""Length":2"#,
        r#""width":3"#,
        r#""other":[]"#,
        r#""type":"Line""#,
        r#""TYPE":"Dot""#,
        r#""next":{"type":"Dot"}"#,
        r#""next":{"type":"Line","length":10}"#,
    ];
    for_all(
        2000,
        (select(vec!["Dot", "Line", "Box", "line"]), vec(select(entries.to_vec()), 0..4)),
        |(tag, entries)| {
            let text = format!(
                r#"{{"type":"{tag}"{}}}"#,
                String::from_iter(entries.iter().map(|entry| format!(",{entry}")))
            );
            reads_as_its_tree::<Plain>(&text);
            reads_as_its_tree::<Strict>(&text);
            reads_as_its_tree::<Loose>(&text);
        },
    );
}

#[test]
fn a_tuple_of_scalars_is_read_as_any_other() {
    for_all(1000, vec(select(vec!["1", " 2.5 ", "300", "null", "\"3\"", "\"\"", "[]"]), 0..4), |items| {
        let text = format!("[{}]", items.join(","));
        reads_as_its_tree::<Just<(u8, Option<f64>)>>(&text);
        reads_as_its_tree::<Just<(String, String)>>(&text);
    });
}

#[test]
fn a_key_is_the_same_with_a_plan_of_its_own() {
    #[derive(Attributes, Debug)]
    struct Planned(#[attr(keys(transform = |key| key))] BTreeMap<String, u8>);

    for_all(500, vec(select(vec![r#""a":1"#, r#""\u0061":2"#, r#""":3"#, r#""é\n":[]"#]), 0..4), |entries| {
        let text = format!("{{{}}}", entries.join(","));
        assert_eq!(
            Just::<BTreeMap<String, u8>>::parse(&text).map(|map| map.0),
            Planned::parse(&text).map(|map| map.0)
        );
    });
}
