//! Says which bound a generic model lacks for a model that it holds.
//!
//! The bounds of one are unknown to the derive of the other, and the compiler would only say that
//! the held type is unfit. So each generic model has a function with its bounds, which its holder calls.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Generics, Type, parse_quote};

use super::inferred::{is_generic, is_parameter, parameters_in};
use super::without_defaults;
use crate::checked::Model;
use crate::emit::at;
use crate::spelling::{inside, parts, ungrouped};

/// The generic types in `ty`, other than standard containers, that must read themselves.
fn held<'t>(generics: &Generics, ty: &'t Type) -> Vec<&'t Type> {
    let ty = ungrouped(inside(ty, &["Option", "Field", "Box", "Rc", "Arc"]));
    let mut found = Vec::new();
    let mut look_into = |part| found.append(&mut held(generics, part));
    match (parts(ty), ty) {
        (Some((key, item)), _) => {
            key.into_iter().for_each(&mut look_into);
            look_into(item);
        }
        (_, Type::Tuple(tuple)) => tuple.elems.iter().for_each(look_into),
        (_, Type::Path(_)) if is_generic(generics, ty) && !is_parameter(generics, ty) => found.push(ty),
        _ => {}
    }
    found
}

/// `ty`, in a spelling that the compiler looks into only once it knows the parameters. Before that
/// it would take an unfit type for a fit one, and then fault each use of the field.
pub fn once_known(model: &Model<'_>, ty: &Type) -> Type {
    if held(model.generics, ty).is_empty() {
        return ty.clone();
    }
    let parameters = parameters_in(model.generics, ty);
    parameters.iter().fold(ty.clone(), |ty, parameter| parse_quote!(<#parameter as __n::Then<#ty>>::Type))
}

pub fn own_bounds(model: &Model<'_>, inferred: &Generics) -> Option<TokenStream> {
    model.generics.type_params().next()?;
    let fields = model.planned().filter(|field| !field.options.has_module() && !field.options.is_foreign());
    let calls = fields
        .flat_map(|field| held(model.generics, field.ty))
        .map(|ty| quote_spanned!(at(ty)=> <#ty>::__bounds();));
    let name = model.name;
    let declared = without_defaults(model.generics);
    let needed = &inferred.where_clause;
    let (parameters, arguments, bounds) = declared.split_for_impl();
    Some(quote! {
        impl #parameters #name #arguments #bounds {
            #[doc(hidden)]
            pub fn __bounds() #needed {
                use __n::NoBounds as _;
                #(#calls)*
            }
        }
    })
}
