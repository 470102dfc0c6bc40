//! The fields of a model as the parameters of a query, a path or the headers.

use schemars::SchemaGenerator;
use serde_json::Value;
use utoipa::openapi::path::{Parameter, ParameterBuilder, ParameterIn, ParameterStyle};
use utoipa::openapi::{Deprecated, Required};

use super::super::schema::Input;
use super::convert;
use crate::FieldType;
use crate::describe::{self, Body, Type};

/// Each is written in place, since utoipa gathers no definitions from parameters.
pub fn parameters<T: FieldType>(place: Option<ParameterIn>) -> Vec<Parameter> {
    let settings = super::settings().with(|settings| settings.inline_subschemas = true);
    let whole = SchemaGenerator::new(settings).subschema_for::<Input<T>>().to_value();
    let objects = choices(&whole);
    let place = place.unwrap_or(ParameterIn::Query);
    let mut keys = Vec::new();
    find_keys(&describe::of::<T>(), "", &mut keys);
    let mut names: Vec<&String> = Vec::new();
    for name in objects
        .iter()
        .filter_map(|object| object["properties"].as_object())
        .flat_map(|properties| properties.keys())
    {
        names.extend(Some(name).filter(|name| !names.contains(name)));
    }
    names.sort_by_key(|name| keys.iter().position(|(own, _)| own == *name).unwrap_or(usize::MAX));
    let parameter = |name: &String| {
        let is_listed = |object: &&Value| {
            object["required"].as_array().is_some_and(|required| required.iter().any(|own| own == name))
        };
        let schema = schema_of(name, &objects);
        // A query that lacks a flag or a list has it false, or empty.
        let is_implied = place == ParameterIn::Query
            && (schema["type"] == "boolean" || schema["type"] == "array")
            && schema.get("minItems").is_none();
        let is_required = place == ParameterIn::Path || (objects.iter().all(is_listed) && !is_implied);
        let separator = keys.iter().find(|(own, _)| own == name).and_then(|(_, separator)| *separator);
        let (style, explode) = style_of(&schema, separator).filter(|_| place == ParameterIn::Query).unzip();
        ParameterBuilder::new()
            .name(if place == ParameterIn::Header { name.replace('_', "-") } else { name.clone() })
            .parameter_in(place.clone())
            .required(if is_required { Required::True } else { Required::False })
            .description(schema["description"].as_str())
            .deprecated((schema["deprecated"] == true).then_some(Deprecated::True))
            .style(style)
            .explode(explode)
            .schema(Some(convert::schema(schema)))
            .build()
    };
    names.into_iter().map(parameter).collect()
}

/// A flattened enum gives an object for each variant.
fn choices(schema: &Value) -> Vec<&Value> {
    match schema["oneOf"]
        .as_array()
        .or(schema["anyOf"].as_array())
        .filter(|_| schema.get("properties").is_none())
    {
        Some(listed) => listed.iter().flat_map(choices).collect(),
        None => vec![schema],
    }
}

fn schema_of(name: &str, objects: &[&Value]) -> Value {
    let mut schemas: Vec<Value> = Vec::new();
    for schema in objects.iter().filter_map(|object| object["properties"].get(name)) {
        schemas.extend(Some(schema.clone()).filter(|schema| !schemas.contains(schema)));
    }
    if schemas.len() == 1 { schemas.remove(0) } else { serde_json::json!({"anyOf": schemas}) }
}

/// In the order of their fields, each with its separator.
fn find_keys(ty: &Type, prefix: &str, found: &mut Vec<(String, Option<char>)>) {
    let Type::Model(model) = ty else { return };
    let Body::Struct(object) = model.body() else { return };
    for field in object.fields {
        match field.name {
            Some(name) => found.push(([prefix, name.wire].concat(), field.separator)),
            None => find_keys(&field.ty, &[prefix, field.prefix.map_or("", |own| own.wire)].concat(), found),
        }
    }
}

/// How a query spells it, unless that is as one value, or as a key that is repeated.
fn style_of(schema: &Value, separator: Option<char>) -> Option<(ParameterStyle, bool)> {
    let is_object = |schema: &&Value| schema["type"] == "object" || schema["type"][0] == "object";
    match separator {
        Some(',') => Some((ParameterStyle::Form, false)),
        Some(' ') => Some((ParameterStyle::SpaceDelimited, false)),
        Some('|') => Some((ParameterStyle::PipeDelimited, false)),
        _ => choices(schema).iter().any(is_object).then_some((ParameterStyle::DeepObject, true)),
    }
}
