//! Which stored item of a list a sent one is.

use std::collections::BTreeSet;

use nullable_core::{Attributes, Form, Options};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::support::faults;
use crate::{IGNORING, TRUSTED, after, shown, stored};

models! {
    struct Plain {
        #[attr(output_only)]
        id: u8,
        #[attr(write_only)]
        code: Option<String>,
        #[attr(read_only)]
        price: u8,
        qty: u8,
    }

    #[derive(Eq, PartialOrd, Ord)]
    struct Line {
        #[attr(output_only, identity)]
        id: u8,
        #[attr(write_only)]
        code: Option<String>,
        #[attr(read_only)]
        price: u8,
        qty: u8,
        note: Option<String>,
    }

    struct Order { lines: Vec<Line> }
}

const LINES: &str =
    r#"[{"id":1,"code":"a","price":5,"qty":1},{"id":2,"code":"b","price":6,"qty":1,"note":"n"}]"#;

fn order() -> Order {
    Order { lines: stored(LINES) }
}

#[test]
fn an_item_that_comes_as_it_is_written_is_that_item() {
    let lines: Vec<Plain> =
        stored(r#"[{"id":1,"code":"a","price":5,"qty":1},{"id":2,"code":"b","price":5,"qty":1}]"#);
    assert_eq!(lines.patched_with(lines.to_json(), IGNORING).as_ref(), Ok(&lines));
    let ids = |sent: &str| {
        lines.patched_with(sent, IGNORING).unwrap().iter().map(|line| line.id).collect::<Vec<_>>()
    };
    assert_eq!(ids(r#"[{"qty": 1, "price": 5, "id": 2}]"#), [2]);
    assert_eq!(
        ids(r#"[{"price": 5, "qty": 1}, {"id": 1, "price": 5, "qty": 1}, {"price": 5, "qty": 1}]"#),
        [2, 1, 0]
    );
    assert_eq!(ids(r#"[{"id": 1, "price": 5, "qty": 2}]"#), [0], "an edited one needs an identity");
    assert_eq!(faults(lines.patched(lines.to_json())), ["[0].id read_only", "[1].id read_only"]);
}

#[test]
fn an_identity_names_an_item_wherever_it_moves() {
    let sent = json!({"lines": [{"price": 9, "qty": 1}, {"id": "2", "qty": 3}, {"id": 1, "price": 5, "qty": 1, "code": "c"}]});
    let expected = r#"{"lines":[{"id":0,"price":9,"qty":1},{"id":2,"code":"b","price":6,"qty":3},{"id":1,"code":"c","price":5,"qty":1}]}"#;
    for options in [Options::new(), IGNORING, Options::new().replacing()] {
        assert_eq!(after(&order(), &sent, options), expected);
    }
    let form = "lines[0][id]=&lines[0][price]=9&lines[0][qty]=1&lines[3][id]=2&lines[3][qty]=3&lines[3][code]=&lines[4][id]=1&lines[4][qty]=1&lines[4][code]=c&lines[5][id]=";
    assert_eq!(after(&order(), Form::urlencoded(form), Options::new().replacing()), expected);
}

#[test]
fn a_named_item_keeps_its_protected_values() {
    let patch = |line| after(&order(), json!({"lines": line}), IGNORING);
    assert_eq!(patch(json!([{"id": 1, "price": 1, "qty": 1}])), "lines[0].price read_only");
    assert_eq!(patch(json!([{"id": 3, "price": 1, "qty": 1}])), "lines[0].id unknown_field");
    assert_eq!(patch(json!([{"id": "x", "price": 1, "qty": 1}])), "lines[0].id unknown_field");
    assert_eq!(patch(json!([{"id": 1, "qty": 1}, {"id": 1, "qty": 2}])), "lines unique");
    assert_eq!(patch(json!([{"id": 1}])), "lines[0].qty required");
    assert_eq!(
        faults(Order::parse(json!({"lines": [{"id": 1, "price": 1, "qty": 1}]}))),
        ["lines[0].id read_only"]
    );
    let imported = after(&order(), json!({"lines": [{"id": 3, "price": 1, "qty": 1}]}), TRUSTED);
    assert_eq!(imported, r#"{"lines":[{"id":3,"price":1,"qty":1}]}"#);
}

#[test]
fn no_two_items_share_one_unless_they_have_none_yet() {
    let mut twice = order();
    twice.lines[1].id = 1;
    assert_eq!(
        twice.validate().unwrap_err().to_string(),
        "lines: must not repeat an item, but [1] repeats [0]"
    );
    let new = Order::parse(json!({"lines": [{"price": 1, "qty": 1, "code": "a"}, {"price": 2, "qty": 1}]}))
        .unwrap();
    assert_eq!(new.patched_with(new.to_json(), IGNORING).as_ref(), Ok(&new));
}

#[test]
fn a_clients_own_key_is_read_by_its_field() {
    models! {
        struct Stock {
            #[attr(identity, trim, to_uppercase)]
            sku: String,
            #[attr(identity)]
            size: u8,
            #[attr(read_only)]
            price: u8,
        }
    }
    let stock: Vec<Stock> = stored(r#"[{"sku": "AB", "size": 1, "price": 5}]"#);
    assert_eq!(shown(stock.patched(r#"[{"size": "1", "sku": " ab ", "price": 1}]"#)), "[0].price read_only");
    assert_eq!(
        shown(stock.patched(r#"[{"sku": "ab", "size": 2, "price": 1}]"#)),
        r#"[{"sku":"AB","size":2,"price":1}]"#
    );
    assert_eq!(
        faults(Vec::<Stock>::parse(
            r#"[{"sku": "a", "size": 1, "price": 1}, {"sku": "A", "size": 1, "price": 2}]"#
        )),
        ["unique"]
    );
}

#[test]
fn it_works_in_sets_parts_variants_and_other_items() {
    models! {
        struct Meta { #[attr(output_only, identity, alias = "key")] id: u8, #[attr(output_only)] by: u8 }
        #[attr(tag = "type")]
        enum Block {
            Text { #[attr(flatten, prefix = "m_")] meta: Meta, text: String },
            Group { #[attr(flatten, prefix = "m_")] meta: Meta, lines: BTreeSet<Line> },
        }
        enum External {
            A { #[attr(output_only, identity)] id: u8, a: u8 },
            B { #[attr(output_only, identity)] id: u8, b: u8 },
        }
        #[derive(Serialize, Deserialize)]
        #[attr(like_serde)]
        #[serde(untagged)]
        enum Adopted {
            A { #[attr(output_only, identity)] id: u8, a: u8 },
            B { #[attr(output_only, identity)] id: u8, b: u8 },
        }
    }
    let patch = Options::new();
    let blocks: Vec<Block> = stored(&format!(
        r#"[{{"type":"Text","m_id":1,"m_by":3,"text":"t"}},{{"type":"Group","m_id":2,"m_by":4,"lines":{LINES}}}]"#
    ));
    let sent = r#"[{"type": "Group", "m_key": 2, "lines": [{"id": 2, "qty": 9}]}, {"type": "Group", "m_id": 1, "lines": []}]"#;
    assert_eq!(
        after(&blocks, sent, patch),
        r#"[{"type":"Group","m_id":2,"m_by":4,"lines":[{"id":2,"code":"b","price":6,"qty":9}]},{"type":"Group","m_id":1,"m_by":3,"lines":[]}]"#
    );
    let external = vec![External::A { id: 1, a: 1 }];
    assert_eq!(external.patched(r#"[{"B": {"id": 1, "b": 2}}]"#), Ok(vec![External::B { id: 1, b: 2 }]));
    let adopted = vec![Adopted::A { id: 1, a: 1 }, Adopted::A { id: 2, a: 1 }];
    assert_eq!(
        after(&adopted, r#"[{"id": 2, "b": 2}, {"id": 1, "a": 3}]"#, patch),
        r#"[{"id":2,"b":2},{"id":1,"a":3}]"#
    );
}

#[test]
fn the_identity_of_a_model_in_an_item_names_nothing() {
    models! {
        struct Item { #[attr(output_only, identity)] id: u8, line: Line }
    }
    let items = vec![Item { id: 1, line: order().lines.remove(0) }];
    assert_eq!(
        faults(items.patched(r#"[{"id": 1, "line": {"id": 2, "qty": 1}}]"#)),
        ["[0].line.id read_only"]
    );
}

#[test]
fn a_difference_names_its_items_and_needs_no_trust() {
    let mut after = order();
    after.lines.reverse();
    after.lines[0].qty = 4;
    assert_eq!(order().patched(order().patch_to(&after)), Ok(after));
}

#[test]
fn the_id_0_names_an_item_if_only_one_has_it() {
    let line =
        |qty, code: Option<&str>| Line { id: 0, code: code.map(String::from), price: 5, qty, note: None };
    let one = vec![line(1, Some("a"))];
    let edited = r#"{"id":0,"price":5,"qty":2}"#;
    assert_eq!(one.patched(format!("[{edited}]")), Ok(vec![line(2, Some("a"))]));
    assert_eq!(
        faults(one.patched_with(r#"[{"id":0,"price":9,"qty":2}]"#, IGNORING)),
        ["[0].price read_only"]
    );
    let beside_it = format!(r#"[{edited},{{"id":0,"price":5,"qty":1}}]"#);
    assert_eq!(one.patched_with(beside_it, IGNORING), Ok(vec![line(2, None), line(1, Some("a"))]));

    let two = vec![line(1, Some("a")), line(3, Some("b"))];
    assert_eq!(two.patched_with(format!("[{edited}]"), IGNORING), Ok(vec![line(2, None)]));
}

#[test]
fn a_difference_names_the_stored_item_whose_id_is_0() {
    models! {
        struct Address {
            #[attr(output_only, identity)]
            id: u8,
            #[attr(output_only)]
            verified: bool,
            city: String,
        }
    }
    let before = vec![Address { id: 0, verified: true, city: "A".into() }];
    let after = before.patched(r#"[{"city":"N"},{"id":0,"city":"B"}]"#).unwrap();
    assert_eq!(before.patch_to(&after).to_string(), r#"[{"city":"N"},{"id":0,"city":"B"}]"#);
}
