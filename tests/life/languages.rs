//! The catalogues are whole, and errors come out in the language that was asked for.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use chrono::NaiveDate;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use nullable_core::i18n::{CatalogueError, Translator};
use nullable_core::{Attributes, Error, Errors};
use serde_json::json;

/// Each language, with the plural categories that CLDR gives its whole numbers.
const LANGUAGES: [(&str, &str); 17] = [
    ("cs", "few one other"),
    ("de", "one other"),
    ("el", "one other"),
    ("es", "one other"),
    ("fi", "one other"),
    ("fr", "one other"),
    ("it", "one other"),
    ("ja", ""),
    ("nl", "one other"),
    ("pl", "few many one other"),
    ("pt", "one other"),
    ("pt-BR", "one other"),
    ("ro", "few one other"),
    ("ru", "few many one other"),
    ("sv", "one other"),
    ("zh-Hans", ""),
    ("zh-Hant", ""),
];

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/nullable-core/src");

#[derive(Default, Debug)]
struct Uses {
    variables: BTreeSet<String>,
    plurals: BTreeSet<String>,
}

fn note(pattern: &Pattern<&str>, uses: &mut Uses) {
    for element in &pattern.elements {
        match element {
            PatternElement::Placeable {
                expression: Expression::Inline(InlineExpression::VariableReference { id }),
            } => {
                uses.variables.insert(id.name.to_owned());
            }
            PatternElement::Placeable { expression: Expression::Select { variants, .. } } => {
                for variant in variants {
                    let VariantKey::Identifier { name } = variant.key else {
                        panic!("a number is no category")
                    };
                    uses.plurals.insert(name.to_owned());
                    note(&variant.value, uses);
                }
            }
            _ => {}
        }
    }
}

fn catalogue(tag: &str) -> BTreeMap<String, Uses> {
    let source = fs::read_to_string(format!("{SOURCE}/integrations/i18n/catalogues/{tag}.ftl")).unwrap();
    assert!(tag == "en" || source.starts_with("# A machine translation"), "{tag}");
    let entries = fluent_syntax::parser::parse(source.as_str()).unwrap().body.into_iter();
    let messages = entries.filter_map(|entry| {
        let (Entry::Message(message), mut uses) = (entry, Uses::default()) else { return None };
        note(&message.value?, &mut uses);
        Some((message.id.name.to_owned(), uses))
    });
    messages.collect()
}

#[test]
fn each_catalogue_has_every_message_with_its_parameters_and_plurals() {
    let english = catalogue("en");
    for (tag, categories) in LANGUAGES {
        let own = catalogue(tag);
        assert_eq!(Vec::from_iter(own.keys()), Vec::from_iter(english.keys()), "{tag}");
        for ((id, own), english) in own.iter().zip(english.values()) {
            assert_eq!(own.variables, english.variables, "{tag} {id}");
            if !english.plurals.is_empty() {
                assert!(own.plurals.iter().eq(categories.split_whitespace()), "{tag} {id}: {own:?}");
            }
        }
    }
}

/// The text in quotes that follows each `lead` in the source code.
fn quoted_after(lead: &str, path: &Path) -> Vec<String> {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .flat_map(|entry| quoted_after(lead, &entry.unwrap().path()))
            .collect();
    }
    let source = fs::read_to_string(path).unwrap();
    let quoted = |rest: &str| Some(rest.trim_start().strip_prefix('"')?.split_once('"')?.0.to_owned());
    source.split(lead).skip(1).filter_map(quoted).collect()
}

#[test]
fn each_message_that_the_source_names_is_in_the_catalogues() {
    let english = catalogue("en");
    let leads = [
        ("builtin(", ""),
        ("with_message_id(", ""),
        ("Cause(", "syntax-"),
        ("syntax(", "syntax-"),
        ("Expected(", "kind-"),
        ("limit(", "limit-"),
    ];
    for (lead, prefix) in leads {
        let named = quoted_after(lead, Path::new(SOURCE));
        assert!(named.len() > 1, "{lead}");
        named
            .iter()
            .for_each(|name| assert!(english.contains_key(&format!("{prefix}{name}")), "{prefix}{name}"));
    }
}

const DAY: NaiveDate = NaiveDate::from_ymd_opt(2024, 3, 1).unwrap();

