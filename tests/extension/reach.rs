//! Rules look through newtypes and custom types.

use std::borrow::Borrow;
use std::collections::BTreeMap;

use chrono::NaiveDate;
use nullable_core::{Attributes, CustomType, Error, Field, Form, Options, with};
use serde_json::json;

use crate::support::{NONE, faults};

#[derive(Attributes, Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Name(#[attr(trim, max_length = 8)] String);

#[derive(Attributes, Debug, Clone, PartialEq)]
struct Count(u32);

#[derive(Attributes, Debug, Clone)]
struct Day(NaiveDate);

#[derive(Attributes, Debug, Clone)]
struct Tags(Vec<String>);

/// Stored in capitals, and written so.
#[derive(Debug, Clone)]
struct Code(String);

impl CustomType for Code {
    type Repr = String;

    fn from_repr(text: String) -> Result<Self, Error> {
        Ok(Self(text.to_uppercase()))
    }

    fn to_repr(&self) -> impl Borrow<String> {
        &self.0
    }
}

#[derive(Attributes, Debug, Clone)]
#[attr(serde)]
struct Order {
    #[attr(min_length = 3, regex = "^[a-z]+$", message = "is no word")]
    name: Name,
    #[attr(min = 2, max = 10, multiple_of = 2)]
    count: Option<Count>,
    #[attr(min = "2024-01-01".parse().unwrap())]
    day: Field<Day>,
    #[attr(max_length = 2, unique)]
    tags: Option<Box<Tags>>,
    #[attr(length = 2, starts_with = "D")]
    code: Option<Code>,
}

#[test]
fn each_family_of_rules_looks_inside() {
    let good = json!({"name": " ada ", "count": 4, "day": "2024-01-01", "tags": ["a", "b"], "code": "de"});
    assert_eq!(faults(Order::parse(good)), NONE);
    let bad = json!({"name": "A", "count": 11, "day": "2023-12-31", "tags": ["a", "b", "a"], "code": "fra"});
    let expected = [
        "name min_length",
        "name regex",
        "count max",
        "count multiple_of",
        "day min",
        "tags max_length",
        "tags unique",
        "code length",
        "code starts_with",
    ];
    assert_eq!(faults(Order::parse(&bad)), expected);
    assert_eq!(faults(Order::new(&bad).unwrap().validate()), expected);
}

#[test]
fn the_errors_are_those_of_the_bare_type() {
    #[derive(Attributes, Debug)]
    struct Bare {
        #[attr(min_length = 3, regex = "^[a-z]+$", message = "is no word")]
        name: String,
        #[attr(min = 2, max = 10, multiple_of = 2)]
        count: u32,
    }
    let input = json!({"name": "A", "count": 1});
    assert_eq!(Order::parse(&input).unwrap_err(), Bare::parse(&input).unwrap_err());
}

#[test]
fn the_rules_of_the_newtype_hold_too() {
    assert_eq!(faults(Order::parse(json!({"name": "abcdefghI"}))), ["name regex", "name max_length"]);
}

#[test]
fn they_hold_in_patches_forms_and_serde() {
    let mut order = Order::parse(Form::urlencoded("name=ada&count=2")).unwrap();
    assert_eq!(faults(Order::parse(Form::urlencoded("name=ada&count=3"))), ["count multiple_of"]);
    assert_eq!(faults(order.patch(json!({"code": "fr"}))), ["code starts_with"]);
    assert_eq!(faults(order.patch(json!({"code": "dk", "count": null}))), NONE);
    assert_eq!(order.to_json(), json!({"name": "ada", "code": "DK"}));
    assert!(
        serde_json::from_str::<Order>(r#"{"name": "al"}"#).unwrap_err().to_string().contains("at least 3")
    );
}

#[test]
fn they_hold_in_items_keys_variants_and_flattened_fields() {
    #[derive(Attributes, Debug)]
    #[attr(tag = "type")]
    enum Stock {
        Shelves {
            #[attr(keys(min_length = 2), each(each(positive)))]
            by_name: BTreeMap<Name, Vec<Option<Count>>>,
        },
    }
    #[derive(Attributes, Debug)]
    struct Shop {
        #[attr(flatten)]
        stock: Stock,
    }
    let shop = Shop::parse(json!({"type": "Shelves", "by_name": {"a": [1], "bb": [null, 0]}}));
    assert_eq!(faults(shop), ["by_name.a min_length", "by_name.bb[1] positive"]);
}

#[test]
fn they_go_four_wrappers_deep_and_skip_what_is_absent() {
    #[derive(Attributes, Debug)]
    struct Maybe(Option<Code>);
    #[derive(Attributes, Debug)]
    #[attr(transparent)]
    struct Named<T> {
        inner: T,
    }
    #[derive(Attributes, Debug)]
    struct Model {
        #[attr(length = 2)]
        code: Named<Maybe>,
    }
    assert_eq!(faults(Model::parse(json!({"code": "abc"}))), ["code length"]);
    assert_eq!(faults(Model::parse(json!({"code": null}))), NONE);
}

#[test]
fn a_value_is_compared_as_the_type_of_the_operand() {
    const RESERVED: &[&str] = &["root"];
    #[derive(Attributes, Debug)]
    struct Model {
        #[attr(one_of = ["ada", "root"], none_of = RESERVED)]
        name: Name,
        #[attr(one_of = [Count(1), Count(2)], equal = 2)]
        count: Count,
        #[attr(equal = "DE")]
        code: Code,
    }
    assert_eq!(faults(Model::parse(json!({"name": "ada", "count": 2, "code": "de"}))), NONE);
    let bad = Model::parse(json!({"name": "root", "count": 3, "code": "fr"}));
    assert_eq!(faults(bad), ["name none_of", "count one_of", "count equal", "code equal"]);
}

#[test]
fn a_bound_may_be_a_wrapped_sibling_or_come_from_the_context() {
    #[derive(Attributes, Debug)]
    #[attr(context = u32)]
    struct Trip {
        start: Option<Day>,
        #[attr(greater = field(start))]
        end: Day,
        #[attr(max = *context)]
        seats: Count,
        #[attr(max_length = field(seats))]
        guests: Vec<String>,
    }
    let parse = |input| faults(Trip::parse_with(input, Options::new().context(&1_u32)));
    assert_eq!(parse(json!({"end": "2024-01-01", "seats": 1, "guests": ["a"]})), NONE);
    let bad = json!({"start": "2024-01-01", "end": "2024-01-01", "seats": 2, "guests": ["a", "b", "c"]});
    assert_eq!(parse(bad), ["end greater", "seats max", "guests max_length"]);
}

#[test]
fn a_public_newtype_may_hold_a_private_type() {
    mod ids {
        #[derive(nullable_core::Attributes, Debug)]
        struct Raw(u8);

        #[derive(nullable_core::Attributes, Debug)]
        pub struct Id(Raw);

        #[derive(nullable_core::Attributes, Debug)]
        pub struct Model {
            #[attr(max = 9)]
            id: Id,
        }
    }
    assert_eq!(faults(ids::Model::parse(json!({"id": 10}))), ["id max"]);
}

#[test]
fn under_with_they_look_at_the_stored_value() {
    #[derive(Attributes, Debug)]
    struct Port(#[attr(with = with::text)] u16);
    #[derive(Attributes, Debug)]
    struct Model {
        #[attr(min = 1024)]
        port: Port,
    }
    assert_eq!(faults(Model::parse(json!({"port": "80"}))), ["port min"]);
    assert_eq!(crate::description::fields::<Model>()[0].rules, [nullable_core::describe::Rule::Custom]);
}
