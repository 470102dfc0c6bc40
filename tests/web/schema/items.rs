//! The items of a list in a patch, which their `identity` may name.

use nullable_core::{Attributes, Error, schema};
use serde_json::json;

use super::laws::{explore, hold_for, validator};

#[derive(Attributes, Clone)]
pub struct Order {
    lines: Vec<Line>,
    gift: Option<Line>,
}

#[derive(Attributes, Clone)]
struct Line {
    #[attr(output_only, identity)]
    id: u8,
    #[attr(output_only)]
    shipped: u8,
    #[attr(read_only)]
    price: u8,
    #[attr(max = 9)]
    count: u8,
}

/// It has a line for each id, so that none names nothing.
fn order() -> Order {
    let line = |id| Line { id, shipped: 1, price: 5, count: 1 };
    Order { lines: (1..=u8::MAX).map(line).collect(), gift: Some(line(1)) }
}

#[test]
fn the_schema_and_the_server_agree_on_where_an_id_may_be_sent() {
    let schema = validator(&schema::patch::<Order>());
    for (patch, is_valid) in [
        (json!({"lines": [{"id": 2, "count": 3}, {"id": 1, "price": 5, "count": 1}]}), true),
        (json!({"lines": [{"price": 6, "count": 1}]}), true),
        (json!({"lines": [{"count": 1}]}), false),
        (json!({"lines": [{"id": 1}]}), false),
        (json!({"lines": [{"id": 1, "count": 10}]}), false),
        (json!({"lines": [{"id": "x", "count": 1}]}), false),
        (json!({"lines": [{"id": 1, "count": 1, "shipped": 2}]}), false),
        (json!({"gift": {"count": 2}}), true),
        (json!({"gift": {"id": 2}}), false),
    ] {
        assert_eq!([schema.is_valid(&patch), order().patched(&patch).is_ok()], [is_valid; 2], "{patch}");
    }
}

#[test]
fn an_item_with_no_id_needs_its_secrets_through_prefixes_and_aliases() {
    #[derive(Attributes, Clone)]
    struct Meta {
        #[attr(output_only, identity, alias = "key")]
        id: u8,
    }
    #[derive(Attributes, Clone)]
    struct Card {
        #[attr(flatten, prefix = "m_")]
        meta: Meta,
        #[attr(write_only, alias = "code")]
        pin: u8,
        #[attr(write_only)]
        number: u8,
    }
    let cards = vec![Card { meta: Meta { id: 1 }, pin: 1, number: 1 }];
    let schema = validator(&schema::patch::<Vec<Card>>());
    for (patch, is_valid) in [
        (json!([{"m_id": 1}]), true),
        (json!([{"m_key": 1, "pin": 2}]), true),
        (json!([{"code": 2, "number": 2}]), true),
        (json!([{"pin": 2}]), false),
        (json!([{"id": 1, "number": 2}]), false),
    ] {
        assert_eq!([schema.is_valid(&patch), cards.patched(&patch).is_ok()], [is_valid; 2], "{patch}");
    }
}

#[test]
fn a_new_model_takes_no_id() {
    let sent = json!({"lines": [{"id": 1, "price": 5, "count": 1}]});
    assert!(!validator(&schema::input::<Order>()).is_valid(&sent));
    assert_eq!(Order::parse(&sent).err().unwrap().first().path(), "lines[0].id");
    hold_for::<Order>(&json!([{"lines": []}, {"lines": [{"price": 5, "count": 1}], "gift": null}]));
}

/// A schema cannot know the stored lines: which ids they have, and at what price. Nor can it see a repeated id.
#[test]
fn a_patch_that_the_schema_accepts_fails_only_for_its_ids_or_prices() {
    let order = order();
    let samples = json!([
        {"lines": [{"id": 2, "count": 3}]},
        {"lines": [{"price": 5, "count": 9}, {"id": 1, "price": 5, "count": 1}]},
        {"lines": [], "gift": {"count": 2}},
    ]);
    let is_at = |error: &Error, end: &str| error.path().to_string().ends_with(end);
    // An id of 0 is that of a line which has none yet, so it names no stored one.
    let names_no_line = |error: &Error| error.code() == "read_only" && is_at(error, "].id");
    let changes_price = |error: &Error| error.code() == "read_only" && is_at(error, "].price");
    explore(&schema::patch::<Order>(), &samples, |patch, fits| {
        let Some(errors) = order.patched(patch).err().filter(|_| fits) else { return };
        let is_excused = errors.iter().any(names_no_line)
            || errors.iter().all(|error| changes_price(error) || error.code() == "unique");
        assert!(is_excused, "the schema accepts {patch}, but: {errors}");
    });
}
