//! What the patch between two models holds. `tests/proof` shows that it leads from one to the other.

use std::collections::{BTreeMap, HashSet};

use nullable_core::{Attributes, Field};

use crate::support::faults;
use crate::{TRUSTED, stored};

models! {
    struct Item {
        #[attr(output_only)]
        id: u32,
        count: u8,
        #[attr(computed = |count| *count > 1)]
        many: bool,
    }

    #[attr(tag = "type")]
    enum Pet {
        Cat { name: String, lives: u8 },
        Dog { name: String },
    }

    struct Home {
        #[attr(read_only)]
        owner: Option<u8>,
        #[attr(write_only)]
        code: Option<String>,
        #[attr(nullable)]
        note: Field<String>,
        #[attr(default, omit_default)]
        floor: u8,
        item: Option<Item>,
        items: Option<Vec<Item>>,
        keys: Option<HashSet<u8>>,
        rooms: Option<BTreeMap<String, u8>>,
        #[attr(flatten, prefix = "pet_")]
        pet: Option<Pet>,
    }
}

#[track_caller]
fn between(before: &str, after: &str) -> String {
    stored::<Home>(before).patch_to(&stored(after)).to_string()
}

#[test]
fn it_has_only_what_differs() {
    let same = r#"{"note":"a","keys":[1,2,3,4,5,6],"items":[{"id":1,"count":2}]}"#;
    assert_eq!(between(same, same), "{}");
    assert_eq!(between(r#"{"floor":2,"note":"a"}"#, r#"{"note":null}"#), r#"{"note":null,"floor":0}"#);
    assert_eq!(
        between(r#"{"rooms":{"a":1,"b":2,"c":3}}"#, r#"{"rooms":{"a":1,"b":5}}"#),
        r#"{"rooms":{"b":5,"c":null}}"#
    );
    assert_eq!(between(r#"{"rooms":{}}"#, "{}"), r#"{"rooms":null}"#);
    assert_eq!(between("{}", r#"{"rooms":{}}"#), r#"{"rooms":{}}"#);
    assert_eq!(vec![Pet::Dog { name: "a".into() }].patch_to(&Vec::new()).to_string(), "[]");
}

#[test]
fn another_variant_comes_whole() {
    let cat = r#"{"note":"a","pet_type":"Cat","pet_name":"Tom","pet_lives":9}"#;
    assert_eq!(between(cat, &cat.replace('9', "8")), r#"{"pet_lives":8}"#);
    let dog = r#"{"note":"a","pet_type":"Dog","pet_name":"Tom"}"#;
    assert_eq!(between(cat, dog), r#"{"pet_type":"Dog","pet_name":"Tom","pet_lives":null}"#);
}

#[test]
fn it_has_no_secret_and_nothing_computed() {
    assert_eq!(between(r#"{"code":"a"}"#, r#"{"code":"b"}"#), "{}");
    assert_eq!(
        between(r#"{"item":{"id":1,"count":1}}"#, r#"{"item":{"id":1,"count":2}}"#),
        r#"{"item":{"count":2}}"#
    );
}

#[test]
fn an_output_only_value_is_there_only_where_it_would_not_come_anyway() {
    assert_eq!(
        between("{}", r#"{"items":[{"id":0,"count":1},{"id":4,"count":1}]}"#),
        r#"{"items":[{"count":1},{"id":4,"count":1}]}"#
    );
    let [before, after] =
        [r#"{"item":{"id":1,"count":1}}"#, r#"{"item":{"id":0,"count":1}}"#].map(stored::<Home>);
    assert_eq!(faults(before.patched(before.patch_to(&after))), ["item.id read_only"]);
    assert_eq!(before.patched_with(before.patch_to(&after), TRUSTED), Ok(after));
}

#[test]
fn a_change_of_a_read_only_field_is_said_and_then_refused() {
    let [before, after] = [r#"{"owner":1}"#, r#"{"owner":2}"#].map(stored::<Home>);
    assert_eq!(faults(before.patched(before.patch_to(&after))), ["owner read_only"]);
}

#[track_caller]
fn leads<T: Attributes + Clone + std::fmt::Debug>(before: T, after: T) {
    let patch = before.patch_to(&after);
    assert_eq!(format!("{:?}", before.patched(patch.to_string())), format!("Ok({after:?})"), "{patch}");
}

#[cfg(feature = "indexmap")]
#[test]
fn it_has_a_set_in_its_new_order() {
    models! {
        struct Queue { ids: indexmap::IndexSet<u8> }
    }
    let (before, after) = (Queue { ids: [1, 2].into() }, Queue { ids: [2, 1].into() });
    assert_eq!(before.changed_paths(&after), ["ids"]);
    leads(before, after);
}

#[cfg(feature = "multipart")]
#[test]
fn it_has_all_of_a_file() {
    models! {
        struct Avatar { file: nullable_core::Upload }
    }
    let avatar = |byte| Avatar { file: nullable_core::Upload::new("a.png", "image/png", [byte]) };
    assert_eq!(avatar(1).patched(avatar(1).patch_to(&avatar(2))), Ok(avatar(2)));
    assert_eq!(avatar(1).patch_to(&avatar(1)).to_string(), "{}");
}

#[test]
fn it_leads_to_a_float_and_to_a_variant_with_fewer_keys() {
    models! {
        struct Any { value: serde_json::Value }
        #[attr(untagged)]
        enum Shape { Square { side: u8 }, Box { side: u8, depth: u8 } }
    }
    leads(
        Any { value: serde_json::json!({"a": [1], "b": 1}) },
        Any { value: serde_json::json!({"a": [1.0], "b": 1.0}) },
    );
    leads(Shape::Box { side: 1, depth: 2 }, Shape::Square { side: 1 });
}
