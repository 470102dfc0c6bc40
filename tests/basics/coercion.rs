//! Coercion of text, numbers, booleans and lists.

use nullable_core::{Attributes, input};

use crate::support::faults;
use crate::trial::{One, Strict, accepts, read, refuses};

const CONTAINERS: [&str; 4] = ["[]", "[1]", "{}", r#"{"a": 1}"#];

#[test]
fn numbers_and_booleans_become_text() {
    let wide = "123456789012345678901234567890";
    for value in ["42", "-1.5", "true", "false", wide] {
        accepts(One { v: value.to_owned() }, &[value]);
    }
}

#[test]
fn lists_and_objects_never_become_scalars() {
    refuses::<One<String>>(&CONTAINERS);
    refuses::<One<i32>>(&CONTAINERS);
    refuses::<One<f64>>(&CONTAINERS);
    refuses::<One<bool>>(&CONTAINERS);
}

#[test]
fn integers_take_whatever_is_exactly_whole() {
    accepts(One { v: 42 }, &["42", r#""42""#, r#"" 42 ""#, "42.0", r#""42.0""#, "4.2e1", "4200e-2"]);
    accepts(One { v: 4 }, &[r#""+4""#]);
    accepts(One { v: 7 }, &[r#""007""#]);
    accepts(One { v: 1000 }, &[r#""1e3""#, "1E3"]);
    accepts(One { v: 1 }, &["true"]);
    accepts(One { v: 0u8 }, &["false", "-0", r#""-0""#, "0e999"]);
}

#[test]
fn integers_refuse_what_would_be_cut_or_guessed() {
    refuses::<One<i64>>(&[
        "1.5",
        r#""1.5""#,
        "1e-1",
        "1.0000000000000000001",
        "1e400",
        "1e99999999999999999999",
    ]);
    refuses::<One<i64>>(&[r#""""#, r#"" ""#, r#""1,000""#, r#""1.000""#, r#""1 000""#, r#""1_000""#]);
    refuses::<One<i64>>(&[r#""0x10""#, r#""12px""#, r#""+-1""#, r#""-""#, r#""true""#, r#""٤٢""#]);
}

#[test]
fn large_whole_numbers_do_not_pass_through_a_float() {
    accepts(One { v: 9_007_199_254_740_993u64 }, &["9007199254740993.0", r#""9007199254740993""#]);
    accepts(One { v: 10u128.pow(38) }, &["1e38"]);
}

#[test]
fn each_integer_type_takes_its_range_and_no_more() {
    /// One further from zero. No bound of an integer type ends in a 9.
    fn past(bound: &str) -> String {
        let (front, last) = bound.split_at(bound.len() - 1);
        if bound == "0" { "-1".into() } else { format!("{front}{}", last.parse::<u8>().unwrap() + 1) }
    }
    macro_rules! ranges {
        ($($type:ty)*) => {$(
            for v in [<$type>::MIN, <$type>::MAX] {
                let (bound, past) = (v.to_string(), past(&v.to_string()));
                accepts(One { v }, &[&bound, &format!("{bound:?}")]);
                refuses::<One<$type>>(&[&past, &format!("{past:?}")]);
            }
        )*};
    }
    ranges!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn floats_take_numeric_text_and_booleans() {
    accepts(One { v: 0.5 }, &["0.5", r#""0.5""#, r#"".5""#, r#"" +5e-1 ""#]);
    accepts(One { v: 1.0 }, &["1", "true", r#""1""#]);
    accepts(One { v: 0.0f32 }, &["false"]);
    accepts(One { v: f32::MAX }, &["3.4028235e38"]);
}

#[test]
fn floats_refuse_what_is_not_a_finite_number() {
    refuses::<One<f64>>(&[r#""NaN""#, r#""inf""#, r#""-Infinity""#, "1e309", r#""-1e309""#]);
    refuses::<One<f64>>(&[r#""""#, r#""1,5""#, r#"".""#, r#""1e""#, r#""5%""#]);
    refuses::<One<f32>>(&["3.5e38"]);
    assert_eq!(faults(One::<f64>::new(input!({"v": f64::NAN}))), ["v type"]);
}

#[test]
fn booleans_take_four_pairs_of_words_in_any_case() {
    accepts(One { v: true }, &["true", "1", r#""true""#, r#""YES""#, r#""On""#, r#""1""#]);
    accepts(One { v: false }, &["false", "0", r#""False""#, r#""no""#, r#""OFF""#, r#""0""#]);
}

#[test]
fn booleans_refuse_everything_else() {
    refuses::<One<bool>>(&["2", "-1", "0.5", r#""""#, r#""y""#, r#""t""#, r#""2""#, r#""null""#]);
}

#[test]
fn without_coercion_a_type_takes_only_its_own_form() {
    refuses::<Strict<String>>(&["1", "true"]);
    refuses::<Strict<i32>>(&[r#""1""#, "true", "1.0"]);
    refuses::<Strict<f64>>(&[r#""1.5""#, "true"]);
    refuses::<Strict<bool>>(&["1", r#""true""#]);
    accepts(Strict { v: 2.0 }, &["2", "2.0"]);
    assert_eq!(faults(read::<Strict<Vec<i32>>>(r#"[1, "2"]"#)), ["v[1] type"]);
}

#[test]
fn the_field_wins_over_the_struct() {
    #[derive(Attributes)]
    #[attr(coerce = false)]
    struct Off {
        #[attr(coerce = true)]
        marked: u8,
        other: u8,
    }
    #[derive(Attributes)]
    struct On {
        #[attr(coerce = false)]
        marked: u8,
        other: u8,
    }
    let text = r#"{"marked": "1", "other": "1"}"#;
    assert_eq!(faults(Off::new(text)), ["other type"]);
    assert_eq!(faults(On::new(text)), ["marked type"]);
}

#[test]
fn coerce_false_reaches_into_a_model_from_a_field_but_not_from_a_struct() {
    #[derive(Attributes)]
    struct Marked {
        #[attr(coerce = false)]
        v: One<u8>,
    }
    assert_eq!(faults(Marked::new(r#"{"v": {"v": "1"}}"#)), ["v.v type"]);
    accepts(Strict { v: One { v: 1u8 } }, &[r#"{"v": "1"}"#]);
}

#[test]
fn accept_scalar_lets_one_value_stand_for_a_list_of_one() {
    #[derive(Attributes, Debug, PartialEq)]
    struct Listed<T> {
        #[attr(accept_scalar)]
        v: Vec<T>,
    }
    accepts(Listed { v: vec![1u8] }, &["1", r#""1""#, "[1]"]);
    accepts(Listed::<u8> { v: vec![] }, &["[]", "null"]);
    accepts(Listed { v: vec![One { v: 1u8 }] }, &[r#"{"v": 1}"#]);
    assert_eq!(faults(read::<Listed<u8>>(r#""x""#)), ["v[0] type"]);
    refuses::<One<Vec<u8>>>(&["1", r#""1,2""#, "{}"]);
}
