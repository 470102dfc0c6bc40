//! What trips the users of other libraries.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use nullable_core::{Attributes, Error, Field};
use serde_json::{Value, json};

use crate::outcome::{errors, found};
use crate::support::NONE;

#[derive(Attributes)]
struct User {
    #[attr(required, max_length = 10)]
    name: Field<String>,
    age: u8,
    #[attr(email)]
    email: String,
}

#[test]
fn a_missing_key_a_wrong_type_and_a_broken_rule_come_in_one_list() {
    let user = json!({"age": "x", "email": "no"});
    assert_eq!(found::<User>(user.clone()), ["name required", "age type", "email email"]);
    let input = json!({"a": [{"name": "Ada", "age": 1, "email": "no"}, user], "b": 1});
    let expected = ["a[0].email email", "a[1].name required", "a[1].age type", "a[1].email email", "b type"];
    assert_eq!(found::<BTreeMap<String, Vec<User>>>(input), expected);
}

#[test]
fn ten_japanese_characters_are_ten() {
    let user = |name: &str| json!({"name": name, "age": 1, "email": "a@b.co"});
    assert_eq!(found::<User>(user("あいうえおかきくけこ")), NONE);
    assert_eq!(found::<User>(user("あいうえおかきくけこさ")), ["name max_length"]);
}

#[test]
fn a_collection_and_its_items_both_report() {
    #[derive(Attributes)]
    struct Bags {
        #[attr(max_length = 1, each(max = 9))]
        list: Vec<u8>,
        #[attr(max_length = 1, each(max = 9))]
        set: BTreeSet<u8>,
        #[attr(max_length = 1, each(max = 9))]
        map: BTreeMap<u8, u8>,
    }
    for (item, code) in [(json!(10), "max"), (json!("x"), "type")] {
        let input = json!({"list": [1, item], "set": [1, item], "map": {"0": 1, "1": item}});
        let expected = [("list", "[1]"), ("set", "[1]"), ("map", ".1")]
            .map(|(name, item)| [format!("{name} max_length"), format!("{name}{item} {code}")]);
        assert_eq!(found::<Bags>(input), expected.concat());
    }
}

#[test]
fn a_repeat_and_a_broken_item_both_report() {
    #[derive(Attributes)]
    struct Bags {
        #[attr(unique, each(max = 9))]
        list: Vec<u8>,
        #[attr(each(max = 9))]
        set: BTreeSet<u8>,
    }
    let input = json!({"list": [1, 1, 10], "set": [1, 1, 10]});
    assert_eq!(found::<Bags>(input), ["list unique", "list[2] max", "set unique", "set[2] max"]);
}

fn closed<T>(_: &T) -> Result<(), Error> {
    Err(Error::new("closed", "is closed"))
}

#[test]
fn a_field_rule_and_the_checks_around_it_all_report() {
    #[derive(Attributes)]
    #[attr(check = closed)]
    struct Inner {
        #[attr(required)]
        a: Option<u8>,
        #[attr(max = 1)]
        b: u8,
    }
    #[derive(Attributes)]
    #[attr(check = closed)]
    struct Outer {
        #[attr(check = closed)]
        inner: Inner,
    }
    let mut faults = found::<Outer>(json!({"inner": {"b": 2}}));
    faults.sort();
    assert_eq!(faults, ["closed", "inner closed", "inner closed", "inner.a required", "inner.b max"]);
}

#[test]
fn every_kind_of_error_has_the_wire_name() {
    #[derive(Attributes)]
    #[attr(rename_all = "camelCase", check = |_| closed(&()).map_err(|error| error.at("home_town")))]
    struct Address {
        post_code: String,
        #[attr(required_if = |post_code| post_code.is_empty())]
        home_town: Option<String>,
    }
    #[derive(Attributes)]
    #[attr(rename_all = "kebab-case")]
    struct Parcel {
        ship_to: Vec<Address>,
    }
    let expected = [
        "ship-to[0].postCode empty",
        "ship-to[0].homeTown required",
        "ship-to[0].homeTown closed",
        "ship-to[1].postCode required",
        "ship-to[1].homeTown type",
    ];
    assert_eq!(found::<Parcel>(json!({"ship-to": [{"postCode": ""}, {"homeTown": []}]})), expected);
}

#[test]
fn a_wrong_type_in_a_flattened_part_is_at_its_key() {
    #[derive(Attributes)]
    struct Paging {
        page: Option<u8>,
    }
    #[derive(Attributes)]
    struct Query<T> {
        #[attr(flatten)]
        paging: T,
    }
    for page in [json!("x"), json!([]), json!(-1)] {
        let input = json!({"page": page});
        assert_eq!(found::<Query<Paging>>(input.clone()), ["page type"]);
        assert_eq!(found::<Query<Option<Paging>>>(input.clone()), ["page type"]);
        assert_eq!(found::<Query<Field<Query<Option<Paging>>>>>(input), ["page type"]);
    }
}

#[derive(Attributes)]
#[attr(untagged)]
enum Credential {
    Pin(u16),
    Phrase(#[attr(min_length = 30)] String),
}

#[derive(Attributes)]
enum Plan {
    Free,
}

#[derive(Attributes)]
struct Signup {
    #[attr(min_length = 12, regex = "[A-Z]", email, uppercase, starts_with = "x", one_of = ["a"])]
    password: String,
    #[attr(equal = field(password))]
    confirmation: String,
    #[attr(max = 1, multiple_of = 2)]
    pin: u32,
    #[attr(less = field(pin))]
    second_pin: u32,
    #[attr(unique)]
    earlier: Vec<String>,
    small: u8,
    born: NaiveDate,
    plan: Plan,
    credential: Credential,
}

#[test]
fn no_error_holds_a_value_of_the_input() {
    let input: Value = json!({
        "password": "hunter2", "confirmation": "hunter3", "pin": 98_761, "second_pin": 98_763,
        "earlier": ["hunter4", "hunter4"], "small": 98_765, "born": "hunter5", "plan": "hunter6",
        "credential": "hunter7"
    });
    let errors = errors::<Signup>(input);
    assert_eq!(errors.len(), 15);
    for shown in
        [errors.to_string(), format!("{errors:?}"), format!("{errors:#?}"), json!(errors).to_string()]
    {
        assert!(!shown.contains("hunter") && !shown.contains("9876"), "{shown}");
    }
}
