//! JSON Merge Patch on structs, maps, lists and free JSON.

use std::collections::{BTreeMap, HashSet};

use nullable_core::{Attributes, Field, Form, Input, input};
use serde_json::{Value, json};

use crate::support::{NONE, faults};
use crate::talk::{Talk, Venue, talk, venue};

/// Appendix A of RFC 7396: the target, the patch, the result.
const RFC: [[&str; 3]; 15] = [
    [r#"{"a":"b"}"#, r#"{"a":"c"}"#, r#"{"a":"c"}"#],
    [r#"{"a":"b"}"#, r#"{"b":"c"}"#, r#"{"a":"b","b":"c"}"#],
    [r#"{"a":"b"}"#, r#"{"a":null}"#, "{}"],
    [r#"{"a":"b","b":"c"}"#, r#"{"a":null}"#, r#"{"b":"c"}"#],
    [r#"{"a":["b"]}"#, r#"{"a":"c"}"#, r#"{"a":"c"}"#],
    [r#"{"a":"c"}"#, r#"{"a":["b"]}"#, r#"{"a":["b"]}"#],
    [r#"{"a":{"b":"c"}}"#, r#"{"a":{"b":"d","c":null}}"#, r#"{"a":{"b":"d"}}"#],
    [r#"{"a":[{"b":"c"}]}"#, r#"{"a":[1]}"#, r#"{"a":[1]}"#],
    [r#"["a","b"]"#, r#"["c","d"]"#, r#"["c","d"]"#],
    [r#"{"a":"b"}"#, r#"["c"]"#, r#"["c"]"#],
    [r#"{"a":"foo"}"#, "null", "null"],
    [r#"{"a":"foo"}"#, r#""bar""#, r#""bar""#],
    [r#"{"e":null}"#, r#"{"a":1}"#, r#"{"e":null,"a":1}"#],
    ["[1,2]", r#"{"a":"b","c":null}"#, r#"{"a":"b"}"#],
    ["{}", r#"{"a":{"bb":{"ccc":null}}}"#, r#"{"a":{"bb":{}}}"#],
];

fn follows_the_rfc<T: Attributes + Clone>(rows: &[[&str; 3]], wrap: fn(&str) -> String) {
    for row in rows {
        let [target, patch, result] = row.map(wrap);
        let patched = T::parse(&target).unwrap().patched(&patch).unwrap();
        assert_eq!(patched.to_json(), result.parse::<Value>().unwrap(), "{target} with {patch}");
    }
}

#[test]
fn free_json_follows_every_example_of_the_rfc() {
    #[derive(Attributes, Clone)]
    struct Holder<T> {
        doc: T,
    }
    let wrap = |json: &str| format!(r#"{{"doc":{json}}}"#);
    follows_the_rfc::<Holder<Value>>(&RFC, wrap);
    follows_the_rfc::<Holder<Input>>(&RFC, wrap);
}

#[test]
fn a_typed_model_follows_each_example_of_the_rfc_whose_root_is_an_object() {
    #[derive(Attributes, Clone)]
    struct Doc {
        a: Option<Part>,
        b: Option<String>,
        bb: Option<BTreeMap<String, u8>>,
        c: Option<String>,
        #[attr(nullable)]
        e: Field<u8>,
    }
    #[derive(Attributes, Clone)]
    #[attr(untagged)]
    enum Part {
        Number(u8),
        Text(String),
        List(Vec<Part>),
        Doc(Box<Doc>),
    }
    follows_the_rfc::<Doc>(&[&RFC[..8], &[RFC[12], RFC[14]]].concat(), str::to_owned);
}

#[test]
fn an_empty_patch_changes_nothing_and_applies_no_default() {
    assert_eq!(talk().patched("{}"), Ok(talk()));
    assert_eq!(talk().patched(input!({"minutes": undefined, "venue": {}, "rooms": {}})), Ok(talk()));
}

#[test]
fn a_patch_is_coerced_and_transformed_from_every_source() {
    let expected = Ok(Talk { title: "Voids".into(), minutes: 60, question_time: 5, ..talk() });
    let patch = json!({"title": " Voids ", "minutes": "60", "qa": 5});
    assert_eq!(talk().patched(&patch), expected);
    assert_eq!(talk().patched(patch.to_string()), expected);
    assert_eq!(talk().patched(Input::from(patch)), expected);
    assert_eq!(talk().patched(Form::urlencoded("title=+Voids+&minutes=60&qa=5&room=")), expected);
}

#[test]
fn patch_changes_the_value_in_place() {
    let mut stored = talk();
    stored.patch(r#"{"room":null}"#).unwrap();
    assert_eq!(stored, Talk { room: Field::Null, ..talk() });
}

#[test]
fn a_nested_model_merges() {
    let patched = talk().patched(r#"{"venue":{"city":"Moss","zip":null}}"#);
    assert_eq!(patched, Ok(Talk { venue: venue("Moss", None, 20), ..talk() }));
}

#[test]
fn an_absent_model_is_built_whole_with_its_defaults() {
    let patched = talk().patched(r#"{"backup":{"city":"Moss","zip":null}}"#).unwrap();
    assert_eq!(patched.backup, Some(venue("Moss", None, 100)));
    assert_eq!(patched.patched(r#"{"backup":null}"#), Ok(talk()));
    assert_eq!(faults(talk().patched(r#"{"backup":{"seats":1}}"#)), ["backup.city required"]);
    assert_eq!(faults(talk().patched(r#"{"backup":{"city":null}}"#)), ["backup.city null"]);
}

#[test]
fn a_map_merges_gains_and_loses_keys() {
    let patched =
        talk().patched(r#"{"rooms":{"east":{"seats":6},"west":{"city":"Moss"},"gone":null}}"#).unwrap();
    let rooms = [("east".into(), venue("Bergen", None, 6)), ("west".into(), venue("Moss", None, 100))];
    assert_eq!(patched.rooms, rooms.into());
    assert_eq!(Vec::from_iter(patched.patched(r#"{"rooms":{"east":null}}"#).unwrap().rooms.keys()), ["west"]);
    assert_eq!(
        faults(talk().patched(r#"{"rooms":{"east":{},"east":null}}"#)),
        ["rooms.east duplicate_field"]
    );
}

#[test]
fn a_list_is_replaced_and_its_items_do_not_merge() {
    let patched = talk().patched(r#"{"tags":["NEW"],"stops":[{"city":"Moss"}]}"#);
    assert_eq!(
        patched,
        Ok(Talk { tags: vec!["new".into()], stops: vec![venue("Moss", None, 100)], ..talk() })
    );
    assert_eq!(talk().patched(r#"{"tags":[]}"#), Ok(Talk { tags: Vec::new(), ..talk() }));
    assert_eq!(faults(talk().patched(r#"{"stops":[{"seats":1}]}"#)), ["stops[0].city required"]);
}

#[test]
fn a_failed_patch_lists_every_fault_in_declaration_order_and_changes_nothing() {
    let mut stored = talk();
    let patch = r#"{"tags":[""],"venue":{"zip":"1","seats":[]},"room":"B","minutes":91,"title":null,"id":8}"#;
    let expected = [
        "id read_only",
        "title null",
        "minutes max",
        "venue.zip length",
        "venue.seats type",
        "tags[0] empty",
    ];
    assert_eq!(faults(stored.patch(patch)), expected);
    assert_eq!(faults(stored.patch(r#"{"room":"B","#)), ["syntax"]);
    assert_eq!(faults(stored.patch(r#"{"room":"B"} {}"#)), ["syntax"]);
    assert_eq!(faults(stored.patch("[]")), ["type"]);
    assert_eq!(faults(stored.patch("null")), ["type"]);
    assert_eq!(faults(stored.patch(r#"{"room":"B","room":"C"}"#)), ["room duplicate_field"]);
    assert_eq!(faults(stored.patch(r#"{"question_time":1}"#)), ["question_time misspelled_field"]);
    assert_eq!(stored, talk());
}

#[test]
fn the_whole_outcome_is_validated() {
    assert_eq!(faults(talk().patched(r#"{"minutes":5}"#)), ["questionTime too_long"]);
    assert_eq!(faults(talk().patched(r#"{"qa":50}"#)), ["qa too_long"]);
    let invalid = Talk { title: "x".into(), ..talk() };
    assert_eq!(faults(invalid.patched("{}")), ["title min_length"]);
    assert_eq!(invalid.patched(r#"{"title":"Nulls"}"#), Ok(talk()));
}

#[test]
fn a_check_across_fields_does_not_judge_a_patch_that_was_applied_in_part() {
    assert_eq!(faults(talk().patched(r#"{"minutes":5,"qa":"x"}"#)), ["qa type"]);
}

#[test]
fn a_read_only_field_may_be_restated_but_not_changed() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Ticket {
        #[attr(read_only)]
        venue: Venue,
        #[attr(read_only)]
        seats: HashSet<u8>,
        #[attr(read_only)]
        owner: Option<String>,
    }
    let ticket = Ticket { venue: venue("Oslo", None, 1), seats: (0..40).collect(), owner: None };
    let restated = json!({"venue": {"city": "Oslo"}, "seats": Vec::from_iter(0..40), "owner": null});
    assert_eq!(ticket.patched(restated).as_ref(), Ok(&ticket));
    assert_eq!(
        faults(ticket.patched(r#"{"venue":{"seats":2},"seats":"x","owner":"me"}"#)),
        ["venue read_only", "seats read_only", "owner read_only"]
    );
    assert_eq!(faults(talk().patched(r#"{"id":"7"}"#)), NONE);
    assert_eq!(faults(talk().patched(r#"{"id":null}"#)), ["id read_only"]);
}

#[test]
fn a_read_only_field_of_a_nested_model_is_guarded() {
    let talks = BTreeMap::from([("first".to_owned(), talk())]);
    assert_eq!(faults(talks.patched(r#"{"first":{"id":8}}"#)), ["first.id read_only"]);
}

#[test]
fn what_was_written_can_be_sent_back_as_a_patch() {
    assert_eq!(talk().patched(talk().to_json()), Ok(talk()));
}

#[test]
fn flattened_fields_merge() {
    #[derive(Attributes, Debug, Clone)]
    struct Stand {
        name: String,
        #[attr(flatten)]
        venue: Option<Venue>,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }
    let stand = Stand::parse(r#"{"name":"n","x":1,"y":2}"#).unwrap();
    assert_eq!(faults(stand.patched(r#"{"seats":1,"z":"q"}"#)), ["city required", "z type"]);
    let stand = stand.patched(r#"{"city":"Oslo","seats":5,"x":null,"z":"3"}"#).unwrap();
    let stand = stand.patched(r#"{"zip":"00501"}"#).unwrap();
    assert_eq!(stand.to_json_string(), r#"{"name":"n","city":"Oslo","zip":"00501","seats":5,"y":2,"z":3}"#);
}

#[test]
fn a_transform_runs_on_what_the_patch_names_and_on_nothing_else() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    #[attr(transform = |sums: Self| Self { total: sums.left + sums.right, ..sums })]
    struct Sums {
        #[attr(transform = |n| n * 2)]
        left: u32,
        #[attr(transform = |n| n * 2)]
        right: u32,
        #[attr(default)]
        total: u32,
    }
    let sums = Sums::parse(r#"{"left":1,"right":1}"#).unwrap();
    assert_eq!(sums.patched(r#"{"left":5}"#), Ok(Sums { left: 10, right: 2, total: 12 }));
}

#[test]
fn a_patch_takes_no_fallback_and_recomputes_no_default() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Pages {
        #[attr(fallback = 1, max = 9)]
        first: u8,
        #[attr(default = |first| first + 1)]
        last: u8,
    }
    let pages = Pages { first: 2, last: 3 };
    assert_eq!(pages.patched(r#"{"first":5}"#), Ok(Pages { first: 5, last: 3 }));
    assert_eq!(faults(pages.patched(r#"{"first":"x","last":null}"#)), ["first type", "last null"]);
    assert_eq!(faults(pages.patched(r#"{"first":10}"#)), ["first max"]);
}

#[test]
fn boxes_and_newtypes_merge_and_tuples_are_replaced() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Hall(Venue);
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Site {
        boxed: Box<Venue>,
        hall: Hall,
        pair: (u8, Venue),
    }
    let site = |seats, last| Site {
        boxed: venue("A", None, seats).into(),
        hall: Hall(venue("B", None, seats)),
        pair: (1, venue("C", None, last)),
    };
    let patch = r#"{"boxed":{"seats":2},"hall":{"seats":2},"pair":[1,{"city":"C"}]}"#;
    assert_eq!(site(1, 1).patched(patch), Ok(site(2, 100)));
}

#[test]
fn null_removes_the_key_of_a_map_even_if_its_values_may_be_null() {
    #[derive(Attributes, Clone)]
    struct Scores {
        #[attr(min_length = 1)]
        by_year: BTreeMap<u16, Option<u8>>,
    }
    let scores = Scores { by_year: [(2023, None), (2024, Some(1))].into() };
    assert_eq!(scores.patched(r#"{"by_year":{"2024":null}}"#).unwrap().by_year, [(2023, None)].into());
    assert_eq!(faults(scores.patched(r#"{"by_year":{"2023":null,"2024":null}}"#)), ["by_year min_length"]);
    assert_eq!(faults(scores.patched(r#"{"by_year":{"next":1}}"#)), ["by_year.next type"]);
}

#[test]
fn a_form_as_a_patch_leaves_what_it_does_not_send() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Settings {
        public: bool,
        tags: Vec<u8>,
    }
    let settings = Settings { public: true, tags: vec![1] };
    assert_eq!(settings.patched(Form::urlencoded("")).as_ref(), Ok(&settings));
    let patched = settings.patched(Form::urlencoded("public=0&tags=2"));
    assert_eq!(patched, Ok(Settings { public: false, tags: vec![2] }));
}
