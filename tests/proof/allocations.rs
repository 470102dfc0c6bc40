//! Valid input allocates only what the model owns, and validation nothing.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use allocation_counter::measure;
use chrono::{DateTime, NaiveDate, Utc};
use nullable_core::{Attributes, Field, Input, Source};
use serde_json::{Value, json};

use crate::shared::laws::model::stored;
use crate::shared::model::{
    Address, Adjacent, Dates, Defaults, External, Internal, Just, Presence, Scalars, Untagged,
};

/// From each source, `parse` makes no allocation that the model does not keep, and `validate` none.
///
/// A list that outgrows its room counts as a new allocation, so the lists here are short.
#[track_caller]
fn allocates_only_what_it_owns<T: Attributes>(document: &Value) {
    let (compact, pretty) = (document.to_string(), format!("{document:#}"));
    let sources: [(&str, &dyn Source); 5] = [
        ("text", &compact),
        ("pretty text", &pretty),
        ("bytes", &compact.as_bytes()),
        ("Value", document),
        ("Input", &Input::from(document)),
    ];
    for (name, source) in sources {
        // Whatever is set up once for the process is set up here.
        let mut model = Some(T::parse(source).unwrap());
        assert_eq!(measure(|| model.iter().for_each(|model| model.validate().unwrap())).count_total, 0);
        model = None;
        let counts = measure(|| model = T::parse(source).ok());
        assert_eq!(counts.count_total as i64, counts.count_current, "made and kept, from {name}: {document}");
        assert_eq!(measure(|| drop(model)).count_current, -counts.count_current);
    }
}

fn stored_part(pointer: &str) -> Value {
    stored().to_json().pointer(pointer).unwrap().clone()
}

#[test]
fn validating_every_feature_allocates_nothing() {
    let mut model = stored().clone();
    model.patch(json!({"rules": {"phone": null, "again": null}, "collections": {"tags": ["one"]}})).unwrap();
    assert_eq!(measure(|| model.validate().unwrap()).count_total, 0);
}

#[test]
fn a_nested_order_owns_its_strings_and_its_list_and_no_more() {
    #[derive(Attributes)]
    struct Line {
        #[attr(min_length = 2, max_length = 8, ascii)]
        sku: String,
        #[attr(min = 1)]
        count: u32,
        #[attr(positive, precision = 2, multiple_of = 0.01)]
        price: f64,
    }

    #[derive(Attributes)]
    struct Order {
        #[attr(trim, to_lowercase, email)]
        email: String,
        placed: DateTime<Utc>,
        due: NaiveDate,
        #[attr(nullable)]
        note: Field<String>,
        ship_to: Address,
        #[attr(min_length = 1)]
        lines: Vec<Line>,
    }

    let order = json!({
        "email": "ada@example.com", "placed": "2024-03-01T12:30:00Z", "due": "2024-03-08", "note": null,
        "ship_to": {"zip": "12345"}, "unknown": {"a": ["b\n"]},
        "lines": [{"sku": "A\t1", "count": 2, "price": 9.99}, {"sku": "B2", "count": "1", "price": "0.5"}],
    });
    allocates_only_what_it_owns::<Order>(&order);
    let text = order.to_string();
    assert_eq!(measure(|| drop(Order::parse(&text))).count_total, 5);
}

#[test]
fn states_and_defaults() {
    #[derive(Attributes)]
    struct Tuning {
        #[attr(default = "plain")]
        name: String,
        #[attr(default = |name| name.len())]
        width: usize,
        #[attr(fallback = 3, one_of = [1, 3])]
        odd: u8,
    }

    allocates_only_what_it_owns::<Presence>(&stored_part("/presence"));
    allocates_only_what_it_owns::<Tuning>(&json!({"odd": 2}));
}

#[test]
fn a_supplied_value_for_a_field_with_a_missing_default() {
    allocates_only_what_it_owns::<Defaults>(&stored_part("/defaults"));
}

#[test]
fn scalars() {
    allocates_only_what_it_owns::<Scalars>(&json!({
        "flag": "Yes", "text": "a\"b", "letter": "é", "small": " -8 ", "port": 80.0, "single": 0.1, "double": 1e-7, "even": 4,
    }));
}

#[test]
fn integers_past_i64() {
    allocates_only_what_it_owns::<Just<u64>>(&json!(u64::MAX));
    allocates_only_what_it_owns::<Just<u128>>(&json!(u128::MAX.to_string()));
}

#[test]
fn dates() {
    allocates_only_what_it_owns::<Dates>(&stored_part("/dates"));
}

#[test]
fn tagged_enums() {
    allocates_only_what_it_owns::<Vec<External>>(&stored_part("/enums/external"));
    allocates_only_what_it_owns::<Internal>(&stored_part("/enums/internal"));
    allocates_only_what_it_owns::<Adjacent>(&stored_part("/enums/adjacent"));
}

#[test]
fn untagged_enums() {
    for document in [json!(7), json!("ada@example.com"), json!({"zip": "12345"})] {
        allocates_only_what_it_owns::<Untagged>(&document);
    }
}

#[test]
fn flattened_fields() {
    #[derive(Attributes)]
    struct Parcel {
        weight: f64,
        #[attr(flatten)]
        address: Option<Address>,
        #[attr(flatten)]
        motion: Adjacent,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }

    allocates_only_what_it_owns::<Parcel>(
        &json!({"weight": 1.5, "zip": "12345", "t": "go", "c": 30, "x": 1}),
    );
    allocates_only_what_it_owns::<Parcel>(&json!({"weight": 1.5, "t": "stop"}));
}

#[test]
fn maps_and_tuples() {
    allocates_only_what_it_owns::<HashMap<String, Address>>(&json!({"a": {"zip": "12345"}}));
    allocates_only_what_it_owns::<Just<BTreeMap<u16, (bool, String)>>>(
        &json!({"1": [true, "a"], "2": [0, "b"]}),
    );
}

#[test]
fn arrays() {
    allocates_only_what_it_owns::<Just<[f64; 2]>>(&json!([52.5, 13.4]));
}

#[test]
fn a_flattened_untagged_enum() {
    #[derive(Attributes)]
    struct Target {
        #[attr(flatten)]
        place: Untagged,
    }

    allocates_only_what_it_owns::<Target>(&json!({"zip": "12345"}));
}

#[test]
fn what_is_built_on_the_way_is_the_only_other_cost() {
    fn dropped<T: Attributes>(text: &str) -> i64 {
        let mut model = None;
        let counts = measure(|| model = Some(T::parse(text).unwrap()));
        counts.count_total as i64 - counts.count_current
    }

    assert_eq!(
        dropped::<Scalars>(r#"{"flag": true, "text": "", "host": "192.0.2.1"}"#),
        1,
        "text to convert"
    );
    assert_eq!(dropped::<Untagged>(r#""7""#), 1, "the text of a variant that loses");
    assert_eq!(dropped::<Just<BTreeMap<String, u8>>>(r#"{"a\"b": 1}"#), 1, "a key with an escape");
    assert_eq!(dropped::<Just<BTreeSet<u8>>>("[2, 1]"), 2, "a list, and the search for repeats in it");
}
