//! What a reader of the schemas sees.

use nullable_core::{Attributes, Field, schema, with};
use serde_json::{Value, json};

use super::laws::validator;
use super::structures::Place;

/// An account.
#[derive(Attributes)]
#[attr(unknown = deny)]
struct Account {
    #[attr(read_only)]
    id: u32,
    /// Shown to others.
    #[attr(nullable, default = "anon", max_length = 20)]
    nickname: Field<String>,
    #[attr(write_only, default = "changeme")]
    password: String,
    #[attr(with = with::text)]
    host: Option<std::net::IpAddr>,
}

fn document(title: &str, required: &[&str], properties: Value) -> Value {
    let mut document = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": title,
        "description": "An account.",
        "type": "object",
        "properties": properties,
        "additionalProperties": false,
    });
    if !required.is_empty() {
        document["required"] = required.into();
    }
    document
}

#[test]
fn input_has_defaults_but_for_secrets() {
    let properties = json!({
        "id": {"type": "integer", "format": "uint32", "minimum": 0, "maximum": u32::MAX},
        "nickname": {
            "description": "Shown to others.", "type": ["string", "null"], "minLength": 1, "maxLength": 20, "default": "anon",
        },
        "password": {"type": "string", "minLength": 1, "writeOnly": true},
        "host": {"type": ["string", "null"]},
    });
    assert_eq!(schema::input::<Account>().to_value(), document("Account", &["id"], properties));
}

#[test]
fn output_requires_what_is_always_written() {
    let properties = json!({
        "id": {"type": "integer", "format": "uint32", "minimum": 0, "maximum": u32::MAX, "readOnly": true},
        "nickname": {"description": "Shown to others.", "type": ["string", "null"], "minLength": 1, "maxLength": 20},
        "host": {"type": "string"},
    });
    assert_eq!(schema::output::<Account>().to_value(), document("Account", &["id", "nickname"], properties));
}

#[test]
fn a_patch_requires_nothing() {
    let patch = schema::patch::<Account>().to_value();
    assert_eq!(patch, document("AccountPatch", &[], patch["properties"].clone()));
    assert_eq!(patch["properties"]["id"], json!({"not": {}, "readOnly": true}));
}

#[test]
fn an_unknown_key_passes_unless_it_is_a_misspelling() {
    let input = validator(&schema::input::<Place>());
    let keys = ["other", "kiosks", "KIOSK", "ki_osk", "\u{212a}iosk", "GRÖẞE", "zip"];
    let verdicts = keys.map(|key| input.is_valid(&json!({"zipCode": "1", key: 1})));
    assert_eq!(verdicts, [true, true, false, false, false, false, false]);
}

#[test]
fn a_pattern_is_rewritten_only_where_the_dialects_differ() {
    #[derive(Attributes)]
    struct Codes(
        #[attr(regex = "^(?:[a-z0-9-]+|_)$")] String,
        #[attr(regex = r"^\d{5}$")] String,
        #[attr(regex = r"(?i)\Aab\z")] String,
        #[attr(regex = r"\bword")] String,
    );
    let patterns = |schema: schemars::Schema| -> Value {
        schema.as_value()["prefixItems"]
            .as_array()
            .unwrap()
            .iter()
            .map(|item| item["pattern"].clone())
            .collect()
    };
    assert_eq!(
        patterns(schema::input::<Codes>()),
        json!(["^(?:[a-z0-9-]+|_)$", r"^\d{5}$", "^[Aa][Bb]$", null])
    );
    assert_eq!(
        patterns(schema::output::<Codes>()),
        json!(["^(?:[a-z0-9-]+|_)$", r"^\p{Nd}{5}$", "^[Aa][Bb]$", null])
    );
}

#[test]
fn a_value_that_skips_the_rules_is_listed_only_if_it_breaks_them() {
    #[derive(Attributes)]
    struct Labels {
        #[attr(missing = "none")]
        kept: String,
        #[attr(missing = "")]
        broken: String,
    }
    let text = json!({"type": "string", "minLength": 1});
    let expected = json!({"kept": text, "broken": {"anyOf": [text, {"const": ""}]}});
    assert_eq!(schema::output::<Labels>().as_value()["properties"], expected);
}

#[test]
fn a_doc_comment_leaves_the_unit_of_a_timestamp_in_place() {
    #[derive(Attributes)]
    struct Event {
        /// When it began.
        #[attr(timestamp = millis)]
        start: chrono::DateTime<chrono::Utc>,
    }
    let input = schema::input::<Event>().to_value();
    assert_eq!(input["properties"]["start"]["description"], "When it began.\n\nMilliseconds since 1970.");
}

#[test]
fn a_bound_on_keys_is_exact() {
    #[derive(Attributes)]
    struct Counts(#[attr(keys(greater = -190, max = 1099))] std::collections::BTreeMap<i16, bool>);

    let input = validator(&schema::input::<Counts>());
    let accepted: Vec<_> =
        (-2000..12_000).filter(|key| input.is_valid(&json!({key.to_string(): true}))).collect();
    assert_eq!(accepted, Vec::from_iter(-189..=1099));
}
