//! The rules for text.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

use nullable_core::{Attributes, Field};
use regex::Regex;
use serde_json::{Value, json};

use crate::outcome::{errors, found, rule, valid, written};
use crate::support::{NONE, faults};

static SLUG: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[a-z-]+$").unwrap());
const PREFIX: &str = "sku-";

#[derive(Attributes)]
struct Texts {
    plain: Option<String>,
    #[attr(empty, max_length = 2)]
    blank: Option<String>,
    #[attr(min_length = 2, max_length = 3)]
    range: Option<String>,
    #[attr(length = 2)]
    exact: Option<String>,
    #[attr(min_bytes = 3, max_bytes = 4)]
    bytes: Option<String>,
    #[attr(regex = r"\d{3}")]
    pattern: Option<String>,
    #[attr(regex = SLUG)]
    slug: Option<String>,
    #[attr(alphanumeric)]
    alphanumeric: Option<String>,
    #[attr(ascii)]
    ascii: Option<String>,
    #[attr(lowercase)]
    lowercase: Option<String>,
    #[attr(uppercase)]
    uppercase: Option<String>,
    #[attr(starts_with = PREFIX)]
    starts_with: Option<String>,
    #[attr(ends_with = ".rs")]
    ends_with: Option<String>,
    #[attr(contains = "a.", contains = 'z')]
    contains: Option<String>,
    #[attr(email)]
    email: Option<String>,
    #[attr(uuid)]
    uuid: Option<String>,
    #[attr(uuid(version = 4))]
    random: Option<String>,
    #[attr(ip)]
    ip: Option<String>,
    #[attr(ipv4)]
    ipv4: Option<String>,
    #[attr(ipv6)]
    ipv6: Option<String>,
    #[attr(luhn)]
    luhn: Option<String>,
}

/// For a rule with no params, whose field has its name.
#[track_caller]
fn plain_rule(name: &str, good: Value, bad: Value) {
    rule::<Texts>(name, good, bad, name, json!({}));
}

#[test]
fn empty_text_is_invalid_unless_allowed_and_then_gets_no_other_error() {
    rule::<Texts>("plain", json!([" ", "a"]), json!([""]), "empty", json!({}));
    assert_eq!(found::<Texts>(json!({"range": "", "email": ""})), ["range empty", "email empty"]);
    assert_eq!(found::<Texts>(json!({"blank": ""})), NONE);
}

#[test]
fn empty_on_a_struct_reaches_its_text_but_not_its_models() {
    #[derive(Attributes)]
    #[attr(empty)]
    struct Note {
        title: String,
        lines: Vec<String>,
        #[attr(empty = false)]
        author: String,
        nested: Texts,
    }
    let input = json!({"title": "", "lines": [""], "author": "", "nested": {"plain": ""}});
    assert_eq!(found::<Note>(input), ["author empty", "nested.plain empty"]);
}

#[test]
fn lengths_count_characters() {
    let params = |code: &str, bound| json!({code: bound, "unit": "characters"});
    let good = json!(["ab", "abc", "日本語", "😀😀", "e\u{301}"]);
    rule::<Texts>("range", good, json!(["a", "日", "😀"]), "min_length", params("min_length", 2));
    rule::<Texts>("range", json!([]), json!(["abcd", "日本語だ"]), "max_length", params("max_length", 3));
    rule::<Texts>(
        "exact",
        json!(["ab", "😀😀", "é日"]),
        json!(["é", "😀", "abc"]),
        "length",
        params("length", 2),
    );
}

#[test]
fn byte_limits_count_utf8() {
    rule::<Texts>(
        "bytes",
        json!(["日", "😀", "abc"]),
        json!(["é", "ab"]),
        "min_bytes",
        json!({"min_bytes": 3}),
    );
    rule::<Texts>("bytes", json!(["abcd"]), json!(["日é", "abcde"]), "max_bytes", json!({"max_bytes": 4}));
}

#[test]
fn a_regex_is_a_literal_or_a_static_and_is_not_anchored() {
    rule::<Texts>("pattern", json!(["123", "a123b"]), json!(["12a3"]), "regex", json!({"regex": r"\d{3}"}));
    rule::<Texts>("slug", json!(["a-b"]), json!(["A", "a\n"]), "regex", json!({"regex": "^[a-z-]+$"}));
}

#[test]
fn character_classes() {
    plain_rule("alphanumeric", json!(["aZ09"]), json!(["a b", "a_b", "é", "٣"]));
    plain_rule("ascii", json!(["~ \u{7f}"]), json!(["é", "\u{80}"]));
    plain_rule("lowercase", json!(["straße 1", "日本"]), json!(["aB", "É", "ǅ"]));
    plain_rule("uppercase", json!(["ÉTÉ 1", "日本"]), json!(["Ab", "ß", "ǅ"]));
}

#[test]
fn affixes_are_plain_text_and_keep_case() {
    for (code, part, good, bad) in [
        ("starts_with", "sku-", json!(["sku-", "sku-1"]), json!(["SKU-1", " sku-1", "sku"])),
        ("ends_with", ".rs", json!(["a.rs"]), json!(["ars", "a.rs "])),
        ("contains", "a.", json!(["za.", "ba.z"]), json!(["abz"])),
    ] {
        rule::<Texts>(code, good, bad, code, json!({code: part}));
    }
    assert_eq!(found::<Texts>(json!({"contains": "b"})), ["contains contains", "contains contains"]);
}

