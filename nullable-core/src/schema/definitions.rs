//! Models as a generator's definitions: their names, and references to them.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::{Describer, Input, Output, Patch, View};
use crate::shape::Shape;
use crate::types::{Style, Value};

/// Gives a reference to a model in a view, or in that of the generator's contract.
pub(crate) type Refer = fn(&mut SchemaGenerator, Option<View>) -> Schema;

pub(crate) fn refer<T: Value>(generator: &mut SchemaGenerator, view: Option<View>) -> Schema {
    match view {
        None => generator.subschema_for::<ByContract<T>>(),
        Some(View::Input) => generator.subschema_for::<Input<T>>(),
        Some(View::Output) => generator.subschema_for::<Output<T>>(),
        Some(View::Patch) => generator.subschema_for::<Patch<T>>(),
    }
}

/// What `#[attr(schema)]` makes of `T`. They have one id, and so one definition.
pub(super) struct ByContract<T>(PhantomData<T>);

macro_rules! markers {
    ($($marker:ident, $suffix:literal, $view:expr;)*) => {$(
        impl<T: Value> JsonSchema for $marker<T> {
            fn inline_schema() -> bool {
                !matches!(T::shape(&Style::DEFAULT), Shape::Model(_))
            }

            fn schema_name() -> Cow<'static, str> {
                name::<T>() + $suffix
            }

            fn schema_id() -> Cow<'static, str> {
                id::<T>() + $suffix
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                define(&T::shape(&Style::DEFAULT), generator, $view)
            }
        }
    )*};
}

markers! {
    ByContract, "", None;
    Input, "Input", Some(View::Input);
    Output, "Output", Some(View::Output);
    Patch, "Patch", Some(View::Patch);
}

fn full_name<T: Value>() -> &'static str {
    match T::shape(&Style::DEFAULT) {
        Shape::Model(model) => model.full_name,
        _ => std::any::type_name::<T>(),
    }
}

pub fn name<T: Value>() -> Cow<'static, str> {
    readable(full_name::<T>()).into()
}

/// Two types can have one full name: in two blocks of a function, or two versions of a crate.
pub fn id<T: Value>() -> Cow<'static, str> {
    let id = match T::shape(&Style::DEFAULT) {
        Shape::Model(model) => model.id,
        _ => std::any::TypeId::of::<T>(),
    };
    format!("{} {id:?}", full_name::<T>()).into()
}

pub fn of<T: Value>(generator: &mut SchemaGenerator) -> Schema {
    ByContract::<T>::json_schema(generator)
}

/// `api::Pair<u8, api::User>` becomes `PairOfU8AndUser`, which OpenAPI allows as a name. It allows
/// only ASCII, so `Größe` becomes `GrU00F6U00DFe`.
fn readable(full_name: &str) -> String {
    let mut name = String::new();
    for piece in full_name.split_inclusive(['<', ',', ';']) {
        let last = piece.rsplit("::").next().unwrap_or(piece);
        let mut letters = last.chars().filter(|c| c.is_alphanumeric() || *c == '_');
        for letter in letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters) {
            name += &if letter.is_ascii() { letter.into() } else { format!("U{:04X}", u32::from(letter)) };
        }
        name.push_str(match piece.chars().next_back() {
            Some('<') => "Of",
            Some(',') => "And",
            Some(';') => "Times",
            _ => "",
        });
    }
    name
}

fn define(shape: &Shape, generator: &mut SchemaGenerator, view: Option<View>) -> Schema {
    let own = if generator.contract().is_serialize() { View::Output } else { View::Input };
    let mut describer = Describer { generator, view: view.unwrap_or(own), is_by_contract: view.is_none() };
    match shape {
        Shape::Model(model) => describer.body(&(model.body)()).described(model.docs),
        _ => describer.bare(shape),
    }
    .into()
}
