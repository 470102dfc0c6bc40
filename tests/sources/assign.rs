//! `set_attr` and `get_attr`.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Errors, Field, Input, input};
use serde_json::json;

use crate::patch_enums::{Adjacent, External, Internal, Untagged};
use crate::support::faults;
use crate::talk::{Talk, Venue, talk, venue};

/// The model after the assignment. One that fails must leave it as it was.
fn set<T>(before: &T, path: &str, value: impl Into<Input>) -> Result<T, Errors>
where
    T: Attributes + Clone + PartialEq + std::fmt::Debug,
{
    let mut model = before.clone();
    model.set_attr(path, value).inspect_err(|_| assert_eq!(&model, before))?;
    Ok(model)
}

#[test]
fn a_value_is_coerced_and_transformed() {
    assert_eq!(set(&talk(), "questionTime", "5"), Ok(Talk { question_time: 5, ..talk() }));
    assert_eq!(set(&talk(), "title", " Voids "), Ok(Talk { title: "Voids".into(), ..talk() }));
    assert_eq!(set(&talk(), "tags[1]", "TOML").unwrap().tags, ["rust", "toml"]);
}

#[test]
fn a_path_leads_through_models_lists_and_maps() {
    assert_eq!(set(&talk(), "venue.zip", 12345).unwrap().venue, venue("Oslo", Some("12345"), 20));
    assert_eq!(set(&talk(), "stops[0].seats", 1).unwrap().stops, [venue("Bodø", Some("08001"), 1)]);
    assert_eq!(set(&talk(), "rooms.east.seats", 1).unwrap().rooms["east"], venue("Bergen", None, 1));
    let added = set(&talk(), r#"rooms["a.b"]"#, json!({"city": "Moss"})).unwrap();
    assert_eq!(added.rooms["a.b"], venue("Moss", None, 100));
}

#[test]
fn a_model_is_replaced_and_not_merged() {
    assert_eq!(set(&talk(), "venue", json!({"city": "Moss"})).unwrap().venue, venue("Moss", None, 100));
    assert_eq!(set(&talk(), "rooms", json!({})).unwrap().rooms, BTreeMap::new());
}

#[test]
fn no_rule_runs_until_validate() {
    assert_eq!(faults(set(&talk(), "minutes", 200).unwrap().validate()), ["minutes max"]);
}

#[test]
fn read_only_and_write_only_do_not_bind_the_program_itself() {
    assert_eq!(set(&talk(), "id", 8).unwrap().id, 8);
    assert_eq!(set(&talk(), "pin", 1).unwrap().pin.as_deref(), Some("1"));
}

#[test]
fn a_state_is_stored_and_no_default_applies() {
    assert_eq!(set(&talk(), "room", Input::Null).unwrap().room, Field::Null);
    assert_eq!(set(&talk(), "room", Input::Undefined).unwrap().room, Field::Undefined);
    assert_eq!(set(&talk(), "venue.zip", Input::Null).unwrap().venue.zip, None);
    assert_eq!(faults(set(&talk(), "minutes", Input::Undefined)), ["minutes required"]);
}

#[test]
fn a_value_that_cannot_be_held_changes_nothing() {
    assert_eq!(faults(set(&talk(), "minutes", 256)), ["minutes type"]);
    assert_eq!(faults(set(&talk(), "tags", json!(["a", {}]))), ["tags[1] type"]);
    assert_eq!(faults(set(&talk(), "rooms.west", json!({}))), ["rooms.west.city required"]);
    assert_eq!(
        faults(set(&talk(), "venue", json!({"city": "Moss", "Zip": "1"}))),
        ["venue.Zip misspelled_field"]
    );
}

#[test]
fn a_path_that_leads_nowhere_says_where_it_ends() {
    for (path, fault) in [
        ("speaker", "speaker unknown_field"),
        ("question_time", "question_time misspelled_field"),
        ("venue.street", "venue.street unknown_field"),
        ("backup.city", "backup unknown_field"),
        ("tags[2]", "tags[2] unknown_field"),
        ("title.length", "title unknown_field"),
        ("rooms.west.city", "rooms.west unknown_field"),
        ("venue..city", "syntax"),
        ("tags[-1]", "syntax"),
    ] {
        assert_eq!(faults(set(&talk(), path, "x")), [fault]);
    }
}

#[test]
fn a_path_leads_into_the_stored_variant_as_it_is_written() {
    assert_eq!(set(&External::STORED, "rect.width", 9), Ok(External::Rect { width: 9, height: 3 }));
    assert_eq!(set(&Internal::STORED, "width", 9), Ok(Internal::Rect { width: 9, height: 3 }));
    assert_eq!(set(&Adjacent::STORED, "data.width", 9), Ok(Adjacent::Rect { width: 9, height: 3 }));
    assert_eq!(set(&Untagged::STORED, "width", 9), Ok(Untagged::Rect { width: 9, height: 3 }));
    assert_eq!(faults(set(&Internal::STORED, "radius", 9)), ["radius unknown_field"]);
    assert_eq!(Adjacent::STORED.get_attr("data.height"), Some(input!(3)));
}

#[test]
fn an_enum_field_takes_a_whole_variant() {
    let shapes = vec![Internal::STORED];
    assert_eq!(set(&shapes, "[0]", json!({"type": "dot"})), Ok(vec![Internal::Dot]));
    assert_eq!(set(&vec![External::STORED], "[0]", "dot"), Ok(vec![External::Dot]));
}

#[test]
fn a_path_leads_into_flattened_fields_and_free_json() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Stand {
        #[attr(flatten)]
        venue: Venue,
        #[attr(flatten)]
        rest: BTreeMap<String, serde_json::Value>,
    }
    let mut stand = Stand::parse(r#"{"city":"Oslo","notes":{"list":[1,2]}}"#).unwrap();
    for path in ["seats", "notes.list[1]", "notes.new", "other"] {
        stand = set(&stand, path, 7).unwrap();
        assert_eq!(stand.get_attr(path), Some(input!(7)));
    }
    assert_eq!(
        stand.to_json(),
        json!({"city": "Oslo", "seats": 7, "notes": {"list": [1, 7], "new": 7}, "other": 7})
    );
}

#[test]
fn get_attr_gives_what_is_stored() {
    assert_eq!(talk().get_attr("questionTime"), Some(input!(10)));
    assert_eq!(talk().get_attr("stops[0].zip"), Some(input!("08001")));
    assert_eq!(talk().get_attr("rooms.east"), Some(input!({"city": "Bergen", "seats": 5})));
    let room = |room| Talk { room, ..talk() }.get_attr("room");
    assert_eq!(
        [Field::Null, Field::Undefined, Field::Missing].map(room),
        [Some(Input::Null), Some(Input::Undefined), None]
    );
}

#[test]
fn get_attr_gives_nothing_for_a_secret_or_a_path_that_leads_nowhere() {
    for path in ["pin", "backup.city", "tags[2]", "title.length", "speaker", "venue..city"] {
        assert_eq!(talk().get_attr(path), None, "{path}");
    }
}

#[test]
fn null_does_not_become_zero_in_place_of_a_default() {
    #[derive(Attributes, Debug)]
    struct Member {
        #[attr(default = 18)]
        age: u8,
        scores: Vec<u8>,
    }
    let mut member = Member::parse(r#"{"scores": []}"#).unwrap();
    assert_eq!(faults(member.set_attr("age", None::<u8>)), ["age null"]);
    member.set_attr("scores", [1, 2]).unwrap();
    assert_eq!(member.to_json_string(), r#"{"age":18,"scores":[1,2]}"#);
}
