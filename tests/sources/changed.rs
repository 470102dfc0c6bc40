//! Which paths a change touched.

use std::collections::{HashMap, HashSet};

use nullable_core::{Attributes, Field};
use serde_json::json;

use crate::patch_enums::Internal;
use crate::support::NONE;
use crate::talk::{Talk, talk};

fn changed<T: Attributes + Clone>(before: &T, patch: &str) -> Vec<String> {
    before.changed_paths(&before.patched(patch).unwrap()).iter().map(ToString::to_string).collect()
}

#[test]
fn a_restated_value_is_no_change() {
    assert_eq!(
        changed(&talk(), r#"{"title":" Nulls ","minutes":"45","tags":["RUST","json"],"backup":null}"#),
        NONE
    );
}

#[test]
fn paths_are_wire_names_in_sorted_order() {
    let patch = r#"{"venue":{"zip":null,"city":"Moss"},"qa":1,"room":null}"#;
    assert_eq!(changed(&talk(), patch), ["questionTime", "room", "venue.city", "venue.zip"]);
}

#[test]
fn a_list_and_a_model_that_comes_or_goes_each_count_as_one_value() {
    let patch = r#"{"tags":["rust"],"backup":{"city":"Moss"},"rooms":{"east":null,"a.b":{"city":"Moss"}}}"#;
    assert_eq!(changed(&talk(), patch), ["backup", r#"rooms["a.b"]"#, "rooms.east", "tags"]);
}

#[test]
fn a_write_only_field_is_listed() {
    assert_eq!(changed(&talk(), r#"{"pin":"4321"}"#), ["pin"]);
}

#[test]
fn missing_and_null_differ() {
    assert_eq!(changed(&Talk { room: Field::Missing, ..talk() }, r#"{"room":null}"#), ["room"]);
}

#[test]
fn another_variant_changes_the_tag_and_the_fields_of_both() {
    assert_eq!(
        changed(&Internal::STORED, r#"{"type":"ring","radius":1}"#),
        ["height", "radius", "type", "width"]
    );
}

#[test]
fn the_order_of_a_hashed_collection_is_no_change() {
    #[derive(Attributes, Clone)]
    struct Hashed {
        set: HashSet<u8>,
        map: HashMap<u8, u8>,
    }
    let hashed = || Hashed { set: (0..40).collect(), map: (0..40).zip(0..).collect() };
    assert_eq!(hashed().changed_paths(&hashed()), NONE);
    let patch = json!({"set": Vec::from_iter(0..40), "map": {"3": 0, "1": 0, "2": 0}});
    assert_eq!(changed(&hashed(), &patch.to_string()), ["map.1", "map.2", "map.3"]);
}

#[test]
fn a_change_that_the_written_format_hides_is_listed() {
    #[derive(Attributes)]
    struct Visit {
        #[attr(format = "%d/%m/%Y %H:%M")]
        at: chrono::NaiveDateTime,
    }
    let at = |text: &str| Visit { at: text.parse().unwrap() };
    assert_eq!(at("2024-03-01T10:00:00").changed_paths(&at("2024-03-01T10:00:30")), ["at"]);
}
