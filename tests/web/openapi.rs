//! Models in utoipa's documents. `.ci/browser/run` gives those to an OpenAPI validator.

#![expect(dead_code, reason = "the handlers are only described")]

use std::collections::BTreeMap;

use nullable_core::{Attributes, Field, schema};
use serde_json::{Value, json};
use utoipa::openapi::path::ParameterIn;
use utoipa::{IntoParams, OpenApi, ToSchema};

/// A member of a team.
#[derive(Attributes, Clone)]
#[attr(utoipa, rename_all = "camelCase")]
struct Member {
    #[attr(output_only)]
    id: u64,
    #[attr(min_length = 2, alias = "name", examples = ["Ada"])]
    full_name: String,
    #[attr(write_only)]
    password: String,
    #[attr(nullable, default = null)]
    nickname: Field<String>,
    #[attr(greater = 0.5, multiple_of = 0.25)]
    share: Option<f64>,
    role: Option<Role>,
    #[attr(default)]
    reports: Vec<Member>,
    #[attr(flatten, prefix = "x_")]
    extra: BTreeMap<String, (u8, bool)>,
}

#[derive(Attributes, Clone)]
#[attr(tag = "kind")]
enum Role {
    Guest,
    Owner { since: u16 },
}

#[derive(Attributes)]
#[attr(utoipa)]
struct Paged<T> {
    items: Vec<T>,
}

/// A struct of utoipa's own derive, which holds a model.
#[derive(ToSchema)]
struct Team {
    lead: Member,
}

#[derive(Attributes)]
#[attr(utoipa)]
struct Search {
    /// Part of a name.
    #[attr(max_length = 9)]
    text: String,
    #[attr(separator = ",")]
    ids: Vec<u8>,
    role: Option<Role>,
    #[attr(deprecated, default = 1)]
    page_no: u8,
    #[attr(output_only)]
    found: u8,
}

type MemberOutput = schema::Output<Member>;
type MemberPatch = schema::Patch<Member>;

#[utoipa::path(post, path = "/members", params(Search), request_body = Member, responses((status = 200, description = "Stored", body = MemberOutput)))]
fn create() {}

#[utoipa::path(patch, path = "/members", request_body = MemberPatch, responses((status = 200, description = "The team", body = Team)))]
fn change() {}

#[utoipa::path(put, path = "/members", request_body = Paged<Member>, responses((status = 200, description = "Stored", body = schema::Output<Member>)))]
fn replace() {}

#[derive(OpenApi)]
#[openapi(paths(create, change, replace))]
struct Api;

fn document() -> Value {
    json!(Api::openapi())
}

fn validator(document: &Value, schema: &Value) -> jsonschema::Validator {
    let whole = json!({"allOf": [schema], "components": document["components"]});
    jsonschema::draft202012::new(&whole).unwrap_or_else(|error| panic!("{error} in {whole}"))
}

pub fn fits(document: &Value, name: &str, value: &Value) -> bool {
    validator(document, &json!({"$ref": format!("#/components/schemas/{name}")})).is_valid(value)
}

#[test]
fn each_form_says_what_its_json_schema_says() {
    let document = document();
    crate::export("models.openapi.json", || document.to_string());
    let sent = json!({"fullName": "Ada", "password": "x", "share": 0.75, "role": {"kind": "Owner", "since": 1}, "x_a": [1, true], "reports": [{"name": "Bo", "password": "y"}]});
    let written = Member::parse(&sent).unwrap().to_json();
    for (name, schema, sample) in [
        ("Member", schema::input::<Member>(), sent),
        ("MemberOutput", schema::output::<Member>(), written),
        (
            "MemberPatch",
            schema::patch::<Member>(),
            json!({"nickname": null, "share": 1, "role": {"kind": "Guest"}}),
        ),
    ] {
        let ours = validator(&document, &json!({"$ref": format!("#/components/schemas/{name}")}));
        crate::schema::laws::explore(&schema, &json!([sample]), |value, fits| {
            assert_eq!(ours.is_valid(value), fits, "{name}: {value}")
        });
    }
    assert_eq!(document["components"]["schemas"]["Member"]["description"], "A member of a team.");
}

#[test]
fn generic_models_and_utoipa_s_own_types_hold_models() {
    let (document, sent) = (document(), json!({"fullName": "Ada", "password": "x"}));
    let operations = &document["paths"]["/members"];
    let verdicts = |body: &Value, values: [Value; 2]| {
        values.map(|value| {
            validator(&document, &body["content"]["application/json"]["schema"]).is_valid(&value)
        })
    };
    assert_eq!(
        verdicts(&operations["put"]["requestBody"], [json!({"items": [sent]}), json!({"items": [{}]})]),
        [true, false]
    );
    assert_eq!(
        verdicts(
            &operations["put"]["responses"]["200"],
            [Member::parse(&sent).unwrap().to_json(), sent.clone()]
        ),
        [true, false]
    );
    assert_eq!(
        verdicts(&operations["patch"]["responses"]["200"], [json!({"lead": sent}), json!({"lead": {}})]),
        [true, false]
    );
}

#[test]
fn fields_are_parameters_with_their_rules() {
    let document = document();
    let parameters = document["paths"]["/members"]["post"]["parameters"].as_array().unwrap();
    let shown = |parameter: &Value| {
        json!(["name", "in", "required", "style", "explode", "deprecated"].map(|key| &parameter[key]))
    };
    let expected = json!([
        ["text", "query", true, null, null, null],
        ["ids", "query", false, "form", false, null],
        ["role", "query", false, "deepObject", true, null],
        ["page_no", "query", false, null, null, true],
    ]);
    assert_eq!(Value::from_iter(parameters.iter().map(shown)), expected);
    assert_eq!(
        [&parameters[0]["description"], &parameters[0]["schema"]["maxLength"]],
        [&json!("Part of a name."), &json!(9)]
    );
    assert_eq!(Search::into_params(|| Some(ParameterIn::Header))[3].name, "page-no");
}

#[cfg(feature = "axum")]
#[test]
fn a_problem_fits_its_schema() {
    use nullable_core::web::Problem;

    let validator =
        validator(&json!({"components": {}}), &json!(<Problem as utoipa::PartialSchema>::schema()));
    let problem = Problem::from(Member::parse(r#"{"reports": [1]}"#).err().unwrap()).to_json();
    assert_eq!([validator.is_valid(&problem), validator.is_valid(&json!({"status": 422}))], [true, false]);
}
