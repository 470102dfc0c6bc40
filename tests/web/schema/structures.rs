//! The laws hold for names, flattening, enums and recursion.

use std::borrow::Borrow;
use std::collections::BTreeMap;

use nullable_core::{Attributes, CustomType, Error, Field, Options, schema};
use serde_json::json;

use super::laws::{self, hold_for};

#[derive(Attributes, Clone)]
#[attr(rename_all = "camelCase")]
pub struct Place {
    #[attr(alias = "zip", alias = "plz")]
    zip_code: String,
    #[attr(alias = "no")]
    kiosk: Option<u8>,
    #[attr(rename = "größe")]
    size: Option<u8>,
}

#[derive(Attributes, Clone)]
pub struct Span {
    from: u8,
    to: u8,
    note: Option<String>,
}

#[derive(Attributes, Clone)]
pub enum External {
    #[attr(alias = "a")]
    A,
    /// Documented.
    B,
    #[attr(alias = "c")]
    C(Option<u8>),
    D(u8, #[attr(default = "x")] String),
    E {
        x: bool,
    },
}

#[derive(Attributes, Clone)]
#[attr(tag = "type")]
pub enum Internal {
    A,
    #[attr(alias = "b")]
    B {
        r: u8,
        s: Option<u8>,
    },
    C(Span),
}

#[derive(Attributes, Clone)]
#[attr(tag = "t", content = "c", unknown = deny)]
pub enum Adjacent {
    A,
    B(u8),
    C { x: bool },
}

#[derive(Attributes, Clone)]
#[attr(untagged)]
enum Tree {
    Nothing,
    Leaf(#[attr(max = 9)] u8),
    Named { name: String, next: Option<Box<Tree>> },
    Many(Vec<Tree>),
}

#[test]
fn aliases_and_misspellings() {
    hold_for::<Place>(
        &json!([{"zipCode": "1", "kiosk": 1, "größe": 1}, {"zip": "1", "no": 2}, {"plz": "1", "x": 1}]),
    );
}

#[test]
fn the_four_forms_of_enum() {
    hold_for::<External>(
        &json!(["A", "a", "B", {"C": 1}, {"c": null}, {"D": [1]}, {"D": [1, "y"]}, {"E": {"x": true}}]),
    );
    hold_for::<Internal>(
        &json!([{"type": "A"}, {"type": "b", "r": 1, "s": 2}, {"type": "C", "from": 1, "to": 2}]),
    );
    hold_for::<Adjacent>(
        &json!([{"t": "A"}, {"t": "A", "c": null}, {"t": "B", "c": 1}, {"t": "C", "c": {"x": true}}]),
    );
    hold_for::<Tree>(&json!([null, 9, {"name": "a", "next": [1, {"name": "b"}]}]));
}

#[test]
fn flattened_structs_that_may_be_absent() {
    #[derive(Attributes)]
    struct Model {
        id: u8,
        #[attr(flatten)]
        span: Option<Span>,
        #[attr(flatten)]
        place: Option<Place>,
    }
    hold_for::<Model>(
        &json!([{"id": 1}, {"id": 1, "from": 1, "to": 2, "note": "a"}, {"id": 1, "zip": "1", "no": 1}]),
    );
}

#[test]
fn flattened_enums_beside_a_map() {
    #[derive(Attributes)]
    struct Model {
        #[attr(flatten)]
        kind: Internal,
        #[attr(flatten)]
        extra: Option<External>,
        #[attr(flatten, keys(max_length = 3))]
        rest: BTreeMap<String, bool>,
    }
    hold_for::<Model>(&json!([
        {"type": "A", "r": true},
        {"type": "B", "r": 1, "A": null, "to": false},
        {"type": "C", "from": 1, "to": 2, "note": "a", "c": 1},
        {"type": "A", "E": {"x": true}},
    ]));
}

#[test]
fn a_flattened_part_that_denies_unknown_keys() {
    #[derive(Attributes)]
    struct Model {
        id: Option<u8>,
        #[attr(flatten)]
        part: Option<Adjacent>,
        #[attr(flatten, write_only)]
        span: Span,
    }
    hold_for::<Model>(
        &json!([{"id": 1, "from": 1, "to": 2}, {"t": "B", "c": 1, "from": 1, "to": 2, "note": null}]),
    );
}

#[test]
fn an_open_part_that_may_be_absent() {
    #[derive(Attributes)]
    struct Open {
        name: String,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }
    #[derive(Attributes)]
    struct Model {
        id: u8,
        #[attr(flatten)]
        open: Option<Open>,
    }
    hold_for::<Model>(&json!([{"id": 1}, {"id": 1, "name": "a", "x": 1}]));
}

#[test]
fn newtypes_as_values_and_keys() {
    #[derive(Attributes, PartialEq, Eq, PartialOrd, Ord)]
    struct Id(#[attr(min = 1)] u8);
    #[derive(Attributes)]
    struct Maybe(Option<u8>);
    #[derive(Attributes, PartialEq, Eq, PartialOrd, Ord)]
    enum Side {
        L,
        R,
    }
    #[derive(Attributes)]
    struct Model {
        ids: BTreeMap<Id, Id>,
        sides: BTreeMap<Side, Maybe>,
        #[attr(required)]
        strict: Maybe,
        #[attr(optional, none_of = [Side::L])]
        side: Field<Side>,
        tree: Option<Tree>,
    }
    hold_for::<Model>(
        &json!([{"ids": {"1": 1}, "sides": {"L": null, "R": 1}, "strict": 1, "side": "R", "tree": null}]),
    );
}

#[test]
fn a_custom_type_is_described_by_its_repr_even_as_a_key() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Bits(u64);

    impl CustomType for Bits {
        type Repr = f64;

        fn from_repr(float: f64) -> Result<Self, Error> {
            Ok(Self(float.to_bits()))
        }

        fn to_repr(&self) -> impl Borrow<f64> {
            f64::from_bits(self.0)
        }
    }
    #[derive(Attributes)]
    struct Curve(BTreeMap<Bits, Bits>);

    hold_for::<Curve>(&json!([{"-0.5": 1.5}]));
}

#[test]
fn items_that_differ_only_in_secret_fit_the_output_schema() {
    #[derive(Attributes)]
    struct Key {
        #[attr(write_only)]
        secret: u8,
    }
    #[derive(Attributes)]
    struct Ring(#[attr(unique)] Vec<Key>);

    let written = Ring::parse(json!([{"secret": 1}, {"secret": 2}])).unwrap().to_json();
    assert_eq!(written, json!([{}, {}]));
    assert!(laws::validator(&schema::output::<Ring>()).is_valid(&written));
}

#[test]
fn a_fallback_from_the_context_fits_the_output_schema() {
    #[derive(Attributes)]
    #[attr(context = u8)]
    struct Model {
        #[attr(fallback = *context, min = 5, max = *context + 9)]
        size: u8,
    }
    let written = Model::parse_with(json!({"size": 2}), Options::new().context(&1u8)).unwrap().to_json();
    assert_eq!(written, json!({"size": 1}));
    assert!(laws::validator(&schema::output::<Model>()).is_valid(&written));
}

#[test]
fn an_integer_past_64_bits_fits_the_output_schema_as_text() {
    #[derive(Attributes)]
    struct Wide(u128);

    let written = Wide(u128::MAX).to_json();
    assert_eq!(written, json!(u128::MAX.to_string()));
    assert!(laws::validator(&schema::output::<Wide>()).is_valid(&written));
}
