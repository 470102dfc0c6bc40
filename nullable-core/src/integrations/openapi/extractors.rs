//! An extractor as parameters, which says where they are: `params(Path<Address>)`.

use utoipa::IntoParams;
use utoipa::openapi::path::{Parameter, ParameterIn};

use super::super::web::{Headers, Path, Query};
use super::parameters;
use crate::FieldType;

macro_rules! places {
    ($($extractor:ident in $place:ident),*) => {$(
        impl<T: FieldType> IntoParams for $extractor<T> {
            fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
                parameters::<T>(Some(ParameterIn::$place))
            }
        }
    )*};
}

places!(Path in Path, Query in Query, Headers in Header);
