//! Models among a generator's definitions.

use nullable_core::{Attributes, schema};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator, schema_for};
use serde_json::{Value, json};

use super::laws::validator;

#[derive(Attributes)]
#[attr(schema)]
struct Node {
    #[attr(default = 1)]
    weight: u8,
    next: Option<Box<Node>>,
    #[attr(default)]
    leaves: Vec<Leaf>,
}

#[derive(Attributes)]
struct Leaf {
    name: String,
}

#[derive(Attributes)]
#[attr(schema)]
struct Pair<A, B> {
    left: A,
    right: B,
}

fn names(definitions: &Value) -> Vec<&str> {
    let mut names: Vec<_> = definitions.as_object().unwrap().keys().map(String::as_str).collect();
    names.sort_unstable();
    names
}

#[test]
fn the_derived_impl_follows_the_contract() {
    let written =
        SchemaSettings::draft2020_12().for_serialize().into_generator().into_root_schema_for::<Node>();
    assert_eq!(schema_for!(Node), schema::input::<Node>());
    assert_eq!(written, schema::output::<Node>());
    assert_eq!(written.get("required"), Some(&json!(["weight", "leaves"])));
}

#[test]
fn a_model_that_holds_itself_refers_to_the_root() {
    let input = schema::input::<Node>().to_value();
    assert_eq!(input["properties"]["next"], json!({"anyOf": [{"$ref": "#"}, {"type": "null"}]}));
    assert_eq!((&input["title"], names(&input["$defs"])), (&json!("Node"), vec!["Leaf"]));
}

#[test]
fn a_model_has_one_definition_however_it_is_reached() {
    #[derive(JsonSchema)]
    #[expect(dead_code, reason = "only its schema is used")]
    struct Foreign {
        direct: Node,
        nested: Pair<Node, Vec<Leaf>>,
        other: Pair<u8, Pair<String, [bool; 2]>>,
    }
    let expected = [
        "Leaf",
        "Node",
        "PairOfNodeAndVecOfLeaf",
        "PairOfStringAndBoolTimes2",
        "PairOfU8AndPairOfStringAndBoolTimes2",
    ];
    assert_eq!(names(&schema_for!(Foreign).as_value()["$defs"]), expected);
}

#[test]
fn models_of_one_name_stay_apart() {
    let mut generator = SchemaGenerator::default();
    let first = {
        #[derive(Attributes)]
        #[attr(schema)]
        struct Twin(u8);
        generator.subschema_for::<Twin>()
    };
    let second = {
        #[derive(Attributes)]
        #[attr(schema)]
        struct Twin(bool);
        generator.subschema_for::<Twin>()
    };
    assert_eq!(
        [first.to_value(), second.to_value()],
        [json!({"$ref": "#/$defs/Twin"}), json!({"$ref": "#/$defs/Twin2"})]
    );
}

#[test]
fn the_three_views_share_one_set_of_components() {
    let settings = SchemaSettings::draft2020_12()
        .with(|settings| settings.definitions_path = "/components/schemas".into());
    let mut generator = settings.into_generator();
    let references = [
        generator.subschema_for::<schema::Input<Node>>(),
        generator.subschema_for::<schema::Output<Node>>(),
        generator.subschema_for::<schema::Patch<Node>>(),
    ];
    assert_eq!(references[2].as_value()["$ref"], "#/components/schemas/NodePatch");
    let components = Value::from(generator.take_definitions(true));
    assert_eq!(names(&components), ["LeafInput", "LeafOutput", "NodeInput", "NodeOutput", "NodePatch"]);
    assert_eq!(
        components["NodePatch"]["properties"]["leaves"]["items"]["$ref"],
        "#/components/schemas/LeafInput"
    );
}

#[test]
fn inlining_stops_at_recursion() {
    let settings = SchemaSettings::draft2020_12().with(|settings| settings.inline_subschemas = true);
    let inlined = settings.into_generator().into_root_schema_for::<Node>();
    assert_eq!(inlined.get("$defs"), None);
    let verdicts =
        ["a", ""].map(|name| validator(&inlined).is_valid(&json!({"next": {"leaves": [{"name": name}]}})));
    assert_eq!(verdicts, [true, false]);
}
