//! No schema has an `internal` field, or what is declared for the value of a `write_only` one.

use nullable_core::{Attributes, schema};
use serde_json::json;

use super::laws::hold_for;

// All that must not be shown has the word `hidden` in it.
#[derive(Attributes, Clone)]
#[attr(unknown = deny)]
pub struct Account {
    name: String,
    /// A hidden description.
    #[attr(internal, alias = "hidden_alias", default = "hidden default")]
    hidden_hash: String,
    #[attr(internal)]
    hidden_audit: Option<HiddenAudit>,
    #[attr(flatten, internal)]
    audit: Option<HiddenAudit>,
    #[attr(default)]
    devices: Vec<Device>,
}

#[derive(Attributes, Clone)]
struct HiddenAudit {
    hidden_author: String,
}

#[derive(Attributes, Clone)]
#[attr(tag = "type")]
enum Device {
    Phone {
        #[attr(output_only, identity)]
        id: u8,
        number: String,
        #[attr(internal)]
        hidden_token: String,
    },
    Card {
        #[attr(internal)]
        hidden_seed: u8,
    },
}

#[derive(Attributes, Clone)]
pub struct Login {
    #[attr(write_only, default = "hidden default", max_length = 77)]
    key: String,
    #[attr(write_only, equal = "hidden word")]
    word: String,
    #[attr(write_only, one_of = ["hidden a", "hidden b"])]
    code: Option<String>,
    #[attr(write_only, default, each(one_of = ["hidden c"]))]
    spares: Vec<String>,
    #[attr(write_only, default = 4711, equal = 4711)]
    pin: u16,
}

pub fn assert_hides(text: &str) {
    assert!(!text.to_lowercase().contains("hidden") && !text.contains("4711"), "{text}");
}

/// Its input, patch and output schemas.
fn schemas<T: Attributes>() -> [String; 3] {
    [schema::input::<T>(), schema::patch::<T>(), schema::output::<T>()]
        .map(|schema| schema.to_value().to_string())
}

#[test]
fn an_internal_field_is_in_no_schema() {
    for schema in schemas::<Account>() {
        assert!(schema.contains(r#""number""#), "{schema}");
        assert_hides(&schema);
    }
    let devices = json!([{"type": "Phone", "number": "1"}, {"type": "Card"}]);
    hold_for::<Account>(&json!([{"name": "Ada"}, {"name": "Ada", "devices": devices}]));
}

#[test]
fn a_secret_has_its_key_and_its_length_but_no_value() {
    let [input, patch, output] = schemas::<Login>();
    for schema in [input, patch] {
        assert!(schema.contains(r#""word""#) && schema.contains(r#""maxLength":77"#), "{schema}");
        assert_hides(&schema);
    }
    assert_hides(&output);
    assert_eq!(schema::input::<Login>().as_value()["required"], json!(["word"]));
}

#[cfg(feature = "utoipa")]
#[test]
fn an_openapi_document_shows_neither() {
    use utoipa::openapi::path::ParameterIn;
    use utoipa::{IntoParams, OpenApi};

    #[derive(Attributes, Clone)]
    #[attr(utoipa)]
    struct Session {
        account: Account,
        #[attr(flatten)]
        login: Login,
        #[attr(internal)]
        hidden_address: String,
    }
    #[derive(OpenApi)]
    #[openapi(components(schemas(Session, schema::Output<Session>, schema::Patch<Session>)))]
    struct Api;

    let document = json!(Api::openapi());
    for name in ["Session", "SessionOutput", "SessionPatch"] {
        assert!(document["components"]["schemas"][name]["properties"]["account"].is_object(), "{document}");
    }
    assert_hides(&document.to_string());
    let parameters = Session::into_params(|| Some(ParameterIn::Query));
    let names = Vec::from_iter(parameters.iter().map(|parameter| parameter.name.as_str()));
    assert_eq!(names, ["account", "key", "word", "code", "spares", "pin"]);
    assert_hides(&json!(parameters).to_string());
}
