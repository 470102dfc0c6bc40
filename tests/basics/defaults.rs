//! `default`, `missing`, `blank_as_missing` and `fallback`.

use std::sync::atomic::{AtomicU32, Ordering};

use nullable_core::{Attributes, Field, input};

use crate::support::{NONE, faults};
use crate::trial::One;

#[test]
fn a_default_is_any_expression_or_a_state() {
    const PORT: u16 = 8000;
    #[derive(Attributes)]
    struct Model {
        #[attr(default = PORT + 80)]
        sum: u16,
        #[attr(default = "text")]
        text: String,
        #[attr(default = -1)]
        float: f64,
        #[attr(default = vec![1, 2])]
        list: Vec<u8>,
        #[attr(default = One { v: true })]
        model: One<bool>,
        #[attr(default = Some(3))]
        option: Option<u8>,
        #[attr(default)]
        bare: u8,
        #[attr(default)]
        bare_option: Option<u8>,
        #[attr(nullable, default = null)]
        null: Field<u8>,
        #[attr(default = undefined)]
        undefined: Field<u8>,
    }
    let model = Model::parse("{}").unwrap();
    let expected = input!({
        "sum": 8080, "text": "text", "float": -1, "list": [1, 2], "model": {"v": true}, "option": 3,
        "bare": 0, "null": null, "undefined": undefined,
    });
    assert_eq!(model.attributes(), expected);
    assert_eq!(faults(model.validate()), NONE);
}

