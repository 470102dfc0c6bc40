//! The smallest form of each input on which a law was once broken.

use std::collections::BTreeMap;

use nullable_core::Attributes;

use crate::shared::model::External;
use crate::support::faults;

#[test]
fn a_null_under_a_bad_key_is_refused_whatever_is_stored() {
    #[derive(Attributes, Clone)]
    struct Street {
        homes: Option<BTreeMap<u16, u8>>,
    }

    for homes in [None, Some(BTreeMap::new())] {
        assert_eq!(faults(Street { homes }.patch(r#"{"homes": {"x": null}}"#)), ["homes.x type"]);
    }
}

#[test]
fn two_variant_keys_are_one_error_in_either_order() {
    for text in [r#"{"one": [], "named": {"on": true}}"#, r#"{"named": {"on": true}, "one": []}"#] {
        assert_eq!(faults(External::parse(text)), ["variant"]);
    }
}
