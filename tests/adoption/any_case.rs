//! `any_case`.

use std::collections::BTreeMap;

use nullable_core::Attributes;

use crate::support::faults;
use crate::{patched, rewritten};

models! {
    #[attr(any_case, unknown = deny)]
    struct User {
        #[attr(min_length = 2)]
        user_name: String,
        #[attr(alias = "years")]
        age: Option<u8>,
        role: Option<Role>,
    }

    #[attr(any_case)]
    enum Role { SiteAdmin, Guest { valid_for: u8 } }

    #[attr(any_case, tag = "type")]
    enum Shape { Dot, Line { length: u8 }, #[attr(other)] Other(String) }

    struct Flat { #[attr(flatten)] shape: Shape, #[attr(flatten)] rest: BTreeMap<String, u8> }
}

#[test]
fn keys_and_names_are_read_in_any_case_and_written_as_declared() {
    assert_eq!(
        rewritten::<User>(r#"{"UserName":"Ada","YEARS":1,"Role":"site-admin"}"#),
        r#"{"user_name":"Ada","age":1,"role":"SiteAdmin"}"#
    );
    assert_eq!(rewritten::<Role>(r#"{"GUEST":{"validFor":1}}"#), r#"{"Guest":{"valid_for":1}}"#);
    assert_eq!(
        rewritten::<Flat>(r#"{"LENGTH":1,"Type":"line","A":2}"#),
        r#"{"type":"Line","length":1,"A":2}"#
    );
}

#[test]
fn errors_have_the_spelling_that_was_sent() {
    assert_eq!(
        faults(User::parse(r#"{"USER-NAME":"A","Age":[],"nick":1}"#)),
        ["USER-NAME min_length", "Age type", "nick unknown_field"]
    );
}

#[test]
fn two_spellings_of_one_key_are_a_repeat() {
    assert_eq!(faults(User::parse(r#"{"user_name":"Ada","userName":"Bob"}"#)), ["userName duplicate_field"]);
}

#[test]
fn patches_and_paths_take_any_case() {
    assert_eq!(patched::<User>(r#"{"user_name":"Ada"}"#, r#"{"AGE":2}"#), r#"{"user_name":"Ada","age":2}"#);
    let mut user = User::parse(r#"{"user_name":"Ada"}"#).unwrap();
    user.set_attr("userName", "Bob").unwrap();
    assert_eq!(user.user_name, "Bob");
}

#[test]
fn nothing_else_may_hold_another_spelling() {
    let flat = Flat { shape: Shape::Line { length: 1 }, rest: BTreeMap::from([("LENGTH".into(), 2)]) };
    assert_eq!(faults(flat.validate()), ["LENGTH duplicate_field"]);
    assert_eq!(faults(Shape::Other("DOT".into()).validate()), ["type variant"]);
}