models! {
    #[attr(untagged)]
    enum Either { Count(#[attr(coerce = false)] u8), Mail(#[attr(email)] String) }

    /// Each field breaks all its rules.
    struct Broken {
        #[attr(min_length = 5, length = 6, min_bytes = 9, regex = "^z", alphanumeric, ascii, lowercase, uppercase, starts_with = "z", ends_with = "z")]
        #[attr(contains = "z", excludes = "É", hostname, slug, base64, hex, equal = "z", one_of = ["y", "z"], none_of = ["aÉ"])]
        #[attr(any_of(email, uuid, uuid(version = 4), ip, ipv4, ipv6, luhn, cidr, mac, phone, ulid, max_length = 1, max_bytes = 1))]
        text: String,
        #[attr(any_of(min = 9, max = -9, greater = 9, less = -9, positive, integer, precision = 1, multiple_of = 2))]
        number: f64,
        #[attr(negative, min = field(big), greater = field(big), max = field(small), less = field(small), equal = field(big))]
        count: i8,
        big: i8,
        small: i8,
        #[attr(any_of(min_length = 3, max_length = 1, length = 1), unique, min_length = field(big), max_length = field(small), length = field(big))]
        list: Vec<u8>,
        #[attr(any_of(min = DAY, greater = DAY), min = field(late), greater = field(late))]
        early: NaiveDate,
        #[attr(any_of(max = DAY, less = DAY), max = field(early), less = field(early))]
        late: NaiveDate,
        #[attr(keys(min_length = 2))]
        map: BTreeMap<String, (u8, u8)>,
        days: Vec<NaiveDate>,
        either: Either,
        missing: bool,
    }
}

fn broken() -> Errors {
    let input = json!({
        "text": "aÉ", "number": -0.25, "count": 5, "big": 9, "small": 1, "list": [1, 1], "early": "2020-01-01", "late": "2030-01-01",
        "map": {"a": [1, 2], "bb": [1], "cc": [300, "x"], "dd": true}, "days": ["soon"], "either": "x",
    });
    Broken::parse(input).unwrap_err()
}

#[test]
fn every_error_is_translated_with_its_code_and_path_kept() {
    let flat = |errors: &Errors| {
        Vec::from_iter(errors.iter().flat_map(|error| error.reasons().iter().chain([error])).cloned())
    };
    let mut english = broken();
    english.extend(["{\"a\": 1,}", "["].map(|text| Broken::parse(text).unwrap_err().first().clone()));
    assert!(flat(&english).iter().filter_map(Error::message_id).collect::<BTreeSet<_>>().len() > 60);
    for (tag, _) in LANGUAGES {
        let translated = english.translate(tag);
        for (own, english) in flat(&translated).iter().zip(flat(&english)) {
            assert_eq!((own.code(), own.path()), (english.code(), english.path()));
            assert!(
                own.message() != english.message() && !own.message().contains(['{', '\u{2068}']),
                "{tag}: {own}"
            );
        }
        assert_eq!(translated.translate("sv"), english.translate("sv"));
    }
    assert_eq!(english.translate("tlh, en"), english);
}

#[test]
fn plurals_follow_the_language() {
    models! {
        #[attr(context = usize)]
        struct Short(#[attr(max_length = *context)] String);
    }
    let noun = |tag: &str, count: usize| {
        let errors = Short::parse_with(json!("x".repeat(30)), nullable_core::Options::new().context(&count))
            .unwrap_err();
        errors.translate(tag).first().message().replace(&count.to_string(), "#")
    };
    let forms =
        |tag, counts: &[usize]| BTreeSet::from_iter(counts.iter().map(|count| noun(tag, *count))).len();
    assert_eq!(
        [forms("pl", &[1, 2, 5]), forms("pl", &[2, 22]), forms("ru", &[1, 21]), forms("ro", &[1, 2, 20])],
        [3, 1, 1, 3]
    );
    assert_eq!(
        [forms("pt", &[0, 2]), forms("pt-BR", &[0, 1]), forms("nl", &[1, 2]), forms("ja", &[1, 2])],
        [1, 1, 2, 1]
    );
}

#[test]
fn the_header_picks_the_language() {
    let translator = Translator::new();
    for (accepted, tag) in [
        ("de", "de"),
        ("DE-at", "de"),
        ("de_DE.UTF-8", "de"),
        ("fr;q=0.5, nl;q=0.8, tlh", "nl"),
        ("fr;q=0, *", "en"),
        ("en-US,de;q=0.9", "en"),
        ("pt-br", "pt-BR"),
        ("pt-PT", "pt"),
        ("zh", "zh-Hans"),
        ("zh-TW", "zh-Hant"),
        ("zh-Hans-HK", "zh-Hans"),
        ("", "en"),
        ("de;q=x,;,é", "en"),
        ("de;q=NaN, it", "it"),
    ] {
        assert_eq!(translator.language(accepted).tag(), tag, "{accepted}");
    }
}

#[test]
fn users_add_languages_override_messages_and_translate_their_codes() -> Result<(), CatalogueError> {
    models! {
        struct Own {
            #[attr(min = 5, code = "few")]
            a: u8,
            #[attr(min = 5, message = "is my own")]
            b: u8,
            #[attr(min = 5)]
            c: u8,
            d: u8,
        }
    }
    let translator = Translator::new()
        .with_messages("de", "few = zu wenig ({ $min })\nmin = ab { $min }")?
        .with_messages("de-CH", "required = fehlt\nmin = { $typo }")?
        .with_messages("eo", "required = mankas")?
        .with_messages("en", "required = is needed")?;
    let errors = Own::parse(r#"{"a":1,"b":1,"c":1}"#).unwrap_err();
    let told = |tag| translator.language(tag).translate(&errors).to_string().replace('\n', "; ");
    assert_eq!(told("de-CH"), "a: zu wenig (5); b: is my own; c: ab 5; d: fehlt");
    assert_eq!(told("eo"), "a: must be at least 5; b: is my own; c: must be at least 5; d: mankas");
    assert!(told("tlh").ends_with("d: is needed"));
    assert_eq!(
        Translator::new().with_messages("de", "a = b\n= c").unwrap_err().to_string(),
        "line 2 of the messages is not valid Fluent"
    );
    assert_eq!(Translator::new().with_messages("d e", "").unwrap_err(), CatalogueError::Language);
    Ok(())
}
