//! Rules and transforms that avoid work, against their plain definitions.

use nullable_core::{Attributes, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use regex::Regex;
use serde_json::json;

use crate::cases::{for_all, for_valid_and_invalid, matching};
use crate::json;
use crate::support::faults;

fn broken<const N: usize>(rules: [(bool, &str); N]) -> Vec<&str> {
    rules.into_iter().filter(|(holds, _)| !holds).map(|(_, fault)| fault).collect()
}

#[test]
fn email_accepts_what_a_regex_of_its_grammar_accepts() {
    #[derive(Attributes)]
    struct Email(#[attr(empty, email)] String);

    let word = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
    let quoted = r#""(?:[ !#-\[\]-~]|\\[ -~])*""#;
    let label = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
    let grammar = Regex::new(&format!(r"^({word}(?:\.{word})*|{quoted})@(?:{label}\.)+({label})$")).unwrap();

    let local = "[a-c+]{1,4}(\\.[a-c]{1,3})?|[ -~]{1,3}|a{63,65}|\"[a@ \\\\\"]{0,4}\"";
    let domain = "(([a-c][a1-]?[a1]|b{62,64})\\.){1,3}[aZ1]{1,3}|(c{61}\\.){3}d{1,6}";
    let addresses =
        (matching(local), matching(domain)).prop_map(|(local, domain)| format!("{local}@{domain}"));
    let agrees = |text: String| {
        let is_email = grammar.captures(&text).is_some_and(|parts| {
            text.len() <= 254 && parts[1].len() <= 64 && !parts[2].bytes().all(|byte| byte.is_ascii_digit())
        });
        assert_eq!(faults(Email(text.clone()).validate()), broken([(is_email, "email")]), "{text}");
        is_email
    };
    for_valid_and_invalid(600, json::damaged(addresses), |bytes| {
        agrees(String::from_utf8_lossy(&bytes).into())
    });

    // Each kind of character, after each start of an address, before each way to end one.
    for start in ["", "a", "a.", "a@", "a@b", "a@b-", "a@b.", "a@b.1", "a@b.c", "a@b.c-"] {
        for end in ["", "1", "a", ".a", "a.a", "@a.a", "a@a.a"] {
            "aZ1-.@+_ é".chars().for_each(|character| _ = agrees(format!("{start}{character}{end}")));
        }
    }
}

#[test]
fn length_rules_count_characters() {
    #[derive(Attributes)]
    #[attr(context = usize)]
    struct Text(#[attr(empty, min_length = *context, max_length = *context, length = *context)] String);

    let mixed = vec(select(&['a', 'é', '€', '😀']), 0..6).prop_map(String::from_iter);
    let uniform = (select(&["a", "é", "€", "😀"]), 0..6usize).prop_map(|(text, times)| text.repeat(times));
    let mostly_ascii = matching("a{0,17}é?a{0,17}");
    for_all(1000, (prop_oneof![mixed, uniform, mostly_ascii], -2..=2isize), |(text, step)| {
        let count = text.chars().count();
        let bound = count.saturating_add_signed(step);
        let expected = broken([
            (count >= bound, "min_length"),
            (count <= bound, "max_length"),
            (count == bound, "length"),
        ]);
        assert_eq!(faults(Text(text).validate_with(Options::new().context(&bound))), expected);
    });
}

#[test]
fn precision_counts_the_decimals_that_are_printed() {
    #[derive(Attributes)]
    #[attr(context = u32)]
    struct Amounts {
        #[attr(precision = *context, integer)]
        double: f64,
        #[attr(precision = *context)]
        single: f32,
    }

    let decimals = |printed: String| printed.split_once('.').map_or(0, |(_, decimals)| decimals.len() as u32);
    let decimal = matching("-?[0-9]{1,16}\\.[0-9]{0,8}").prop_map(|text| text.parse::<f64>().unwrap());
    let float =
        (decimal, select(&[1.0, 1.0, 1e-6, 1e-18]), 0..4).prop_map(|(float, scale, step)| match step {
            0 => (float * scale).next_up(),
            _ => float * scale,
        });
    for_valid_and_invalid(2000, (float, prop_oneof![3 => 0..6u32, 1 => 6..30u32]), |(double, places)| {
        let single = double as f32;
        let [of_double, of_single] = [double.to_string(), single.to_string()].map(decimals);
        let expected = broken([
            (of_double <= places, "double precision"),
            (of_double == 0, "double integer"),
            (of_single <= places, "single precision"),
        ]);
        let outcome = Amounts { double, single }.validate_with(Options::new().context(&places));
        assert_eq!(faults(outcome), expected);
        of_double <= places
    });
}

#[test]
fn transforms_are_those_of_str() {
    #[derive(Attributes)]
    struct Texts(#[attr(to_lowercase)] String, #[attr(to_uppercase)] String, #[attr(trim)] String);

    let text = prop_oneof![
        matching("[@AZ\\[`az{ ]{0,10}"),
        matching("[aZßİǅΣσÉé\u{a0}\u{2003}\t ]{0,6}"),
        json::text()
    ];
    for_all(600, text, |text| {
        let Texts(lower, upper, trimmed) = Texts::new(json!([text, text, text])).unwrap();
        assert_eq!(
            [lower, upper, trimmed],
            [text.to_lowercase(), text.to_uppercase(), text.trim().to_owned()]
        );
    });
}
