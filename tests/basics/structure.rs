//! The examples of Structure's page on nullable attributes.

use chrono::{DateTime, Utc};
use nullable_core::{Attributes, Field, input};
use serde_json::json;

use crate::support::{NONE, faults};

/// The page declares `nickname` non-nullable, but shows the outcome of a nullable one.
#[derive(Attributes)]
struct Defaulted {
    #[attr(default = "first")]
    name: Field<String>,
    #[attr(nullable, default = "second")]
    nickname: Field<String>,
}

#[test]
fn null_takes_the_default_unless_the_field_is_nullable() {
    let user = Defaulted::new(input!({"name": null, "nickname": null})).unwrap();
    assert_eq!(user.attributes(), input!({"name": "first", "nickname": null}));
}

#[test]
fn undefined_takes_the_default_even_if_the_field_is_nullable() {
    let user = Defaulted::new(input!({"name": null, "nickname": undefined})).unwrap();
    assert_eq!(user.attributes(), input!({"name": "first", "nickname": "second"}));
}

#[test]
fn nullable_false_is_the_same_as_no_keyword() {
    #[derive(Attributes)]
    struct User {
        #[attr(nullable = false, required = false, default = "second")]
        nickname: Field<String>,
    }
    assert_eq!(User::new(input!({"nickname": null})).unwrap().attributes(), input!({"nickname": "second"}));
}

#[test]
fn only_non_nullable_fields_take_null_equivalents() {
    #[derive(Attributes)]
    #[attr(rename_all = "camelCase")]
    struct User {
        #[attr(nullable)]
        name: Field<String>,
        #[attr(empty)]
        nickname: Field<String>,
        age: Field<f64>,
        active: Field<bool>,
        created_at: Field<DateTime<Utc>>,
    }
    let nulls = input!({"name": null, "nickname": null, "age": null, "active": null, "createdAt": null});
    let user = User::new(nulls).unwrap();
    assert_eq!(
        user.attributes(),
        input!({"name": null, "nickname": "", "age": 0, "active": false, "createdAt": "1970-01-01T00:00:00Z"})
    );
    assert_eq!(faults(user.validate()), NONE);
}

/// What `validate` says of a model that has stored a null `name`.
fn faults_of_null_name<M: Attributes>() -> Vec<String> {
    let user = M::new(input!({"name": null})).unwrap();
    assert_eq!(user.attributes(), input!({"name": null}));
    faults(user.validate())
}

#[test]
fn a_nullable_field_holds_a_valid_null() {
    #[derive(Attributes)]
    struct User {
        #[attr(nullable)]
        name: Field<String>,
    }
    assert_eq!(faults_of_null_name::<User>(), NONE);
}

#[test]
fn a_required_field_holds_an_invalid_null() {
    #[derive(Attributes)]
    struct User {
        #[attr(required, nullable = false)]
        name: Field<String>,
    }
    assert_eq!(faults_of_null_name::<User>(), ["name required"]);
}

#[test]
fn a_required_nullable_field_holds_a_valid_null() {
    #[derive(Attributes)]
    struct User {
        #[attr(required, nullable = true)]
        name: Field<String>,
    }
    assert_eq!(faults_of_null_name::<User>(), NONE);
}

#[derive(Attributes)]
struct Bare {
    #[attr(nullable = false)]
    name: Field<String>,
    #[attr(nullable)]
    nickname: Field<String>,
}

#[test]
fn json_has_the_nullable_null_and_not_the_undefined() {
    let user = Bare::new(input!({"name": undefined, "nickname": null})).unwrap();
    assert_eq!(user.to_json(), json!({"nickname": null}));
}

#[test]
fn null_text_becomes_empty_and_so_is_invalid() {
    let user = Bare::new(input!({"name": null})).unwrap();
    assert_eq!(user.name.as_deref(), Field::Value(""));
    assert_eq!(faults(user.validate()), ["name empty"]);
}
