//! `prefix` on a flattened field.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Form};

use crate::support::faults;
use crate::{patched, rewritten, round_trips, survives_a_form};

models! {
    struct Order {
        billing_note: Option<String>,
        #[attr(flatten, prefix = "billing_")]
        billing: Address,
        #[attr(flatten, prefix = "shipping_")]
        shipping: Option<Address>,
        #[attr(flatten, prefix = "x-", each(max = 9))]
        extensions: BTreeMap<String, u8>,
        #[attr(flatten)]
        rest: BTreeMap<String, String>,
    }

    struct Address {
        #[attr(length = 2, alias = "plz")]
        zip: String,
        #[attr(read_only)]
        id: Option<u8>,
        #[attr(flatten, prefix = "geo_")]
        place: Option<Place>,
    }

    struct Place { at: Vec<BTreeMap<String, u8>> }
}

const FULL: &str = r#"{"billing_note":"n","billing_zip":"10","billing_id":1,"billing_geo_at":[{"a":1}],"shipping_zip":"20","x-a":1,"billing_other":"o","zip":"z"}"#;

#[test]
fn each_part_has_the_keys_with_its_prefix() {
    round_trips::<Order>(FULL);
    survives_a_form::<Order>(FULL);
    let order = Order::parse(FULL).unwrap();
    assert_eq!((order.extensions.keys().collect::<Vec<_>>(), order.rest.len()), (vec![&"a".to_owned()], 2));
    assert_eq!(rewritten::<Order>(r#"{"billing_plz":"10","x-\u0061":1}"#), r#"{"billing_zip":"10","x-a":1}"#);
}

#[test]
fn errors_have_the_whole_key() {
    let text = r#"{"billing_geo_at":[1],"shipping_zip":"2","x-a":10,"x-b":[]}"#;
    assert_eq!(
        faults(Order::parse(text)),
        ["billing_zip required", "billing_geo_at[0] type", "shipping_zip length", "x-a max", "x-b type"]
    );
    assert_eq!(
        faults(Order::parse(r#"{"billing_zip":"10","billing_ID":1}"#)),
        ["billing_ID misspelled_field"]
    );
    assert_eq!(
        faults(Order::parse(r#"{"billing_zip":"10","shipping_ZIP":"20"}"#)),
        ["shipping_ZIP misspelled_field"]
    );
}

#[test]
fn a_patch_merges_creates_and_clears_a_part() {
    let stored = r#"{"billing_zip":"10","billing_id":1,"x-a":1}"#;
    assert_eq!(
        patched::<Order>(stored, r#"{"billing_zip":"11","shipping_zip":"20","x-a":null,"x-b":2}"#),
        r#"{"billing_zip":"11","billing_id":1,"shipping_zip":"20","x-b":2}"#
    );
    assert_eq!(
        patched::<Order>(r#"{"billing_zip":"10","shipping_zip":"20"}"#, r#"{"shipping_zip":null}"#),
        r#"{"billing_zip":"10"}"#
    );
    assert_eq!(patched::<Order>(stored, r#"{"billing_id":2}"#), "billing_id read_only");
    assert_eq!(patched::<Order>(stored, r#"{"shipping_zip":"20","shipping_id":2}"#), "shipping_id read_only");
}

#[test]
fn paths_have_the_prefix() {
    let before = Order::parse(FULL).unwrap();
    let mut after = before.clone();
    after.set_attr("billing_geo_at[0].a", 2).unwrap();
    after.set_attr("x-b", 3).unwrap();
    assert_eq!(faults(after.set_attr("billing_id", "x")), ["billing_id type"]);
    assert_eq!(before.changed_paths(&after), ["billing_geo_at", "x-b"]);
}

#[test]
fn a_row_spells_the_prefix_as_it_likes() {
    let order = Order::parse(Form::from_pairs([("Billing Zip", "10"), ("SHIPPING_ZIP", "20")])).unwrap();
    assert_eq!(order.to_json_string(), r#"{"billing_zip":"10","shipping_zip":"20"}"#);
}

#[test]
fn a_map_may_not_hold_the_key_of_another_part() {
    let mut order = Order::parse(r#"{"billing_zip":"10"}"#).unwrap();
    order.rest.extend([("billing_zip".into(), "x".into()), ("x-a".into(), "x".into())]);
    assert_eq!(faults(order.validate()), ["billing_zip duplicate_field", "x-a duplicate_field"]);
    assert_eq!(order.to_json_string(), r#"{"billing_zip":"10"}"#);
}

#[test]
fn an_enum_and_a_strict_struct_can_have_one() {
    models! {
        #[attr(tag = "type")]
        enum Party { Person { #[attr(read_only)] id: Option<u8>, name: String }, Firm { #[attr(read_only)] id: Option<u8>, vat: u8 } }
        #[attr(unknown = deny)]
        struct Terms { days: u8 }
        struct Deal {
            #[attr(flatten, prefix = "from_")] from: Party,
            #[attr(flatten, prefix = "to_")] to: Party,
            #[attr(flatten, prefix = "terms_")] terms: Terms,
        }
    }
    let deal =
        r#"{"from_type":"Person","from_id":1,"from_name":"a","to_type":"Firm","to_vat":1,"terms_days":1}"#;
    round_trips::<Deal>(deal);
    let changed =
        r#"{"from_type":"Firm","from_id":1,"from_vat":2,"to_type":"Firm","to_vat":1,"terms_days":1}"#;
    assert_eq!(patched::<Deal>(deal, r#"{"from_type":"Firm","from_vat":2,"other":1}"#), changed);
    assert_eq!(
        patched::<Deal>(deal, r#"{"from_type":"Firm","from_vat":2,"from_id":2}"#),
        "from_id read_only"
    );
    assert_eq!(patched::<Deal>(deal, r#"{"terms_days":2,"terms_late":1}"#), "terms_late unknown_field");
}

#[test]
fn a_misspelled_prefix_is_noticed() {
    for name in ["billingId", "Billing_id", "shippingZip", "billingGeoAt"] {
        let text = format!(r#"{{"billing_zip":"10","{name}":1}}"#);
        models! {
            struct Parties { #[attr(flatten, prefix = "billing_")] billing: Address, #[attr(flatten, prefix = "shipping_")] shipping: Option<Address> }
        }
        assert_eq!(faults(Parties::parse(text)), [format!("{name} misspelled_field")]);
        assert!(Parties::parse(r#"{"billingZip":"20","billing_zip":"10"}"#).is_ok());
    }
}

#[test]
fn a_near_miss_is_an_error_only_if_its_field_is_absent_under_every_name() {
    models! {
        struct Parcel { #[attr(flatten, prefix = "to_")] to: Label }
        #[attr(any_case)]
        struct Label { #[attr(alias = "plz")] zip: Option<String> }
    }
    assert_eq!(faults(Parcel::parse(r#"{"tozip":"20"}"#)), ["tozip misspelled_field"]);
    for sent in ["to_zip", "to_plz", "to_ZIP"] {
        assert_eq!(rewritten::<Parcel>(&format!(r#"{{"tozip":"20","{sent}":"10"}}"#)), r#"{"to_zip":"10"}"#);
    }
}
