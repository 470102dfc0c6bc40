//! The copy that a patch merges into, when a model is the `Repr` of a custom type.

use proc_macro2::TokenStream;
use quote::quote;

use super::fields::{Group, local};
use crate::checked::Model;

impl Group<'_> {
    /// An arm of a match on `self` that copies each field. One that is not `Clone` is written and read.
    fn copy(&self) -> TokenStream {
        let path = &self.path;
        let count = self.fields.read.len();
        if self.variant.is_some_and(|variant| variant.is_opaque) {
            return quote!(#path { .. } => __n::None,);
        }
        let members: Vec<_> =
            self.fields.read.iter().chain(&self.fields.skipped).map(|field| &field.member).collect();
        let locals = (0..members.len()).map(local);
        let copies = (0..members.len()).map(|rank| {
            let local = local(rank);
            let otherwise = (rank < count).then(|| {
                let copy = self.call(rank, "copy");
                quote!(.or_else(|| #copy(#local, __context)))
            });
            quote!((&__n::Original(#local)).__clone_if_able() #otherwise?)
        });
        quote!(#path { #(#members: #locals),* } => __n::Some(#path { #(#members: #copies),* }),)
    }
}

/// The method `__copy`. A generic model is not known to be `Clone` here, and goes field by field.
pub fn method(model: &Model<'_>) -> TokenStream {
    let groups = Group::all(model);
    let has_skipped = groups.iter().any(|group| !group.fields.skipped.is_empty());
    let by_fields = (has_skipped || !model.generics.params.is_empty()).then(|| {
        let arms = groups.iter().map(Group::copy);
        quote!(.or_else(|| match self { #(#arms)* }))
    });
    quote! {
        #[inline]
        fn __copy(&self, __context: __n::Context<'_>) -> __n::Option<Self> {
            (&__n::Original(self)).__clone_if_able() #by_fields
        }
    }
}