#[test]
fn a_default_is_evaluated_each_time_it_is_needed_and_only_then() {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    #[derive(Attributes)]
    struct Ticket {
        #[attr(default = NEXT.fetch_add(1, Ordering::Relaxed))]
        id: u32,
    }
    let tickets = Vec::<Ticket>::parse(r#"[{}, {"id": 50}, {"id": null}]"#).unwrap();
    tickets.validate().unwrap();
    assert_eq!(tickets.to_json_string(), r#"[{"id":1},{"id":50},{"id":2}]"#);
    assert_eq!(faults(Ticket::parse(r#"{"id": []}"#)), ["id type"]);
    Ticket::partial_cstruct("{}").unwrap();
    assert_eq!(NEXT.load(Ordering::Relaxed), 3);
}

#[test]
fn a_default_is_held_to_the_rules() {
    #[derive(Attributes)]
    struct Model {
        #[attr(default = 0, min = 1)]
        v: u8,
    }
    assert_eq!(faults(Model::parse("{}")), ["v min"]);
}

#[derive(Attributes)]
struct Bill {
    #[attr(default = |net, tax| net + tax)]
    total: u32,
    #[attr(default = |net| 1000 / net)]
    tax: u32,
    net: u32,
}

#[test]
fn dependent_defaults_chain_in_any_declaration_order() {
    let total = |text| Bill::parse(text).unwrap().total;
    assert_eq!(total(r#"{"net": "100"}"#), 110);
    assert_eq!(total(r#"{"total": null, "tax": 1, "net": 100}"#), 101);
}

#[test]
fn a_dependent_default_is_not_run_when_the_value_is_given() {
    assert_eq!(Bill::parse(r#"{"net": 0, "tax": 5}"#).unwrap().total, 5);
}

#[test]
fn a_failed_sibling_stops_the_closure_and_adds_no_error() {
    assert_eq!(faults(Bill::parse(r#"{"net": "x"}"#)), ["net type"]);
    assert_eq!(faults(Bill::new("{}")), ["net required"]);
}

#[test]
fn a_dependent_default_sees_the_state_of_its_sibling() {
    #[derive(Attributes)]
    struct Model {
        #[attr(nullable)]
        room: Field<u8>,
        #[attr(default = |room| room.is_null())]
        online: bool,
    }
    assert_eq!(["{}", r#"{"room": null}"#].map(|text| Model::parse(text).unwrap().online), [false, true]);
}

#[derive(Attributes)]
struct Unchecked {
    #[attr(missing = "n/a", to_uppercase, min_length = 4)]
    code: String,
    #[attr(missing = drop)]
    dropped: Field<u8>,
}

#[test]
fn a_missing_value_skips_transforms_and_rules() {
    let model = Unchecked::parse(input!({"dropped": undefined})).unwrap();
    assert_eq!(model.attributes(), input!({"code": "n/a"}));
    assert_eq!(faults(model.validate()), NONE);
}

#[test]
fn a_supplied_value_beside_a_missing_value_is_transformed_and_checked() {
    assert_eq!(Unchecked::parse(r#"{"code": "abcd"}"#).unwrap().code, "ABCD");
    assert_eq!(faults(Unchecked::new(r#"{"code": "abc"}"#).unwrap().validate()), ["code min_length"]);
}

#[test]
fn only_parse_can_tell_a_supplied_value_from_an_equal_missing_value() {
    #[derive(Attributes)]
    struct Model {
        #[attr(missing = -1, min = 0)]
        v: i8,
    }
    assert_eq!(faults(Model::parse(r#"{"v": -1}"#)), ["v min"]);
    assert_eq!(faults(Vec::<Model>::parse(r#"[{}, {"v": -1}, {}]"#)), ["[1].v min"]);
    assert_eq!(faults(Model::new(r#"{"v": -1}"#).unwrap().validate()), NONE);
}

#[test]
fn blank_as_missing_on_a_field_leaves_the_others_alone() {
    #[derive(Attributes)]
    struct Model {
        #[attr(blank_as_missing, default = 5)]
        marked: u8,
        other: Option<u8>,
    }
    assert_eq!(Model::parse(r#"{"marked": ""}"#).unwrap().marked, 5);
    assert_eq!(faults(Model::parse(r#"{"marked": "", "other": ""}"#)), ["other type"]);
}

#[test]
fn blank_as_missing_on_a_struct_covers_every_field() {
    #[derive(Attributes)]
    #[attr(blank_as_missing)]
    struct Model {
        name: String,
        age: Field<u8>,
    }
    assert_eq!(Model::parse(r#"{"name": " ", "age": ""}"#).unwrap().attributes(), input!({"name": " "}));
    assert_eq!(faults(Model::parse(r#"{"name": "", "age": ""}"#)), ["name required"]);
}

#[derive(Attributes)]
struct Paging {
    #[attr(fallback = 20, max = 100)]
    size: u8,
    #[attr(default, fallback = vec![9], each(min = 1))]
    pages: Vec<u8>,
    #[attr(default, max = 5)]
    depth: u8,
}

#[test]
fn a_fallback_replaces_a_wrong_type_or_a_broken_rule_in_new_as_in_parse() {
    for (size, expected) in [("7", 7), ("101", 20), ("300", 20), (r#""x""#, 20), (r#"{"a": [1]}"#, 20)] {
        let text = format!(r#"{{"size": {size}, "depth": 1}}"#);
        let sizes = [Paging::new(&text), Paging::parse(&text)].map(|paging| paging.unwrap().size);
        assert_eq!(sizes, [expected; 2], "{size}");
    }
}

#[test]
fn a_fallback_replaces_a_whole_list_for_one_bad_item() {
    assert_eq!(Paging::new(r#"{"pages": [1, 0], "size": 1}"#).unwrap().pages, [9]);
    assert_eq!(Paging::new(r#"{"pages": ["x", 1], "size": 1}"#).unwrap().pages, [9]);
}

#[test]
fn a_fallback_swallows_no_other_error() {
    assert_eq!(faults(Paging::parse(r#"{"size": "x", "depth": 6}"#)), ["depth max"]);
    assert_eq!(faults(Paging::parse(r#"{"size": [1,]}"#)), ["syntax"]);
    assert_eq!(faults(Paging::parse("{}")), ["size required"]);
}

#[test]
fn a_fallback_covers_a_null_that_would_be_an_error_but_not_a_missing_key() {
    #[derive(Attributes, Debug)]
    struct Theme {
        #[attr(fallback = "light")]
        name: String,
        #[attr(required, fallback = 12)]
        size: u8,
    }
    let theme = Theme::parse(r#"{"name": null, "size": null}"#).unwrap();
    assert_eq!((theme.name.as_str(), theme.size), ("light", 12));
    assert_eq!(faults(Theme::parse("{}")), ["name required", "size required"]);
}
