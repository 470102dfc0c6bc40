//! The generated code trips no lint, and allows none that its user may have forbidden.

use nullable_core::Attributes;
use serde_json::json;

use crate::hygiene::exercise;
use crate::outcome::round_trips;

#[deny(warnings, clippy::pedantic, clippy::nursery, rust_2018_idioms)]
#[forbid(dead_code, unused_imports, unused_mut, unused_variables, unreachable_patterns, unreachable_code)]
#[forbid(non_snake_case, non_upper_case_globals, non_local_definitions, private_interfaces, private_bounds)]
#[forbid(missing_docs, trivial_casts, trivial_numeric_casts, unused_results, unused_lifetimes, unused_parens)]
#[forbid(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::unreachable)]
#[forbid(clippy::indexing_slicing, clippy::as_conversions, clippy::allow_attributes)]
mod strict {
    use std::net::IpAddr;

    use nullable_core::{Attributes, Error, Field, with};

    crate::hygiene::models!();

    fn is_short(text: &str) -> Result<(), Error> {
        if text.len() < 9 { Ok(()) } else { Err(Error::new("long", "is long")) }
    }

    /// Written out, as clippy is lenient with what comes from a macro.
    #[derive(Attributes)]
    #[attr(tag = "type")]
    #[forbid(unused_qualifications, clippy::shadow_unrelated, clippy::absolute_paths)]
    pub enum Plain {
        Unit,
        Named {
            #[attr(default = "a", one_of = ["a"], equal = "a", check = is_short, transform = |text| text)]
            text: String,
            #[attr(default = |text| text.len(), min = 1, max = 1 + 1)]
            size: usize,
            #[attr(default = || 1.5, required)]
            ratio: f64,
            #[attr(with = with::text, required_if = |size| *size > 1)]
            address: Field<IpAddr>,
            #[attr(default = "a".into(), starts_with = "a")]
            _under: String,
        },
    }
}

#[test]
fn strict_lints_stay_quiet() {
    exercise!(strict);
    let plain = strict::Plain::parse(r#"{"type": "Named"}"#).unwrap();
    assert_eq!(
        plain.to_json(),
        json!({"type": "Named", "text": "a", "size": 1, "ratio": 1.5, "_under": "a"})
    );
}

#[deny(deprecated)]
mod aging {
    use nullable_core::Attributes;

    #[derive(Attributes)]
    pub enum Shape {
        #[deprecated]
        Blob,
        Square {
            #[deprecated]
            width: u8,
            #[attr(max = field(width))]
            side: u8,
        },
    }

    #[derive(Attributes)]
    #[deprecated]
    pub struct Old {
        #[attr(nullable)]
        id: Option<u8>,
    }
}

#[test]
#[allow(deprecated, reason = "only the derive must not warn")]
fn deprecated_types_variants_and_fields_do_not_warn() {
    round_trips::<Vec<aging::Shape>>(json!(["Blob", {"Square": {"width": 2, "side": 1}}]));
    round_trips::<aging::Old>(json!({"id": null}));
}
