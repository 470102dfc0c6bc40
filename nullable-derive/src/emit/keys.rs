//! The code that says which keys a value has, for the objects that several types share.

use proc_macro2::TokenStream;
use quote::quote;

use super::fields::Group;
use crate::checked::{Body, Layout, Tagging};

impl Group<'_> {
    /// An arm of a match on `self`, for a type that is written as the group alone.
    pub fn has_keys(&self) -> TokenStream {
        let path = &self.path;
        let pattern = self.pattern();
        let has_record = self.has_record();
        let is_untagged = matches!(self.model.body, Body::Enum(Tagging::Untagged, _));
        if !is_untagged && self.variant.is_some_and(|variant| variant.is_named()) {
            return quote!(#path { .. } => true,);
        }
        if self.fields.layout != Layout::Newtype {
            return quote!(#path { .. } => #has_record,);
        }
        let has_keys = self.call(0, "has_keys");
        let is_name = self.variant.is_some_and(|variant| variant.holds_other()).then(|| {
            let kind = self.call(0, "kind");
            quote!(#kind().is_scalar() ||)
        });
        quote!(#pattern => #is_name #has_keys(__0),)
    }

    /// Whether its keys depend on its value, and not on its declaration alone.
    pub fn has_parts(&self) -> bool {
        self.fields.layout == Layout::Newtype || self.ranked().any(|(_, field)| self.is_flat(field))
    }

    /// Statements that call `__visit` on each key, on what `field` gives. `wanted` says whether
    /// those of a part are.
    fn visits(&self, wanted: impl Fn(usize) -> TokenStream) -> TokenStream {
        let record = self.record_name();
        let own = self.has_record().then(|| quote!(Self::#record.visit_own_keys(__visit);));
        let parts =
            self.ranked().filter(|(_, field)| self.is_flat(field) || self.fields.layout == Layout::Newtype);
        let parts = parts.map(|(rank, _)| {
            let wanted = wanted(rank);
            let visit = self.call(rank, "visit_keys");
            let slot = self.field(rank);
            quote!(if #wanted { #visit(#slot, __visit); })
        });
        quote!(#own #(#parts)*)
    }

    /// An arm of a match on `self`.
    pub fn keys(&self) -> TokenStream {
        let pattern = if self.variant.is_some() { self.pattern() } else { quote!(_) };
        let visits = self.visits(|_| quote!(true));
        quote!(#pattern => { #visits })
    }

    /// Declares `__others`, the `OtherKeys` of the flattened fields, if there is one.
    pub fn other_keys(&self) -> Option<TokenStream> {
        self.ranked().find(|(_, field)| self.is_flat(field))?;
        let tag = match &self.model.body {
            Body::Enum(Tagging::Internal { tag }, _)
                if self.variant.is_some_and(|variant| variant.is_named()) =>
            {
                Some(tag)
            }
            _ => None,
        };
        let visit_tag = tag.map(|_| quote!(Self::__KEYS.visit_own_keys(__visit);));
        let tag = super::option(
            tag.filter(|_| self.fields.layout == Layout::Named).map(|tag| quote!(__n::OtherKeys::tag(#tag))),
        );
        let visits = self.visits(|rank| quote!(__rank != #rank));
        Some(
            quote!(let __others = &__n::OtherKeys { tag: #tag, visit: &|__rank, __visit| { #visit_tag #visits } };),
        )
    }
}

/// The method `__keys`, with `first` before the arms of `groups`.
pub fn method(first: &TokenStream, groups: &[Group<'_>]) -> TokenStream {
    let arms = groups.iter().map(Group::keys);
    quote! {
        #[inline]
        fn __keys(&self, __visit: &mut __n::KeyVisit<'_>) { #first match self { #(#arms)* } }
    }
}
