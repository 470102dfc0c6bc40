//! Patches on a type that is converted from a model.

use std::borrow::Borrow;

use nullable_core::{Attributes, CustomType, Error};

use crate::support::faults;

#[derive(Debug, Clone, PartialEq)]
struct Span(u8, u8);

#[derive(Attributes)]
struct Ends {
    #[attr(write_only, default = 0)]
    from: u8,
    #[attr(max = 99, transform = |to| to + 1)]
    to: u8,
}

impl CustomType for Span {
    type Repr = Ends;

    fn from_repr(Ends { from, to }: Ends) -> Result<Self, Error> {
        if from <= to {
            Ok(Self(from, to))
        } else {
            Err(Error::new("order", "must not end before it starts"))
        }
    }

    fn to_repr(&self) -> impl Borrow<Ends> {
        Ends { from: self.0, to: self.1 }
    }
}

#[derive(Attributes, Debug, Clone, PartialEq)]
struct Shift {
    hours: Span,
}

const STORED: Shift = Shift { hours: Span(2, 9) };

#[test]
fn what_the_patch_leaves_out_is_neither_lost_nor_transformed_again() {
    assert_eq!(STORED.patched(r#"{"hours":{"to":4}}"#), Ok(Shift { hours: Span(2, 5) }));
    assert_eq!(STORED.patched(r#"{"hours":{"from":3}}"#), Ok(Shift { hours: Span(3, 9) }));
}

#[test]
fn the_rules_of_the_model_and_then_the_conversion_judge_the_outcome() {
    assert_eq!(faults(STORED.patched(r#"{"hours":{"from":200,"to":99}}"#)), ["hours.to max"]);
    assert_eq!(faults(STORED.patched(r#"{"hours":{"from":10}}"#)), ["hours order"]);
}
