//! The code that gives the values of a model's `identity` fields.

use proc_macro2::TokenStream;
use quote::quote;

use super::fields::Group;
use super::protects::may_hold_model;
use crate::checked::{Layout, Model};

impl Group<'_> {
    /// An arm of a match on `self`, unless the group plainly has no such field.
    fn identify(&self) -> Option<TokenStream> {
        let mut calls = Vec::new();
        for (rank, field) in self.ranked() {
            let is_one_with_it = self.is_flat(field) || self.fields.layout == Layout::Newtype;
            let method = match &field.options.identity {
                Some(_) => "identify",
                None if is_one_with_it && may_hold_model(field) => "identify_within",
                None => continue,
            };
            let (call, slot) = (self.call(rank, method), self.field(rank));
            calls.push(quote!(#call(#slot, __identity);));
        }
        let pattern = if self.variant.is_some() { self.pattern() } else { quote!(_) };
        (!calls.is_empty()).then(|| quote!(#pattern => { #(#calls)* }))
    }
}

/// The method `__identify`.
pub fn method(model: &Model<'_>) -> Option<TokenStream> {
    let groups = Group::all(model);
    let arms: Vec<_> = groups.iter().filter_map(Group::identify).collect();
    let others = (arms.len() < groups.len()).then(|| quote!(_ => {}));
    (!arms.is_empty()).then(|| {
        quote! {
            #[inline]
            fn __identify(&self, __identity: &mut __n::Identity) { match self { #(#arms)* #others } }
        }
    })
}
