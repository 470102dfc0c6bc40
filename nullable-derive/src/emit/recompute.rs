//! The code that works out fields from their siblings again, after a change.

use proc_macro2::TokenStream;
use quote::quote;

use super::context;
use super::fields::{Group, local};
use super::plan::Types;
use super::protects::may_hold_model;
use crate::checked::{Access, Field, Model};

fn follows_siblings(field: &Field<'_>) -> bool {
    field.options.access == Access::Computed || field.may_wait()
}

impl Group<'_> {
    /// A statement that works out the field of `rank` anew, if its siblings allow.
    fn work_out(&self, rank: usize) -> Option<TokenStream> {
        let stored = |rank| {
            let local = local(rank);
            quote!(__n::Some(&*#local))
        };
        let field = Some(&self.fields.read[rank]).filter(|field| follows_siblings(field))?;
        let (_, default) = field.options.default.as_ref()?;
        let closure = field.options.dependent_default()?;
        let are_sound = field.options.dependencies().map(|name| {
            let rank = self.rank(name);
            let plan = self.plan(rank);
            let local = local(rank);
            let relations = self.relations_of(rank, &stored);
            quote!(#plan.is_sound(__reader, #local, |__report| { #(#relations)* }))
        });
        let context = context::bind(self.model, &closure.body, &quote!(__reader.report.context));
        let value =
            default.state(&Types::of_field(self.model, field.ty, &field.options), &|name| self.sibling(name));
        let plan = self.plan(rank);
        let local = local(rank);
        let store = quote!(#context let __value = #value; #plan.recompute(__reader, #local, __value););
        let store = self.with_siblings(closure, &stored, &store);
        let is_due = if field.may_wait() {
            quote!(__waits.get(#rank).is_some_and(__n::Cell::get))
        } else {
            quote!(true)
        };
        Some(quote!(if #is_due #(&& #are_sound)* { #store }))
    }
}

/// Whether the model has the function of `own_fields`.
pub fn computes(model: &Model<'_>) -> bool {
    model.planned().any(follows_siblings)
}

/// Declares `__waits`, which has a flag for the rank of each field.
pub fn waits(model: &Model<'_>) -> TokenStream {
    let count = model.groups().iter().map(|fields| fields.read.len()).max().unwrap_or(0);
    quote!(let __waits = [const { __n::Cell::new(false) }; #count];)
}

/// The function `__compute`, for the computed fields and those that wait for their default.
pub fn own_fields(model: &Model<'_>) -> Option<TokenStream> {
    let arms = Group::all(model).into_iter().map(|group| {
        let statements = group.fields.dependents.iter().filter_map(|rank| group.work_out(*rank));
        let pattern = group.pattern();
        quote!(#pattern => { #(#statements)* })
    });
    computes(model).then(|| {
        quote! {
            #[inline]
            fn __compute(&mut self, __reader: &mut __n::Reader<'_>, __waits: &[__n::Cell<__n::bool>]) { match self { #(#arms)* } }
        }
    })
}

/// The method `__recompute`, unless the model plainly has no computed field at any depth.
pub fn method(model: &Model<'_>) -> Option<TokenStream> {
    let holds_models = model.planned().any(may_hold_model);
    let own = model.planned().any(|field| field.options.access == Access::Computed);
    let own = own.then(|| quote!(self.__compute(__reader, &[]);));
    let arms = Group::all(model).into_iter().map(|group| {
        let calls = group.ranked().filter(|(_, field)| may_hold_model(field)).map(|(rank, _)| {
            let (call, local) = (group.call(rank, "recompute_slot"), local(rank));
            quote!(#call(__reader, #local);)
        });
        let pattern = group.pattern();
        quote!(#pattern => { #(#calls)* })
    });
    let within = holds_models.then(|| quote!(match self { #(#arms)* }));
    (holds_models || own.is_some()).then(|| {
        quote! {
            #[inline]
            fn __recompute(&mut self, __reader: &mut __n::Reader<'_>) { #within #own }
        }
    })
}
