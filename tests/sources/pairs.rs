//! CSV rows and environment variables.

use std::collections::BTreeMap;

use nullable_core::{Attributes, Errors, Form};

use crate::support::faults;
use crate::talk::{Venue, venue};

#[derive(Attributes, Debug, PartialEq, Default)]
struct Row {
    zip_code: Option<String>,
    #[attr(alias = "Qty.")]
    quantity: Option<u32>,
    #[attr(empty)]
    note: Option<String>,
    größe: Option<u8>,
    venue: Option<Venue>,
    #[attr(default)]
    halls: BTreeMap<String, Venue>,
}

fn row(pairs: &[(&str, &str)]) -> Result<Row, Errors> {
    Row::parse(Form::from_pairs(pairs.iter().copied()))
}

#[test]
fn names_match_whatever_their_case_spaces_and_dashes() {
    for name in
        ["zip_code", "ZIP_CODE", "Zip Code", "zip-code", "zipCode", " zip\u{a0}code ", "\u{feff}Zip code"]
    {
        assert_eq!(
            row(&[(name, "00501")]),
            Ok(Row { zip_code: Some("00501".into()), ..Row::default() }),
            "{name}"
        );
    }
    assert_eq!(
        row(&[("QTY.", " 4 "), ("GRÖßE", "2")]),
        Ok(Row { quantity: Some(4), größe: Some(2), ..Row::default() })
    );
}

#[test]
fn a_blank_cell_is_missing_even_for_text_that_allows_empty() {
    assert_eq!(
        row(&[("zip code", ""), ("quantity", " \t"), ("note", ""), ("venue.city", " ")]),
        Ok(Row::default())
    );
}

#[test]
fn values_are_not_decoded() {
    assert_eq!(row(&[("note", "a+b%20&c")]).unwrap().note.as_deref(), Some("a+b%20&c"));
}

#[test]
fn there_is_no_checkbox_rule() {
    #[derive(Attributes)]
    struct Flags {
        active: bool,
        tags: Vec<String>,
    }
    let flags = |pairs: &[(&str, &str)]| faults(Flags::parse(Form::from_pairs(pairs.iter().copied())));
    assert_eq!(flags(&[]), ["active required", "tags required"]);
    assert_eq!(flags(&[("Active", ""), ("tags", "a")]), ["Active required"]);
    assert_eq!(flags(&[("active", "0"), ("active", "1"), ("tags", "a")]), ["active duplicate_field"]);
}

#[test]
fn a_fault_names_the_header_as_it_was_written() {
    let pairs = [("Venue.ZIP", "1"), ("Venue.City", "Oslo"), ("QUANTITY", "many")];
    assert_eq!(faults(row(&pairs)), ["QUANTITY type", "Venue.ZIP length"]);
}

#[test]
fn a_repeated_header_is_refused() {
    assert_eq!(faults(row(&[("note", "a"), ("note", "b")])), ["note duplicate_field"]);
    assert_eq!(faults(row(&[("note", ""), ("note", "b")])), ["note duplicate_field"]);
    assert_eq!(faults(row(&[("Zip Code", "1"), ("zip_code", "2")])), ["zip_code duplicate_field"]);
}

#[test]
fn dots_and_two_underscores_nest() {
    let expected = Ok(Row { venue: Some(venue("Oslo", None, 5)), ..Row::default() });
    assert_eq!(row(&[("Venue.City", "Oslo"), ("venue.seats", "5")]), expected);
    assert_eq!(row(&[("VENUE__CITY", "Oslo"), ("VENUE__SEATS", "5")]), expected);
    assert_eq!(row(&[("ZIP__CODE", "1")]).unwrap().zip_code.as_deref(), Some("1"));
}

#[test]
fn the_keys_of_a_map_keep_their_case() {
    let halls = row(&[("halls.Note.city", "A"), ("halls.note.city", "B")]).unwrap().halls;
    assert_eq!(
        halls,
        [("Note".into(), venue("A", None, 100)), ("note".into(), venue("B", None, 100))].into()
    );
}

#[test]
fn the_other_variables_of_an_environment_are_ignored() {
    let others =
        [("PATH", "/bin"), ("_", "x"), ("__CF_ENCODING", "1"), ("ProgramFiles(x86)", "C:"), ("a.b[", "")];
    assert_eq!(row(&others), Ok(Row::default()));
}
