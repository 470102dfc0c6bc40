//! Each shortcut for a form gives what the general path does.

use chrono::NaiveDate;
use nullable_core::{Attributes, Errors, Form, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::Map;

pub fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

#[derive(Attributes, Debug)]
pub struct Scalars {
    small: Option<i8>,
    count: Option<u32>,
    wide: Option<i64>,
    single: Option<f32>,
    double: Option<f64>,
    flag: Option<bool>,
    day: Option<NaiveDate>,
    text: Option<String>,
}

pub const SCALARS: [&str; 7] = ["small", "count", "wide", "single", "double", "flag", "day"];

/// Numbers, booleans and days, and text that is nearly one.
pub fn scalar() -> impl Strategy<Value = String> {
    prop_oneof![
        "[-+]?[0-9]{1,10}",
        "-?[0-9]{0,9}[.,][0-9]{0,8}",
        "[-0-9.,:/e é]{1,9}",
        "(?i)(true|false|tru|fals|truee|falsee|yes|no|tr5e|fals%)",
        "[0-2][0-9]{3}-[01][0-9]-[0-3][0-9:/]",
    ]
}

/// With the whole text of each error.
pub fn described<T: std::fmt::Debug>(outcome: Result<T, Errors>) -> String {
    outcome.map_or_else(|errors| errors.to_string(), |model| format!("{model:?}"))
}

/// Declares a model twice. The second has an alias that is never sent, and so takes no name for foreign at a glance.
macro_rules! twice {
    ($($quick:ident $general:ident $policy:ident;)*) => {$(
        twice!($quick $policy [empty]);
        twice!($general $policy [empty, alias = "never"]);
    )*};
    ($name:ident $policy:ident [$($options:tt)*]) => {
        #[derive(Attributes, Clone, Debug)]
        #[attr(unknown = $policy)]
        struct $name {
            #[attr($($options)*)]
            q: Option<String>,
            #[attr(min = 1, default = 1)]
            page: u8,
            per_page: Option<u8>,
            open: bool,
            tags: Vec<String>,
            #[attr(internal, default)]
            cost: u8,
            a_name_of_over_16_bytes: Option<u8>,
        }
    };
}

twice! {
    Lax LaxAliased ignore;
    Strict StrictAliased deny;
}

models! {
    struct Usual { q: Option<String>, page: Option<u8>, per_page: Option<u8>, #[attr(default)] open: bool }
    struct UsualAliased {
        #[attr(alias = "never")] q: Option<String>, page: Option<u8>, per_page: Option<u8>, #[attr(default)] open: bool,
    }
}

const NAMES: &[&str] = &[
    "q",
    "page",
    "per_page",
    "open",
    "tags",
    "cost",
    "a_name_of_over_16_bytes",
    "a_name_of_over_16_byte",
    "Q",
    "_q",
    "PAGE",
    "perPage",
    "page_",
    "pane",
    "pag",
    "ref",
    "utm_source",
    "0",
    "",
    "é",
    "page.x",
    "Page.x",
    "x.y",
    "x[y]",
    "tags[]",
    "tags[0]",
    "[q]",
    "q%22%3A",
];

fn query() -> impl Strategy<Value = String> {
    let pair = (select(NAMES), select(&["", "=", "=0", "=7", "=on", "=x", "=%FF"][..]));
    vec(pair, 0..6)
        .prop_map(|pairs| Vec::from_iter(pairs.iter().map(|(name, value)| [*name, value].concat())).join("&"))
}

/// What a call and a patch make of a form, but for the errors about its filler.
fn outcomes<T: Attributes + Clone>(form: &Form) -> [Result<String, Vec<String>>; 2] {
    let stored = T::parse(Form::urlencoded("page=3")).unwrap();
    [T::parse(form), stored.patched(form)].map(|outcome| match outcome {
        Ok(model) => Ok(model.to_json_string()),
        Err(errors) => {
            Err(errors.iter().map(ToString::to_string).filter(|error| !error.starts_with("zz:")).collect())
        }
    })
}

/// Over 64 pairs are sorted into a group.
fn compare<Quick: Attributes + Clone, General: Attributes + Clone>(query: &str) {
    let query = format!("{query}&zz=1");
    let filled = format!("{query}{}", "&zz=1".repeat(64));
    assert_eq!(outcomes::<Quick>(&Form::urlencoded(&query)), outcomes::<General>(&Form::urlencoded(&filled)));
    let pairs = |text| Form::from_pairs(crate::split(text));
    assert_eq!(outcomes::<Quick>(&pairs(&query)), outcomes::<General>(&pairs(&filled)));
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_scalar_reads_as_it_does_with_a_space_after_it(text in scalar()) {
        for name in SCALARS {
            let read = |text: &str| described(Scalars::parse(Form::from_pairs([(name, text)])));
            prop_assert_eq!(read(&text), read(&format!("{text} ")));
        }
    }

    #[test]
    fn plain_names_read_as_they_do_when_sorted(query in query()) {
        compare::<Usual, UsualAliased>(&query);
        compare::<Lax, LaxAliased>(&query);
        compare::<Strict, StrictAliased>(&query);
    }

    #[test]
    fn a_body_is_cut_as_the_url_crate_cuts_it(body in "([abc&=+%]|%3D|%26|%2B|%0D|%0A|%C3%A9|é|\r\n|x{5,70}){0,24}z") {
        let read = |form| Map::<Vec<String>>::parse(form).map(|map| map.0).map_err(|errors| errors.to_string());
        let inputs = Vec::from_iter(url::form_urlencoded::parse(body.as_bytes()));
        prop_assume!(inputs.iter().all(|(name, value)| !name.contains('\u{fffd}') && !value.contains('\u{fffd}')));
        prop_assert_eq!(read(Form::urlencoded(&body)), read(Form::from_inputs(inputs)));
    }
}

#[test]
fn the_limit_on_depth_holds_for_plain_names() {
    let errors = Usual::parse_with(Form::urlencoded("q=a"), Options::new().max_depth(0)).unwrap_err();
    assert_eq!(errors[0].code(), "limit");
}

#[test]
fn a_short_query_takes_one_allocation() {
    let parse = || Usual::parse(Form::urlencoded("ref=mail&per_page=20&page=2")).unwrap();
    assert_eq!(allocation_counter::measure(|| drop(parse())).count_total, 1);
}
