//! What a field's wrappers must pass on, and what the guards of protected values must and must not do.

use std::borrow::Borrow;
use std::cell::Cell;

use nullable_core::{Attributes, CustomType, Error, Options};
use serde_json::json;

use crate::support::faults;

thread_local!(static WRITES: Cell<usize> = const { Cell::new(0) });

/// Counts how often it is written.
#[derive(Debug, Clone, PartialEq)]
struct Counted(u8);

impl CustomType for Counted {
    type Repr = u8;

    fn from_repr(number: u8) -> Result<Self, Error> {
        Ok(Self(number))
    }

    fn to_repr(&self) -> impl Borrow<u8> {
        WRITES.set(WRITES.get() + 1);
        self.0
    }
}

fn doubled(line: Line) -> Line {
    Line { count: line.count * 2, ..line }
}

models! {
    struct Line {
        count: u32,
        #[attr(computed = |count: &u32| count * 10)]
        total: u32,
    }

    struct Order {
        #[attr(flatten, prefix = "line_", transform = doubled)]
        line: Line,
    }

    #[attr(tag = "type")]
    enum Plain {
        Leaf { counted: Counted },
        Branch { next: Option<Box<Plain>> },
    }

    struct Seat {
        #[attr(output_only)]
        id: Option<u8>,
        row: u8,
    }

    #[attr(tag = "type")]
    enum Booking {
        Held {
            #[attr(read_only)]
            seats: Vec<Seat>,
        },
        Paid { seats: Vec<Seat> },
    }
}

#[test]
fn a_computed_field_follows_a_transform_behind_a_prefix() {
    let order = Order::parse(r#"{"line_count": 2}"#).unwrap();
    assert_eq!(order.to_json(), json!({"line_count": 4, "line_total": 40}));
}

#[test]
fn only_a_change_of_variant_writes_the_stored_one() {
    let stored = Plain::Leaf { counted: Counted(1) };
    stored.patched(r#"{"type": "Leaf"}"#).unwrap();
    assert_eq!(WRITES.get(), 0);
    stored.patched(r#"{"type": "Branch"}"#).unwrap();
    assert_ne!(WRITES.get(), 0);
}

#[test]
fn trust_does_not_open_a_read_only_list_that_holds_output_only_values() {
    let held = Booking::Held { seats: vec![Seat { id: Some(1), row: 2 }] };
    let patch = r#"{"type": "Paid", "seats": [{"id": 1, "row": 9}]}"#;
    assert_eq!(faults(held.patched_with(patch, Options::new().trusted())), ["seats read_only"]);
}
