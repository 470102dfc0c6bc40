//! The rules for numbers and dates, and those for any value.

use std::num::NonZeroU8;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime, Utc};
use nullable_core::{Attributes, Field};
use serde_json::json;

use crate::outcome::{errors, found, rule, valid};
use crate::support::faults;

const MOST: u8 = 10;

#[derive(Attributes)]
struct Numbers {
    #[attr(min = -1, max = (MOST * 2).into())]
    closed: Option<i32>,
    #[attr(greater = 0, less = 1.5)]
    open: Field<f64>,
    #[attr(max = 0.1)]
    single: Option<f32>,
    #[attr(max = 9_007_199_254_740_992)]
    wide: Option<u64>,
    #[attr(max = MOST)]
    boxed: Option<Box<u8>>,
    #[attr(min = 2, multiple_of = 2)]
    nonzero: Option<NonZeroU8>,
    #[attr(positive)]
    positive: Option<f64>,
    #[attr(negative)]
    negative: Option<i8>,
    #[attr(integer)]
    integer: Option<f64>,
    #[attr(precision = 2)]
    precision: Option<f64>,
    #[attr(multiple_of = 0.01)]
    cents: Option<f64>,
    #[attr(multiple_of = 0.1)]
    tenths: Option<f32>,
    #[attr(multiple_of = 3)]
    thirds: Option<i128>,
}

#[test]
fn min_and_max_include_their_bound() {
    rule::<Numbers>("closed", json!([-1, 20, "20"]), json!([-2, "-2", i32::MIN]), "min", json!({"min": -1}));
    rule::<Numbers>("closed", json!([]), json!([21]), "max", json!({"max": 20}));
    rule::<Numbers>("single", json!([0.1]), json!([0.100_001]), "max", json!({"max": 0.1}));
    rule::<Numbers>("boxed", json!([10]), json!([11]), "max", json!({"max": 10}));
    rule::<Numbers>("nonzero", json!([2]), json!([3]), "multiple_of", json!({"multiple_of": 2}));
}

#[test]
fn greater_and_less_exclude_their_bound() {
    rule::<Numbers>("open", json!([5e-324, 1.499]), json!([0, -0.0, -1]), "greater", json!({"greater": 0.0}));
    rule::<Numbers>("open", json!([]), json!([1.5, 2]), "less", json!({"less": 1.5}));
    assert_eq!(errors::<Numbers>(json!({"open": 0})).to_string(), "open: must be greater than 0");
}

#[test]
fn integers_are_not_compared_as_floats() {
    let bound = 1_u64 << 53;
    rule::<Numbers>("wide", json!([bound]), json!([bound + 1]), "max", json!({"max": bound}));
}

#[test]
fn zero_is_neither_positive_nor_negative() {
    rule::<Numbers>("positive", json!([1e-300]), json!([0, -0.0, -1]), "positive", json!({}));
    rule::<Numbers>("negative", json!([-1, -128]), json!([0, 1]), "negative", json!({}));
}

#[test]
fn decimal_places_are_those_that_the_number_prints_with() {
    rule::<Numbers>("integer", json!([0, -3.0, 1e300]), json!([0.5, 1e-300]), "integer", json!({}));
    let (good, bad) = (json!([1, 0.07, -19.99, 1.1, 1e21, "1.500"]), json!([0.001, 1.005, 0.1 + 0.2, 1e-7]));
    rule::<Numbers>("precision", good, bad, "precision", json!({"precision": 2}));
}

#[test]
fn multiples_are_worked_out_in_decimal() {
    let (good, bad) = (json!([1_236_575.89, 0, -0.07, 4.35, 1e308]), json!([0.015, 1e-9]));
    rule::<Numbers>("cents", good, bad, "multiple_of", json!({"multiple_of": 0.01}));
    rule::<Numbers>("tenths", json!([0.3, 0.7]), json!([0.35]), "multiple_of", json!({"multiple_of": 0.1}));
    let (good, bad) = (json!([-9, (i128::MAX - 1).to_string()]), json!([1, i128::MIN.to_string()]));
    rule::<Numbers>("thirds", good, bad, "multiple_of", json!({"multiple_of": 3}));
}

#[test]
fn every_broken_rule_is_listed_in_written_order() {
    assert_eq!(found::<Numbers>(json!({"nonzero": 1})), ["nonzero min", "nonzero multiple_of"]);
}

