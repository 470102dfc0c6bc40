//! `parse_csv`.

use std::collections::BTreeMap;
use std::io::{self, Read};

use nullable_core::csv::{DecimalSign, Rows, encoding_rs};
use nullable_core::{Attributes, LineError, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::faults;

models! {
    struct Item { name: String, #[attr(min = 0)] unit_price: f64, count: Option<u32> }
}

/// Gives one byte at a time.
struct Trickle<'b>(&'b [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

fn listed<T: Attributes>(rows: Rows<T, impl Read>) -> Vec<String> {
    let shown = |row: Result<T, LineError>| match row {
        Ok(model) => model.to_json_string(),
        Err(error) => {
            let errors = error.errors().unwrap();
            let cause = errors[0].params().get("cause").map(|cause| format!(" {}", cause.as_str().unwrap()));
            format!(
                "{}: {}{}",
                error.line(),
                faults(Err::<(), _>(errors.clone())).join(", "),
                cause.unwrap_or_default()
            )
        }
    };
    rows.map(shown).collect()
}

/// It must be the same however the bytes arrive.
#[track_caller]
pub fn rows<T: Attributes>(file: impl AsRef<[u8]>) -> Vec<String> {
    let whole = listed(T::parse_csv(file.as_ref()));
    assert_eq!(listed(T::parse_csv(Trickle(file.as_ref()))), whole);
    whole
}

#[test]
fn what_spreadsheets_save_reads_as_the_clean_file() {
    let clean = "name,unit_price,count\n\"Crème\n\"\"A\"\"\",1.5,\n007,2,3\n";
    let expected =
        [r#"{"name":"Crème\n\"A\"","unit_price":1.5}"#, r#"{"name":"007","unit_price":2.0,"count":3}"#];
    let files = [
        clean.into(),
        clean.trim_end().into(),
        format!("\u{feff}{}", clean.replace('\n', "\r\n")),
        clean.replace(',', ";"),
        clean.replace(',', "\t"),
        clean.replace(',', "|"),
        format!("sep=^\r\n{}", clean.replace(',', "^")),
        format!("\n,,\n{} \n,,\n\n", clean.replace("\n007", "\n\n , ,\n007")),
        format!("Prices, spring 2024\nName;Ada\n;;\n{}", clean.replace(',', ";")),
        clean.replace("name,unit_price,count", " Name ,\"Unit\nPrice\",COUNT,"),
        "x,,name,unit_price,count\n,0,\"Crème\n\"\"A\"\"\",1.5,\nx,1,007,2,3\n".into(),
    ];
    for file in files {
        assert_eq!(rows::<Item>(&file), expected, "{file}");
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            let marked = format!("\u{feff}{}", file.trim_start_matches('\u{feff}'));
            assert_eq!(
                rows::<Item>(Vec::from_iter(marked.encode_utf16().flat_map(unit))),
                expected,
                "{file}"
            );
        }
    }
}

#[test]
fn a_bad_row_gives_its_line_and_column_and_the_run_goes_on() {
    let lines = [
        "Name,Unit Price",
        "\"a",
        "b\",-1",
        "",
        ",x",
        "c",
        "d,1,",
        "Name,Unit Price",
        "\"e\"f,1",
        "g, \"1\"",
        "5\" nail,1",
        "\"h,1",
        "i,1",
    ];
    let expected = [
        "2: Unit Price min",
        "5: Name required, Unit Price type",
        "6: syntax cells",
        "7: syntax cells",
        "8: syntax header",
        "9: syntax quote",
        "10: syntax quote",
        r#"{"name":"5\" nail","unit_price":1.0}"#,
        "12: syntax quote",
    ];
    for ending in ["\n", "\r\n", "\r"] {
        assert_eq!(rows::<Item>(lines.join(ending)), expected);
    }
}

#[test]
fn a_bad_header_is_said_once() {
    models! {
        #[attr(unknown = deny)]
        struct Strict { name: String, #[attr(flatten, prefix = "a_")] a: Item, #[attr(flatten, prefix = "b_")] b: Item }
    }
    assert_eq!(
        rows::<Item>("title\nname,count,Count,name\na,1,1,a\nb,2,2,b"),
        ["2: unit_price required, name duplicate_field, Count duplicate_field"]
    );
    assert_eq!(rows::<Item>("a,1\nb,2"), ["1: name required, unit_price required"]);
    assert_eq!(
        rows::<Strict>("name,a_name,a_unit_price,b_name,Ref. no\n1,1,1,1,1"),
        [r#"1: b_unit_price required, ["Ref. no"] unknown_field"#]
    );
    assert_eq!(rows::<Item>("name,unit_price\n"), [""; 0]);
    for (file, fault) in
        [(&b"\n \n"[..], "empty"), (b"PK\x03\x04\x14\0\0\0", "format"), (b"n\0a\0m\0e\0", "encoding")]
    {
        assert_eq!(rows::<Item>(file), [format!("1: syntax {fault}")]);
    }
}

#[test]
fn a_row_above_the_header_is_not_lost_in_silence() {
    assert_eq!(rows::<Item>("a,1,2\nname,unit_price,count\nb,1,")[0], "1: syntax header");
    assert_eq!(rows::<Item>("Nome,Preco\nname,unit_price\nb,1")[0], "1: syntax header");
    assert_eq!(rows::<crate::Map<String>>("note\nx;y"), [r#"{"note":"x;y"}"#]);
    assert_eq!(rows::<crate::Map<String>>("a,b\n\u{feff}A,B"), ["2: syntax header"]);
}

#[test]
fn a_legacy_encoding_is_stated_or_named() {
    let file = b"name,unit_price\nCr\xe8me,1\nTea,2";
    assert_eq!(rows::<Item>(file), ["2: syntax encoding", r#"{"name":"Tea","unit_price":2.0}"#]);
    assert!(Item::parse_csv(&file[..]).next().unwrap().unwrap_err().to_string().contains("`encoding`"));
    for file in [&file[..], "\u{feff}name,unit_price\nCrème,1".as_bytes()] {
        assert_eq!(
            Item::parse_csv(file).encoding(encoding_rs::WINDOWS_1252).next().unwrap().unwrap().name,
            "Crème"
        );
    }
    // Neither half of a character is text.
    assert_eq!(rows::<crate::Map<String>>(b"a,b\n\xc3,\xa9"), ["2: syntax encoding"]);
}

#[test]
fn a_decimal_comma_is_stated_or_named() {
    let file = "name;unit_price;count\n1,5;1,5;2\nb;1.250;\nc;1.5;\nd;1;1.000\ne;1.250,5;".as_bytes();
    let prices = |rows: Rows<Item, _>| {
        Vec::from_iter(rows.map(|row| row.ok().map(|item| (item.name, item.unit_price))))
    };
    let errors: Vec<_> = Item::parse_csv(file).filter_map(Result::err).collect();
    assert_eq!(Vec::from_iter(errors.iter().map(LineError::line)), [2, 3, 5, 6]);
    assert!(errors.iter().all(|error| error.to_string().contains("`decimal_sign`")), "{errors:?}");
    assert_eq!(
        prices(Item::parse_csv(file).decimal_sign(DecimalSign::Comma)),
        [Some(("1,5".into(), 1.5)), None, None, None, None]
    );
    assert_eq!(prices(Item::parse_csv(file).decimal_sign(DecimalSign::Point))[1], Some(("b".into(), 1.25)));
}

#[test]
fn a_row_is_read_as_pairs_are() {
    models! {
        #[attr(tag = "kind")]
        enum Shape { Dot, Line { length: u8 } }
        #[attr(untagged)]
        enum Size { Count(u8), Word(String) }
        struct Row {
            item: Option<Item>,
            #[attr(separator = "|")] sizes: Option<Vec<Size>>,
            #[attr(flatten)] shape: Shape,
            #[attr(flatten)] rest: BTreeMap<String, String>,
        }
    }
    let file =
        "Item Name,Item Unit Price,sizes,kind,length,Ref. no\na,1,2|xl,Dot,,r\n,,,Line,3,\na,-1,,Dot,,";
    assert_eq!(
        rows::<Row>(file),
        [
            r#"{"item":{"name":"a","unit_price":1.0},"sizes":[2,"xl"],"kind":"Dot","Ref. no":"r"}"#,
            r#"{"kind":"Line","length":3}"#,
            "4: Item Unit Price min"
        ]
    );
}

#[test]
fn a_row_past_the_limit_is_refused_before_its_end() {
    let (limit, endless) = (Options::new().max_bytes(100), b"name,unit_price\n\"".chain(io::repeat(b'a')));
    assert_eq!(
        Item::parse_csv_with(endless, limit).next().unwrap().unwrap_err().errors().unwrap()[0].code(),
        "limit"
    );
    for length in [99, 100_000] {
        let file = format!("name,unit_price\n\"\n{}\",1\n{},1\nb,x", "a".repeat(length), "a".repeat(98));
        assert_eq!(
            listed(Item::parse_csv_with(file.as_bytes(), limit))
                .iter()
                .map(|row| &row[..8])
                .collect::<Vec<_>>(),
            ["2: limit", "{\"name\":", "5: unit_"]
        );
    }
}

#[test]
fn memory_does_not_grow_with_the_file() {
    let peak = |count: usize| {
        let file = format!("name,unit_price\n{}", "a,1\n".repeat(count));
        allocation_counter::measure(|| assert_eq!(Item::parse_csv(file.as_bytes()).flatten().count(), count))
            .bytes_max
    };
    assert!(peak(200_000) <= peak(20_000) + 1024);
}

#[test]
fn an_io_error_is_the_last_item() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("gone"))
        }
    }
    let rows: Vec<_> = Item::parse_csv(b"name,unit_price\na,1\nb,2".chain(Broken)).collect();
    assert!(matches!(rows[..], [Ok(_), Err(LineError::Io { line: 3, .. })]), "{rows:?}");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn what_the_csv_crate_writes_is_read(
        table in vec(vec("[aé0 ,;\"\n\t|]{0,4}", 2), 0..5),
        delimiter in select(&b",;\t|"[..]),
    ) {
        models! {
            struct Two { a: Option<String>, b: Option<String> }
        }
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
        writer.write_record(["a", "b"]).unwrap();
        table.iter().for_each(|row| writer.write_record(row).unwrap());
        let cell = |text: &String| Some(text.clone()).filter(|text| !text.trim().is_empty());
        let expected = table.iter().map(|row| Two { a: cell(&row[0]), b: cell(&row[1]) }.to_json_string());
        prop_assert_eq!(rows::<Two>(writer.into_inner().unwrap()), Vec::from_iter(expected.filter(|row| row != "{}")));
    }
}
