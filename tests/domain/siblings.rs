//! Rules and conditions that name another field.

use chrono::NaiveDate;
use nullable_core::{Attributes, Field};
use serde_json::json;

use crate::outcome::{errors, found, valid};
use crate::support::{NONE, faults};

#[derive(Attributes, Clone)]
#[attr(rename_all = "camelCase")]
struct Stay {
    #[attr(greater = field(check_in))]
    check_out: Option<NaiveDate>,
    check_in: Field<NaiveDate>,
    #[attr(min = 1)]
    beds: Option<u8>,
    #[attr(max = field(beds), message = "need a bed each")]
    guests: Option<Box<u8>>,
    #[attr(length = field(guests))]
    names: Option<Vec<String>>,
    r#ref: Option<String>,
    #[attr(equal = field(r#ref))]
    ref_again: Field<String>,
}

#[test]
fn a_bound_may_be_a_sibling_declared_later() {
    assert_eq!(found::<Stay>(json!({"checkIn": "2024-03-01", "checkOut": "2024-03-02"})), NONE);
    let errors = errors::<Stay>(json!({"checkIn": "2024-03-01", "checkOut": "2024-03-01"}));
    let error = json!({
        "path": ["checkOut"], "code": "greater", "message": "must be after `checkIn`", "params": {"field": "checkIn"}
    });
    assert_eq!(json!(errors), json!([error]));
}

#[test]
fn a_sibling_can_give_a_length() {
    assert_eq!(found::<Stay>(json!({"guests": 2, "names": ["a", "b"]})), NONE);
    assert_eq!(found::<Stay>(json!({"guests": 2, "names": ["a"]})), ["names length"]);
}

#[test]
fn an_absent_sibling_sets_no_bound_but_equals_nothing() {
    assert_eq!(found::<Stay>(json!({"checkOut": "2024-03-01", "guests": 9})), NONE);
    assert_eq!(found::<Stay>(json!({"ref": "a"})), NONE);
    assert_eq!(found::<Stay>(json!({"refAgain": "a"})), ["refAgain equal"]);
}

#[test]
fn an_unreadable_sibling_adds_no_second_error() {
    assert_eq!(
        found::<Stay>(json!({"beds": "x", "guests": 2, "ref": [], "refAgain": "a"})),
        ["beds type", "ref type"]
    );
}

#[test]
fn siblings_are_compared_though_another_field_is_unreadable() {
    let errors = errors::<Stay>(json!({"checkIn": [], "beds": 1, "guests": 2}));
    assert_eq!(errors[1].message(), "need a bed each");
    assert_eq!(faults::<()>(Err(errors)), ["checkIn type", "guests max"]);
}

#[test]
fn changing_the_sibling_can_break_the_rule() {
    let stay = valid::<Stay>(json!({"beds": 2, "guests": 2}));
    assert_eq!(faults(stay.patched(json!({"beds": 1}))), ["guests max"]);
}

#[derive(Attributes)]
struct Address {
    #[attr(required_if = |country| country == "US", length = 2)]
    state: Option<String>,
    #[attr(default = "US")]
    country: String,
    #[attr(default)]
    business: bool,
    #[attr(nullable, required_if = |business, country| *business && country != "US", message = "is needed abroad")]
    vat: Field<String>,
}

#[test]
fn required_if_sees_defaults_and_leaves_the_rules_on() {
    assert_eq!(found::<Address>(json!({})), ["state required"]);
    assert_eq!(found::<Address>(json!({"state": null})), ["state required"]);
    assert_eq!(found::<Address>(json!({"country": "DE"})), NONE);
    assert_eq!(found::<Address>(json!({"country": "DE", "state": "Bayern"})), ["state length"]);
}

#[test]
fn required_if_takes_several_siblings_and_a_kept_null() {
    assert_eq!(
        errors::<Address>(json!({"country": "DE", "business": true})).to_string(),
        "vat: is needed abroad"
    );
    assert_eq!(found::<Address>(json!({"country": "DE", "business": true, "vat": null})), NONE);
}

#[test]
fn required_if_is_silent_when_its_own_field_or_a_sibling_failed() {
    assert_eq!(found::<Address>(json!({"country": []})), ["country type"]);
    assert_eq!(found::<Address>(json!({"state": []})), ["state type"]);
    assert_eq!(found::<Address>(json!({"business": []})), ["state required", "business type"]);
}

#[test]
fn the_fields_of_a_variant_are_siblings() {
    #[derive(Attributes)]
    #[attr(tag = "type")]
    enum Filter {
        Between {
            low: i32,
            #[attr(default = |low| low + 10, min = field(low))]
            high: i32,
        },
    }
    assert_eq!(found::<Filter>(json!({"type": "Between", "low": 2, "high": 1})), ["high min"]);
    assert_eq!(valid::<Filter>(json!({"type": "Between", "low": 2})).to_json()["high"], 12);
}

#[test]
fn a_null_does_not_meet_a_condition_as_a_null_equivalent() {
    #[derive(Attributes, Debug)]
    struct Parcel {
        insured: bool,
        #[attr(required_if = |insured| *insured)]
        worth: nullable_core::Field<u8>,
    }
    let parse = |insured: bool| Parcel::parse(serde_json::json!({"insured": insured, "worth": null}));
    assert_eq!(crate::support::faults(parse(true)), ["worth required"]);
    assert!(parse(false).unwrap().worth.is_missing());
}

#[test]
fn a_flag_is_a_condition_by_itself() {
    #[derive(Attributes, Debug)]
    struct Order {
        gift: bool,
        abroad: bool,
        #[attr(when(|gift| gift, required, min_length = 2))]
        card: Option<String>,
        #[attr(required_if = |gift, abroad| abroad && !(gift || false))]
        invoice: Option<String>,
        // The type of a condition still reaches its expression.
        #[attr(required_if = |card| card.as_deref().unwrap_or("").parse().unwrap_or_default())]
        proof: Option<String>,
    }

    let failing = |input: &str| -> Vec<_> {
        Order::parse(input).err().into_iter().flatten().map(|error| error.path().to_string()).collect()
    };
    assert_eq!(failing(r#"{"gift": false, "abroad": false, "card": "a"}"#), [""; 0]);
    assert_eq!(failing(r#"{"gift": true, "abroad": true}"#), ["card"]);
    assert_eq!(failing(r#"{"gift": true, "abroad": false, "card": "a"}"#), ["card"]);
    assert_eq!(failing(r#"{"gift": false, "abroad": true, "card": "true"}"#), ["invoice", "proof"]);
}
