//! Short integers and short decimals, and the writing of numbers.

use std::fmt::Debug;
use std::str::FromStr;

use nullable_core::{Attributes, Input};
use proptest::prelude::{any, prop_oneof};
use serde::Serialize;

use crate::cases::{for_all, for_valid_and_invalid, matching};
use crate::json;
use crate::shared::model::Just;

/// A number in text is read as `str::parse` reads its digits, and as the same digits in a string,
/// which never take the short cut.
fn reads_as_its_digits<T: FromStr + PartialEq + Debug>(number: &str) -> bool
where
    Just<T>: Attributes,
{
    let read = Just::<T>::parse(number).ok();
    if !number.contains(['.', 'e', 'E']) && number != "-0" {
        assert_eq!(read, number.parse().ok().map(Just));
    }
    // As a string, this could be a thousands separator.
    if !number.ends_with(".000") {
        assert_eq!(read, Just::parse(Input::from(number)).ok());
    }
    read.is_some()
}

#[test]
fn integers_are_read_as_their_digits() {
    for_valid_and_invalid(1000, json::number(), |number| {
        reads_as_its_digits::<i8>(&number);
        reads_as_its_digits::<u8>(&number);
        reads_as_its_digits::<i32>(&number);
        reads_as_its_digits::<u64>(&number);
        reads_as_its_digits::<i128>(&number);
        reads_as_its_digits::<u128>(&number);
        reads_as_its_digits::<i64>(&number)
    });
}

#[test]
fn floats_are_read_to_the_bit_as_by_str_parse() {
    let short = matching("-?(0|[1-9][0-9]{0,4})\\.[0-9]{1,5}");
    for_all(2000, (prop_oneof![2 => json::number(), 1 => short], 0..10usize), |(number, padding)| {
        let text = format!("{number}{:padding$}", "");
        let double = number.parse().ok().filter(|float: &f64| float.is_finite());
        assert_eq!(Just::<f64>::parse(&text).ok().map(|read| read.0.to_bits()), double.map(f64::to_bits));
        let single = number.parse().ok().filter(|float: &f32| float.is_finite());
        assert_eq!(Just::<f32>::parse(&text).ok().map(|read| read.0.to_bits()), single.map(f32::to_bits));
    });
}

#[test]
fn the_short_cuts_refuse_what_the_grammar_refuses() {
    for_valid_and_invalid(1000, matching("-?[019]{0,3}(\\.[05]{0,2})?([eE][+-]?[01]{0,2})?"), |text| {
        // A decimal is read in one step only where eight bytes are left.
        let text = text + "        ";
        let fault = text.parse::<Input>().err();
        assert_eq!(fault.is_none(), serde_json::from_str::<f64>(&text).is_ok());
        assert_eq!(Just::<f64>::parse(&text).err(), fault);
        assert_eq!(Just::<i64>::parse(&text).err().filter(|errors| errors.first().code() != "type"), fault);
        fault.is_none()
    });
}

fn writes_as_serde_json_does<T: Serialize>(number: T)
where
    Just<T>: Attributes,
{
    assert_eq!(serde_json::to_string(&number).unwrap(), Just(number).to_json_string());
}

#[test]
fn numbers_are_written_as_by_serde_json() {
    for_all(1000, (any::<i128>(), 0..128u32, json::finite_float()), |(bits, shift, float)| {
        let integer = bits >> shift;
        writes_as_serde_json_does(integer);
        writes_as_serde_json_does(integer as u64);
        writes_as_serde_json_does(integer as i8);
        writes_as_serde_json_does(integer as f64 / 100.0);
        writes_as_serde_json_does(f32::from_bits(bits as u32));
        writes_as_serde_json_does(float);
    });
}

