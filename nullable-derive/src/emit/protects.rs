//! The code that says whether a model has a field that patches are kept from.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Generics;

use super::fields::Group;
use crate::checked::{Access, Field, Model};
use crate::spelling::is_surely_native;

fn may_protect(field: &Field<'_>) -> bool {
    field.options.access == Access::ReadOnly
        || field.is_output_only()
        || field.options.identity.is_some()
        || may_hold_model(field)
}

pub fn may_hold_model(field: &Field<'_>) -> bool {
    field.options.has_module() || !is_surely_native(field.ty, &Generics::default())
}

/// The method `__protects`, unless the model plainly has no such field at any depth.
pub fn method(model: &Model<'_>) -> Option<TokenStream> {
    let mut calls = Vec::new();
    for group in Group::all(model) {
        calls.extend(
            group
                .ranked()
                .filter(|(_, field)| may_protect(field))
                .map(|(rank, _)| group.call(rank, "protects")),
        );
    }
    calls.extend(model.conversion.read.as_ref().map(|_| quote!(Self::__FROM.protects)));
    calls.extend(model.conversion.written.as_ref().map(|_| quote!(Self::__INTO.protects)));
    (!calls.is_empty()).then(|| {
        quote! {
            #[inline]
            fn __protects(__search: &mut __n::Search) -> __n::bool { __search.enters::<Self>() && (#(#calls(__search))||*) }
        }
    })
}
