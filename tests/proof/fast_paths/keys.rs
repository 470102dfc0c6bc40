//! Keys that are compared, and written, in place.

use nullable_core::{Attributes, Input};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Map, Value, json};

use crate::cases::{for_valid_and_invalid, matching};
use crate::json::written;
use crate::support::faults;

macro_rules! prefixes {
    ($($name:ident)*) => {
        /// A name of each length from 1 to 40, each the start of the next.
        #[derive(Attributes, Debug, PartialEq)]
        #[attr(unknown = deny)]
        struct Prefixes {
            $($name: Option<u8>,)*
        }

        const NAMES: &[&str] = &[$(stringify!($name)),*];
    };
}

prefixes! {
    a ab abc abcd abcde abcdef abcdefg abcdefgh abcdefghi abcdefghij abcdefghijk abcdefghijkl abcdefghijklm
    abcdefghijklmn abcdefghijklmno abcdefghijklmnop abcdefghijklmnopq abcdefghijklmnopqr abcdefghijklmnopqrs
    abcdefghijklmnopqrst abcdefghijklmnopqrstu abcdefghijklmnopqrstuv abcdefghijklmnopqrstuvw
    abcdefghijklmnopqrstuvwx abcdefghijklmnopqrstuvwxy abcdefghijklmnopqrstuvwxyz
    abcdefghijklmnopqrstuvwxyz0 abcdefghijklmnopqrstuvwxyz01 abcdefghijklmnopqrstuvwxyz012
    abcdefghijklmnopqrstuvwxyz0123 abcdefghijklmnopqrstuvwxyz01234 abcdefghijklmnopqrstuvwxyz012345
    abcdefghijklmnopqrstuvwxyz0123456 abcdefghijklmnopqrstuvwxyz01234567 abcdefghijklmnopqrstuvwxyz012345678
    abcdefghijklmnopqrstuvwxyz0123456789 abcdefghijklmnopqrstuvwxyz0123456789a
    abcdefghijklmnopqrstuvwxyz0123456789ab abcdefghijklmnopqrstuvwxyz0123456789abc
    abcdefghijklmnopqrstuvwxyz0123456789abcd
}

#[test]
fn a_key_of_any_length_is_found_at_any_distance_from_the_end() {
    for name in NAMES {
        let compact = json!({*name: 7}).to_string();
        for padding in 0..=32 {
            let model = Prefixes::parse(compact.clone() + &" ".repeat(padding)).unwrap();
            assert_eq!(model.to_json_string(), compact);
        }
    }
}

#[test]
fn a_key_that_differs_in_any_one_byte_is_unknown() {
    for name in NAMES {
        for at in 0..=name.len() {
            let key = format!("{}Z{}", &name[..at], name.get(at + 1..).unwrap_or(""));
            let text = format!("{{\"{key}\":7}}{:32}", "");
            for outcome in [Prefixes::parse(text), Prefixes::parse(json!({&key: 7}))] {
                assert_eq!(faults(outcome), [format!("{key} unknown_field")]);
            }
        }
    }
}

#[test]
fn text_that_ends_within_a_key_is_cut_off() {
    for name in NAMES {
        let text = format!("{{\"{name}\":7");
        for end in 1..=text.len() {
            let errors = Prefixes::parse(&text[..end]).unwrap_err();
            assert_eq!(errors.first().params()["cause"], "cut_off", "{}", &text[..end]);
        }
    }
}

#[test]
fn keys_in_any_order_and_layout_go_to_their_fields() {
    let slip = proptest::option::weighted(0.15, (any::<Index>(), select(&["\":", "\0", "é", "a"])));
    let key = (select(NAMES), slip).prop_map(|(name, slip)| {
        let mut key = name.to_owned();
        if let Some((place, scrap)) = slip {
            key.insert_str(place.index(name.len() + 1), scrap);
        }
        key
    });
    let object =
        vec((key, any::<u8>()), 0..8).prop_map(|entries| Input::Object(entries.into_iter().collect()));
    for_valid_and_invalid(400, written(object), |text| {
        let model = Prefixes::parse(&text);
        assert_eq!(model, Prefixes::parse(text.parse::<Input>().unwrap()));
        model.map(|model| assert_eq!(model.to_json(), text.parse::<Value>().unwrap())).is_ok()
    });
}