#[test]
fn a_stored_nan_or_infinity_gets_one_error() {
    let mut numbers = valid::<Numbers>(json!({}));
    (numbers.open, numbers.single) = (Field::Value(f64::NAN), Some(f32::NEG_INFINITY));
    assert_eq!(faults(numbers.validate()), ["open type", "single type"]);
}

fn day(day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 3, day).unwrap()
}

#[derive(Attributes)]
struct Dates {
    #[attr(min = day(1), less = day(31))]
    date: Option<NaiveDate>,
    #[attr(max = Utc::now())]
    past: Option<DateTime<Utc>>,
    #[attr(greater = "2024-03-01T12:00:00Z".parse::<DateTime<FixedOffset>>().unwrap())]
    zoned: Option<DateTime<FixedOffset>>,
    #[attr(min = "09:00:00".parse().unwrap())]
    time: Option<NaiveTime>,
}

#[test]
fn dates_have_bounds() {
    rule::<Dates>("date", json!(["2024-03-01"]), json!(["2024-02-29"]), "min", json!({"min": "2024-03-01"}));
    rule::<Dates>(
        "date",
        json!(["2024-03-30"]),
        json!(["2024-03-31"]),
        "less",
        json!({"less": "2024-03-31"}),
    );
    rule::<Dates>("time", json!(["09:00"]), json!(["08:59:59"]), "min", json!({"min": "09:00:00"}));
    assert_eq!(
        errors::<Dates>(json!({"date": "2024-01-01"})).to_string(),
        "date: must not be before 2024-03-01"
    );
}

#[test]
fn zones_are_compared_as_instants() {
    let (good, bad) = (json!(["2024-03-01T08:00:00-05:00"]), json!(["2024-03-01T14:00:00+02:00"]));
    rule::<Dates>("zoned", good, bad, "greater", json!({"greater": "2024-03-01T12:00:00Z"}));
}

#[test]
fn a_bound_is_evaluated_at_each_call() {
    valid::<Dates>(json!({"past": "2020-01-01"}));
    valid::<Dates>(json!({"past": Utc::now().to_rfc3339()}));
    assert_eq!(faults(Dates::parse(json!({"past": "9999-01-01"}))), ["past max"]);
}

#[derive(Attributes, PartialEq)]
#[attr(rename_all = "lowercase")]
enum Role {
    Guest,
    Member,
    Root,
}

const RESERVED: &[&str] = &["admin", "root"];

#[derive(Attributes)]
struct Choices {
    #[attr(equal = true)]
    terms: Option<bool>,
    #[attr(equal = "v1")]
    version: Field<String>,
    #[attr(equal = [1, 2].into())]
    pair: Option<Vec<u8>>,
    #[attr(one_of = ["s", "m"])]
    size: Option<Box<str>>,
    #[attr(one_of = [1, 2])]
    scale: Option<f64>,
    #[attr(one_of = &[80, 443])]
    port: Option<Box<u16>>,
    #[attr(one_of = [Role::Guest, Role::Member])]
    role: Option<Role>,
    #[attr(none_of = RESERVED)]
    login: Option<String>,
}

#[test]
fn equal_takes_any_value() {
    rule::<Choices>("terms", json!([true, "on"]), json!([false]), "equal", json!({"equal": true}));
    rule::<Choices>("version", json!(["v1"]), json!(["V1"]), "equal", json!({"equal": "v1"}));
    rule::<Choices>("pair", json!([[1, 2]]), json!([[2, 1], []]), "equal", json!({"equal": [1, 2]}));
}

#[test]
fn one_of_lists_the_choices_in_their_wire_form() {
    rule::<Choices>("size", json!(["s", "m"]), json!(["S"]), "one_of", json!({"one_of": ["s", "m"]}));
    rule::<Choices>("scale", json!([1, 2.0]), json!([1.5]), "one_of", json!({"one_of": [1.0, 2.0]}));
    rule::<Choices>("port", json!([443]), json!([8080]), "one_of", json!({"one_of": [80, 443]}));
    rule::<Choices>(
        "role",
        json!(["member"]),
        json!(["root"]),
        "one_of",
        json!({"one_of": ["guest", "member"]}),
    );
}

#[test]
fn none_of_keeps_its_list_back() {
    rule::<Choices>("login", json!(["ada"]), json!(["admin", "root"]), "none_of", json!({}));
}
