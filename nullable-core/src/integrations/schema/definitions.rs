//! Models as a generator's definitions: their names, and references to them.

use std::any::{TypeId, type_name};
use std::borrow::Cow;
use std::cell::Cell;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::super::names::readable;
use super::{Input, Output, Patch, SchemaWriter, View};
use crate::FieldType;
use crate::describe::{self, Model, Type};

thread_local! {
    /// The model, and the view, that [`Wanted`] stands for.
    static WANTED: Cell<Option<(Model, Option<View>)>> = const { Cell::new(None) };
}

/// A generator makes definitions only for Rust types, and a description has none to give it. This
/// one type stands for each model in turn.
struct Wanted;

impl Wanted {
    fn get() -> (Type, Option<View>) {
        WANTED.get().map_or((Type::Any, None), |(model, view)| (Type::Model(model), view))
    }
}

impl JsonSchema for Wanted {
    fn schema_name() -> Cow<'static, str> {
        let (ty, view) = Self::get();
        name_of::<Self>(&ty, view)
    }

    fn schema_id() -> Cow<'static, str> {
        let (ty, view) = Self::get();
        id_of::<Self>(&ty, view)
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let (ty, view) = Self::get();
        define(&ty, generator, view)
    }
}

/// A reference to a model in a view, or in that of the generator's contract.
pub(super) fn refer(generator: &mut SchemaGenerator, model: Model, view: Option<View>) -> Schema {
    let outer = WANTED.replace(Some((model, view)));
    let reference = generator.subschema_for::<Wanted>();
    WANTED.set(outer);
    reference
}

/// What `#[attr(schema)]` makes of `T`. They have one id, and so one definition.
pub struct ByContract<T>(PhantomData<T>);

macro_rules! markers {
    ($($marker:ident, $view:expr;)*) => {$(
        impl<T: FieldType> JsonSchema for $marker<T> {
            fn inline_schema() -> bool {
                !matches!(describe::of::<T>(), Type::Model(_))
            }

            fn schema_name() -> Cow<'static, str> {
                name_of::<T>(&describe::of::<T>(), $view)
            }

            fn schema_id() -> Cow<'static, str> {
                id_of::<T>(&describe::of::<T>(), $view)
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                define(&describe::of::<T>(), generator, $view)
            }
        }
    )*};
}

markers! {
    ByContract, None;
    Input, Some(View::Input);
    Output, Some(View::Output);
    Patch, Some(View::Patch);
}

fn suffix(view: Option<View>) -> &'static str {
    match view {
        None => "",
        Some(View::Input) => "Input",
        Some(View::Output) => "Output",
        Some(View::Patch) => "Patch",
        Some(View::Item) => "Item",
    }
}

/// Those of the model that `ty` is, as behind a `Box`, or else those of `T`.
fn identity<T: 'static>(ty: &Type) -> (&'static str, TypeId) {
    match ty {
        Type::Model(model) => (model.type_name, model.id),
        _ => (type_name::<T>(), TypeId::of::<T>()),
    }
}

fn name_of<T: 'static>(ty: &Type, view: Option<View>) -> Cow<'static, str> {
    (readable(identity::<T>(ty).0) + suffix(view)).into()
}

/// Two types can have one full name: in two blocks of a function, or two versions of a crate.
fn id_of<T: 'static>(ty: &Type, view: Option<View>) -> Cow<'static, str> {
    let (name, id) = identity::<T>(ty);
    format!("{name} {id:?}{}", suffix(view)).into()
}

fn define(ty: &Type, generator: &mut SchemaGenerator, view: Option<View>) -> Schema {
    let own = if generator.contract().is_serialize() { View::Output } else { View::Input };
    let mut writer = SchemaWriter {
        generator,
        view: view.unwrap_or(own),
        is_by_contract: view.is_none(),
        inlined: Vec::new(),
    };
    match ty {
        Type::Model(model) => {
            writer.body(&model.body()).described(model.docs).annotated(&model.annotations())
        }
        _ => writer.bare(ty),
    }
    .into()
}