#[test]
fn names_that_need_escapes_are_not_taken_for_their_raw_bytes() {
    #[derive(Attributes)]
    struct Awkward {
        #[attr(rename = "\n")]
        line_feed: u8,
        #[attr(rename = "\\n")]
        backslash: u8,
        #[attr(rename = "a\":")]
        quote: u8,
        #[attr(rename = "größenüberprüfung")]
        accents: u8,
    }

    let entries = [("\n", 1), ("\\n", 2), ("a\":", 3), ("größenüberprüfung", 4)];
    let text =
        Value::Object(Map::from_iter(entries.map(|(key, value)| (key.into(), value.into())))).to_string();
    let model = Awkward::parse(&text).unwrap();
    assert_eq!([model.line_feed, model.backslash, model.quote, model.accents], [1, 2, 3, 4]);
    assert_eq!(model.to_json_string(), text);
}

#[test]
fn keys_in_declared_order_may_break_off_anywhere() {
    let in_order: Vec<_> = NAMES.iter().copied().zip(0u8..).collect();
    for at in 1..NAMES.len() {
        let (before, after) = in_order.split_at(at);
        let breaks: [(&[_], Vec<String>); 4] = [
            (&[], vec![]),
            (&after[1..], vec![]),
            (&in_order[at - 1..], vec![format!("{} duplicate_field", NAMES[at - 1])]),
            (&[&[("other", 0)], after].concat(), vec!["other unknown_field".into()]),
        ];
        for (rest, expected) in breaks {
            let tree = Input::Object(before.iter().chain(rest).copied().collect());
            let model = Prefixes::parse(tree.to_string());
            assert_eq!(model, Prefixes::parse(&tree));
            assert_eq!(
                faults(model.map(|model| assert_eq!(model.to_json_string(), tree.to_string()))),
                expected
            );
        }
    }
}

#[test]
fn a_key_is_misspelled_exactly_when_it_folds_to_a_name() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Watchful {
        k: Option<u8>,
        a_k: Option<u8>,
        _ka: Option<u8>,
        a1: Option<u8>,
        é1: Option<u8>,
    }

    // The Kelvin sign's lower case is `k`.
    let key = matching("[ _-]?[aAkK\u{212a}éÉ][ _-]?[aAkK\u{212a}1]?[ _-]?");
    for_valid_and_invalid(500, key, |key| {
        let fold = |name: &str| name.replace([' ', '_', '-'], "").to_lowercase();
        let is_misspelled =
            ["k", "a_k", "_ka", "a1", "é1"].iter().any(|name| *name != key && fold(name) == fold(&key));
        let document = json!({key: 1});
        let model = Watchful::parse(format!("{document}{:16}", ""));
        assert_eq!(model, Watchful::parse(document));
        let errors: Vec<_> = model.err().into_iter().flatten().map(|error| error.code().to_owned()).collect();
        assert_eq!(errors, Vec::from_iter(is_misspelled.then_some("misspelled_field")));
        !is_misspelled
    });
}

#[test]
fn long_names_are_compared_whole() {
    #[derive(Attributes, PartialEq, Debug)]
    struct Long {
        sixteen_letters_and_another_sixteen_a_and_sixteen_more: Option<u8>,
        sixteen_letters_and_another_sixteen_b_and_sixteen_more: Option<u8>,
    }

    for (middle, is_read) in [("a", true), ("b", true), ("c", false)] {
        let text = format!(r#"{{"sixteen_letters_and_another_sixteen_{middle}_and_sixteen_more":1}}"#);
        assert_eq!(Long::parse(&text).unwrap().to_json_string(), if is_read { &text } else { "{}" });
    }
}
