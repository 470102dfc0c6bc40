//! Wire names, and the keys that match none.

use nullable_core::Attributes;
use serde::Serialize;
use serde_json::{Value, json};

use crate::outcome::{errors, found, round_trips, written};
use crate::support::{NONE, faults};

macro_rules! spellings {
    ($($test:ident $case:literal)*) => {$(
        #[test]
        fn $test() {
            #[derive(Attributes, Serialize)]
            #[attr(rename_all = $case, rename_all_fields = $case)]
            #[serde(rename_all = $case, rename_all_fields = $case)]
            enum Names {
                HTTPServer2Go { r#type: u8, ip_v4_2nd: u8, _x_é: u8 },
            }
            round_trips::<Names>(json!(Names::HTTPServer2Go { r#type: 1, ip_v4_2nd: 2, _x_é: 3 }));
        }
    )*};
}

spellings! {
    pascal_case_is_as_in_serde "PascalCase"
    snake_case_is_as_in_serde "snake_case"
    screaming_snake_case_is_as_in_serde "SCREAMING_SNAKE_CASE"
    kebab_case_is_as_in_serde "kebab-case"
    screaming_kebab_case_is_as_in_serde "SCREAMING-KEBAB-CASE"
    lowercase_is_as_in_serde "lowercase"
    uppercase_is_as_in_serde "UPPERCASE"
    camel_case_is_as_in_serde "camelCase"
}

#[derive(Attributes)]
#[attr(rename_all = "camelCase")]
struct Person {
    #[attr(alias = "given_name", alias = "first", min_length = 2)]
    first_name: String,
    #[attr(rename = "e-mail")]
    email_address: Option<String>,
    #[attr(default)]
    is_admin: bool,
}

#[test]
fn an_alias_is_read_and_the_name_is_written() {
    let output = json!({"firstName": "Ada", "e-mail": "a", "isAdmin": false});
    assert_eq!(written::<Person>(json!({"first": "Ada", "e-mail": "a"})), output);
}

#[test]
fn an_error_has_the_alias_that_was_sent() {
    assert_eq!(found::<Person>(json!({"given_name": "A"})), ["given_name min_length"]);
    assert_eq!(found::<Person>(json!({"first": []})), ["first type"]);
    assert_eq!(found::<Person>(json!({})), ["firstName required"]);
}

#[test]
fn a_name_beside_its_alias_is_a_duplicate() {
    assert_eq!(found::<Person>(json!({"first": "Ada", "given_name": "Ada"})), ["given_name duplicate_field"]);
}

#[test]
fn a_near_miss_of_an_absent_field_is_an_error_in_new_too() {
    for sent in ["is_admin", "IsAdmin", "is-admin", "IS ADMIN", "_isAdmin"] {
        let input = json!({"firstName": "Ada", sent: true});
        assert_eq!(
            json!(errors::<Person>(input.clone())[0].params()),
            json!({"expected": "isAdmin", "found": sent})
        );
        assert_eq!(faults(Person::new(input)), [format!("{sent} misspelled_field")]);
    }
}

#[test]
fn a_near_miss_of_an_alias_or_in_another_script_counts() {
    assert_eq!(
        found::<Person>(json!({"givenName": "Ada"})),
        ["firstName required", "givenName misspelled_field"]
    );
    assert_eq!(errors::<Odd>(json!({"GRÖßE": 1})).at("GRÖßE").next().unwrap().code(), "misspelled_field");
}

#[test]
fn other_unknown_keys_are_ignored() {
    assert_eq!(found::<Person>(json!({"firstName": "Ada", "first_name": [], "isAdmn": 1, "": 1})), NONE);
}

#[test]
fn a_struct_may_ignore_or_deny_all_unknown_keys_of_its_own() {
    #[derive(Attributes)]
    #[attr(unknown = ignore)]
    struct Lax {
        id: Option<u8>,
    }
    #[derive(Attributes)]
    #[attr(unknown = deny)]
    struct Strict {
        lax: Option<Lax>,
        #[attr(max = 1)]
        rank: Option<u8>,
    }
    assert_eq!(written::<Strict>(json!({"lax": {"ID": 1, "x": 1}})), json!({"lax": {}}));
    assert_eq!(
        found::<Strict>(json!({"a": 1, "b": null, "rank": 2})),
        ["rank max", "a unknown_field", "b unknown_field"]
    );
    assert_eq!(found::<Strict>(json!({"Rank": 1})), ["Rank unknown_field"]);
    assert_eq!(found::<Strict>(json!({"Rank": 1, "rank": 1})), ["Rank unknown_field"]);
}

#[derive(Attributes)]
struct Odd {
    größe: u8,
    #[attr(rename = "名前😀")]
    japanese: u8,
    #[attr(rename = "a \"b\" \\ c\n\u{1}")]
    escaped: u8,
    #[attr(rename = "")]
    blank: u8,
    #[attr(rename = "a.b[0]/~")]
    path_like: u8,
    a_name_of_twenty_nine_letters: u8,
    a_name_of_thirty_letters_in_al: u8,
    a_name_that_is_a_good_deal_longer_than_thirty_two_bytes_1: u8,
    a_name_that_is_a_good_deal_longer_than_thirty_two_bytes_2: u8,
}

const ODD: [&str; 9] = [
    "größe",
    "名前😀",
    "a \"b\" \\ c\n\u{1}",
    "",
    "a.b[0]/~",
    "a_name_of_twenty_nine_letters",
    "a_name_of_thirty_letters_in_al",
    "a_name_that_is_a_good_deal_longer_than_thirty_two_bytes_1",
    "a_name_that_is_a_good_deal_longer_than_thirty_two_bytes_2",
];

fn odd_text(quote: impl Fn(&str) -> String) -> String {
    let entries: Vec<_> = ODD.iter().zip(0..).map(|(name, rank)| format!("{}:{rank}", quote(name))).collect();
    format!("{{{}}}", entries.join(","))
}

#[test]
fn any_text_can_be_a_wire_name() {
    let text = odd_text(|name| json!(name).to_string());
    assert_eq!(Odd::parse(&text).unwrap().to_json_string(), text);
    round_trips::<Odd>(serde_json::from_str::<Value>(&text).unwrap());
}

#[test]
fn a_key_may_be_sent_in_escapes() {
    let escaped = odd_text(|name| {
        let units: Vec<_> = name.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect();
        format!("\"{}\"", units.concat())
    });
    assert_eq!(Odd::parse(&escaped).unwrap().to_json_string(), odd_text(|name| json!(name).to_string()));
}

#[test]
fn errors_at_odd_names_keep_to_one_line_and_point_at_the_key() {
    let errors = errors::<Odd>(json!({}));
    assert_eq!(errors.to_string().lines().count(), ODD.len());
    assert_eq!(errors[4].pointer(), "/a.b[0]~1~0");
    let paths: Vec<_> = errors.iter().map(|error| json!(error.path())).collect();
    assert_eq!(paths, ODD.map(|name| json!([name])));
}
