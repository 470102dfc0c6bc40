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
