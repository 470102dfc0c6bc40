//! `rename`, `rename_all`, and keys that come twice.

use nullable_core::{Attributes, Input};

use crate::support::{NONE, faults};

#[derive(Attributes)]
#[attr(rename_all = "camelCase")]
struct Contact {
    first_name: String,
    #[attr(rename = "e-mail \"é\"")]
    mail_address: Option<String>,
}

#[test]
fn rename_wins_over_rename_all_in_reading_and_writing() {
    let text = r#"{"firstName":"Ada","e-mail \"é\"":"a"}"#;
    let contact = Contact::parse(text).unwrap();
    assert_eq!(contact.mail_address.as_deref(), Some("a"));
    assert_eq!(contact.to_json_string(), text);
}

#[test]
fn errors_use_the_wire_name() {
    assert_eq!(faults(Contact::parse("{}")), ["firstName required"]);
    assert_eq!(
        faults(Contact { first_name: String::new(), mail_address: None }.validate()),
        ["firstName empty"]
    );
}

#[test]
fn an_escaped_key_is_the_same_key() {
    assert_eq!(Contact::parse(r#"{"first\u004eame": "Ada"}"#).unwrap().first_name, "Ada");
}

#[test]
fn every_spelling_of_rename_all_is_as_in_serde() {
    macro_rules! spellings {
        ($($spelling:literal)*) => {$({
            #[derive(Attributes, serde::Serialize, Default)]
            #[attr(rename_all = $spelling)]
            #[serde(rename_all = $spelling)]
            struct Model {
                address_line_2: u8,
                r#type: u8,
                _private_x: u8,
                ends_: u8,
            }
            let text = serde_json::to_string(&Model::default()).unwrap();
            assert_eq!(Model::parse(&text).unwrap().to_json_string(), text);
        })*};
    }
    spellings! {
        "lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE"
        "kebab-case" "SCREAMING-KEBAB-CASE"
    }
}

#[test]
fn a_declared_key_given_twice_is_an_error() {
    for second in [r#""firstName": "Ada""#, r#""firstName": null"#, r#""first\u004eame": "Bo""#] {
        let text = format!(r#"{{"firstName": "Ada", "other": 1, {second}}}"#);
        assert_eq!(faults(Contact::new(&text)), ["firstName duplicate_field"]);
        assert_eq!(faults(Contact::parse(text.parse::<Input>().unwrap())), ["firstName duplicate_field"]);
    }
}

#[test]
fn an_unknown_key_is_ignored_even_twice() {
    assert_eq!(faults(Contact::parse(r#"{"x": 1, "firstName": "Ada", "x": [{}]}"#)), NONE);
}