#[test]
fn digits_of_every_count_are_read_at_any_distance_from_the_end() {
    const DIGITS: &str = "98076543219087654329";
    for (whole, decimals) in (1..=20).flat_map(|whole| (0..=18).map(move |decimals| (whole, decimals))) {
        let number = format!("-{}.{}", &DIGITS[..whole], &DIGITS[20 - decimals..]);
        let number = number.trim_end_matches('.');
        for padding in 0..=8 {
            let text = format!("{number}{:padding$}", "");
            assert_eq!(Just::parse(&text), Ok(Just(number.parse::<f64>().unwrap())));
            assert_eq!(Just::parse(&text).ok(), number.parse::<i64>().ok().map(Just));
        }
    }
}

#[test]
fn no_other_character_passes_for_a_digit() {
    for character in ('\0'..='\u{ff}').filter(|character| !matches!(character, '0'..='9' | '.' | 'e' | 'E')) {
        for start in ["1", "1234567", "12345678", "123456789", "12345678901234", "1.", "1.5", "1234.56"] {
            let text = format!("{start}{character}1{:8}", "");
            let fault = text.parse::<Input>().unwrap_err();
            assert_eq!(Just::<u64>::parse(&text), Err(fault.clone()));
            assert_eq!(Just::<f64>::parse(&text), Err(fault));
        }
    }
}

#[test]
fn a_cell_is_read_as_the_same_text_in_a_tree() {
    for_valid_and_invalid(2000, matching("[-+]?[0-9]{0,9}(\\.[0-9]{0,9})?\\.?"), |text| {
        #[derive(Attributes, Debug)]
        struct Cells<T> {
            v: T,
        }
        let (form, tree) =
            (nullable_core::Form::from_pairs([("v", &text)]), nullable_core::input!({"v": (text.as_str())}));
        let bits = |cells: Cells<f64>| cells.v.to_bits();
        assert_eq!(Cells::parse(&form).map(bits).ok(), Cells::parse(&tree).map(bits).ok());
        let whole = Cells::<i32>::parse(&form).map(|cells| cells.v).ok();
        assert_eq!(whole, Cells::<i32>::parse(&tree).map(|cells| cells.v).ok());
        whole.is_some()
    });
}

#[test]
fn long_numbers_are_read_as_by_str_parse() {
    let texts = prop_oneof![
        matching("-?(0|[1-9][0-9]{0,14})\\.[0-9]{1,19}"),
        matching("0\\.0{0,17}[0-9]{1,3}"),
        matching("[1-9][0-9]{14,20}"),
        // Halfway between two floats of each width, and just beside that.
        matching("1677721[79]\\.0{1,9}[01]"),
        matching("562949953421312\\.062[456]"),
    ];
    for_all(5000, texts, |text| {
        assert_eq!(
            Just::<f64>::parse(&text).unwrap().0.to_bits(),
            text.parse::<f64>().unwrap().to_bits(),
            "{text}"
        );
        assert_eq!(
            Just::<f32>::parse(&text).unwrap().0.to_bits(),
            text.parse::<f32>().unwrap().to_bits(),
            "{text}"
        );
        reads_as_its_digits::<u64>(&text);
        reads_as_its_digits::<i64>(&text);
    });
}

/// The shortcuts that look at 16 or 32 bytes at once apply only where so many are left.
#[test]
fn a_number_is_read_and_skipped_alike_with_room_after_it_and_without() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Nothing {}

    let texts = prop_oneof![
        matching("-?[0-9]{1,8}\\.[0-9]{7,17}([.eE]1)?"),
        matching("-?[0-9]{0,17}(\\.[0-9]{0,15})?([-.eE:/é]1?)?"),
        matching("0\\.0{7,16}[01]"),
    ];
    for_valid_and_invalid(8000, texts, |number| {
        let is_valid = serde_json::from_str::<f64>(&number).is_ok();
        let read = Just::<f64>::parse(format!("{number}{:32}", "")).ok().map(|read| read.0.to_bits());
        assert_eq!(read, number.parse().ok().filter(|_| is_valid).map(f64::to_bits), "{number}");
        let [tight, roomy] = [0, 32].map(|room| Nothing::parse(format!(r#"{{"n":{number}}}{:room$}"#, "")));
        assert_eq!((tight.is_ok(), tight), (is_valid, roomy));
        is_valid
    });
}
