//! The place of a fault in JSON text.

use nullable_core::{Attributes, Errors};

use crate::patch_enums::{Adjacent, External};
use crate::talk::{Talk, Venue, talk};

fn places<T>(result: Result<T, Errors>, text: &str) -> Vec<String> {
    let place = |error: nullable_core::Error| {
        let location = error.location().unwrap();
        format!("{} {}:{}", error.path(), location.line, location.column)
    };
    result.err().unwrap().locate(text).into_iter().map(place).collect()
}

#[test]
fn a_fault_is_placed_at_its_value_and_a_missing_key_at_its_object() {
    let text = r#"{
  "stops": [{"city": "é"}, {"zip": "1"}],
  "unknown": {"title": "decoy", "list": ["]"]},
  "rooms": {"a.b": {"city": ""}},
  "\u0074itle": "x",
  "qa": [],
  "venue": {"city": "A", "Seats": 1}
}"#;
    let expected = [
        "id 1:1",
        "title 5:17",
        "qa 6:9",
        "venue.Seats 7:35",
        r#"rooms["a.b"].city 4:29"#,
        "stops[1].city 2:28",
        "stops[1].zip 2:36",
    ];
    assert_eq!(places(Talk::parse(text), text), expected);
}

#[test]
fn the_faults_of_validate_and_of_a_patch_are_placed_too() {
    let text = "\n {\"city\": \"\"}";
    assert_eq!(places(Venue::new(text).unwrap().validate(), text), ["city 2:11"]);
    let patch = r#"{"minutes": 5, "id": 8}"#;
    assert_eq!(places(talk().patched(patch), patch), ["id 1:22"]);
}

#[test]
fn a_fault_in_a_variant_is_placed() {
    let text = r#"[{"data": {"radius": 0}, "type": "ring"}, {"type": "star"}]"#;
    assert_eq!(places(Vec::<Adjacent>::parse(text), text), ["[0].data.radius 1:22", "[1].type 1:52"]);
    let text = r#"{"ring": {"radius": 0}}"#;
    assert_eq!(places(External::parse(text), text), ["ring.radius 1:21"]);
}

#[test]
fn a_repeated_key_is_placed_where_it_repeats() {
    let text = "{\"city\": \"A\",\n \"city\": \"B\"}";
    assert_eq!(places(Venue::parse(text), text), ["city 2:10"]);
}

#[test]
fn a_place_is_printed_once() {
    for (text, printed) in [
        ("{}", "city: is required (line 1, column 1)"),
        ("{,", "expected a key in double quotes (line 1, column 2)"),
    ] {
        assert_eq!(Venue::parse(text).unwrap_err().locate(text).locate(text).to_string(), printed);
    }
}

#[test]
fn a_fault_has_no_place_until_it_is_asked_for_nor_in_a_tree() {
    let errors = Venue::parse("{}").unwrap_err();
    assert_eq!(errors.first().location(), None);
    assert_eq!(errors.clone().locate(serde_json::json!({})), errors);
}

#[test]
fn another_text_loses_no_error() {
    let text = r#"[{"city": ""}, {"zip": 1}]"#;
    let errors = Vec::<Venue>::parse(text).unwrap_err();
    for other in (0..text.len()).map(|end| &text[..end]).chain(["7", "{}", "é", "[é"]) {
        let located = errors.clone().locate(other);
        assert!(located.iter().map(|error| error.path()).eq(errors.iter().map(|error| error.path())));
    }
}
