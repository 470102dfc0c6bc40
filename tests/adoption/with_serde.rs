//! `with::serde`, which reads from the cursor and writes to the writer.

use std::collections::BTreeMap;

use nullable_core::with::serde as renamed;
use nullable_core::{Attributes, with};
use serde::{Deserialize, Serialize};

use crate::support::faults;

#[derive(Serialize, Deserialize, Debug, Clone, PartialEq)]
struct Ledger {
    zone: u128,
    accounts: BTreeMap<String, Vec<u8>>,
}

models! {
    struct Direct { #[attr(with = with::serde)] ledger: Ledger }
    struct ByRepr { #[attr(with = renamed)] ledger: Ledger }
}

fn for_both(test: impl Fn(&dyn Fn(&str) -> Result<String, nullable_core::Errors>)) {
    test(&|text| Direct::parse(text).map(|model| model.to_json_string()));
    test(&|text| ByRepr::parse(text).map(|model| model.to_json_string()));
}

const WIDE: &str = r#"{"ledger":{"zone":340282366920938463463374607431768211455,"accounts":{}}}"#;

#[test]
fn order_and_digits_are_kept() {
    for_both(|rewritten| assert_eq!(rewritten(WIDE).unwrap(), WIDE));
    let direct = Direct::parse(WIDE).unwrap();
    assert_eq!(Direct::parse(direct.to_json()), Ok(direct));
}

#[test]
fn an_error_has_the_whole_path() {
    for_both(|rewritten| {
        assert_eq!(
            faults(rewritten(r#"{"ledger":{"zone":1,"accounts":{"a":[1,"2"]}}}"#)),
            ["ledger.accounts.a[1] type"]
        );
        assert_eq!(faults(rewritten(r#"{"ledger":{"accounts":{}}}"#)), ["ledger.zone required"]);
    });
}

#[test]
fn a_repeated_key_is_not_dropped() {
    for_both(|rewritten| {
        assert_eq!(
            faults(rewritten(r#"{"ledger":{"zone":1,"accounts":{"a":[],"a":[]}}}"#)),
            ["ledger.accounts.a duplicate_field"]
        );
    });
}

#[cfg(feature = "indexmap")]
#[test]
fn an_ordered_map_keeps_its_order() {
    models! {
        struct Menu { #[attr(with = with::serde)] dishes: indexmap::IndexMap<String, u8> }
    }
    assert_eq!(
        crate::patched::<Menu>(r#"{"dishes":{"z":1,"a":2}}"#, r#"{"dishes":{"m":3}}"#),
        r#"{"dishes":{"z":1,"a":2,"m":3}}"#
    );
}
