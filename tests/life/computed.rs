//! A `computed` field follows its siblings.

use nullable_core::{Attributes, Form, Options};

use crate::support::faults;
use crate::{IGNORING, shown, stored};

models! {
    struct Line {
        #[attr(computed = |share| format!("{share} each"))]
        label: String,
        total: u32,
        #[attr(min = 1)]
        people: u32,
        #[attr(computed = |total, people| total / people, max = 100)]
        share: u32,
    }

    struct Bill {
        lines: Vec<Line>,
        #[attr(computed = |lines| lines.iter().map(|line| line.share).sum::<u32>())]
        sum: u32,
    }
}

const LINE: &str = r#"{"label":"5 each","total":10,"people":2,"share":5}"#;

#[test]
fn it_is_worked_out_and_never_taken_from_input() {
    assert_eq!(shown(Line::parse(r#"{"total":10,"people":2}"#)), LINE);
    assert_eq!(shown(Line::new(Form::urlencoded("people=2&total=10"))), LINE);
    assert_eq!(faults(Line::parse(LINE)), ["label read_only", "share read_only"]);
    let stale = LINE.replace('5', "6");
    assert_eq!(shown(Line::parse_with(&stale, IGNORING)), LINE);
    assert_eq!(stored::<Line>(&stale).to_json_string(), LINE);
}

#[test]
fn it_follows_a_patch_and_an_assignment_at_any_depth() {
    let mut bill: Bill = stored(&format!(r#"{{"lines":[{LINE},{LINE}]}}"#));
    bill.set_attr("lines[1].total", 40).unwrap();
    assert_eq!((bill.sum, &*bill.lines[1].label), (25, "20 each"));
    bill.patch(Form::from_pairs([("lines.0.people", "1")])).unwrap();
    assert_eq!(bill.sum, 30);
    bill.lines.clear();
    bill.patch("{}").unwrap();
    assert_eq!(bill.sum, 0);
    assert_eq!(faults(bill.set_attr_with("sum", 1, Options::new().trusted())), ["sum read_only"]);
}

#[test]
fn it_sees_no_invalid_sibling_and_obeys_its_own_rules() {
    assert_eq!(faults(Line::parse(r#"{"total":10,"people":0}"#)), ["people min"]);
    assert_eq!(faults(stored::<Line>(LINE).patched(r#"{"people":0}"#)), ["people min"]);
    assert_eq!(faults(stored::<Line>(LINE).patched(r#"{"people":"x"}"#)), ["people type"]);
    assert_eq!(faults(stored::<Line>(LINE).patched(r#"{"total":999}"#)), ["share max"]);
}

#[test]
fn it_follows_the_transform_of_its_model_and_sees_the_context() {
    models! {
        #[attr(context = u32, transform = |price: Self| Self { net: price.net.min(50), ..price })]
        struct Price {
            net: u32,
            #[attr(computed = |net| net * context)]
            gross: u32,
        }
    }
    let options = Options::new().context(&2_u32);
    let price = Price::parse_with(r#"{"net":70}"#, options).unwrap();
    assert_eq!(price.gross, 100);
    let cheap = price.patched_with(r#"{"net":1}"#, options).unwrap();
    assert_eq!((cheap.gross, cheap.patched_with(r#"{"net":90}"#, options).unwrap().gross), (2, 100));
}

#[test]
fn it_works_in_variants_and_in_a_flattened_part() {
    models! {
        #[attr(tag = "type")]
        enum Shape {
            Square { side: u32, #[attr(computed = |side| side * side)] area: u32 },
            Strip { length: u32, #[attr(computed = |length| *length)] area: u32 },
        }

        struct Plot {
            #[attr(flatten)]
            shape: Shape,
            #[attr(flatten)]
            line: Option<Line>,
        }
    }
    let plot = Plot::parse(r#"{"type":"Square","side":2,"total":10,"people":2}"#).unwrap();
    let patched = plot.patched(r#"{"side":3,"total":null,"people":null}"#).unwrap();
    assert_eq!(patched.to_json_string(), r#"{"type":"Square","side":3,"area":9}"#);
    assert_eq!(
        shown(patched.patched(r#"{"type":"Strip","length":4}"#)),
        r#"{"type":"Strip","length":4,"area":4}"#
    );
}

#[test]
fn it_waits_for_the_bound_of_a_sibling_s_rule() {
    #[derive(Attributes)]
    struct Ratio {
        least: u32,
        #[attr(greater = field(least))]
        parts: u32,
        #[attr(computed = |parts| 100 / parts)]
        share: u32,
    }
    assert_eq!(shown(Ratio::parse(r#"{"parts": 0}"#)), "least required");
    assert_eq!(shown(Ratio::parse(r#"{"least": "x", "parts": 0}"#)), "least type");
    #[derive(Attributes)]
    struct Gated {
        #[attr(required)]
        is_on: Option<bool>,
        #[attr(when(|is_on| is_on.is_some(), min = 1))]
        parts: u32,
        #[attr(computed = |parts| 100 / parts)]
        share: u32,
    }
    assert_eq!(shown(Gated::parse(r#"{"parts": 0}"#)), "is_on required");
}

#[test]
fn it_follows_the_transform_of_the_field_that_holds_its_model() {
    #[derive(Attributes)]
    struct Order {
        #[attr(transform = |line: Line| Line { people: 2, ..line })]
        line: Line,
    }
    assert_eq!(Order::parse(r#"{"line": {"total": 10, "people": 1}}"#).unwrap().line.label, "5 each");
}

#[test]
fn it_is_fresh_after_a_transform_that_reaches_it_at_any_depth() {
    use std::collections::{BTreeMap, BTreeSet};

    models! {
        #[derive(Eq, PartialOrd, Ord)]
        struct Item { size: u8, #[attr(computed = |size| size * 2)] twice: u8 }
        struct Boxed { item: Box<Item>, pair: (Item, u8) }
        #[attr(transform = |mut all: Self| { all.deep.item.size += 1; all.deep.pair.0.size += 1; all })]
        struct All {
            #[attr(transform = |items| items.into_iter().map(grown).collect())]
            list: Vec<Item>,
            #[attr(transform = |items| items.into_iter().map(grown).collect())]
            set: BTreeSet<Item>,
            #[attr(transform = |items| items.into_iter().map(|(key, item)| (key, grown(item))).collect())]
            map: BTreeMap<u8, Item>,
            #[attr(flatten, prefix = "x_", transform = grown)]
            flat: Item,
            deep: Boxed,
        }
    }
    fn grown(item: Item) -> Item {
        Item { size: item.size + 1, ..item }
    }
    let sent =
        r#"{"list":[ITEM],"set":[ITEM],"map":{"1":ITEM},"x_size":1,"deep":{"item":ITEM,"pair":[ITEM,0]}}"#;
    let all = All::parse(sent.replace("ITEM", r#"{"size":1}"#)).unwrap();
    let fresh =
        sent.replace("ITEM", r#"{"size":2,"twice":4}"#).replace(r#""x_size":1"#, r#""x_size":2,"x_twice":4"#);
    assert_eq!(all.to_json_string(), fresh);
}

#[test]
fn a_broken_rule_of_its_sibling_is_no_cause_for_serde_to_drop_a_part() {
    models! {
        #[attr(like_serde)]
        struct Price {
            #[attr(max = 10)]
            price: u8,
            #[attr(computed = |price| price * 2)]
            twice: u8,
        }
        #[attr(like_serde)]
        struct Offer { #[attr(flatten)] price: Option<Price> }
    }
    assert_eq!(shown(Offer::parse(r#"{"price": 11}"#)), "price max");
    assert_eq!(shown(Offer::parse(r#"{"price": 1, "twice": 5}"#)), "twice read_only");
    assert_eq!(Offer::parse(r#"{"price": "x"}"#), Ok(Offer { price: None }));
}
