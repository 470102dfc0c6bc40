//! The code that involves several fields: defaults from siblings, and rules that name one.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Index;

use super::fields::Group;
use super::plan::Types;
use super::{at, context, option, rules};
use crate::model::Dependent;

impl Group<'_> {
    fn rank(&self, name: &Ident) -> usize {
        self.fields.rank_of(name).expect("the model was checked")
    }

    /// Runs `then` if each of the closure's siblings is there, bound to the local that `sibling` names.
    fn with_siblings(
        &self,
        closure: &Dependent,
        slot: impl Fn(usize) -> TokenStream,
        then: &TokenStream,
    ) -> TokenStream {
        let (locals, slots): (Vec<_>, Vec<_>) =
            closure.siblings.iter().map(|(name, _)| (self.sibling(name), slot(self.rank(name)))).unzip();
        quote!(if let (#(__n::Some(#locals),)* true) = (#(#slots,)* true) { #then })
    }

    fn sibling(&self, name: &Ident) -> TokenStream {
        let local = format_ident!("__sibling_{}", self.rank(name));
        quote!(#local)
    }

    /// Statements on `__report`. `slot` gives an `Option` of a reference to a field.
    pub fn relations(&self, slot: impl Fn(usize) -> TokenStream) -> Option<TokenStream> {
        let on_slot = |method: TokenStream, rank| {
            let (plan, slot) = (self.plan(rank), slot(rank));
            quote!(#plan.#method(#slot))
        };
        let mut statements = Vec::new();
        for (rank, field) in self.ranked() {
            let (plan, own) = (self.plan(rank), slot(rank));
            for (_, condition, message) in &field.plan.required_if {
                let context = context::bind(self.model, &condition.body, &quote!(__report.context));
                let (test, message) = (condition.block(|name| self.sibling(name)), option(message.as_ref()));
                let call = quote!(#context #plan.required_if(__report, #own, #message, || #test););
                statements.push(self.with_siblings(condition, |rank| on_slot(quote!(accepted), rank), &call));
            }
            for rule in field.plan.rules.iter().filter(|rule| rule.sibling().is_some()) {
                let call = rules::call(self.model, rule, |name| {
                    let sibling = on_slot(quote!(sibling), self.rank(name));
                    quote_spanned!(at(name)=> { let __sibling = #sibling; __sibling })
                });
                statements.push(quote!(#plan.relate(__report, #own, |__rules| { #call });));
            }
        }
        (!statements.is_empty()).then(|| quote!(if __report.is_whole() { #(#statements)* }))
    }

    /// Fails `__outcome` unless each sibling that was read is in a state that it accepts.
    fn settle<'n>(&self, names: impl Iterator<Item = &'n Ident>) -> TokenStream {
        let calls = names.filter_map(|name| self.fields.rank_of(name)).map(|rank| {
            let (plan, slot) = (self.plan(rank), Index::from(rank));
            quote!(__outcome = __outcome.and(#plan.settle(__reader, &mut __slots.#slot));)
        });
        calls.collect()
    }

    /// What a struct does for the rank that stands for all its fields.
    pub fn across(&self) -> TokenStream {
        let in_slots = |rank| {
            let slot = Index::from(rank);
            quote!(__slots.#slot.as_ref())
        };
        let mut defaults = Vec::new();
        for &rank in &self.fields.dependents {
            let field = &self.fields.read[rank];
            let (Some((_, supply)), Some(closure)) = (&field.plan.default, field.plan.dependent_default())
            else {
                continue;
            };
            let (plan, slot, waits) = (self.plan(rank), Index::from(rank), format_ident!("__waits_{rank}"));
            let context = context::bind(self.model, &closure.body, &quote!(__reader.report.context));
            let default =
                supply.state(&Types::of_field(self.model, field.ty, &field.plan), |name| self.sibling(name));
            let store = quote!(#context let __default = #default; __slots.#slot = #plan.supply(__reader, __default).ok(););
            let (settle, store) =
                (self.settle(field.plan.dependencies()), self.with_siblings(closure, in_slots, &store));
            defaults.push(quote!(if #waits { #settle #store if __slots.#slot.is_none() { __outcome = __n::Err(__n::Failed); } }));
        }
        let for_skipped = self.settle(self.fields.skipped.iter().flat_map(|field| field.plan.dependencies()));
        let relations =
            self.relations(in_slots).map(|relations| quote!(let __report = &mut __reader.report; #relations));
        if defaults.is_empty() && for_skipped.is_empty() && relations.is_none() {
            return quote!(__n::Ok(()));
        }
        quote!({
            let mut __outcome = __n::Ok(());
            match __step {
                __n::Step::Read => { #(#defaults)* #for_skipped }
                __n::Step::Salvage => { #relations }
            }
            __outcome
        })
    }
}
