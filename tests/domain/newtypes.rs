//! A newtype's options, as the field that holds it meets them.

use nullable_core::{Attributes, Form, input};

use crate::support::faults;

#[derive(Attributes, Debug)]
struct PageSize(#[attr(default = 20)] u8);

#[derive(Attributes, Debug)]
struct Cursor(Option<u8>);

#[derive(Attributes, Debug)]
struct Remark(#[attr(empty)] String);

#[derive(Attributes, Debug)]
struct Name(String);

#[derive(Attributes, Debug)]
struct Query {
    size: PageSize,
    cursor: Cursor,
    unset: Option<PageSize>,
}

#[test]
fn its_default_serves_every_absent_state() {
    let expected = r#"{"size":20,"cursor":null}"#;
    for input in [input!({}), input!({"size": undefined, "cursor": undefined}), input!({"size": null})] {
        assert_eq!(Query::parse(input).unwrap().to_json_string(), expected);
    }
    assert_eq!(Query::parse("{}").unwrap().to_json_string(), expected);
    assert_eq!(Query::parse(Form::urlencoded("size=&cursor=")).unwrap().to_json_string(), expected);
}

#[test]
fn required_on_the_holder_wins_over_its_default() {
    #[derive(Attributes, Debug)]
    struct Strict {
        #[attr(required)]
        size: PageSize,
    }
    assert_eq!(faults(Strict::parse("{}")), ["size required"]);
}

#[test]
fn its_empty_decides_a_blank_input() {
    #[derive(Attributes, Debug)]
    struct Comment {
        remark: Remark,
        name: Name,
    }
    assert_eq!(Comment::parse(Form::urlencoded("remark=&name=a")).unwrap().remark.0, "");
    assert_eq!(faults(Comment::parse(Form::urlencoded("remark=&name="))), ["name required"]);
}
