//! Defaults that meet rules.

use std::collections::BTreeSet;

use nullable_core::{Attributes, Field, Form};

use crate::sources::{parse, patch, reads_back};
use crate::support::faults;

models! {
    struct Bill {
        total: u32,
        #[attr(min = 1)]
        people: u32,
        #[attr(default = |total, people| total / people)]
        each: u32,
        #[attr(default = |total, people| total % people)]
        rest: u32,
        #[attr(max = 9)]
        table: Option<u8>,
    }
}

#[test]
fn a_default_never_sees_a_sibling_that_breaks_its_rules() {
    assert_eq!(
        parse::<Bill>(r#"{"total":9,"people":0}"#).unwrap_err().to_string(),
        "people: must be at least 1"
    );
    assert_eq!(faults(parse::<Bill>(r#"{"total":9,"people":0,"table":10}"#)), ["people min", "table max"]);
    assert_eq!(faults(Bill::parse(Form::urlencoded("total=9&people=0"))), ["people min"]);
    assert_eq!(parse::<Bill>(r#"{"total":9,"people":2}"#).map(|bill| (bill.each, bill.rest)), Ok((4, 1)));
}

#[test]
fn nor_in_a_model_that_a_patch_builds() {
    models! {
        struct Evening { bill: Option<Bill>, all: Vec<Bill> }
    }
    let change = r#"{"bill":{"total":9,"people":0},"all":[{"total":9,"people":0}]}"#;
    let outcome = patch(&Evening { bill: None, all: Vec::new() }, change);
    assert_eq!(faults(outcome), ["bill.people min", "all[0].people min"]);
}

#[test]
fn the_rules_include_those_that_name_a_sibling_and_those_of_items() {
    models! {
        struct Span {
            start: u8,
            #[attr(min = field(start))]
            end: u8,
            #[attr(skip, default = |start, end| end - start)]
            length: u8,
            #[attr(default, each(min = 1))]
            steps: BTreeSet<u8>,
            #[attr(default = |steps| steps.iter().map(|step| 100 / step).max())]
            most: Option<u8>,
        }
    }
    assert_eq!(faults(parse::<Span>(r#"{"start":5,"end":1}"#)), ["end min"]);
    assert_eq!(faults(parse::<Span>(r#"{"start":1,"end":5,"steps":[2,0]}"#)), ["steps[1] min"]);
}

#[test]
fn new_runs_no_rules_and_so_gives_the_closure_any_value() {
    models! {
        struct Copy {
            #[attr(min = 1)]
            first: u8,
            #[attr(default = |first| *first)]
            second: u8,
        }
    }
    assert_eq!(Copy::new(r#"{"first":0}"#), Ok(Copy { first: 0, second: 0 }));
}

models! {
    struct Notes {
        #[attr(default)]
        bare: String,
        #[attr(default)]
        field: Field<Box<str>>,
        #[attr(default = "")]
        literal: Option<String>,
        #[attr(default = String::new())]
        built: String,
        #[attr(default, null_default = "".into())]
        for_null: Option<String>,
        wrapped: Note,
        #[attr(default)]
        option: Option<String>,
        #[attr(default)]
        list: Vec<String>,
        #[attr(default = "x")]
        other: String,
    }

    struct Note(#[attr(default)] String);
}

#[test]
fn a_default_of_empty_text_is_valid_and_reads_back() {
    let notes = parse::<Notes>(r#"{"for_null":null}"#).unwrap();
    assert_eq!((notes.bare.as_str(), notes.for_null.as_deref()), ("", Some("")));
    reads_back(&notes);
}

#[test]
fn any_other_default_leaves_empty_text_invalid() {
    let blanks = r#"{"option":"","list":[""],"other":""}"#;
    assert_eq!(faults(parse::<Notes>(blanks)), ["option empty", "list[0] empty", "other empty"]);
}

#[test]
fn a_blank_input_of_a_form_patch_still_leaves_such_a_field_alone() {
    let notes = parse::<Notes>(r#"{"bare":"kept"}"#).unwrap();
    assert_eq!(notes.patched(Form::urlencoded("bare=")).as_ref(), Ok(&notes));
}
