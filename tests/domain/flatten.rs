//! Fields whose keys stand among those of their struct.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field};
use serde_json::{Value, json};

use crate::outcome::{found, round_trips, valid, written};
use crate::support::{NONE, faults};

#[derive(Attributes, Debug, Default, PartialEq)]
struct Geo {
    #[attr(min = -90, max = 90)]
    lat: f64,
    #[attr(alias = "lng")]
    lon: f64,
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(rename_all = "camelCase")]
struct Address {
    post_code: String,
    #[attr(flatten)]
    geo: Option<Geo>,
}

#[derive(Attributes, Debug, PartialEq)]
struct Shop {
    name: String,
    #[attr(flatten)]
    address: Address,
    #[attr(default, max = 5)]
    stars: u8,
}

#[test]
fn flattening_nests_and_keeps_the_declared_order() {
    let shop = Shop::parse(r#"{"stars": 1, "lng": 2, "postCode": "N1", "lat": 1, "name": "a"}"#).unwrap();
    assert_eq!(shop.to_json_string(), r#"{"name":"a","postCode":"N1","lat":1.0,"lon":2.0,"stars":1}"#);
}

#[test]
fn errors_are_at_the_keys_in_declared_order() {
    let input = json!({"stars": 6, "lon": "x", "lat": 91, "postCode": []});
    assert_eq!(found::<Shop>(input), ["name required", "postCode type", "lat max", "lon type", "stars max"]);
}

#[test]
fn an_option_is_none_only_when_none_of_its_keys_is_there() {
    assert_eq!(valid::<Address>(json!({"postCode": "N1", "geo": {"lat": 1}})).geo, None);
    assert_eq!(found::<Address>(json!({"postCode": "N1", "lat": 1})), ["lon required"]);
    assert_eq!(found::<Address>(json!({"postCode": "N1", "lng": []})), ["lat required", "lng type"]);
    assert_eq!(faults(Address::new(json!({"postCode": "N1", "lat": "x", "lon": 1}))), ["lat type"]);
}

#[test]
fn a_misspelled_key_does_not_make_an_option_none() {
    let expected = ["Lat misspelled_field"];
    assert_eq!(found::<Address>(json!({"postCode": "N1", "Lat": 1})), expected);
}

#[test]
fn a_key_of_a_part_given_twice_is_refused() {
    let input = r#"{"name": "a", "postCode": "N1", "lat": 1, "lon": 1, "lat": 2}"#;
    assert_eq!(faults(Shop::parse(input)), ["lat duplicate_field"]);
}

#[test]
fn a_part_may_be_required_or_have_a_default() {
    #[derive(Attributes)]
    struct Needed {
        #[attr(flatten, required)]
        geo: Field<Box<Geo>>,
    }
    #[derive(Attributes)]
    struct Filled {
        #[attr(flatten, default)]
        geo: Geo,
    }
    assert_eq!(found::<Needed>(json!({})), ["lat required", "lon required"]);
    assert_eq!(written::<Filled>(json!({})), json!({"lat": 0.0, "lon": 0.0}));
    assert_eq!(found::<Filled>(json!({"lat": 1})), ["lon required"]);
}

#[test]
fn deny_knows_the_keys_of_the_parts() {
    #[derive(Attributes)]
    #[attr(unknown = deny)]
    struct Strict {
        #[attr(flatten)]
        address: Address,
    }
    assert_eq!(found::<Strict>(json!({"postCode": "N1", "lat": 1, "lng": 2})), NONE);
    assert_eq!(found::<Strict>(json!({"postCode": "N1", "address": {}})), ["address unknown_field"]);
}

#[derive(Attributes)]
struct Labels {
    #[attr(flatten, keys(starts_with = "x-"), each(max = 9))]
    rest: BTreeMap<String, u8>,
    id: Option<u8>,
    #[attr(flatten)]
    geo: Option<Geo>,
}

#[test]
fn a_map_keeps_the_keys_that_nothing_else_reads() {
    let labels = valid::<Labels>(json!({"id": 1, "lat": 1, "lng": 2, "x-a": "3"}));
    assert_eq!(labels.rest, BTreeMap::from([("x-a".to_owned(), 3)]));
    assert_eq!(labels.to_json(), json!({"id": 1, "lat": 1.0, "lon": 2.0, "x-a": 3}));
    assert_eq!(
        found::<Labels>(json!({"b": 1, "x-a": 10, "x-b": []})),
        ["b starts_with", "x-a max", "x-b type"]
    );
}

#[derive(Attributes)]
struct Open {
    id: u8,
    #[attr(flatten)]
    rest: BTreeMap<String, Value>,
}

#[test]
fn a_map_of_any_json_loses_nothing() {
    round_trips::<Open>(json!({"id": 1, "ID": 2, "": null, "deep": {"id": [""]}}));
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(tag = "method", rename_all = "lowercase")]
enum Payment {
    Cash,
    Card {
        #[attr(luhn)]
        number: String,
    },
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(rename_all = "lowercase")]
enum Discount {
    Percent(#[attr(max = 100)] u8),
    Amount(u32),
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(untagged)]
enum Buyer {
    Known { user: u32 },
    Guest { email: String },
}

#[derive(Attributes, Debug, PartialEq)]
#[attr(tag = "via", content = "to")]
enum Delivery {
    Locker(u8),
}

#[derive(Attributes)]
#[attr(unknown = deny)]
struct Order {
    #[attr(flatten)]
    payment: Payment,
    #[attr(flatten)]
    discount: Option<Discount>,
    #[attr(flatten)]
    buyer: Option<Buyer>,
    #[attr(flatten)]
    delivery: Option<Delivery>,
}

#[test]
fn enums_of_all_four_forms_flatten() {
    round_trips::<Order>(json!({"method": "cash"}));
    round_trips::<Order>(
        json!({"method": "card", "number": "18", "amount": 5, "email": "a", "via": "Locker", "to": 1}),
    );
}

#[test]
fn a_fault_in_a_flattened_enum_is_at_its_key() {
    let input = json!({"method": "card", "number": "19", "percent": "x", "via": "Locker", "to": []});
    assert_eq!(found::<Order>(input), ["number luhn", "percent type", "to type"]);
    assert_eq!(found::<Order>(json!({"to": 1})), ["method required", "via required"]);
}

#[test]
fn the_keys_of_a_variant_that_was_not_chosen_are_unknown() {
    assert_eq!(found::<Order>(json!({"method": "cash", "number": "18"})), ["number unknown_field"]);
}

#[test]
fn a_flattened_enum_that_fits_no_variant_is_an_error_and_not_none() {
    assert_eq!(found::<Order>(json!({"method": "cash", "user": "x"})), ["variant"]);
    assert_eq!(found::<Order>(json!({"method": "cash", "percent": 1, "amount": 1})), ["variant"]);
}

#[test]
fn a_read_only_part_is_refused_at_its_keys() {
    #[derive(Attributes, Clone, Debug)]
    struct Stamp {
        id: u8,
        version: u8,
    }
    #[derive(Attributes, Clone, Debug)]
    struct Note {
        #[attr(flatten, read_only)]
        stamp: Stamp,
    }
    let note = Note::parse(r#"{"id": 1, "version": 1}"#).unwrap();
    let refused = |patch| crate::support::faults(note.patched(patch));
    assert_eq!(refused(r#"{"id": 2, "version": 1}"#), ["id read_only"]);
    assert_eq!(refused(r#"{"version": []}"#), ["version read_only"]);
}
