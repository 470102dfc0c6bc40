//! The `to_json` family and `attributes`.

use std::io::{self, ErrorKind};

use nullable_core::{Attributes, Field, input};
use serde_json::{Value, json};

use crate::trial::{Maybe, One};

#[derive(Attributes)]
struct Fields {
    bare: Field<u8>,
    #[attr(nullable)]
    nullable: Field<u8>,
}

#[track_caller]
fn assert_written(model: impl Attributes, text: &str) {
    assert_eq!(model.to_json_string(), text);
    assert_eq!(model.to_json(), serde_json::from_str::<Value>(text).unwrap());
}

#[test]
fn missing_and_undefined_are_left_out() {
    assert_written(Fields { bare: Field::Missing, nullable: Field::Undefined }, "{}");
    assert_written(Fields { bare: Field::Undefined, nullable: Field::Missing }, "{}");
}

#[test]
fn null_is_written_only_where_the_field_keeps_null() {
    assert_written(Fields { bare: Field::Null, nullable: Field::Null }, r#"{"nullable":null}"#);
}

#[test]
fn a_double_option_keeps_null_with_no_keyword() {
    #[derive(Attributes)]
    struct Model {
        absent: Option<Option<u8>>,
        null: Option<Option<u8>>,
    }
    assert_written(Model { absent: None, null: Some(None) }, r#"{"null":null}"#);
}

#[test]
fn each_keyword_decides_whether_none_is_null() {
    #[derive(Attributes, Default)]
    struct Model {
        bare: Option<u8>,
        #[attr(nullable)]
        nullable: Option<u8>,
        #[attr(required)]
        required: Option<u8>,
        #[attr(required, nullable)]
        required_nullable: Option<u8>,
        #[attr(optional)]
        optional: Option<u8>,
        #[attr(exact_optional)]
        exact_optional: Option<u8>,
        #[attr(undefinedable)]
        undefinedable: Option<u8>,
        #[attr(nullish)]
        nullish: Option<u8>,
        #[attr(nullish, default = 1)]
        defaulted: Option<u8>,
    }
    assert_written(Model::default(), r#"{"nullable":null,"required_nullable":null,"nullish":null}"#);
}

#[test]
fn attributes_shows_states_that_json_leaves_out() {
    let fields = Fields { bare: Field::Null, nullable: Field::Undefined };
    assert_eq!(fields.attributes(), input!({"bare": null, "nullable": undefined}));
}

#[derive(Attributes)]
struct Shelf {
    zone: String,
    items: Vec<Maybe<f64>>,
    bins: Vec<u8>,
}

fn shelf() -> Shelf {
    Shelf::parse(json!({"bins": [], "items": [{"v": 1.5}, {}], "zone": "{a\": [1,"})).unwrap()
}

#[test]
fn text_is_in_declaration_order() {
    assert_written(shelf(), r#"{"zone":"{a\": [1,","items":[{"v":1.5},{}],"bins":[]}"#);
}

#[test]
fn pretty_text_is_indented_by_two_spaces() {
    let expected = r#"{
  "zone": "{a\": [1,",
  "items": [
    {
      "v": 1.5
    },
    {}
  ],
  "bins": []
}"#;
    assert_eq!(shelf().to_json_pretty(), expected);
}

#[test]
fn write_json_writes_the_compact_text() {
    let mut bytes = Vec::new();
    shelf().write_json(&mut bytes).unwrap();
    assert_eq!(bytes, shelf().to_json_string().as_bytes());
}

#[test]
fn write_json_reports_a_full_output() {
    assert_eq!(shelf().write_json(io::Cursor::new([0; 8])).unwrap_err().kind(), ErrorKind::WriteZero);
}

#[test]
fn text_is_escaped_as_in_serde_json() {
    let v: String = ('\0'..='\u{ff}').chain(['\u{2028}', '😀']).collect();
    assert_written(One { v: v.clone() }, &json!({"v": v}).to_string());
}

#[test]
fn an_f32_is_written_by_its_shortest_digits() {
    assert_written(One { v: 0.1f32 }, r#"{"v":0.1}"#);
}

#[test]
fn a_stored_nan_still_gives_valid_json() {
    assert_written(One { v: vec![f64::NAN, f64::INFINITY] }, r#"{"v":[null,null]}"#);
}

#[test]
fn an_integer_past_64_bits_keeps_its_digits() {
    let wide = One { v: 1u128 << 64 };
    assert_eq!(wide.to_json_string(), r#"{"v":18446744073709551616}"#);
    assert_eq!(One::parse(wide.to_json()), Ok(wide));
}
