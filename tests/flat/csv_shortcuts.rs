//! Each shortcut for a table gives what the general path does.

use nullable_core::csv::DecimalSign;
use nullable_core::{Attributes, Form, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::csv::rows;
use crate::shortcuts::{SCALARS, Scalars, config, described, scalar};

models! {
    struct Texts { a: Option<String>, b: Option<String>, c: Option<String> }
}

fn cell() -> impl Strategy<Value = String> {
    prop_oneof![
        3 => "[aé ]{0,30}",
        3 => "\"([aé ,]{0,12}|\"\"){0,6}\"",
        1 => "[a \",\r\n]{0,5}",
    ]
}

proptest! {
    #![proptest_config(config())]

    /// A quote within a bare cell leaves its row to the parser.
    #[test]
    fn a_row_is_cut_as_the_parser_cuts_it(
        width in 0..70_usize,
        cells in vec(cell(), 3),
        ending in select(&["\n", "\r\n", "\r", "\n\n"][..]),
    ) {
        let file = |mark| {
            let row = format!("{}x{mark},{}", "x".repeat(width), cells.join(","));
            ["other,a,b,c", &row, "x,\"1\"\"\",2,3", "x,4", ""].join(ending)
        };
        prop_assert_eq!(rows::<Texts>(file('x')), rows::<Texts>(file('"')));
    }

    #[test]
    fn a_cell_reads_as_it_does_with_a_space_after_it(text in scalar(), name in select(&SCALARS[..])) {
        for sign in [None, Some(DecimalSign::Point), Some(DecimalSign::Comma)] {
            let read = |space| {
                let file = format!("{name};text\n{text}{space};a\n");
                let rows = Scalars::parse_csv(file.as_bytes());
                let row = sign.into_iter().fold(rows, |rows, sign| rows.decimal_sign(sign)).next().unwrap();
                described(row.map_err(|error| error.errors().unwrap().clone()))
            };
            prop_assert_eq!(read(""), read(" "));
        }
    }

    #[test]
    fn columns_in_any_order_read_as_pairs_do(
        names in subsequence([&SCALARS[..], &["other", "Text"]].concat(), 2..9).prop_shuffle(),
        cells in vec(prop_oneof![scalar(), " ?", "[01]"], 9),
    ) {
        let cells = &cells[..names.len()];
        prop_assume!(cells.iter().any(|cell| !cell.trim().is_empty()));
        let file = format!("{}\n{}\n", names.join("|"), cells.join("|"));
        let row = Scalars::parse_csv(file.as_bytes()).decimal_sign(DecimalSign::Point).next().unwrap();
        prop_assert_eq!(
            described(row.map_err(|error| error.errors().unwrap().clone())),
            described(Scalars::parse(Form::from_pairs(names.iter().zip(cells))))
        );
    }

    /// Every delimiter is tried on a file that has them all, and every cell for a model with a name such as `_`.
    #[test]
    fn the_header_is_found_as_by_the_whole_search(
        lines in vec(vec(select(&["a", "B", "c", " a", "[b]", "ab", "x", "1", "", "\"a\""][..]), 1..4), 1..6),
        delimiter in select(&[",", ";", "|"][..]),
    ) {
        models! {
            struct Any { #[attr(alias = "_never")] a: Option<String>, b: Option<String>, c: Option<String> }
        }
        let file = String::from_iter(lines.iter().map(|cells| cells.join(delimiter) + "\n"));
        let file = format!("{file}a{delimiter}b{delimiter}x\n");
        let [mut quick, mut whole] = [rows::<Texts>(format!("{file}z")), rows::<Any>(format!("{file}z,;\t|"))];
        quick.pop();
        whole.pop();
        prop_assert_eq!(quick, whole);
    }
}

#[test]
fn a_trusted_row_goes_to_its_own_fields_beside_one_that_serde_does_not_read() {
    #[derive(Attributes, serde::Deserialize)]
    #[attr(like_serde)]
    struct Row {
        #[serde(skip_deserializing)]
        cache: Option<String>,
        a: Option<String>,
        b: Option<String>,
    }

    let row = Row::parse_csv_with(&b"a,b\n1,2\n"[..], Options::new().trusted()).next().unwrap().unwrap();
    assert_eq!((row.cache, row.a, row.b), (None, Some("1".into()), Some("2".into())));
}
