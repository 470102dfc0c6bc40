//! `to_cstruct`, `partial_cstruct` and `serialize_default`.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, Utc};
use nullable_core::{Attributes, Field, Input, input};
use proptest::prelude::*;
use serde_json::json;

use crate::support::faults;

#[derive(Attributes, Debug, PartialEq)]
struct Stop {
    town: String,
    nights: Option<u8>,
}

#[derive(Attributes, Debug, PartialEq)]
struct Trip {
    #[attr(min = 1)]
    seats: u128,
    price: f64,
    paid: bool,
    #[attr(format = "%d/%m/%Y")]
    day: NaiveDate,
    #[attr(timestamp = seconds)]
    booked: DateTime<Utc>,
    #[attr(nullable)]
    note: Option<String>,
    stops: Vec<Stop>,
    extras: BTreeMap<u8, i32>,
}

fn trip() -> Input {
    input!({
        "seats": u128::MAX, "price": 0.1, "paid": false, "day": "02/03/2024", "booked": 60, "note": null,
        "stops": [{"town": "Ghent"}], "extras": {"1": -5},
    })
}

#[test]
fn every_scalar_is_text_at_every_depth() {
    let expected = input!({
        "seats": u128::MAX.to_string(), "price": "0.1", "paid": "false", "day": "02/03/2024", "booked": "60",
        "note": null, "stops": [{"town": "Ghent", "nights": undefined}], "extras": {"1": "-5"},
    });
    assert_eq!(Trip::parse(trip()).unwrap().to_cstruct(), expected);
    assert_eq!(Trip::partial_cstruct(trip()), Ok(expected));
}

#[test]
fn the_text_form_reads_back() {
    let trip = Trip::parse(trip()).unwrap();
    assert_eq!(Trip::parse(trip.to_cstruct()), Ok(trip));
}

#[test]
fn partial_data_needs_no_key_and_meets_no_rule() {
    assert_eq!(
        Trip::partial_cstruct(r#"{"seats": 0, "price": "1,5", "stops": [{}]}"#),
        Ok(input!({
            "seats": "0", "price": "1,5", "paid": undefined, "day": undefined, "booked": undefined,
            "note": undefined, "stops": [{"town": undefined, "nights": undefined}], "extras": undefined,
        }))
    );
}

#[test]
fn partial_data_of_the_wrong_shape_is_refused() {
    let wrong = r#"{"seats": [], "stops": [{"town": {}}], "extras": 1}"#;
    assert_eq!(faults(Trip::partial_cstruct(wrong)), ["seats type", "stops[0].town type", "extras type"]);
}

#[derive(Attributes)]
struct Prefilled {
    #[attr(serialize_default = 7)]
    size: Option<u8>,
    #[attr(nullable, serialize_default = "red")]
    colour: Field<String>,
    #[attr(serialize_default = drop)]
    coupon: Option<String>,
}

#[test]
fn a_serialize_default_is_written_but_never_stored() {
    let blank = Prefilled::parse("{}").unwrap();
    assert_eq!((blank.size, &blank.colour), (None, &Field::Missing));
    assert_eq!(blank.attributes(), input!({}));
    assert_eq!(blank.to_cstruct(), input!({"size": "7", "colour": "red"}));
    assert_eq!(blank.to_json(), json!({"size": 7, "colour": "red"}));
    assert_eq!(blank.to_json_string(), r#"{"size":7,"colour":"red"}"#);
}

#[test]
fn a_serialize_default_replaces_neither_a_value_nor_a_kept_null() {
    let given = json!({"size": 1, "colour": null, "coupon": "a"});
    assert_eq!(Prefilled::parse(&given).unwrap().to_json(), given);
}

#[test]
fn a_default_for_reading_is_not_put_in_partial_data() {
    #[derive(Attributes)]
    struct Model {
        #[attr(default = 1)]
        v: u8,
    }
    assert_eq!(Model::partial_cstruct("{}"), Ok(input!({"v": undefined})));
}

#[test]
fn an_absent_exact_optional_field_reads_back() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Model {
        #[attr(exact_optional)]
        v: Option<u8>,
    }
    assert_eq!(Model::parse(Model { v: None }.to_cstruct()), Ok(Model { v: None }));
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(empty)]
struct Scalars(i128, f32, f64, bool, String, Option<i8>, DateTime<Utc>);

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_values_read_back_from_their_text_form(
        (a, b, c, d, e, f) in any::<(i128, f32, f64, bool, String, Option<i8>)>(),
        nanos: i64,
    ) {
        let scalars = Scalars(a, b, c, d, e, f, DateTime::from_timestamp_nanos(nanos));
        prop_assert_eq!(Scalars::parse(scalars.to_cstruct()), Ok(scalars));
    }
}
