//! utoipa's traits, for `#[attr(utoipa)]`, for the markers of [`schema`](crate::schema), and for a `Problem`.

mod convert;
#[cfg(any(feature = "axum", feature = "actix"))]
mod extractors;
mod parameters;
#[cfg(any(feature = "axum", feature = "actix"))]
mod problem;

use std::borrow::Cow;

pub use parameters::parameters;
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator};
pub use utoipa;
use utoipa::openapi::{RefOr, Schema};

use super::schema::{Input, Output, Patch};
use crate::FieldType;

fn settings() -> SchemaSettings {
    SchemaSettings::draft2020_12().with(|settings| settings.definitions_path = "/components/schemas".into())
}

/// The name of the component.
pub fn name<Form: JsonSchema>() -> Cow<'static, str> {
    Form::schema_name()
}

/// The component itself, which refers to the models that it holds.
pub fn schema<Form: JsonSchema>() -> RefOr<Schema> {
    let mut generator = SchemaGenerator::new(settings());
    // A model is defined first, so that one which holds itself has its own name in references.
    generator.subschema_for::<Form>();
    convert::schema(Form::json_schema(&mut generator).to_value())
}

/// Its own definition is among them.
pub fn definitions<Form: JsonSchema>() -> impl Iterator<Item = (String, RefOr<Schema>)> {
    let mut generator = SchemaGenerator::new(settings());
    generator.subschema_for::<Form>();
    generator.take_definitions(true).into_iter().map(|(name, schema)| (name, convert::schema(schema)))
}

/// Implements utoipa's traits for a type, by the schema of `$form` and the parameters of `$model`.
///
/// This module must be in scope as `__o`. `PartialSchema` follows from `ComposeSchema`, which utoipa's macros call on a generic type.
#[doc(hidden)]
#[macro_export]
macro_rules! __implement_utoipa {
    ([$($generics:tt)*] $type:ty => $form:ty $(, $model:ty)? where [$($bounds:tt)*]) => {
        const _: () = {
            use ::std::{borrow::Cow, string::String, vec::Vec};
            use __o::utoipa as __u;

            impl<$($generics)*> __u::__dev::ComposeSchema for $type $($bounds)* {
                fn compose(_: Vec<__u::openapi::RefOr<__u::openapi::Schema>>) -> __u::openapi::RefOr<__u::openapi::Schema> {
                    __o::schema::<$form>()
                }
            }

            impl<$($generics)*> __u::ToSchema for $type $($bounds)* {
                fn name() -> Cow<'static, str> {
                    __o::name::<$form>()
                }

                fn schemas(schemas: &mut Vec<(String, __u::openapi::RefOr<__u::openapi::Schema>)>) {
                    schemas.extend(__o::definitions::<$form>());
                }
            }

            $crate::__implement_utoipa!(@parameters [$($generics)*] $type $(, $model)? where [$($bounds)*]);
        };
    };
    (@parameters [$($generics:tt)*] $type:ty where [$($bounds:tt)*]) => {};
    (@parameters [$($generics:tt)*] $type:ty, $model:ty where [$($bounds:tt)*]) => {
        impl<$($generics)*> __u::IntoParams for $type $($bounds)* {
            fn into_params(place: impl Fn() -> ::std::option::Option<__u::openapi::path::ParameterIn>) -> Vec<__u::openapi::path::Parameter> {
                __o::parameters::<$model>(place())
            }
        }
    };
}

use super::openapi as __o;

__implement_utoipa!([T: FieldType] Input<T> => Self, T where []);
__implement_utoipa!([T: FieldType] Output<T> => Self where []);
__implement_utoipa!([T: FieldType] Patch<T> => Self where []);
