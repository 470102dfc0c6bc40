//! What the program owns is in the output schema alone.

use nullable_core::{Attributes, schema};
use serde_json::json;

use super::laws::{hold_for, validator};

#[derive(Attributes, Default)]
struct Stamps {
    created: u8,
}

#[derive(Attributes)]
struct Line {
    #[attr(output_only, min = 1, alias = "key")]
    id: u8,
    count: u8,
    #[attr(computed = |count| *count > 1)]
    many: bool,
    #[attr(flatten, output_only, prefix = "at_")]
    stamps: Stamps,
}

#[test]
fn input_and_patches_lack_the_keys_and_refuse_them() {
    for schema in [schema::input::<Line>(), schema::patch::<Line>()] {
        assert_eq!(Vec::from_iter(schema.as_value()["properties"].as_object().unwrap().keys()), ["count"]);
        assert!(validator(&schema).is_valid(&json!({"count": 1, "other": 1})));
        for key in ["id", "key", "many", "at_created"] {
            assert!(!validator(&schema).is_valid(&json!({"count": 1, key: 1})), "{key}");
        }
    }
    hold_for::<Line>(&json!([{"count": 1}, {"count": 2, "other": "id"}]));
}

#[test]
fn output_has_them_as_read_only() {
    let output = schema::output::<Line>().to_value();
    for key in ["id", "many", "at_created"] {
        assert_eq!(output["properties"][key]["readOnly"], true);
        assert!(output["required"].as_array().unwrap().contains(&json!(key)));
    }
}
