//! A type that serde's `from`, `try_from` or `into` has read or written as another.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::key_constant::Key;
use super::plan::{Holder, Planner, Types, plan_constant};
use super::{Parts, at};
use crate::checked::{Field, Model};

fn constant(model: &Model<'_>, name: &Ident, field: &Field<'_>) -> TokenStream {
    let types = Types::of_field(model, field.ty, &field.options);
    let (ty, plan) = Planner { model, siblings: model.groups()[0] }.plan(
        &field.options,
        &types,
        Holder::Position,
        &Key::none(),
    );
    plan_constant(name, &ty, &plan)
}

/// Puts the conversions in the place of the type's own reading and writing. Its rules stay.
pub fn apply(model: &Model<'_>, mut parts: Parts) -> Parts {
    let from = model.conversion.read.as_ref();
    let into = model.conversion.written.as_ref();
    if from.is_none() && into.is_none() {
        return parts;
    }
    let name = model.name.to_string();
    let own_body = &parts.body;
    let own = quote!(__n::describe_own_form::<Self>(#name, || #own_body));
    let mut kinds = [parts.kind.clone(), parts.kind.clone()];
    let mut members = [own.clone(), own];
    if let Some(field @ Field { ty, .. }) = from {
        parts.constants.extend(constant(model, &format_ident!("__FROM"), field));
        let convert = quote_spanned!(at(ty)=> <Self as ::std::convert::TryFrom<#ty>>::try_from);
        parts.build = Some(quote!(Self::__FROM.read_into(__reader, __job, |__repr| #convert(__repr).ok())));
        parts.read = quote!(__n::Build::__build(__reader, __job, __n::Start::of(0)));
        parts.merge = quote!(__n::merge_converted_model(__model, __reader, __change, __options));
        parts.record = quote!(Self::__FROM.record());
        parts.reading = quote! {
            fn takes_null() -> __n::bool { Self::__FROM.takes_null() }
            fn takes_absence() -> __n::bool { Self::__FROM.takes_absence() }
        };
        kinds[0] = quote!(Self::__FROM.kind());
        members[0] = quote!(Self::__FROM.describe(""));
    }
    if let Some(field @ Field { ty, .. }) = into {
        parts.constants.extend(constant(model, &format_ident!("__INTO"), field));
        let repr = quote_spanned!(at(ty)=> &<Self as ::std::convert::Into<#ty>>::into(::std::clone::Clone::clone(self)));
        parts.write = quote!(Self::__INTO.write_slot(__writer, #repr););
        parts.writing = quote! {
            fn has_keys(&self) -> __n::bool { Self::__INTO.has_keys(#repr) }
            fn __keys(&self, __visit: &mut __n::KeyVisit<'_>) { Self::__INTO.visit_keys(#repr, __visit) }
        };
        kinds[1] = quote!(Self::__INTO.kind());
        members[1] = quote!(Self::__INTO.describe(""));
    }
    parts.kind = quote!(__n::agreed_kind(#(#kinds),*));
    parts.body = quote!(__n::describe_split(#(#members),*));
    parts
}
