//! Format version 3, which stores no form that is meant for display, and has marks where plain JSON would load as
//! another value. It has the cases of version 2 again, and one for each mark and each option that came since.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use nullable_core::{Field, Input, input};

use crate::Visitor;
use crate::case::{Cases, Output};

const FILE: &str = include_str!("version-3.jsonl");

models! {
    struct Line {
        #[attr(output_only, identity)]
        id: u8,
        #[attr(internal)]
        cost: u8,
    }

    struct Displayed {
        #[attr(serialize_default = "n/a")]
        note: Option<String>,
        #[attr(format = "%Y-%m-%d")]
        at: DateTime<Utc>,
        #[attr(output_only, default = 14)]
        trial: Option<u8>,
    }

    struct States {
        #[attr(nullable, default = 1)]
        missing: Field<u8>,
        #[attr(nullable, default = 1)]
        undefined: Field<u8>,
        #[attr(null_default = 1)]
        null: Field<u8>,
    }

    struct Floats {
        all: Vec<f64>,
    }

    struct Trees {
        #[attr(nullable)]
        null: Option<Input>,
        lookalike: Input,
        nan: f32,
    }

    #[attr(untagged)]
    enum Twins {
        First { a: u8 },
        Second { a: u8 },
    }

    struct Clash {
        a: u8,
        #[attr(flatten)]
        rest: BTreeMap<String, u8>,
    }
}

fn cases() -> Cases {
    let mut cases = crate::version_2::cases();
    cases.visit("internal_and_identity", vec![Line { id: 1, cost: 2 }]);
    let at = "2024-03-01T12:30:00Z".parse().unwrap();
    cases.visit("not_as_displayed", Displayed { note: None, at, trial: None });
    cases.visit(
        "marked_states",
        States { missing: Field::Missing, undefined: Field::Undefined, null: Field::Null },
    );
    cases.visit("marked_floats", Floats { all: vec![f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -0.0] });
    cases.visit(
        "marked_trees",
        Trees { null: Some(Input::Null), lookalike: input!({"@exact": "null"}), nan: f32::NAN },
    );
    cases.visit("marked_variant", Twins::Second { a: 1 });
    cases.visit("part_apart", Clash { a: 1, rest: [("a".into(), 2)].into() });
    cases
}

#[test]
#[ignore = "prints the file of this format version"]
fn record() {
    cases().record();
}

#[test]
fn format_version_3_opens_whole() {
    cases().assert_open_whole(FILE);
}

/// A difference here is a new format version.
#[test]
fn format_version_3_is_still_written() {
    cases().for_each_in(FILE, |case, output, stored| {
        if output == Output::TrustedText {
            let (_, written) = case.written.iter().find(|(own, _)| *own == output).unwrap();
            assert_eq!(written, stored, "{}", case.name);
        }
    });
}
