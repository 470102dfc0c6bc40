//! The way back: from a model, or from what was typed, to the inputs of a form.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, Utc};
use nullable_core::{Attributes, Form, input};
use serde_json::json;

use crate::patch_enums::{Adjacent, External, Internal, Untagged};
use crate::support::faults;
use crate::talk::{Talk, Venue, talk, venue};

fn printed(pairs: Vec<(String, String)>) -> String {
    pairs.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&")
}

fn refilled<T: Attributes>(body: &str) -> String {
    printed(T::partial_cstruct(Form::urlencoded(body)).unwrap().to_pairs())
}

#[test]
fn a_model_gives_a_pair_for_each_input_but_a_secret() {
    let expected = "id=7&title=Nulls&room=A&minutes=45&questionTime=10&venue.city=Oslo&venue.zip=00501&venue.seats=20\
        &backup=&tags[0]=rust&tags[1]=json&rooms.east.city=Bergen&rooms.east.zip=&rooms.east.seats=5\
        &stops[0].city=Bodø&stops[0].zip=08001&stops[0].seats=9";
    assert_eq!(printed(talk().to_pairs()), expected);
    assert_eq!(Talk::parse(Form::from_inputs(talk().to_pairs())), Ok(Talk { pin: None, ..talk() }));
}

#[test]
fn every_kind_of_value_comes_back_from_its_pairs() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Kinds {
        #[attr(rename = "a.b")]
        dotted: f32,
        #[attr(default = true)]
        flag: bool,
        #[attr(empty)]
        blank: String,
        wide: u128,
        at: DateTime<Utc>,
        #[attr(format = "%d/%m/%Y")]
        day: NaiveDate,
        none: Vec<u8>,
        grid: Vec<Vec<u8>>,
        tuple: (Option<u8>, u8),
        odd_keys: BTreeMap<String, u8>,
        shapes: (External, External, Internal, Adjacent, Untagged),
        #[attr(flatten)]
        venue: Venue,
    }
    let kinds = Kinds {
        dotted: 0.1,
        flag: false,
        blank: String::new(),
        wide: u128::MAX,
        at: DateTime::from_timestamp_nanos(1_700_000_000_123_456_789),
        day: NaiveDate::from_ymd_opt(2024, 4, 3).unwrap(),
        none: Vec::new(),
        grid: vec![vec![1], (0..12).collect()],
        tuple: (None, 2),
        odd_keys: ["", "0", "a.b", "[]", "x]", "\"\\", " pad ", "\n", "é&="]
            .map(|key| (key.into(), 1))
            .into(),
        shapes: (External::Dot, External::STORED, Internal::STORED, Adjacent::Dot, Untagged::STORED),
        venue: venue("Oslo", None, 1),
    };
    assert_eq!(Kinds::parse(Form::from_inputs(kinds.to_pairs())), Ok(kinds));
}

#[test]
fn what_was_typed_comes_back_with_no_default_rule_transform_or_secret() {
    let body =
        "title=+x&minutes=soon&qa=300&venue[zip]=1&tags=A&tags=B&stops[0][seats]=1,5&pin=1234&submit=Save";
    let expected = "id=&title= x&room=&minutes=soon&questionTime=300&venue.city=&venue.zip=1&venue.seats=\
        &backup=&tags[0]=A&tags[1]=B&rooms=&stops[0].city=&stops[0].zip=&stops[0].seats=1,5";
    assert_eq!(refilled::<Talk>(body), expected);
}

#[test]
fn each_fault_of_a_form_names_one_of_the_refilled_inputs() {
    let body = "id=1&title=x&venue.city=&stops[0].city=&stops[1].seats=x&tags=&tags=a";
    let names = Talk::partial_cstruct(Form::urlencoded(body)).unwrap().to_pairs();
    let errors = Talk::parse(Form::urlencoded(body)).unwrap_err();
    let typed =
        errors.iter().map(|error| &*names.iter().find(|(name, _)| error.path() == &**name).unwrap().1);
    assert_eq!(typed.collect::<Vec<_>>(), ["x", "", "", "x"]);
}

#[test]
fn a_ticked_box_and_a_date_are_refilled() {
    #[derive(Attributes)]
    struct Booking {
        agreed: bool,
        #[attr(format = "%d/%m/%Y")]
        day: NaiveDate,
    }
    assert_eq!(refilled::<Booking>("agreed=0&agreed=on&day=03/04/2024"), "agreed=true&day=03/04/2024");
    assert_eq!(refilled::<Booking>("day=30/02/2024"), "agreed=&day=30/02/2024");
}

#[test]
fn a_datetime_local_input_is_refilled_with_a_value_that_it_can_show() {
    #[derive(Attributes)]
    struct Meeting {
        at: DateTime<Utc>,
    }
    // A browser blanks the input if its value has a zone.
    assert_eq!(refilled::<Meeting>("at=2024-03-01T09:30"), "at=2024-03-01T09:30");
}

#[test]
fn a_variant_is_refilled_in_part() {
    assert_eq!(refilled::<Internal>("type=rect&height=x"), "type=rect&width=&height=x");
    assert_eq!(refilled::<Internal>("type="), "type=");
    assert_eq!(refilled::<Adjacent>("type=ring&data.radius=0"), "type=ring&data.radius=0");
    assert_eq!(refilled::<Adjacent>("type=ring"), "type=ring&data=");
    assert_eq!(refilled::<External>("rect.height=&ring.radius="), "");
    assert_eq!(refilled::<External>("rect.height=x"), "rect.width=&rect.height=x");
    assert_eq!(refilled::<Untagged>("height=x"), "width=&height=x");
}

#[test]
fn partial_json_becomes_text() {
    let expected = input!({"city": undefined, "zip": "501", "seats": "5"});
    assert_eq!(Venue::partial_cstruct(json!({"zip": 501, "seats": 5.0})).as_ref(), Ok(&expected));
    assert_eq!(Venue::partial_cstruct(r#"{"seats": 5, "zip": 501, "city": null}"#), Ok(expected));
}

#[test]
fn what_has_no_place_in_the_form_is_an_error() {
    assert_eq!(
        faults(Venue::partial_cstruct(r#"{"city":[],"Zip":1}"#)),
        ["city type", "Zip misspelled_field"]
    );
    assert_eq!(faults(Venue::partial_cstruct(Form::urlencoded("city=a&city=b"))), ["city duplicate_field"]);
    assert_eq!(faults(Venue::partial_cstruct(r#"{"city":"#)), ["syntax"]);
    assert_eq!(faults(Internal::partial_cstruct(r#"{"type":"star"}"#)), ["type variant"]);
}

#[test]
fn a_list_of_models_comes_back_from_its_pairs() {
    let venues = vec![venue("A", None, 1), venue("B", Some("00501"), 2)];
    assert_eq!(Vec::<Venue>::parse(Form::from_inputs(venues.to_pairs())), Ok(venues));
}

#[test]
fn a_blank_item_keeps_its_place_in_a_list_that_can_hold_one() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Columns {
        counts: Vec<Option<u8>>,
    }
    let columns = Columns { counts: vec![None, Some(2)] };
    assert_eq!(Columns::parse(Form::urlencoded("counts[]=&counts[]=2")).as_ref(), Ok(&columns));
    assert_eq!(Columns::parse(Form::from_inputs(columns.to_pairs())), Ok(columns));
    assert_eq!(faults(Columns::parse(Form::urlencoded("counts[2]=&counts[5]=x"))), ["counts[5] type"]);
}