#[test]
fn an_email_needs_a_dotted_domain() {
    let local = |length| format!("{}@example.com", "a".repeat(length));
    let good =
        json!(["a@b.co", "o'neil+tag@mail.example.org", "\"a b\"@example.com", "a@[10.0.0.1]", local(64)]);
    let bad = json!([
        "bob@localhost",
        "bob",
        "@b.co",
        "a@",
        "a@@b.co",
        "a..b@c.de",
        ".a@b.co",
        "a@b..co",
        "a@b.co.",
        "a@-b.co",
        "a b@c.de",
        " a@b.co",
        "a@b.co\n",
        "a@1.2.3.4",
        "Bob <a@b.co>",
        local(65)
    ]);
    plain_rule("email", good, bad);
}

#[test]
fn a_uuid_is_hyphenated_and_may_need_a_version() {
    let (v4, v7) = ("9b2f4c1e-7a3d-4e58-b6c0-1d2e3f405a6b", "018f4c1e-7a3d-7e58-b6c0-1d2e3f405a6b");
    let bad =
        json!([v4.replace('-', ""), format!("{{{v4}}}"), v4.replace('9', "g"), v4[1..], "é".repeat(18)]);
    plain_rule("uuid", json!([v4, v7, v4.to_uppercase()]), bad);
    rule::<Texts>(
        "random",
        json!([v4]),
        json!([v7, v4.replace("-b6", "-06")]),
        "uuid",
        json!({"version": 4}),
    );
}

#[test]
fn addresses() {
    plain_rule("ip", json!(["10.0.0.1", "::1"]), json!(["example.com", "10.0.0.1:80", "10.0.0.0/8"]));
    plain_rule("ipv4", json!(["255.255.255.255"]), json!(["::1", "256.0.0.1", "1.2.3", "01.2.3.4"]));
    plain_rule("ipv6", json!(["::", "::ffff:1.2.3.4"]), json!(["1.2.3.4", "[::1]", "1::2::3"]));
}

#[test]
fn luhn_takes_digits_alone() {
    let bad = json!(["79927398710", "4111 1111 1111 1111", "0", "٠٠"]);
    plain_rule("luhn", json!(["79927398713", "4111111111111111", 4_111_111_111_111_111_u64]), bad);
}

#[cfg(feature = "url")]
#[test]
fn a_url_is_http_or_https_unless_schemes_are_listed() {
    #[derive(Attributes)]
    struct Links {
        #[attr(url)]
        web: Option<String>,
        #[attr(url(schemes = ["ftp", "mailto"]))]
        other: Option<String>,
    }
    let good = json!(["http://example.com", "HTTPS://example.com:8443/a?b#c", "https://例え.example/"]);
    let bad = json!([
        "htt://example.com",
        "ftp://example.com",
        "javascript:alert(1)",
        "example.com",
        "/path",
        "http://",
        "http:example.com",
        " http://example.com",
        "http://example.com/a b",
        "http:\\\\example.com"
    ]);
    rule::<Links>("web", good, bad, "url", json!({"schemes": ["http", "https"]}));
    let (good, bad) = (json!(["ftp://example.com", "mailto:a@example.com"]), json!(["http://example.com"]));
    rule::<Links>("other", good, bad, "url", json!({"schemes": ["ftp", "mailto"]}));
}

#[derive(Attributes)]
#[allow(clippy::box_collection, reason = "rules must see through it")]
struct Wrapped {
    #[attr(nullable, min_length = 2)]
    field: Field<String>,
    #[attr(nullable, min_length = 2)]
    double: Option<Option<String>>,
    #[attr(min_length = 2)]
    boxed: Option<Box<String>>,
    #[attr(min_length = 2, trim)]
    slice: Field<Box<str>>,
    #[attr(min_length = 2, to_uppercase)]
    counted: Option<Rc<str>>,
    #[attr(min_length = 2)]
    shared: Option<Arc<String>>,
    #[attr(min_length = 2, to_lowercase)]
    cow: Option<Cow<'static, str>>,
}

#[test]
fn rules_see_through_wrappers() {
    for key in ["field", "double", "boxed", "slice", "counted", "shared", "cow"] {
        let params = json!({"min_length": 2, "unit": "characters"});
        rule::<Wrapped>(key, json!(["ab"]), json!(["a"]), "min_length", params);
        assert_eq!(found::<Wrapped>(json!({key: ""})), [format!("{key} empty")]);
    }
}

#[test]
fn rules_skip_absent_values() {
    let input = json!({"field": null, "double": null, "boxed": null});
    assert_eq!(written::<Wrapped>(input), json!({"field": null, "double": null}));
}

#[test]
fn rules_see_the_transformed_value() {
    assert_eq!(found::<Wrapped>(json!({"slice": " a "})), ["slice min_length"]);
    assert_eq!(
        written::<Wrapped>(json!({"counted": "ß", "cow": "ÉA"})),
        json!({"counted": "SS", "cow": "éa"})
    );
}

#[test]
fn a_wrong_type_gets_no_rule_errors() {
    assert_eq!(errors::<Texts>(json!({"email": ["a"]})).to_string(), "email: expected text, got a list");
}

#[test]
fn validate_finds_a_rule_that_was_broken_later() {
    let mut texts = valid::<Texts>(json!({"email": "a@b.co"}));
    texts.email = Some("nobody".to_owned());
    assert_eq!(faults(texts.validate()), ["email email"]);
}
