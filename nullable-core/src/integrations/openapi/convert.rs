//! From JSON Schema to utoipa's types, which have no member for many of its keywords.

use serde_json::{Map, Value};
use utoipa::openapi::schema::{Object, SchemaType};
use utoipa::openapi::{Ref, RefOr, Schema};

/// Those that an `Object` has a member for, and that hold no schema.
const PLAIN: [&str; 20] = [
    "title",
    "description",
    "format",
    "default",
    "enum",
    "required",
    "deprecated",
    "examples",
    "readOnly",
    "writeOnly",
    "multipleOf",
    "minimum",
    "maximum",
    "exclusiveMinimum",
    "exclusiveMaximum",
    "minLength",
    "maxLength",
    "pattern",
    "minProperties",
    "maxProperties",
];

/// It serializes as it came: what has no member goes among the extensions, which are written in place.
pub fn schema(schema: Value) -> RefOr<Schema> {
    let mut keywords = match schema {
        Value::Object(keywords) => keywords,
        Value::Bool(false) => Map::from_iter([("not".to_owned(), Map::new().into())]),
        _ => Map::new(),
    };
    if let (Some(Value::String(target)), 1) = (keywords.get("$ref"), keywords.len()) {
        return RefOr::Ref(Ref::new(target));
    }
    // A default of null would be taken for none.
    let plain = PLAIN.iter().filter_map(|keyword| {
        Some(((*keyword).to_owned(), keywords.get(*keyword).filter(|value| !value.is_null())?.clone()))
    });
    let plain: Map<_, _> = plain.chain([("type".to_owned(), "object".into())]).collect();
    let mut object = serde_json::from_value::<Object>(plain.clone().into())
        .inspect(|_| keywords.retain(|keyword, _| keyword == "type" || !plain.contains_key(keyword)))
        .unwrap_or_default();
    let types = keywords.remove("type").and_then(|types| serde_json::from_value(types).ok());
    object.schema_type = types.unwrap_or(SchemaType::AnyValue);
    if let Some(Value::Object(properties)) = keywords.remove("properties") {
        object.properties =
            properties.into_iter().map(|(name, property)| (name, self::schema(property))).collect();
    }
    object.extensions = (!keywords.is_empty()).then(|| keywords.into_iter().collect());
    RefOr::T(object.into())
}
