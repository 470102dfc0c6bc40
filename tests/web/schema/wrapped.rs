//! The laws hold for rules that look through a newtype or a custom type.

use std::borrow::Borrow;
use std::collections::BTreeMap;

use chrono::NaiveDate;
use nullable_core::{Attributes, CustomType, Error, Field, schema, with};
use serde_json::json;

use super::laws::fields;

/// What it is called.
#[derive(Attributes)]
struct Name(#[attr(trim, max_length = 6)] String);

#[derive(Attributes, PartialEq, Eq, PartialOrd, Ord)]
struct Count(u8);

#[derive(Attributes)]
struct Nick(#[attr(nullish, default = "x")] Field<String>);

#[derive(Attributes)]
struct Stamp(#[attr(timestamp = seconds)] NaiveDate);

#[derive(Attributes)]
struct Tree(#[attr(each(max_length = 2))] Vec<Tree>);

#[derive(Attributes)]
struct Lowered(#[attr(to_lowercase)] String);

#[derive(Attributes)]
struct Plain(String);

impl From<String> for Plain {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl nullable_core::extend::Text for Plain {
    fn text(&self) -> &str {
        &self.0
    }
}

struct Held<T>(T);

impl<T: nullable_core::FieldType> CustomType for Held<T> {
    type Repr = T;

    fn from_repr(value: T) -> Result<Self, Error> {
        Ok(Self(value))
    }

    fn to_repr(&self) -> impl Borrow<T> {
        &self.0
    }
}

fields! {
    text_in_a_newtype: [min_length = 3, lowercase] Option<Name> = ["abc", "abcdef", null];
    a_number_in_a_newtype: [min = 2, max = 200, none_of = [9]] Count = [2, 10, 200];
    a_default_that_breaks_the_outer_rule: [min_length = 2] Nick = ["ab"];
    a_timestamp_in_a_newtype: [min = "1970-01-02".parse().unwrap()] Stamp = [86400, 864000];
    a_newtype_that_holds_itself: [max_length = 3] Tree = [[[], [[], []], []], []];
    listed_keys_in_a_newtype: [keys(one_of = [Count(1), Count(2)])] BTreeMap<Count, u8> = [{"1": 1, "2": 2}];
    a_transform_inside_and_a_rule_outside: [none_of = ["a"]] Held<Lowered> = ["aa", "z", "f"];
    a_transform_outside_and_a_rule_inside: [trim, min_length = 2] Plain = ["ab", "a b"];
    text_in_a_custom_type: [min_length = 2, starts_with = "a"] Held<String> = ["ab", "abc"];
    a_newtype_in_a_custom_type: [each(max = 9)] Vec<Held<Count>> = [[1, 9]];
}

#[test]
fn the_rules_stand_where_the_field_does() {
    #[derive(Attributes)]
    struct Port(#[attr(with = with::text)] u16);
    #[derive(Attributes)]
    struct Model {
        #[attr(min_length = 3)]
        name: Name,
        other: Name,
        #[attr(min = 1024)]
        port: Port,
    }
    let properties = &schema::output::<Model>().to_value()["properties"];
    assert_eq!(
        properties["name"],
        json!({"description": "What it is called.", "type": "string", "minLength": 3, "maxLength": 6})
    );
    assert_eq!(properties["other"], json!({"$ref": "#/$defs/Name"}));
    assert_eq!(properties["port"], json!({"$ref": "#/$defs/Port"}));
}

#[test]
fn a_patch_schema_takes_null_for_a_newtype_just_where_a_patch_does() {
    #[derive(Attributes, Clone)]
    struct Of<T>(T);
    #[derive(Attributes, Clone)]
    struct Nine(#[attr(default = 9)] u8);
    #[derive(Attributes, Clone)]
    struct Model {
        #[attr(min = 1)]
        ruled: Of<u8>,
        map: Of<BTreeMap<String, u8>>,
        nine: Nine,
        #[attr(min = 1)]
        maybe: Of<Option<u8>>,
    }
    let model = Model::parse(json!({"ruled": 1, "map": {}, "nine": 1, "maybe": 1})).unwrap();
    let validator = super::laws::validator(&schema::patch::<Model>());
    for (key, is_taken) in [("ruled", false), ("map", false), ("nine", false), ("maybe", true)] {
        let patch = json!({key: null});
        assert_eq!(
            (validator.is_valid(&patch), model.patched(&patch).is_ok()),
            (is_taken, is_taken),
            "{key}"
        );
    }
}
